"""Decides which words of a changing guess to commit, and which committed words to take back."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher

from linas.timed_words import Word, bare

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


def _stable(later: Sequence[Word], earlier: Sequence[Word], ripe: int) -> list[Word]:
    stable = list(later[: max(0, ripe)])
    later, earlier = later[len(stable) :], earlier[_place(stable, earlier) :]
    for index, word in enumerate(later[:-1][: _shared(later, earlier)]):
        stem = word.text.rstrip(_MARKS)
        mark = word.text[len(stem) :]
        # A guess nearly always ends in a full stop, so one counts only with a word after it.
        is_confirmed = index < len(earlier) - 1 and earlier[index].text.endswith(mark)
        if mark in (".", "?", "!") and not is_confirmed:
            break
        is_unopposed = mark == "," and index == len(earlier) - 1
        stable.append(word if is_confirmed or is_unopposed else replace(word, text=stem))
    return stable


class Agreement:
    """A word is stable once two guesses in a row agree on it, and the later one has a word after it."""

    def __init__(self) -> None:
        self._committed: list[Word] = []
        self._previous: list[Word] = []

    def take(self, guess: Sequence[Word], ripe: int, reach: int, is_final: bool = False) -> Change:
        """The first `ripe` words of the guess need no agreement. At most `reach` words can be taken back."""
        previous, self._previous = self._previous, list(guess)
        fixed = max(0, len(self._committed) - reach)
        older, held = self._committed[:fixed], self._committed[fixed:]
        start = _place(older, guess)
        later, earlier = guess[start:], previous[_place(older, previous) :]
        end = _place(held, later)
        # A correction is costly to the listener, so it takes two guesses, or the last.
        is_changed = end > 0 and "".join(_keys(held)) != "".join(_keys(later[:end]))
        is_corrected = is_changed and (is_final or min(_shared(later, earlier), len(later) - 1) >= end)
        kept = min(_shared(held, later), end - 1) if is_corrected else len(held)  # some word must carry it
        rest, before = later[end:], earlier[_place(held, earlier) :]
        added = [
            *(later[kept:end] if is_corrected else ()),
            *(rest if is_final else _stable(rest, before, ripe - start - end)),
        ]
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
