"""An utterance for a quick recogniser that gives no word times."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np

from linas.speech.activity import Frame, frames_in
from linas.speech.utterance import TRAIL, Utterance
from linas.timed_words import Word, bare

_STEP = frames_in(0.3)
_LONG_WINDOW = frames_in(4.5)
_SHORTEST_KEPT, _LONGEST_KEPT = frames_in(1.2), frames_in(2.8)
_GAP = 3  # frames
_RIPE = 0.9  # seconds of audio after a word; with more, a guess seldom gets better
_STEP_SHARE = 0.13  # of the window; this bounds the cost of each second of audio


class MoonshineWindow(Utterance):
    """Its steps depend on the audio alone, so the same audio always gives the same words."""

    def __init__(self, recognise: Callable[[Sequence[Frame]], list[Word]], frames: Sequence[Frame]) -> None:
        super().__init__(frames)
        self._recognise = recognise
        self._seam: Word | None = None

    @property
    def ripe(self) -> int:
        if self._silent >= TRAIL:
            return super().ripe
        return self.settled + sum(word.stop <= self._window[-1].stop - _RIPE for word in self._open[:-1])

    def _is_due(self, is_busy: bool) -> bool:
        if self._silent:  # this may be the end: guess now, so that nothing is left to do when that is certain
            return self._silent == TRAIL
        return self._waited >= max(_STEP, _STEP_SHARE * len(self._window))

    def _guess_again(self) -> None:
        self._open = self._with_seam(self._recognise(self._window))
        if len(self._window) >= _LONG_WINDOW and not self._silent or len(self._window) >= 2 * _LONG_WINDOW:
            self._shorten()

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
