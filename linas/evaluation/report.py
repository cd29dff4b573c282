"""`report.html`: one page that needs no other file and no network."""

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import jinja2

from linas.evaluation import charts, tables
from linas.evaluation.outcomes import Outcome
from linas.evaluation.running import Results
from linas.evaluation.summary import Summary

_TEMPLATES = Path(__file__).with_name("templates")
_UNKNOWN_SHOWN = 40


@dataclass(frozen=True, slots=True)
class _Cell:
    """One step of a timeline: what was said, with its style, and the delay of the word then read."""

    phrases: list[tuple[str, str]]
    delay: int | None


def _timeline(outcome: Outcome) -> list[_Cell]:
    cells = [_Cell([], delay) for delay in (*outcome.word_delays, None)]
    replaced = {say.replaces for say in outcome.says}
    for say in outcome.says:
        marks = {
            say.kind: say.kind != "new",
            "inverted": say.inverted,
            "replaced": say.id in replaced,
            "unknown": bool(say.unknown),
        }
        cells[say.t - 1].phrases.append((say.text, " ".join(name for name in marks if marks[name])))
    return cells


def _features(outcomes: tuple[Outcome, ...]) -> str:
    """What the page's filter can pick a sentence by."""
    found = {
        "inversion": any(outcome.inversions for outcome in outcomes),
        "restatement": any(outcome.count("restatement") for outcome in outcomes),
        "repetition": any(outcome.count("repetition") for outcome in outcomes),
        "unknown": any(outcome.unknown for outcome in outcomes),
        "fragments": any(outcome.is_fragmented for outcome in outcomes),
    }
    return " ".join(name for name in found if found[name])


def report(results: Results, summary: Summary) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(charts=charts, tables=tables, timeline=_timeline, features=_features)
    first = next(iter(results.outcomes.values()))
    return environment.get_template("report.html").render(
        summary=summary,
        strategies=list(results.outcomes),
        sentences=list(zip(*results.outcomes.values(), strict=True)),
        unknown=Counter(word for outcome in first for word in outcome.unknown).most_common(_UNKNOWN_SHOWN),
    )
