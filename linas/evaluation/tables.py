"""The tables of results, for the terminal and for the report."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rich import box
from rich.console import Console
from rich.table import Table as RichTable

from linas.evaluation.bootstrap import RESAMPLES
from linas.evaluation.corpus import counted
from linas.evaluation.grading import GRADES
from linas.evaluation.summary import Summary

Row = list[str]
Section = tuple[str, Mapping[str, str]]  # a number format, and the labels by key

_QUALITY = {"chrf": "chrF", "bleu": "BLEU"}
_DELAYS = {"delay": "Delay D", "al": "AL", "laal": "LAAL", "atd": "ATD"}
_COUNTS = {
    "with_inversion": "With an inversion",
    "with_restatement": "With a restatement",
    "with_repetition": "With a repetition",
    "with_doubt": "With a doubt",
    "fragment_parses": "Fragment parses",
    "unknown_words": "Unknown words",
}
_RYU: Summary = {
    "sentences": 578,
    "inversions": 72,
    "corrections": 12,
    "delay_without": 2.65,
    "delay_with": 2.03,
    "saving_percent": 23.4,
    "grades_without": "18 / 8 / 46",
    "grades_with": "17 / 7 / 48",
}


@dataclass(frozen=True, slots=True)
class Table:
    """A row is a measure's name, then a cell for each column. Rows come in groups."""

    title: str
    columns: list[str]
    groups: list[list[Row]]
    notes: list[str]


def heading(summary: Summary) -> str:
    size = f"{counted(summary['sentences'], 'sentence')}, {counted(summary['words'], 'word')}"
    return f"{summary['input']}: {size}"


def _cell(figures: Summary, key: str, form: str) -> str:
    value, bounds = figures.get(key), figures.get("intervals", {}).get(key)
    if value is None:
        return "-"
    return format(value, form) + (f" ±{(bounds[1] - bounds[0]) / 2:{form.lstrip('+')}}" if bounds else "")


def _groups(columns: Sequence[Summary], *sections: Section) -> list[list[Row]]:
    groups = (
        [
            [label, *(_cell(column, key, form) for column in columns)]
            for key, label in labels.items()
            if any(key in column for column in columns)
        ]
        for form, labels in sections
    )
    return list(filter(None, groups))


def measures(summary: Summary) -> Table:
    systems = summary["strategies"]
    groups = _groups(
        [figures | summary["timings"].get(name, {}) for name, figures in systems.items()],
        ("g", {"patience": "Patience"}),
        (".2f", _DELAYS),
        (".1f", _QUALITY),
        ("d", _COUNTS),
        (".1f", {"ms_per_word": "Time per word, ms"}),
    )
    notes = [
        "Delays are in English words; AL, LAAL and ATD average over Japanese characters.",
        f"± is half the width of the 95% interval, from {RESAMPLES} bootstrap samples of the sentences.",
        *(f"{name} is read from {figures['log']}" for name, figures in systems.items() if "log" in figures),
    ]
    if silent := max(figures["silent"] for figures in systems.values()):
        notes.append(f"AL, LAAL and ATD leave out {counted(silent, 'sentence')} with no output.")
    if score := summary.get("attachment"):
        trees = counted(score["sentences"], "gold tree")
        notes.append(f"Attachment on {trees}: UAS {score['uas']:.1f}, LAS {score['las']:.1f}")
    notes += [f"{_QUALITY[name]}: {text}" for name, text in summary.get("signatures", {}).items()]
    return Table("Delay and quality", list(systems), groups, notes)


def differences(summary: Summary) -> Table | None:
    first, *others = summary["strategies"]
    columns = [summary["strategies"][name]["difference"] for name in others]
    groups = _groups(columns, ("+.2f", _DELAYS), ("+.1f", _QUALITY))
    note = "The bootstrap is paired. A difference that is smaller than its ± may be chance."
    return Table(f"Differences from {first}", others, groups, [note]) if groups else None


def grades(summary: Summary) -> Table | None:
    if not (found := summary.get("grades")):
        return None
    columns = [
        figures
        | {
            f"doubted_{grade}": f"{doubted} of {figures[grade]}"
            for grade, doubted in (figures["doubted"] or {}).items()
        }
        for figures in found["strategies"].values()
    ]
    groups = _groups(
        columns,
        ("d", {"graded": "Graded", **{grade: grade.title() for grade in GRADES}}),
        (".0f", {"good_percent": "Good, %", "understood_percent": "Good or Acceptable, %"}),
        ("s", {f"doubted_{grade}": f"Doubt marks {grade.title()}" for grade in GRADES}),
    )
    notes = [f"From {', '.join(found['sheets'])}."]
    for pair in found["agreement"]:
        kappa = "" if pair["kappa"] is None else f" (Cohen's kappa {pair['kappa']:.2f})"
        rows = f"{pair['same']} of the {counted(pair['rows'], 'row')}"
        notes.append(f"{' and '.join(pair['sheets'])} agree on {rows} that both grade{kappa}.")
    return Table("Grades", list(found["strategies"]), groups, notes)


def inversion(summary: Summary) -> Table | None:
    if not (found := summary.get("inversion")):
        return None
    columns = [
        {
            key: " / ".join(map(str, value.values())) if key.startswith("grades") and value else value
            for key, value in (found[part] or {"sentences": 0}).items()
        }
        for part in ("all", "inverted")
    ]
    groups = _groups(
        [*columns, _RYU],
        ("d", {"sentences": "Sentences", "inversions": "Inversions", "corrections": "Corrections"}),
        (".2f", {"delay_without": "D without inversion", "delay_with": "D with inversion"}),
        (".1f", {"saving_percent": "Delay saved, %"}),
        ("s", {"grades_without": "Grades without", "grades_with": "Grades with"}),
    )
    notes = [
        "strict against inversion. A correction says the predicate again; both counts are of sentences.",
        "Grades are Good / Acceptable / Unacceptable. The paper's add up to its 72 inverted sentences.",
    ]
    return Table("What inversion saves", ["All sentences", "Those inverted", "Ryu et al."], groups, notes)


def _drawn(table: Table) -> str:
    drawing = RichTable(box=box.HORIZONTALS, show_edge=False, pad_edge=False)
    drawing.add_column(table.title)
    for name in table.columns:
        drawing.add_column(name, justify="right")
    for rows in table.groups:
        for row in rows:
            drawing.add_row(*row, end_section=row is rows[-1])
    # In a narrow terminal, wrapped lines are better than figures cut short.
    console = Console(width=10_000, highlight=False, markup=False, emoji=False)
    with console.capture() as shown:
        console.print(drawing)
    return "\n".join([shown.get(), *table.notes])


def print_summary(summary: Summary) -> None:
    tables = filter(None, (measures(summary), inversion(summary), grades(summary)))
    print(heading(summary), *map(_drawn, tables), sep="\n\n")
