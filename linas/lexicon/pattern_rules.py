"""Patterns as written: `how much is <X>: <X>は いくら`."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

from linas.english.tokens import split_word
from linas.errors import ResourceError
from linas.files.yaml_source import Text
from linas.lexicon.entries import Sense, as_list, ending, read_sense
from linas.lexicon.layers import Layer, in_order_tried

VERB_SLOTS = ("VERB", "CLAUSE")  # two names, for a pattern that has two
ADJECTIVE_SLOT = "ADJ"
_SLOT = re.compile(r"<([A-Z]+)(?::([^<>]+))?>")
_SLOT_USE = re.compile(r"<([A-Z]+)>(.*)")


@dataclass(frozen=True, slots=True)
class Piece:
    """One of `words`, or a slot for a phrase that is one of `kinds`."""

    words: frozenset[str] = frozenset()
    is_optional: bool = False
    slot: str = ""
    kinds: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Outcome:
    """`sense.particles` has the ending of each slot. If `head_slot` is set, that phrase stays the head."""

    sense: Sense
    head_slot: str


@dataclass(frozen=True, eq=False)
class Pattern:
    key: Text
    body: Any
    pieces: tuple[Piece, ...]
    opens_clause: bool
    closes_clause: bool
    is_users: bool = False

    @cached_property
    def outcomes(self) -> tuple[Outcome, ...]:
        """Read when first needed, which shortens the time to the first word."""
        slots = {piece.slot for piece in self.pieces if piece.slot}
        return tuple(
            _outcome(self.key, item, slots, self.is_users) for item in as_list(self.body) or [self.body]
        )

    @property
    def has_small_clause(self) -> bool:
        return len(self.pieces) == 3 and all(piece.slot for piece in self.pieces[1:])

    @property
    def is_noun(self) -> bool:
        return self.outcomes[0].sense.conj == "noun"

    @property
    def is_set_phrase(self) -> bool:
        return self.outcomes[0].sense.conj == "fixed" and not any(piece.slot for piece in self.pieces)


def _kind(name: str) -> str:
    """A class, or a lemma with _ for its spaces."""
    return name if name.isupper() else name.replace("_", " ")


def _piece(text: str, source: Text) -> Piece:
    if slot := _SLOT.fullmatch(text):
        return Piece(slot=slot[1], kinds=frozenset(map(_kind, slot[2].split("|") if slot[2] else ())))
    if "<" in text or ">" in text:
        raise ResourceError(source.origin, f"'{text}' is no slot; write <X>, <X:CLASS> or <VERB>")
    is_optional = len(text) > 1 and text.endswith("?")
    return Piece(frozenset((text[:-1] if is_optional else text).lower().split("|")), is_optional)


def _outcome(key: Text, body: Any, slots: set[str], is_users: bool) -> Outcome:
    sense = read_sense("patterns", key, body, "no" if slots else "fixed", is_users)
    uses = [(word, _SLOT_USE.fullmatch(word)) for word in sense.ja.split()]
    endings = {use[1]: ending(use[2]) for _, use in uses if use}
    if difference := slots ^ endings.keys():
        problem = f"<{min(difference)}> must stand in both the English and the Japanese"
        raise ResourceError(sense.origin or key.origin, problem)
    last = uses[-1][1] if uses else None
    japanese = " ".join(word for word, use in uses if not use)
    if last and (endings[last[1]] or japanese):
        problem = "the Japanese must end in a word, or be only slots; words before a slot go in 'lead'"
        raise ResourceError(sense.origin or key.origin, problem)
    sense = replace(sense, key=str(key), ja=japanese, particles=sense.particles | endings)
    return Outcome(sense, last[1] if last else "")


def read_pattern(key: Text, body: Any, is_users: bool = False) -> Pattern:
    texts = key.removeprefix("^").removesuffix("$").split()
    if is_users:
        texts = [part for text in texts for part in _as_tokens(text)]
    pieces = tuple(_piece(text, key) for text in texts)
    slots = [piece.slot for piece in pieces if piece.slot]
    if all(piece.is_optional or piece.slot for piece in pieces) or pieces[0].slot:
        raise ResourceError(key.origin, "a pattern must begin with a word, and have one that is not optional")
    if len(set(slots)) < len(slots):
        raise ResourceError(key.origin, "each slot needs a name of its own")
    return Pattern(key, body, pieces, key.startswith("^"), key.endswith("$"), is_users)


def _as_tokens(text: str) -> list[str]:
    """The input's "don't" is two tokens, so a pattern's is too."""
    is_plain = not any(mark in text for mark in "<>|?")
    return [token.word for token in split_word(text)] or [text] if is_plain else [text]


def _narrowness(pattern: Pattern) -> tuple[int, int, int, str]:
    """The narrower of two patterns goes first, so that where they are filed decides nothing."""
    kinds = sum(bool(piece.kinds) or piece.slot in (*VERB_SLOTS, ADJECTIVE_SLOT) for piece in pattern.pieces)
    choices = sum(len(piece.words) + piece.is_optional - 1 for piece in pattern.pieces if piece.words)
    return -pattern.opens_clause - pattern.closes_clause, -kinds, choices, pattern.key


def _by_conditions(pattern: Pattern) -> Iterator[tuple[bool, Pattern]]:
    """A peer's pattern as two, where it has both outcomes with conditions and a default."""
    items = as_list(pattern.body)
    narrow = [item for item in items if isinstance(item, dict) and "when" in item]
    if 0 < len(narrow) < len(items):
        yield True, replace(pattern, body=narrow)
        yield False, replace(pattern, body=[item for item in items if item not in narrow])
    else:
        yield bool(narrow) or any(piece.kinds for piece in pattern.pieces), pattern


def ordered_patterns(layers: Sequence[Layer], written: Iterable[tuple[int, Text, Any]]) -> list[Pattern]:
    """`written` has each pattern with the index of its layer, in the order that breaks ties outside peers."""
    peers, others = [], []
    for index, key, body in written:
        pattern = read_pattern(key, body, layers[index].is_users)
        if layers[index].is_peer:
            peers += [(index, is_narrow, part) for is_narrow, part in _by_conditions(pattern)]
        else:
            others.append((index, False, pattern))
    return in_order_tried(layers, [*sorted(peers, key=lambda item: _narrowness(item[2])), *others])


class PatternBook:
    def __init__(self, patterns: Sequence[Pattern], asides: frozenset[str] = frozenset()) -> None:
        self.all, self._asides = patterns, asides
        self.opened_by: Callable[..., list[Pattern]] = lru_cache(8192)(self._opened_by)
        self._by_word: dict[str, list[int]] = defaultdict(list)
        for index, pattern in enumerate(self.all):
            for piece in pattern.pieces:
                for word in piece.words:
                    self._by_word[word].append(index)
                if not piece.is_optional:
                    break

    def _opened_by(self, opens_clause: bool, *tokens: frozenset[str]) -> list[Pattern]:
        """The patterns that some tokens, given by their forms, may begin. The preferred come first."""
        if len(tokens) == 1:
            found = (
                self.all[i] for i in sorted({i for word in tokens[0] for i in self._by_word.get(word, ())})
            )
            return [pattern for pattern in found if opens_clause or not pattern.opens_clause]
        patterns = self.opened_by(opens_clause, *tokens[:-1])
        if not all(forms.isdisjoint(self._asides) for forms in tokens[1:]):
            return patterns
        return [pattern for pattern in patterns if _may_begin(pattern.pieces, tokens)]


def _may_begin(pieces: Sequence[Piece], tokens: Sequence[frozenset[str]]) -> bool:
    if not pieces or not tokens or pieces[0].slot:
        return True
    if not pieces[0].words.isdisjoint(tokens[0]) and _may_begin(pieces[1:], tokens[1:]):
        return True
    return pieces[0].is_optional and _may_begin(pieces[1:], tokens)
