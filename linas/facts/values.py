"""Reads the numbers in Japanese text by their value: 8000, 8,000, 8千 and 八千 are one number."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from linas.facts.fact import tables

_FIGURE = r"[0-9]{1,3}(?:,[0-9]{3})+(?![0-9])(?:\.[0-9]+)?|[0-9]+(?:\.[0-9]+)?|(?<![0-9a-zA-Z])\.[0-9]+"


@dataclass(frozen=True, slots=True)
class Number:
    """`values` holds its own value first, and then others that say the same: 午後5時 is also 17."""

    text: str
    values: tuple[Decimal, ...]
    is_negative: bool
    is_sure: bool  # kanji may be part of a word


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """One part of a number, and a whole one."""
    table = tables("japanese")
    digits, scales = "".join(table["digits"]), "".join([*table["multipliers"], *table["groups"]])
    figure = f"(?:{_FIGURE}|[{digits}]+)"
    whole = f"(?:{figure}?[{scales}])+{figure}?|{figure}"
    return re.compile(f"{figure}|[{scales}]"), re.compile(whole)


def _value(text: str) -> Decimal:
    table = tables("japanese")
    total = group = Decimal(0)
    figure: Decimal | None = None
    for part in _patterns()[0].findall(text):
        if part in table["multipliers"]:
            group, figure = group + (1 if figure is None else figure) * int(table["multipliers"][part]), None
        elif part in table["groups"]:
            total += (group + (figure or 0) or 1) * int(table["groups"][part])
            group, figure = Decimal(0), None
        else:
            figure = Decimal("".join(table["digits"].get(digit, digit) for digit in part.replace(",", "")))
    return figure if figure is not None and not total + group else total + group + (figure or 0)


def _also(value: Decimal, before: str, after: str) -> Iterator[Decimal]:
    for pattern, change in tables("japanese")["conversions"].items():
        earlier, _, later = pattern.partition("#")
        if re.search(f"(?:{earlier})$", before) and re.match(later, after):
            amount = Decimal(change[1:])
            yield (
                value + amount if change[0] == "+" else value % amount if change[0] == "%" else value * amount
            )


def plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def numbers_in(text: str) -> list[Number]:
    table, text = tables("japanese"), plain(text)
    idioms = [range(*found.span()) for found in re.finditer(table["not_numbers"], text)]
    numbers = []
    for found in _patterns()[1].finditer(text):
        before, after = text[max(0, found.start() - 8) : found.start()], text[found.end() : found.end() + 8]
        value = _value(found[0])
        is_word = any(found.start() in idiom for idiom in idioms) or not after.startswith(
            tuple(table["counters"].split())
        )
        is_signed = before.endswith(tuple(table["minus"])) and not re.search(r"[0-9A-Za-z]-$", before)
        is_sure = found[0][0].isascii() or not is_word
        numbers.append(Number(found[0], (value, *_also(value, before, after)), is_signed, is_sure))
    return numbers


def values_in(text: str) -> set[Decimal]:
    """Every number that the text may be stating, in words too."""
    spelt = (values for word, values in tables("japanese")["number_words"].items() if word in text)
    prices = re.findall(tables("japanese")["price_in_parts"], text.replace(",", ""))
    return {
        *(Decimal(whole) + Decimal(part) / 100 for whole, part in prices),
        *(value for number in numbers_in(text) for value in number.values),
        *(Decimal(value) for values in spelt for value in values.split()),
    }
