"""A grammar compiled for the chart: states, the links between them, and what can begin what."""

import json
import os
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from linas.english.automaton import automaton
from linas.english.grammar_file import read_rules
from linas.english.limits import MAX_NUMBER
from linas.english.rules import Item, Rule, RuleSet, is_word, word_symbol
from linas.errors import Origin, ResourceError
from linas.files.text import read_text
from linas.resources import GRAMMARS, MODELS

TOP = "TOP:"  # above the start symbol; no file can use this name


@dataclass(eq=False, slots=True)
class Link:
    """Reading `symbol` leads to `target`. `labels` holds the relations it may bear, with their weights."""

    symbol: str
    is_head: bool
    labels: dict[str, float]
    target: "State"
    origin: Origin
    weight: float = 0.0


@dataclass(eq=False, slots=True)
class State:
    """The dot of a dotted rule, shared by all rules of a category that can continue alike.

    `to_finish` is a shortest run of links that completes the category: the `[?]` terms.
    `reach` has a bit for each symbol with which the next part can begin.
    """

    category: str
    is_final: bool
    links: dict[str, list[Link]] = field(default_factory=dict)
    to_finish: tuple[Link, ...] = ()
    reach: int = 0

    def all_links(self) -> Iterator[Link]:
        return (link for links in self.links.values() for link in links)


class Grammar:
    def __init__(self, rule_set: RuleSet, with_rule_weights: bool = True) -> None:
        self.start = rule_set.start.symbol if rule_set.start else rule_set.rules[0].category
        self.keeps_case = rule_set.keeps_case
        self.attachments = rule_set.attachments
        self.learned = rule_set.learned
        self.network_path, weights = _find_weights(rule_set)
        self._weights = weights if with_rule_weights else {}
        self.weight_keys: set[str] = set()
        self.words: dict[str, dict[str, float]] = defaultdict(dict)
        self.initial: dict[str, State] = {}
        self._states: list[State] = []
        by_category = defaultdict(list)
        for rule in rule_set.rules:
            if isinstance(rule.body, Item) and is_word(rule.body.symbol):
                listed, weight = self.words[rule.body.symbol[1:]], -rule.body.cost
                listed[rule.category] = max(weight, listed.get(rule.category, weight))
            else:
                by_category[rule.category].append(rule)
        for category, rules in by_category.items():
            self.initial[category] = self._compile(category, rules)
        origin = rule_set.rules[0].origin
        categories = dict.fromkeys([*(r.category for r in rule_set.rules), *(i.symbol for i in self.learned)])
        self.sentence, self.fragment = (
            self._compile(TOP, [Rule(TOP, Item(goal, origin, labels=("root",)), origin) for goal in goals])
            for goals in ([self.start], list(categories))
        )
        self.bits: dict[str, int] = {}
        for symbol in (*categories, *(symbol for state in self._states for symbol in state.links)):
            self.bits.setdefault(symbol, 1 << len(self.bits))
        self.nullable = self._nullable()
        self.rank = self._rank()
        self.first_links = {name: self._first_links(state) for name, state in self.initial.items()}
        self._find_reach()

    def listed_categories(self, text: str) -> dict[str, float]:
        """The categories that the rules give a word, with the word itself if a longer rule names it."""
        word = text if self.keeps_case else text.lower()
        itself = {word_symbol(word): 0.0} if word_symbol(word) in self.bits else {}
        return self.words.get(word, {}) | itself

    def _compile(self, category: str, rules: list[Rule]) -> State:
        steps = automaton(rules)
        states = [State(category, step.is_final) for step in steps]
        for state, step in zip(states, steps, strict=True):
            links: dict[tuple[str, bool, int], Link] = {}
            for (symbol, is_head, label, cost), (item, target) in step.moves.items():
                if (link := links.get((symbol, is_head, target))) is None:
                    link = links[symbol, is_head, target] = Link(
                        symbol, is_head, {}, states[target], item.origin
                    )
                    state.links.setdefault(symbol, []).append(link)
                key = f"{category} {symbol} {label or '*'}"
                self.weight_keys.update([key] if category != TOP else [])
                weight = self._weights.get(key, 0.0) - cost
                link.labels[label] = max(weight, link.labels.get(label, weight))
                link.weight = max(link.labels.values())
        _find_shortest_ends(states)
        self._states += states
        return states[0]

    def _after_empties(self, state: State, nullable: set[str]) -> list[State]:
        found = [state]
        for reached in found:
            skipped = (link.target for symbol in nullable for link in reached.links.get(symbol, ()))
            found += [target for target in dict.fromkeys(skipped) if target not in found]
        return found

    def _nullable(self) -> set[str]:
        nullable: set[str] = set()
        while more := {
            category
            for category, state in self.initial.items()
            if category not in nullable and any(s.is_final for s in self._after_empties(state, nullable))
        }:
            nullable |= more
        return nullable

    def _first_links(self, initial: State) -> list[Link]:
        return [link for state in self._after_empties(initial, self.nullable) for link in state.all_links()]

    def _rank(self) -> dict[str, int]:
        """Orders categories so that each follows those that can be the whole of it."""
        whole = {
            category: {
                link.symbol: link
                for link in self._first_links(state)
                if any(end.is_final for end in self._after_empties(link.target, self.nullable))
            }
            for category, state in self.initial.items()
        }
        try:
            return {symbol: rank for rank, symbol in enumerate(TopologicalSorter(whole).static_order(), 1)}
        except CycleError as error:
            cycle = error.args[1][::-1]
            problem = f"rule cycle {' -> '.join(cycle)}: a phrase could contain just itself"
            raise ResourceError(whole[cycle[0]][cycle[1]].origin, problem) from error

    def _find_reach(self) -> None:
        corners = dict(self.bits)
        firsts = {name: {link.symbol for link in links} for name, links in self.first_links.items()}
        changed = True
        while changed:
            changed = False
            for category, symbols in firsts.items():
                before = corners[category]
                for symbol in symbols:
                    corners[category] |= corners[symbol]
                changed |= corners[category] != before
        for state in self._states:
            for symbol in state.links:
                state.reach |= corners[symbol]


def _find_shortest_ends(states: list[State]) -> None:
    done = {state for state in states if state.is_final}
    while waiting := [state for state in states if state not in done]:
        for state in waiting:
            if onward := [link for link in state.all_links() if link.target in done]:
                best = max(onward, key=lambda link: link.weight)
                state.to_finish = (best, *best.target.to_finish)
        done |= {state for state in waiting if state.to_finish}


def _find_weights(rule_set: RuleSet) -> tuple[Path | None, dict[str, float]]:
    if rule_set.weights is None:
        if rule_set.learned:
            raise ResourceError(
                rule_set.learned[0].origin, "%learned needs a line such as '%weights english'"
            )
        return None, {}
    name = rule_set.weights.symbol
    network = Path(name) if name.endswith(".npz") else MODELS / f"{name}.npz"
    if not os.path.isfile(network):
        raise ResourceError(rule_set.weights.origin, f"no weights {network}")
    rules = network.with_suffix(".rules.json")
    return network, _rule_weights(rules, rule_set.weights.origin) if os.path.isfile(rules) else {}


def _rule_weights(path: Path, origin: Origin) -> dict[str, float]:
    """None may be positive: a left-recursive rule would then have no best chain."""
    text = read_text(path)
    try:
        weights = {key: float(weight) for key, weight in json.loads(text).items()}
    except (ValueError, TypeError, AttributeError) as error:
        raise ResourceError(origin, f"{path} is not a JSON object of rule weights") from error
    if not all(-MAX_NUMBER <= weight <= 0 for weight in weights.values()):
        raise ResourceError(origin, f"{path} has a weight that is not between -{MAX_NUMBER:,} and 0")
    return weights


@lru_cache(maxsize=1)
def _shipped() -> Grammar:
    return Grammar(read_rules(GRAMMARS / "english.grammar"))


def load_grammar(path: str | Path | None = None) -> Grammar:
    """The grammar in a file, or the shipped English one."""
    return _shipped() if path is None else Grammar(read_rules(Path(path)))
