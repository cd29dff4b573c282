"""Turns the finished working tree into Japanese phrases."""

from dataclasses import replace
from itertools import takewhile
from typing import Any

from linas.lexicon.layers import WORD_SECTIONS
from linas.lexicon.lexicon import Lexicon
from linas.transfer.conditions import first_conjunct
from linas.transfer.draft import Link, Phrase, Timing
from linas.transfer.features import Feature
from linas.transfer.link_rules import matching_rule
from linas.transfer.nodes import BEFORE_NOUN, CORE, Node
from linas.transfer.phrasing.particles import link_for
from linas.transfer.phrasing.timing import awaits_pair, needs_head, timing_of
from linas.transfer.phrasing.wording import wording_of
from linas.transfer.words.routes import is_place

_AFTER_SUBJECT, _LAST = 2, 20  # ranks


class PhraseBuilder:
    def __init__(self, lexicon: Lexicon, is_polite: bool, is_open: bool, nodes: dict[Phrase, Node]) -> None:
        """`is_open`: more words may come. `nodes` is filled with the node behind each phrase."""
        self._is_open = is_open
        self._lexicon, self._is_polite, self._nodes = lexicon, is_polite, nodes

    def top(self, node: Node) -> Phrase:
        phrase = self._with_conjuncts(node)
        if node.coordinator and (
            rule := matching_rule(self._lexicon, "coordinators", node.coordinator.key, node)
        ):
            phrase = self._with_lead(phrase, rule.lead, node.coordinator.content)
        return phrase

    def gather(self, nodes: list[Node], awaits_head: bool) -> Phrase:
        """A phrase without a word, over fragments or over phrases whose head is still to come."""
        children = tuple(self.top(node) for node in nodes)
        start, end = children[0].start, max(child.end for child in children)
        link, timing = Link("root"), Timing(is_wish=True)
        return Phrase(
            "", "fixed", (start,), (), start, end, link, children, awaits_head=awaits_head, timing=timing
        )

    def _with_lead(self, phrase: Phrase, lead: str, tokens: list[int]) -> Phrase:
        if not lead or not tokens:
            return phrase
        source = tuple(index for index in phrase.source if index not in tokens or index in phrase.content)
        earlier = list(takewhile(lambda child: child.end <= tokens[0], phrase.children))
        connective = _connective(lead, tokens, rank=_AFTER_SUBJECT if earlier else 0)
        return self._changed(
            phrase, source=source, children=(*earlier, connective, *phrase.children[len(earlier) :])
        )

    def _changed(self, phrase: Phrase, **fields: Any) -> Phrase:
        changed = replace(phrase, **fields)
        self._nodes[changed] = self._nodes[phrase]
        return changed

    def _with_conjuncts(self, node: Node) -> Phrase:
        """In Japanese the last conjunct is the head, and the one that takes the particle."""
        conjuncts, phrase = node.conjuncts(), None
        for conjunct, following in zip(conjuncts, [*conjuncts[1:], None], strict=True):
            phrase = self._phrase(conjunct, phrase, following)
        assert phrase is not None
        return phrase

    def _joining(self, node: Node, following: Node) -> tuple[str, str]:
        """The ending of the earlier conjunct, and the bridge to the later."""
        key = following.coordinator.key if following.coordinator else "comma"
        key = key if self._lexicon.has("coordinators", key) else "comma"
        rule = matching_rule(self._lexicon, "coordinators", key, node)
        if rule is None:
            return "", ""
        is_nominal = not node.is_predicate and node.category != "ADJ"
        return (rule.noun if is_nominal else rule.verb) or "", rule.lead

    def _phrase(self, node: Node, earlier: Phrase | None, following: Node | None) -> Phrase:
        lexicon, clause, first = self._lexicon, node.clause, first_conjunct(node)
        link, forms = link_for(lexicon, node), tuple(clause.forms)
        if following:
            link = Link("conjunct", self._joining(node, following)[0])
            forms = () if following.clause.shares_forms and "<te>" in link.ending else forms
        elif self._is_open and is_place(lexicon, node) and awaits_pair(lexicon, node) and node is first:
            link = Link("conjunct", lexicon.word("and"))  # after "between Reno", リノと is sure to be right
        wording = wording_of(lexicon, node, link, self._is_polite)
        own = [child for child in node.children if Feature.FRAGMENT not in child.features]
        unspoken = [child for child in own if child in wording.merged or child.is_silent]
        spoken = [child for child in own if child not in unspoken and child.relation != "conj"]
        children = [*filter(None, [earlier]), *(self._dependent(child, node) for child in spoken)]
        parts = (node, *(part for child in unspoken for part in child.subtree()))
        source = sorted({index for part in parts for index in part.content + part.silent})
        bridge = (
            _connective(self._joining(first, node)[1], (node.coordinator or node).content)
            if earlier
            else None
        )
        phrase = Phrase(
            word=wording.word,
            conj=wording.conj,
            content=tuple(sorted(index for part in (node, *wording.merged) for index in part.content)),
            source=tuple(source),
            start=min([source[0], *(child.start for child in children)]),
            end=max([source[-1] + 1, *(child.end for child in children)]),
            link=wording.link,
            children=tuple(_determiner_last(children, node)),
            english=node.text,
            readings=tuple((n.sense.ja, n.sense.reading) for n in (node, *wording.merged) if n.sense.reading),
            forms=forms,
            mood=clause.mood,
            is_past=clause.is_past,
            is_negative=clause.is_negative,
            is_predicate=node.is_predicate,
            is_question_word=node.sense.asks,
            is_unknown=node.sense.section == "unknown",
            awaits_head=needs_head(lexicon, first),
            timing=timing_of(lexicon, node, first, link),
            omitted=sum(child.relation in CORE for child in unspoken),
            bridge=bridge,
            slip_for=lexicon.lemmas.meant(node.text)
            if node.sense.key != node.text and node.sense.section in WORD_SECTIONS
            else "",
            is_taught=node.sense.is_users,
            origins=(*([(node.key, node.sense.origin)] if node.sense.origin else []), *node.origins),
        )
        self._nodes[phrase] = node
        for sense in (node.sense, *node.effects):
            if sense.lead:  # it must not rest on "and", whose own Japanese may have been said
                tokens = set(node.silent).difference(node.coordinator.content if node.coordinator else ())
                phrase = self._with_lead(phrase, sense.lead, [min(tokens or node.content)])
        return phrase

    def _dependent(self, node: Node, head: Node) -> Phrase:
        phrase = self._with_conjuncts(node)
        if head.category == "ADJ" and node.relation == "advmod" and node.end == head.start:
            return self._changed(phrase, link=phrase.link._replace(role="degree", rank=_LAST))
        return phrase


def _connective(word: str, tokens: list[int], rank: int = 0) -> Phrase:
    own = tuple(tokens)
    return Phrase(word, "fixed", own, own, own[0], own[-1] + 1, Link("connective", rank=rank))


def _determiner_last(children: list[Phrase], node: Node) -> list[Phrase]:
    """この, どの and とても stay next to their head, so its later modifiers go before them."""
    before = [
        child
        for child in children
        if child.link.role in (*BEFORE_NOUN, "degree") and child.start < node.start
    ]
    if not any(child.link.role in ("det", "degree") for child in before):
        return children
    return [child for child in children if child not in before] + before
