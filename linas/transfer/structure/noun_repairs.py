"""Mends noun phrases that the parser takes apart or joins wrongly."""

from collections.abc import Sequence
from itertools import pairwise, takewhile

from linas.lexicon.lexicon import Lexicon
from linas.transfer.nodes import Node


def join_measures(nodes: Sequence[Node]) -> None:
    """A number of several words, such as "at least ten", goes with the unit after it."""
    for before, (number, unit) in zip([None, *nodes], pairwise(nodes), strict=False):
        is_long_number = number.sense.section == "quantities" and len(number.content) > 1
        if not is_long_number or "NUMBER" not in number.names or unit.category != "N":
            continue
        if number.parent is not unit and any(sense.is_unit for sense, _ in unit.candidates):
            if number in unit.ancestors():
                unit.take_place_of(number)
            unit.adopt_children_of(number)
            unit.adopt(number, "nummod")
            if before and before.category == "P" and before.relation == "obl" and not before.children:
                unit.adopt(before, "case")


def join_intervals(lexicon: Lexicon, nodes: Sequence[Node]) -> None:
    """ "Two hours before departure" is 出発の 2時間前: the length of time is the head."""
    for length, marker in pairwise(nodes):
        event = marker.parent
        is_marker = marker.relation in ("case", "mark") and marker.text in lexicon.lists["follow an interval"]
        if not (event and is_marker):
            continue
        is_length = any("DURATION" in sense.classes for sense, _ in length.candidates)
        if is_length and length.child("nummod") and not length.child("case") and event.relation != "root":
            if length not in event.ancestors():
                length.take_place_of(event)
            if length.relation in ("obj", "advcl"):
                length.relation = "obl"
            length.adopt(event, "nmod" if marker.relation == "case" else "acl")
            marker.category = "P"
            length.adopt(marker, "case")


def join_routes(lexicon: Lexicon, nodes: Sequence[Node]) -> None:
    """In "the Reno to Tulsa flights", both cities describe the flights."""
    for at, (start, marker, goal) in enumerate(zip(nodes, nodes[1:], nodes[2:], strict=False)):
        if not _is_route(lexicon, start, marker, goal):
            continue
        before = nodes[at - 1] if at else None
        if before and before.category in ("P", "VING", "CONJ", "NAME", "N"):
            continue
        rest = list(takewhile(lambda node: node.category in ("N", "NAME", "ADJ", "NUM"), nodes[at + 3 :]))
        noun = next((node for node in reversed(rest) if node.names & lexicon.lists["follow a route"]), None)
        if noun is None:
            continue
        parts = [start, marker, goal, *rest[: rest.index(noun)]]
        highest = min((noun, *parts), key=lambda node: len(list(node.ancestors())))
        if highest is not noun:
            noun.take_place_of(highest)
        for part in parts:
            for child in [child for child in part.children if child not in parts]:
                noun.adopt(child)
        for part in parts:
            noun.adopt(part, "nmod" if part in (start, goal) else "compound")
        goal.adopt(marker, "case")


def _is_route(lexicon: Lexicon, start: Node, marker: Node, goal: Node) -> bool:
    is_place = all(not node.names.isdisjoint(("CITY", "AIRPORT")) for node in (start, goal))
    return is_place and marker.text in lexicon.lists["after a starting point"]


def repair_noun_tail(lexicon: Lexicon, node: Node, head: Node) -> None:
    if node.is_predicate or node.child("cop") or head.is_predicate:
        return
    if node.relation == "nmod" and node.child("case"):
        _raise_agent(lexicon, node, head)
    elif joiner := node.child("cc"):
        _mark_exception(lexicon, node, head, joiner)
    elif any(child.text in lexicon.lists["negators"] for child in node.children):
        node.relation = "appos"  # "an aisle seat, not a window seat"


def _raise_agent(lexicon: Lexicon, node: Node, noun: Node) -> None:
    """In "she was given a book by Tom", Tom gave it."""
    verb, marker = noun.parent, node.child("case")
    is_agent = marker is not None and marker.text in lexicon.lists["mark an agent"] and "PERSON" in node.names
    is_passive = verb and verb.category == "VEN" and any(child.category == "BE" for child in verb.children)
    if verb and is_agent and is_passive and noun.start > verb.start:
        verb.adopt(node, "obl")


def _mark_exception(lexicon: Lexicon, node: Node, whole: Node, joiner: Node) -> None:
    words = {whole.text, *(child.text for child in whole.children if child.relation == "det")}
    is_exception = joiner.text in lexicon.lists["may mark an exception"] and not node.child("advmod")
    if is_exception and words & lexicon.lists["include everything"]:
        node.relation, joiner.relation, joiner.category = "nmod", "case", "P"
