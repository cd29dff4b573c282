"""The recogniser's changing guess at one utterance.

The recogniser starts afresh each time, at a cost that grows with the audio it is given. So only a window of
the last seconds is recognised again; the words before the window are settled.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np

from linas.speech.activity import FRAME_SECONDS, Frame
from linas.timed_words import Word, bare

# All in frames.
_PAUSE = round(0.6 / FRAME_SECONDS)
_LEAST_VOICE = round(0.15 / FRAME_SECONDS)  # less is a click or a breath
_TRAIL = round(0.25 / FRAME_SECONDS)  # more silence than this makes the recogniser invent words
_STEP = round(0.3 / FRAME_SECONDS)
_LONG_WINDOW = round(4.5 / FRAME_SECONDS)
_SHORTEST_KEPT, _LONGEST_KEPT = round(1.2 / FRAME_SECONDS), round(2.8 / FRAME_SECONDS)
_GAP = 3
_RIPE = 0.9  # seconds of audio after a word; with more, a guess seldom gets better
_STEP_SHARE = 0.13  # of the window; this bounds the cost of each second of audio


class Utterance:
    """`frames` lead up to the first voice."""

    def __init__(self, recognise: Callable[[Sequence[Frame]], list[Word]], frames: Sequence[Frame]) -> None:
        self._recognise, self._window = recognise, list(frames)
        self._settled: list[Word] = []
        self._open: list[Word] = []
        self._seam: Word | None = None
        self._voiced = self._silent = self._waited = 0
        self._has_news = False

    @property
    def is_over(self) -> bool:
        return self._silent >= _PAUSE

    @property
    def guess(self) -> list[Word]:
        return self._settled + self._open

    @property
    def settled(self) -> int:
        """How many words of the guess can no longer change."""
        return len(self._settled)

    @property
    def ripe(self) -> int:
        """How many words of the guess are not worth a second opinion. A silence leaves only the last open."""
        if self._silent >= _TRAIL:
            return len(self.guess) - 1
        return self.settled + sum(word.stop <= self._window[-1].stop - _RIPE for word in self._open[:-1])

    def forget(self, count: int) -> None:
        del self._settled[:count]

    def add(self, frame: Frame) -> bool:
        """Whether there is a new guess."""
        self._window.append(frame)
        self._waited += 1
        self._voiced += frame.is_voice
        self._silent = 0 if frame.is_voice else self._silent + 1
        self._has_news |= frame.is_voice
        is_due = frame.is_voice and self._waited >= max(_STEP, _STEP_SHARE * len(self._window))
        # A silence may be the end: guess now, so that nothing is left to do when that is certain.
        return (is_due or self._silent == _TRAIL) and self.update()

    def update(self) -> bool:
        if not self._has_news or self._voiced < _LEAST_VOICE:
            return False
        self._waited, self._has_news = 0, False
        self._open = self._with_seam(self._recognise(self._window))
        if len(self._window) >= _LONG_WINDOW and not self._silent or len(self._window) >= 2 * _LONG_WINDOW:
            self._shorten()
        return True

    def _with_seam(self, words: list[Word]) -> list[Word]:
        """The recogniser takes the window's start for a sentence's, so its capital there means nothing."""
        if not (words and self._seam):
            return words
        text = words[0].text
        if bare(text) == bare(self._seam.text):
            text = self._seam.text[0] + text[1:]
        elif text.istitle() and len(bare(text)) > 1:
            text = text.lower()
        return [replace(words[0], text=text), *words[1:]]

    def _shorten(self) -> None:
        """Cuts the window where it is quietest, and finds the word there by recognising what is kept."""
        loudness = [float(frame.samples.std()) * (1 + 3 * frame.is_voice) for frame in self._window]
        gaps = np.convolve(loudness, np.ones(_GAP), "same")[-_LONGEST_KEPT:-_SHORTEST_KEPT]
        self._window = self._window[int(gaps.argmin()) - _LONGEST_KEPT :]
        kept = "".join(bare(word.text) for word in self._recognise(self._window))
        keys, cut = [bare(word.text) for word in self._open], self._window[0].stop

        def fit(index: int) -> float:
            likeness = SequenceMatcher(None, "".join(keys[index:]), kept, autojunk=False).ratio()
            return likeness - 0.05 * abs(self._open[index].start - cut)

        first = max(range(len(keys)), key=fit, default=0)
        self._settled += self._open[:first]
        self._open = self._open[first:]
        self._seam = next(iter(self._open), None)
