"""Cuts whitespace-separated words into the tokens that the grammar knows."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, Literal

import regex
import yaml

from linas.resources import GRAMMARS

Kind = Literal["", "count", "person", "name", "thing", "code", "apart"]

_LONGEST_WORD, _MOST_PIECES = 200, 40  # anything longer is data, not English
_PLAIN_MARKS = str.maketrans("‘’ʼ`“”„«»–−‐‑", '\'\'\'\'"""""----', "\u200b\u200e\u200f\u2060\ufeff\u00ad")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_POWER = re.compile(r"(?<=\d)⁻?[⁰¹²³⁴-⁹]+")
_NOT_TO_FOLD = re.compile("([⁰¹²³⁴-⁹№])")
_FRACTION = re.compile(r"(?<=\d)-?(?=[¼-¾⅐-⅞])")
_SIGNED_PRICE = regex.compile(r"^([(\"']*)([-+])([A-Z]{0,3}\p{Sc})(?=\.?\d)")
_HOURS = re.compile(r"(?i)(?<![a-z])([ap]\.?m\.?|noon)-(?=\w)")  # a range, not a hyphen
_WITH_A_UNIT = re.compile(r"[-+.]?(\d[\d,.]*)(?:[⁄^].+|(?!st|nd|rd|th|s$)[A-Za-z]{2,4}|[gkKmM])")
_OPENING = re.compile(r"[(\[\"'<]*")
_JAPANESE = r"\p{Han}\p{Hiragana}\p{Katakana}ー々〆"
_EMOJI = r"(?:\p{RI}{2}|[#*\d]\ufe0f?\u20e3|(?=\p{Extended_Pictographic})\X)+"
_NOT_ENGLISH = regex.compile(
    rf"({_EMOJI}|[「『（]*[{_JAPANESE}](?:[{_JAPANESE}・、。！？「」『』（）〜～\d]|[A-Za-z]+(?=[{_JAPANESE}]))*)"
)
_HAS_JAPANESE = regex.compile(f"[{_JAPANESE}]")
_IS_EMOJI = regex.compile(_EMOJI)
_PIECE = r"""
    (?P<placeholder>\$?\{{+\w[\w.:]*\}}+)
  | (?P<address>[\w.+-]+@[\w-]+(?:\.[\w-]+)+ | (?:https?://|www\.)\S*[\w/])
  | (?:{abbreviations})(?![^\W\d])
  | (?:[^\W\d]\.){{2,}}(?!\w)                                # initials
  | (?:[ap]\.m|sq\.(?:ft|m)|fl\.oz|w/o?|n/a|a/c|and/or)(?![\w/]) | w/
  | (?-i:{currency_codes})(?=\d)
  | (?-i:[A-Z]{{1,3}}|Mex|us|hk|nz)[$¥£]                     # A$, HK$
  | \d+(?:[:.]\d\d)?(?=(?:{number_suffixes})(?!\w))
  | (?:{clitics})(?!\w)
  | \d+⁄\d+(?:-[^\W\d]+)?
  | (?:[kmμn]?[gml]|mmol|mi|ft|[kmg]b|iu)/(?:h|hr|s|sec|min|[dm]?l|kg|day)(?!\w)
  | (?:(?<![\w%°)"'+-])(?:\+|(?<!\.)-))?(?:(?<![\w.)"'])\.)?\d\w*      # numbers, times, telephone numbers
    (?:(?:[-/]|[.,:](?=\d)|'(?=\d{{3}})|\^-?(?=\d))\w+)*
  | \w+(?:(?:[-'&]|\.(?=\d))\w+)*
  | [<>]= | [-=]> | ′′ | \+/- | [.?!]+ | -+ | \S
"""


@dataclass(frozen=True, slots=True)
class Token:
    """`text` is as written, and `word` in small letters; `position` counts the line's words from 1.

    A token with a `kind` is a literal, which is not translated: grammars/reading.yaml has the kinds, and
    one that is `apart` belongs to no sentence. It may fill several `words`, of which `position` is the last.
    """

    text: str
    word: str
    position: int
    kind: Kind = ""
    words: int = 1

    @property
    def positions(self) -> range:
        return range(self.position - self.words + 1, self.position + 1)


def literal(text: str, position: int, kind: Kind, words: int = 1) -> Token:
    """Its `word` is in brackets, so that no entry or list takes it for English."""
    return Token(text, f"⟨{text.lower()}⟩", position, kind, words)


def _table(name: str) -> dict[str, Any]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    table: dict[str, Any] = yaml.load((GRAMMARS / name).read_text(encoding="utf-8"), loader)
    return table


@cache
def spelling() -> dict[str, Any]:
    return _table("spelling.yaml")


@cache
def reading_rules() -> dict[str, Any]:
    return _table("reading.yaml")


@cache
def _piece() -> re.Pattern[str]:
    lists = {
        name: "|".join(map(re.escape, spelling()[name]))
        for name in ("abbreviations", "number_suffixes", "clitics", "currency_codes")
    }
    return re.compile(_PIECE.format(**lists), re.VERBOSE | re.IGNORECASE)


@cache
def _literal_shapes() -> list[tuple[Kind, regex.Pattern[str]]]:
    """The first that fits decides; it may decide that the word is no literal."""
    kinds = reading_rules()["literals"].items()
    shapes = [(kind, regex.compile(shape)) for kind, named in kinds for shape in named.values()]
    return [("", regex.compile(reading_rules()["not_literals"])), *shapes]


def _separate(piece: str) -> list[str]:
    lower = piece.lower()
    if fused := spelling()["fused"].get(lower):
        return str(fused.capitalize() if piece[0].isupper() else fused).split()
    for clitic in spelling()["clitics"]:
        if lower.endswith(clitic) and len(lower) > len(clitic):
            return [piece[: -len(clitic)], piece[-len(clitic) :]]
    return [piece]


def _plain(word: str) -> str:
    """Without typography. Unicode's own folding would turn 3½ into 31⁄2 and 10² into 102."""
    if word.isascii():
        return word.replace("`", "'")
    word = _POWER.sub(lambda power: "^" + power[0].translate(_SUPERSCRIPTS), _FRACTION.sub(" ", word))
    parts = _NOT_TO_FOLD.split(re.sub(r"(?<=\d)[º˚]", "°", word))
    parts[::2] = [unicodedata.normalize("NFKC", part) for part in parts[::2]]
    return "".join(parts).translate(_PLAIN_MARKS)


def peel(word: str) -> tuple[str, str, str]:
    """The punctuation before a word, its core, and what follows. A pair of brackets inside it stays."""
    opening = _OPENING.match(word)
    start, end = opening.end() if opening else 0, len(word)
    while end > start:
        last, core = word[end - 1], word[start:end]
        opener = {")": "(", "]": "[", ">": "<"}.get(last)
        if core.endswith("'s"):
            end -= 2
        elif last in ".,;:!?\"'" or (opener and core.count(opener) < core.count(last)):
            end -= 1
        else:
            break
    if word[:start].endswith("<") and word[end:].startswith(">") and "." not in word[start:end]:
        start, end = start - 1, end + 1
    return word[:start], word[start:end], word[end:]


def _pieces(text: str) -> list[tuple[str, Kind]]:
    pieces: list[tuple[str, Kind]] = []
    for found in _piece().finditer(_HOURS.sub(r"\1 -- ", _SIGNED_PRICE.sub(r"\1\3 \2", text))):
        if found.lastgroup:
            pieces.append((found[0], "name" if found.lastgroup == "placeholder" else "code"))
        else:
            pieces += [(part, "") for part in _separate(found[0])]
    return pieces


def _kind_of(core: str) -> Kind:
    for kind, shape in () if core.isalpha() or core.isdecimal() else _literal_shapes():
        if shape.fullmatch(core):
            return kind
    return ""


def _english_pieces(text: str) -> list[tuple[str, Kind]]:
    before, core, after = peel(text := _plain(text))
    kind = _kind_of(core)
    if not kind:
        return _pieces(text)
    if before.endswith("<") and after.startswith(">"):
        before, after = before[:-1], after[1:]
    return [*_pieces(before), (core, kind), *_pieces(after)]


@lru_cache(maxsize=4096)
def _cut(word: str) -> tuple[tuple[str, Kind], ...]:
    if not word.isascii():
        word = re.sub(f"[{reading_rules()['silent_signs']}]\ufe0f?", "", word)
    is_whole = word.isascii() or any(mark in word for mark in "/\\_@") or re.search(r"\.[a-z]", word)
    pieces: list[tuple[str, Kind]] = _english_pieces(word) if is_whole else []
    if not (word.isascii() or any(kind for _, kind in pieces)):
        pieces = []
        for index, part in enumerate(_NOT_ENGLISH.split(word)):
            pieces += [(part, "thing" if is_emoji(part) else "name")] if index % 2 else _english_pieces(part)
    return ((word, "code"),) if len(pieces) > _MOST_PIECES else tuple(pieces)


def split_word(word: str, position: int = 1) -> list[Token]:
    """The tokens of one word, whatever stands around it: `(don't)` has four."""
    if len(word) > _LONGEST_WORD:
        return [literal(word, position, "name" if is_japanese(word) else "code")]
    return [
        literal(text, position, kind) if kind else Token(text, text.lower(), position)
        for text, kind in _cut(word)
    ]


def stand_in(token: Token, role: str = "") -> str:
    """The word that the parser weighs in its place. `role` names another entry of `stand_ins`."""
    text = token.text if token.text.lower() == token.word else token.word
    if amount := _WITH_A_UNIT.fullmatch(text):
        text = amount[1]
    return str(reading_rules()["stand_ins"].get(role or token.kind, text))


def is_japanese(text: str) -> bool:
    return not text.isascii() and _HAS_JAPANESE.search(text) is not None


def is_emoji(text: str) -> bool:
    return not text.isascii() and _IS_EMOJI.fullmatch(text) is not None


def as_written(tokens: Sequence[Token]) -> str:
    return "".join(
        " " + token.text if index and token.position != tokens[index - 1].position else token.text
        for index, token in enumerate(tokens)
    )


def ends_sentence(token: Token) -> bool:
    if token.kind:
        return token.kind == "apart"
    return all(mark in spelling()["sentence_ends"] for mark in token.text)


def is_stray_mark(token: Token) -> bool:
    """Punctuation that means nothing by itself, unlike a currency sign or an emoji."""
    return not token.kind and all(unicodedata.category(character)[0] in "PCZM" for character in token.word)


def is_punctuated(tokens: Iterable[Token]) -> bool:
    """Whether the writer uses capitals or commas, and so will probably mark the sentence's end."""
    return any(token.text.istitle() or token.text == "," for token in tokens)


def opens_sentence(previous: Token, token: Token) -> bool:
    """Whether the full stop of an abbreviation also ended the sentence: `at 5 p.m. It costs`."""
    return token.kind == "apart" or (
        previous.word in spelling()["closing_abbreviations"]
        and token.text.istitle()
        and token.word not in spelling()["not_openers"]
    )


def split_sentences(line: str) -> Iterator[list[Token]]:
    """The sentences of a line of plain text."""
    words = enumerate(line.split(), 1)
    return marked_sentences(token for position, word in words for token in split_word(word, position))


def marked_sentences(tokens: Iterable[Token]) -> Iterator[list[Token]]:
    """As the punctuation marks them."""
    sentence: list[Token] = []
    for token in tokens:
        if sentence and (ends_sentence(sentence[-1]) or opens_sentence(sentence[-1], token)):
            yield sentence
            sentence = []
        sentence.append(token)
    if sentence:
        yield sentence
