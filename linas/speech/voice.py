"""Speaks the Japanese with Open JTalk, one phrase after another."""

import itertools
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from linas.events import Event, Say
from linas.speech.native import Samples, load, quietly

VOICE_RATE = 24_000
_FULL_SCALE = 48_000  # the synthesiser's peaks go beyond 16 bits
_AUDIBLE = 0.004
_MARGIN = round(0.02 * VOICE_RATE)
_BREATHS = {"。": 0.2, "、": 0.1}  # seconds
LONGEST_TEXT = 100  # characters; the synthesiser has a fixed buffer
# The speed for a wait of so many seconds. Japanese takes longer to say than the English it renders.
_WAITS, _SPEEDS = (0.0, 0.3, 2.0, 6.0), (1.1, 1.1, 1.35, 1.7)
_NAN = re.compile("何(?=です|でしょ|だ)")  # which it would read as なに


@dataclass(frozen=True, slots=True)
class Phrase:
    """Times are in seconds. It was `decided`, and is heard from `start`."""

    text: str
    decided: float
    start: float
    speed: float
    samples: Samples


def speed_after(wait: float) -> float:
    return float(np.interp(wait, _WAITS, _SPEEDS))


def as_pcm(samples: Samples) -> bytes:
    """For the `wave` module."""
    return (samples * (2**15 - 1)).astype("=i2").tobytes()


class Voice:
    def __init__(self) -> None:
        self._jtalk, self._soxr = load("pyopenjtalk", "speaking"), load("soxr", "speaking")
        self._free = 0.0

    def say(self, events: Iterable[Event]) -> Iterator[Phrase]:
        """Bunsetsu decided together are one phrase. Without a time, it follows the one before."""
        says = (event for event in events if isinstance(event, Say))
        for seconds, group in itertools.groupby(says, lambda say: say.seconds):
            decided = self._free if seconds is None else seconds
            # A filler is there to cover a silence.
            text = "".join(say.text for say in group if say.kind != "filler" or self._free <= decided)
            for offset in range(0, len(text), LONGEST_TEXT):
                part, start = text[offset : offset + LONGEST_TEXT], max(decided, self._free)
                speed = speed_after(0 if seconds is None else start - decided)
                samples = self.synthesise(part, speed)
                self._free = start + len(samples) / VOICE_RATE
                if len(samples):
                    yield Phrase(part, decided, start, speed, samples)

    def synthesise(self, text: str, speed: float) -> Samples:
        with quietly():
            labels = self._jtalk.extract_fullcontext(
                _NAN.sub("なん", text), predict_nani=False, use_sudachi_kanji_yomi=False
            )
        if not labels:  # nothing but marks or emoji
            return np.zeros(0, np.float32)
        wave, rate = self._jtalk.synthesize(labels, speed)
        samples = self._soxr.resample((wave / _FULL_SCALE).astype(np.float32), rate, VOICE_RATE).clip(-1, 1)
        loud = np.flatnonzero(np.abs(samples) > _AUDIBLE)
        if not len(loud):
            return np.zeros(0, np.float32)
        breath = np.zeros(round(_BREATHS.get(text[-1], 0) / speed * VOICE_RATE), np.float32)
        return np.concatenate([samples[max(0, loud[0] - _MARGIN) : loud[-1] + _MARGIN], breath])
