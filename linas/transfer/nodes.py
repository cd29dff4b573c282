"""The working tree of the transfer: one node for each content word, name or quantity."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from linas.errors import Origin
from linas.lexicon.entries import Sense
from linas.transfer.features import Feature

VERBAL = frozenset({"V", "VING", "VEN", "BE", "AUX"})
CORE = frozenset({"nsubj", "csubj", "obj", "iobj", "xcomp", "ccomp"})
BEFORE_NOUN = frozenset({"det", "amod", "compound", "nummod", "nmod:poss"})
FUNCTION_RELATIONS = frozenset({"case", "mark", "aux", "cop", "expl", "cc", "punct", "fixed", "compound:prt"})
RELATIONS = (
    "root nsubj csubj obj iobj xcomp ccomp obl advmod advcl nmod nmod:poss amod det compound nummod appos "
    "acl flat dep discourse parataxis vocative"
).split()
USED = "used"
NO_SENSE = Sense("", "", "")

Candidate = tuple[Sense, str]  # with the English inflection that it implies


class Note(NamedTuple):
    """For the trace: what came of a user's rule, or with no `origin`, the name of a tree rule that fired."""

    origin: Origin | None
    text: str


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
    """`content` and `silent` hold token indices: its own words, and the function words folded into it."""

    # Set by the words step.
    content: list[int]
    top: int  # the token by which the parser attached it
    text: str
    category: str
    relation: str
    candidates: tuple[Candidate, ...] = ()
    key: str = ""
    sense: Sense = NO_SENSE  # the usual one, until the senses step has chosen
    inflection: str = ""
    names: frozenset[str] = frozenset()  # what a condition may call it: its lemma and its classes
    parent: "Node | None" = None
    children: list["Node"] = field(default_factory=list)
    is_floating: bool = False  # its head is still to come
    entry: str = ""  # the key under which several words were found
    acts_as: str = ""  # the relation of several words that make one function word: "in front of"
    next_word: str = ""
    antecedent: "Node | None" = None  # the nearest plural noun before it

    # Set by the structure step.
    silent: list[int] = field(default_factory=list)
    slot: str = ""
    fellows: Sequence["Node"] = ()  # the phrases that wait for a head with it
    preposition: "Node | None" = None
    conjunction: "Node | None" = None
    coordinator: "Node | None" = None
    copula: "Node | None" = None
    auxiliaries: list["Node"] = field(default_factory=list)
    effects: list[Sense] = field(default_factory=list)  # of the patterns that left it the head

    # Set by the senses step.
    clause: Clause = field(default_factory=Clause)

    # Added to by every step.
    features: set[Feature] = field(default_factory=set)
    origins: list[tuple[str, Origin]] = field(default_factory=list)
    notes: tuple[Note, ...] = ()

    @property
    def start(self) -> int:
        return self.content[0]

    @property
    def end(self) -> int:
        return self.content[-1] + 1

    @property
    def is_multiword(self) -> bool:
        return bool(self.entry)

    @property
    def is_predicate(self) -> bool:
        return self.copula is not None or self.category in VERBAL

    @property
    def is_silent(self) -> bool:
        """An article, a relative pronoun, or a pronoun that Japanese leaves out."""
        if (self.sense.ja and Feature.RELATIVE not in self.features) or self.is_predicate:
            return False
        return all(child.is_silent for child in self.children)

    def conjuncts(self) -> list["Node"]:
        """Itself and the words that "and", "or" or a comma joins to it, in order."""
        found = [self]
        for node in found:
            found += [child for child in node.children if child.relation == "conj" and not child.is_silent]
        return sorted(found, key=lambda node: node.start) if len(found) > 1 else found

    def bare_verbs(self) -> tuple[Candidate, ...]:
        return tuple(
            (sense, form) for sense, form in self.candidates if sense.section == "verbs" and not form
        )

    def read_as_verb(self) -> bool:
        """Makes it the bare form of a verb, if it can be one."""
        if verbs := self.bare_verbs():
            self.category, self.candidates, self.inflection = "V", verbs, ""
        return bool(verbs)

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
        self.features |= other.features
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

    def root(self) -> "Node":
        node = self
        while node.parent:
            node = node.parent
        return node

    def first_token(self) -> int:
        return min(min(node.content + node.silent) for node in self.subtree())
