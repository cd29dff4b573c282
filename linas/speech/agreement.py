"""Decides which words of a changing guess to commit, and which committed words to take back."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

from linas.speech.words import Word, bare

_MARKS = ".,?!;:-…"


@dataclass(frozen=True, slots=True)
class Change:
    """Take back the last `retracted` words, then read `added`."""

    retracted: int
    added: tuple[Word, ...]


def _keys(words: Sequence[Word]) -> list[str]:
    return [bare(word.text) for word in words]


def _place(words: Sequence[Word], guess: Sequence[Word]) -> int:
    """How many words of `guess` cover the same speech as `words`, which may be spelt or divided otherwise."""
    ours, theirs = _keys(words), _keys(guess)
    if ours == theirs[: len(ours)]:
        return len(ours)
    letters = "".join(ours)
    return max(
        range(len(theirs) + 1),
        key=lambda count: SequenceMatcher(None, letters, "".join(theirs[:count]), autojunk=False).ratio(),
    )


def _shared(one: Sequence[Word], other: Sequence[Word]) -> int:
    pairs = zip(_keys(one), _keys(other), strict=False)
    return next((index for index, (a, b) in enumerate(pairs) if a != b), min(len(one), len(other)))


class Agreement:
    """A word is stable once two guesses in a row agree on it, and the later one has a word after it."""

    def __init__(self) -> None:
        self._committed: list[Word] = []
        self._previous: list[Word] = []

    def take(self, guess: Sequence[Word], settled: int, reach: int, is_final: bool = False) -> Change:
        """The first `settled` words of the guess are certain. At most `reach` words can be taken back."""
        previous, self._previous = self._previous, list(guess)
        if not guess:
            return Change(0, ())
        fixed = max(0, len(self._committed) - reach)
        start = _place(self._committed[:fixed], guess)
        later, earlier = guess[start:], previous[_place(self._committed[:fixed], previous) :]
        held = self._committed[fixed:]
        stable = list(later) if is_final else self._stable(later, earlier, settled - start)
        kept, end = _shared(held, stable), _place(held, later)
        if kept == len(held):
            added = stable[kept:]
        elif len(stable) >= end and stable and "".join(_keys(held)) != "".join(_keys(later[:end])):
            kept = min(kept, len(stable) - 1)  # some word has to carry the correction
            added = stable[kept:]
        else:  # the guesses still differ over a committed word; that must not hold up the next ones
            kept, rest = len(held), later[end:]
            added = list(rest) if is_final else self._stable(rest, earlier[_place(held, earlier) :], 0)
        self._committed[fixed + kept :] = added
        return Change(len(held) - kept, tuple(added))

    def forget(self, settled: Sequence[Word], reach: int) -> int:
        """Drops old words, so that speech without a pause costs no more as it goes on. Returns how many."""
        # The two lists are cut after a word that they share, and are in step from there.
        ours = _keys(self._committed[: max(0, len(self._committed) - reach)])
        blocks = SequenceMatcher(None, ours, _keys(settled), autojunk=False).get_matching_blocks()
        last = next((block for block in reversed(blocks) if block.size > 1), None)
        if last is None:
            return 0
        del self._committed[: last.a + last.size]
        del self._previous[: last.b + last.size]
        return last.b + last.size

    @staticmethod
    def _stable(later: Sequence[Word], earlier: Sequence[Word], settled: int) -> list[Word]:
        stable = list(later[: max(0, settled)])
        for index in range(len(stable), min(_shared(later, earlier), len(later) - 1)):
            word = later[index]
            stem = word.text.rstrip(_MARKS)
            mark = word.text[len(stem) :]
            # A guess nearly always ends in a full stop, so one counts only with a word after it.
            is_confirmed = index < len(earlier) - 1 and earlier[index].text.endswith(mark)
            if mark in (".", "?", "!") and not is_confirmed:
                break
            stable.append(word if is_confirmed else replace(word, text=stem))
        return stable
