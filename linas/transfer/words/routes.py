"""Finds routes that have no "from": "Reno to Tulsa". Parsers take them apart in many ways, so this goes by
the order of the words alone. All later steps rely on what it finds.
"""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.features import Feature
from linas.transfer.nodes import Node
from linas.transfer.products import Doubt, Route

_IN_A_NOUN_PHRASE = ("N", "NAME", "ADJ", "NUM")
_JOIN_ON = ("P", "VING", "CONJ", "NAME", "N")  # after these, a route is no part of a later noun's phrase
_LONGEST = 4  # words that a route's noun is waited for


def is_place(lexicon: Lexicon, node: Node) -> bool:
    return not node.names.isdisjoint(lexicon.lists["ends of a route"])


def find_routes(lexicon: Lexicon, nodes: Sequence[Node]) -> tuple[list[Route], list[Doubt]]:
    """Marks the origins. The doubts are routes whose noun may be still to come."""
    routes: list[Route] = []
    doubts: list[Doubt] = []
    for at, place in enumerate(nodes):
        if not is_place(lexicon, place):
            continue
        before = nodes[at - 1] if at else None
        if place is nodes[-1] and not (before and before.category == "P"):
            place.features.add(Feature.MAY_BE_ORIGIN)
        if place.next_word not in lexicon.uses[Use.GOAL]:
            continue
        place.features.add(Feature.ORIGIN)
        marker, *rest = nodes[at + 1 :]
        if rest and is_place(lexicon, rest[0]):
            is_joined = before is not None and before.category in _JOIN_ON
            described = () if is_joined else tuple(_up_to_noun(lexicon, rest[1:]))
            routes.append(Route(place, marker, rest[0], described))
        is_unfinished = len(rest) < _LONGEST and all(_may_name_a_place(lexicon, node) for node in rest)
        if before and before.text in lexicon.lists["open a route"] and is_unfinished:
            doubts.append(Doubt(before.start, "the noun that this route describes is still to come", True))
    return routes, doubts


def _may_name_a_place(lexicon: Lexicon, node: Node) -> bool:
    return is_place(lexicon, node) or lexicon.begins_name(node.text)


def _up_to_noun(lexicon: Lexicon, nodes: Sequence[Node]) -> Iterator[Node]:
    words = list(takewhile(lambda node: node.category in _IN_A_NOUN_PHRASE, nodes))
    while words and words[-1].names.isdisjoint(lexicon.lists["follow a route"]):
        words.pop()
    return iter(words)
