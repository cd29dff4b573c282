"""The limits on a grammar's size. docs/grammar.md states them."""

import re
from pathlib import Path

from linas.errors import Origin, ResourceError
from linas.files.text import read_chunks

# The first three hold for a grammar together with all that it includes.
MAX_BYTES = 2 * 2**20
MAX_RULES = 50_000
MAX_SYMBOLS = 500_000  # on right-hand sides, with shorthands written out
MAX_RULE_SYMBOLS = 500
MAX_NESTING = 40  # of brackets, and of includes; a shorthand counts twice
MAX_NUMBER = 1_000_000

_MARKS = re.compile(r""""[^"\n]*"|'[^'\n]*'|#.*|->|[=|()\[\]{}]""")


class Allowance:
    """Reads the files of one grammar, and refuses too large a one before the slow work of parsing it."""

    def __init__(self) -> None:
        self._bytes = self._rules = 0

    def read(self, path: Path, fallback: str | None = None) -> str:
        text = ""
        for chunk in read_chunks(path, fallback):
            text += chunk
            self._bytes += len(chunk.encode(errors="replace"))
            if self._bytes > MAX_BYTES:
                problem = f"the grammar is larger than the limit of {MAX_BYTES // 2**20} MB"
                raise ResourceError(Origin(str(path), 1), problem)
        depth, is_rule = 0, False
        for found in _MARKS.finditer(text):
            if (mark := found[0]) in ("->", "="):
                depth, is_rule = 0, mark == "->"
            depth += (mark in "([{") - (mark in ")]}")
            self._rules += is_rule and not depth and mark in ("->", "|")
            if self._rules > MAX_RULES:
                origin = Origin(str(path), text.count("\n", 0, found.start()) + 1)
                raise ResourceError(origin, f"the grammar has more than the limit of {MAX_RULES:,} rules")
        return text


def check_length(symbols: int, origin: Origin) -> None:
    if symbols > MAX_RULE_SYMBOLS:
        raise ResourceError(origin, f"a rule has more than the limit of {MAX_RULE_SYMBOLS} symbols")


def check_total(symbols: int, origin: Origin) -> None:
    if symbols > MAX_SYMBOLS:
        raise ResourceError(origin, f"the grammar has more than the limit of {MAX_SYMBOLS:,} symbols")
