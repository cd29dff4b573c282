"""Chooses each word's sense from the words around it."""

from collections.abc import Sequence

from linas.english.tokens import Token
from linas.lexicon.entries import Sense
from linas.lexicon.lexicon import Lexicon
from linas.transfer.conditions import Known, failure, holds
from linas.transfer.nodes import USED, VERBAL, Candidate, Node, Note
from linas.transfer.words.usual_senses import take_sense

_LONGEST_CODE = 3


def choose(lexicon: Lexicon, node: Node, tokens: Sequence[Token]) -> bool:
    """Takes the first sense whose conditions hold. False if a multiword entry turns out not to apply."""
    known: Known = {}
    for candidate in node.candidates:
        if holds(candidate[0].when, node, known) and not _is_only_attributive(candidate[0], node):
            _note_senses(lexicon, node, candidate[0])
            take_sense(lexicon, node, candidate)
            return True
    _note_senses(lexicon, node, None)
    if node.candidates:
        return not node.is_multiword
    take_sense(lexicon, node, _unknown(lexicon, node, tokens[node.start]))
    return True


def _note_senses(lexicon: Lexicon, node: Node, chosen: Sense | None) -> None:
    """What came of the user's senses."""
    for sense, _ in node.candidates if lexicon.has_users else ():
        if sense.is_users and sense.section != "patterns":
            outcome = USED if sense is chosen else failure(sense.when, node)
            if chosen and not outcome:
                outcome = (
                    f"the word is read as {node.category}, and {chosen.ja} of {chosen.section} came first"
                )
            node.notes += (Note(sense.origin, outcome),)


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
