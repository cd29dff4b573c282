"""Finds the likeliest Japanese for a chunk by beam search, and scores Japanese that was written elsewhere."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from linas.fluent.base import Floats
from linas.fluent.model import CAPACITY, Memory, Model, Output

BEAM = 4
_MARGIN = 3.5  # a path so much less likely than the best, in nats, is not followed


@dataclass(frozen=True, slots=True)
class Path:
    """`slots` are where its tokens stand in the memory."""

    tokens: tuple[int, ...] = ()
    scores: tuple[float, ...] = ()
    slots: tuple[int, ...] = ()

    @property
    def total(self) -> float:
        return sum(self.scores)

    @property
    def mean(self) -> float:
        return self.total / len(self.scores)


class Search:
    """For one chunk. The model may write its usual tokens and `copies`."""

    def __init__(self, model: Model, memory: Memory, prompt: Sequence[int], copies: Collection[int]) -> None:
        self._model, self._memory, self._prompt = model, memory, prompt
        self._copies = sorted(set(copies).difference(model.places))
        self._copy_rows = model.embedded(self._copies)

    def _log_probabilities(self, output: Output) -> Floats:
        logits = np.concatenate([output.logits, output.states @ self._copy_rows.T], 1)
        logits -= logits.max(1, keepdims=True)
        scores: Floats = logits - np.log(np.exp(logits).sum(1, keepdims=True))
        return scores

    def score(self, answer: Sequence[int]) -> tuple[float, ...]:
        """The log-probability of each token, which must be a usual one or among the copies."""
        places = self._model.places
        scores = self._log_probabilities(self._memory.read([*self._prompt, *answer[:-1]], len(answer)))
        columns = [
            places[token] if token in places else len(places) + self._copies.index(token) for token in answer
        ]
        return tuple(scores[range(len(answer)), columns].tolist())

    def best(self, longest: int) -> list[Path]:
        """Finished paths of at most `longest` tokens, best first."""
        tokens, start = [*self._model.outputs, *self._copies], len(self._prompt)
        output, used = self._memory.read(self._prompt, 1), start
        paths, finished = [Path()], list[Path]()
        for length in range(longest):
            scores = self._log_probabilities(output)
            totals = (scores + np.array([path.total for path in paths], np.float32)[:, None]).ravel()
            ranked = sorted(np.argpartition(-totals, BEAM)[:BEAM].tolist(), key=lambda at: (-totals[at], at))
            parents, paths = paths, []
            for at in ranked[: BEAM - len(finished)]:
                if totals[at] < totals[ranked[0]] - _MARGIN:
                    break
                row, column = divmod(at, len(tokens))
                old = parents[row]
                grown = (*old.tokens, tokens[column]), (*old.scores, float(scores[row, column]))
                if tokens[column] == self._model.vocabulary.newline:
                    finished.append(Path(*grown))
                else:
                    paths.append(Path(*grown, (*old.slots, used + len(paths))))
            floor = max((path.total for path in finished), default=-np.inf) - _MARGIN
            used += len(paths)
            if not paths or paths[0].total < floor or used > CAPACITY:
                break
            sees = np.zeros((len(paths), used), bool)
            sees[:, :start] = True
            for row, path in enumerate(paths):
                sees[row, path.slots] = True
            last = [path.tokens[-1] for path in paths]
            output = self._memory.run(last, [start + length] * len(paths), sees, len(paths))
        return sorted(finished, key=lambda path: -path.mean)
