"""Measures of delay, all in source words. docs/evaluation.md gives the formulas.

`heard[i]` is the number of source words that had been read when character i of the Japanese was said.
"""

import itertools
from collections.abc import Iterable, Sequence
from statistics import fmean

from linas.events import Say


def word_delays(says: Iterable[Say], length: int) -> list[int]:
    """How long each word waited for its last rendering. Their mean is D (Ryu et al., equation 1)."""
    rendered = {
        position: say.t for say in says if say.kind in ("new", "restatement") for position in say.source
    }
    return [rendered.get(position, length + 1) - position for position in range(1, length + 1)]


def words_heard(says: Iterable[Say], length: int) -> list[int]:
    """As in SimulEval, the end of the line comes with its last word, and spaces are not counted."""
    return [min(say.t, length) for say in says for character in say.text if character != " "]


def average_lagging(heard: Sequence[int], length: int, reference_length: int | None = None) -> float:
    """AL: the lag behind an interpreter of even pace, up to the first character said after the last word."""
    pace = length / (reference_length or len(heard))
    cutoff = heard.index(length) + 1 if length in heard else len(heard)
    return fmean(words - said * pace for said, words in enumerate(heard[:cutoff]))


def length_adaptive_lagging(heard: Sequence[int], length: int, reference_length: int | None = None) -> float:
    """LAAL: AL that gives no credit for saying more than the reference does."""
    return average_lagging(heard, length, max(len(heard), reference_length or 0))


def average_token_delay(heard: Sequence[int]) -> float:
    """ATD: from the end of a word to the end of the character paired with it, if each takes one step."""
    waits: list[int] = []
    clock = read_before = 0
    for read, chunk in itertools.groupby(heard):
        # Output that has run ahead of the input does not use up the words that follow.
        partner = min(len(waits), read_before)
        for _ in chunk:
            partner = min(partner + 1, read)
            clock = max(clock, read) + 1
            waits.append(clock - partner)
        read_before = read
    return fmean(waits)
