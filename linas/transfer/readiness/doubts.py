"""Beginnings that the parser takes for whole too soon. Nothing is said from there on until more is heard."""

from collections.abc import Iterator

from linas.lexicon.lexicon import Lexicon
from linas.transfer.features import Feature
from linas.transfer.nodes import Node
from linas.transfer.products import Doubt, Heard, Structure

_LONGEST_OPENING = 9  # tokens
_OPENS_A_CLAUSE = "the question word may open a clause"


def doubts_in(lexicon: Lexicon, heard: Heard, structure: Structure) -> Iterator[Doubt]:
    """Those of the earlier steps, and those that only the finished tree shows."""
    tokens, tops, attached = heard.tokens, structure.tops, structure.attached
    yield from structure.doubts
    yield from (Doubt(top.start, "its verb is still to come") for top in tops if top.category == "AUX")
    last = [node for top in tops[-1:] for node in top.subtree() if node.end >= attached]
    for node in (*structure.floating, *last):
        if _is_late_question_word(node):
            yield Doubt(node.start, _OPENS_A_CLAUSE, is_slight=True)
    if not tops or not heard.is_written:
        return
    if tokens[0].word in lexicon.lists["open a condition"]:
        yield Doubt(0, "only the end shows whether it asks or sets a condition", is_slight=True)
    for top in reversed(tops):
        if not _may_introduce(top) or len(tokens) > top.first_token() + _LONGEST_OPENING:
            break
        yield Doubt(top.first_token(), "it may lead into a main clause", is_slight=True)
    for node in last:
        if any(map(_is_late_question_word, node.children[:1])):
            yield Doubt(node.first_token(), _OPENS_A_CLAUSE, is_slight=True)
    for node in tops[-1].subtree():
        if _copula_may_be_auxiliary(node, attached):
            yield Doubt(node.first_token(), "its copula may be an auxiliary", is_slight=True)


def _is_late_question_word(node: Node) -> bool:
    """ "What" in "I know what" begins a clause."""
    return node.category in ("WH", "WHADV") and node.start > 0 and not node.children


def _may_introduce(top: Node) -> bool:
    """ "Looking up" and "all the seats" may lead into a main clause."""
    is_participle = top.category in ("VING", "VEN") and top.first_token() == top.start
    is_phrase = not top.is_predicate and top.category != "INTJ" and Feature.ADDRESSED not in top.features
    return is_participle or is_phrase


def _copula_may_be_auxiliary(node: Node, attached: int) -> bool:
    """ "Where are you" may go on with "going"."""
    subject, copula = node.child("nsubj"), node.copula
    return bool(subject and copula and node.start < copula.start and max(subject.end, copula.end) >= attached)
