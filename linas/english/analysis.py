"""What the parser knows after a word: its product, and the transfer's input."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from linas.english.trees import Tree, Triple


class Word(NamedTuple):
    """`head` is `None` for the root and for a word whose head is still to come."""

    text: str
    category: str
    head: int | None
    relation: str


@dataclass(frozen=True, slots=True)
class Outlook:
    """Probabilities about the words to come.

    `grows(i)`: word i gets a further dependent. `settled(i)`: it keeps its head and relation.
    `phrase_goes_on`: the next word continues the last one's name, number or compound.
    """

    grows: Callable[[int], float] = lambda _: 0.0
    settled: Callable[[int], float] = lambda _: 1.0
    phrase_goes_on: float = 0.0
    sentence_ends: float = 1.0


@dataclass(frozen=True, slots=True)
class Analysis:
    """`trees` holds one connected tree, or several fragments where the grammar had no way on.

    `sureness(i)`, in a final analysis, is the probability that word i has the right head.
    """

    trees: tuple[Tree, ...]
    triples: tuple[Triple, ...]
    words: tuple[Word, ...]
    is_final: bool
    outlook: Outlook
    sureness: Callable[[int], float] = field(default=lambda _: 1.0, compare=False, repr=False)

    def show_trees(self) -> str:
        return " ".join(map(str, self.trees))

    def show_triples(self) -> list[str]:
        texts = [word.text for word in self.words]
        return [triple.show(texts) for triple in self.triples]
