"""Reads one number, in digits or in words, and writes it with Japanese grouping."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

_DIGITS = re.compile(r"([1-9]\d{0,2}(?:,\d{3})+|\d+)(\.\d+)?([a-z]*)", re.ASCII)
# Thousands as other countries mark them: 1.234.567, 1.234,56, 1'234 and 12,34,567.
_FOREIGN = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?:\.\d{3}){2,3}|[1-9]\d{0,2}(?:\.\d{3})+(?=,))(?:,(?P<part>\d{1,2}))?"
    r"|(?P<other>[1-9]\d{0,2}(?:'\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?P<rest>\.\d+)?",
    re.ASCII,
)
_FIRST_GROUP = re.compile(r"[1-9]\d{0,2}", re.ASCII)
_NEXT_GROUP = re.compile(r"(\d{3})(?:[.,](\d{1,2}))?", re.ASCII)
_ADDRESS_PARTS, _LARGEST_PART = 4, 255  # 192.168.100.200 is no number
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
    suffixes: dict[str, int] = field(default_factory=dict)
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
            word.lstrip("-.")[:1].isdigit()
            or first in self.cardinals
            or first in self.ordinals
            or word in self.articles
        )

    def read(self, words: Sequence[str]) -> tuple[Numeral | None, int]:
        """The longest number that opens `words`, and how many words were needed to be sure of it.

        There is never a shorter reading: `june thirty first` must not become 30 June.
        """
        words = [_as_english(words[0]), *words[1:]]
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

    def read_spaced(self, words: Sequence[str]) -> tuple[Numeral | None, int]:
        """The same for a number with spaces between its thousands: 1 250 000."""
        if not _FIRST_GROUP.fullmatch(digits := words[0]):
            return None, 1
        length = 1
        while "." not in digits and length < len(words) and (group := _NEXT_GROUP.fullmatch(words[length])):
            digits, length = digits + group[1] + (f".{group[2]}" if group[2] else ""), length + 1
        return Numeral(length, digits) if length > 1 else None, length + 1

    def read_scaled(self, words: Sequence[str]) -> tuple[Numeral | None, int]:
        """The same for a number with an abbreviated multiplier: 4m, 1.2 bn."""
        written = _DIGITS.fullmatch(_as_english(words[0]))
        if not written or len(words[0]) > _MAX_DIGITS:
            return None, 1
        suffix, length = (written[3], 1) if written[3] else ("".join(words[1:2]), 2)
        if suffix not in self.suffixes:
            return None, length
        value = Decimal(written[1].replace(",", "") + (written[2] or "")) * self.suffixes[suffix]
        return Numeral(length, f"{value.normalize():f}"), length

    def read_negative(self, words: Sequence[str]) -> tuple[Numeral | None, int]:
        """The same for a number after a minus sign, which is left out: -3.2 million."""
        if not words[0].startswith("-"):
            return None, 1
        numeral, seen = self.read([words[0][1:], *words[1:]])
        return None if numeral and numeral.is_ordinal else numeral, seen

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


def _as_english(word: str) -> str:
    """With a zero before a leading point, and commas between thousands."""
    if word.startswith("."):
        return f"0{word}"
    found = _FOREIGN.fullmatch(word)
    parts = word.split(".")
    if not found or (
        len(parts) == _ADDRESS_PARTS
        and "," not in word
        and "000" not in parts
        and int(max(parts[1:])) <= _LARGEST_PART
    ):
        return word
    whole = int(re.sub(r"\D", "", found["whole"] or found["other"]))
    return f"{whole:,}" + (f".{found['part']}" if found["part"] else found["rest"] or "")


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
