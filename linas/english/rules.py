"""A grammar as written: what the file readers produce and the compiler consumes."""

from dataclasses import dataclass, field

from linas.errors import Origin


@dataclass(frozen=True, slots=True)
class Item:
    """One symbol of a right-hand side. A word's symbol is the word after a double quote."""

    symbol: str
    origin: Origin
    is_head: bool = False
    labels: tuple[str, ...] = ()
    cost: float = 0.0


@dataclass(frozen=True, slots=True)
class Group:
    """`kind` is one of sequence, choice, optional and repeat."""

    kind: str
    parts: tuple["Item | Group", ...]


Expression = Item | Group


@dataclass(frozen=True, slots=True)
class Rule:
    category: str
    body: Expression
    origin: Origin


@dataclass(frozen=True, slots=True)
class Attachment:
    """Weight added when a dependent within `phrase` is attached to the word `head`."""

    phrase: tuple[str, ...]
    head: str
    weight: float


@dataclass
class RuleSet:
    start: Item | None = None
    rules: list[Rule] = field(default_factory=list)
    learned: list[Item] = field(default_factory=list)
    attachments: list[Attachment] = field(default_factory=list)
    weights: Item | None = None
    keeps_case: bool = False


def word_symbol(word: str) -> str:
    return f'"{word}'


def is_word(symbol: str) -> bool:
    return symbol.startswith('"')


def items(expression: Expression) -> list[Item]:
    if isinstance(expression, Item):
        return [expression]
    return [item for part in expression.parts for item in items(part)]
