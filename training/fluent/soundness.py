"""Fits the choice and the doubt of `fluent` to grades.tsv: python -m training.fluent.soundness"""

import csv
import json
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from sklearn.linear_model import LogisticRegression

from linas.fluent.choice import RULES_FAVOUR
from linas.fluent.linear import chance
from linas.fluent.soundness import WEIGHTS
from training.fluent.sheets import GRADES

Row = dict[str, str]
_BAD_MARKED, _GOOD_MARKED = 0.70, 0.25  # the shares of lines that `doubt` should at least and at most mark


def _fit(rows: Sequence[Row], names: Sequence[str]) -> dict[str, float]:
    evidence = np.array([[float(row[name]) for name in names] for row in rows])
    model = LogisticRegression(C=1, max_iter=2000).fit(evidence, [row["grade"] != "U" for row in rows])
    fitted = dict(zip(names, model.coef_[0].tolist(), strict=True)) | {"bias": float(model.intercept_[0])}
    return {name: round(weight, 3) for name, weight in fitted.items()}


def fit_all(rows: Sequence[Row]) -> dict[str, dict[str, float]]:
    names = list(rows[0])[list(rows[0]).index("bias") + 1 :]
    of_text = names[: names.index("mean score")]
    kinds = {by: [row for row in rows if row["by"] == by] for by in ("rules", "model")}
    scored = {by: _fit(own, names) for by, own in kinds.items()}
    return scored | {f"{by}, unscored": _fit(own, of_text) for by, own in kinds.items()}


def outcomes(rows: Sequence[Row], weights: dict[str, dict[str, float]]) -> list[tuple[str, float]]:
    """For each line as it would be said, its worst grade and its lowest soundness."""
    chunks = defaultdict[tuple[str, str], list[tuple[float, float, str]]](list)
    for row in rows:
        soundness = chance(sum(weight * float(row[name]) for name, weight in weights[row["by"]].items()))
        is_rules = row["by"] == "rules"
        trusted = 0 if is_rules and float(row["rules in doubt"]) else soundness
        chunks[row["line"], row["chunk"]].append((soundness + RULES_FAVOUR * is_rules, trusted, row["grade"]))
    lines = defaultdict[str, list[tuple[float, float, str]]](list)
    for (line, _), candidates in chunks.items():
        lines[line].append(max(candidates))
    return [
        (max((one[2] for one in said), key="GAU".index), min(one[1] for one in said))
        for said in lines.values()
    ]


def marked(lines: Sequence[tuple[str, float]], grade: str, threshold: float) -> float:
    return float(np.mean([soundness < threshold for given, soundness in lines if given == grade]))


if __name__ == "__main__":
    with GRADES.open(encoding="utf-8") as file:
        graded = list(csv.DictReader(file, delimiter="\t"))
    fitted = fit_all(graded)
    # Free speech has several chunks a line. Among requests and short lines, any threshold spares the good.
    travel = {row["line"] for row in graded if float(row["travel"]) > 0.5}
    speech = {row["line"] for row in graded if row["chunk"] != "0"} - travel
    said = outcomes([row for row in graded if row["line"] in speech], fitted)
    below = max(
        (percent / 100 for percent in range(100)),
        key=lambda at: min(marked(said, "U", at) - _BAD_MARKED, _GOOD_MARKED - marked(said, "G", at)),
    )
    WEIGHTS.write_text(json.dumps({"doubt below": below, **fitted}, indent=1) + "\n")
    print(f"{np.mean([grade != 'U' for grade, _ in said]):.0%} of {len(said)} lines would be acceptable")
    print(f"marked: {marked(said, 'U', below):.0%} of the bad, {marked(said, 'G', below):.0%} of the good")
