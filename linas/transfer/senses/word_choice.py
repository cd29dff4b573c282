"""Chooses each word's sense from the words around it."""

from dataclasses import replace

from linas.english.tokens import Token
from linas.lexicon.entries import Sense
from linas.lexicon.lexicon import Lexicon
from linas.transfer.conditions import holds
from linas.transfer.nodes import VERBAL, Candidate, Node

_LONGEST_CODE = 3


def _take(lexicon: Lexicon, node: Node, candidate: Candidate) -> None:
    node.sense, node.inflection = candidate
    sense = node.sense
    if not sense.conj:
        japanese, conj = lexicon.guess_conjugation(sense.section, sense.ja)
        node.sense = replace(sense, ja=japanese, conj=conj)
    node.names = lexicon.with_wider(sense.classes) | {sense.key, node.text, sense.ja, node.category}
    if node.is_multiword and sense.section == "nouns" and not sense.classes:
        node.names |= {node.text.split()[-1]}  # a final exam is an exam
    if node.inflection == "s" and sense.section == "nouns":
        node.names |= {"plural"}
    if node.category not in ("P", "SUB", "CONJ", "TO", "AUX"):  # their rules go by the word as written
        node.key = sense.key or node.key


def choose_provisionally(lexicon: Lexicon, node: Node) -> None:
    """Takes the usual sense, so that other words have something to go by."""
    usual = next((candidate for candidate in node.candidates if not candidate[0].when), None)
    if node.candidates:
        _take(lexicon, node, usual or node.candidates[-1])
    else:
        node.names = frozenset({node.text})


def choose(lexicon: Lexicon, node: Node, token: Token) -> bool:
    """Takes the first sense whose conditions hold. False if a multiword entry turns out not to apply."""
    for candidate in node.candidates:
        if not _is_only_attributive(candidate[0], node) and holds(candidate[0].when, node):
            _take(lexicon, node, candidate)
            return True
    if node.candidates:
        return not node.is_multiword
    _take(lexicon, node, _unknown(lexicon, node, token))
    return True


def _is_only_attributive(sense: Sense, node: Node) -> bool:
    """ゆでた suits "boiled eggs", but "are boiled" needs the verb."""
    is_fixed = node.category == "VEN" and sense.conj == "fixed" and node.relation != "amod"
    return is_fixed and any(other.section == "verbs" for other, _ in node.candidates)


def _unknown(lexicon: Lexicon, node: Node, token: Token) -> Candidate:
    """An unknown word is kept as written."""
    text = token.text
    if lexicon.has("prepositions", node.text) or lexicon.has("coordinators", node.text):
        return Sense("written", node.text, ""), ""
    if node.category in VERBAL:
        japanese, conj = lexicon.guess_conjugation("verbs", text)
        return Sense("unknown", node.text, japanese, conj=conj), lexicon.lemmas.of(node.text)[-1][1]
    if (
        text.isascii()
        and text.isalpha()
        and (len(text) <= _LONGEST_CODE or text.isupper())
        and not text.istitle()
    ):
        return Sense("written", node.text, text.upper(), classes=("CODE",)), ""
    is_name = node.category == "NAME" or not text.isascii() or not text.isalpha()
    conj = "no" if node.category == "ADJ" else "noun"
    return Sense("unknown", node.text, text, conj=conj, classes=("NAMED",) if is_name else ()), ""
