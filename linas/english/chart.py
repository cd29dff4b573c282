"""The incremental chart: one column of packed edges per word.

An *edge* is a stretch of words that matches the beginning of a rule (active) or is a whole category
(complete). Edges that agree in state, start, head word and the dependents still waiting for that head
are packed into one, which keeps its best derivation and the number of all of them.

`inside` weighs an edge's own words. `forward` adds the best *context*: all that lies to its left, joined
to it through unfinished rules. It is thus the weight of a whole partial tree, and the beam compares these.
A column depends only on the columns before it, and none is ever changed.
"""

import math
from dataclasses import dataclass, field
from functools import lru_cache
from heapq import heappop, heappush
from operator import itemgetter

from linas.english.grammar import TOP, Grammar, Link, State
from linas.english.routes import Route, Routes, route_table
from linas.english.scoring import Scorer
from linas.errors import LinasError

MAX_EDGES = 100_000  # in one column, when nothing is pruned
NO_HEAD = -1
Pending = tuple[tuple[int, Link], ...]


@dataclass(frozen=True, slots=True)
class Beam:
    """Keeps edges within `width` of the best forward weight, and at most `size` active ones."""

    width: float
    size: int


@dataclass(eq=False, slots=True)
class Edge:
    """The best derivation is `before` extended by `child` over `link`; a word has none."""

    category: str
    state: State | None
    start: int
    head: int = NO_HEAD
    inside: float = 0.0
    count: int = 1
    pending: Pending = ()
    before: "Edge | None" = None
    link: Link | None = None
    child: "Edge | None" = None
    forward: float = 0.0


Context = tuple[float, Edge, Route]


@dataclass(eq=False, slots=True)
class Column:
    """The edges that end after one word. `goal` is the best complete analysis up to here."""

    active: list[Edge]
    goals: list[Edge] = field(default_factory=list)
    reach: int = 0
    waiting: dict[str, list[tuple[Edge, Link]]] = field(default_factory=dict)
    above: dict[str, list[tuple[Edge, Routes, bool]]] = field(default_factory=dict)
    contexts: dict[tuple[str, int], Context] = field(default_factory=dict)


class _Beginnings:
    """By symbol, the rules that it can begin. Categories that cover no words are passed over."""

    def __init__(self, grammar: Grammar) -> None:
        self.empty: dict[str, Edge] = {}
        for category in sorted(grammar.nullable, key=grammar.rank.__getitem__):
            ends = [
                edge
                for edge in self._unstarted(grammar.initial[category])
                if edge.state and edge.state.is_final
            ]
            self.empty[category] = Edge(category, ends[0].state, 0, count=sum(edge.count for edge in ends))
        self.by_symbol: dict[str, list[tuple[int, Edge, Link]]] = {}
        for category, initial in grammar.initial.items():
            for edge in self._unstarted(initial):
                assert edge.state is not None
                for link in edge.state.all_links():
                    self.by_symbol.setdefault(link.symbol, []).append((grammar.bits[category], edge, link))

    def _unstarted(self, initial: State) -> list[Edge]:
        edges = [Edge(initial.category, initial, 0)]
        for edge in edges:
            assert edge.state is not None
            edges += [
                Edge(
                    edge.category,
                    link.target,
                    0,
                    count=edge.count * empty.count,
                    before=edge,
                    link=link,
                    child=empty,
                )
                for symbol, empty in self.empty.items()
                for link in edge.state.links.get(symbol, ())
            ]
        return edges


_beginnings = lru_cache(maxsize=8)(_Beginnings)


class Chart:
    """Parses from word `first` towards `goal`. Without a beam it only counts, and ignores heads."""

    def __init__(self, grammar: Grammar, scorer: Scorer, goal: State, first: int) -> None:
        self.grammar, self.scorer, self.first = grammar, scorer, first
        self.columns = [Column([Edge(TOP, goal, first)], reach=goal.reach)]
        self._routes = route_table(grammar)
        self._fresh: dict[tuple[int, str, int], Context] = {}
        self._joins: dict[tuple[Edge, Link, int], float] = {}

    def column_at(self, position: int) -> Column:
        return self.columns[position - self.first]

    def scan(self, beam: Beam | None, following: int = -1) -> Column:
        """The next column, for the scorer's newest word. The caller appends it once it is final.

        `following` has the bits of the categories that the word after it may have.
        """
        self._fresh.clear()
        self._joins.clear()
        return _Scan(self, beam, following).run()

    def waiting_for(self, position: int, category: str) -> list[tuple[Edge, Link]]:
        column = self.column_at(position)
        if (waiting := column.waiting.get(category)) is None:
            waiting = column.waiting[category] = [
                (edge, link)
                for edge in column.active
                if edge.state
                for link in edge.state.links.get(category, ())
            ]
        return waiting

    def forward(self, edge: Edge) -> float:
        weight = edge.inside + self.context(edge.start, edge.category, edge.head)[0]
        for dependent, link in edge.pending:
            weight += self.scorer.postpone(dependent, link.labels)[0]
        return weight

    def context(self, start: int, category: str, head: int) -> Context:
        """The best active edge, and route down from it, for a phrase that begins at `start`."""
        column = self.columns[start - self.first]
        if (found := column.contexts.get((category, head))) is not None:
            return found
        # The newest word's scores may be provisional, so what rests on them is not kept in the column.
        if head != self.scorer.newest and (head == NO_HEAD or not self.scorer.is_provisional):
            found = column.contexts[category, head] = self._find_context(column, category, head)
        elif (found := self._fresh.get((start, category, head))) is None:
            found = self._fresh[start, category, head] = self._find_context(column, category, head)
        return found

    def _above(self, column: Column, category: str) -> list[tuple[Edge, Routes, bool]]:
        """The edges under which the category can begin, and whether each is the best of its state."""
        bit, seen, routes_of = self.grammar.bits[category], set(), self._routes.routes
        found = column.above[category] = []
        for edge in column.active:
            if edge.state and edge.state.reach & bit:
                routes = routes_of(edge.state, category)
                found.append((edge, routes, bool(routes.leading) and edge.state not in seen))
                seen.add(edge.state)
        return found

    def _find_context(self, column: Column, category: str, head: int) -> Context:
        above = column.above.get(category) or self._above(column, category)
        if head == NO_HEAD:
            options = [(edge.forward + routes.best.weight, edge, routes.best) for edge, routes, _ in above]
            return max(options, key=itemgetter(0))
        best, most, joins, ceiling = None, -math.inf, self._joins, self.scorer.most_postponed(head)
        for edge, routes, may_wait in above:
            for route in routes.heading:
                if (weight := joins.get(key := (edge, route.link, head))) is None:
                    weight = joins[key] = self._joined(*key)
                weight += route.weight
                if weight > most or best is None:
                    best, most = (weight, edge, route), weight
            if may_wait and edge.forward + routes.most_leading + ceiling > most:
                weight, label = self.scorer.postpone(head, routes.leading_weights)
                weight += edge.forward
                if weight > most:
                    best, most = (weight, edge, routes.leading[label]), weight
        assert best is not None
        return best

    def _joined(self, edge: Edge, link: Link, head: int) -> float:
        """The forward weight of `edge` once a phrase with this head fills `link`."""
        scorer = self.scorer
        if edge.category == TOP:
            return scorer.postpone(head, link.labels)[0]
        if edge.head != NO_HEAD:
            return edge.forward + scorer.attach(head, edge.head, link)[0]
        if not link.is_head:
            return edge.forward + scorer.postpone(head, link.labels)[0]
        weight = edge.inside + link.weight + self.context(edge.start, edge.category, head)[0]
        for dependent, earlier in edge.pending:
            weight += scorer.attach(dependent, head, earlier)[0]
        return weight


class _Scan:
    """Builds one column: dictionary look-up, then rule application and term replacement to closure."""

    def __init__(self, chart: Chart, beam: Beam | None, following: int) -> None:
        self._chart, self._beam, self._following = chart, beam, following
        self._beginnings = _beginnings(chart.grammar)
        self._active: dict[tuple[State, int, int, Pending], Edge] = {}
        self._complete: dict[tuple[str, int, int], Edge] = {}
        self._agenda: list[tuple[int, int, int, Edge]] = []
        self._goals: list[Edge] = []
        self._floor = -math.inf

    def run(self) -> Column:
        chart, beam = self._chart, self._beam
        word, bits = chart.scorer.newest, chart.grammar.bits
        reach = chart.columns[-1].reach
        options = {name: weight for name, weight in chart.scorer.categories().items() if reach & bits[name]}
        least = max(options.values()) - beam.width / 2 if beam and options else -math.inf
        for category, weight in options.items():
            if weight >= least:
                edge = Edge(category, None, word, word, weight)
                if beam:
                    self._floor = max(self._floor, chart.forward(edge) - beam.width)
                self._add_complete(edge)
        # Shorter phrases first, and parts before wholes: an edge's weight and count are final when used.
        while self._agenda:
            self._use(heappop(self._agenda)[3])
            if len(self._active) > MAX_EDGES and beam and beam.width == math.inf:
                raise LinasError(f"more than {MAX_EDGES:,} unfinished phrases at once; parse without --exact")
        active = list(self._active.values())
        if beam:
            kept = (edge for edge in active if edge.forward >= self._floor)
            active = sorted(kept, key=lambda edge: -edge.forward)[: beam.size]
        column = Column(active, self._goals)
        for edge in active:
            assert edge.state is not None
            column.reach |= edge.state.reach
        return column

    def _use(self, phrase: Edge) -> None:
        chart = self._chart
        if self._beam and chart.forward(phrase) < self._floor:
            return
        for edge, link in chart.waiting_for(phrase.start, phrase.category):
            if edge.category == TOP:
                self._goals.append(phrase)
            else:
                self._extend(edge, edge.start, link, phrase)
        reach = chart.column_at(phrase.start).reach
        for bit, edge, link in self._beginnings.by_symbol.get(phrase.category, ()):
            if reach & bit:
                self._extend(edge, phrase.start, link, phrase)

    def _extend(self, edge: Edge, start: int, link: Link, child: Edge) -> None:
        state, empty = link.target, self._beginnings.empty
        goes_on = state.reach & self._following
        if not (goes_on or state.is_final or empty):
            return
        scorer, head, pending = self._chart.scorer, edge.head, edge.pending
        inside = edge.inside + child.inside
        if child.head == NO_HEAD or not self._beam:
            pass
        elif head != NO_HEAD:
            inside += scorer.attach(child.head, head, link)[0]
        elif link.is_head or edge.before and not pending:  # the second: its own head covers no words
            head, inside = child.head, inside + link.weight
            for dependent, earlier in pending:
                inside += scorer.attach(dependent, head, earlier)[0]
            pending = ()
        else:
            pending = (*pending, (child.head, link))
        forward = 0.0
        if self._beam:  # as `Chart.forward`; most edges end here, before they are made
            forward = inside + self._chart.context(start, edge.category, head)[0]
            for dependent, earlier in pending:
                forward += scorer.postpone(dependent, earlier.labels)[0]
            if forward < self._floor:
                return
        count = edge.count * child.count
        new = Edge(edge.category, state, start, head, inside, count, pending, edge, link, child, forward)
        for symbol, nothing in empty.items():
            for onward in state.links.get(symbol, ()):
                self._extend(new, start, onward, nothing)
        if state.is_final:
            self._add_complete(Edge(edge.category, state, start, head, inside, count, (), edge, link, child))
        if goes_on:
            _pack(self._active.setdefault((state, start, head, pending), new), new)

    def _add_complete(self, edge: Edge) -> None:
        known = self._complete.setdefault((edge.category, edge.start, edge.head), edge)
        if known is edge:
            rank = self._chart.grammar.rank.get(edge.category, 0)
            heappush(self._agenda, (-edge.start, rank, len(self._complete), edge))
        _pack(known, edge)


def _pack(known: Edge, new: Edge) -> None:
    if known is not new:
        known.count += new.count
        if new.inside > known.inside:
            known.inside, known.forward, known.state = new.inside, new.forward, new.state
            known.before, known.link, known.child = new.before, new.link, new.child
