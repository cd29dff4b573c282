"""Chunk-wise interpretations: the shared set, ours of corpus lines (kept by key), and our own lines."""

import gzip
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from linas.fluent.vocabulary import bare

INTERPRETATIONS = Path(__file__).with_name("interpretations")
SENTENCES = Path(__file__).with_name("sentences")
_OWN_WORTH = 2.5  # our own lines were written for the kinds of speech that the corpora lack


@dataclass(frozen=True, slots=True)
class Line:
    """English and Japanese chunks, in pairs. A line of more `worth` tends to come earlier in each pass."""

    chunks: tuple[tuple[str, str], ...]
    is_polite: bool = True
    worth: float = 1

    @property
    def english(self) -> str:
        return " ".join(english for english, _ in self.chunks)


def line_key(english: str) -> str:
    return hashlib.sha256(english.encode()).hexdigest()[:12]


def line_number(line: Line) -> int:
    return int(line_key(line.english), 16) + (not line.is_polite) * 128


def is_held_out(line: Line) -> bool:
    return line_number(line) % 128 == 0


def as_heard(line: Line) -> Line:
    """Lower case and no punctuation, as a recogniser may give it."""
    chunks = (
        (" ".join(filter(None, map(bare, english.lower().split()))), text) for english, text in line.chunks
    )
    return replace(line, chunks=tuple(chunk for chunk in chunks if chunk[0]))


def rows(path: Path) -> Iterator[list[str]]:
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    return (row.split("\t") for row in data.decode().split("\n") if row and not row.startswith("#"))


def english_by_genre(corpora: Path) -> dict[str, list[str]]:
    """The training lines that may be interpreted."""
    files = {path.name.split(".")[0]: path for path in sorted(corpora.glob("spoken/*.txt.gz"))}
    genres = {genre: [row[0] for row in rows(path)] for genre, path in files.items()}
    genres["tatoeba"] = [row[1] for row in rows(corpora / "tatoeba/train.tsv.gz")]
    genres["atis"] = [row[0] for row in rows(corpora / "atis/train.txt")]
    return {genre: [" ".join(line.split()) for line in lines] for genre, lines in genres.items()}


def paired(fields: list[str]) -> Line:
    return Line(tuple(zip(fields[::2], fields[1::2], strict=True)))


def keyed_row(line: Line) -> list[str]:
    """The line's key, then each chunk's number of words and its Japanese."""
    fields = (field for english, japanese in line.chunks for field in (str(len(english.split())), japanese))
    return [line_key(line.english), *fields]


def _with_english(fields: list[str], english: str) -> Line:
    words = iter(english.split())
    sized = paired(fields).chunks
    return Line(tuple((" ".join(next(words) for _ in range(int(size))), text) for size, text in sized))


def read_lines(corpora: Path) -> list[Line]:
    english = {line_key(line): line for lines in english_by_genre(corpora).values() for line in lines}
    lines = [paired(row) for row in rows(corpora / "interpreted/train.tsv.gz")]
    for path in sorted(INTERPRETATIONS.glob("*.tsv")):
        found = (_with_english(fields, english[key]) for key, *fields in rows(path))
        lines += [replace(line, is_polite=not path.name.startswith("plain")) for line in found]
    own = (paired(row) for path in sorted(SENTENCES.glob("*.tsv")) for row in rows(path))
    lines += [replace(line, worth=_OWN_WORTH) for line in own]
    return list({(line.english, line.is_polite): line for line in lines}.values())
