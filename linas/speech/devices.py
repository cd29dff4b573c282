"""The microphone and the speakers, through PortAudio."""

import queue
import threading
import time
import warnings
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from linas.errors import LinasError
from linas.speech.native import Samples, load, quietly
from linas.speech.sources import BLOCKS_A_SECOND, Block

_BACKLOG = 20 * BLOCKS_A_SECOND  # blocks that may wait for the recogniser
_DEAD = 5  # seconds without a block; even silence comes in blocks
_QUEUED_PHRASES = 200


def microphone() -> Iterator[Block]:
    """The system's default input, at its own rate, until the caller stops."""
    sounddevice = load("sounddevice", "--mic")
    blocks: queue.Queue[Samples] = queue.Queue(_BACKLOG)
    is_overrun = threading.Event()

    def keep(frames: Samples, *_: object) -> None:
        try:
            blocks.put_nowait(frames[:, 0].copy())
        except queue.Full:
            is_overrun.set()

    try:
        with quietly():
            rate = int(sounddevice.query_devices(kind="input")["default_samplerate"])
            stream = sounddevice.InputStream(rate, rate // BLOCKS_A_SECOND, channels=1, callback=keep)
            stream.start()
    except (sounddevice.PortAudioError, ValueError) as error:
        raise LinasError(
            "no microphone could be opened; connect one and make it the default input, or name an audio file"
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
