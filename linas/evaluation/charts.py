"""Where the marks of the report's charts go. The template draws them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from linas.evaluation.corpus import counted
from linas.evaluation.summary import Summary

WIDTH, HEIGHT = 440, 260  # of the area within the axes


@dataclass(frozen=True, slots=True)
class Point:
    x: float
    y: float
    title: str
    is_marked: bool = False


@dataclass(frozen=True, slots=True)
class Chart:
    """A tick is a position and its label. `lines` is by strategy."""

    x_label: str
    y_label: str
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    lines: dict[str, list[Point]]


class Axis:
    """Runs from 0 at `start` to a round number at `end`."""

    def __init__(self, values: Iterable[float], start: float, end: float) -> None:
        largest = max([*values, 1])
        power = 10.0 ** math.floor(math.log10(largest / 6))
        step = next(power * factor for factor in (1, 2, 5, 10) if 6 * power * factor >= largest)
        count = math.ceil(largest / step)
        self._start, self._unit = start, (end - start) / (count * step)
        self.ticks = [(self.place(index * step), f"{index * step:g}") for index in range(count + 1)]

    def place(self, value: float) -> float:
        return round(self._start + value * self._unit, 1)


def delay_by_length(summary: Summary) -> Chart:
    groups = {name: figures["by_length"] for name, figures in summary["strategies"].items()}
    labels = [group["words"] for group in next(iter(groups.values()))]
    x = {label: round(WIDTH * (index + 0.5) / len(labels), 1) for index, label in enumerate(labels)}
    y = Axis((group["delay"] for own in groups.values() for group in own), HEIGHT, 0)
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


def delay_against_restatements(summary: Summary) -> Chart:
    sweep = summary["patience_sweep"]
    percent = 100 / sweep["sentences"]
    points = [point for own in sweep["strategies"].values() for point in own]
    x = Axis((point["delay"] for point in points), 0, WIDTH)
    y = Axis((point["with_restatement"] * percent for point in points), HEIGHT, 0)
    lines = {
        name: [
            Point(
                x.place(point["delay"]),
                y.place(point["with_restatement"] * percent),
                f"{name}, patience {point['patience']:g}: D {point['delay']:.2f}, "
                f"{point['with_restatement'] * percent:.0f}% restated",
                is_marked=point["patience"] == summary["settings"]["patience"],
            )
            for point in own
        ]
        for name, own in sweep["strategies"].items()
    }
    return Chart("Delay D", "Sentences with a restatement, %", x.ticks, y.ticks, lines)
