"""Tells whether the words of a set phrase stand as one, or are only part of a clause."""

from collections.abc import Sequence
from dataclasses import dataclass

from linas.lexicon.lexicon import Lexicon
from linas.lexicon.pattern_rules import Outcome, Pattern
from linas.transfer.nodes import Node
from linas.transfer.structure.function_words import is_punctuation

_LOOSE = frozenset({"punct", "discourse", "parataxis", "conj", "cc", "dep"})
_STANDS_ALONE = frozenset({"root", "discourse", "parataxis", "conj", "dep"})
_SHORT = 3  # words


@dataclass(frozen=True, slots=True)
class Place:
    """The words on either side of a match, and what is known of its sentence."""

    before: Node | None
    after: Node | None
    opens_clause: bool
    is_final: bool
    is_punctuated: bool


def is_set_phrase_here(
    lexicon: Lexicon, pattern: Pattern, outcome: Outcome, own: Sequence[Node], place: Place
) -> bool:
    if _is_put_in_the_past(pattern, own) or _is_made_a_question(lexicon, outcome, own):
        return False
    return not _is_inside_a_clause(own, place) and _stands_alone(lexicon, own, place)


def _is_put_in_the_past(pattern: Pattern, own: Sequence[Node]) -> bool:
    """A short set phrase cannot change its tense: "I saw" is not "I see"."""
    written = {word for piece in pattern.pieces for word in piece.words}
    verbs = (node for node in own if node.category == "V" and not node.is_multiword)
    return len(own) <= _SHORT and any(
        verb.inflection == "past" and verb.text not in written for verb in verbs
    )


def _is_made_a_question(lexicon: Lexicon, outcome: Outcome, own: Sequence[Node]) -> bool:
    """ "That's right?" does not agree; it asks."""
    is_statement = own[0].relation == "nsubj" and own[0].category == "PRON" and own[-1].next_word == "?"
    return is_statement and not outcome.sense.ja.endswith(lexicon.word("question particle"))


def _is_inside_a_clause(own: Sequence[Node], place: Place) -> bool:
    """As "this work" in "this work is hard", and "good" in "neither good nor bad"."""
    last, before = own[-1], place.before
    is_joined = before is not None and before.category == "CONJ" and before.start > 0
    if last.category == "N" and last.relation == "nsubj" and last.parent not in own:
        return place.is_punctuated
    if last.category == "ADJ" and last.relation == "conj" and is_joined:
        return True
    has_object = last.category == "V" and last.child("obj") is not None
    return len(own) == 1 and (not place.opens_clause or is_joined or has_object)


def _stands_alone(lexicon: Lexicon, own: Sequence[Node], place: Place) -> bool:
    """Whether the words are set off by punctuation, or nothing else is built on them."""
    after, opens = place.after, place.opens_clause
    if opens and (is_punctuation(after) if after else place.is_final):
        return True
    closes = (
        not after
        or is_punctuation(after)
        or after.category in ("CONJ", "INTJ")
        or after.text in lexicon.lists["new starts"]
    )
    is_loose = all(node.relation in _STANDS_ALONE for node in own if node.parent not in own)
    has_words = sum(len(node.content) for node in own) > 1
    asks_on = after is not None and after.category in ("WH", "WHADV")
    return (is_loose or (opens and closes and has_words)) and all(
        child.relation in _LOOSE
        or (opens and child.start < own[0].start)
        or (closes and child.start >= own[-1].end and not (asks_on and child.relation in ("obj", "ccomp")))
        for node in own
        for child in node.children
        if child not in own
    )
