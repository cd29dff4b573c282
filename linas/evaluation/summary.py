"""The figures of a whole experiment, as `summary.json` holds them. The tables and charts show these."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from statistics import mean
from typing import Any

from linas.evaluation.attachment import Attachment
from linas.evaluation.outcomes import Outcome
from linas.evaluation.quality import Quality
from linas.evaluation.running import Results

Summary = dict[str, Any]

_LENGTH_STEP = 5
_LONGEST_GROUP = 7  # sentences of over 35 words share one group


def summarise(results: Results, quality: Quality | None = None) -> Summary:
    """Everything but `timings` is the same from run to run."""
    experiment = results.experiment
    items = experiment.corpus.items
    summary: Summary = {
        "input": experiment.corpus.name,
        "sentences": len(items),
        "words": sum(len(item.words) for item in items),
        "has_references": experiment.corpus.has_references,
        "settings": {**experiment.settings, "patience": experiment.patience},
        "strategies": {name: _figures(outcomes, quality) for name, outcomes in results.outcomes.items()},
    }
    if quality:
        summary["signatures"] = quality.signatures()
    if results.attachments:
        summary["attachment"] = _attachment(results.attachments)
    if results.sweep:
        summary["patience_sweep"] = _sweep(results.sweep)
    summary["timings"] = {name: _timings(outcomes) for name, outcomes in results.outcomes.items()}
    return summary


def _mean(values: Iterable[float]) -> float | None:
    found = list(values)
    return round(float(mean(found)), 3) if found else None


def _figures(outcomes: Sequence[Outcome], quality: Quality | None) -> Summary:
    lags = [lag for outcome in outcomes if (lag := outcome.lags())]
    return {
        "delay": _mean(outcome.delay for outcome in outcomes),
        **{name: _mean(lag[name] for lag in lags) for name in ("al", "laal", "atd")},
        "with_inversion": sum(outcome.inversions > 0 for outcome in outcomes),
        "with_restatement": sum(outcome.count("restatement") > 0 for outcome in outcomes),
        "with_repetition": sum(outcome.count("repetition") > 0 for outcome in outcomes),
        "fragment_parses": sum(outcome.is_fragmented for outcome in outcomes),
        "silent": len(outcomes) - len(lags),
        "unknown_words": sum(len(outcome.unknown) for outcome in outcomes),
        **(quality.scores([outcome.japanese for outcome in outcomes]) if quality else {}),
        "by_length": _by_length(outcomes),
    }


def _by_length(outcomes: Sequence[Outcome]) -> list[Summary]:
    groups: dict[int, list[float]] = defaultdict(list)
    for outcome in outcomes:
        groups[min((len(outcome.item.words) - 1) // _LENGTH_STEP, _LONGEST_GROUP)].append(outcome.delay)
    return [
        {"words": _lengths(group), "sentences": len(delays), "delay": _mean(delays)}
        for group, delays in sorted(groups.items())
    ]


def _lengths(group: int) -> str:
    least = group * _LENGTH_STEP + 1
    return f"{least}+" if group == _LONGEST_GROUP else f"{least}-{least + _LENGTH_STEP - 1}"


def _attachment(scores: Sequence[Attachment]) -> Summary:
    words = sum(score.words for score in scores)
    return {
        "sentences": len(scores),
        "words": words,
        "uas": round(100 * sum(score.heads for score in scores) / words, 2),
        "las": round(100 * sum(score.labels for score in scores) / words, 2),
    }


def _sweep(sweep: dict[str, dict[float, list[Outcome]]]) -> Summary:
    points = {
        name: [
            {
                "patience": patience,
                "delay": _mean(outcome.delay for outcome in outcomes),
                "with_restatement": sum(outcome.count("restatement") > 0 for outcome in outcomes),
            }
            for patience, outcomes in runs.items()
        ]
        for name, runs in sweep.items()
    }
    size = next(len(outcomes) for runs in sweep.values() for outcomes in runs.values())
    return {"sentences": size, "strategies": points}


def _timings(outcomes: Sequence[Outcome]) -> Summary:
    times = sorted(1000 * seconds for outcome in outcomes for seconds in outcome.seconds)
    return {
        "ms_per_word": round(mean(times), 2),
        "ms_per_word_p95": round(times[math.ceil(0.95 * len(times)) - 1], 2),
    }
