"""Finds the phrase that fills a pattern's slot."""

from collections.abc import Mapping, Sequence

from linas.lexicon.pattern_rules import ADJECTIVE_SLOT, VERB_SLOTS
from linas.transfer.nodes import BEFORE_NOUN, VERBAL, Node
from linas.transfer.structure.function_words import is_punctuation, phrase_after
from linas.transfer.structure.pattern_matching import Slot


def filler_of(slot: Slot, nodes: Sequence[Node], first: Node, before: Node) -> Node | None:
    """The head of the phrase. `first` is the node at the slot's start, and `before` the one before it."""
    if first.start != slot.start or is_punctuation(first):
        return None
    limit = slot.end or max(node.end for node in nodes)
    if slot.piece.slot == ADJECTIVE_SLOT:
        return _adjective(slot, nodes, first, limit)
    if slot.piece.slot in VERB_SLOTS:
        return _clause(slot, first, limit)
    found = phrase_after(nodes, before)
    if found is None or found.end > limit or not _is_noun_phrase(slot, found, limit):
        return None
    inside = found.subtree()
    if slot.end and any(
        node not in inside and not is_punctuation(node) for node in nodes if slot.start <= node.start < limit
    ):
        return None
    return found if not slot.piece.kinds or not slot.piece.kinds.isdisjoint(found.names) else None


def why_unfilled(slot: Slot, first: Node) -> str:
    name, kinds = slot.piece.slot, "|".join(sorted(slot.piece.kinds))
    wanted = "verb phrase" if name in VERB_SLOTS else "adjective" if name == ADJECTIVE_SLOT else "noun phrase"
    return f"<{name}> finds no {wanted}{f' that is {kinds}' if kinds else ''} at '{first.text}'"


def describes_neighbour(slots: Sequence[Slot], fillers: Mapping[str, Node]) -> bool:
    """False if, as in "find a hotel called X", the second of two adjacent slots only modifies the first."""
    if len(slots) < 2 or slots[-2].end != slots[-1].start:
        return True
    last, second = slots[-1], fillers[slots[-1].piece.slot]
    if last.piece.slot == ADJECTIVE_SLOT:
        return second.category == "ADJ" or (second.category == "VEN" and second.relation != "acl")
    first = fillers[slots[-2].piece.slot]
    own_words = (child for child in second.children if child.start > first.start)
    is_apart = second.relation in ("root", "conj", "parataxis") and not second.child("nsubj")
    return last.piece.slot not in VERB_SLOTS or not (
        is_apart or any(word.relation in ("nsubj", "mark", "discourse") for word in own_words)
    )


def may_become_clause(slot: Slot, nodes: Sequence[Node]) -> bool:
    """Whether all that has been heard of the slot could be a subject and auxiliaries."""
    heard = [node for node in nodes if node.start >= slot.start]
    is_pronoun = len(heard) == 1 and heard[0].category in ("PRON", "THERE")
    return is_pronoun or all(node.root().is_floating for node in heard)


def _adjective(slot: Slot, nodes: Sequence[Node], first: Node, limit: int) -> Node | None:
    found = next((node for node in nodes if node.start >= slot.start and node.category != "ADV"), first)
    found = found if found.category in ("ADJ", "VEN") and found.end <= limit else first
    is_bare = found.end == slot.end if slot.end else found.relation not in BEFORE_NOUN
    return found if is_bare and found.category in ("ADJ", "ADV", "VEN") else None


def _clause(slot: Slot, node: Node, limit: int) -> Node | None:
    while node.parent and slot.start <= node.parent.start < limit:
        node = node.parent
    copula = node.child("cop")
    is_clause = node.category in VERBAL or (copula and copula.start >= slot.start)
    return node if is_clause and node.relation not in ("aux", "cop") else None


def _is_noun_phrase(slot: Slot, node: Node, limit: int) -> bool:
    if node.relation in ("case", "mark", "aux", "cop", "expl") or node.category in (*VERBAL, "ADV", "THERE"):
        return False
    if node.category == "ADJ" and not node.child("det"):
        return False
    if any(child.relation == "case" and child.start >= slot.start for child in node.children):
        return False
    # The subject of a later verb is not the pattern's: "what is the man doing".
    has_own_verb = (
        node.is_floating and not slot.end or (node.parent and node.start < node.parent.start < limit)
    )
    return not (node.relation in ("nsubj", "csubj") and has_own_verb)
