"""Finds the best structure in which every head is to the right and no dependencies cross."""

from collections.abc import Sequence

Heads = list[int | None]


class Chart:
    """Grows by one column for each bunsetsu; earlier columns never change.

    `_best[j][i]` is the score of the best tree over i..j, whose root is j. `_split[j][i]` is the leftmost
    dependent of j in that tree.
    """

    def __init__(self) -> None:
        self._best: list[list[float]] = []
        self._split: list[list[int]] = []

    def add(self, arcs: Sequence[float]) -> None:
        """`arcs[i]` scores the dependency of i on the new bunsetsu."""
        j = len(self._best)
        best, split = [0.0] * (j + 1), [0] * j
        for i in range(j - 1, -1, -1):
            best[i], split[i] = max((self._best[k][i] + arcs[k] + best[k + 1], k) for k in range(i, j))
        self._best.append(best)
        self._split.append(split)

    def retract(self) -> None:
        del self._best[-1], self._split[-1]

    def tree(self) -> Heads:
        """The heads when the newest bunsetsu is the root."""
        return self._heads([(0, len(self._best) - 1)] if self._best else [])

    def forest(self, unheard: Sequence[float]) -> Heads:
        """The heads when any bunsetsu i may wait for a later one, with the score `unheard[i]`."""
        totals, starts = [0.0], []
        for j, best in enumerate(self._best):
            total, start = max((totals[i] + best[i], i) for i in range(j + 1))
            totals.append(total + unheard[j])
            starts.append(start)
        spans, j = [], len(starts) - 1
        while j >= 0:
            spans.append((starts[j], j))
            j = starts[j] - 1
        return self._heads(spans)

    def _heads(self, spans: list[tuple[int, int]]) -> Heads:
        heads: Heads = [None] * len(self._best)
        while spans:
            i, j = spans.pop()
            if i < j:
                k = self._split[j][i]
                heads[k] = j
                spans += [(i, k), (k + 1, j)]
        return heads
