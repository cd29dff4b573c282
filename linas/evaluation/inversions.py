"""The experiment of Ryu et al. (section 5, table 2): the same sentences without inversion and with it."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import Any

from linas.evaluation.bootstrap import interval, ratios, resampled_sums
from linas.evaluation.grading import Grades
from linas.evaluation.outcomes import Outcome

WITHOUT, WITH = "strict", "inversion"


def inversion_figures(outcomes: Mapping[str, Sequence[Outcome]], grades: Grades) -> dict[str, Any] | None:
    """A correction is the paper's: the predicate, said early, has to be said again."""
    if WITHOUT not in outcomes or WITH not in outcomes:
        return None
    pairs = list(zip(outcomes[WITHOUT], outcomes[WITH], strict=True))
    if not all(one.is_aligned for one in pairs[0]):
        return None
    used = [pair for pair in pairs if pair[1].inversions]
    return {"all": _compared(pairs, grades), "inverted": _compared(used, grades) if used else None}


def _compared(pairs: Sequence[tuple[Outcome, Outcome]], grades: Grades) -> dict[str, Any]:
    delays = [(plain.delay or 0, inverted.delay or 0) for plain, inverted in pairs]
    before, after = (fmean(column) for column in zip(*delays, strict=True))
    sums = resampled_sums(delays)
    graded = [pair for pair in pairs if all(map(grades.of, pair))]
    return {
        "sentences": len(pairs),
        "inversions": sum(inverted.inversions > 0 for _, inverted in pairs),
        "corrections": sum(inverted.restates_predicate for _, inverted in pairs),
        "delay_without": round(before, 3),
        "delay_with": round(after, 3),
        "saving_percent": round(100 * (1 - after / before), 3) if before else None,
        "intervals": {"saving_percent": interval(100 * (1 - ratios(sums[:, 1], sums[:, 0])))},
        "grades_without": grades.counts(plain for plain, _ in graded) if graded else None,
        "grades_with": grades.counts(inverted for _, inverted in graded) if graded else None,
    }
