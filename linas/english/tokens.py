"""Cuts whitespace-separated words into the tokens that the grammar knows."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from linas.resources import GRAMMARS

_PLAIN_MARKS = str.maketrans("‘’ʼ`“”–−", "''''\"\"--", "\u200b\ufeff\u00ad")
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")
_PIECE = r"""
    [\w.+-]+@[\w-]+(?:\.[\w-]+)+              # e-mail address
  | (?:https?://|www\.)\S*[\w/]               # web address
  | (?:{abbreviations})(?!\w)
  | (?:[^\W\d]\.){{2,}}(?!\w)                 # initials
  | \d+(?::\d\d)?(?=(?:{number_suffixes})(?!\w))
  | (?:{clitics})(?!\w)
  | [+-]?\d\w*(?:(?:[-/]|[.,:](?=\d))\w+)*    # numbers, times, telephone numbers
  | \w+(?:(?:[-'&]|\.(?=\d|(?:com|org|net)\b))\w+)*
  | [.?!]+ | -+ | \S
"""


@dataclass(frozen=True, slots=True)
class Token:
    """`text` is as written, `word` is its lower case, `position` counts the line's words from 1."""

    text: str
    word: str
    position: int


@cache
def spelling() -> dict[str, Any]:
    spelling: dict[str, Any] = yaml.load(
        (GRAMMARS / "spelling.yaml").read_text(encoding="utf-8"), yaml.BaseLoader
    )
    return spelling


@cache
def _piece() -> re.Pattern[str]:
    lists = {
        name: "|".join(map(re.escape, spelling()[name]))
        for name in ("abbreviations", "number_suffixes", "clitics")
    }
    return re.compile(_PIECE.format(**lists), re.VERBOSE | re.IGNORECASE)


def _separate(piece: str) -> list[str]:
    lower = piece.lower()
    if fused := spelling()["fused"].get(lower):
        return str(fused.capitalize() if piece[0].isupper() else fused).split()
    for clitic in spelling()["clitics"]:
        if lower.endswith(clitic) and len(lower) > len(clitic):
            return [piece[: -len(clitic)], piece[-len(clitic) :]]
    return [piece]


def split_word(word: str, position: int = 1) -> list[Token]:
    """The tokens of one word: `(don't)` has four."""
    plain = unicodedata.normalize("NFKC", _COLOUR_CODE.sub("", word)).translate(_PLAIN_MARKS)
    texts = [text for piece in _piece().findall(plain) for text in _separate(piece)]
    return [Token(text, text.lower(), position) for text in texts]


def ends_sentence(token: Token) -> bool:
    return all(mark in spelling()["sentence_ends"] for mark in token.text)


def is_stray_mark(token: Token) -> bool:
    """Punctuation that means nothing by itself, unlike a currency sign or an emoji."""
    return all(unicodedata.category(character)[0] in "PCZM" for character in token.text)


def is_punctuated(tokens: Iterable[Token]) -> bool:
    """Whether the writer uses capitals or commas, and so will probably mark the sentence's end."""
    return any(token.text.istitle() or token.text == "," for token in tokens)


def opens_sentence(previous: Token, token: Token) -> bool:
    """Whether the full stop of an abbreviation also ended the sentence: `at 5 p.m. It costs`."""
    return (
        previous.word in spelling()["closing_abbreviations"]
        and token.text.istitle()
        and token.word not in spelling()["not_openers"]
    )


def split_sentences(line: str) -> Iterator[list[Token]]:
    """The sentences of a whole line."""
    sentence: list[Token] = []
    for position, word in enumerate(line.split(), 1):
        for token in split_word(word, position):
            if sentence and (ends_sentence(sentence[-1]) or opens_sentence(sentence[-1], token)):
                yield sentence
                sentence = []
            sentence.append(token)
    if sentence:
        yield sentence
