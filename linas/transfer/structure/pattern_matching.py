"""Matches a pattern's words against tokens. Slots are only stretches of tokens here."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from linas.lexicon.pattern_rules import Piece

_LONGEST_SLOT = 14
WELL_BEGUN = 5  # words; so many of a pattern's own are worth waiting for the rest, through a short slot


class Slot(NamedTuple):
    """The last slot of a pattern has no `end`: it takes the phrase that begins there."""

    piece: Piece
    start: int
    end: int | None


class Match(NamedTuple):
    """`words` are the tokens of the pattern's own words. `lacks` is the piece at which the tokens ran out."""

    words: tuple[int, ...] = ()
    slots: tuple[Slot, ...] = ()
    lacks: Piece | None = None


class Matcher:
    def __init__(
        self, forms: Sequence[frozenset[str]], taken: Container[int], asides: frozenset[str]
    ) -> None:
        """`forms` has each token's word and lemmas. Tokens in `taken` match no word."""
        self._forms, self._taken, self._asides = forms, taken, asides

    def matches(self, pieces: Sequence[Piece], start: int) -> list[Match]:
        """Whole matches, and those that further tokens could complete."""
        found: list[Match] = []
        self._extend(pieces, start, (), (), found)
        return found

    def _extend(
        self,
        pieces: Sequence[Piece],
        at: int,
        words: tuple[int, ...],
        slots: tuple[Slot, ...],
        found: list[Match],
    ) -> None:
        forms, size = self._forms, len(self._forms)
        while pieces:
            piece, rest = pieces[0], pieces[1:]
            if at == size:
                found.append(Match(words, slots, piece))
            elif piece.slot:
                for end in self._slot_ends(at, rest[0]) if rest else [None]:
                    self._extend(rest, end or size, words, (*slots, Slot(piece, at, end)), found)
                if rest and len(words) >= WELL_BEGUN and size - at < WELL_BEGUN:
                    found.append(Match(words, slots, piece))
            elif at not in self._taken and not piece.words.isdisjoint(forms[at]):
                if not piece.is_optional:
                    pieces, at, words = rest, at + 1, (*words, at)
                    continue
                self._extend(rest, at + 1, (*words, at), slots, found)
            elif words and not piece.is_optional and not self._asides.isdisjoint(forms[at]):
                at += 1
                continue
            if not piece.is_optional:
                return
            pieces = rest
        found.append(Match(words, slots))

    def _slot_ends(self, start: int, following: Piece) -> Sequence[int | None]:
        ends = range(start + 1, min(start + _LONGEST_SLOT, len(self._forms)))
        if following.slot or following.is_optional:
            return ends
        forms, words, asides = self._forms, following.words, self._asides
        return [end for end in ends if not (words.isdisjoint(forms[end]) and asides.isdisjoint(forms[end]))]
