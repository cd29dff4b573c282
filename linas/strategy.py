"""The public interface for a strategy of your own. docs/strategies.md has an example."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Self

__all__ = ["Phrase", "Sentence", "Strategy"]


@dataclass(frozen=True, slots=True, eq=False)
class Phrase:
    """A Japanese content word with its particle or ending, as LINAS would say it now."""

    text: str
    afterthought: str  # its form for when its head has been said: 友達と一緒です。
    english: str
    role: str  # the English relation or preposition: nsubj, obj, with
    is_main: bool  # it ends a Japanese sentence
    dependents: tuple["Phrase", ...]
    waited: int  # tokens heard since the last of it and its dependents
    chance: float  # that it will need no correction, from 0 to 1
    is_said: bool
    is_due: bool  # it has not been said, or has changed since
    is_overtaken: bool  # it has been said, and one of its dependents comes after it
    is_repetition: bool = False
    _key: object = field(default=None, repr=False)

    def worded(self, text: str) -> Self:
        """The same phrase in your own words."""
        return replace(self, text=text)

    def repeated(self) -> Self:
        """The phrase said again on purpose. That is no correction, and adds nothing to the delay."""
        return replace(self, is_repetition=True)


@dataclass(frozen=True, slots=True)
class Sentence:
    """What has been heard of one English sentence. `phrases` are in Japanese order: dependents, then head."""

    phrases: tuple[Phrase, ...]
    heard: int  # tokens
    is_over: bool
    chance_of_end: float


class Strategy:
    """Decides when each phrase is said. LINAS makes one, with no arguments, for each sentence.

    `patience` is your default. If the user gives another, it is set on the instance.
    """

    patience: float = 0.35

    def choose(self, sentence: Sentence) -> Iterable[Phrase | str]:
        """Called after each word, and at the end. Gives the phrases to say now; a string is a filler.

        A phrase that was said before is restated. Whatever is still due at the end is said for you.
        """
        raise NotImplementedError
