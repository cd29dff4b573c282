"""The best ways for a phrase to begin what a state expects: reachability, with weights.

The papers build every chain of unfinished rules above a new word. Here the chains are worked out once
per state and category, and only the best tree's chain is ever built.
"""

from dataclasses import dataclass
from functools import lru_cache

from linas.english.grammar import Grammar, Link, State

OPEN_TERM_COST = 0.01  # among equal trees, the one that promises least wins

Chain = tuple[Link, ...]


@dataclass(frozen=True, slots=True)
class Route:
    """`link` leaves the state; `chain` holds the first links of the rules below it, from the top down."""

    weight: float
    link: Link
    chain: Chain


@dataclass(frozen=True, slots=True)
class Routes:
    """`heading`: the phrase's head is the head of the expected part.
    `leading`: by label, the phrase depends on a head that is still to come."""

    heading: tuple[Route, ...]
    leading: dict[str, Route]
    leading_weights: dict[str, float]
    most_leading: float
    best: Route


def _promise(link: Link) -> float:
    return -OPEN_TERM_COST * len(link.target.to_finish)


class RouteTable:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._chains: dict[str, dict[str, dict[str | None, tuple[float, Chain]]]] = {}
        self._routes: dict[tuple[State, str], Routes] = {}

    def _below(self, top: str) -> dict[str, dict[str | None, tuple[float, Chain]]]:
        """For each left corner of `top`, the best chain per label of its lowest link that is no head."""
        if top not in self._chains:
            found: dict[str, dict[str | None, tuple[float, Chain]]] = {top: {None: (0.0, ())}}
            queue = {top: None}
            while queue:
                del queue[category := next(iter(queue))]
                above = dict(found[category])
                best = max(above.values(), key=lambda way: way[0])
                for link in self._grammar.first_links.get(category, ()):
                    known = found.setdefault(link.symbol, {})
                    ways = (
                        [(label, weight + link.weight, chain) for label, (weight, chain) in above.items()]
                        if link.is_head
                        else [(label, best[0] + weight, best[1]) for label, weight in link.labels.items()]
                    )
                    for label, weight, chain in ways:
                        weight += _promise(link)
                        if label not in known or weight > known[label][0] + 1e-9:
                            known[label] = (weight, (*chain, link))
                            queue[link.symbol] = None
            self._chains[top] = found
        return self._chains[top]

    def routes(self, state: State, category: str) -> Routes:
        """`category` must be within the state's reach."""
        if (routes := self._routes.get((state, category))) is None:
            heading: list[Route] = []
            leading: dict[str, Route] = {}
            for link in state.all_links():
                for label, (weight, chain) in self._below(link.symbol).get(category, {}).items():
                    weight += _promise(link)
                    if label is None:
                        heading.append(Route(weight, link, chain))
                    elif label not in leading or weight + link.weight > leading[label].weight:
                        leading[label] = Route(weight + link.weight, link, chain)
            whole = (Route(route.weight + route.link.weight, route.link, route.chain) for route in heading)
            best = max((*whole, *leading.values()), key=lambda route: route.weight)
            weights = {label: route.weight for label, route in leading.items()}
            most = max(weights.values(), default=0.0)
            routes = self._routes[state, category] = Routes(tuple(heading), leading, weights, most, best)
        return routes


@lru_cache(maxsize=8)
def route_table(grammar: Grammar) -> RouteTable:
    return RouteTable(grammar)
