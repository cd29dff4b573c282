"""Matches a pattern's words against tokens. Slots are only stretches of tokens here."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass

from linas.lexicon.pattern_rules import Piece

_LONGEST_SLOT = 14


@dataclass(frozen=True, slots=True)
class Slot:
    """The last slot of a pattern has no `end`: it takes the phrase that begins there."""

    piece: Piece
    start: int
    end: int | None


@dataclass(frozen=True, slots=True)
class Match:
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

    def matches(self, pieces: Sequence[Piece], at: int, so_far: Match) -> Iterator[Match]:
        """Whole matches, and those that further tokens could complete."""
        if not pieces:
            yield so_far
            return
        piece, rest, size = pieces[0], pieces[1:], len(self._forms)
        if at == size:
            yield Match(so_far.words, so_far.slots, piece)
        elif piece.slot:
            ends: Sequence[int | None] = range(at + 1, min(at + _LONGEST_SLOT, size)) if rest else [None]
            for end in ends:
                yield from self.matches(
                    rest, end or size, Match(so_far.words, (*so_far.slots, Slot(piece, at, end)))
                )
        elif at not in self._taken and not piece.words.isdisjoint(self._forms[at]):
            yield from self.matches(rest, at + 1, Match((*so_far.words, at), so_far.slots))
        elif so_far.words and not piece.is_optional and not self._asides.isdisjoint(self._forms[at]):
            yield from self.matches(pieces, at + 1, so_far)
        if piece.is_optional:
            yield from self.matches(rest, at, so_far)
