"""The ways in which `translate` and `speech` give out events. What an option needs is imported with it."""

import argparse
import json
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path

from linas.cli.destination import destination, format_of
from linas.errors import LinasError
from linas.events import End, Event, Say
from linas.files.output import refuse_overwriting

SUBTITLES = ("srt", "vtt")
_WIDTH = 20
_MOST_LISTED = 20

_Render = Callable[[Sequence[Event]], str]


def add_output(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        help="write to this file; .txt, .jsonl, .srt or .vtt sets the format",
    )
    parser.add_argument("--captions", action="store_true", help="break the text into caption lines")
    parser.add_argument(
        "--width",
        type=int,
        metavar="N",
        help=f"the longest line of captions or subtitles, in full-width characters (default: {_WIDTH})",
    )
    parser.add_argument("--english", action="store_true", help="add the English to each subtitle")
    parser.add_argument("--speak", metavar="OUT.wav", help="write the Japanese as speech")
    parser.add_argument("--play", action="store_true", help="send the Japanese to the speakers")


def check_output(options: argparse.Namespace) -> None:
    """Also settles the format."""
    if options.output == "":
        raise LinasError("-o needs the name of a file")
    options.output = None if options.output == "-" else options.output
    options.format = options.format or format_of(options.output or "")
    if options.english and options.format not in SUBTITLES:
        raise LinasError("--english needs --format srt or --format vtt")
    if (options.captions or options.width is not None) and options.format not in ("text", *SUBTITLES):
        raise LinasError(f"--captions and --width do not apply to --format {options.format}")
    if options.speak == "":
        raise LinasError("--speak needs the name of a WAV file")
    outputs = [output for output in (options.output, options.speak) if output is not None]
    for output in outputs:
        refuse_overwriting(output, (options.file, options.glossary, options.grammar))
    if len({Path(output).resolve() for output in outputs}) < len(outputs):
        raise LinasError("-o and --speak need different files")


def is_unseen(options: argparse.Namespace) -> bool:
    """Whether no terminal shows the output, so that a progress bar has a use and a place."""
    return options.output is not None or not sys.stdout.isatty()


def _as_text(events: Sequence[Event]) -> str:
    return "".join(
        event.text if isinstance(event, Say) else "\n" * isinstance(event, End) for event in events
    )


def _as_records(events: Sequence[Event]) -> str:
    return "".join(json.dumps(event.to_dict(), ensure_ascii=False) + "\n" for event in events)


def _as_captions(width: int) -> _Render:
    from linas.captions import LineBreaker
    from linas.captions.chunks import pieces

    breaker = LineBreaker(width, chunked=True)

    def texts(event: Event) -> list[str]:
        return pieces(event, width) if isinstance(event, Say) else [_as_text([event])]

    return lambda events: "".join(breaker.feed(text) for event in events for text in texts(event))


def _renderer(options: argparse.Namespace, linger: float) -> tuple[_Render, Callable[[], str]]:
    """What to print for events, and what to print last."""
    width = _WIDTH if options.width is None else options.width
    if options.format in SUBTITLES:
        from linas.captions.cues import SubtitleWriter

        writer = SubtitleWriter(options.format, width, options.english, linger)
        return writer.feed, writer.end
    if options.captions or options.width is not None:
        return _as_captions(width), str
    return _as_records if options.format == "jsonl" else _as_text, str


def _listed(items: Iterable[object]) -> str:
    texts = [str(item) for item in items]
    return ", ".join(texts[:_MOST_LISTED] + ["..."] * (len(texts) > _MOST_LISTED))


class _Warnings:
    """What text and subtitles cannot show."""

    def __init__(self) -> None:
        self._unknown: dict[str, None] = {}
        self._doubted_lines: dict[int, None] = {}
        self._doubts = 0

    def take(self, events: Sequence[Event]) -> None:
        for say in (event for event in events if isinstance(event, Say)):
            self._doubts += bool(say.doubt)
            if say.doubt and len(self._doubted_lines) <= _MOST_LISTED:
                self._doubted_lines[say.line] = None
            if len(self._unknown) <= _MOST_LISTED:
                self._unknown.update(dict.fromkeys(say.unknown))

    def report(self, has_lines: bool) -> None:
        if self._unknown:
            print(f"linas: not in the lexicon: {_listed(self._unknown)}", file=sys.stderr)
        if self._doubts:
            count = "1 phrase is" if self._doubts == 1 else f"{self._doubts} phrases are"
            lines = f", on line{'s' * (len(self._doubted_lines) > 1)} {_listed(self._doubted_lines)}"
            print(f"linas: {count} in doubt{lines * has_lines}; --format jsonl says why", file=sys.stderr)


@contextmanager
def writing(
    options: argparse.Namespace, render: _Render | None = None, linger: float = 0.0, is_live: bool = False
) -> Iterator[Callable[[Sequence[Event]], None]]:
    """Gives the function that takes the events. After Ctrl-C, what it has taken is kept."""
    render, finish = (render, str) if render else _renderer(options, linger)
    warnings, has_begun = _Warnings(), False

    def write(events: Sequence[Event]) -> None:
        nonlocal has_begun
        has_begun |= bool(events)
        put(render(events))
        warnings.take(events)
        if speak:
            speak(events)

    def report() -> None:
        if options.format in ("text", *SUBTITLES):
            warnings.report(has_lines=options.format == "text" and not (options.captions or options.width))

    try:
        with ExitStack() as stack:
            put, speak = stack.enter_context(destination(options.output, is_live)), None
            if options.speak is not None or options.play:
                from linas.speech.speaking import speaking

                speak = stack.enter_context(speaking(options.speak, options.play))
            try:
                yield write
            except (LinasError, KeyboardInterrupt):
                put(finish() if has_begun else "")
                raise
            put(finish())
    except KeyboardInterrupt:
        if is_live:
            report()
        raise
    report()
