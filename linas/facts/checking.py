"""Compares facts with a piece of Japanese, whoever wrote it."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal

from linas.facts.fact import Fact, tables
from linas.facts.values import numbers_in, plain, values_in

_LARGEST_PRICE = 10**9  # that may be said in parts: 12ドル50セント
_NAMED_UNIT = re.compile(r"(?<=[0-9万億兆])(?:[ァ-ヶー]{2,}|[一-龥]{1,2}ドル)")
_NOT_IN_A_NAME = re.compile(r"[\s・=ー]")
_VERB_ENDING = re.compile(r"(?:する|(?<=[一-龥ぁ-ん])[うくぐすつぬぶむるいな])$")


def lacking(facts: Iterable[Fact], japanese: str) -> list[Fact]:
    """The firm facts that the Japanese does not state."""
    firm, text = [fact for fact in facts if fact.is_firm], plain(japanese)
    table = tables("japanese")
    negations = [fact for fact in firm if fact.kind == "negation"]
    # Each needs a negation of its own, but "neither A nor B" is one.
    own = negations[:1] + [
        f for f in negations[1:] if f.english.lower() not in tables("english")["share_a_negation"]
    ]
    kept = len(_negations(text)) + len(re.findall(table["negative_words"], text)) if own else 0
    return [
        fact for fact in firm if fact in own[kept:] or (fact not in negations and not _states(text, fact))
    ]


def unaccounted(facts: Iterable[Fact], japanese: str) -> list[str]:
    """The numbers and negations in the Japanese for which the facts give no ground, as written there."""
    facts, text = list(facts), plain(japanese)
    known = {value for fact in facts for value in values_in(f"{fact.japanese} {fact.english}")}
    known.add(Decimal(1))  # "a", "each", "per"
    known |= {part for value in known for part in (value // 1, value % 1) if value < _LARGEST_PRICE}
    added = [number.text for number in numbers_in(text) if number.is_sure and known.isdisjoint(number.values)]
    if not any(fact.kind == "negation" for fact in facts):
        for fact in facts:
            text = text.replace(plain(fact.japanese), " ") if fact.japanese else text
        added += _negations(re.sub(tables("japanese")["rhetorical"], " ", text))
    return added


def _negations(text: str) -> list[str]:
    table = tables("japanese")
    return [found[0] for found in re.finditer(table["negation"], re.sub(table["not_negation"], " ", text))]


def _states(text: str, fact: Fact) -> bool:
    table, own = tables("japanese"), plain(fact.japanese)
    if fact.kind == "quantity":
        return all(_parts_kept(own, text))
    if fact.kind == "question":
        return re.search(table["question"], text) is not None
    if fact.kind == "name":
        own = re.sub(f"({table['name_endings'].replace(' ', '|')})$", "", own)
        names = (own, fact.english, table["other_names"].get(own, own))
        return any(
            _NOT_IN_A_NAME.sub("", name).lower() in _NOT_IN_A_NAME.sub("", text).lower() for name in names
        )
    if fact.kind == "term":
        return (_VERB_ENDING.sub("", own) or own) in text
    return own.strip("「」") in text or any(word in text for word in table["signs"].get(own, "").split())


def _parts_kept(own: str, text: str) -> Iterator[bool]:
    """For each number, sign and unit of a quantity's Japanese, whether the text has it."""
    table, values, theirs = tables("japanese"), values_in(text), numbers_in(text)
    for number in numbers_in(own):
        if number.is_sure:
            yield not values.isdisjoint(number.values)
            twins = [other for other in theirs if other.values[0] == number.values[0]]
            yield not twins or any(other.is_negative == number.is_negative for other in twins)
    rows = [row.split() for row in table["same"]]
    for row in rows:
        if row[0] in own:
            yield any(word in text for word in row)
    for unit in _NAMED_UNIT.findall(own):
        yield unit in text or any(unit.startswith(row[0]) for row in rows)
    for pair in table["opposites"]:
        for one, other in (pair.split(), reversed(pair.split())):
            yield not (one in own and other not in own and other in text and one not in text)
