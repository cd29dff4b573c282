"""The microphone and the speakers, through PortAudio."""

import queue
import threading
import time
import warnings
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from linas.errors import LinasError
from linas.speech.native import Samples, load, quietly
from linas.speech.sources import BLOCKS_A_SECOND, Block

_BACKLOG = 20 * BLOCKS_A_SECOND  # blocks that may wait for the recogniser
_DEAD = 5  # seconds without a block; even silence comes in blocks
_QUEUED_PHRASES = 200
_NAME_KEPT = 31  # characters; one of Windows' sound systems cuts names there


class Microphone(NamedTuple):
    number: int
    name: str
    system: str
    is_default: bool


def microphones() -> list[Microphone]:
    sounddevice = load("sounddevice", "--mic")
    with quietly():
        apis = [api["name"] for api in sounddevice.query_hostapis()]
        return [
            Microphone(
                number, device["name"], apis[device["hostapi"]], number == sounddevice.default.device[0]
            )
            for number, device in enumerate(sounddevice.query_devices())
            if device["max_input_channels"]
        ]


def _chosen(wanted: str) -> int:
    """By its number, or by a part of its name. Windows lists a device once for each of its sound systems."""
    found = [
        one
        for one in microphones()
        if (wanted == str(one.number) if wanted.isdecimal() else wanted.casefold() in one.name.casefold())
    ]
    if not found:
        raise LinasError(f"no microphone matches {wanted!r}; linas speech --list-devices shows them")
    if len({one.name[:_NAME_KEPT] for one in found}) > 1:
        choices = "; ".join(f"{one.number} is {one.name}" for one in found)
        raise LinasError(f"several microphones match {wanted!r}, so give a number: {choices}")
    return found[0].number


def microphone(wanted: str | None = None) -> Iterator[Block]:
    """The `wanted` input or the system's default, at its own rate, until the caller stops."""
    sounddevice = load("sounddevice", "--mic")
    device = {} if wanted is None else {"device": _chosen(wanted)}
    blocks: queue.Queue[Samples] = queue.Queue(_BACKLOG)
    is_overrun = threading.Event()

    def keep(frames: Samples, *_: object) -> None:
        try:
            blocks.put_nowait(frames[:, 0].copy())
        except queue.Full:
            is_overrun.set()

    try:
        with quietly():
            rate = int(sounddevice.query_devices(kind="input", **device)["default_samplerate"])
            stream = sounddevice.InputStream(
                rate, rate // BLOCKS_A_SECOND, channels=1, callback=keep, **device
            )
            stream.start()
    except (sounddevice.PortAudioError, ValueError) as error:
        raise LinasError(
            "the microphone could not be opened; connect one, choose one of --list-devices with --device, "
            "or name an audio file"
        ) from error
    try:
        while True:
            yield blocks.get(timeout=_DEAD), rate
            if is_overrun.is_set():
                is_overrun.clear()
                warnings.warn("audio was lost: the machine is too busy to keep up", stacklevel=1)
    except queue.Empty:
        raise LinasError("the microphone has stopped; check its connection") from None
    finally:
        with quietly():
            stream.close()


def paced(blocks: Iterable[Block]) -> Iterator[Block]:
    """No faster than they were spoken."""
    due = time.monotonic()
    for samples, rate in blocks:
        due += len(samples) / rate
        time.sleep(max(0.0, due - time.monotonic()))
        yield samples, rate


class Speakers:
    """Plays one sound after another on the default output, from a thread, so that listening goes on."""

    def __init__(self, rate: int) -> None:
        self._sounddevice = load("sounddevice", "--play")
        try:
            with quietly():
                self._stream: Any = self._sounddevice.RawOutputStream(rate, channels=1, dtype="float32")
                self._stream.start()
        except (self._sounddevice.PortAudioError, ValueError) as error:
            raise LinasError(
                "no speakers could be opened; check the default output, or write a file with --speak OUT.wav"
            ) from error
        self._block = rate // BLOCKS_A_SECOND
        self._sounds: queue.Queue[tuple[float, Samples]] = queue.Queue(_QUEUED_PHRASES)
        self._stop, self._has_failed = threading.Event(), False
        self._zero = time.monotonic()
        self._thread = threading.Thread(target=self._play, daemon=True)
        self._thread.start()

    def add(self, start: float, samples: Samples) -> None:
        """Not played before `start`, in seconds since the speakers were opened."""
        self._check()
        self._sounds.put((start, samples))

    def wait(self) -> None:
        self._sounds.join()
        self._check()
        time.sleep(self._stream.latency)  # what the device still holds

    def close(self) -> None:
        self._stop.set()
        self._thread.join()
        with quietly(), suppress(self._sounddevice.PortAudioError):
            self._stream.close()

    def _check(self) -> None:
        if self._has_failed:
            raise LinasError("the speakers have stopped; check their connection")

    def _play(self) -> None:
        silence = bytes(4 * self._block)
        while not self._stop.is_set():
            try:
                start, samples = self._sounds.get_nowait()
            except queue.Empty:
                self._write(silence)  # a device left to run dry clicks, and ALSA complains
                continue
            while time.monotonic() < self._zero + start and not (self._stop.is_set() or self._has_failed):
                self._write(silence)
            for offset in range(0, len(samples), self._block):
                self._write(samples[offset : offset + self._block].tobytes())
            self._sounds.task_done()

    def _write(self, data: bytes) -> None:
        if self._stop.is_set():
            return
        try:
            self._stream.write(data)
        except self._sounddevice.PortAudioError:
            self._has_failed = True
            self._stop.wait(0.001)
