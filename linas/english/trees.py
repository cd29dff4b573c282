"""Partial parse trees with undecided terms, and the dependency triples that their heads imply."""

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from linas.english.rules import is_word
from linas.errors import Origin

if TYPE_CHECKING:
    import nltk

UNDECIDED = "?"

_Result = TypeVar("_Result")


class Tree(NamedTuple):
    """A phrase, a word (it has `text`) or an undecided term (it has neither text nor children).

    `head` is the index of its head word, or `None` while that is still to come. A phrase that
    covers no words has the empty text.
    """

    category: str
    head: int | None = None
    children: tuple["Child", ...] = ()
    text: str | None = None

    def __str__(self) -> str:
        def shown(tree: Tree, parts: list[str]) -> str:
            inside = " ".join(parts or tree._contents())
            return inside if is_word(tree.category) else f"[{inside}]{tree.category.lower()}"

        return fold(self, shown)

    def to_nltk(self) -> "nltk.Tree":
        import nltk  # slow to import

        def converted(tree: Tree, parts: list["nltk.Tree | str"]) -> "nltk.Tree | str":
            if is_word(tree.category):
                return tree.text or UNDECIDED
            return nltk.Tree(tree.category, parts or tree._contents())

        return fold(self, converted)

    def _contents(self) -> list[str]:
        return [] if self.text == "" else [self.text or UNDECIDED]


class Child(NamedTuple):
    """`relation` is `None` for the head. `rule` is where the grammar allows this child."""

    tree: Tree
    relation: str | None
    rule: Origin


class Triple(NamedTuple):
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
        for child in reversed(tree.children):
            stack.append(child.tree)


def fold(tree: Tree, combine: Callable[[Tree, list[_Result]], _Result]) -> _Result:
    """Combines each node with its children's results. Trees can be too deep for recursion."""
    results: list[_Result] = []
    for node in reversed(list(walk(tree))):
        results.append(combine(node, [results.pop() for _ in node.children]))
    return results[0]


def triples(tree: Tree) -> Iterator[Triple]:
    """In the order of their dependents' phrases."""
    stack = [(child, tree.head) for child in reversed(tree.children)]
    while stack:
        child, head = stack.pop()
        phrase = child.tree
        if child.relation is not None and phrase.text != "" and (phrase.head, head) != (None, None):
            yield Triple(child.relation, phrase.head, head, child.rule)
        if phrase.children:
            stack += [(below, phrase.head) for below in reversed(phrase.children)]
