"""Undoes English inflection, by the suffix rules and the table of irregular forms in lexicon/core."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

Lemma = tuple[str, str]  # the base form, and one of: "" s past ing er est


class Lemmas:
    def __init__(self, suffixes: Mapping[str, Sequence[str]], irregular: Mapping[str, Sequence[str]]) -> None:
        """A suffix rule reads `ied>y`; `=` stands for a doubled letter. An irregular form reads `go past`."""
        self._rules = [(*rule.split(">"), name) for name, rules in suffixes.items() for rule in rules]
        self._irregular = irregular
        self.of = lru_cache(8192)(self._candidates)
        self.forms = lru_cache(8192)(self._forms)

    def _forms(self, word: str) -> frozenset[str]:
        """What a pattern may call the word. Degrees are left out: a waiter does not match "wait"."""
        return frozenset(lemma for lemma, inflection in self.of(word) if inflection not in ("er", "est"))

    def _candidates(self, word: str) -> tuple[Lemma, ...]:
        """The word itself, then everything that it may be a form of, whether or not that is a word."""
        found = [(word, "")]
        for form in self._irregular.get(word, ()):
            lemma, _, inflection = form.partition(" ")
            found.append((lemma, inflection))
        for ending, replacement, inflection in self._rules:
            stem = word.removesuffix(ending.lstrip("="))
            if stem == word or len(stem) < 2:
                continue
            if not ending.startswith("="):
                found.append((stem + replacement, inflection))
            elif stem[-1] == stem[-2]:
                found.append((stem[:-1], inflection))
        return tuple(dict.fromkeys(found))
