"""Lists the facts of a sentence so far."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate

from linas.english.tokens import Token, as_written, is_stray_mark
from linas.facts.fact import Fact, FactKind, tables
from linas.steps import Step
from linas.transfer.draft import Term

_MEANINGFUL_SIGN = re.compile(r"[%‰§=+×÷±^<>≤≥≠√∞°$¢-¥₠-₿]")


def facts_of(step: Step) -> list[Fact]:
    """In the order of the English. They rest on the words read, so one that the transfer lost is here too."""
    tokens, terms = step.tokens, step.draft.terms
    covered = {index for term in terms for index in range(term.start, term.end)}
    facts = [
        *(_of_term(tokens, term) for term in terms),
        *_other_numbers(tokens, covered),
        *_negations(tokens, covered),
        *_questions(step),
    ]
    return sorted(facts, key=lambda fact: fact.tokens)


def _fact(
    kind: FactKind, tokens: Sequence[Token], span: range, japanese: str = "", is_firm: bool = True
) -> Fact:
    own = tokens[span.start : span.stop]
    positions = sorted({position for token in own for position in token.positions})
    return Fact(kind, tuple(span), tuple(positions), as_written(own), japanese, is_firm)


@cache
def _units() -> dict[str, str]:
    return {
        word: str(unit) for words, unit in tables("english")["units"].items() for word in words.split("|")
    }


def _of_term(tokens: Sequence[Token], term: Term) -> Fact:
    span, japanese = range(term.start, term.end), term.japanese.replace("\u00a0", " ")
    if term.kind != "quantity":
        may_be_words = term.kind == "name" and len(span) > 1 and japanese.isascii()  # "Civil Rights"
        return _fact(term.kind, tokens, span, japanese, not may_be_words)
    unit = _units().get(tokens[term.end].word, "") if term.end < len(tokens) and term.is_number else ""
    japanese = japanese.replace("_", unit) if "_" in japanese else japanese + unit
    english = " ".join(token.word for token in tokens[term.start : term.end])
    is_loose = english in tables("english")["loose_numbers"] and not unit
    return _fact("quantity", tokens, range(span.start, span.stop + bool(unit)), japanese, not is_loose)


def _other_numbers(tokens: Sequence[Token], covered: set[int]) -> Iterator[Fact]:
    """Digits and signs that no rule took for a quantity, and words that may be said with a number."""
    may_count = tables("english")["may_count"]
    for index, token in enumerate(tokens):
        span = range(index, index + 1)
        if index not in covered and re.search("[0-9]", token.text):
            yield _fact("quantity", tokens, span, token.text)
        elif index not in covered and _MEANINGFUL_SIGN.fullmatch(token.word):
            yield _fact("literal", tokens, span, token.text)
        if numbers := [str(may_count[part]) for part in token.word.split("-") if part in may_count]:
            yield _fact("quantity", tokens, span, " ".join(numbers), is_firm=False)


@cache
def _idioms() -> list[re.Pattern[str]]:
    return [re.compile(rf"(?<![\w'])(?:{idiom})(?![\w'])") for idiom in tables("english")["idioms"]]


@cache
def _may_negate() -> re.Pattern[str]:
    table = tables("english")
    return re.compile("|".join([*table["may_negate"], table["negative_affixes"]]))


def _negations(tokens: Sequence[Token], covered: set[int]) -> Iterator[Fact]:
    words = [token.word for token in tokens]
    line, starts = " ".join(words), list(accumulate((len(word) + 1 for word in words), initial=0))
    for index, word in enumerate(words):
        if word in tables("english")["negators"]:
            is_idiom = any(
                found.start() <= starts[index] < found.end()
                for idiom in _idioms()
                for found in idiom.finditer(line)
            )
            yield _fact(
                "negation", tokens, range(index, index + 1), is_firm=not is_idiom and index not in covered
            )
        elif _may_negate().fullmatch(word):
            yield _fact("negation", tokens, range(index, index + 1), is_firm=False)


def _questions(step: Step) -> Iterator[Fact]:
    """It covers its whole sentence. It is firm once the question mark is read; until then it is a guess."""
    tokens = step.tokens
    whole = range(len(tokens))
    if is_stray_mark(tokens[-1]) and "?" in tokens[-1].text:
        yield _fact("question", tokens, whole)
    elif any(top.mood == "question" for top in step.draft.tops):
        yield _fact("question", tokens, whole, is_firm=False)
