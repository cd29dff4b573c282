"""The lexicon: layers of YAML files, of which the later wins."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from linas.errors import LinasError, ResourceError
from linas.resources import LEXICON
from linas.transfer.entries import (
    LinkRule,
    Sense,
    as_list,
    normal_key,
    other_spellings,
    read_link_rule,
    read_sense,
)
from linas.transfer.lemmas import Lemmas
from linas.transfer.pattern_rules import PatternBook
from linas.transfer.quantities import Quantities
from linas.transfer.word_table import WordTable, read_word_table
from linas.transfer.yaml_source import Text, expect, keyed, read_yaml

# Each section of words, with the conjugation of an entry that names none.
WORD_SECTIONS = {
    "nouns": "noun",
    "names": "noun",
    "pronouns": "noun",
    "verbs": "",
    "adjectives": "",
    "adverbs": "adverb",
    "determiners": "fixed",
    "auxiliaries": "fixed",
}
LINK_SECTIONS = ("prepositions", "conjunctions", "coordinators", "relations")
_TABLES = ("classes", "conjugations", "lists", "suffixes", "irregular", "words", "attachment", "guesses")
_SECTIONS = (*WORD_SECTIONS, *LINK_SECTIONS, *_TABLES, "patterns", "quantities", "readings")
_LAYER_LIST = "layers.yaml"

Layer = list[dict[Text, Any] | WordTable]


class Lexicon:
    """Entries are checked when first used; `linas.transfer.validation` checks them all."""

    def __init__(self, layers: Iterable[Layer]) -> None:
        self._written: dict[str, dict[str, list[tuple[Text, Any] | WordTable]]] = defaultdict(dict)
        self.tables: dict[str, dict[str, Any]] = {name: {} for name in _TABLES}
        self.sections: dict[str, list[dict[Text, Any]]] = defaultdict(list)
        for layer in layers:
            for file in layer:
                if isinstance(file, WordTable):
                    self._add_table(file)
                    continue
                for section, body in file.items():
                    if body:
                        self._add(section, expect(body, dict, section))
        self.sections_of: dict[str, list[str]] = defaultdict(list)
        for name, entries in self._written.items():
            for key in entries:
                self.sections_of[key].append(name)
        self.prefixes = {key[:at] for key in self.sections_of for at in _spaces(key)}
        self.lists = defaultdict(
            frozenset[str], {k: frozenset(map(str, v)) for k, v in self.tables["lists"].items()}
        )
        self.lemmas = Lemmas(
            self.tables["suffixes"], {k: as_list(v) for k, v in self.tables["irregular"].items()}
        )
        self.quantities = Quantities(self.sections["quantities"], self.tables["classes"])
        self.patterns = PatternBook(self.sections["patterns"], self.lists["asides"])
        self.senses = cache(self._senses)
        self.link_rules = cache(self._link_rules)
        self.with_wider = cache(self._with_wider)

    def _add(self, section: Text, body: dict[Text, Any]) -> None:
        self.sections[str(section)].append(body)
        if section == "conjugations":
            for name, forms in body.items():
                self.tables[section][name] = self.tables[section].get(name, {}) | expect(forms, dict, name)
        elif section in _TABLES:
            self.tables[section].update(body.items())
        elif section in WORD_SECTIONS or section in LINK_SECTIONS:
            entries = self._written[str(section)]
            for key, value in body.items():
                for item in reversed(as_list(value)):
                    for spelling in (*key.split("|"), *other_spellings(key, item)):
                        entries.setdefault(normal_key(spelling), []).append((key, item))

    def _add_table(self, table: WordTable) -> None:
        for section, rows in table.rows.items():
            entries = self._written[section]
            for key in rows:
                entries.setdefault(key, []).append(table)

    def _entries(self, section: str, key: str) -> Iterator[tuple[Text, Any]]:
        """In the order in which they are tried."""
        for item in reversed(self._written[section].get(key, [])):
            yield from item.entries(section, key) if isinstance(item, WordTable) else [item]

    def has(self, section: str, key: str) -> bool:
        return key in self._written[section]

    def keys(self, section: str) -> Iterable[str]:
        return self._written[section].keys()

    def _senses(self, section: str, key: str) -> tuple[Sense, ...]:
        written = self._entries(section, key)
        return tuple(read_sense(section, name, body, WORD_SECTIONS[section]) for name, body in written)

    def _link_rules(self, section: str, key: str) -> tuple[LinkRule, ...]:
        return tuple(read_link_rule(name, body) for name, body in self._entries(section, key))

    def _with_wider(self, classes: tuple[str, ...]) -> frozenset[str]:
        found = list(classes)
        for name in found:
            if (wider := self.tables["classes"].get(name)) and wider not in found:
                found.append(str(wider))
        return frozenset(found)

    def begins_name(self, word: str) -> bool:
        """Whether the word is a name, or begins one, and is no ordinary word."""
        if word in self.sections_of:
            return self.sections_of[word] == ["names"] or (
                word in self._name_openers and self.has("names", word)
            )
        return word in self._name_openers

    @cached_property
    def _name_openers(self) -> frozenset[str]:
        return frozenset(
            word
            for key in self.keys("names")
            for word in key.split()[:2]
            if not self.has("prepositions", word)
        )

    def word(self, name: str) -> str:
        """One of the Japanese words that the program itself supplies, such as the filler."""
        return str(self.tables["words"].get(name, ""))

    def guess_conjugation(self, section: str, japanese: str) -> tuple[str, str]:
        """The dictionary form and class of a verb or adjective that is given without one."""
        guesses: Mapping[str, str] = self.tables["guesses"].get(section, {})
        ending = max((ending for ending in guesses if japanese.endswith(ending)), key=len, default=None)
        if ending is None:
            return japanese, "noun"
        conj, _, added = guesses[ending].partition(" +")
        return japanese + added, conj


def _spaces(key: str) -> Iterator[int]:
    at = -1
    while (at := key.find(" ", at + 1)) > 0:
        yield at


def read_layer(folder: Path) -> Layer:
    if not folder.exists():
        raise LinasError(f"{folder}: no such lexicon folder")
    paths = (
        [folder]
        if folder.is_file()
        else sorted(
            path
            for path in folder.rglob("*")
            if path.suffix.lower() in (".yaml", ".yml", ".tsv") and not path.name.startswith(".")
        )
    )
    if not paths:
        raise LinasError(f"{folder}: no .yaml files in this lexicon folder")
    return [
        read_word_table(path, WORD_SECTIONS)
        if path.suffix.lower() == ".tsv"
        else dict(keyed(read_yaml(path), path.name, _SECTIONS))
        for path in paths
    ]


def _listed_layers(folder: Path) -> list[Layer]:
    listing = dict(keyed(read_yaml(folder / _LAYER_LIST), _LAYER_LIST, ["layers"]))
    names = [expect(name, Text, key) for key, value in listing.items() for name in as_list(value)]
    for name in names:
        if not (folder / name).exists():
            raise ResourceError(name.origin, f"there is no folder '{name}' beside this file")
    return [read_layer(folder / name) for name in names]


@lru_cache(maxsize=1)
def _shipped_layers() -> list[Layer]:
    return _listed_layers(LEXICON)


@lru_cache(maxsize=1)
def shipped_lexicon() -> Lexicon:
    return Lexicon(_shipped_layers())


def user_layers(folder: Path) -> tuple[list[Layer], list[Layer]]:
    """The shipped layers that stay, and the user's. A folder that lists its own layers stands alone."""
    if (folder / _LAYER_LIST).is_file():
        return [], _listed_layers(folder)
    return _shipped_layers(), [read_layer(folder)]
