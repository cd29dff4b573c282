"""One more factor, for speakers who must restate a noun whenever it gets a late modifier."""

from collections.abc import Mapping

from linas.transfer.conditions import failure
from linas.transfer.draft import Phrase, Readiness
from linas.transfer.nodes import CORE, Node

_REASON = "whatever follows in its clause may describe it"


def with_late_modifiers(
    readiness: Mapping[Phrase, Readiness], nodes: Mapping[Phrase, Node], sentence_ends: float
) -> dict[Phrase, Readiness]:
    """A verb of asking or of existence hands its later phrases to its noun: "what flights are there today".

    The parser expects them on the verb, so the noun is only as complete as the sentence is.
    """
    lowered = dict(readiness)
    for verb in readiness:
        for noun in verb.children if _hands_phrases_on(verb, nodes.get(verb)) else ():
            if noun.link.role in CORE and noun.timing.is_open_ended and not noun.timing.is_name:
                chance = min(readiness[noun].chance, readiness[noun].chance * sentence_ends)
                for phrase in (noun, *_bound_to(noun)):
                    if chance < readiness[phrase].chance:
                        lowered[phrase] = readiness[phrase]._replace(chance=chance, reason=_REASON)
    return lowered


def _hands_phrases_on(verb: Phrase, node: Node | None) -> bool:
    """Which sense of "go" is meant may show only later, so any that its subject allows counts."""
    if node is None or not verb.is_predicate:
        return False
    return verb.timing.is_early or any(
        sense.is_early and not failure((one for one in sense.when if one.fact == "nsubj"), node)
        for sense, _ in node.candidates
    )


def _bound_to(noun: Phrase) -> list[Phrase]:
    """With a determiner, all the words before the noun go with it."""
    before = [child for child in noun.children if child.link.is_before_head]
    return before if any(child.link.role == "det" for child in before) else []
