"""Scores the dependencies of one sentence by the three-way model of Ohno and Matsubara.

The head of i lies between i and j, is j, or lies beyond j. A choice of head fixes that relation for every j
read, and its probability is the product of theirs. Dividing by the product of "between" over all j, which is
the same for every choice, leaves a score that later bunsetsu do not change. The dummy term for the next
bunsetsu is 1/2 for "between" and for "depend" alike, so it multiplies every choice equally and cancels too.
"""

import numpy as np

from linas.japanese import maxent
from linas.japanese.bunsetsu import Bunsetsu
from linas.japanese.chart import Chart, Heads
from linas.japanese.pairs import Pairs

BETWEEN, DEPEND, BEYOND = range(3)
# Endless input is parsed in stretches, so that time grows with its length and no faster.
_LONG, _LONGEST = 60, 90


def closes(bunsetsu: Bunsetsu, count: int) -> bool:
    """Whether a sentence stops at this bunsetsu, its `count`th."""
    is_main_clause = bunsetsu.is_predicate and bunsetsu.clause not in ("", "adnominal")
    return bunsetsu.ends_sentence or count >= (_LONG if is_main_clause else _LONGEST)


class Arcs:
    """`columns[j][i]` scores the dependency of i on j; `unheard[i]` that on a head still to come."""

    def __init__(self, model: maxent.Model | None = None) -> None:
        self._model = model or maxent.load("dependencies")
        self._pairs = Pairs()
        self._passed = self.unheard = np.zeros(0)
        self.columns: list[list[float]] = []

    @property
    def bunsetsu(self) -> list[Bunsetsu]:
        return self._pairs.bunsetsu

    def add(self, bunsetsu: Bunsetsu, is_last: bool) -> None:
        self._pairs.add(bunsetsu)
        self._passed = self.unheard
        self.columns.append([])
        self.score_newest(is_last)

    def score_newest(self, is_last: bool) -> None:
        depend, beyond = self._model.scores(self._pairs.rows(is_last)).T
        self.columns[-1] = (self._passed + depend).tolist()
        self.unheard = np.append(self._passed + beyond, 0.0)

    def head_probabilities(self, i: int, is_over: bool) -> maxent.Scores:
        """For each bunsetsu after i, and then, unless the sentence is over, for one not yet heard."""
        scores = [column[i] for column in self.columns[i + 1 :]] + [self.unheard[i]] * (not is_over)
        # The product is the square of the probability.
        weights: maxent.Scores = np.exp((np.array(scores) - max(scores)) / 2)
        return weights / float(weights.sum())


class SentenceParser:
    """The best structure of one sentence so far."""

    def __init__(self) -> None:
        self.arcs = Arcs()
        self._chart = Chart()
        self.is_over = False

    def add(self, bunsetsu: Bunsetsu) -> Heads:
        self.is_over = closes(bunsetsu, len(self.arcs.columns) + 1)
        self.arcs.add(bunsetsu, self.is_over)
        self._chart.add(self.arcs.columns[-1])
        return self._chart.tree() if self.is_over else self._chart.forest(self.arcs.unheard.tolist())

    def close(self) -> Heads:
        """The structure, now that the newest bunsetsu has turned out to be the last."""
        if self.arcs.columns and not self.is_over:
            self.arcs.score_newest(is_last=True)
            self._chart.retract()
            self._chart.add(self.arcs.columns[-1])
        self.is_over = True
        return self._chart.tree()
