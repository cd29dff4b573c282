"""Merges the sections that are tables: lists, uses, classes, conjugations and the like."""

from collections import defaultdict
from typing import Any

from linas.files.yaml_source import Text, expect
from linas.lexicon.entries import as_list
from linas.lexicon.layers import TABLES
from linas.lexicon.uses import FORMER_LISTS, Use


def changed_list(earlier: frozenset[str], given: Any) -> frozenset[str]:
    """A list replaces the earlier one; `{add: [...], remove: [...]}` changes it."""
    if not isinstance(given, dict):
        return frozenset(map(str, given))
    added, removed = (map(str, as_list(given.get(name, []))) for name in ("add", "remove"))
    return earlier.union(added).difference(removed)


class Tables:
    def __init__(self) -> None:
        self.by_name: dict[str, dict[str, Any]] = {name: {} for name in TABLES}
        self.lists: dict[str, frozenset[str]] = defaultdict(frozenset)
        self.uses: dict[Use, frozenset[str]] = dict.fromkeys(Use, frozenset())

    def add(self, section: str, body: dict[Text, Any]) -> None:
        table = self.by_name[section]
        for key, value in body.items():
            if section == "conjugations":
                value = table.get(key, {}) | expect(value, dict, key)
            elif section == "uses":
                for use in as_list(value):
                    self.uses[Use(use)] |= {key.lower()}
            elif section == "lists" and key in FORMER_LISTS:
                self.uses[FORMER_LISTS[key]] = changed_list(self.uses[FORMER_LISTS[key]], value)
            elif section == "lists":
                self.lists[str(key)] = changed_list(self.lists[key], value)
            table[key] = value

    def complete_from(self, shipped: "Tables") -> None:
        """A copy of an earlier lexicon lacks what the program has come to need since."""
        self.lists.update({name: words for name, words in shipped.lists.items() if name not in self.lists})
        self.uses.update({use: words for use, words in shipped.uses.items() if not self.uses[use]})
        for name in ("words", "classes"):
            self.by_name[name] = shipped.by_name[name] | self.by_name[name]
        conjugations = self.by_name["conjugations"]
        if "fixed" in conjugations:
            conjugations["fixed"] = shipped.by_name["conjugations"]["fixed"] | conjugations["fixed"]
