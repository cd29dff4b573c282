"""A large list of senses as a table, which loads faster than YAML because a row is parsed only when used.

Columns: section, key, ja, reading, conj, and optionally further fields as a YAML mapping.
"""

from collections.abc import Container, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from linas.errors import Origin, ResourceError
from linas.files.text import read_text
from linas.files.yaml_source import Text, parse_row, text_at

_COLUMNS = ("ja", "reading", "conj")


@dataclass(frozen=True, slots=True, eq=False)
class WordTable:
    """`rows` has, by section and key, the indices of `lines`."""

    file: str
    lines: list[str]
    rows: dict[str, dict[str, list[int]]]

    def entries(self, section: str, key: str) -> Iterator[tuple[Text, Any]]:
        """As they would stand in a YAML file."""
        for index in self.rows.get(section, {}).get(key, ()):
            origin, cells = Origin(self.file, index + 1), self.lines[index].split("\t")
            fields = {
                text_at(name, origin): text_at(cell, origin)
                for name, cell in zip(_COLUMNS, cells[2:], strict=False)
                if cell
            }
            more = parse_row(cells[5], origin) if len(cells) > 5 and cells[5] else {}
            yield text_at(key, origin), fields | more

    def readings(self) -> Iterator[tuple[str, str]]:
        rows = (line.split("\t") for line in self.lines)
        return ((cells[2], cells[3]) for cells in rows if len(cells) > 3 and cells[3])


def read_word_table(path: Path, sections: Container[str]) -> WordTable:
    table = WordTable(str(path), read_text(path).split("\n"), {})
    for index, line in enumerate(table.lines):
        cells = line.split("\t", 2)
        if len(cells) == 3 and cells[0] in sections:
            table.rows.setdefault(cells[0], {}).setdefault(cells[1].lower(), []).append(index)
        elif line.strip() and not line.startswith("#"):
            problem = "expected a section such as nouns, the English and the Japanese, separated by tabs"
            raise ResourceError(Origin(table.file, index + 1), problem)
    return table
