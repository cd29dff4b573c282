"""chrF and BLEU, from sacrebleu."""

from collections.abc import Sequence

from linas.extras import require


class Quality:
    """Made before the experiment, so that a missing package is reported before the wait."""

    def __init__(self, references: Sequence[str]) -> None:
        sacrebleu, *_ = (
            require(module, "eval", "scoring against references")
            for module in ("sacrebleu", "MeCab", "ipadic")
        )
        self._metrics = {
            "chrf": sacrebleu.CHRF(references=[references]),
            "bleu": sacrebleu.BLEU(tokenize="ja-mecab", references=[references]),
        }

    def scores(self, outputs: Sequence[str]) -> dict[str, float]:
        return {
            name: round(metric.corpus_score(outputs, None).score, 2) for name, metric in self._metrics.items()
        }

    def signatures(self) -> dict[str, str]:
        return {name: str(metric.get_signature()) for name, metric in self._metrics.items()}
