"""The weights that the chart asks for: of categories, and of head-dependent pairs.

Scores are log weights and use only the words read so far. Words are numbered from 0.
"""

import math
from collections.abc import Sequence

import numpy as np

from linas.english.grammar import Grammar, Link
from linas.english.network import Reading, View, load_network
from linas.english.rules import is_word
from linas.errors import ResourceError

_CATEGORY_WEIGHT = 0.6
_NEVER = -math.inf


class Scorer:
    """For a grammar without learned weights: only what its file says."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.texts: list[str] = []
        self.newest = -1
        self.is_provisional = False

    def read(self, text: str, stand_in: str = "") -> None:
        self.texts.append(text)

    def settle(self, at_end: bool) -> None:
        """Turns to the last word that has its look-ahead."""
        self.newest = len(self.texts) - (1 if at_end else 2)
        self.is_provisional = False

    def glimpse(self) -> None:
        """Turns to the word just read, provisionally."""
        self.newest = len(self.texts) - 1
        self.is_provisional = True

    def categories(self) -> dict[str, float]:
        return self.grammar.listed_categories(self.texts[self.newest])

    def attach(self, dependent: int, head: int, link: Link) -> tuple[float, str]:
        """The weight of the link's best label for this pair, and that label."""
        label = max(link.labels, key=link.labels.__getitem__)
        return link.weight + self._preference(dependent, head), label

    def postpone(self, dependent: int, labels: dict[str, float]) -> tuple[float, str]:
        """The same for a word whose head is still to come."""
        label = max(labels, key=labels.__getitem__)
        return labels[label], label

    def most_postponed(self, dependent: int) -> float:
        """The most that `postpone` can add to a label's own weight."""
        return math.inf

    def root(self, word: int) -> float:
        return 0.0

    def _preference(self, dependent: int, head: int) -> float:
        total = 0.0
        for attachment in self.grammar.attachments:
            if self.texts[head].lower() == attachment.head:
                heard = [text.lower() for text in self.texts[: self.newest + 1]]
                starts = range(max(0, dependent - len(attachment.phrase) + 1), dependent + 1)
                if any(tuple(heard[i : i + len(attachment.phrase)]) == attachment.phrase for i in starts):
                    total += attachment.weight
        return total


class LearnedScorer(Scorer):
    """Adds the network's scores. A label that it does not know scores as the best one it does."""

    def __init__(self, grammar: Grammar) -> None:
        super().__init__(grammar)
        assert grammar.network_path is not None
        network = load_network(grammar.network_path)
        for item in grammar.learned:
            if item.symbol not in network.categories:
                known = " ".join(network.categories)
                raise ResourceError(
                    item.origin, f"the weights have no category {item.symbol}; they have {known}"
                )
        self._learned = [(item.symbol, network.categories.index(item.symbol)) for item in grammar.learned]
        self._relations = network.relations
        self._width = len(network.relations)
        self._reading = Reading(network)
        self.views: list[View] = []
        self._rows: list[dict[int, list[float]]] = []  # of each view, as far as they were asked for
        self._most: dict[int, float] = {}

    def read(self, text: str, stand_in: str = "") -> None:
        super().read(text)
        self._reading.read(stand_in or text)

    def settle(self, at_end: bool) -> None:
        super().settle(at_end)
        self._turn_to(self._reading.settle(at_end))

    def glimpse(self) -> None:
        super().glimpse()
        self._turn_to(self._reading.glimpse())

    def _turn_to(self, view: View) -> None:
        self.views[self.newest :] = [view]
        self._rows[self.newest :] = [{}]
        self._most = {}

    def categories(self) -> dict[str, float]:
        listed = super().categories()
        if not all(map(is_word, listed)):
            return listed
        scores = self.views[-1].categories
        best = max(scores)
        return {name: _CATEGORY_WEIGHT * (scores[index] - best) for name, index in self._learned} | listed

    def _row(self, earlier: int, later: int) -> list[float]:
        view = self.views[later]
        row: list[float] = view.pairs[max(earlier - view.first, 0)].tolist()
        self._rows[later][earlier] = row
        return row

    def _best(self, earlier: int, later: int, offset: int, labels: dict[str, float]) -> tuple[float, str]:
        """`offset` is where one of the three blocks of a row of `View.pairs` begins."""
        row = self._rows[later].get(earlier) or self._row(earlier, later)
        best, chosen, relations = _NEVER, "", self._relations
        for label in labels:
            if label in relations:
                weight = labels[label] + row[offset + relations[label]]
            else:
                weight = labels[label] + max(row[offset : offset + self._width])
            if weight > best:
                best, chosen = weight, label
        return best, chosen

    def attach(self, dependent: int, head: int, link: Link) -> tuple[float, str]:
        if dependent < head:
            found = self._best(dependent, head, 0, link.labels)
        else:
            found = self._best(head, dependent, self._width, link.labels)
        if self.grammar.attachments:
            return found[0] + self._preference(dependent, head), found[1]
        return found

    def postpone(self, dependent: int, labels: dict[str, float]) -> tuple[float, str]:
        return self._best(dependent, self.newest, 2 * self._width, labels)

    def most_postponed(self, dependent: int) -> float:
        if (most := self._most.get(dependent)) is None:
            row = self._rows[-1].get(dependent) or self._row(dependent, self.newest)
            most = self._most[dependent] = max(row[2 * self._width : -1])
        return most

    def root(self, word: int) -> float:
        return self.views[word].root

    def role_probability(self, views: Sequence[View], word: int, head: int | None, label: str) -> float:
        """How likely the word is to keep this head and label; `None` is the root or a word to come."""
        width, own = self._width, views[word]
        ahead = [view.pairs[max(word - view.first, 0)] for view in views[word:]]
        options = np.vstack(
            [
                own.pairs[:-1, width : 2 * width],
                ahead[-1][2 * width : -1],
                *(row[:width] for row in ahead[1:]),
            ]
        )
        weights = np.exp(options - options.max())
        row = weights[max((word if head is None else head) - own.first, 0)]
        index = self._relations.get(label)
        return float((row.sum() if index is None else row[index]) / weights.sum())


def new_scorer(grammar: Grammar) -> Scorer:
    return LearnedScorer(grammar) if grammar.network_path else Scorer(grammar)
