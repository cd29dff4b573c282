"""An utterance for a slower recogniser that gives word times, and can be told how the text begins."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from linas.speech.activity import Frame, frames_in, voice_after
from linas.speech.utterance import PAUSE, TRAIL, Utterance
from linas.timed_words import Word

# Takes frames, the words before them and the words with which they begin. Gives the words that follow.
Recognise: TypeAlias = Callable[[Sequence[Frame], Sequence[Word], Sequence[Word]], list[Word]]

_STEP = frames_in(0.6)  # at least; it is longer while the machine is busy
_LONG_PAUSE = frames_in(1.4)  # ends an utterance even in the middle of a sentence
_FULL = frames_in(26)  # the recogniser takes 30 s
_SETTLED = 2.0  # seconds of audio after a word
_OVERLAP = 3.0  # seconds of settled words that stay in the window
_CONTEXT = 30  # words
_OVERLOOKED = 1.2  # seconds of voice; if so much has no words, the recogniser stopped early


class WhisperWindow(Utterance):
    """The window begins with words that are settled, so a cut in the middle of one does no harm.

    With `whole`, it guesses only at a pause, or when the window is full.
    """

    def __init__(self, recognise: Recognise, frames: Sequence[Frame], whole: bool = False) -> None:
        super().__init__(frames)
        self._recognise, self._whole = recognise, whole
        self._before: list[Word] = []
        self._known: list[Word] = []

    @property
    def is_over(self) -> bool:
        """Speech that resumes while the last guess is still owed joins this utterance, which saves a pass."""
        last = self.guess[-1].text.rstrip("\"'") if self.guess else "."
        ends_sentence = last.endswith((".", "?", "!")) and not last.endswith("..")
        return not self._has_news and self._silent >= (PAUSE if ends_sentence else _LONG_PAUSE)

    def _is_due(self, is_busy: bool) -> bool:
        if len(self._window) >= _FULL:
            return True
        if self._whole:
            return self._silent >= PAUSE
        return not is_busy and (self._silent >= TRAIL if self._silent else self._waited >= _STEP)

    def _guess_again(self) -> None:
        now = self._window[-1].stop
        self._open = self._recognise(self._heard(), self._before, self._known)
        last = [*self._known, *self._open][-1:]
        if last and voice_after(self._window, last[0].stop) > _OVERLOOKED:
            self._settle(len(self._open))
            self._cut(last[0].stop)
            self._open = self._recognise(self._heard(), [], [])
        self._settle(sum(word.stop <= now - _SETTLED for word in self._open[:-1]))
        if self._known:
            keep = self._known[-1].stop - _OVERLAP
            self._cut(next((word.start for word in self._known if word.start >= keep), self._known[-1].stop))
        if len(self._window) >= _FULL - _STEP:  # a voice with next to no words in it, such as singing
            self._settle(len(self._open))
            self._cut(now - _SETTLED)

    def _heard(self) -> list[Frame]:
        return self._window[: len(self._window) - max(0, self._silent - TRAIL)]

    def _settle(self, count: int) -> None:
        self._settled += self._open[:count]
        self._known += self._open[:count]
        del self._open[:count]

    def _cut(self, moment: float) -> None:
        gone = sum(word.start < moment for word in self._known)
        if gone or not self._known:
            self._before = [*self._before, *self._known[:gone]][-_CONTEXT:]
            del self._known[:gone]
            self._window = [frame for frame in self._window if frame.stop > moment] or self._window[-1:]
