"""Fits styled text into rows of terminal cells."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rich.text import Text

Column = Sequence[Text]  # texts that stand one under another


@dataclass(frozen=True, slots=True)
class Section:
    """A titled part of the screen. A band is a few rows that are shown together or not at all."""

    title: Text | str
    bands: Sequence[Sequence[Text]]
    aside: Text | str = ""


def cut(text: Text, width: int, pad: bool = False) -> Text:
    text = text.copy()
    text.truncate(max(width, 1), overflow="ellipsis")
    return Text.assemble(text, " " * (width - text.cell_len) * pad)


def flow(columns: Iterable[Column], width: int, gap: int = 1) -> list[list[Text]]:
    """Sets columns side by side, and begins a new band when one does not fit."""
    bands: list[list[Text]] = []
    for column in columns:
        size = min(width, max(1, *(text.cell_len for text in column)))
        texts = [cut(text, size, pad=True) for text in column]
        if not bands or bands[-1][0].cell_len + gap + size > width:
            bands.append(texts)
            continue
        for row, text in zip(bands[-1], texts, strict=True):
            row.append(" " * gap).append_text(text)
    return bands


def spread(left: Text, right: Text, width: int, fill: str = " ") -> Text:
    """One row. The right text gives way when both do not fit."""
    room = width - left.cell_len - right.cell_len
    if room < 1:
        right, room = Text(), width - left.cell_len
    return Text.assemble(left, (fill * room, "dim"), right)


def _rule(section: Section, hidden: int, width: int) -> Text:
    more = f"({hidden} more above) " if hidden else ""
    title = Text.assemble(("─ ", "dim"), Text.assemble(section.title, style="bold"), " ", (more, "dim"))
    aside = Text.assemble(" ", section.aside, (" ─", "dim")) if section.aside else Text()
    return spread(title, aside, width, "─")


def stack(sections: Sequence[Section], width: int, height: int) -> list[Text]:
    """Shares the rows out a band at a time, the first section first. Each keeps its latest bands."""
    shown = [0] * len(sections)
    for turn in range(min(height, max((len(section.bands) for section in sections), default=0))):
        for at, section in enumerate(sections):
            if shown[at] == turn < len(section.bands):
                cost = len(section.bands[-1 - turn]) + (turn == 0)
                if cost <= height:
                    shown[at], height = turn + 1, height - cost
    is_airy = height >= len(sections) - 1
    rows: list[Text] = []
    for section, count in zip(sections, shown, strict=True):
        if count:
            rows += [Text()] * (is_airy and bool(rows))
            rows.append(_rule(section, len(section.bands) - count, width))
            rows += [Text.assemble(" ", row) for band in section.bands[-count:] for row in band]
    return rows
