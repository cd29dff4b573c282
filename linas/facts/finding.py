"""Lists the facts of a sentence so far."""

import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate

from linas.english.tokens import Token, as_written, is_stray_mark, spelling
from linas.facts.fact import Fact, FactKind, tables
from linas.steps import Step
from linas.transfer.draft import Term

_MEANINGFUL_SIGN = re.compile(r"[%‰§=+×÷±^<>≤≥≠√∞°$¢-¥₠-₿]")
_NAMED_MARKS = frozenset("@#&*/_")
_LONGEST_RESTART = 6  # words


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


def _is_named(tokens: Sequence[Token], index: int) -> bool:
    """Whether a mark is itself spoken of, as the last item of a list: "no spaces or @."."""
    is_last = not any(token.word[0].isalnum() or token.kind for token in tokens[index + 1 :])
    return (
        tokens[index].word in _NAMED_MARKS
        and is_last
        and tokens[index - 1].word in tables("english")["joiners"]
    )


def _other_numbers(tokens: Sequence[Token], covered: set[int]) -> Iterator[Fact]:
    """Digits and signs that no rule took for a quantity, and words that may be said with a number."""
    may_count = tables("english")["may_count"]
    for index, token in enumerate(tokens):
        span = range(index, index + 1)
        if index not in covered and re.search("[0-9]", token.text):
            yield _fact("quantity", tokens, span, token.text)
        elif index not in covered and (_MEANINGFUL_SIGN.fullmatch(token.word) or _is_named(tokens, index)):
            yield _fact("literal", tokens, span, token.text)
        if numbers := [str(may_count[part]) for part in token.word.split("-") if part in may_count]:
            yield _fact("quantity", tokens, span, " ".join(numbers), is_firm=False)


@cache
def _phrases(table: str) -> list[re.Pattern[str]]:
    return [re.compile(rf"(?<![\w'])(?:{phrase})(?![\w'])") for phrase in tables("english")[table]]


def _matches(table: str, words: Sequence[str]) -> Iterator[range]:
    """The words of each of the table's phrases that stands among them."""
    line, starts = " ".join(words), list(accumulate((len(word) + 1 for word in words), initial=0))
    for phrase in _phrases(table):
        for found in phrase.finditer(line):
            yield range(bisect_left(starts, found.start()), bisect_left(starts, found.end()))


@cache
def _may_negate() -> re.Pattern[str]:
    table = tables("english")
    return re.compile("|".join([*table["may_negate"], table["negative_affixes"]]))


def _is_restarted(tokens: Sequence[Token], index: int) -> bool:
    """Whether the word is among some that are said again at once: "I don't, uh, I don't think so"."""
    hesitations, in_full = spelling()["hesitations"], tables("english")["in_full"]
    spoken = [at for at, t in enumerate(tokens) if not is_stray_mark(t) and t.word not in hesitations]
    words, at = [in_full.get(tokens[at].word, tokens[at].word) for at in spoken], spoken.index(index)
    return any(
        words[start : start + length] == words[start + length : start + 2 * length]
        for length in range(1, _LONGEST_RESTART + 1)
        for start in range(max(0, at - length + 1), at + 1)
    )


def _negations(tokens: Sequence[Token], covered: set[int]) -> Iterator[Fact]:
    words = [token.word for token in tokens]
    for index, word in enumerate(words):
        if word in tables("english")["negators"]:
            is_idiom = index in covered or any(index in idiom for idiom in _matches("idioms", words))
            is_firm = not is_idiom and not _is_restarted(tokens, index)
            yield _fact("negation", tokens, range(index, index + 1), is_firm=is_firm)
        elif _may_negate().fullmatch(word):
            yield _fact("negation", tokens, range(index, index + 1), is_firm=False)
    for phrase in _matches("may_negate_in", words):
        yield _fact("negation", tokens, phrase, is_firm=False)


def _questions(step: Step) -> Iterator[Fact]:
    """It covers its whole sentence. It is firm once the question mark is read; until then it is a guess."""
    tokens = step.tokens
    whole = range(len(tokens))
    if is_stray_mark(tokens[-1]) and "?" in tokens[-1].text:
        yield _fact("question", tokens, whole)
    elif any(top.mood == "question" for top in step.draft.tops):
        yield _fact("question", tokens, whole, is_firm=False)
