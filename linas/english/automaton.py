"""Merges all rules of a category into one smallest automaton, so that the chart shares their edges."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from linas.english.rules import Expression, Item, Rule
from linas.errors import ResourceError

MAX_STATES = 50_000

_Key = tuple[str, bool, str, float]  # symbol, is head, label, cost


@dataclass
class Step:
    """A place in a category's rules. `moves` lead on, by index; step 0 is the beginning."""

    is_final: bool
    moves: dict[_Key, tuple[Item, int]] = field(default_factory=dict)


class _Positions:
    """Glushkov's construction: every written item is a position, and knows which may follow it."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self.items: list[Item] = []
        self.follow: dict[int, set[int]] = defaultdict(set)
        self.final: set[int] = set()
        for rule in rules:
            self.final |= self._extend({-1}, rule.body)

    def _extend(self, before: set[int], expression: Expression) -> set[int]:
        if isinstance(expression, Item):
            self.items.append(expression)
            for position in before:
                self.follow[position].add(len(self.items) - 1)
            return {len(self.items) - 1}
        if expression.kind == "sequence":
            for part in expression.parts:
                before = self._extend(before, part)
            return before
        if expression.kind == "choice":
            return set().union(*(self._extend(before, part) for part in expression.parts))
        entry = -2 - len(self.follow)  # a stand-in position that collects the part's beginnings
        self.follow[entry] = set()
        after = self._extend({entry}, expression.parts[0]) - {entry}
        for position in before | (after if expression.kind == "repeat" else set()):
            self.follow[position] |= self.follow[entry]
        return before | after


def _deterministic(rules: list[Rule]) -> list[Step]:
    positions = _Positions(rules)
    follow = {position: frozenset(after) for position, after in positions.follow.items()}
    nothing: frozenset[int] = frozenset()

    def future(reached: list[int]) -> tuple[bool, frozenset[int]]:
        return not positions.final.isdisjoint(reached), nothing.union(
            *(follow.get(p, nothing) for p in reached)
        )

    queue = [future([-1])]
    numbers: dict[tuple[bool, frozenset[int]], int] = {}
    steps = []
    for is_final, ahead in queue:
        by_key = defaultdict(list)
        for position in sorted(ahead):
            item = positions.items[position]
            for label in item.labels or ("",):
                by_key[item.symbol, item.is_head, label, item.cost].append(position)
        steps.append(Step(is_final))
        targets: dict[tuple[int, ...], int] = {}
        for key, reached in by_key.items():
            if (same := tuple(reached)) not in targets:
                target = future(reached)
                if target not in numbers:
                    numbers[target] = len(queue)
                    queue.append(target)
                targets[same] = numbers[target]
            steps[-1].moves[key] = (positions.items[reached[0]], targets[same])
        if len(queue) > MAX_STATES:
            raise ResourceError(rules[0].origin, f"the rules of {rules[0].category} are too intricate")
    return steps


def automaton(rules: list[Rule]) -> list[Step]:
    """Moore's partition refinement. Nothing leads back to step 0, which therefore stays apart."""
    steps = _deterministic(rules)
    blocks = [0] + [1 + step.is_final for step in steps[1:]]
    while True:
        numbers: dict[object, int] = {}
        signatures = (
            (block, frozenset((key, blocks[target]) for key, (_, target) in step.moves.items()))
            for block, step in zip(blocks, steps, strict=True)
        )
        refined = [numbers.setdefault(signature, len(numbers)) for signature in signatures]
        if refined == blocks:
            break
        blocks = refined
    merged: dict[int, Step] = {}
    for block, step in zip(blocks, steps, strict=True):
        if block not in merged:
            moves = {key: (item, blocks[target]) for key, (item, target) in step.moves.items()}
            merged[block] = Step(step.is_final, moves)
    return list(merged.values())
