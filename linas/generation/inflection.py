"""Inflects Japanese words by the tables in lexicon/core/conjugations.yaml.

A template such as `<te>から` names forms of the word. A form may have variants for the tags `polite`,
`negative` and `past`; the variant with the most tags that all apply is taken.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from linas.errors import LinasError

TAGS = frozenset({"polite", "negative", "past"})
_FORM = re.compile(r"<([^<>]+)>")
_MAX_NESTING = 12


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    conj: str


class Inflector:
    def __init__(self, conjugations: Mapping[str, Mapping[str, str]]) -> None:
        self._wider = {name: str(forms.get("like", "")) for name, forms in conjugations.items()}
        self._forms: dict[str, dict[str, list[tuple[frozenset[str], str]]]] = {}
        for conj, forms in conjugations.items():
            table = self._forms[str(conj)] = {}
            for key, template in forms.items():
                name = " ".join(part for part in key.split() if part not in TAGS)
                table.setdefault(name, []).append((TAGS.intersection(key.split()), str(template)))
        self._endings = [name.partition(" ") for name in sorted(self._forms, key=len, reverse=True)]
        self.inflect = lru_cache(8192)(self._inflect)

    def _chain(self, word: Word) -> tuple[list[str], str]:
        """The word's classes from the narrowest, such as `godan く`; and its root."""
        for conj, _, ending in self._endings:
            if conj == word.conj and word.text.endswith(ending):
                chain = [f"{conj} {ending}".strip()]
                while (wider := self._wider.get(chain[-1])) and wider not in chain:
                    chain.append(wider)
                return chain, word.text.removesuffix(ending)
        known = ", ".join(ending for conj, _, ending in self._endings if conj == word.conj)
        if not known:
            raise LinasError(f"there is no conjugation '{word.conj}'")
        raise LinasError(f"{word.text} cannot be {word.conj}: such words end in {known}")

    def _template(self, chain: Iterable[str], name: str, tags: frozenset[str]) -> str | None:
        options = [
            option for conj in chain for option in self._forms[conj].get(name, ()) if option[0] <= tags
        ]
        return max(options, key=lambda option: len(option[0]))[1] if options else None

    def has_form(self, word: Word, name: str) -> bool:
        return self._template(self._chain(word)[0], name, frozenset()) is not None

    def _inflect(self, word: Word, template: str, tags: frozenset[str] = frozenset(), depth: int = 0) -> str:
        """A template that names no form is a particle: a form of that name, or else added to `<before>`."""
        chain, root = self._chain(word)
        if depth == 0 and "<" not in template:
            is_form = template and self._template(chain, template, tags)
            template = f"<{template}>" if is_form else self._with_particle(chain, template, tags)

        def form(found: re.Match[str]) -> str:
            name, _, only = found[1].partition(":")
            if name in ("word", "root"):
                return word.text if name == "word" else root
            inner_tags = frozenset(only.split("+")) & TAGS if only else tags
            joined = name + template[found.end() : found.end() + 1]
            inner = self._template(chain, joined, inner_tags) or self._template(chain, name, inner_tags)
            if inner is None or depth > _MAX_NESTING:
                raise LinasError(f"the conjugation '{word.conj}' has no form '{name}'")
            return self.inflect(word, inner, inner_tags, depth + 1)

        return _FORM.sub(form, template)

    def _with_particle(self, chain: list[str], particle: str, tags: frozenset[str]) -> str:
        """A verb needs こと before を, but not before an ending that brings its own noun: ように."""
        nouns = tuple((self._template(chain, "nouns", tags) or "").split())
        return f"<bare>{particle}" if not particle or particle.startswith(nouns) else f"<before>{particle}"

    def derive(self, word: Word, name: str) -> Word:
        """Adds an auxiliary: 行く and `want` give 行きたい. A word that cannot take it stays as it is."""
        template, _, conj = (self._template(self._chain(word)[0], name, frozenset()) or "<word>").partition(
            "/"
        )
        return Word(self.inflect(word, template), conj or word.conj)
