"""Runs the experiment: each strategy on every sentence, then other values of patience on some of them."""

import warnings
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from linas.english.grammar import load_grammar
from linas.evaluation.attachment import Attachment, attachment
from linas.evaluation.corpus import Corpus, Item
from linas.evaluation.outcomes import Outcome, interpret
from linas.evaluation.workers import run_all
from linas.files.text import assuming
from linas.interpreter import DEFAULT_PATIENCE, Interpreter

BASELINE = "sentence"  # waits for the end, whatever the patience
SWEEP_PATIENCES = (0.0, DEFAULT_PATIENCE, 0.6, 0.8, 1.0)
SWEEP_SIZE = 100
_BATCH = 10


@dataclass(frozen=True, slots=True)
class Experiment:
    """`settings` are arguments for `Interpreter`; `encoding` is that of the files which they name."""

    corpus: Corpus
    strategies: Sequence[str]
    settings: Mapping[str, Any]
    encoding: str | None = None
    with_sweep: bool = True

    @property
    def patience(self) -> float:
        given: float | None = self.settings.get("patience")
        return DEFAULT_PATIENCE if given is None else given


@dataclass(frozen=True, slots=True)
class Results:
    """`outcomes` is by strategy; `sweep` is by strategy, then by patience in rising order."""

    experiment: Experiment
    outcomes: dict[str, list[Outcome]]
    sweep: dict[str, dict[float, list[Outcome]]]
    attachments: list[Attachment]


@dataclass(frozen=True, slots=True)
class _Task:
    """With no strategy, the items are only parsed."""

    items: Sequence[Item]
    strategy: str = ""
    patience: float = 0.0


class _Worker:
    def __init__(self, settings: Mapping[str, Any], encoding: str | None) -> None:
        self._settings, self._encoding = settings, encoding
        self._latest: tuple[tuple[str, float], Interpreter] | None = None

    def __call__(self, task: _Task) -> list[Any]:
        with assuming(self._encoding):
            if task.strategy:
                interpreter = self._interpreter(task)
                return [interpret(interpreter, item) for item in task.items]
            grammar = load_grammar(self._settings.get("grammar"))
            return [attachment(grammar, item.gold) for item in task.items]

    def _interpreter(self, task: _Task) -> Interpreter:
        """Tasks come sorted by strategy and patience, so only the latest is worth keeping."""
        key = (task.strategy, task.patience)
        if not self._latest or self._latest[0] != key:
            interpreter = Interpreter(task.strategy, **{**self._settings, "patience": task.patience})
            if not self._latest:  # what loads on first use must not count as time per word
                interpret(interpreter, task.items[0])
            self._latest = key, interpreter
        return self._latest[1]


def spread(items: Sequence[Item], size: int) -> list[Item]:
    """At most `size` of the items, at even steps."""
    size = min(size, len(items))
    return [items[index * len(items) // size] for index in range(size)]


def _batches(items: Sequence[Item], strategy: str = "", patience: float = 0.0) -> list[_Task]:
    return [_Task(items[at : at + _BATCH], strategy, patience) for at in range(0, len(items), _BATCH)]


def _plan(experiment: Experiment, subset: Sequence[Item]) -> list[_Task]:
    items, tasks = experiment.corpus.items, []
    for strategy in experiment.strategies:
        tasks += _batches(items, strategy, experiment.patience)
        for patience in SWEEP_PATIENCES:
            if strategy != BASELINE and patience != experiment.patience:
                tasks += _batches(subset, strategy, patience)
    return tasks + _batches([item for item in items if item.gold])


def run(
    experiment: Experiment, jobs: int = 1, on_progress: Callable[[int, int], None] = lambda *_: None
) -> Results:
    """`on_progress` is given how many more sentences are done, and how many there are in all."""
    subset = spread(experiment.corpus.items, SWEEP_SIZE if experiment.with_sweep else 0)
    tasks = _plan(experiment, subset)
    total = sum(len(task.items) for task in tasks)
    worker = _Worker(experiment.settings, experiment.encoding)
    batches = run_all(worker, tasks, jobs, lambda task: on_progress(len(task.items), total))
    found: dict[str, dict[float, list[Any]]] = defaultdict(lambda: defaultdict(list))
    for task, batch in zip(tasks, batches, strict=True):
        found[task.strategy][task.patience] += batch
    outcomes = {strategy: found[strategy][experiment.patience] for strategy in experiment.strategies}
    for message in dict.fromkeys(text for own in outcomes.values() for one in own for text in one.warnings):
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    numbers = {item.number for item in subset}
    sweep = {
        strategy: {
            patience: [outcome for outcome in own if outcome.item.number in numbers]
            for patience, own in sorted(found[strategy].items())
        }
        for strategy in experiment.strategies
        if subset
    }
    return Results(experiment, outcomes, sweep, found[""][0.0])
