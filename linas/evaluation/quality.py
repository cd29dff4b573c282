"""chrF and BLEU, from sacrebleu."""

from collections.abc import Sequence

import numpy as np

from linas.evaluation.bootstrap import Replicates, resampled_sums
from linas.evaluation.outcomes import Outcome
from linas.extras import require


class Quality:
    """Made before the experiment, so that a missing package is reported before the wait.

    Scores are summed from the statistics of each sentence, as sacrebleu's own significance tests do.
    """

    def __init__(self) -> None:
        sacrebleu, *_ = (
            require(module, "eval", "scoring against references")
            for module in ("sacrebleu", "MeCab", "ipadic")
        )
        self._metrics = {"chrf": sacrebleu.CHRF(), "bleu": sacrebleu.BLEU(tokenize="ja-mecab")}
        self._known: dict[tuple[str, str, str], list[int]] = {}  # many strategies give the same Japanese

    def scores(self, outcomes: Sequence[Outcome]) -> dict[str, float]:
        return {
            name: round(self._score(name, np.sum(self._statistics(name, outcomes), axis=0).tolist()), 2)
            for name in self._metrics
        }

    def replicates(self, outcomes: Sequence[Outcome]) -> dict[str, Replicates]:
        sums = {name: resampled_sums(self._statistics(name, outcomes)).tolist() for name in self._metrics}
        return {name: np.array([self._score(name, row) for row in rows]) for name, rows in sums.items()}

    def signatures(self) -> dict[str, str]:
        return {name: str(metric.get_signature()) for name, metric in self._metrics.items()}

    def _score(self, name: str, sums: Sequence[float]) -> float:
        return float(self._metrics[name]._compute_score_from_stats(sums).score)

    def _statistics(self, name: str, outcomes: Sequence[Outcome]) -> list[list[int]]:
        keys = [(name, outcome.japanese, outcome.item.reference or "") for outcome in outcomes]
        if new := [key for key in dict.fromkeys(keys) if key not in self._known]:
            _, outputs, references = zip(*new, strict=True)
            found = self._metrics[name]._extract_corpus_statistics(outputs, [references])
            self._known.update(zip(new, found, strict=True))
        return [self._known[key] for key in keys]
