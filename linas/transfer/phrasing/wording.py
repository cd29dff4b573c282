"""Puts a node's Japanese word together with its number, label, degree and copula."""

from typing import NamedTuple

from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.conditions import holds
from linas.transfer.draft import Link
from linas.transfer.features import Feature
from linas.transfer.link_rules import matching_rule
from linas.transfer.nodes import Node

_COUNTER_PLACE = "_"  # in a number such as 2_以上


class Wording(NamedTuple):
    """`merged` are the dependents that have become part of the word."""

    word: str
    conj: str
    link: Link
    merged: tuple[Node, ...]


def wording_of(lexicon: Lexicon, node: Node, link: Link, is_polite: bool) -> Wording:
    number, label = _merged_children(node)
    word, conj = _plain_word(lexicon, node, is_polite), "noun" if label or number else node.sense.conj
    suffix = label.sense.ja if label else ""
    if label and "NUMBER" in label.names:
        suffix = suffix.replace(_COUNTER_PLACE, "")
    word, count = _noun_with_count(lexicon, node, number) if number else (word, "")
    if (
        count
        and link.ending in lexicon.lists["replaceable particles"]
        and node.parent
        and not node.parent.copula
        and not node.is_predicate
    ):
        link, count = (
            link._replace(ending=f"{link.ending} {count}", alone=link.alone and f"<word>{count}"),
            "",
        )
    word, conj = _as_predicate(lexicon, node, word + suffix + count, conj)
    return Wording(word, conj, link, tuple(filter(None, (number, label))))


def _as_predicate(lexicon: Lexicon, node: Node, word: str, conj: str) -> tuple[str, str]:
    """A noun after "be" takes the copula, with its preposition's ending: 3泊です, パリに あります."""
    if not node.is_predicate:
        return word + lexicon.word("other than") if Feature.EXCLUDED in node.features else word, conj
    if node.copula and node.preposition and conj in ("noun", "no", "na"):
        for sense in lexicon.senses("auxiliaries", f"be {node.preposition.key}"):
            if holds(sense.when, node):
                return word + sense.ja, sense.conj
        rule = matching_rule(lexicon, "prepositions", node.preposition.key, node)
        ending = rule and (rule.verb if rule.alone is None else rule.alone) or ""
        word = ending.replace("<word>", word) if "<word>" in ending else word + ending
    takes_copula = conj == "noun" or (conj == "fixed" and node.sense.section != "patterns")
    return word or lexicon.word("so"), "no" if takes_copula else conj


def _merged_children(node: Node) -> tuple[Node | None, Node | None]:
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
        is_before = child.start < node.start and child.relation != "conj" and node.sense.section != "literal"
        if is_bare and is_before and "NUMBER" in child.names:
            number = child
        elif is_bare and child.start == node.end and not child.names.isdisjoint(("CODE", "NUMBER")):
            label = None if number else child  # or the two would run into one number
    return number, label


def _counter(lexicon: Lexicon, node: Node) -> str:
    by_class = (lexicon.word(f"counter {name}") for name in sorted(node.names) if name.isupper())
    return node.sense.counter or next(filter(None, by_class), "")


def _counted(number: str, counter: str) -> str:
    return number.replace(_COUNTER_PLACE, counter) if _COUNTER_PLACE in number else number + counter


def _noun_with_count(lexicon: Lexicon, node: Node, number: Node) -> tuple[str, str]:
    """The noun and its count, which may follow the particle. A unit has both in the first."""
    noun, figure = node.sense.ja, number.sense.ja
    counter = noun if node.sense.is_unit else _counter(lexicon, node)
    if not counter and number.sense.asks:
        return noun, lexicon.word("how many")
    counter = counter or _general_counter(lexicon, figure)
    return (_counted(figure, counter), "") if counter == noun else (noun, _counted(figure, counter))


def _count_of_a_group(lexicon: Lexicon, number: Node, figure: str) -> str:
    """In "two of the rooms", the number takes the rooms' counter."""
    groups = (child for child in number.children if child.preposition and child.start > number.start)
    group = next(groups, None)
    is_part = group and group.preposition and group.preposition.key in lexicon.uses[Use.WHOLE]
    if not (group and is_part and figure.isdecimal() and "AMOUNT" not in group.names):
        return figure.replace(_COUNTER_PLACE, "")
    return figure + (_counter(lexicon, group) or _general_counter(lexicon, figure))


def _general_counter(lexicon: Lexicon, figure: str) -> str:
    return lexicon.word("small counter" if len(figure) == 1 else "counter")


def _is_set_question(lexicon: Lexicon, node: Node) -> bool:
    """A set phrase that asks with か when polite, and by its tone alone when plain."""
    sense, particle = node.sense, lexicon.word("question particle")
    is_asked = sense.ja.endswith(particle) and not sense.plain.endswith(
        (particle, lexicon.word("question mark"))
    )
    return node.category == "INTJ" and sense.conj == "fixed" and is_asked and node.next_word == "?"


def _plain_word(lexicon: Lexicon, node: Node, is_polite: bool) -> str:
    word = node.sense.ja if is_polite else node.sense.plain or node.sense.ja
    if word != node.sense.ja and _is_set_question(lexicon, node):
        return word + lexicon.word("question mark")
    if "NUMBER" in node.names:
        return _count_of_a_group(lexicon, node, word)
    marker = node.preposition.key if node.preposition else ""
    if Feature.OWNS_UNSAID in node.features and marker not in lexicon.uses[Use.WHOLE]:
        is_home = marker in lexicon.lists["lead to a home"]
        return word + lexicon.word("owned place" if is_home else "owned thing")
    if node.inflection in ("er", "est") and not _has_degree_said(lexicon, node):
        return lexicon.word(node.inflection) + word
    return word


def _has_degree_said(lexicon: Lexicon, node: Node) -> bool:
    """Whether other words make もっと or 一番 needless: "much cheaper", "than", "second largest"."""
    family = (*node.children, *(node.parent.children if node.parent else ()))
    before = next((other for other in family if other.end == node.start), None)
    if node.inflection == "est":
        return before is not None and bool(before.names & lexicon.lists["rank a superlative"])
    return (before is not None and before.text in lexicon.lists["compare by themselves"]) or any(
        (m := other.preposition or other.conjunction) and m.key in lexicon.uses[Use.COMPARISON]
        for other in family
    )
