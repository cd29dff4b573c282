"""Reads the folders that make up a lexicon."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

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
_T = TypeVar("_T")

IndexedWords = WordTable | WordIndex
File = dict[Text, Any] | IndexedWords


@dataclass(frozen=True, slots=True)
class Layer:
    """A later layer wins outright, except that among peers a sense with conditions beats any default."""

    files: list[File]
    is_peer: bool = False
    is_users: bool = False


def _read_file(path: Path, is_lazy: bool) -> File:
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
    return Layer([_read_file(path, is_lazy) for path in paths])


def _listing(folder: Path) -> tuple[list[Text], list[Text]]:
    """The names of a lexicon's layers, and of the peers among them."""
    listing = keyed(read_yaml(folder / _LAYER_LIST), _LAYER_LIST, ["layers", "peers"])
    given = {str(key): [expect(name, Text, key) for name in as_list(value)] for key, value in listing}
    names, peers = given.get("layers", []), given.get("peers", [])
    for name in names:
        if not (folder / name).exists():
            raise ResourceError(name.origin, f"there is no folder '{name}' beside this file")
    return names, peers


def _listed_layers(folder: Path, is_lazy: bool = False) -> list[Layer]:
    (names, peers), shipped = _listing(folder), _listing(LEXICON)[0]
    return [
        replace(read_layer(folder / name, is_lazy), is_peer=name in peers, is_users=name not in shipped)
        for name in names
    ]


@lru_cache(maxsize=1)
def shipped_layers() -> list[Layer]:
    return _listed_layers(LEXICON, is_lazy=True)


def user_layers(folder: Path) -> tuple[list[Layer], list[Layer]]:
    """The shipped layers that stay, and the user's. A folder that lists its own layers stands alone."""
    if (folder / _LAYER_LIST).is_file():
        return [], _listed_layers(folder)
    return shipped_layers(), [replace(read_layer(folder), is_users=True)]


def in_order_tried(layers: Sequence[Layer], found: Iterable[tuple[int, bool, _T]]) -> list[_T]:
    """Orders things given with the index of their layer and whether they have conditions. Ties stay."""
    last_peer = max((index for index, layer in enumerate(layers) if layer.is_peer), default=0)

    def rank(item: tuple[int, bool, _T]) -> tuple[int, bool, int]:
        index, has_conditions, _ = item
        return (-last_peer, not has_conditions, -index) if layers[index].is_peer else (-index, False, 0)

    return [thing for _, _, thing in sorted(found, key=rank)]
