"""The data of `fluent`: chunks of English, candidates for their Japanese, and the choice between them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from linas.facts import Fact
from linas.fluent.vocabulary import Hint

Words = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Turn:
    """A chunk that has been said."""

    words: Words
    hints: tuple[Hint, ...]
    japanese: str


@dataclass(frozen=True, slots=True)
class Candidate:
    """`scores` are the model's log-probabilities of its tokens, and `faults` what the guard found.

    `soundness` is the estimated chance that a listener gets the meaning. `doubt` is the rules' own.
    """

    by: Literal["rules", "model"]
    japanese: str
    scores: tuple[float, ...] = ()
    faults: tuple[str, ...] = ()
    soundness: float = 0.0
    doubt: str | None = None
    unknown: tuple[str, ...] = ()
    evidence: tuple[tuple[str, float], ...] = ()


@dataclass(frozen=True, slots=True)
class Choice:
    """What was weighed for one chunk: the material of a trace."""

    words: Words
    facts: tuple[Fact, ...]
    hints: tuple[Hint, ...]
    candidates: tuple[Candidate, ...]
    chosen: Candidate
    reason: str
    doubt: str | None


@dataclass(frozen=True, slots=True)
class CutChances:
    """That a chunk ends `after` the last word read, and that one ended just `before` it."""

    after: float
    before: float


class Wording(Protocol):
    """A model as one stream uses it. `said` is what came before `words` in the line."""

    style: str
    familiar: frozenset[str]  # the lexicon's keys for which it needs no hint

    def cut_chances(self, said: Sequence[Turn], words: Words) -> CutChances: ...

    def propose(self, said: Sequence[Turn], words: Words, hints: Sequence[Hint]) -> list[Candidate]: ...

    def score(self, said: Sequence[Turn], turn: Turn) -> tuple[float, ...]:
        """Empty if this model cannot score text."""

    def forget(self) -> None:
        """The line is over."""
