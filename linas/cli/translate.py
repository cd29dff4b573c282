"""Interprets English into Japanese word by word. A newline ends an utterance.

SRT, WebVTT, ASS and SBV subtitles are known by their name or their content. Their sentences may span cues.
"""

import argparse
import itertools
import os
import re
import shlex
import sys
import warnings
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from linas.captions.formats import subtitle_format
from linas.cli.options import add_input, add_interpreter, interpreter_settings
from linas.cli.output import SUBTITLES, add_output, check_output, is_unseen, writing
from linas.cli.progress import progress
from linas.cli.trace import trace_lines
from linas.errors import LinasError
from linas.events import Event, Read
from linas.files.text import MAX_FILE, STANDARD_INPUT, read_chunks, words_of
from linas.interpreter import Interpreter
from linas.timed_words import Word, timed

EXAMPLES = """
  echo "i need a flight to reno that arrives before 6 pm" | linas translate
  linas translate call.txt --glossary names.tsv --style plain
  linas translate call.txt --strategy strict --format jsonl
  linas translate call.txt --captions --width 13 --speak call.wav
  linas translate talk.en.srt -o talk.ja.srt
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input(parser, "English text or subtitles")
    parser.add_argument(
        "--format",
        choices=("text", "jsonl", "trace", *SUBTITLES),
        help="what is heard, events, every decision, or subtitles timed from those read (default: text)",
    )
    add_output(parser)
    add_interpreter(parser, may_be_own=True)


def _words(source: str, needs_times: bool) -> Iterable[str | Word]:
    """The words, with `\\n` after each utterance. A pipe may be live, so only its first read is judged."""
    name = "standard input" if source == STANDARD_INPUT else source
    chunks = read_chunks(source)
    text = next(chunks, "")
    if not (needs_times or subtitle_format(text, source)):
        return words_of(itertools.chain([text], chunks))
    for chunk in chunks:
        text += chunk
        if len(text) > MAX_FILE:
            raise LinasError(f"{name}: larger than {MAX_FILE // 2**20} MB")
    if text.strip() and "-->" not in text and not subtitle_format(text, source):
        raise LinasError(f"{name}: subtitles are timed from SRT or WebVTT; for plain text, use --captions")
    from linas.captions.subtitles import read_subtitles

    return (word or "\n" for word in read_subtitles(text, name))


class _Stream:
    """The events of each word. A fault in the input ends the utterance first, so that nothing is lost."""

    def __init__(self, interpreter: Interpreter, words: Iterable[str | Word]) -> None:
        self._interpreter, self._words = interpreter, iter(words)
        self._seconds: float | None = None
        self.refused = 0

    def __iter__(self) -> Iterator[list[Event]]:
        is_line_begun = False
        try:
            for word in self._words:
                is_line_begun = word != "\n"
                try:
                    yield self._take(word)
                except LinasError as error:
                    self.refused += 1
                    print(f"linas: {error}", file=sys.stderr)
        except (LinasError, KeyboardInterrupt):
            if is_line_begun:
                yield self._take("\n")
            raise

    def _take(self, word: str | Word) -> list[Event]:
        if isinstance(word, Word):
            self._seconds = round(word.stop, 3)
            events = self._interpreter.feed(word.text)
            events = [timed(event, word) if isinstance(event, Read) else event for event in events]
        else:
            events = self._interpreter.end() if word == "\n" else self._interpreter.feed(word)
        return (
            events if self._seconds is None else [replace(event, seconds=self._seconds) for event in events]
        )


def _refuse_sentence(source: str) -> None:
    """English in the place of a file's name is an easy mistake."""
    looks_like_path = re.search(r"[/\\]|\.[A-Za-z]\w{1,4}$", source)
    if len(source.split()) > 1 and not looks_like_path and not os.path.lexists(source):
        command = f"echo {shlex.quote(source)} | linas translate"
        raise LinasError(f"there is no file {source!r}; to interpret these words, run: {command}")


def _count_words(source: str, needs_times: bool) -> int | None:
    try:
        with warnings.catch_warnings(action="ignore"):  # the reading proper gives them
            return sum(1 for _ in _words(source, needs_times))
    except LinasError:
        return None


def run(options: argparse.Namespace) -> int:
    _refuse_sentence(options.file)
    check_output(options)
    interpreter = Interpreter(options.strategy, **interpreter_settings(options))

    def trace(events: Sequence[Event]) -> str:
        return "".join(line + "\n" for line in trace_lines(events, interpreter))

    needs_times, is_file = options.format in SUBTITLES, os.path.isfile(options.file)
    is_typed = options.file == STANDARD_INPUT and sys.stdin is not None and sys.stdin.isatty()
    with (
        writing(options, trace if options.format == "trace" else None, is_live=is_typed) as write,
        progress(lambda: _count_words(options.file, needs_times), is_file and is_unseen(options)) as advance,
    ):
        stream = _Stream(interpreter, _words(options.file, needs_times))
        for events in stream:
            write(events)
            advance(1)
    return 2 if stream.refused else 0
