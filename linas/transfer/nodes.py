"""The working tree of the transfer: one node for each content word, name or quantity."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from linas.errors import Origin
from linas.lexicon.entries import Sense

VERBAL = frozenset({"V", "VING", "VEN", "BE", "AUX"})
CORE = frozenset({"nsubj", "csubj", "obj", "iobj", "xcomp", "ccomp"})
BEFORE_NOUN = frozenset({"det", "amod", "compound", "nummod", "nmod:poss"})
FUNCTION_RELATIONS = frozenset({"case", "mark", "aux", "cop", "expl", "cc", "punct", "fixed", "compound:prt"})
NO_SENSE = Sense("", "", "")

Candidate = tuple[Sense, str]  # with the English inflection that it implies


@dataclass(eq=False, slots=True)
class Clause:
    """What auxiliaries, word order and negative words say about a predicate."""

    mood: str = "statement"
    is_past: bool = False
    is_negative: bool = False
    is_passive: bool = False
    forms: list[str] = field(default_factory=list)
    shares_forms: bool = False


@dataclass(eq=False, slots=True)
class Node:
    """`content` and `silent` hold token indices: its own words, and the function words folded into it.

    `top` is the token by which the parser attached it. `names` is what a condition may call it:
    its lemma and its classes. A node `is_floating` while its head is still to come.
    """

    content: list[int]
    top: int
    text: str
    category: str
    relation: str
    candidates: tuple[Candidate, ...] = ()
    key: str = ""
    sense: Sense = NO_SENSE
    inflection: str = ""
    names: frozenset[str] = frozenset()
    parent: "Node | None" = None
    children: list["Node"] = field(default_factory=list)
    silent: list[int] = field(default_factory=list)
    is_floating: bool = False
    is_multiword: bool = False
    acts_as: str = ""  # the relation of several words that make one function word: "in front of"
    slot: str = ""
    next_word: str = ""
    antecedent: "Node | None" = None  # the nearest plural noun before it
    fellows: list["Node"] = field(default_factory=list)  # the phrases that wait for a head with it
    preposition: "Node | None" = None
    conjunction: "Node | None" = None
    coordinator: "Node | None" = None
    copula: "Node | None" = None
    auxiliaries: list["Node"] = field(default_factory=list)
    flags: set[str] = field(default_factory=set)
    effects: list[Sense] = field(default_factory=list)
    clause: Clause = field(default_factory=Clause)
    origins: list[tuple[str, Origin]] = field(default_factory=list)

    @property
    def start(self) -> int:
        return self.content[0]

    @property
    def end(self) -> int:
        return self.content[-1] + 1

    @property
    def is_predicate(self) -> bool:
        return self.copula is not None or self.category in VERBAL

    def adopt(self, child: "Node", relation: str | None = None) -> None:
        child.detach()
        child.parent, child.is_floating = self, False
        child.relation = relation or child.relation
        self.children.append(child)
        self.children.sort(key=lambda node: node.start)

    def detach(self) -> None:
        if self.parent:
            self.parent.children.remove(self)
            self.parent = None

    def take_place_of(self, other: "Node") -> None:
        """Leaves `other` without a parent."""
        self.detach()
        if other.parent:
            other.parent.adopt(self)
        self.relation, self.is_floating, self.slot = other.relation, other.is_floating, other.slot
        other.detach()
        other.slot, other.is_floating = "", False

    def absorb(self, other: "Node") -> None:
        """Takes over a word that has no Japanese of its own, with all that depends on it."""
        other.detach()
        self.silent += other.content + other.silent
        self.flags |= other.flags
        self.adopt_children_of(other)

    def adopt_children_of(self, other: "Node") -> None:
        for child in list(other.children):
            self.adopt(child)

    def child(self, *relations: str) -> "Node | None":
        for child in self.children:
            if child.relation in relations:
                return child
        return None

    def subtree(self) -> list["Node"]:
        """Heads before their dependents."""
        found = [self]
        for node in found:
            found += node.children
        return found

    def ancestors(self) -> Iterator["Node"]:
        node = self.parent
        while node:
            yield node
            node = node.parent

    def first_token(self) -> int:
        return min(min(node.content + node.silent) for node in self.subtree())
