"""The table of results, for the terminal and for the report."""

from rich import box
from rich.console import Console
from rich.table import Table

from linas.evaluation.corpus import counted
from linas.evaluation.summary import Summary

_QUALITY = {"chrf": "chrF", "bleu": "BLEU"}
_SECTIONS = (
    (".2f", {"delay": "Delay D", "al": "AL", "laal": "LAAL", "atd": "ATD"}),
    (".1f", _QUALITY),
    (
        "d",
        {
            "with_inversion": "With an inversion",
            "with_restatement": "With a restatement",
            "with_repetition": "With a repetition",
            "fragment_parses": "Fragment parses",
            "unknown_words": "Unknown words",
        },
    ),
    (".1f", {"ms_per_word": "Time per word, ms"}),
)


def heading(summary: Summary) -> str:
    size = f"{counted(summary['sentences'], 'sentence')}, {counted(summary['words'], 'word')}"
    return f"{summary['input']}: {size}, patience {summary['settings']['patience']:g}"


def sections(summary: Summary) -> list[list[list[str]]]:
    """Groups of rows. A row is a measure's name, then its value for each strategy."""
    columns = [{**figures, **summary["timings"][name]} for name, figures in summary["strategies"].items()]
    groups = (
        [
            [label, *("-" if column[key] is None else format(column[key], form) for column in columns)]
            for key, label in labels.items()
            if key in columns[0]
        ]
        for form, labels in _SECTIONS
    )
    return list(filter(None, groups))


def notes(summary: Summary) -> list[str]:
    lines = ["Delays are in English words; AL, LAAL and ATD average over Japanese characters."]
    if silent := max(figures["silent"] for figures in summary["strategies"].values()):
        lines.append(f"AL, LAAL and ATD leave out {counted(silent, 'sentence')} with no output.")
    if score := summary.get("attachment"):
        trees = counted(score["sentences"], "gold tree")
        lines.append(f"Attachment on {trees}: UAS {score['uas']:.1f}, LAS {score['las']:.1f}")
    return lines + [f"{_QUALITY[name]}: {text}" for name, text in summary.get("signatures", {}).items()]


def print_summary(summary: Summary) -> None:
    table = Table(box=box.HORIZONTALS, show_edge=False, pad_edge=False)
    table.add_column()
    for name in summary["strategies"]:
        table.add_column(name, justify="right")
    for rows in sections(summary):
        for row in rows:
            table.add_row(*row, end_section=row is rows[-1])
    # In a narrow terminal, wrapped lines are better than figures cut short.
    console = Console(width=100, highlight=False)
    with console.capture() as shown:
        console.print(table)
    print(heading(summary), "", shown.get(), *notes(summary), sep="\n")
