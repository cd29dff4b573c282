"""The ways in which `translate` and `speech` give out events. What an option needs is imported with it."""

import argparse
import json
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager

from linas.errors import LinasError
from linas.events import End, Event, Say
from linas.files.output import refuse_overwriting

SUBTITLES = ("srt", "vtt")
_WIDTH = 20
_UNKNOWN_SHOWN = 20

_Render = Callable[[Sequence[Event]], str]


def add_output(parser: argparse.ArgumentParser) -> None:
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
    if options.english and options.format not in SUBTITLES:
        raise LinasError("--english needs --format srt or --format vtt")
    if (options.captions or options.width is not None) and options.format not in ("text", *SUBTITLES):
        raise LinasError(f"--captions and --width do not apply to --format {options.format}")
    if options.speak == "":
        raise LinasError("--speak needs the name of a WAV file")
    if options.speak is not None:
        refuse_overwriting(options.speak, (options.file, options.glossary, options.grammar))


def _as_text(events: Sequence[Event]) -> str:
    return "".join(
        event.text if isinstance(event, Say) else "\n" * isinstance(event, End) for event in events
    )


def _as_records(events: Sequence[Event]) -> str:
    return "".join(json.dumps(event.to_dict(), ensure_ascii=False) + "\n" for event in events)


def _as_captions(width: int) -> _Render:
    from linas.captions import LineBreaker

    breaker = LineBreaker(width, chunked=True)
    return lambda events: "".join(breaker.feed(_as_text([event])) for event in events)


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


@contextmanager
def writing(
    options: argparse.Namespace, render: _Render | None = None, linger: float = 0.0
) -> Iterator[Callable[[Sequence[Event]], None]]:
    """Gives the function that takes the events. After Ctrl-C, what it has taken is kept."""
    render, finish = (render, str) if render else _renderer(options, linger)
    unknown: dict[str, None] = {}
    has_begun = False

    def write(events: Sequence[Event]) -> None:
        nonlocal has_begun
        has_begun |= bool(events)
        text = render(events)
        print(text, end="", flush=bool(text))
        if len(unknown) <= _UNKNOWN_SHOWN:
            unknown.update(
                {word: None for event in events if isinstance(event, Say) for word in event.unknown}
            )
        if speak:
            speak(events)

    with ExitStack() as stack:
        speak = None
        if options.speak is not None or options.play:
            from linas.speech.speaking import speaking

            speak = stack.enter_context(speaking(options.speak, options.play))
        try:
            yield write
        except (LinasError, KeyboardInterrupt):
            print(finish() if has_begun else "", end="", flush=True)
            raise
        print(finish(), end="", flush=True)
    if unknown and options.format in ("text", *SUBTITLES):
        shown = [*unknown][:_UNKNOWN_SHOWN] + ["..."] * (len(unknown) > _UNKNOWN_SHOWN)
        print(f"linas: not in the lexicon: {', '.join(shown)}", file=sys.stderr)
