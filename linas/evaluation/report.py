"""`report.html`: one page that needs no other file and no network."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import jinja2

from linas.evaluation import charts, tables
from linas.evaluation.grading import Grades
from linas.evaluation.outcomes import Outcome
from linas.evaluation.summary import Summary
from linas.generation.strategies import STRATEGIES

_TEMPLATES = Path(__file__).with_name("templates")
_UNKNOWN_SHOWN = 40
_LOOKS = 10  # pairs of a colour and a shape in the templates
_STEPS_IN_A_ROW = 10


@dataclass(frozen=True, slots=True)
class _Cell:
    """One step of a timeline: what was said, with its style, and the delay of the word then read."""

    phrases: list[tuple[str, str]]
    delay: int | None


def _timeline(outcome: Outcome) -> list[_Cell]:
    delays = dict(enumerate(outcome.word_delays))
    cells = [_Cell([], delays.get(step)) for step in range(len(outcome.item.words) + 1)]
    replaced = {say.replaces for say in outcome.says}
    for say in outcome.says:
        marks = {
            say.kind: say.kind != "new",
            "inverted": say.inverted,
            "replaced": say.id in replaced,
            "unknown": bool(say.unknown or say.doubt),
        }
        style = " ".join(name for name in marks if marks[name])
        cells[max(say.t, 1) - 1].phrases.append((say.text, style))
    return cells


def _stretches(steps: int) -> list[slice]:
    """A long timeline goes on below, like the staves of a score, so that none of it is out of sight."""
    count = -(-steps // _STEPS_IN_A_ROW)
    return [slice(steps * index // count, steps * (index + 1) // count) for index in range(count)]


def _features(outcomes: Sequence[Outcome], grades: Grades) -> str:
    """What the page's filter can pick a sentence by."""
    found = {
        "inversion": any(outcome.inversions for outcome in outcomes),
        "restatement": any(outcome.count("restatement") for outcome in outcomes),
        "repetition": any(outcome.count("repetition") for outcome in outcomes),
        "unknown": any(outcome.unknown for outcome in outcomes),
        "doubt": any(outcome.doubts for outcome in outcomes),
        "fragments": any(outcome.is_fragmented for outcome in outcomes),
        "unacceptable": "unacceptable" in map(grades.of, outcomes),
    }
    return " ".join(name for name in found if found[name])


def _looks(names: Sequence[str]) -> dict[str, int]:
    """A built-in strategy looks the same in every report."""
    return {name: place % _LOOKS for place, name in enumerate(dict.fromkeys([*STRATEGIES, *names]))}


def report(outcomes: Mapping[str, Sequence[Outcome]], summary: Summary, grades: Grades) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(charts=charts, tables=tables, looks=_looks(list(outcomes)), grades=grades)
    environment.globals.update(timeline=_timeline, stretches=_stretches, features=_features)
    first = next(iter(outcomes.values()))
    return environment.get_template("report.html").render(
        summary=summary,
        strategies=list(outcomes),
        sentences=list(zip(*outcomes.values(), strict=True)),
        unknown=Counter(word for outcome in first for word in outcome.unknown).most_common(_UNKNOWN_SHOWN),
    )
