"""A user's own names and terms, which win over everything in the lexicon."""

import csv
import io
import re
import unicodedata
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from linas.english.tokens import Token, split_word
from linas.errors import LinasError, Origin, ResourceError
from linas.files.text import read_text
from linas.files.yaml_source import Text, expect, read_yaml
from linas.lexicon.entries import Sense, normal_key
from linas.lexicon.lexicon import Lexicon

Row = tuple[str, str, Origin]

_DELIMITERS = "\t,;"
_QUOTED_CELL = re.compile(r"(?<![^\t,;\n])“([^“”\n]*)”(?![^\t,;\n])")
_HEADER_ROWS = 3  # a title and a header may stand above the terms


def matched_word(token: Token) -> str:
    """A term wins over a literal too, so that a quoted label or "Node.js" can be given its Japanese."""
    return token.text.strip("「」").lower() if token.kind else token.word


def _is_header(cells: Sequence[str], lexicon: Lexicon) -> bool:
    names = lexicon.lists["glossary headers"]
    return all(cell.lower().split(" (")[0].removesuffix(" term") in names for cell in cells[:2])


def _table_rows(path: Path, lexicon: Lexicon) -> Iterator[Row]:
    text = _QUOTED_CELL.sub(r'"\1"', read_text(path))
    lines = [line for line in text.split("\n") if line.strip() and not line.startswith("#")]
    delimiter = max(_DELIMITERS, key=lambda mark: sum(mark in line for line in lines))
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=delimiter != "\t"
    )
    seen = terms = 0
    try:
        for row in reader:
            cells = [" ".join(cell.split()) for cell in row]
            if not any(cells) or cells[0].startswith("#"):
                continue
            seen += 1
            origin, filled = Origin(str(path), reader.line_num), [cell for cell in cells if cell]
            is_title = (
                seen == 1
                and len(filled) == 1
                and len(lines) > 1
                and _is_title(filled[0], lines, lexicon, delimiter)
            )
            if not terms and seen <= _HEADER_ROWS and (is_title or _is_header(filled, lexicon)):
                continue
            cells = cells[1:] if not cells[0] and len(filled) > 1 else cells
            if len(cells) < 2 or not all(cells[:2]):
                raise ResourceError(
                    origin, "expected two columns, English then Japanese, separated by a tab or a comma"
                )
            terms += 1
            yield cells[0], cells[1], origin
    except csv.Error as error:
        raise ResourceError(Origin(str(path), reader.line_num), f"bad table: {error}") from error


def _is_title(cell: str, lines: Sequence[str], lexicon: Lexicon, delimiter: str) -> bool:
    """A lone cell on top is a title if a header follows, or if it reads like one. Else it is half a row."""
    following = [
        cell.strip().strip('"') for line in lines[1:3] for cell in line.split(delimiter) if cell.strip()
    ]
    named = any(word in cell.lower() for word in lexicon.lists["glossary titles"])
    return named or (bool(following) and _is_header(following, lexicon))


def _yaml_rows(path: Path) -> Iterator[Row]:
    for english, japanese in read_yaml(path).items():
        if not expect(japanese, Text, english).strip():
            raise ResourceError(english.origin, f"'{english}' has no Japanese")
        yield english, japanese.strip(), english.origin


@dataclass(frozen=True, slots=True)
class Entry:
    """`cased` is the first word as written, if in small letters it is an ordinary word: "US", "Go"."""

    key: str
    cased: str
    japanese: str
    origin: Origin


class Glossary:
    """`prefixes` holds the beginnings of the terms of several words."""

    def __init__(self, lexicon: Lexicon, source: str | Path | Mapping[str, str] | None = None) -> None:
        """`source` is a table, a YAML mapping, or the terms themselves."""
        self._lexicon = lexicon
        self._entries: dict[str, list[Entry]] = {}
        self.english: list[str] = []
        for english, japanese, origin in self._rows(source):
            if _is_japanese(english) and not _is_japanese(japanese):
                english, japanese = japanese, english
            self._add(english, japanese, origin)
        self.prefixes = {
            key.rsplit(" ", cut)[0] for key in self._entries for cut in range(1, key.count(" ") + 1)
        }
        if isinstance(source, str | Path) and not self._entries:
            warnings.warn(f"{source}: the glossary has no terms", stacklevel=2)

    def __len__(self) -> int:
        return len(self._entries)

    def entries(self, key: str) -> Sequence[Entry]:
        """Those that ask for capitals come first."""
        return self._entries.get(key, ())

    def _add(self, english: str, japanese: str, origin: Origin) -> None:
        tokens = [token for word in english.split() for token in split_word(word)]
        key = normal_key(" ".join(map(matched_word, tokens)))
        if not any(map(str.isalnum, key)):
            raise ResourceError(origin, f"'{english}' has no word to match")
        self.english.append(str(english))
        entry = Entry(key, tokens[0].text if self._needs_its_case(tokens) else "", japanese, origin)
        entries = self._entries.setdefault(key, [])
        known = next((other for other in entries if other.cased == entry.cased), None)
        if known is None:
            entries.insert(0 if entry.cased else len(entries), entry)
        elif known.japanese != japanese:
            raise ResourceError(
                origin, f"'{english}' is already {known.japanese} on line {known.origin.line}"
            )

    def _needs_its_case(self, tokens: Sequence[Token]) -> bool:
        """A longer term does only if it could be a run of ordinary words: "let us open" is no "US Open"."""
        first, kinds = tokens[0], [self._lexicon.word_kinds(token.word) for token in tokens]
        if first.text.islower() or not kinds[0] - {"names", "person"}:
            return False
        if len(tokens) == 1:
            return first.text.isalpha()
        is_abbreviation = first.text.isupper() and len(first.text) > 1 and "pronouns" in kinds[0]
        return is_abbreviation or all(not kind.isdisjoint(("pronouns", "determiners")) for kind in kinds)

    def _rows(self, source: str | Path | Mapping[str, str] | None) -> Iterator[Row]:
        if isinstance(source, Mapping):
            for line, (english, japanese) in enumerate(source.items(), 1):
                if not isinstance(english, str) or not isinstance(japanese, str) or not japanese.strip():
                    raise LinasError(f"glossary: {english!r} needs its Japanese as text")
                yield english, japanese.strip(), Origin("glossary", line)
        elif source is not None:
            path = Path(source)
            yield from (
                _yaml_rows(path)
                if path.suffix.lower() in (".yaml", ".yml")
                else _table_rows(path, self._lexicon)
            )

    def senses(self, entry: Entry) -> dict[str, Sense]:
        """The term as each part of speech. It keeps the class and particles of the entry that it replaces."""
        lexicon, key, origin = self._lexicon, entry.key, entry.origin
        japanese = entry.japanese.replace(" ", "\u00a0")
        senses = {}
        for section, sources in (
            ("nouns", ("names", "nouns")),
            ("verbs", ("verbs",)),
            ("adjectives", ()),
            ("adverbs", ()),
        ):
            usual = (sense for source in sources for sense in lexicon.senses(source, key) if not sense.when)
            base = next(usual, Sense("", key, "", classes=("NAMED",) if section == "nouns" else ()))
            word, conj = lexicon.guess_conjugation(section, japanese)
            senses[section] = replace(
                base,
                section="glossary",
                is_users=True,
                key=key,
                ja=word,
                plain="",
                reading="",
                conj=conj,
                origin=origin,
            )
        return senses


def _is_japanese(text: str) -> bool:
    return any(unicodedata.east_asian_width(character) == "W" for character in text)
