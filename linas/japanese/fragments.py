"""Clause units, clause fragments, and two-stage parsing over either.

A unit runs from one clause end to the next. A fragment is a unit cut again after each bunsetsu whose head
seems to lie outside the unit: an embedded clause starts there.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from linas.japanese import maxent
from linas.japanese.bunsetsu import Bunsetsu
from linas.japanese.chart import Chart, Heads
from linas.japanese.pairs import OWN, own_attributes
from linas.japanese.sentence import Arcs, closes

Span = tuple[int, int]
DEFAULT_THRESHOLD = 0.3
# i is the bunsetsu in question, e the end of its unit, and a the one after that.
ATTRIBUTES = [f"{which}.{name}" for which in "iea" for name in OWN] + (
    "distance same_case same_word leaving prefers_next commas".split()
)


def scored_sentences(bunsetsu: Sequence[Bunsetsu], model: maxent.Model | None = None) -> Iterator[Arcs]:
    arcs = Arcs(model)
    for count, one in enumerate(bunsetsu, 1):
        is_last = count == len(bunsetsu) or closes(one, len(arcs.columns) + 1)
        arcs.add(one, is_last)
        if is_last:
            yield arcs
            arcs = Arcs(model)


def _spans(ends: Iterable[int]) -> list[Span]:
    return list(pairwise([0, *sorted(ends)]))


def units(bunsetsu: Sequence[Bunsetsu]) -> list[Span]:
    return _spans(end for end, one in enumerate(bunsetsu, 1) if one.clause or end == len(bunsetsu))


def start_rows(arcs: Arcs) -> dict[int, list[int]]:
    """The attributes of each bunsetsu that could have a head outside its unit."""
    bunsetsu, rows = arcs.bunsetsu, {}
    own = [own_attributes(one) for one in bunsetsu]
    for start, end in units(bunsetsu)[:-1]:
        predicate = next((k for k in range(end, len(bunsetsu)) if bunsetsu[k].is_predicate), end)
        for i in range(start, end - 1):
            one, rest = bunsetsu[i], bunsetsu[i + 1 : end]
            chances = arcs.head_probabilities(i, is_over=True)
            inside, outside = chances[: len(rest)], chances[len(rest) :]
            odds = math.log((outside.sum() + 1e-3) / (inside.sum() + 1e-3))
            facts = (
                min(len(rest), 5),
                bool(one.particle) and any(other.particle == one.particle for other in rest),
                one.content.lemma == bunsetsu[end].content.lemma,
                math.floor(odds * 1.5),
                bool(chances[predicate - i - 1] > inside.max()),
                any(other.has_pause for other in rest[:-1]),
            )
            rows[i] = own[i] + own[end - 1] + own[end] + maxent.hashed(facts)
    return rows


def fragments(arcs: Arcs, threshold: float) -> list[Span]:
    ends = [end for _, end in units(arcs.bunsetsu)]
    if rows := start_rows(arcs):
        chances = maxent.load("clause_starts").probabilities(list(rows.values()))
        ends += [i + 1 for i, chance in zip(rows, chances, strict=True) if chance > threshold]
    return _spans(ends)


def two_stage(arcs: Arcs, spans: Sequence[Span]) -> Heads:
    """Parses within each span, and then finds the heads of the spans' last bunsetsu."""
    fixed: dict[int, int] = {}
    for start, end in spans:
        chart = Chart()
        for column in arcs.columns[start:end]:
            chart.add(column[start:])
        fixed |= {i: start + head for i, head in enumerate(chart.tree(), start) if head is not None}
    chart = Chart()
    for j, column in enumerate(arcs.columns):
        chart.add([score if fixed.get(i, j) == j else -math.inf for i, score in enumerate(column)])
    return chart.tree()
