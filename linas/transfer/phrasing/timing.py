"""What a phrase still lacks, and what kind of thing it says: the facts on which waiting is decided."""

from linas.lexicon.lexicon import Lexicon
from linas.transfer.draft import Link, Timing
from linas.transfer.features import Feature
from linas.transfer.nodes import VERBAL, Node
from linas.transfer.phrasing.particles import modifies_noun


def timing_of(lexicon: Lexicon, node: Node, first_conjunct: Node, link: Link) -> Timing:
    # "Flights to Reno" has no verb, but the rule for its root gives it one.
    is_order = (
        link.role == "root"
        and bool(link.ending)
        and not node.is_floating
        and Feature.ASKS not in node.features
    )
    return Timing(
        is_early=is_order or any(sense.is_early for sense in (node.sense, *node.effects)),
        is_wish=is_order or _is_wish(node),
        is_name=node.sense.section != "nouns" or "WHEN" in node.names,
        is_city="CITY" in node.names,
        is_airport="AIRPORT" in node.names,
        is_open_ended=not node.names.isdisjoint(lexicon.lists["open-ended"]),
        awaits_complement=_awaits_complement(node)
        or (link.role != "conjunct" and awaits_pair(lexicon, first_conjunct))
        or _awaits_noun(node),
        sense_awaits_object=node.is_predicate and not node.child("obj") and _tests_object(node),
        needs_no_object=any(condition.fact == "next" for condition in node.sense.when),
    )


def _tests_object(verb: Node) -> bool:
    return any(condition.fact == "obj" for sense, _ in verb.candidates for condition in sense.when)


def needs_head(lexicon: Lexicon, node: Node) -> bool:
    """Whether its words or its ending depend on a head that has not been heard."""
    if not node.is_floating:
        return False
    if node.relation == "obl":
        is_varied = not node.preposition or node.preposition.key in lexicon.lists["vary with the verb"]
        return is_varied and "WHEN" not in node.names
    if node.relation == "amod":
        return node.inflection != "est" or any(sense.when for sense, _ in node.candidates[:1])
    if node.relation not in ("advcl", "advmod", "discourse") or node.names & {"PLACE", "PRICE", "PERSON"}:
        return True
    return any(sense.when for sense, _ in node.candidates[:1])  # "when" may ask, or open a clause


def _is_wish(node: Node) -> bool:
    subject, clause, is_existence = node.child("nsubj"), node.clause, node.sense.conj == "aru"
    is_offer = subject is not None and "you" in subject.names and clause.mood != "favour" and not is_existence
    is_report = clause.mood == "offer" or (clause.mood == "statement" and (clause.is_past or is_existence))
    return node.sense.is_early and not is_offer and not is_report


def awaits_pair(lexicon: Lexicon, node: Node) -> bool:
    openers = (node.preposition, *(child for child in node.children if child.relation == "advmod"))
    is_paired = any(word and word.key in lexicon.lists["take a pair"] for word in openers)
    is_paired |= Feature.AWAITS_PAIR in node.features
    return bool(is_paired and "RANGE" not in node.names and not node.child("conj"))


def _awaits_noun(verb: Node) -> bool:
    """Nobody asks to be shown Dallas: "flights" is still to come."""
    thing = verb.child("obj") if verb.sense.is_early and verb.clause.mood == "request" else None
    return thing is not None and "CITY" in thing.names


def _awaits_complement(node: Node) -> bool:
    if (
        not node.is_predicate
        or node.sense.section == "patterns"
        or (node.effects and not node.sense.is_early)
    ):
        return False
    if Feature.THERE in node.features:
        return not node.child("nsubj", "obj")
    if node.copula or node.category not in VERBAL:
        return not node.child("nsubj", "csubj") and node.clause.mood == "question"
    return not any(_completes(child, node) for child in node.children)


def _completes(child: Node, verb: Node) -> bool:
    if child.is_silent or modifies_noun(child):
        return False
    if Feature.ASKS in child.features:
        return child.start > verb.start or child.relation != "nsubj"
    return child.start > verb.start and child.relation != "advmod"
