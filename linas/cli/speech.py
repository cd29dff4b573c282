"""Interprets English speech into Japanese text, subtitles or speech, offline. A pause ends an utterance."""

import argparse
import os
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import chain, islice
from pathlib import Path

from linas.cli.options import add_interpreter, interpreter_settings
from linas.cli.output import SUBTITLES, add_output, check_output, is_unseen, writing
from linas.cli.progress import progress
from linas.errors import LinasError
from linas.files.text import STANDARD_INPUT
from linas.interpreter import Interpreter
from linas.speech.devices import microphone, microphones, paced
from linas.speech.live import LiveInterpreter
from linas.speech.sources import SAMPLE_TYPES, Block, Pcm, read_audio, seconds_in

EXAMPLES = """
  linas speech call.mp3
  linas speech talk.wav --model whisper-base --english -o talk.srt
  linas speech call.flac --speak japanese.wav
  linas speech --mic --captions --play
  linas speech --device usb --model whisper-base --glossary names.tsv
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
    source.add_argument("--list-devices", action="store_true", help="show the microphones")
    parser.add_argument(
        "--device", metavar="D", help="listen to this microphone: its number, or part of its name"
    )
    parser.add_argument(
        "--format",
        choices=("text", "jsonl", *SUBTITLES),
        help="what is heard, events with times in seconds, or subtitles (default: text)",
    )
    add_output(parser)
    parser.add_argument(
        "--model", type=Path, metavar="DIR", help="the folder of a faster-whisper or Moonshine model"
    )
    add_interpreter(parser, may_be_own=True)
    raw, usual = parser.add_argument_group("raw PCM"), Pcm()
    raw.add_argument("--rate", type=int, metavar="HZ", help=f"samples a second (default: {usual.rate})")
    raw.add_argument("--channels", type=int, metavar="N", help=f"interleaved (default: {usual.channels})")
    raw.add_argument("--samples", choices=SAMPLE_TYPES, help=f"their type (default: {usual.samples})")


def _blocks(options: argparse.Namespace) -> Iterator[Block]:
    names = ("rate", "channels", "samples")
    layout = {name: getattr(options, name) for name in names if getattr(options, name) is not None}
    if options.mic and layout:
        raise LinasError("--rate, --channels and --samples describe raw PCM; leave them out with --mic")
    blocks = (
        microphone(options.device)
        if options.mic
        else read_audio(options.file, Pcm(**layout) if layout else None)
    )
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


def _list_devices() -> None:
    found = microphones()
    for one in found:
        print(f"{one.number:3}  {one.name} ({one.system}){', the default' * one.is_default}")
    if not found:
        print("linas: no microphone was found", file=sys.stderr)


def _listener(options: argparse.Namespace) -> LiveInterpreter:
    is_urgent = options.mic or options.play
    is_recorded = not is_urgent and os.path.isfile(options.file)  # a pipe may be live
    return LiveInterpreter(
        Interpreter(options.strategy, **interpreter_settings(options)),
        options.model,
        clock=None if is_recorded else time.perf_counter,
        whole=options.format in SUBTITLES and not is_urgent,
    )


def run(options: argparse.Namespace) -> None:
    if options.list_devices:
        return _list_devices()
    if options.device is not None and options.file is not None:
        raise LinasError("give either AUDIO or --device, not both")
    options.mic |= options.device is not None
    if options.file is None and not options.mic:
        options.file = STANDARD_INPUT
    check_output(options)
    blocks, live = _blocks(options), _listener(options)
    has_listened = has_heard = False
    is_live = options.mic or (not os.path.isfile(options.file) and options.format not in SUBTITLES)
    with (
        closing(live),
        writing(options, linger=_LINGER, is_live=is_live) as write,
        progress(lambda: seconds_in(options.file), is_unseen(options) and not is_live) as advance,
    ):
        try:
            for samples, rate in paced(blocks) if options.play and not options.mic else blocks:
                with _uninterrupted():
                    if options.mic and not has_listened:
                        print("linas: listening; Ctrl-C ends", file=sys.stderr)
                    write(events := live.hear(samples, rate))
                    has_listened, has_heard = True, has_heard or bool(events)
                advance(len(samples) / rate)
        except (LinasError, KeyboardInterrupt):
            write(live.end())
            raise
        write(events := live.end())
    if not (has_heard or events):
        print("linas: no speech was heard", file=sys.stderr)
