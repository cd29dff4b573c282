"""Puts a node's Japanese word together with its number, label and degree."""

from linas.transfer.lexicon import Lexicon
from linas.transfer.nodes import Node

_COUNTER_PLACE = "_"  # in a number such as 2_以上


def merged_children(node: Node) -> tuple[Node | None, Node | None]:
    """The number and the label that are said in one bunsetsu with this noun."""
    if node.category not in ("N", "NAME", "SYM", "PRON", "X"):
        return None, None
    number = label = None
    for child in node.children:
        is_bare = (
            not child.preposition
            and not child.is_predicate
            and not any(part.sense.ja for part in child.children)
        )
        if is_bare and "NUMBER" in child.names and child.start < node.start and child.relation != "conj":
            number = child
        elif is_bare and child.start == node.end and not child.names.isdisjoint(("CODE", "NUMBER")):
            label = child
    return number, label


def _counter(lexicon: Lexicon, node: Node) -> str:
    by_class = (lexicon.word(f"counter {name}") for name in sorted(node.names) if name.isupper())
    return node.sense.counter or next(filter(None, by_class), "")


def _counted(number: str, counter: str) -> str:
    return number.replace(_COUNTER_PLACE, counter) if _COUNTER_PLACE in number else number + counter


def noun_with_count(lexicon: Lexicon, node: Node, number: Node) -> tuple[str, str]:
    """The noun and its count, which may follow the particle. A unit has both in the first."""
    noun, figure = node.sense.ja, number.sense.ja
    counter = noun if node.sense.is_unit else _counter(lexicon, node)
    if not counter and number.sense.asks:
        return noun, lexicon.word("how many")
    counter = counter or lexicon.word("small counter" if len(figure) == 1 else "counter")
    return (_counted(figure, counter), "") if counter == noun else (noun, _counted(figure, counter))


def plain_word(lexicon: Lexicon, node: Node, is_polite: bool) -> str:
    word = node.sense.ja if is_polite else node.sense.plain or node.sense.ja
    if "NUMBER" in node.names:
        return word.replace(_COUNTER_PLACE, "")
    family = (*node.children, *(node.parent.children if node.parent else ()))
    is_compared = any(
        (m := other.preposition or other.conjunction) and m.key in lexicon.lists["comparers"]
        for other in family
    )
    if node.inflection == "est" or (node.inflection == "er" and not is_compared):
        return lexicon.word(node.inflection) + word
    return word
