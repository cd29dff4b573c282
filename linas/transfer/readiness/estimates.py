"""The one estimate of each phrase: the chance that nothing to come will make it wrong to have said it.

It is built in the order of this file. The phrase's own words must be whole, then its dependents must be all
there, and last its head must allow it to go first. The factor that lowers it most gives the reason.
"""

import math
from collections.abc import Iterator

from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.draft import READY, UNSURE, Opening, Phrase, Readiness, Wariness
from linas.transfer.features import Feature
from linas.transfer.nodes import BEFORE_NOUN, Node
from linas.transfer.products import Doubt, Heard, Phrasing
from linas.transfer.structure.heads import kept_modifiers
from linas.transfer.words.routes import is_place

Factor = tuple[float, str]

_CERTAIN: Factor = (1.0, "")
_UNLIKELY = 0.2
_ENTRY_CAUTION = 4  # "flight" becoming "flight schedule" costs a restatement, not just a continuation
_WRITTEN_CAUTION = 3  # a word that has no mark after it, from a writer who uses them, is less often the last
_SETTLES_AFTER = 2  # words; a role that is still in doubt by then will not get much clearer
_CLAUSE_SETTLES_AFTER = 11  # words
_ROLE_MAY_CHANGE = "its role may change"


def _product(factors: list[Factor]) -> Factor:
    if len(factors) < 2:
        return factors[0] if factors else _CERTAIN
    least = min(factors)
    return least if least[0] < 0 else (math.prod(chance for chance, _ in factors), least[1])


class Estimates:
    """For a sentence that is not over. `attached` counts the tokens up to the last with a place in a tree."""

    def __init__(
        self,
        lexicon: Lexicon,
        heard: Heard,
        phrasing: Phrasing,
        attached: int,
        doubt: Doubt,
        opening: Opening | None,
        wariness: Wariness,
    ) -> None:
        self._lexicon, self._outlook, self._nodes = lexicon, heard.analysis.outlook, phrasing.nodes
        self._heard, self._is_written = len(heard.tokens), heard.is_written
        self._attached, self._doubt, self._opening, self._wariness = attached, doubt, opening, wariness
        self._last_start = max((phrase.start for top in phrasing.tops for phrase in top.walk()), default=0)
        self.of: dict[Phrase, Readiness] = {}
        for top in phrasing.tops:
            self._estimate(top, _CERTAIN)

    def _estimate(self, phrase: Phrase, ceiling: Factor) -> None:
        """`ceiling` is what the heads above it allow."""
        node = self._nodes.get(phrase)
        whole = _product(list(self._own_words(phrase, node)))
        complete = whole if whole[0] < 0 else self._with_dependents(phrase, node, whole)
        ripe = self._ripeness(phrase, node)
        if phrase.timing.awaits_complement and self._last_start < phrase.end:
            complete = (UNSURE, "its object or complement is still to come")
        chance, reason = min(complete, ripe, ceiling)
        grows = self._outlook.grows(node.top) if node and phrase.end >= self._attached else 0.0
        is_ready = chance == whole[0] == 1 and not grows
        self.of[phrase] = READY if is_ready else Readiness(chance, reason, whole[0], grows)
        for child in phrase.children:
            self._estimate(child, min((ceiling, *self._ahead_of(phrase, child, whole, complete, ripe))))

    def _own_words(self, phrase: Phrase, node: Node | None) -> Iterator[Factor]:
        if phrase.awaits_head:
            yield UNSURE, "its head has not been heard"
        elif phrase.content[-1] >= self._doubt.start:
            yield UNSURE, self._doubt.reason
        elif node is None or node.category == "INTJ":
            return
        elif node.is_floating and node.relation == "amod":
            yield self._outlook.settled(node.top), _ROLE_MAY_CHANGE
        else:
            waited = self._heard - 1 - phrase.content[-1]
            if self._lexicon.has_users and phrase.end >= self._attached and _has_unmet_sense(node):
                yield 0.0, "the conditions of one of your senses may yet hold"
            if waited == 0:
                yield from self._last_word(node)
            if waited < _SETTLES_AFTER and not node.preposition and not node.slot and not node.is_predicate:
                yield self._outlook.settled(node.top), _ROLE_MAY_CHANGE

    def _last_word(self, node: Node) -> Iterator[Factor]:
        chance, reason = 1 - self._outlook.phrase_goes_on, "the next word may continue its name or compound"
        if Feature.MAY_GO_ON in node.features:
            is_open_verb = node.category == "V" and Feature.ASKS not in node.features
            caution = _ENTRY_CAUTION if self._wariness == Wariness.HIGH else 1  # the others are more patient
            chance, reason = 0.0 if is_open_verb else chance**caution, "it may begin a longer entry"
            lists = self._lexicon.lists
            if node.text in lists["often go on"] or (node.text in lists["take a label"] and _is_bare(node)):
                yield _UNLIKELY, reason
            elif "DAY" in node.names and node.is_floating:
                yield _UNLIKELY, "a date or a time of day may follow"  # too late, once it has its particle
            elif "CITY" in node.names and self._may_be_an_airport(node):
                yield _UNLIKELY, "it may begin the name of an airport"
        yield chance, reason
        if Feature.MAY_BE_ORIGIN in node.features and self._may_start_a_route(node):
            yield _UNLIKELY, "it may be where a route starts"

    def _may_be_an_airport(self, city: Node) -> bool:
        """Elsewhere the airport can be added afterwards, but not once the city has its particle."""
        lists = self._lexicon.lists
        is_paired = city.preposition is not None and city.preposition.key in lists["take a pair"]
        is_inside = is_paired or (city.parent is not None and city.parent.relation == "acl")
        if is_inside and city.text in lists["often name more"]:
            return True
        return any(up.names & lists["about airports"] for up in city.ancestors())

    def _may_start_a_route(self, place: Node) -> bool:
        head = place.parent
        if head is None or head.start > place.start or "CITY" not in place.names:
            return False
        if place.relation == "conj":  # in "to Reno and Tulsa to Omaha", Tulsa is no goal
            is_goal = head.preposition is not None and head.preposition.key in self._lexicon.uses[Use.GOAL]
            return is_goal or not is_place(self._lexicon, head)
        return not (place.preposition or place.coordinator) and head.category != "VING"

    def _with_dependents(self, phrase: Phrase, node: Node | None, whole: Factor) -> Factor:
        is_open = node and node.category != "INTJ" and phrase.end >= self._attached
        chance, reason = _product([whole, *self._dependents(phrase, node)]) if node and is_open else whole
        return chance**_WRITTEN_CAUTION if self._is_written and chance > 0 else chance, reason

    def _dependents(self, phrase: Phrase, node: Node) -> Iterator[Factor]:
        """For a phrase that ends where the tree does."""
        opening, reason = self._opening, "the phrase now beginning may belong to it"
        if phrase.end > self._doubt.start:
            yield UNSURE, self._doubt.reason
        elif node.is_floating and node.relation == "amod":
            return
        elif kept_modifiers(self._lexicon, node) is not None and not node.is_predicate:
            if opening and opening.holds and opening.start >= phrase.end:
                yield 0.5, reason
        else:
            if opening and opening.has_preposition and not node.is_predicate:
                is_inside = opening.head is not None and phrase.start <= opening.head < phrase.end
                if is_inside or Feature.TAKES_MODIFIERS in node.features:
                    yield _UNLIKELY, reason
            stays = math.prod(1 - self._outlook.grows(other.top) for other in _right_edge(node))
            yield stays, "a further modifier may follow"

    def _ripeness(self, phrase: Phrase, node: Node | None) -> Factor:
        """Written text marks its ends, so waiting costs little; and everyday clauses often take a turn."""
        if not self._is_written or self._wariness < Wariness.HIGH or node is None or node.category == "INTJ":
            return _CERTAIN
        is_in_request = any(up.sense.is_early or up.effects for up in (node, *node.ancestors()))
        is_subject = node.relation == "nsubj" and Feature.ASKS not in node.features
        sisters = node.parent.children if node.parent and node.relation == "obj" and not is_in_request else []
        if any(sister.relation == "advcl" and sister.start > node.start for sister in sisters):
            return 0.0, "the clause after it reads better before it"
        needed = _SETTLES_AFTER if is_in_request or is_subject or not node.parent else _CLAUSE_SETTLES_AFTER
        return min(1.0, (self._heard - phrase.end) / needed), "too few words follow it to trust the analysis"

    def _ahead_of(
        self, head: Phrase, child: Phrase, whole: Factor, complete: Factor, ripe: Factor
    ) -> Iterator[Factor]:
        """What keeps a dependent from going before its head is ready. The factors are the head's."""
        role, timing = child.link.role, head.timing
        if head.is_predicate and role != "nsubj" and any(phrase.is_question_word for phrase in child.walk()):
            may_strand = head.end == self._heard and not timing.is_early
            if whole[0] < 0 or may_strand:
                yield min(whole[0], 0.0), "its particle depends on a verb that may be unfinished"
        if timing.awaits_complement:
            if role == "obj" and timing.is_early:
                yield UNSURE, "it may only describe an object that is still to come"
            if role == "advmod" and self._wariness == Wariness.HIGH and not child.is_question_word:
                yield UNSURE, "it may belong to an object that is still to come"
        if role == "conjunct" and head.is_question_word:
            yield whole
        elif (role in BEFORE_NOUN or role == "degree") and head.word:
            # この and どの stay next to their noun, and a relative clause would go before an adjective.
            is_bound = any(other.link.role in ("det", "degree") for other in head.children)
            chance = min(complete if is_bound else whole, ripe if is_bound or role == "amod" else _CERTAIN)[0]
            yield chance, "it waits for the word that it describes"


def _has_unmet_sense(node: Node) -> bool:
    return not node.sense.is_users and any(sense.is_users and sense.when for sense, _ in node.candidates)


def _is_bare(noun: Node) -> bool:
    return bool(noun.parent and not noun.children)


def _right_edge(node: Node) -> list[Node]:
    """The words to which a later one may be attached, as far as this phrase is concerned."""
    edge = [node.parent, node] if node.parent and Feature.TAKES_MODIFIERS in node.features else [node]
    while node.children and node.children[-1].start > node.start:
        node = node.children[-1]
        edge.append(node)
    return edge
