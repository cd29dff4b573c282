"""Where the marks of the report's charts go. The template draws them."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from linas.evaluation.corpus import counted
from linas.evaluation.summary import Summary

WIDTH, HEIGHT = 440, 260  # of the area within the axes

_LABELS = {
    "delay": "Delay D",
    "laal": "LAAL",
    "chrf": "chrF",
    "good_percent": "Good, %",
    "restated": "Sentences with a restatement, %",
}


@dataclass(frozen=True, slots=True)
class Point:
    """`x_span` and `y_span` are the ends of its confidence intervals."""

    x: float
    y: float
    title: str
    is_marked: bool = False
    x_span: Sequence[float] = ()
    y_span: Sequence[float] = ()


@dataclass(frozen=True, slots=True)
class Chart:
    """A tick is a position and its label. `lines` is by strategy."""

    x_label: str
    y_label: str
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    lines: dict[str, list[Point]]


class Axis:
    """Runs between round numbers from `start` to `end`, and holds all the values."""

    def __init__(self, values: Iterable[float], start: float, end: float) -> None:
        found = list(values)
        least = min(found)
        span = max(max(found) - least, 1)
        power = 10.0 ** math.floor(math.log10(span / 6))
        step = next(power * factor for factor in (1, 2, 5, 10) if 6 * power * factor >= span)
        first, last = math.floor(least / step), math.ceil((least + span) / step)
        self._start, self._least, self._unit = start, first * step, (end - start) / ((last - first) * step)
        self.ticks = [(self.place(index * step), f"{index * step:g}") for index in range(first, last + 1)]

    def place(self, value: float) -> float:
        return round(self._start + (value - self._least) * self._unit, 1)


def _scatter(lines: Mapping[str, Sequence[Summary]], across: str, up: str) -> Chart | None:
    """Plots two keys of each set of figures, with their `intervals`. chrF varies too little to start at 0."""

    def span(figures: Summary, key: str) -> list[float]:
        return figures.get("intervals", {}).get(key) or []

    def axis(key: str, start: float, end: float) -> Axis:
        values = [value for own in kept.values() for one in own for value in (one[key], *span(one, key))]
        return Axis(values if key == "chrf" else [0, *values], start, end)

    def point(name: str, one: Summary) -> Point:
        setting = f", patience {one['patience']:g}" if "patience" in one else ""
        return Point(
            x.place(one[across]),
            y.place(one[up]),
            f"{name}{setting}: {_LABELS[across]} {one[across]:.2f}; {_LABELS[up]} {one[up]:.1f}",
            one.get("is_marked", False),
            [x.place(bound) for bound in span(one, across)],
            [y.place(bound) for bound in span(one, up)],
        )

    kept = {name: own for name, own in lines.items() if None not in (own[0].get(across), own[0].get(up))}
    if not kept:
        return None
    x, y = axis(across, 0, WIDTH), axis(up, HEIGHT, 0)
    points = {name: [point(name, one) for one in own] for name, own in kept.items()}
    return Chart(_LABELS[across], _LABELS[up], x.ticks, y.ticks, points)


def quality_against_delay(summary: Summary, measure: str) -> Chart | None:
    """`measure` is `chrf` or `good_percent`. The delay is LAAL if a system has no D."""
    systems, graded = summary["strategies"], summary.get("grades", {}).get("strategies", {})
    lines = {}
    for name, figures in systems.items():
        grades = graded.get(name, {"intervals": {}})
        lines[name] = [figures | grades | {"intervals": figures["intervals"] | grades["intervals"]}]
    lacks_delay = any(
        figures["delay"] is None and figures["laal"] is not None for figures in systems.values()
    )
    return _scatter(lines, "laal" if lacks_delay else "delay", measure)


def as_patience_varies(summary: Summary, measure: str) -> Chart | None:
    """`measure` is `chrf` or `restated`."""
    sweep = summary["patience_sweep"]
    lines = {
        name: [
            point
            | {
                "restated": 100 * point["with_restatement"] / sweep["sentences"],
                "is_marked": point["patience"] == summary["strategies"][name]["patience"],
            }
            for point in points
        ]
        for name, points in sweep["strategies"].items()
    }
    return _scatter(lines, "delay", measure)


def delay_by_length(summary: Summary) -> Chart:
    systems = summary["strategies"].items()
    groups = {name: figures["by_length"] for name, figures in systems if figures["delay"] is not None}
    labels = [group["words"] for group in next(iter(groups.values()))]
    x = {label: round(WIDTH * (index + 0.5) / len(labels), 1) for index, label in enumerate(labels)}
    y = Axis([0, *(group["delay"] for own in groups.values() for group in own)], HEIGHT, 0)
    lines = {
        name: [
            Point(
                x[group["words"]],
                y.place(group["delay"]),
                f"{name}: D {group['delay']:.2f} over {counted(group['sentences'], 'sentence')}",
            )
            for group in own
        ]
        for name, own in groups.items()
    }
    return Chart("Words in the sentence", "Delay D", [(x[label], label) for label in labels], y.ticks, lines)
