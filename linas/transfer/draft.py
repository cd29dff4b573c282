"""What the transfer hands to the generator: Japanese dependency trees over the words heard so far."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal, NamedTuple

from linas.errors import Origin

TermKind = Literal["quantity", "literal", "term", "name"]


class Link(NamedTuple):
    """How a phrase is tied to its head. The strings are templates for `linas.generation.inflection`.

    `ending` is used before the head, and `chained` instead when a sister follows. `alone` and `open`
    serve once the head has been said. `holds`: the head should not be said without this phrase.
    `rank` orders sisters when there is time to. `role` names the English relation or preposition.
    """

    role: str
    ending: str = "<word>"
    chained: str | None = None
    alone: str | None = None
    open: str | None = None
    lead: str = ""
    holds: bool = True
    rank: int = 5
    is_before_head: bool = False  # in the English


class Timing(NamedTuple):
    """What bears on when a phrase may be said."""

    is_early: bool = False  # its sentence can be closed once the object is heard
    is_wish: bool = False  # the speaker asks for something, rather than offering or reporting it
    is_name: bool = False
    is_city: bool = False
    is_airport: bool = False
    is_open_ended: bool = False  # its later modifiers make good continuations
    awaits_complement: bool = False
    needs_no_object: bool = False
    sense_awaits_object: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Phrase:
    """A content word with its particle or inflection. A space in `word` separates bunsetsu.

    `content` and `source` hold token indices: of the words that it translates, and of those together
    with the function words. `start` and `end` bound the tokens of the phrase with all its dependents.
    A phrase without a `word` only gathers others: fragments, or phrases whose head is still to come.
    `bridge` joins it to an earlier conjunct that was said as if nothing would follow.
    """

    word: str
    conj: str
    content: tuple[int, ...]
    source: tuple[int, ...]
    start: int
    end: int
    link: Link
    children: tuple["Phrase", ...] = ()
    english: str = ""
    readings: tuple[tuple[str, str], ...] = ()  # of the entries in `word`: as written, and in kana
    forms: tuple[str, ...] = ()
    mood: str = "statement"
    is_past: bool = False
    is_negative: bool = False
    is_predicate: bool = False
    is_question_word: bool = False
    is_unknown: bool = False
    slip_for: str = ""  # the word that its unknown English was taken for
    is_taught: bool = False  # its word is from the user's lexicon or glossary
    awaits_head: bool = False
    timing: Timing = Timing()
    omitted: int = 0
    bridge: "Phrase | None" = None
    origins: tuple[tuple[str, Origin], ...] = ()

    @property
    def usual_place(self) -> int:
        """Orders sisters as Japanese would, given the time."""
        return -1 if self.link.role == "conjunct" else self.link.rank

    def walk(self) -> Iterator["Phrase"]:
        """In Japanese order: dependents, then their head."""
        for child in self.children:
            yield from child.walk()
        yield self


class Opening(NamedTuple):
    """Words at the end that begin a phrase whose head has not been heard: "with the"."""

    start: int
    holds: bool
    is_new_clause: bool
    has_preposition: bool = False
    head: int | None = None  # a token of the word that it will probably depend on


class Term(NamedTuple):
    """Tokens whose Japanese is settled before any structure is. `doubt` says why it may be wrong."""

    kind: TermKind
    start: int
    end: int
    japanese: str
    is_number: bool = False  # a bare one, whose unit may follow
    doubt: str = ""


class Wariness(IntEnum):
    """How much a speaker minds correcting itself. It decides which doubts count in the estimates."""

    NONE = 0  # only half a name, a number or a pattern is unsure
    USUAL = 1
    HIGH = 2  # written clauses are given a few words to take a turn


class Readiness(NamedTuple):
    """`chance`: that the phrase, said now with its dependents, will need no correction. `reason`: why not.

    Two of its factors serve a head that is said ahead of its dependents. `whole`: its own words are all there
    and will keep their role. `grows`: its own word gets a further dependent.
    """

    chance: float = 1.0
    reason: str = ""
    whole: float = 1.0
    grows: float = 0.0


READY = Readiness()
UNSURE = -1.0  # a chance below any patience


@dataclass(frozen=True, slots=True)
class Draft:
    """The sentence so far, as Japanese sentences to be said in order. It holds values only."""

    tops: tuple[Phrase, ...]
    heard: int
    is_final: bool
    opening: Opening | None
    sentence_ends: float
    readiness: Mapping[Phrase, Readiness]
    terms: tuple[Term, ...] = ()
    is_written: bool = False  # with capitals or commas, so that a mark will show where it ends
