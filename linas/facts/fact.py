"""A fact, and the tables by which facts are recognised."""

from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from linas.files.yaml_source import read_yaml
from linas.resources import LEXICON

FactKind = Literal["quantity", "literal", "term", "name", "negation", "question"]


@dataclass(frozen=True, slots=True)
class Fact:
    """`tokens` are indices in the sentence, and `positions` those of the line's words.

    `japanese` is what the rules make of it; a negation or a question has none. A fact that is not `is_firm`
    may be said but need not be: "both" may become 2つ, and "only" しかない.
    """

    kind: FactKind
    tokens: tuple[int, ...]
    positions: tuple[int, ...]
    english: str
    japanese: str = ""
    is_firm: bool = True


@cache
def tables(language: str) -> dict[str, Any]:
    return {str(name): table for name, table in _file()[language].items()}


@cache
def _file() -> dict[Any, Any]:
    return read_yaml(LEXICON / "facts.yaml")
