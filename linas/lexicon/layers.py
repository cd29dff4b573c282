"""Reads the folders that make up a lexicon."""

from functools import lru_cache
from pathlib import Path
from typing import Any

from linas.errors import LinasError, ResourceError
from linas.files.yaml_source import Text, expect, keyed, read_yaml
from linas.lexicon.entries import as_list
from linas.lexicon.word_index import WordIndex, index_words
from linas.lexicon.word_table import WordTable, read_word_table
from linas.resources import LEXICON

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
TABLES = (
    "classes",
    "conjugations",
    "lists",
    "suffixes",
    "irregular",
    "words",
    "attachment",
    "guesses",
    "uses",
)
_SECTIONS = (*WORD_SECTIONS, *LINK_SECTIONS, *TABLES, "patterns", "quantities", "readings")
_LAYER_LIST = "layers.yaml"

IndexedWords = WordTable | WordIndex
Layer = list[dict[Text, Any] | IndexedWords]


def _read_file(path: Path, is_lazy: bool) -> dict[Text, Any] | IndexedWords:
    if path.suffix.lower() == ".tsv":
        return read_word_table(path, WORD_SECTIONS)
    index = index_words(path, WORD_SECTIONS) if is_lazy else None
    return index or dict(keyed(read_yaml(path), path.name, _SECTIONS))


def read_layer(folder: Path, is_lazy: bool = False) -> Layer:
    if not folder.exists():
        raise LinasError(f"{folder}: no such lexicon folder")
    found = (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml", ".tsv"))
    paths = [folder] if folder.is_file() else sorted(path for path in found if not path.name.startswith("."))
    if not paths:
        raise LinasError(f"{folder}: no .yaml files in this lexicon folder")
    return [_read_file(path, is_lazy) for path in paths]


def _listed_layers(folder: Path, is_lazy: bool = False) -> list[Layer]:
    listing = dict(keyed(read_yaml(folder / _LAYER_LIST), _LAYER_LIST, ["layers"]))
    names = [expect(name, Text, key) for key, value in listing.items() for name in as_list(value)]
    for name in names:
        if not (folder / name).exists():
            raise ResourceError(name.origin, f"there is no folder '{name}' beside this file")
    return [read_layer(folder / name, is_lazy) for name in names]


@lru_cache(maxsize=1)
def shipped_layers() -> list[Layer]:
    return _listed_layers(LEXICON, is_lazy=True)


def user_layers(folder: Path) -> tuple[list[Layer], list[Layer]]:
    """The shipped layers that stay, and the user's. A folder that lists its own layers stands alone."""
    if (folder / _LAYER_LIST).is_file():
        return [], _listed_layers(folder)
    return shipped_layers(), [read_layer(folder)]
