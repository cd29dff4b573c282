"""Loads the knowledge of Japanese in grammars/japanese/."""

import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from linas.errors import LinasError
from linas.resources import GRAMMARS

FOLDER = GRAMMARS / "japanese"
JOINER = "\u200d"


@dataclass(frozen=True)
class Punctuation:
    full_stops: str
    commas: str
    opening: str
    closing: str
    trailing: str

    def clings(self, character: str) -> bool:
        """Whether it must stay with the character before it."""
        return (
            character in self.full_stops + self.commas + self.closing + self.trailing
            or character.isspace()
            or is_modifier(character)
        )


@dataclass(frozen=True)
class WordRules:
    function_words: list[str]
    suffixes: list[str]
    prefixes: list[str]
    symbols: list[str]
    predicates: list[str]
    copula: str
    copula_lookalike: str
    nouns: list[str]
    topic: str
    cases: list[str]
    helpers: dict[str, list[str]]
    light_verbs: list[str]
    same_forms: dict[str, str]
    plain: list[list[str]]
    polite_ends: list[str]


@dataclass(frozen=True)
class ClauseRule:
    type: str
    predicate: bool | None = None
    pause: bool | None = None
    ends: list[str] | None = None
    form: list[str] | None = None
    part: list[str] | None = None
    after: list[str] | None = None
    words: list[str] | None = None


@dataclass(frozen=True)
class PhraseRules:
    compounds: dict[str, list[str]]
    formal_nouns: list[str]
    modifying_forms: list[str]
    modifying_particles: list[str]
    determiners: list[str]


def is_modifier(character: str) -> bool:
    """Accents, joiners, variation selectors and skin tones take no room of their own."""
    return unicodedata.category(character) in ("Mn", "Me", "Cf") or "\U0001f3fb" <= character <= "\U0001f3ff"


def _load(name: str, kind: type, is_list: bool = False) -> Any:
    path = FOLDER / name
    try:
        data = yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        return [kind(**entry) for entry in data] if is_list else kind(**data)
    except (OSError, UnicodeError, yaml.YAMLError, TypeError) as error:
        raise LinasError(f"{path}: {' '.join(str(error).split())}") from error


@cache
def punctuation() -> Punctuation:
    marks: Punctuation = _load("punctuation.yaml", Punctuation)
    return marks


@cache
def word_rules() -> WordRules:
    rules: WordRules = _load("bunsetsu.yaml", WordRules)
    return rules


@cache
def phrase_rules() -> PhraseRules:
    rules: PhraseRules = _load("captions.yaml", PhraseRules)
    return rules


@cache
def clause_rules() -> list[ClauseRule]:
    return list(_load("clauses.yaml", ClauseRule, is_list=True))
