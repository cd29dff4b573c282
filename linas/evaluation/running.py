"""Runs the experiment: each strategy on every sentence, and other values of patience on some of them."""

import time
import warnings
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from linas.drafting import SharedWork
from linas.english.grammar import load_grammar
from linas.evaluation.attachment import Attachment, attachment
from linas.evaluation.corpus import Corpus, Item
from linas.evaluation.outcomes import Outcome, interpret
from linas.evaluation.workers import run_all
from linas.files.text import assuming
from linas.generation.strategies import default_patience
from linas.interpreter import Interpreter
from linas.plugins import load_strategy, names_a_class
from linas.strategy import Strategy

BASELINE = "sentence"  # waits for the end, whatever the patience
SWEEP_PATIENCES = (0.0, 0.35, 0.6, 0.8, 1.0)
SWEEP_SIZE = 100
_BATCH = 5

Run = tuple[str, float]  # a strategy and a patience


def _strategy(name: str) -> str | type[Strategy]:
    """A user's class goes by its name on the command line, so that each worker can load it."""
    return load_strategy(name) if names_a_class(name) else name


@dataclass(frozen=True, slots=True)
class Logged:
    """What another system did, and the log that tells it."""

    path: str
    outcomes: list[Outcome]


@dataclass(frozen=True, slots=True)
class Experiment:
    """`settings` are arguments for `Interpreter`; `encoding` is that of the files which they name.

    The strategies that are `swept` are run at other values of patience too.
    """

    corpus: Corpus
    strategies: Sequence[str]
    settings: Mapping[str, Any]
    encoding: str | None = None
    swept: Sequence[str] = ()
    logs: Mapping[str, Logged] = field(default_factory=dict)

    def patience(self, strategy: str) -> float:
        given: float | None = self.settings.get("patience")
        return default_patience(_strategy(strategy)) if given is None else given


@dataclass(frozen=True, slots=True)
class Results:
    """`outcomes` is by system; `sweep` is by strategy, then by patience in rising order."""

    experiment: Experiment
    outcomes: dict[str, list[Outcome]]
    sweep: dict[str, dict[float, list[Outcome]]]
    attachments: list[Attachment]


_Task = Sequence[tuple[Item, Sequence[Run]]]
_Done = tuple[list[tuple[Run, Outcome]], list[Attachment]]


class _Worker:
    """All runs of a sentence go to one worker, where they share its parse."""

    def __init__(self, settings: Mapping[str, Any], encoding: str | None) -> None:
        self._settings, self._encoding = settings, encoding
        self._interpreters: dict[Run, Interpreter] = {}
        self._original: Interpreter | None = None
        self._shared = SharedWork()

    def __call__(self, task: _Task) -> _Done:
        with assuming(self._encoding):
            outcomes = [pair for item, runs in task for pair in self._interpret(item, runs)]
            trees = [item.gold for item, _ in task if item.gold]
            grammar = load_grammar(self._settings.get("grammar")) if trees else None
            return outcomes, [attachment(grammar, tree) for tree in trees if grammar]

    def _interpret(self, item: Item, runs: Sequence[Run]) -> list[tuple[Run, Outcome]]:
        self._shared.clear()
        return [(run, interpret(self._interpreter(run, item), item, self._clock)) for run in runs]

    def _interpreter(self, run: Run, item: Item) -> Interpreter:
        if self._original is None:
            self._original = Interpreter(**self._settings)
            interpret(self._original, item)  # what loads on first use must not count as time per word
        if run not in self._interpreters:
            strategy, patience = _strategy(run[0]), run[1]
            self._interpreters[run] = self._original.sibling(strategy, patience=patience, shared=self._shared)
        return self._interpreters[run]

    def _clock(self) -> float:
        """Charges each strategy for the work that another did for it."""
        return time.perf_counter() + self._shared.spared


def spread(items: Sequence[Item], size: int) -> list[Item]:
    """At most `size` of the items, at even steps."""
    size = min(size, len(items))
    return [items[index * len(items) // size] for index in range(size)]


def _plan(experiment: Experiment, subset: set[int]) -> list[_Task]:
    usual = [(strategy, experiment.patience(strategy)) for strategy in experiment.strategies]
    others = [(name, value) for name in experiment.swept if name != BASELINE for value in SWEEP_PATIENCES]
    every = list(dict.fromkeys([*usual, *others]))
    work = [(item, every if item.number in subset else usual) for item in experiment.corpus.items]
    return [work[at : at + _BATCH] for at in range(0, len(work), _BATCH)]


def _words(task: _Task) -> int:
    return sum(len(item.words) for item, _ in task)


def run(
    experiment: Experiment, jobs: int = 1, on_progress: Callable[[int, int], None] = lambda *_: None
) -> Results:
    """`on_progress` is given how many more words are done, and how many there are in all."""
    subset = {item.number for item in spread(experiment.corpus.items, SWEEP_SIZE)}
    tasks = _plan(experiment, subset)
    total = sum(map(_words, tasks))
    worker = _Worker(experiment.settings, experiment.encoding)
    batches = run_all(worker, tasks, jobs, lambda task: on_progress(_words(task), total))
    found: dict[str, dict[float, list[Outcome]]] = defaultdict(lambda: defaultdict(list))
    for (strategy, patience), outcome in (pair for pairs, _ in batches for pair in pairs):
        found[strategy][patience].append(outcome)
    outcomes = {name: found[name][experiment.patience(name)] for name in experiment.strategies}
    for message in dict.fromkeys(text for own in outcomes.values() for one in own for text in one.warnings):
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    sweep = {
        strategy: {
            patience: [outcome for outcome in own if outcome.item.number in subset]
            for patience, own in sorted(found[strategy].items())
        }
        for strategy in experiment.swept
    }
    outcomes |= {name: log.outcomes for name, log in experiment.logs.items()}
    return Results(experiment, outcomes, sweep, [score for _, scores in batches for score in scores])
