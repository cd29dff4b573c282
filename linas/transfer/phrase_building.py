"""Turns the finished working tree into Japanese phrases."""

from dataclasses import replace
from typing import Any

from linas.transfer.conditions import first_conjunct, holds
from linas.transfer.lexicon import Lexicon
from linas.transfer.nodes import BEFORE_NOUN, CORE, VERBAL, Clause, Node
from linas.transfer.particles import link_for, matching_rule, modifies_noun
from linas.transfer.phrases import Link, Phrase
from linas.transfer.wording import merged_children, noun_with_count, plain_word

_LAST = 20  # a rank
_SAYABLE_BEFORE_HEAD = frozenset({"advcl", "advmod", "discourse"})


def is_silent(node: Node) -> bool:
    """An article, a relative pronoun, or a pronoun that Japanese leaves out."""
    has_content = not all(map(is_silent, node.children))
    return (not node.sense.ja or "relative" in node.flags) and not has_content and not node.is_predicate


class PhraseBuilder:
    def __init__(self, lexicon: Lexicon, is_polite: bool, nodes: dict[Phrase, Node]) -> None:
        """`nodes` is filled with the node behind each phrase."""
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
        return Phrase(
            "",
            "fixed",
            (start,),
            (),
            start,
            end,
            Link("root"),
            children,
            is_wish=True,
            awaits_head=awaits_head,
        )

    def _with_lead(self, phrase: Phrase, lead: str, tokens: list[int]) -> Phrase:
        if not lead or not tokens:
            return phrase
        source = tuple(index for index in phrase.source if index not in tokens or index in phrase.content)
        return self._changed(phrase, source=source, children=(_connective(lead, tokens), *phrase.children))

    def _changed(self, phrase: Phrase, **fields: Any) -> Phrase:
        changed = replace(phrase, **fields)
        self._nodes[changed] = self._nodes[phrase]
        return changed

    def _with_conjuncts(self, node: Node) -> Phrase:
        """In Japanese the last conjunct is the head, and the one that takes the particle."""
        conjuncts = [node]
        for conjunct in conjuncts:
            conjuncts += [
                child for child in conjunct.children if child.relation == "conj" and not is_silent(child)
            ]
        conjuncts.sort(key=lambda conjunct: conjunct.start)
        last = conjuncts[-1]
        if node.copula and node.category != "ADJ" and not last.is_predicate and last.category != "ADJ":
            last.copula, last.clause, node.copula, node.clause = node.copula, node.clause, None, Clause()
        phrase = None
        for conjunct, following in zip(conjuncts, [*conjuncts[1:], None], strict=True):
            if conjunct is not node:
                conjunct.preposition = conjunct.preposition or node.preposition
                conjunct.conjunction = conjunct.conjunction or node.conjunction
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
        lexicon, clause = self._lexicon, node.clause
        link, forms = link_for(lexicon, node), tuple(clause.forms)
        if following:
            link = Link("conjunct", self._joining(node, following)[0])
            forms = () if following.clause.shares_forms and "<te>" in link.ending else forms
        content, source = list(node.content), node.content + node.silent
        word, conj = plain_word(lexicon, node, self._is_polite), node.sense.conj
        number, label = merged_children(node)
        conj = "noun" if label or number else conj
        if label:
            word += label.sense.ja
        if number:
            word, count = noun_with_count(lexicon, node, number)
            if (
                count
                and link.ending in lexicon.lists["replaceable particles"]
                and node.parent
                and not node.is_predicate
            ):
                link = replace(link, ending=f"{link.ending} {count}", alone=link.alone and f"<word>{count}")
            else:
                word += count
        children, omitted = [earlier] if earlier else [], 0
        for child in node.children:
            if "fragment" in child.flags:
                continue
            if child is number or child is label:
                content += child.content
                source += [index for part in child.subtree() for index in part.content + part.silent]
            elif is_silent(child):
                source += [index for part in child.subtree() for index in part.content + part.silent]
                omitted += child.relation in CORE
            elif child.relation != "conj":
                children.append(self._with_conjuncts(child))
                if node.category == "ADJ" and child.relation == "advmod" and child.end == node.start:
                    children[-1] = self._changed(
                        children[-1], link=replace(children[-1].link, role="degree", rank=_LAST)
                    )
        word, conj, is_negative = self._as_predicate(node, word, conj)
        first = first_conjunct(node)
        is_order = (
            link.role == "root" and bool(link.ending) and not node.is_floating and "asks" not in node.flags
        )
        origins = [(node.key, node.sense.origin)] if node.sense.origin else []
        phrase = Phrase(
            word=word,
            conj=conj,
            content=tuple(sorted(content)),
            source=tuple(sorted(set(source))),
            start=min([*source, *(child.start for child in children)]),
            end=max([max(source) + 1, *(child.end for child in children)]),
            link=link,
            children=tuple(_determiner_last(children, node)),
            english=node.text,
            readings=tuple(
                (n.sense.ja, n.sense.reading) for n in (node, number, label) if n and n.sense.reading
            ),
            forms=forms,
            mood=clause.mood,
            is_past=clause.is_past,
            is_negative=is_negative,
            is_predicate=node.is_predicate,
            is_question_word=node.sense.asks,
            is_unknown=node.sense.section == "unknown",
            is_early=is_order or any(sense.is_early for sense in (node.sense, *node.effects)),
            is_wish=is_order or _is_wish(node),
            is_name=node.sense.section != "nouns" or "WHEN" in node.names,
            is_open_ended=not node.names.isdisjoint(lexicon.lists["open-ended"]),
            awaits_head=first.is_floating and not self._needs_no_head(first),
            awaits_complement=_awaits_complement(node) or self._awaits_pair(first),
            sense_awaits_object=not node.child("obj")
            and any(condition.fact == "obj" for sense, _ in node.candidates for condition in sense.when),
            needs_no_object=any(condition.fact == "next" for condition in node.sense.when),
            omitted=omitted,
            bridge=_connective(self._joining(first, node)[1], (node.coordinator or node).content)
            if earlier
            else None,
            origins=(*origins, *node.origins),
        )
        self._nodes[phrase] = node
        for sense in (node.sense, *node.effects):
            phrase = self._with_lead(phrase, sense.lead, sorted(node.silent or node.content)[:1])
        return phrase

    def _needs_no_head(self, node: Node) -> bool:
        """Whether its ending is the same whatever the verb will be."""
        if node.relation == "obl":
            marker = node.preposition.key if node.preposition else ""
            return "WHEN" in node.names or bool(
                marker and marker not in self._lexicon.lists["vary with the verb"]
            )
        if node.relation == "amod":
            return node.inflection == "est" and not any(sense.when for sense, _ in node.candidates[:1])
        return node.relation in _SAYABLE_BEFORE_HEAD and node.names.isdisjoint(("PLACE", "PRICE"))

    def _awaits_pair(self, node: Node) -> bool:
        is_paired = node.preposition and node.preposition.key in self._lexicon.lists["take a pair"]
        return bool(is_paired and "RANGE" not in node.names and not node.child("conj"))

    def _as_predicate(self, node: Node, word: str, conj: str) -> tuple[str, str, bool]:
        """A noun after "be" takes the copula, with its preposition's ending: 3泊です, パリに あります."""
        lexicon, is_negative = self._lexicon, node.clause.is_negative
        if not node.is_predicate:
            if "negated" in node.flags and conj == "noun" and node.parent:
                return word + lexicon.word("other than"), conj, False
            return word, conj, is_negative or "negated" in node.flags
        if node.copula and node.preposition and conj in ("noun", "no", "na"):
            for sense in lexicon.senses("auxiliaries", f"be {node.preposition.key}"):
                if holds(sense.when, node):
                    return word + sense.ja, sense.conj, is_negative
            rule = matching_rule(lexicon, "prepositions", node.preposition.key, node)
            ending = rule and (rule.verb if rule.alone is None else rule.alone) or ""
            word = ending.replace("<word>", word) if "<word>" in ending else word + ending
        takes_copula = conj == "noun" or (conj == "fixed" and node.sense.section != "patterns")
        return word or lexicon.word("so"), "no" if takes_copula else conj, is_negative


def _connective(word: str, tokens: list[int]) -> Phrase:
    own = tuple(tokens)
    return Phrase(word, "fixed", own, own, own[0], own[-1] + 1, Link("connective", rank=0))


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


def _is_wish(node: Node) -> bool:
    """Whether the speaker asks for something, rather than offering or reporting it."""
    subject, clause = node.child("nsubj"), node.clause
    is_offer = (
        subject is not None
        and "you" in subject.names
        and clause.mood != "favour"
        and node.sense.conj != "aru"
    )
    is_report = clause.mood == "statement" and (clause.is_past or node.sense.conj == "aru")
    return node.sense.is_early and not is_offer and not is_report


def _awaits_complement(node: Node) -> bool:
    if not node.is_predicate or node.sense.section == "patterns" or node.effects:
        return False
    if "there" in node.flags:
        return not node.child("nsubj", "obj")
    if node.copula or node.category not in VERBAL:
        return not node.child("nsubj", "csubj") and node.clause.mood == "question"
    after = (
        child
        for child in node.children
        if child.start > node.start or "asks" in child.flags and child.relation != "nsubj"
    )
    return not any(
        not is_silent(c) and (c.relation != "advmod" or "asks" in c.flags) and not modifies_noun(c)
        for c in after
    )
