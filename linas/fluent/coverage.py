"""Finds what a translation leaves out or adds, from a table of words that go together.

A language model is sure of a fluent sentence even when it has dropped half of the source. This table is not.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from linas.fluent.chunks import Words
from linas.fluent.vocabulary import Hint
from linas.resources import MODELS

TABLE = MODELS / "fluent" / "coverage.npz"
_ENGLISH = re.compile(r"n't|[a-z]+(?=n't)|[a-z]+|\d+")
_JAPANESE = re.compile(r"[ァ-ー]{2,}|[a-z]+|\d+|(?=([一-鿿]{2}|[ぁ-ん]{2,3}|[一-鿿][ぁ-ん]))")
_KANJI = re.compile(r"[一-鿿]")
_STEM = 6
_UNSEEN = 1.0  # the surprise at a unit that the table does not know


def english_units(words: Iterable[str]) -> list[str]:
    found = _ENGLISH.findall(" ".join(words).lower().replace("’", "'"))
    return list(dict.fromkeys((word.removesuffix("s") if len(word) > 3 else word)[:_STEM] for word in found))


def japanese_units(text: str) -> list[str]:
    """Without a morphological analyser: runs of katakana, each kanji, and short strings of the rest."""
    found = [match[1] or match[0][:_STEM] for match in _JAPANESE.finditer(text.lower())]
    return list(dict.fromkeys(found + _KANJI.findall(text)))


def numbers(units: Sequence[str]) -> NDArray[np.uint64]:
    return np.array([crc32(unit.encode(errors="replace")) for unit in units], np.uint64)


def pair_numbers(english: NDArray[np.uint64], japanese: NDArray[np.uint64]) -> NDArray[np.uint64]:
    return english << np.uint64(32) | japanese


def find(keys: NDArray[np.uint64], wanted: NDArray[np.uint64]) -> tuple[NDArray[np.intp], NDArray[np.bool_]]:
    """Where each wanted number is among the sorted keys, and whether it is there."""
    places = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
    return places, keys[places] == wanted


@dataclass(frozen=True, slots=True)
class Coverage:
    """For each unit with no partner on the other side, how surprising that is, in nats."""

    omitted: list[float]
    added: list[float]


@cache
def _table() -> dict[str, NDArray[Any]]:
    with np.load(TABLE) as stored:
        return dict(stored)


def _surprises(side: str, units: NDArray[np.uint64]) -> list[float]:
    places, is_known = find(_table()[side], units)
    return [float(value) for value in np.where(is_known, _table()[f"{side}_surprise"][places], _UNSEEN)]


def coverage(words: Words, hints: Sequence[Hint], japanese: str) -> Coverage:
    source, target = english_units(words), japanese_units(japanese)
    rows, columns = numbers(source), numbers(target)
    linked = find(_table()["pairs"], pair_numbers(rows[:, None], columns[None, :]))[1]
    given = [(english_units([hint.english]), japanese_units(hint.japanese)) for hint in hints]
    given += [([unit], [unit]) for unit in source]
    for english, units in given:
        linked |= np.isin(rows, numbers(english))[:, None] & np.isin(columns, numbers(units))[None, :]
    return Coverage(
        _surprises("english", rows[~linked.any(1)]), _surprises("japanese", columns[~linked.any(0)])
    )
