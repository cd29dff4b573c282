"""A recogniser's changing guess at one utterance.

A recogniser starts afresh each time, at a cost that grows with the audio it is given. So only a window of
the last seconds is recognised again; the words before it are settled. Each recogniser moves its window in
its own way.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from linas.speech.activity import Frame, frames_in
from linas.timed_words import Word

PAUSE = frames_in(0.6)
TRAIL = frames_in(0.25)  # more silence than this makes a recogniser invent words
_LEAST_VOICE = frames_in(0.15)  # less is a click or a breath


class Utterance(ABC):
    """`frames` lead up to the first voice."""

    def __init__(self, frames: Sequence[Frame]) -> None:
        self._window = list(frames)
        self._settled: list[Word] = []
        self._open: list[Word] = []
        self._voiced = self._silent = self._waited = 0
        self._has_news = False

    @property
    def is_over(self) -> bool:
        return self._silent >= PAUSE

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
        return len(self.guess) - 1 if self._silent >= TRAIL else self.settled

    def forget(self, count: int) -> None:
        del self._settled[:count]

    def add(self, frame: Frame, is_busy: bool = False) -> bool:
        """Whether there is a new guess. `is_busy`: earlier work went on past the time of this frame."""
        self._window.append(frame)
        self._waited += 1
        self._voiced += frame.is_voice
        self._silent = 0 if frame.is_voice else self._silent + 1
        self._has_news |= frame.is_voice
        return self._is_due(is_busy) and self.update()

    def update(self) -> bool:
        if not self._has_news or self._voiced < _LEAST_VOICE:
            self._has_news &= self._silent < PAUSE
            return False
        self._waited, self._has_news = 0, False
        self._guess_again()
        return True

    @abstractmethod
    def _is_due(self, is_busy: bool) -> bool: ...

    @abstractmethod
    def _guess_again(self) -> None: ...
