"""How likely a phrase is to be complete and settled, from the parser's outlook."""

import math
from collections.abc import Sequence

from linas.english.analysis import Analysis, Outlook
from linas.english.tokens import Token, is_punctuated
from linas.lexicon.lexicon import Lexicon
from linas.transfer.draft import Opening, Phrase
from linas.transfer.nodes import VERBAL, Node
from linas.transfer.structure.attachment import kept_modifiers, may_start_next_leg, waits_for

UNSURE = -1.0  # below any patience
_ENTRY_CAUTION = 4  # "flight" becoming "flight schedule" costs a restatement, not just a continuation
_UNLIKELY = 0.2
_WRITTEN_CAUTION = 3  # a word that has no mark after it, from a writer who uses them, is less often the last
_CLAUSE_SETTLES_AFTER = 11  # words
_SETTLES_AFTER = 2  # words; a role that is still in doubt by then will not get much clearer


class Estimates:
    def __init__(
        self,
        lexicon: Lexicon,
        outlook: Outlook,
        tokens: Sequence[Token],
        attached: int,
        unsure_from: int,
        opening: Opening | None,
    ) -> None:
        """`attached` counts the tokens up to the last one whose place in a tree is known."""
        self._lexicon, self._outlook, self._opening = lexicon, outlook, opening
        self._heard, self._attached, self._unsure_from = len(tokens), attached, unsure_from
        self._is_punctuated = is_punctuated(tokens)
        self.nodes: dict[Phrase, Node] = {}

    def whole(self, phrase: Phrase) -> float:
        if phrase.awaits_head or phrase.content[-1] >= self._unsure_from:
            return UNSURE
        node, waited = self.nodes.get(phrase), self._heard - 1 - phrase.content[-1]
        if node is None or node.category == "INTJ":
            return 1.0
        if node.is_floating and node.relation == "amod":
            return self._outlook.settled(node.top)
        chance = 1 - self._outlook.phrase_goes_on if waited == 0 else 1.0
        is_bare = (
            node.parent and node.parent.start < node.start and not (node.preposition or node.coordinator)
        )
        if waited == 0 and is_bare and "CITY" in node.names and node.relation != "conj":
            chance *= _UNLIKELY if node.parent and node.parent.category != "VING" else 1  # "to" may follow
        if waited == 0 and may_start_next_leg(self._lexicon, node):
            chance *= _UNLIKELY
        if "may begin an entry" in node.flags:
            is_open_verb = node.category == "V" and waited == 0 and "asks" not in node.flags
            chance = 0.0 if is_open_verb else chance**_ENTRY_CAUTION
            topics = self._lexicon.lists["about airports"]
            if waited == 0 and "CITY" in node.names and any(up.names & topics for up in node.ancestors()):
                return chance * _UNLIKELY
        if waited < _SETTLES_AFTER and not node.preposition and not node.slot and not node.is_predicate:
            chance *= self._outlook.settled(node.top)
        return chance

    def grows(self, phrase: Phrase) -> float:
        node = self.nodes.get(phrase)
        return self._outlook.grows(node.top) if node and phrase.end >= self._attached else 0.0

    def ripe(self, phrase: Phrase) -> float:
        """Written text marks its ends, so waiting costs little; and everyday clauses often take a turn."""
        node = self.nodes.get(phrase)
        if not self._is_punctuated or (node and node.category == "INTJ"):
            return 1.0
        if node is None:
            return float(not phrase.awaits_head)
        is_in_request = any(up.sense.is_early or up.effects for up in (node, *node.ancestors()))
        is_subject = node.relation == "nsubj" and "asks" not in node.flags
        sisters = node.parent.children if node.parent and node.relation == "obj" and not is_in_request else []
        if any(sister.relation == "advcl" and sister.start > node.start for sister in sisters):
            return 0.0  # that clause reads better before the object
        is_plain = is_in_request or is_subject or not node.parent
        return min(1.0, (self._heard - phrase.end) / (_SETTLES_AFTER if is_plain else _CLAUSE_SETTLES_AFTER))

    def finished(self, phrase: Phrase) -> float:
        chance = self._finished(phrase)
        return chance**_WRITTEN_CAUTION if self._is_punctuated and chance > 0 else chance

    def _finished(self, phrase: Phrase) -> float:
        node, chance = self.nodes.get(phrase), self.whole(phrase)
        if chance == UNSURE or node is None or node.category == "INTJ":
            return chance
        if phrase.end < self._attached:
            return chance
        if phrase.end > self._unsure_from:
            return UNSURE
        if node.is_floating and node.relation == "amod":
            return chance
        if kept_modifiers(self._lexicon, node) is not None and not node.is_predicate:
            return chance * (
                0.5 if self._opening and self._opening.holds and self._opening.start >= phrase.end else 1.0
            )
        opening = self._opening
        if opening and opening.has_preposition and not node.is_predicate:
            is_inside = opening.head is not None and phrase.start <= opening.head < phrase.end
            chance *= _UNLIKELY if is_inside or "takes the verb's modifiers" in node.flags else 1
        return chance * math.prod(1 - self._outlook.grows(other.top) for other in _right_edge(node))


def _right_edge(node: Node) -> Sequence[Node]:
    """The words to which a later one may be attached, as far as this phrase is concerned."""
    edge = [node.parent, node] if node.parent and "takes the verb's modifiers" in node.flags else [node]
    while node.children and node.children[-1].start > node.start:
        node = node.children[-1]
        edge.append(node)
    return edge


def find_opening(
    lexicon: Lexicon, dangling: list[Node], tops: list[Node], analysis: Analysis
) -> Opening | None:
    """What the words at the end begin, and whether the phrase before them should wait for it."""
    if not dangling:
        return None
    first = dangling[0]
    is_new_clause = any(node.relation in ("nsubj", "aux", "expl") for node in dangling)
    if first.category == "CONJ":
        return Opening(first.start, not is_new_clause, True)
    nodes = [node for top in tops for node in top.subtree()]
    if first.category == "WH" and nodes:
        return Opening(
            first.start, waits_for(lexicon, max(nodes, key=lambda node: node.start), "acl", False), False
        )
    if first.category != "P" or is_new_clause:
        return Opening(first.start, not is_new_clause or first.category == "SUB", is_new_clause)
    expecting = [
        triple.head for triple in analysis.triples if triple.dependent is None and triple.head is not None
    ]
    head = next((node for node in nodes if expecting and expecting[-1] in node.content + node.silent), None)
    while head and head.parent and kept_modifiers(lexicon, head) is not None:
        head = head.parent
    is_journey = first.key in lexicon.lists["verbs of travel need not wait for"]
    if is_journey and head and head.preposition and head.parent and head.parent.category in VERBAL:
        head = head.parent  # "go to the park with"
    if head is None and first.is_multiword and nodes:
        head = max(nodes, key=lambda node: node.start)
    if head is None:
        return Opening(first.start, True, False, True)
    on_verb = head.category in (*VERBAL, "ADJ") and not head.sense.is_early
    heads = [head, max(nodes, key=lambda node: node.start)]
    is_selected = any(
        first.key in sense.particles
        for node in heads
        for sense, _ in node.candidates
        if not node.sense.is_early
    )
    is_awaited = waits_for(lexicon, head, first.key, on_verb)
    return Opening(first.start, is_selected or is_awaited, False, True, head.start)
