"""Partial parse trees with undecided terms, and the dependency triples that their heads imply."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from linas.english.rules import is_word
from linas.errors import Origin

if TYPE_CHECKING:
    import nltk

UNDECIDED = "?"


@dataclass(frozen=True, slots=True)
class Tree:
    """A phrase, a word (it has `text`) or an undecided term (it has neither text nor children).

    `head` is the index of its head word, or `None` while that is still to come.
    """

    category: str
    head: int | None = None
    children: tuple["Child", ...] = ()
    text: str | None = None

    def __str__(self) -> str:
        inside = " ".join(str(child.tree) for child in self.children) or self.text or UNDECIDED
        return inside if is_word(self.category) else f"[{inside}]{self.category.lower()}"

    def to_nltk(self) -> "nltk.Tree":
        import nltk  # slow to import

        parts = [
            child.tree.text or UNDECIDED if is_word(child.tree.category) else child.tree.to_nltk()
            for child in self.children
        ]
        return nltk.Tree(self.category, parts or ([] if self.text == "" else [self.text or UNDECIDED]))


@dataclass(frozen=True, slots=True)
class Child:
    """`relation` is `None` for the head. `rule` is where the grammar allows this child."""

    tree: Tree
    relation: str | None
    rule: Origin


@dataclass(frozen=True, slots=True)
class Triple:
    """`dependent` and `head` are word indices; `None` is a word still to come."""

    relation: str
    dependent: int | None
    head: int | None
    rule: Origin

    def show(self, texts: Sequence[str]) -> str:
        dependent, head = (UNDECIDED if word is None else texts[word] for word in (self.dependent, self.head))
        return f"<{self.relation or 'null'}, {dependent}, {head}>"


def walk(tree: Tree) -> Iterator[Tree]:
    stack = [tree]
    while stack:
        tree = stack.pop()
        yield tree
        stack += [child.tree for child in reversed(tree.children)]


def triples(tree: Tree) -> Iterator[Triple]:
    """In the order of their dependents' phrases."""
    for child in tree.children:
        if (
            child.relation is not None
            and child.tree.text != ""
            and (child.tree.head, tree.head) != (None, None)
        ):
            yield Triple(child.relation, child.tree.head, tree.head, child.rule)
        if child.tree.children:
            yield from triples(child.tree)
