"""Interprets English into Japanese word by word. A newline ends an utterance."""

import argparse
import json
import sys
from collections.abc import Iterable, Iterator

from linas.cli.options import add_input, add_interpreter, interpreter_settings
from linas.cli.trace import trace_lines
from linas.errors import LinasError
from linas.events import End, Event, Say
from linas.interpreter import Interpreter
from linas.textfiles import read_chunks, words_of

EXAMPLES = """
  echo "i need a flight to reno that arrives before 6 pm" | linas translate
  linas translate call.txt --glossary names.tsv --style plain
  linas translate call.txt --strategy strict --format jsonl
"""
_UNKNOWN_SHOWN = 20


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input(parser, "English text")
    parser.add_argument(
        "--format",
        choices=("text", "jsonl", "trace"),
        default="text",
        help="what is heard, events, or every decision (default: text)",
    )
    add_interpreter(parser)


class _Stream:
    """The events of each word. A fault in the input ends the utterance first, so that nothing heard is lost."""

    def __init__(self, interpreter: Interpreter, words: Iterable[str]) -> None:
        self._interpreter, self._words = interpreter, iter(words)
        self.refused = 0

    def __iter__(self) -> Iterator[list[Event]]:
        is_line_begun = False
        try:
            for word in self._words:
                is_line_begun = word != "\n"
                try:
                    yield self._interpreter.feed(word) if is_line_begun else self._interpreter.end()
                except LinasError as error:
                    self.refused += 1
                    print(f"linas: {error}", file=sys.stderr)
        except (LinasError, KeyboardInterrupt):
            if is_line_begun:
                yield self._interpreter.end()
            raise


def _as_text(event: Event) -> str:
    return event.text if isinstance(event, Say) else "\n" * isinstance(event, End)


def run(options: argparse.Namespace) -> int:
    interpreter = Interpreter(options.strategy, **interpreter_settings(options))
    stream = _Stream(interpreter, words_of(read_chunks(options.file)))
    unknown: dict[str, None] = {}
    for events in stream:
        if options.format == "text":
            text = "".join(map(_as_text, events))
        elif options.format == "jsonl":
            text = "".join(json.dumps(event.to_dict(), ensure_ascii=False) + "\n" for event in events)
        else:
            text = "".join(line + "\n" for line in trace_lines(events, interpreter._steps))
        print(text, end="", flush=bool(text))
        if len(unknown) <= _UNKNOWN_SHOWN:
            unknown |= {word: None for event in events if isinstance(event, Say) for word in event.unknown}
    if unknown and options.format == "text":
        shown = [*unknown][:_UNKNOWN_SHOWN] + ["..."] * (len(unknown) > _UNKNOWN_SHOWN)
        print(f"linas: not in the lexicon: {', '.join(shown)}", file=sys.stderr)
    return 2 if stream.refused else 0
