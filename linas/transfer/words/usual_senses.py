"""Gives each word its usual sense, so that the rules have something to go by until senses are chosen."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from linas.lexicon.entries import Sense
from linas.lexicon.lexicon import Lexicon
from linas.transfer.nodes import Candidate, Node


@lru_cache(maxsize=16384)
def _read_as(
    lexicon: Lexicon, sense: Sense, inflection: str, text: str, category: str, is_multiword: bool
) -> tuple[Sense, frozenset[str]]:
    """The sense with its conjugation, and the names of a word that has it."""
    names = lexicon.with_wider(sense.classes) | {sense.key, text, sense.ja, category}
    if is_multiword and sense.section == "nouns" and not sense.classes:
        names |= {text.split()[-1]}  # a final exam is an exam
    if inflection == "s" and sense.section == "nouns":
        names |= {"plural"}
    if not sense.conj:
        japanese, conj = lexicon.guess_conjugation(sense.section, sense.ja)
        sense = replace(sense, ja=japanese, conj=conj)
    return sense, names


def take_sense(lexicon: Lexicon, node: Node, candidate: Candidate) -> None:
    node.inflection = candidate[1]
    node.sense, node.names = _read_as(lexicon, *candidate, node.text, node.category, node.is_multiword)
    if node.category not in ("P", "SUB", "CONJ", "TO", "AUX"):  # their rules go by the word as written
        node.key = node.sense.key or node.key


def take_usual_senses(lexicon: Lexicon, nodes: Sequence[Node]) -> None:
    plural = None
    for node in nodes:
        for candidate in node.candidates:
            if not candidate[0].when:
                break
        if node.candidates:
            take_sense(lexicon, node, candidate)  # the last, if all have conditions
        else:
            node.names = frozenset({node.text})
        node.antecedent, plural = plural, node if "plural" in node.names else plural
