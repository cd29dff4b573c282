"""Reads one number, in digits or in words, and writes it with Japanese grouping."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

_DIGITS = re.compile(r"([1-9]\d{0,2}(?:,\d{3})+|\d+)(\.\d+)?([a-z]*)", re.ASCII)
# Longer digit strings are identifiers, and would not stay exact in Decimal arithmetic.
_MAX_DIGITS = 20
_MAX_WORDS = 30
_NO_LIMIT = 10**_MAX_DIGITS


@dataclass(frozen=True, slots=True)
class Numeral:
    """`digits` has no separators. `is_verbatim`: it is exactly what was written, as in `007`."""

    length: int
    digits: str
    is_ordinal: bool = False
    is_verbatim: bool = False


@dataclass(slots=True)
class Numerals:
    """The `numerals` tables of quantities.yaml, which says what each is for."""

    cardinals: dict[str, int] = field(default_factory=dict)
    ordinals: dict[str, int] = field(default_factory=dict)
    scales: dict[str, int] = field(default_factory=dict)
    groups: dict[str, int] = field(default_factory=dict)
    fractions: dict[str, int] = field(default_factory=dict)
    ordinal_endings: set[str] = field(default_factory=set)
    articles: set[str] = field(default_factory=set)
    joiners: set[str] = field(default_factory=set)
    points: set[str] = field(default_factory=set)
    zeros: set[str] = field(default_factory=set)

    def may_start(self, word: str) -> bool:
        first = word.partition("-")[0]
        return (
            word[:1].isdigit() or first in self.cardinals or first in self.ordinals or word in self.articles
        )

    def read(self, words: Sequence[str]) -> tuple[Numeral | None, int]:
        """The longest number that opens `words`, and how many words were needed to be sure of it.

        There is never a shorter reading: `june thirty first` must not become 30 June.
        """
        written = _DIGITS.fullmatch(words[0])
        if written and (written[3] or len(words[0]) > _MAX_DIGITS):
            if written[3] and (written[2] or written[3] not in self.ordinal_endings):
                return None, 1
            digits = written[1].replace(",", "") + (written[2] or "")
            return Numeral(1, digits, bool(written[3]), True), 1
        words, seen = words[:_MAX_WORDS], 0
        while words:
            pieces = [piece for word in words for piece in word.split("-")]
            owners = [index for index, word in enumerate(words) for _ in word.split("-")] + [len(words)]
            reader = _Reader(self, pieces)
            number = reader.whole()
            seen = max(seen, owners[min(reader.furthest, len(pieces))] + 1)
            if number is None:
                break
            if written and number.end == 1:
                digits = words[0].replace(",", "")
                return Numeral(1, digits, False, digits == words[0]), seen
            if owners[number.end] != owners[number.end - 1]:
                return Numeral(owners[number.end], f"{number.value.normalize():f}", number.is_ordinal), seen
            words = words[: owners[number.end]]  # It ended inside a hyphenated word: do without that word.
        return None, seen

    def regroup(self, numeral: Numeral) -> str:
        """1200000 as 120万. A bare run of digits that is not round may be an identifier, so it stays."""
        digits = numeral.digits
        if "." in digits or digits.startswith("0") or len(digits) > _MAX_DIGITS:
            return digits
        if numeral.is_verbatim and not digits.endswith("000"):
            return digits
        rest, text = int(digits), ""
        for name, size in sorted(self.groups.items(), key=lambda group: -group[1]):
            if rest >= size:
                count, rest = divmod(rest, size)
                text += f"{count}{name}"
        return f"{text}{rest or ''}"


class _Number(NamedTuple):
    end: int
    value: Decimal
    is_ordinal: bool = False


class _Reader:
    """Recursive descent over the words of one number. `furthest` is the last index looked at."""

    def __init__(self, tables: Numerals, words: Sequence[str]) -> None:
        self._tables = tables
        self._words = words
        self.furthest = 0

    def whole(self) -> _Number | None:
        first = self._word(0)
        written = _DIGITS.fullmatch(first)
        head: _Number | None
        if written and not written[3] and len(first) <= _MAX_DIGITS:
            head = _Number(1, Decimal(first.replace(",", "")))
        elif first in self._tables.articles:
            head = _Number(1, Decimal(1)) if self._word(1) in self._tables.scales else None
        else:
            head = self._small(0)
        return head and self._with_fraction(self._scaled(self._with_fraction(head), _NO_LIMIT), last=True)

    def _word(self, index: int) -> str:
        self.furthest = max(self.furthest, index)
        return self._words[index] if index < len(self._words) else ""

    def _single(self, index: int) -> _Number | None:
        word = self._word(index)
        for table in (self._tables.cardinals, self._tables.ordinals):
            if word in table:
                return _Number(index + 1, Decimal(table[word]), table is self._tables.ordinals)
        return None

    def _small(self, index: int) -> _Number | None:
        tens = self._single(index)
        if tens and not tens.is_ordinal and tens.value >= 20 and tens.value % 10 == 0:
            unit = self._single(tens.end)
            if unit and 0 < unit.value < 10:
                return unit._replace(value=tens.value + unit.value)
        return tens

    def _scale(self, number: _Number) -> int:
        """The multiplier that follows a number, or 0."""
        if number.is_ordinal:
            return 0
        word = self._word(number.end)
        as_ordinal = self._tables.ordinals.get(word, 0)
        return self._tables.scales.get(word, as_ordinal if as_ordinal >= 100 else 0)

    def _scaled(self, number: _Number, limit: int) -> _Number:
        used = 0
        while used < (scale := self._scale(number)) < limit and number.value * scale < _NO_LIMIT:
            takes_rest = number.value % 1 == 0 and scale % 100 == 0
            is_ordinal = self._word(number.end) in self._tables.ordinals
            number, used = _Number(number.end + 1, number.value * scale, is_ordinal), scale
            if takes_rest and not is_ordinal and (rest := self._rest(number.end, scale, limit)):
                number = rest._replace(value=number.value + rest.value)
        return number

    def _rest(self, index: int, scale: int, limit: int) -> _Number | None:
        """What is added after a multiplier, unless it opens another number."""
        joined = self._word(index) in self._tables.joiners
        head = self._small(index + joined)
        rest = head and self._scaled(head, scale)
        if rest is None or not 0 < rest.value < scale:
            return None
        following = self._scale(rest)
        # `two hundred and fifty thousand` is one number; `five hundred and two thousand` is likelier two.
        if following and not (scale < 1000 <= following < limit and not (joined and rest.value < 10)):
            return None
        return rest

    def _with_fraction(self, number: _Number, last: bool = False) -> _Number:
        if number.is_ordinal or number.value % 1:
            return number
        end, decimals = number.end + 1, ""
        if self._word(number.end) in self._tables.points:
            while len(decimals) < 6 and (digit := self._digit(end)):
                end, decimals = end + 1, decimals + digit
        elif not last:  # After a multiplier, `and a half` is half of the multiplier.
            end, decimals = self._phrase(number.end, self._tables.fractions)
        return _Number(end, number.value + Decimal(f"0.{decimals}")) if decimals else number

    def _digit(self, index: int) -> str:
        word = self._word(index)
        if word.isascii() and word.isdigit() and len(word) < 4:
            return word
        value = 0 if word in self._tables.zeros else self._tables.cardinals.get(word, 10)
        return str(value) if value < 10 else ""

    def _phrase(self, index: int, phrases: Mapping[str, int]) -> tuple[int, str]:
        for phrase, value in phrases.items():
            words = phrase.split()
            if all(self._word(index + offset) == word for offset, word in enumerate(words)):
                return index + len(words), str(value)
        return index, ""
