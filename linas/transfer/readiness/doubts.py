"""Beginnings that the parser takes for whole too soon. Nothing is said from there on until more is heard."""

from collections.abc import Iterator, Sequence

from linas.english.tokens import Token, is_punctuated
from linas.lexicon.lexicon import Lexicon
from linas.transfer.nodes import Node

_LONGEST_OPENING, _LONGEST_ROUTE = 9, 6  # tokens


def doubtful_starts(
    lexicon: Lexicon, tokens: Sequence[Token], tops: list[Node], floating: list[Node], attached: int
) -> Iterator[int]:
    """`attached` counts the tokens up to the last one whose place in a tree is known."""
    yield from (node.start for node in floating if _is_late_question_word(node))
    yield from _open_routes(lexicon, tokens)
    if not tops:
        return
    is_written = is_punctuated(tokens)
    if is_written and tokens[0].word in lexicon.lists["open a condition"]:
        yield 0  # "had we left, ..." asks nothing, which only the end shows
    for top in reversed(tops):
        if not is_written or not _may_introduce(top) or len(tokens) > top.first_token() + _LONGEST_OPENING:
            break
        yield top.first_token()
    for node in tops[-1].subtree():
        if node.end >= attached and _is_late_question_word(node):
            yield node.start
        if is_written and node.end >= attached and any(map(_is_late_question_word, node.children[:1])):
            yield node.first_token()
        if is_written and _copula_may_be_auxiliary(node, attached):
            yield node.first_token()


def _open_routes(lexicon: Lexicon, tokens: Sequence[Token]) -> Iterator[int]:
    """After "the Reno to", a noun such as "flight" is still to come."""
    for at in range(max(0, len(tokens) - _LONGEST_ROUTE), len(tokens) - 2):
        if tokens[at].word in lexicon.lists["open a route"] and lexicon.begins_name(tokens[at + 1].word):
            words = [token.word for token in tokens[at + 1 :]]
            others = [word for word in words if not lexicon.begins_name(word)]
            if len(others) == 1 and others[0] in lexicon.lists["after a starting point"]:
                yield at


def _is_late_question_word(node: Node) -> bool:
    """ "What" in "I know what" begins a clause."""
    return node.category in ("WH", "WHADV") and node.start > 0 and not node.children


def _may_introduce(top: Node) -> bool:
    """ "Looking up" and "all the seats" may lead into a main clause."""
    is_participle = top.category in ("VING", "VEN") and top.first_token() == top.start
    is_phrase = not top.is_predicate and top.category != "INTJ" and "addressed" not in top.flags
    return is_participle or is_phrase


def _copula_may_be_auxiliary(node: Node, attached: int) -> bool:
    """ "Where are you" may go on with "going"."""
    subject, copula = node.child("nsubj"), node.copula
    return bool(subject and copula and node.start < copula.start and max(subject.end, copula.end) >= attached)
