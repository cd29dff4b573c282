"""What the steps of the reading pass on, and how each holds words back."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from linas.english.tokens import Token

# What a word in small letters can be: the lexicon's sections, and "person". Empty if it is unknown.
Vocabulary = Callable[[str], frozenset[str]]


@dataclass(frozen=True, slots=True)
class InputWord:
    """`text` is the word without markup, and empty if it is not speech. `tokens` are filled in last."""

    position: int
    text: str
    tokens: tuple[Token, ...] = ()


class Stage:
    """Gives words out in the order in which they came."""

    def __init__(self) -> None:
        self.held: list[InputWord] = []

    def take(self, words: Sequence[InputWord], is_last: bool) -> list[InputWord]:
        self.held += words
        given: list[InputWord] = []
        while self.held and (settled := self.settle(self.held, not is_last)):
            given += settled
            del self.held[: len(settled)]
        return given

    def settle(self, words: Sequence[InputWord], may_wait: bool) -> Sequence[InputWord]:
        """What the first words turn out to be; nothing, if it `may_wait` and the next word has to show."""
        raise NotImplementedError
