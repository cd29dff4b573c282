"""Cuts audio of any rate and level into equal frames, and tells which of them hold a voice."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from linas.errors import LinasError
from linas.speech.native import Samples, load

RATE = 16_000
RATES = range(1_000, 768_001)
_FRAME = 512  # samples; the detector takes no other size
FRAME_SECONDS = _FRAME / RATE
_LEVEL = 0.5  # the peak that the detector and the recogniser are given
_QUIETEST_PEAK = 0.002
_PEAK_DECAY = 0.5 ** (FRAME_SECONDS / 1.5)  # so a bang does not deafen it for long
_VOICE_BEGINS, _VOICE_GOES_ON = 0.5, 0.35

# How likely the next frame of a stream is to hold a voice.
Detector: TypeAlias = Callable[[Samples], float]


def frames_in(seconds: float) -> int:
    return round(seconds / FRAME_SECONDS)


@dataclass(frozen=True, slots=True)
class Frame:
    samples: Samples
    stop: float  # seconds from the start of the audio
    is_voice: bool


def levelled(frames: Sequence[Frame]) -> Samples:
    """The audio as a recogniser should get it."""
    audio = np.concatenate([frame.samples for frame in frames])
    audio -= audio.mean()
    audio *= _LEVEL / max(float(np.abs(audio).max()), 1e-6)
    return audio


def voice_after(frames: Sequence[Frame], moment: float) -> float:
    """In seconds."""
    return FRAME_SECONDS * sum(frame.is_voice and frame.stop > moment for frame in frames)


class VoiceActivity:
    def __init__(self, detector: Detector) -> None:
        self._soxr = load("soxr", "recognising speech")
        self._detector = detector
        self._resampler: Any = None
        self._rate = RATE
        self._rest = np.zeros(0, np.float32)
        self._count, self._peak, self._is_voice = 0, 0.0, False

    def frames(self, samples: Samples, rate: int) -> Iterator[Frame]:
        if rate not in RATES:
            raise LinasError(f"the sample rate must be from {RATES[0]} to {RATES[-1]} Hz, not {rate}")
        if rate != self._rate:
            yield from self.flush()
            self._rate = rate
        samples = np.nan_to_num(np.asarray(samples, np.float32)).clip(-(2.0**31), 2.0**31)
        if rate != RATE:
            self._resampler = self._resampler or self._soxr.ResampleStream(rate, RATE, 1)
            samples = self._resampler.resample_chunk(samples)
        yield from self._cut(samples)

    def flush(self) -> Iterator[Frame]:
        """The frames that the resampler still holds."""
        resampler, self._resampler = self._resampler, None
        if resampler:
            yield from self._cut(resampler.resample_chunk(np.zeros(0, np.float32), last=True))

    def _cut(self, samples: Samples) -> Iterator[Frame]:
        joined = np.concatenate([self._rest, samples])
        whole = len(joined) - len(joined) % _FRAME
        self._rest = joined[whole:].copy()
        for frame in joined[:whole].reshape(-1, _FRAME):
            self._count += 1
            yield Frame(frame.copy(), self._count * FRAME_SECONDS, self._holds_voice(frame - frame.mean()))

    def _holds_voice(self, frame: Samples) -> bool:
        self._peak = max(float(np.abs(frame).max()), self._peak * _PEAK_DECAY, _QUIETEST_PEAK)
        likelihood = self._detector(frame * (_LEVEL / self._peak))
        self._is_voice = likelihood > (_VOICE_GOES_ON if self._is_voice else _VOICE_BEGINS)
        return bool(self._is_voice)
