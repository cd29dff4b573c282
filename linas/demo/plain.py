"""The demo as plain text, for where there is no terminal."""

import textwrap
from collections.abc import Iterator, Sequence
from statistics import fmean

from rich.cells import cell_len

from linas.demo.interpretation import Followers, Interpretation
from linas.demo.script import Cue
from linas.demo.text import printable

_WIDEST = 28  # a longer cell pushes the rest of its own row aside, not the whole column


def _rows(line: Interpretation) -> Iterator[list[str]]:
    """The words heard since the last row, and a phrase that they set off."""
    words, t = (*line.words, "(end)"), 0
    for phrase in line.phrases():
        say, marks = phrase[0].say, phrase[0].marks
        *waited, cause = textwrap.wrap(" ".join(words[t : say.t]), _WIDEST) or [""]
        yield from ([text, "", "", ""] for text in waited)
        yield [
            cause,
            " ".join(item.say.text for item in phrase),
            " ".join(item.romaji for item in phrase),
            " ".join([say.gloss, *(f"[{mark}]" for mark in marks if mark != "new")]).strip(),
        ]
        t = say.t
    if t < len(line.words):
        yield [" ".join(line.words[t:]), "", "", ""]


def _table(rows: list[list[str]]) -> Iterator[str]:
    rows = [[printable(cell) for cell in row] for row in rows]
    widths = [min(_WIDEST, max(map(cell_len, column))) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (cell + " " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True))
        yield ("  " + "  ".join(cells)).rstrip()


def _doubts(line: Interpretation) -> list[str]:
    return [f"  ! in doubt: {printable(doubt)}" for doubt in line.doubts]


def transcript(cues: Sequence[Cue], followers: Followers) -> Iterator[str]:
    yield "LINAS interprets English into Japanese as the words arrive."
    yield "Each row: the words just heard, the Japanese said then, its romaji, and what it renders."
    delays = []
    for cue in cues:
        line = followers[cue.settings].follow(cue.words, is_ended=True)
        delays.append(line.mean_delay())
        yield ""
        if cue.note:
            yield f"# {cue.note}"
        yield " ".join(cue.words)
        yield from _table(list(_rows(line)))
        yield f"  = {printable(line.heard)}  ({cue.settings.strategy}, D {delays[-1]:.2f})"
        yield from _doubts(line)
    yield ""
    yield f"Mean delay D: {fmean(delays):.2f} words."


def summary(lines: Sequence[Interpretation]) -> Iterator[str]:
    """What was said, to stay in the terminal after the screen has gone."""
    for line in lines:
        yield " ".join(line.words)
        yield f"  {printable(line.heard)}  (D {line.mean_delay():.2f})"
        yield from _doubts(line)
