"""The lexicon: its layers, merged for look-up."""

import gc
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property, lru_cache
from typing import Any

from linas.english.tokens import split_word
from linas.files.yaml_source import Text, expect
from linas.lexicon.entries import (
    Condition,
    LinkRule,
    Sense,
    as_list,
    normal_key,
    read_condition,
    read_link_rule,
    read_sense,
    spellings,
)
from linas.lexicon.layers import (
    LINK_SECTIONS,
    TABLES,
    WORD_SECTIONS,
    IndexedWords,
    Layer,
    in_order_tried,
    shipped_layers,
)
from linas.lexicon.lemmas import Lemmas
from linas.lexicon.pattern_rules import PatternBook, ordered_patterns
from linas.lexicon.quantity_rules import RuleBook
from linas.lexicon.tables import Tables
from linas.lexicon.word_table import WordTable

_Entry = tuple[Text, Any]


class Lexicon:
    """Entries are checked when first used; `linas.validation` checks them all.

    `senses(section, key)` gives a word's senses in the order in which they are tried.
    """

    def __init__(self, layers: Iterable[Layer], shipped: "Lexicon | None" = None) -> None:
        """`shipped` supplies the lists and other tables that a lexicon which stands alone does not have."""
        self._layers, self._tables = list(layers), Tables()
        self.has_users = any(layer.is_users for layer in self._layers)
        self._written: dict[str, dict[str, list[tuple[int, _Entry | IndexedWords]]]] = defaultdict(dict)
        self.sections: dict[str, list[dict[Text, Any]]] = defaultdict(list)
        self._indexed: list[IndexedWords] = []
        self._patterns: list[tuple[int, Text, Any]] = []
        for index, layer in enumerate(self._layers):
            for file in layer.files:
                if isinstance(file, IndexedWords):
                    self._add_indexed(index, file)
                    continue
                for section, body in file.items():
                    if body:
                        self._add(index, section, expect(body, dict, section))
        if shipped:
            self._tables.complete_from(shipped._tables)
        self.tables, self.lists, self.uses = self._tables.by_name, self._tables.lists, self._tables.uses
        self.sections_of: dict[str, list[str]] = defaultdict(list)
        for name, entries in self._written.items():
            for key in entries:
                self.sections_of[key].append(name)
        self.prefixes = {key[:at] for key in self.sections_of if " " in key for at in _spaces(key)}
        irregular = {form: as_list(lemmas) for form, lemmas in self.tables["irregular"].items()}
        self.lemmas = Lemmas(
            self.tables["suffixes"], irregular, self.sections_of, self.lists["often mistyped"]
        )
        self.quantity_rules = RuleBook(self.sections["quantities"], self.tables["classes"])
        self.patterns = PatternBook(ordered_patterns(self._layers, self._patterns), self.lists["asides"])
        self.senses = cache(self._senses)
        self.link_rules = cache(self._link_rules)
        self.kept_modifiers = lru_cache(4096)(self._kept_modifiers)
        self.with_wider = cache(self._with_wider)

    def _add(self, layer: int, section: Text, body: dict[Text, Any]) -> None:
        self.sections[str(section)].append(body)
        if section in TABLES:
            self._tables.add(section, body)
        elif section == "patterns":
            self._patterns[:0] = [(layer, key, value) for key, value in body.items()]
        elif section in WORD_SECTIONS or section in LINK_SECTIONS:
            entries, is_users = self._written[str(section)], self._layers[layer].is_users
            for key, value in body.items():
                for item in reversed(as_list(value)):
                    written = spellings(key, item)
                    for spelling in dict.fromkeys([*written, *map(_as_tokens, written if is_users else ())]):
                        entries.setdefault(spelling, []).append((layer, (key, item)))

    def readings(self, of_tables: bool) -> Iterator[tuple[str, str]]:
        """Japanese words with their kana: those of the large tables, or all others."""
        for file in self._indexed:
            if isinstance(file, WordTable) == of_tables:
                yield from file.readings()
        bodies = [] if of_tables else [body for name in WORD_SECTIONS for body in self.sections[name]]
        for sense in (sense for body in bodies for value in body.values() for sense in as_list(value)):
            if isinstance(sense, dict) and "ja" in sense and "reading" in sense:
                yield sense["ja"], sense["reading"]

    def _add_indexed(self, layer: int, file: IndexedWords) -> None:
        self._indexed.append(file)
        place = (layer, file)
        for section, rows in file.rows.items():
            entries = self._written[section]
            for key in rows:
                entries.setdefault(key, []).append(place)

    def _entries(self, section: str, key: str) -> Iterator[tuple[int, Text, Any]]:
        """With the index of their layer, the later layers first."""
        for layer, item in reversed(self._written[section].get(key, [])):
            for name, body in item.entries(section, key) if isinstance(item, IndexedWords) else [item]:
                yield layer, name, body

    def has(self, section: str, key: str) -> bool:
        return key in self._written[section]

    def keys(self, section: str) -> Iterable[str]:
        return self._written[section].keys()

    def _senses(self, section: str, key: str) -> tuple[Sense, ...]:
        found = []
        for layer, name, body in self._entries(section, key):
            sense = read_sense(section, name, body, WORD_SECTIONS[section], self._layers[layer].is_users)
            found.append((layer, bool(sense.when), sense))
        return tuple(in_order_tried(self._layers, found))

    def _link_rules(self, section: str, key: str) -> tuple[LinkRule, ...]:
        written = self._entries(section, key)
        return tuple(read_link_rule(name, body, self._layers[at].is_users) for at, name, body in written)

    def _with_wider(self, classes: tuple[str, ...]) -> frozenset[str]:
        found = list(classes)
        for name in found:
            if (wider := self.tables["classes"].get(name)) and wider not in found:
                found.append(str(wider))
        return frozenset(found)

    def word_kinds(self, word: str) -> frozenset[str]:
        """The sections that have the word in any of its forms, and "person" if it is someone's name."""
        kinds = {name for lemma, _ in self.lemmas.of(word) for name in self.sections_of.get(lemma, ())}
        is_person = "names" in kinds and any(
            "PERSON" in sense.classes for sense in self.senses("names", word)
        )
        return frozenset(kinds | {"person"} if is_person else kinds)

    def _kept_modifiers(self, names: frozenset[str]) -> dict[str, Condition] | None:
        """The `attachment` entry for a word with these names: what it keeps, by preposition."""
        for kind, kept in self.tables["attachment"].items():
            if kind in names:
                return {str(marker): read_condition(Text("is"), kept[marker]) for marker in kept or ()}
        return None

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


def _as_tokens(key: str) -> str:
    """The input's "men's room" is three tokens, so a key's is too."""
    return normal_key(" ".join(token.word for word in key.split() for token in split_word(word))) or key


def _spaces(key: str) -> Iterator[int]:
    at = -1
    while (at := key.find(" ", at + 1)) > 0:
        yield at


@lru_cache(maxsize=1)
def shipped_lexicon() -> Lexicon:
    # Loading makes many objects and no garbage; collecting meanwhile would take a quarter of its time.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return Lexicon(shipped_layers())
    finally:
        if was_collecting:
            gc.enable()
