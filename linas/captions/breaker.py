"""Breaks Japanese into caption lines as it arrives. A decision is never taken back."""

from collections import deque

from linas.captions.gaps import Gap, Gaps
from linas.captions.phrases import Phrase, Phrases
from linas.captions.width import text_width
from linas.errors import LinasError
from linas.japanese import maxent
from linas.japanese.bunsetsu import check_pause
from linas.japanese.rules import punctuation

DEFAULT_WIDTH = 20
# Both are chosen by training.japanese.line_break_settings.
THRESHOLD = 0.35
FINAL_THRESHOLD = 0.3  # before the last phrase of a sentence
LONG_PAUSE = 1.0  # seconds; after this the line breaks whatever the words are


def by_rule(gap: Gap, fits: bool) -> bool | None:
    """Whether the line breaks here; None leaves it to the model. `fits` is said of the next phrase."""
    if punctuation().clings("".join(one.text for one in gap.after).lstrip()[0]):
        return False
    if not fits or gap.before.ends_sentence or gap.pause >= LONG_PAUSE:
        return True
    return None


class LineBreaker:
    """Gives back the text fed, unchanged but for a newline before each bunsetsu that starts a line.

    With `chunked`, each piece fed is one whole bunsetsu and comes back at once. Otherwise pieces are any
    parts of raw text, and a phrase comes back a few characters after its end.
    """

    def __init__(self, width: int = DEFAULT_WIDTH, *, chunked: bool = False) -> None:
        if not isinstance(width, int) or width < 1:
            raise LinasError(f"the width must be a whole number of characters, 1 or more, not {width!r}")
        self._width, self._is_chunked = width, chunked
        self._model = maxent.load("line_breaks")
        self._phrases = Phrases(width)
        self._reset()

    def _reset(self) -> None:
        self._gaps = Gaps()
        self._pauses: deque[tuple[int, float]] = deque()  # each with its place, in characters
        self._heard = self._shown = 0
        self._used = 0.0
        self._is_first_line = True

    def feed(self, text: str, pause: float = 0.0) -> str:
        """The text to print now. `pause` is the silence before this piece, in seconds.

        A newline in the text ends the utterance, and is given back too.
        """
        check_pause(pause)
        if pause:
            self._pauses.append((self._heard, pause))
        *finished, rest = text.split("\n")
        return "".join(self._take(line) + self.end() + "\n" for line in finished) + self._take(rest)

    def end(self) -> str:
        """The text still held, with no newline after it; then ready for the next utterance."""
        rest = "".join(map(self._place, self._phrases.end()))
        self._reset()
        return rest

    def _take(self, text: str) -> str:
        self._heard += len(text)
        phrases = [Phrase([text])] * bool(text) if self._is_chunked else self._phrases.feed(text)
        return "".join(map(self._place, phrases))

    def _place(self, phrase: Phrase) -> str:
        text, pause = "".join(phrase.bunsetsu), 0.0
        while self._pauses and self._pauses[0][0] <= self._shown:
            place, seconds = self._pauses.popleft()
            pause += seconds if place == self._shown else 0.0
        self._shown += len(text)
        needed = text_width(text)
        gap = self._gaps.feed(phrase, pause) if text.strip() else None
        if gap is None or not self._breaks(gap, needed):
            self._used += needed
            return text
        self._used, self._is_first_line = needed, gap.before.ends_sentence
        return "\n" + text

    def _breaks(self, gap: Gap, needed: float) -> bool:
        if (ruling := by_rule(gap, self._used + needed <= self._width)) is not None:
            return ruling
        row = gap.row(self._used, self._width, self._is_first_line)
        threshold = FINAL_THRESHOLD if gap.after[-1].ends_sentence else THRESHOLD
        return bool(self._model.probabilities([row])[0] > threshold)


def break_lines(text: str, width: int = DEFAULT_WIDTH) -> list[str]:
    """The caption lines of a text."""
    breaker = LineBreaker(width)
    return (breaker.feed(text) + breaker.end()).split("\n") if text else []
