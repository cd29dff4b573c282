"""Describes the gap before each phrase, where a line could break, from what has been heard."""

from dataclasses import dataclass

from linas.captions.phrases import Phrase
from linas.captions.width import text_width
from linas.japanese.bunsetsu import SHORTEST_PAUSE, Bunsetsu, describe
from linas.japanese.chart import Heads
from linas.japanese.maxent import hashed
from linas.japanese.pairs import OWN, own_attributes
from linas.japanese.sentence import SentenceParser

# Lengths are measured in tenths of the width, so that one model serves any width.
_TENTHS = range(2, 10)
# i is the bunsetsu before the gap; j and e are the first and the last of the phrase after it.
ATTRIBUTES = [
    *(f"{which}.{name}" for which in "ije" for name in OWN),
    *"attached sure waiting closed gathers onward".split(),
    *"following pause last used needed next first_line ends used_quarters needed_quarters".split(),
    *(f"{length}>={tenths}" for length in ("used", "needed") for tenths in _TENTHS),
]


@dataclass(frozen=True, slots=True)
class Gap:
    before: Bunsetsu
    after: list[Bunsetsu]
    following: str
    pause: float
    structure: tuple[object, ...]

    def row(self, used: float, width: float, is_first_line: bool) -> list[int]:
        """`used` is the width of the line so far."""
        added = sum(text_width(one.text) for one in self.after)
        lengths = [int(10 * min(length / width, 1)) for length in (used, used + added, added)]
        layout = (
            self.following,
            self.before.has_pause or self.pause >= SHORTEST_PAUSE,
            self.after[-1].ends_sentence,
            *lengths,
            is_first_line,
            bool(self.before.clause),
            *(int(4 * min(length / width, 1)) for length in (used, used + added)),
            *(length >= tenths for length in lengths[:2] for tenths in _TENTHS),
        )
        words = [
            value for one in (self.before, self.after[0], self.after[-1]) for value in own_attributes(one)
        ]
        return words + hashed(self.structure + layout)


class Gaps:
    """Parses one utterance as it arrives."""

    def __init__(self) -> None:
        self._parser = SentenceParser()
        self._previous: Bunsetsu | None = None

    def feed(self, phrase: Phrase, pause: float = 0.0) -> Gap | None:
        """The gap before this phrase, which lasted `pause` seconds; None before the first."""
        before, after = self._previous, []
        heads: Heads = []
        for text in phrase.bunsetsu:
            self._previous = describe(text, self._previous)
            after.append(self._previous)
            if self._parser.is_over:
                self._parser = SentenceParser()
            heads = self._parser.add(self._previous)
        if before is None:
            return None
        return Gap(before, after, phrase.following, pause, self._structure(heads, len(after)))

    def _structure(self, heads: Heads, count: int) -> tuple[object, ...]:
        i = len(heads) - count - 1
        if i < 0:
            return (None,) * 6
        chance = self._parser.arcs.head_probabilities(i, self._parser.is_over)[:count].sum()
        return (
            heads[i] is not None,
            min(int(4 * chance), 3),
            min(heads[: i + 1].count(None), 3),
            min(heads.count(i), 2),
            min(sum(head is not None and head > i for head in heads[: i + 1]), 3),
            i > 0 and heads[i - 1] == i,
        )
