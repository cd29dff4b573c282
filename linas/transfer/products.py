"""What each step hands to the next. The nodes are one draft's own, and none of them leaves the transfer."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from linas.english.analysis import Analysis
from linas.english.tokens import Token
from linas.transfer.draft import Phrase, Term
from linas.transfer.nodes import Node, Note


class Refusal(NamedTuple):
    """An entry of several words, none of whose senses holds. `notes` say why."""

    start: int
    key: str
    notes: tuple[Note, ...]


class Heard(NamedTuple):
    """The sentence so far. `is_written`: with capitals or commas. `is_announced`: it follows a colon."""

    tokens: Sequence[Token]
    analysis: Analysis
    is_written: bool
    is_announced: bool = False


class Doubt(NamedTuple):
    """The next words could still change how the tokens from `start` on are read.

    One that `is_slight` does not hold back a speaker who has no patience.
    """

    start: int
    reason: str
    is_slight: bool = False


@dataclass(frozen=True, slots=True)
class Route:
    """ "Reno to Tulsa". `described` ends in the noun of "the Reno to Tulsa morning flights"."""

    origin: Node
    marker: Node
    goal: Node
    described: tuple[Node, ...] = ()


class Words(NamedTuple):
    """One node for each word, entry, name or quantity, in order, joined as the parser joined them."""

    nodes: Sequence[Node]
    routes: Sequence[Route] = ()
    doubts: Sequence[Doubt] = ()
    terms: tuple[Term, ...] = ()


class Structure(NamedTuple):
    """Trees of content words.

    `tops` are the heads of Japanese sentences. `dangling` are the words whose head is still to come, and
    `floating` the phrases among them that may be said without it. `attached` counts the tokens up to the
    last one that has its place under a top.
    """

    tops: Sequence[Node]
    floating: Sequence[Node]
    dangling: Sequence[Node]
    attached: int
    doubts: Sequence[Doubt]
    terms: tuple[Term, ...] = ()


class Phrasing(NamedTuple):
    """The Japanese sentences, and the node behind each phrase that has one."""

    tops: tuple[Phrase, ...]
    nodes: Mapping[Phrase, Node]
