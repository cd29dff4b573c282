"""What the rules make of a chunk: its facts, its wording in isolation, and where it cannot end."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from linas.english.reading.words import InputWord
from linas.events import Say
from linas.facts import Fact, facts_of
from linas.fluent.hints import dictionary_of
from linas.line import LiveLine, Rules
from linas.steps import Step
from linas.transfer.draft import Phrase
from linas.transfer.words.terms import find_terms


@dataclass(frozen=True, slots=True)
class Reading:
    """`set_phrases` is the share of the words that the lexicon has as whole expressions."""

    says: Sequence[Say]
    facts: Sequence[Fact]
    set_phrases: float


def read_alone(rules: Rules, words: Sequence[InputWord], number: int) -> Reading:
    line = LiveLine(rules, number)
    says = line.end(words[-1].position, words)
    apart = (token for word in words for token in word.tokens if token.kind == "apart")
    facts = [fact for step in line.steps for fact in facts_of(step)]
    facts += [Fact("literal", (), tuple(token.positions), token.text, token.text) for token in apart]
    known = {fact.positions for fact in facts if fact.kind == "term"}
    facts += [fact for step in line.steps for fact in _taught_words(step) if fact.positions not in known]
    named = {position for fact in facts if fact.japanese for position in fact.positions}
    facts += [fact for fact in _acronyms(words, says) if named.isdisjoint(fact.positions)]
    return Reading(says, facts, _share_in_set_phrases(line.steps))


def _acronyms(words: Sequence[InputWord], says: Sequence[Say]) -> Iterator[Fact]:
    """Those that the rules keep as written. The model would guess at a word that sounds alike."""
    japanese = "".join(say.text for say in says)
    for token in (token for word in words for token in word.tokens):
        if sum(map(str.isupper, token.text)) > 1 and token.text in japanese:
            yield Fact("name", (), tuple(token.positions), token.text, token.text)


def _phrases(step: Step) -> Iterator[Phrase]:
    return (phrase for top in step.draft.tops for phrase in top.walk())


def _share_in_set_phrases(steps: Sequence[Step]) -> float:
    phrases = (phrase for step in steps for phrase in _phrases(step))
    covered = sum(
        len(phrase.source) for phrase in phrases if phrase.conj == "fixed" or len(phrase.content) > 1
    )
    return min(1, covered / max(1, sum(len(step.tokens) for step in steps)))


def _taught_words(step: Step) -> Iterator[Fact]:
    """What the user has added to the lexicon binds the model as a glossary term does."""
    for phrase in _phrases(step):
        if phrase.word and phrase.is_taught:
            positions = tuple(sorted({step.tokens[index].position for index in phrase.content}))
            yield Fact("term", phrase.content, positions, phrase.english, "".join(phrase.word.split()))


def may_cut(rules: Rules, step: Step, position: int) -> bool:
    """Whether a chunk may end after this word of the step's sentence."""
    at = sum(token.position <= position for token in step.tokens)
    if step.draft.is_final and at == len(step.tokens):
        return True
    is_in_literal = any(token.positions.start <= position < token.position for token in step.tokens)
    return not (is_in_literal or _splits_a_term(rules, step, at) or _splits_a_negated_list(step, at))


def _splits_a_term(rules: Rules, step: Step, at: int) -> bool:
    """A quantity, a name or a glossary term, or one that the next word may lengthen."""
    is_last, quantities = at == len(step.tokens), dictionary_of(rules.lexicon).quantities
    begun = (term.start for term in step.draft.terms if term.kind == "quantity" and term.start < at)
    return (
        any(term.start < at < term.end + is_last for term in step.draft.terms)
        or any(quantities.may_continue(step.tokens, start) for start in begun)
        or find_terms(rules.lexicon, rules.glossary, step.tokens, step.analysis.words)[1] < at
    )


def _splits_a_negated_list(step: Step, at: int) -> bool:
    """After "I can't eat nuts," the rest of the list would be said without its negation."""
    may_begin = at == len(step.tokens) and step.tokens[-1].text == ","
    negated = (child for phrase in _phrases(step) if phrase.is_negative for child in phrase.children)
    return any(
        (may_begin and noun.link.role == "obj") or any(one.link.role == "conjunct" for one in noun.children)
        for noun in negated
        if not noun.is_predicate and noun.start < at <= noun.end + 1
    )
