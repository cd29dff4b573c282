"""Compares recognised words with what was said."""

import re
from collections.abc import Sequence


def spelt(text: str) -> list[str]:
    """Case and marks do not count. Numbers are compared as written, so `five` for `5` is an error."""
    return re.sub(r"[^\w\s]", "", text.lower().replace("-", " ")).split()


def align(reference: Sequence[str], heard: Sequence[str]) -> tuple[int, dict[int, int]]:
    """The edit distance, and the reference word that each heard word stands for."""
    row: list[tuple[int, tuple[tuple[int, int], ...]]] = [(j, ()) for j in range(len(heard) + 1)]
    for i, word in enumerate(reference):
        above, row = row, [(i + 1, ())]
        for j, other in enumerate(heard):
            paired = (above[j][0] + (word != other), (*above[j][1], (j, i)))
            row.append(min(paired, (above[j + 1][0] + 1, above[j + 1][1]), (row[j][0] + 1, row[j][1])))
    return row[-1][0], dict(row[-1][1])
