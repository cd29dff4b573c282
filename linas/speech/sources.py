"""Audio from a file or a pipe, as mono blocks of about a tenth of a second."""

import io
import os
import struct
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain
from typing import BinaryIO, TypeAlias

import numpy as np

from linas.errors import LinasError
from linas.files.text import STANDARD_INPUT
from linas.speech.activity import RATES
from linas.speech.native import Samples, load, quietly
from linas.speech.signatures import is_encoded

Block: TypeAlias = tuple[Samples, int]  # and its rate

BLOCKS_A_SECOND = 10
SAMPLE_TYPES = {"s16le": ("<i2", 2**15), "s32le": ("<i4", 2**31), "f32le": ("<f4", 1)}
_WAV_SAMPLES = {(1, 16): "s16le", (1, 32): "s32le", (3, 32): "f32le"}  # by format tag and bits
_EXTENSIBLE = 0xFFFE
_MOST_CHANNELS = 1024
_CONVERT = "convert it with: ffmpeg -i FILE -f s16le -ac 1 -ar 16000 - | linas speech -"


@dataclass(frozen=True, slots=True)
class Pcm:
    """The layout of audio that has no header."""

    rate: int = 16_000
    channels: int = 1
    samples: str = "s16le"

    def __post_init__(self) -> None:
        if self.rate not in RATES:
            raise LinasError(f"the sample rate must be from {RATES[0]} to {RATES[-1]} Hz, not {self.rate}")
        if not 1 <= self.channels <= _MOST_CHANNELS:
            raise LinasError(f"there must be from 1 to {_MOST_CHANNELS} channels, not {self.channels}")


def read_audio(source: str, pcm: Pcm | None = None) -> Iterator[Block]:
    """A header says what the audio is. Without one it is raw, if it is standard input or `pcm` is given."""
    is_standard = source == STANDARD_INPUT
    name = "standard input" if is_standard else source
    if is_standard and (sys.stdin is None or sys.stdin.isatty()):
        raise LinasError("no audio on standard input; pipe some in, name a file, or use --mic")
    try:
        with open(sys.stdin.fileno() if is_standard else source, "rb", closefd=not is_standard) as file:
            start = b""
            while (has_header := is_encoded(start)) is None and (more := file.read(1)):
                start += more
            if not start and not is_standard:
                raise LinasError(f"{name}: the file is empty; record or copy it again")
            if not has_header and (pcm or is_standard or not file.seekable()):
                yield from _raw(file, pcm or Pcm(), start)
            elif file.seekable():
                yield from _decoded(file, name)
            elif start == b"RIFF":
                yield from _raw(file, _wav_header(file, name))
            else:
                raise LinasError(
                    f"{name}: a pipe can carry only WAV or raw PCM; name the file, or {_CONVERT}"
                )
    except OSError as error:
        raise LinasError(f"{name}: {error.strerror}") from error


def seconds_in(source: str) -> float | None:
    """None where no header says."""
    if source == STANDARD_INPUT or not os.path.isfile(source):
        return None
    soundfile = load("soundfile", "reading audio")
    try:
        with quietly():
            return float(soundfile.info(source).duration)
    except soundfile.SoundFileError:
        return None


def _mono(frames: Samples) -> Samples:
    with np.errstate(invalid="ignore", over="ignore"):  # damaged floats are cleaned up later
        mixed: Samples = frames.mean(axis=1, dtype=np.float32)
    return mixed


def _raw(file: io.BufferedReader, pcm: Pcm, start: bytes = b"") -> Iterator[Block]:
    kind, full_scale = SAMPLE_TYPES[pcm.samples]
    frame_bytes = np.dtype(kind).itemsize * pcm.channels
    data = b""
    for more in chain([start], iter(lambda: file.read1(frame_bytes * (pcm.rate // BLOCKS_A_SECOND)), b"")):
        data += more
        whole = len(data) - len(data) % frame_bytes
        frames = np.frombuffer(data[:whole], kind).astype(np.float32).reshape(-1, pcm.channels)
        data = data[whole:]
        yield _mono(frames) / np.float32(full_scale), pcm.rate


def _wav_header(file: BinaryIO, name: str) -> Pcm:
    """Reads on from `RIFF` to the samples. libsndfile cannot take over a pipe that has been looked into."""
    layout = b""
    try:
        file.read(8)
        while (chunk := struct.unpack("<4sI", file.read(8)))[0] != b"data":
            body = file.read(min(chunk[1] + chunk[1] % 2, 2**24))
            layout = body if chunk[0] == b"fmt " else layout
        tag, channels, rate, _, _, bits = struct.unpack_from("<HHIIHH", layout)
        if tag == _EXTENSIBLE:
            (tag,) = struct.unpack_from("<H", layout, 24)
        return Pcm(rate, channels, _WAV_SAMPLES[tag, bits])
    except (struct.error, KeyError) as error:
        raise LinasError(f"{name}: a pipe can carry only 16- or 32-bit WAV; name the file instead") from error


def _decoded(file: BinaryIO, name: str) -> Iterator[Block]:
    soundfile = load("soundfile", "reading audio")
    try:
        file.seek(0)
        os.lseek(file.fileno(), 0, os.SEEK_SET)
        with quietly():
            sound = soundfile.SoundFile(os.dup(file.fileno()))  # it closes the copy, even when it fails
    except soundfile.SoundFileError as error:
        raise LinasError(f"{name}: not WAV, FLAC, MP3 or OGG audio, or damaged; {_CONVERT}") from error
    with sound:
        rate, count = sound.samplerate, 0
        # soundfile seeks after every read of a seekable file, and each seek makes MP3 lose samples.
        sound.seekable = lambda: False
        while True:
            try:
                with quietly():
                    frames = sound.read(max(1, rate // BLOCKS_A_SECOND), "float32", always_2d=True)
            except soundfile.SoundFileError as error:
                raise LinasError(
                    f"{name}: damaged after {count / rate:.1f} s; copy it again, or {_CONVERT}"
                ) from error
            if not len(frames):
                return
            count += len(frames)
            yield _mono(frames), rate
