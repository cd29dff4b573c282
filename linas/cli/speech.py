"""Interprets English speech into Japanese text, subtitles or speech, offline. A pause ends an utterance."""

import argparse
import signal
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import chain, islice
from pathlib import Path

from linas.cli.options import add_interpreter, interpreter_settings
from linas.cli.output import SUBTITLES, add_output, check_output, writing
from linas.errors import LinasError
from linas.files.text import STANDARD_INPUT
from linas.interpreter import Interpreter
from linas.speech.devices import microphone, paced
from linas.speech.live import LiveInterpreter
from linas.speech.sources import SAMPLE_TYPES, Block, Pcm, read_audio

EXAMPLES = """
  linas speech call.mp3
  linas speech talk.wav --format srt --english > talk.srt
  linas speech call.flac --speak japanese.wav
  linas speech --mic --captions --play
  ffmpeg -i talk.mp4 -f s16le -ac 1 -ar 16000 - | linas speech - --format jsonl
"""
_LINGER = 1.0  # seconds that a subtitle stays after its speech


def add_arguments(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument(
        "file",
        nargs="?",
        metavar="AUDIO",
        help="a WAV, FLAC, MP3 or OGG file; raw PCM or WAV on standard input if - or not given",
    )
    source.add_argument("--mic", action="store_true", help="listen to the microphone until Ctrl-C")
    parser.add_argument(
        "--format",
        choices=("text", "jsonl", *SUBTITLES),
        default="text",
        help="what is heard, events with times in seconds, or subtitles (default: text)",
    )
    add_output(parser)
    parser.add_argument("--model", type=Path, metavar="DIR", help="the folder of a larger Moonshine model")
    add_interpreter(parser)
    raw, usual = parser.add_argument_group("raw PCM"), Pcm()
    raw.add_argument("--rate", type=int, metavar="HZ", help=f"samples a second (default: {usual.rate})")
    raw.add_argument("--channels", type=int, metavar="N", help=f"interleaved (default: {usual.channels})")
    raw.add_argument("--samples", choices=SAMPLE_TYPES, help=f"their type (default: {usual.samples})")


def _blocks(options: argparse.Namespace) -> Iterator[Block]:
    names = ("rate", "channels", "samples")
    layout = {name: getattr(options, name) for name in names if getattr(options, name) is not None}
    if options.mic and layout:
        raise LinasError("--rate, --channels and --samples describe raw PCM; leave them out with --mic")
    blocks = microphone() if options.mic else read_audio(options.file, Pcm(**layout) if layout else None)
    if options.mic:
        return blocks
    # A file that cannot be read is reported before the models take their time to load.
    return chain(list(islice(blocks, options.file != STANDARD_INPUT)), blocks)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds a Ctrl-C back until the block is over, so that no event is lost. A second gets through."""
    presses: list[int] = []

    def note(number: int, _: object) -> None:
        if presses:
            raise KeyboardInterrupt
        presses.append(number)

    usual = signal.signal(signal.SIGINT, note)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, usual)
    if presses:
        raise KeyboardInterrupt


def run(options: argparse.Namespace) -> None:
    if options.file is None and not options.mic:
        options.file = STANDARD_INPUT
    check_output(options)
    blocks = _blocks(options)
    live = LiveInterpreter(Interpreter(options.strategy, **interpreter_settings(options)), options.model)
    has_listened = has_heard = False
    with closing(live), writing(options, linger=_LINGER) as write:
        try:
            for samples, rate in paced(blocks) if options.play and not options.mic else blocks:
                with _uninterrupted():
                    if options.mic and not has_listened:
                        print("linas: listening; Ctrl-C ends", file=sys.stderr)
                    write(events := live.hear(samples, rate))
                    has_listened, has_heard = True, has_heard or bool(events)
        except (LinasError, KeyboardInterrupt):
            write(live.end())
            raise
        write(events := live.end())
    if not (has_heard or events):
        print("linas: no speech was heard", file=sys.stderr)
