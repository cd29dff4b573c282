"""The figures of a whole experiment, as `summary.json` holds them. The tables and charts show these."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from statistics import fmean
from typing import Any

from linas.evaluation.attachment import Attachment
from linas.evaluation.bootstrap import Replicates, interval, resampled_means
from linas.evaluation.grading import Grades, grade_figures
from linas.evaluation.inversions import inversion_figures
from linas.evaluation.outcomes import LAGS, Outcome
from linas.evaluation.quality import Quality
from linas.evaluation.running import Results

Summary = dict[str, Any]

_LENGTH_STEP = 5
_LONGEST_GROUP = 7  # sentences of over 35 words share one group


def summarise(results: Results, quality: Quality | None = None) -> Summary:
    """All that needs no grades. Everything but `timings` is the same from run to run."""
    experiment = results.experiment
    items, logs = experiment.corpus.items, experiment.logs
    summary: Summary = {
        "input": experiment.corpus.name,
        "sentences": len(items),
        "words": sum(len(item.words) for item in items),
        "has_references": experiment.corpus.has_references,
        "settings": {**experiment.settings, "patience": experiment.patience(experiment.strategies[0])},
        "strategies": _compared(results.outcomes, quality),
    }
    for name, figures in summary["strategies"].items():
        figures |= {"log": logs[name].path} if name in logs else {"patience": experiment.patience(name)}
    if quality:
        summary["signatures"] = quality.signatures()
    if results.attachments:
        summary["attachment"] = _attachment(results.attachments)
    if results.sweep:
        summary["patience_sweep"] = _sweep(results.sweep, quality)
    summary["timings"] = {name: _timings(results.outcomes[name]) for name in experiment.strategies}
    return summary


def with_grades(summary: Summary, outcomes: Mapping[str, Sequence[Outcome]], grades: Grades) -> Summary:
    """Adds, or replaces, the parts that a filled sheet changes."""
    parts = {
        "grades": grade_figures(outcomes, grades) if grades.sheets else None,
        "inversion": inversion_figures(outcomes, grades),
    }
    return {key: value for key, value in (summary | parts).items() if value is not None}


def _mean(values: Iterable[float | None]) -> float | None:
    found = [value for value in values if value is not None]
    return round(fmean(found), 3) if found else None


def _compared(outcomes: Mapping[str, Sequence[Outcome]], quality: Quality | None) -> Summary:
    """Each system's figures, and how far they lie from the first system's."""
    systems: Summary = {}
    first: tuple[Summary, dict[str, Replicates]] | None = None
    for name, own in outcomes.items():
        figures, replicates = _figures(own, quality)
        systems[name] = figures | {"intervals": {key: interval(drawn) for key, drawn in replicates.items()}}
        if first is None:
            first = figures, replicates
            continue
        shared = [key for key in replicates if key in first[1]]
        systems[name]["difference"] = {
            **{key: round(figures[key] - first[0][key], 3) for key in shared},
            "intervals": {key: interval(replicates[key] - first[1][key]) for key in shared},
        }
    return systems


def _figures(outcomes: Sequence[Outcome], quality: Quality | None) -> tuple[Summary, dict[str, Replicates]]:
    lags = [outcome.lags() for outcome in outcomes]
    delays = {"delay": [outcome.delay for outcome in outcomes]}
    delays |= {name: [lag.get(name) for lag in lags] for name in LAGS}
    counts = {
        "with_inversion": sum(outcome.inversions > 0 for outcome in outcomes),
        "with_restatement": _restated(outcomes),
        "with_repetition": sum(outcome.count("repetition") > 0 for outcome in outcomes),
        "with_doubt": sum(bool(outcome.doubts) for outcome in outcomes),
        "fragment_parses": sum(outcome.is_fragmented for outcome in outcomes),
        "unknown_words": sum(len(outcome.unknown) for outcome in outcomes),
    }
    figures = {
        **{name: _mean(values) for name, values in delays.items()},
        **(counts if outcomes[0].is_aligned else dict.fromkeys(counts)),
        "silent": sum(not outcome.japanese.strip(" ") for outcome in outcomes),
        **(quality.scores(outcomes) if quality else {}),
        "by_length": _by_length(outcomes),
    }
    replicates = {name: resampled_means(own) for name, own in delays.items() if figures[name] is not None}
    return figures, replicates | (quality.replicates(outcomes) if quality else {})


def _restated(outcomes: Sequence[Outcome]) -> int:
    return sum(outcome.count("restatement") > 0 for outcome in outcomes)


def _by_length(outcomes: Sequence[Outcome]) -> list[Summary]:
    groups: dict[int, list[float | None]] = defaultdict(list)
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


def _sweep(sweep: dict[str, dict[float, list[Outcome]]], quality: Quality | None) -> Summary:
    points = {
        name: [
            {
                "patience": patience,
                "delay": _mean(outcome.delay for outcome in outcomes),
                "with_restatement": _restated(outcomes),
                **(quality.scores(outcomes) if quality else {}),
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
        "ms_per_word": round(fmean(times), 2),
        "ms_per_word_p95": round(times[math.ceil(0.95 * len(times)) - 1], 2),
    }
