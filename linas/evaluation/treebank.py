"""Reads sentences and their gold trees from CoNLL-U."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from linas.errors import LinasError

_COLUMNS = 10
_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_TEXT = re.compile(r"#\s*text\s*=(.*)")


@dataclass(frozen=True, slots=True)
class GoldWord:
    """`head` counts words from 1; the root's is 0."""

    form: str
    head: int
    relation: str


def looks_like_conllu(lines: Sequence[str]) -> bool:
    cells = next((line for line in lines if line.strip() and not line.startswith("#")), "").split("\t")
    return len(cells) == _COLUMNS and bool(_ID.fullmatch(cells[0]))


def read_treebank(lines: Sequence[str], name: str) -> Iterator[tuple[str, tuple[GoldWord, ...]]]:
    """The text and the tree of each sentence. The tree is empty if a head is left out."""
    for is_filled, group in itertools.groupby(enumerate(lines, 1), lambda row: bool(row[1].strip())):
        block = list(group)
        rows = [(f"{name}:{number}", line.split("\t")) for number, line in block if not line.startswith("#")]
        if is_filled and rows:
            words, joined = _words(rows)
            comment = next((found[1].strip() for _, line in block if (found := _TEXT.match(line))), "")
            yield comment or joined, _tree(words)


def _words(rows: list[tuple[str, list[str]]]) -> tuple[list[tuple[str, list[str]]], str]:
    """The rows that are words of the tree, and the sentence as it was written."""
    words: list[tuple[str, list[str]]] = []
    text, covered = "", 0
    for place, cells in rows:
        if len(cells) != _COLUMNS:
            raise LinasError(f"{place}: a CoNLL-U row has {_COLUMNS} tab-separated columns, not {len(cells)}")
        found = _ID.fullmatch(cells[0])
        if found and found[2] == ".":  # an empty node: nobody said it
            continue
        if not found or int(found[1]) != len(words) + 1:
            raise LinasError(f"{place}: expected word number {len(words) + 1}, not {cells[0]!r}")
        if not cells[1].strip():
            raise LinasError(f"{place}: the FORM column is empty")
        if int(found[1]) > covered:
            text += cells[1] + " " * ("SpaceAfter=No" not in cells[9].split("|"))
        if found[2]:  # a multiword token is what was written; its parts are in the tree
            covered = int(found[3])
        else:
            words.append((place, cells))
    return words, text.strip()


def _tree(words: list[tuple[str, list[str]]]) -> tuple[GoldWord, ...]:
    heads = {"_", *map(str, range(len(words) + 1))}
    for place, cells in words:
        if cells[6] not in heads:
            raise LinasError(f"{place}: the head must be a number from 0 to {len(words)}, not {cells[6]!r}")
    if any(cells[6] == "_" for _, cells in words):
        return ()
    return tuple(GoldWord(cells[1], int(cells[6]), cells[7]) for _, cells in words)
