"""Undoes English inflection, by the suffix rules and the table of irregular forms in lexicon/core."""

from collections.abc import Collection, Container, Mapping, Sequence
from functools import lru_cache

Lemma = tuple[str, str]  # the base form, and one of: "" s past ing er est

_SHORTEST_SLIP = 4  # letters
_SHORTEST_CHANGED = 6  # in a shorter word, another letter too often makes a name


class Lemmas:
    def __init__(
        self,
        suffixes: Mapping[str, Sequence[str]],
        irregular: Mapping[str, Sequence[str]],
        known: Container[str] = (),
        often_mistyped: Collection[str] = (),
    ) -> None:
        """A suffix rule reads `ied>y`; `=` stands for a doubled letter. An irregular form reads `go past`.

        A word that is no form of a `known` one may be a slip for one of `often_mistyped`.
        """
        self._known, self._often_mistyped = known, often_mistyped
        self._rules = [(*rule.split(">"), name) for name, rules in suffixes.items() for rule in rules]
        self._irregular = irregular
        self.of = lru_cache(8192)(self._candidates)
        self.meant = lru_cache(8192)(self._meant)
        self.forms = lru_cache(8192)(self._forms)

    def _forms(self, word: str) -> frozenset[str]:
        """What a pattern may call the word. Degrees are left out: a waiter does not match "wait"."""
        return frozenset(lemma for lemma, inflection in self.of(word) if inflection not in ("er", "est"))

    def _candidates(self, word: str) -> tuple[Lemma, ...]:
        found, meant = self._as_spelt(word), self.meant(word)
        return (*found, *self._as_spelt(meant)) if meant else found

    def _meant(self, word: str) -> str:
        """The word for which this one is taken to be a slip, if any."""
        is_known = any(lemma in self._known for lemma, _ in self._as_spelt(word))
        if is_known or len(word) < _SHORTEST_SLIP or not word.isalpha():
            return ""
        meant = [other for other in self._often_mistyped if _is_slip(word, other)]
        return meant[0] if len(meant) == 1 else ""

    def _as_spelt(self, word: str) -> tuple[Lemma, ...]:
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


def _is_slip(typed: str, meant: str) -> bool:
    """Two letters swapped, or one left out, doubled or, in a long word, added or changed."""
    if abs(len(typed) - len(meant)) > 1:
        return False
    at = next((at for at, pair in enumerate(zip(typed, meant, strict=False)) if pair[0] != pair[1]), None)
    at = min(len(typed), len(meant)) if at is None else at
    rest, due, is_long = typed[at:], meant[at:], len(meant) >= _SHORTEST_CHANGED
    if len(typed) < len(meant):
        return rest == due[1:]
    if len(typed) > len(meant):
        return rest[1:] == due and (is_long or (at > 0 and typed[at - 1] == rest[0]))
    return (rest[2:] == due[2:] and rest[:2] == due[:2][::-1]) or (is_long and rest[1:] == due[1:])
