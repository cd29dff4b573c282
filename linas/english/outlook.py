"""Estimates what is still to come: from the learned weights, or without them from the chart."""

import math
from collections.abc import Callable, Sequence

from linas.english.analysis import Outlook, Word
from linas.english.chart import Chart, Column, Edge
from linas.english.scoring import LearnedScorer


def _probability(log_odds: float) -> float:
    return 0.5 + 0.5 * math.tanh(log_odds / 2)


def learned_outlook(scorer: LearnedScorer, words: Sequence[Word]) -> Outlook:
    views = tuple(scorer.views)  # an analysis must hold when the scorer has moved on
    view = views[-1]
    return Outlook(
        grows=lambda word: _probability(view.pairs[max(word - view.first, 0), -1]),
        settled=lambda word: scorer.role_probability(views, word, words[word].head, words[word].relation),
        phrase_goes_on=_probability(view.phrase_goes_on),
        sentence_ends=_probability(view.sentence_ends),
    )


def learned_sureness(scorer: LearnedScorer, words: Sequence[Word]) -> Callable[[int], float]:
    """How likely each word's head is, under any label. The root has none to be wrong about."""
    views = tuple(scorer.views)

    def sureness(word: int) -> float:
        head = words[word].head
        return 1.0 if head is None else scorer.role_probability(views, word, head, "")

    return sureness


def chart_outlook(chart: Chart, column: Column, words: Sequence[Word]) -> Outlook:
    """With no frequencies to go by, whatever a live edge still allows is an even chance."""

    def grows(word: int) -> float:
        last = max((index for index, other in enumerate(words) if other.head == word), default=word)
        live: list[Edge] = list(column.active)
        if any(edge.head == word for edge in live):
            return 0.5
        seen = set(live)
        for edge in live:
            for above in chart.column_at(edge.start).active:
                if above.state and above.state.reach & chart.grammar.bits.get(edge.category, 0):
                    further = any(link.target.links for link in above.state.all_links())
                    if above.head == word and (further or last < edge.start):
                        return 0.5
                    if above not in seen:
                        seen.add(above)
                        live.append(above)
        return 0.0

    return Outlook(grows=grows, sentence_ends=0.0 if not column.goals else 0.5 if column.active else 1.0)
