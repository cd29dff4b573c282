"""Parses one sentence as its words arrive.

Each word is entered twice: provisionally when it is read, and for good one word later, when that
look-ahead has sharpened its weights. Earlier columns are never touched.
"""

import math
import sys
import warnings
from collections.abc import Iterable

from linas.english.analysis import Analysis, Outlook, Word
from linas.english.best_tree import TreeBuilder
from linas.english.chart import Beam, Chart, Column
from linas.english.grammar import Grammar, State
from linas.english.outlook import chart_outlook, learned_outlook, learned_sureness
from linas.english.rules import is_word
from linas.english.scoring import LearnedScorer, Scorer, new_scorer
from linas.english.trees import Tree, fold, triples, walk

BEAM = Beam(width=8.0, size=20)
PROVISIONAL_BEAM = Beam(width=3.5, size=8)
UNWEIGHTED_BEAM = Beam(width=50.0, size=2000)  # ties cannot be ranked, so nearly all of them must stay
NO_PRUNING = Beam(width=math.inf, size=sys.maxsize)
LONGEST_FRAGMENT = 120
UNKNOWN = "X"


class Parser:
    """`feed` words, ask for the `analysis` at any time, then `end`. `exact` turns pruning off."""

    def __init__(self, grammar: Grammar, exact: bool = False, scorer: Scorer | None = None) -> None:
        self._grammar = grammar
        self._scorer = scorer or new_scorer(grammar)
        self._beams = (BEAM, PROVISIONAL_BEAM)
        if exact or not grammar.network_path:
            self._beams = (NO_PRUNING, NO_PRUNING) if exact else (UNWEIGHTED_BEAM, UNWEIGHTED_BEAM)
        self._fragments: list[Tree] = []
        self._builder = self._begin(grammar.sentence, 0)

    def _begin(self, goal: State, first: int) -> TreeBuilder:
        self._chart = Chart(self._grammar, self._scorer, goal, first)
        return TreeBuilder(self._chart)

    def feed(self, text: str, stand_in: str = "") -> None:
        """Learned weights see the `stand_in`, if there is one: a name, say, in place of a path."""
        self._scorer.read(text, stand_in)
        if len(self._scorer.texts) > 1:
            self._settle(at_end=False)

    def analysis(self) -> Analysis:
        """The best partial analysis of all words read."""
        scorer = self._scorer
        if not scorer.texts:
            return Analysis((), (), (), False, Outlook())
        scorer.glimpse()
        chart, builder, closed = self._chart, self._builder, []
        column = chart.scan(self._beams[1])
        if _is_dead(column):
            closed = self._close()
            chart = Chart(self._grammar, scorer, self._grammar.fragment, scorer.newest)
            builder, column = TreeBuilder(chart), chart.scan(self._beams[1])
        last = self._stray() if _is_dead(column) else builder.partial(column)
        trees = (*self._fragments, *closed, last)
        found = tuple(triple for tree in trees for triple in triples(tree))
        words = _words(trees, {triple.dependent: (triple.head, triple.relation) for triple in found})
        learned = isinstance(scorer, LearnedScorer) and learned_outlook(scorer, words)
        return Analysis(trees, found, words, False, learned or chart_outlook(chart, column, words))

    def end(self) -> Analysis:
        """The final analysis, in which every word but one has a head."""
        if self._scorer.texts:
            self._settle(at_end=True)
        trees = (*self._fragments, *self._close())
        found = tuple(triple for tree in trees for triple in triples(tree))
        words = _words(trees, _connected(trees))
        if isinstance(self._scorer, LearnedScorer):
            return Analysis(trees, found, words, True, Outlook(), learned_sureness(self._scorer, words))
        return Analysis(trees, found, words, True, Outlook())

    def _settle(self, at_end: bool) -> None:
        scorer = self._scorer
        scorer.settle(at_end)
        column = self._chart.scan(self._beams[0])
        if _is_dead(column) or len(self._chart.columns) > LONGEST_FRAGMENT:
            self._fragments += self._close()
            self._builder = self._begin(self._grammar.fragment, scorer.newest)
            column = self._chart.scan(self._beams[0])
        if _is_dead(column):
            self._fragments.append(self._stray())
            self._builder = self._begin(self._grammar.fragment, scorer.newest + 1)
        else:
            self._chart.columns.append(column)

    def _close(self) -> list[Tree]:
        if len(self._chart.columns) == 1:
            return []
        column = self._chart.columns[-1]
        return [self._builder.complete(column) or self._builder.partial(column)]

    def _stray(self) -> Tree:
        return Tree(UNKNOWN, self._scorer.newest, text=self._scorer.texts[self._scorer.newest])


def _is_dead(column: Column) -> bool:
    return not column.active and not column.goals


def _words(trees: Iterable[Tree], heads: dict[int | None, tuple[int | None, str]]) -> tuple[Word, ...]:
    leaves = [node for tree in trees for node in walk(tree) if node.text]
    return tuple(
        Word(
            leaf.text or "",
            UNKNOWN if is_word(leaf.category) else leaf.category,
            *heads.get(leaf.head, (None, "root")),
        )
        for leaf in leaves
    )


def _connected(trees: tuple[Tree, ...]) -> dict[int | None, tuple[int | None, str]]:
    """The final heads: a word stands in for a head that never came, and fragments hang on the first."""
    heads: dict[int | None, tuple[int | None, str]] = {}

    def leader(tree: Tree, leaders: list[int | None]) -> int | None:
        if not tree.children:
            return tree.head
        below = [
            (word, child.relation)
            for word, child in zip(leaders, tree.children, strict=True)
            if word is not None
        ]
        if not below:
            return None
        top = next((word for word, relation in below if relation is None), below[-1][0])
        heads.update({word: (top, relation or "") for word, relation in below if word != top})
        return top

    tops = [fold(tree, leader) for tree in trees]
    for top in tops[1:]:
        heads[top] = (tops[0], "parataxis")
    return heads


def parse(grammar: Grammar, texts: Iterable[str], exact: bool = False) -> Analysis:
    parser = Parser(grammar, exact)
    for text in texts:
        parser.feed(text)
    return parser.end()


def count_parses(grammar: Grammar, texts: list[str], exact: bool = True) -> int:
    """The number of complete parses; without `exact`, of those that the beam keeps."""
    if not texts:
        return 0
    if not exact and len(texts) > LONGEST_FRAGMENT:
        warnings.warn(
            f"pruning keeps no parse of more than {LONGEST_FRAGMENT} tokens; --exact counts them",
            stacklevel=2,
        )
        return 0
    scorer = new_scorer(grammar)
    chart = Chart(grammar, scorer, grammar.sentence, 0)
    beam = None if exact else BEAM if grammar.network_path else UNWEIGHTED_BEAM
    scorer.read(texts[0])
    for following in (*texts[1:], None):
        if following is not None:
            scorer.read(following)
        scorer.settle(at_end=following is None)
        listed = grammar.listed_categories(following) if following else ()
        bits = -1 if grammar.learned else sum(grammar.bits[category] for category in listed)
        chart.columns.append(chart.scan(beam, bits))
    return sum(edge.count for edge in chart.columns[-1].goals)
