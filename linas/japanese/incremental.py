"""The incremental dependency parser."""

from linas.japanese.bunsetsu import Bunsetsu, describe
from linas.japanese.chart import Heads
from linas.japanese.morphemes import tokenizer
from linas.japanese.sentence import SentenceParser


def append_sentence(heads: Heads, sentence: Heads) -> None:
    """Adds a finished sentence. The end of the one before depends on its end, so that a line is one tree."""
    start = len(heads)
    if start and sentence:
        heads[-1] = start + len(sentence) - 1
    heads += _shifted(sentence, start)


def _shifted(heads: Heads, by: int) -> Heads:
    return [None if head is None else head + by for head in heads]


class IncrementalParser:
    """Gives the most probable structure after each bunsetsu. A head of None is one not yet heard."""

    def __init__(self) -> None:
        tokenizer()  # a missing extra is reported before any input is awaited
        self._reset()

    def _reset(self) -> None:
        self._finished: Heads = []
        self._sentence = SentenceParser()
        self._previous: Bunsetsu | None = None

    def feed(self, bunsetsu: str, pause: float = 0.0) -> Heads:
        """The heads of all the bunsetsu before this one. `pause` is the silence after it, in seconds."""
        self._previous = describe(bunsetsu, self._previous, pause)
        heads = self._sentence.add(self._previous)
        if not self._sentence.is_over:
            return self._finished + _shifted(heads[:-1], len(self._finished))
        append_sentence(self._finished, heads)
        self._sentence = SentenceParser()
        return self._finished[:-1]

    def end(self) -> Heads:
        """The heads of all the bunsetsu, with None for the last only; then ready for new text."""
        heads = self._finished
        append_sentence(heads, self._sentence.close())
        self._reset()
        return heads
