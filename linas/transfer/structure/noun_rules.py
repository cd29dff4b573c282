"""Tree rules for noun phrases that the parser takes apart or joins wrongly. `rules.py` has their order."""

from dataclasses import replace

from linas.lexicon.uses import Use
from linas.transfer.nodes import Node
from linas.transfer.structure.tree import Tree


def join_interval(tree: Tree, marker: Node) -> bool:
    """ "Two hours before departure" is 出発の 2時間前: the length of time is the head."""
    event = marker.parent
    if marker.text not in tree.lexicon.lists["follow an interval"] or not event or event.relation == "root":
        return False
    length = tree.beside(marker, -1)
    if not length or not length.child("nummod") or length.child("case"):
        return False
    if not any("DURATION" in sense.classes for sense, _ in length.candidates):
        return False
    if length not in event.ancestors():
        length.take_place_of(event)
    if length.relation in ("obj", "advcl"):
        length.relation = "obl"
    length.adopt(event, "nmod" if marker.relation == "case" else "acl")
    marker.category = "P"
    length.adopt(marker, "case")
    return True


def join_route_to_noun(tree: Tree, origin: Node) -> bool:
    """In "the Reno to Tulsa flights", both cities describe the flights."""
    route = next((route for route in tree.routes if route.origin is origin and route.described), None)
    if route is None:
        return False
    *modifiers, noun = route.described
    parts = [origin, route.marker, route.goal, *modifiers]
    highest = min((noun, *parts), key=lambda node: len(list(node.ancestors())))
    if highest is not noun:
        noun.take_place_of(highest)
    for part in parts:
        for child in [child for child in part.children if child not in (*parts, noun)]:
            noun.adopt(child)
    for part in parts:
        noun.adopt(part, "compound" if part in modifiers else "nmod")
    route.goal.adopt(route.marker, "case")
    return True


def raise_hedge(tree: Tree, adverb: Node) -> bool:
    """ "About three hours" is 約 before one word, 3時間."""
    number = adverb.parent
    if not number or number.relation != "nummod" or not number.parent:
        return False
    is_said_alone = adverb.sense.ja and not adverb.sense.particle
    if not is_said_alone and adverb.text not in tree.lexicon.uses[Use.FOCUS]:
        return False
    is_number = number.sense.section == "quantities" and not number.parent.sense.is_unit
    if is_number and adverb.text in tree.lexicon.lists["qualify an amount"]:
        number.sense = replace(number.sense, ja=adverb.sense.ja + number.sense.ja)  # 椅子が 約5脚
        number.candidates = ((number.sense, ""),)
        number.adopt(adverb, "fixed")
    else:
        number.parent.adopt(adverb)
    return True


def _noun_above(node: Node) -> Node | None:
    """Its head, unless either is a clause."""
    head = node.parent
    return None if not head or head.is_predicate or node.is_predicate or node.child("cop") else head


def raise_agent(tree: Tree, agent: Node) -> bool:
    """In "she was given a book by Tom", Tom gave it."""
    marker = agent.child("case")
    if not marker or marker.text not in tree.lexicon.uses[Use.AGENT] or "PERSON" not in agent.names:
        return False
    noun = _noun_above(agent)
    verb = noun.parent if noun else None
    if not (noun and verb and verb.category == "VEN" and noun.start > verb.start):
        return False
    if not any(child.category == "BE" for child in verb.children):
        return False
    verb.adopt(agent, "obl")
    return True


def mark_exception(tree: Tree, node: Node) -> bool:
    """In "any airline but Delta", "but" is a preposition."""
    joiner = node.child("cc")
    if not joiner or joiner.text not in tree.lexicon.uses[Use.CONTRAST] or node.child("advmod"):
        return False
    whole = _noun_above(node)
    if not whole or (node.relation == "nmod" and node.child("case")):
        return False
    words = {whole.text, *(child.text for child in whole.children if child.relation == "det")}
    if words.isdisjoint(tree.lexicon.lists["include everything"]):
        return False
    node.relation, joiner.relation, joiner.category = "nmod", "case", "P"
    return True


def mark_rejected(tree: Tree, node: Node) -> bool:
    """ "An aisle seat, not a window seat" names one thing."""
    if not any(child.text in tree.lexicon.lists["negators"] for child in node.children):
        return False
    if not _noun_above(node) or node.child("cc") or (node.relation == "nmod" and node.child("case")):
        return False
    node.relation = "appos"
    return True
