"""Indexes a shipped YAML file of words by its layout, and parses an entry only when it is used.

Parsing every entry would take a third of the time to the first word. A file that is laid out in any
other way than sections at the margin and keys two spaces in is parsed whole instead.
"""

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from linas.files.text import read_text
from linas.files.yaml_source import Text, parse_yaml
from linas.lexicon.entries import as_list, normal_key, spellings

_OUTLINE = re.compile(r"^(?:(\w+):[ ]*$|  ([\w'][^:#\n]*):(?= |$)|(?!   | *#| *$))", re.MULTILINE)
_READING = re.compile(r"ja: ([^,}\n]+), reading: ([^,}\n]+)")
_ALSO = re.compile(r"also: (?:\[([^\]]*)\]|([^,}\n]*))")


@dataclass(frozen=True, slots=True, eq=False)
class WordIndex:
    """`rows` has, by section and key, where in `text` its entries start and end."""

    file: str
    text: str
    rows: dict[str, dict[str, list[tuple[int, int]]]]

    def entries(self, section: str, key: str) -> Iterator[tuple[Text, Any]]:
        for start, end in reversed(self.rows.get(section, {}).get(key, ())):
            in_place = "\n" * self.text.count("\n", 0, start) + self.text[start:end]
            for name, value in parse_yaml(in_place, self.file).items():
                yield from ((name, item) for item in as_list(value) if key in spellings(name, item))

    def readings(self) -> Iterator[tuple[str, str]]:
        yield from _READING.findall(self.text)


def index_words(path: Path, sections: Container[str]) -> WordIndex | None:
    index = WordIndex(str(path), read_text(path), {})
    marks, rows = list(_OUTLINE.finditer(index.text)), None
    for mark, end in zip(marks, [*(mark.start() for mark in marks[1:]), len(index.text)], strict=False):
        if mark[1] in sections:
            rows = index.rows.setdefault(mark[1], {})
        elif rows is None or not mark[2]:
            return None
        else:
            others = ",".join(map("".join, _ALSO.findall(index.text, mark.end(), end))).split(",")
            for key in {
                normal_key(name.strip(' "\n')) for name in (*mark[2].split("|"), *filter(None, others))
            }:
                rows.setdefault(key, []).append((mark.start(), end))
    return index
