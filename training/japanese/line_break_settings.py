"""Chooses the line breaker's settings: python -m training.japanese.line_break_settings CORPORA

Five-fold cross-validation on the model-labelled sentences alone. Held-out sentences are broken from left to
right, each decision following the model's own earlier ones, and scored with the benchmark's measure.
"""

import argparse
import zlib
from collections.abc import Sequence
from functools import cache
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np

from linas.captions import DEFAULT_WIDTH, text_width
from linas.captions.breaker import by_rule
from linas.errors import LinasError
from linas.japanese.maxent import Model
from training.japanese.corpora import inner_offsets
from training.japanese.line_breaks import FEATURES, examples, fit_line_breaks, heard, labelled
from training.japanese.measures import Score

FOLDS = 5
_CS = (0.01, 0.03, 0.1, 0.3)
_THRESHOLDS = [twentieths / 20 for twentieths in range(4, 20)]

Chances = dict[tuple[int, int], float]  # of a break, by the start of the line and the place of the gap


class Trial(NamedTuple):
    score: Score
    groups: tuple[str, ...]
    c: float
    threshold: float
    final_threshold: float

    def __str__(self) -> str:
        thresholds = f"thresholds {self.threshold:.2f}, {self.final_threshold:.2f}"
        return f"{self.score}  C {self.c:<4}  {thresholds}  {' + '.join(self.groups)}"


class Replay:
    """A sentence analysed once, to be broken as `LineBreaker` would with any model and thresholds."""

    def __init__(self, text: str) -> None:
        gaps = heard(text)
        self._places = [(offset, gap.after[-1].ends_sentence) for offset, _, gap in gaps]
        self._ruled: Chances = {}
        starts, rows = {0: True}, {}
        for offset, end, gap in gaps:
            for start, is_first_line in starts.items():
                ruling = by_rule(gap, text_width(text[start:end]) <= DEFAULT_WIDTH)
                if ruling is None:
                    rows[start, offset] = gap.row(
                        text_width(text[start:offset]), DEFAULT_WIDTH, is_first_line
                    )
                else:
                    self._ruled[start, offset] = float(ruling)
            starts[offset] = gap.before.ends_sentence
        self._open, self._rows = list(rows), np.array(list(rows.values()), np.uint64)

    def chances(self, model: Model) -> Chances:
        found = model.probabilities(self._rows).tolist() if self._open else []
        return self._ruled | dict(zip(self._open, found, strict=True))

    def breaks(self, chances: Chances, threshold: float, final_threshold: float) -> set[int]:
        starts = [0]
        for offset, is_final in self._places:
            if chances[starts[-1], offset] > (final_threshold if is_final else threshold):
                starts.append(offset)
        return set(starts[1:])


class CrossValidation:
    def __init__(self, sentences: Sequence[Sequence[str]]) -> None:
        self._folds = [zlib.crc32("".join(lines).encode()) % FOLDS for lines in sentences]
        self._examples = list(map(examples, sentences))
        self._replays = [Replay("".join(lines)) for lines in sentences]
        self._wanted = [inner_offsets(list(lines)) for lines in sentences]

    def _model_without(self, fold: int, groups: tuple[str, ...], c: float) -> Model:
        kept = (seen for seen, own in zip(self._examples, self._folds, strict=True) if own != fold)
        return fit_line_breaks((one for seen in kept for one in seen), groups, c)

    def trial(self, groups: tuple[str, ...], c: float) -> Trial:
        """With the best pair of thresholds."""
        models = [self._model_without(fold, groups, c) for fold in range(FOLDS)]
        chances = [one.chances(models[fold]) for one, fold in zip(self._replays, self._folds, strict=True)]
        trials = []
        for thresholds in product(_THRESHOLDS, repeat=2):
            score = Score()
            for replay, chance, wanted in zip(self._replays, chances, self._wanted, strict=True):
                score.add(wanted, replay.breaks(chance, *thresholds))
            trials.append(Trial(score, groups, c, *thresholds))
        return max(trials, key=_f)


def _f(trial: Trial) -> float:
    return trial.score.f


def choose(sentences: Sequence[Sequence[str]]) -> Trial:
    """Adds the best group of features while one helps, then tries each penalty. Prints the trials."""
    validation = CrossValidation(sentences)

    @cache
    def tried(groups: tuple[str, ...], c: float) -> Trial:
        trial = validation.trial(groups, c)
        print(trial, flush=True)
        return trial

    best = tried(("surface",), _CS[1])
    while True:
        wider = [tried((*best.groups, name), best.c) for name in FEATURES if name not in best.groups]
        if (better := max([best, *wider], key=_f)) is best:
            return max((tried(best.groups, c) for c in _CS), key=_f)
        best = better


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder that holds wac/ and tatoeba/")
    try:
        sentences = labelled(parser.parse_args().corpora)
    except LinasError as error:
        parser.error(str(error))
    print(f"{len(sentences)} sentences, {FOLDS} folds")
    print(f"chosen: {choose(sentences)}")


if __name__ == "__main__":
    main()
