"""Reads the best connected tree out of a chart."""

from linas.english.chart import NO_HEAD, Chart, Column, Edge
from linas.english.grammar import TOP, Link, State
from linas.english.routes import OPEN_TERM_COST
from linas.english.trees import Child, Tree

_Parts = list[tuple[Link, Tree]]


def _derivation(edge: Edge) -> list[tuple[Link, Edge]]:
    steps = []
    while edge.before and edge.link and edge.child:
        steps.append((edge.link, edge.child))
        edge = edge.before
    return steps[::-1]


class TreeBuilder:
    def __init__(self, chart: Chart) -> None:
        self._chart = chart
        self._scorer = chart.scorer
        self._built: dict[Edge, Tree] = {}

    def complete(self, column: Column) -> Tree | None:
        """The best tree without undecided terms, if there is one."""
        if not column.goals:
            return None
        return self._phrase(max(column.goals, key=lambda edge: edge.inside + self._scorer.root(edge.head)))

    def partial(self, column: Column) -> Tree:
        """The best tree over all words so far. The column must not be empty."""
        chart = self._chart
        options = [(chart.forward(edge), edge) for edge in column.goals]
        for edge in column.active:
            assert edge.state is not None
            options.append((chart.forward(edge) - OPEN_TERM_COST * len(edge.state.to_finish), edge))
        edge = max(options, key=lambda option: option[0])[1]
        if edge in column.goals:
            return self._phrase(edge)
        assert edge.state is not None
        tree = self._join(self._parts(edge), edge.state)
        start, category, head = edge.start, edge.category, edge.head
        while True:
            _, edge, route = chart.context(start, category, head)
            for link in reversed(route.chain):
                tree = self._join([(link, tree)], link.target)
            if edge.category == TOP:
                return tree
            tree = self._join([*self._parts(edge), (route.link, tree)], route.link.target)
            start, category = edge.start, edge.category
            head = NO_HEAD if tree.head is None else tree.head

    def _parts(self, edge: Edge) -> _Parts:
        return [(link, self._phrase(child)) for link, child in _derivation(edge)]

    def _phrase(self, top: Edge) -> Tree:
        """Builds parts before wholes. Trees can be too deep for recursion."""
        built = self._built
        if top in built:
            return built[top]
        edges = [top]
        for edge in edges:
            edges += [child for _, child in _derivation(edge) if child not in built]
        for edge in reversed(edges):
            if edge.head == NO_HEAD:
                built[edge] = Tree(edge.category, text="")
            elif edge.state is None:
                built[edge] = Tree(edge.category, edge.head, text=self._scorer.texts[edge.head])
            else:
                built[edge] = self._join(self._parts(edge), edge.state)
        return built[top]

    def _join(self, parts: _Parts, state: State) -> Tree:
        parts = parts + [(link, Tree(link.symbol)) for link in state.to_finish]
        spoken = [(link, tree) for link, tree in parts if tree.text != ""]
        leader = next((tree for link, tree in spoken if link.is_head), spoken[0][1])
        children = (
            Child(tree, None if tree is leader else self._label(link, tree.head, leader.head), link.origin)
            for link, tree in parts
        )
        return Tree(state.category, leader.head, tuple(children))

    def _label(self, link: Link, dependent: int | None, head: int | None) -> str:
        if dependent is None or len(link.labels) == 1:
            return max(link.labels, key=link.labels.__getitem__)
        if head is None:
            return self._scorer.postpone(dependent, link.labels)[1]
        return self._scorer.attach(dependent, head, link)[1]
