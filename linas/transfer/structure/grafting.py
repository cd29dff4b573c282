"""Puts the node of a matched pattern into the tree, in place of the pattern's own words."""

from collections.abc import Mapping, Sequence

from linas.lexicon.pattern_rules import ADJECTIVE_SLOT, VERB_SLOTS
from linas.transfer.features import Feature
from linas.transfer.nodes import BEFORE_NOUN, VERBAL, Node
from linas.transfer.structure.pattern_matching import Match

_OF_THE_CLAUSE = frozenset({"nsubj", "csubj", "aux", "cop", "expl", "mark", "cc", "discourse", "parataxis"})
_SLOT_RELATIONS = {**dict.fromkeys(VERB_SLOTS, "ccomp"), ADJECTIVE_SLOT: "xcomp"}


def graft(merged: Node, own: Sequence[Node], fillers: Mapping[str, Node], match: Match, opens: bool) -> None:
    """`own` are the pattern's words, `fillers` the phrases of its slots. `opens`: it begins a clause."""
    is_noun, members = merged.category == "N", [*own, *fillers.values()]
    for node in own:  # what an outer pattern left on them
        merged.silent += node.silent
        merged.effects += node.effects
    highest = min(members, key=lambda node: (sum(1 for _ in node.ancestors()), node.is_floating))
    merged.top = highest.top
    merged.take_place_of(highest)
    if not is_noun and ((merged.is_floating and opens) or merged.relation in BEFORE_NOUN | {"cop", "aux"}):
        merged.detach()
        merged.relation, merged.is_floating = "root", False
    for node in members:
        node.detach()
    for node in members:
        for child in [
            child for child in node.children if node in own or _is_of_the_whole(child, node, match)
        ]:
            merged.adopt(child)
    for slot, filler in fillers.items():
        merged.adopt(filler, _SLOT_RELATIONS.get(slot, "compound" if is_noun else "obj"))
        filler.slot = slot


def keep_head(merged: Node, filler: Node, has_verb: bool) -> None:
    """A pattern whose Japanese is only slots leaves its effects on the last of them."""
    filler.take_place_of(merged)
    filler.effects += [merged.sense, *merged.effects]
    filler.absorb(merged)
    if has_verb and not filler.is_predicate and not filler.child("cop"):
        filler.copula = merged


def _is_of_the_whole(child: Node, filler: Node, match: Match) -> bool:
    """Whether a dependent that the parser gave a slot's phrase belongs to the pattern as a whole."""
    is_inside = any(slot.start <= child.start < (slot.end or child.end) for slot in match.slots)
    is_clause = filler.category in VERBAL or filler.child("cop")
    return (child.start < match.words[-1] and not is_inside) or (
        child.relation in _OF_THE_CLAUSE and not is_clause
    )


def grammar_features(
    own: Sequence[Node], opens_clause: bool, lists: Mapping[str, frozenset[str]]
) -> set[Feature]:
    """What the pattern's own words say about mood and tense."""
    first = own[0]
    subject = next((node for node in own if node.relation in ("nsubj", "expl")), None)
    verb = next((node for node in own if node.category in VERBAL), None)
    found = {
        Feature.ASKS: first.category in ("WH", "WHADV") or first.sense.asks,
        Feature.DUMMY_SUBJECT: subject is not None,
    }
    if verb:
        leads = verb.start <= first.end and not (subject and subject.start < verb.start)
        is_finite = verb.category == "AUX" or (verb.category == "BE" and bool(verb.inflection))
        found[Feature.INVERTED] = opens_clause and leads and is_finite and first.category != "ADV"
        found[Feature.DUMMY_SUBJECT] |= bool(verb.inflection) or verb.category not in ("V", "BE")
        found[Feature.PAST] = verb.inflection == "past" and verb.category in ("V", "BE", "AUX")
        is_question = found[Feature.INVERTED] or found[Feature.ASKS]
        found[Feature.PAST] &= verb.text not in lists["not past in a question" if is_question else "not past"]
        found[Feature.MAY_BE_PAST] = verb is first and verb.text in lists["same in the past"]
    return {feature for feature, applies in found.items() if applies}
