"""The files of a run, in the folder that `--out` names."""

import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from linas.errors import LinasError
from linas.evaluation.grading import Grades, read_sheet
from linas.evaluation.logs import CONFIG, CONFIG_NAME, LOG_NAME, Log, log_text
from linas.evaluation.outcomes import Outcome
from linas.evaluation.report import report
from linas.evaluation.spreadsheet import spreadsheet
from linas.evaluation.summary import Summary
from linas.files.output import refuse_overwriting, replacing_together
from linas.files.text import read_text

SUMMARY, SENTENCES, REPORT, SHEET, LOGS = "summary.json", "sentences.csv", "report.html", "sheet.csv", "logs"
Outcomes = Mapping[str, Sequence[Outcome]]

_UNFIT_FOR_A_NAME = re.compile(r"[^\w-]")


def log_folder(system: str) -> str:
    return f"{LOGS}/{_UNFIT_FOR_A_NAME.sub('_', system)}"


def name_of_log(path: str, taken: Sequence[str]) -> str:
    log = Path(path).absolute()
    name = log.parent.name if log.name.startswith(LOG_NAME) else log.stem
    return f"{name}-log" if name in taken else name


def log_names(systems: Iterable[str]) -> list[str]:
    return [f"{log_folder(system)}/{name}" for system in systems for name in (LOG_NAME, CONFIG_NAME)]


def log_texts(outcomes: Outcomes) -> dict[str, str]:
    texts = (text for own in outcomes.values() for text in (log_text(own), CONFIG))
    return dict(zip(log_names(outcomes), texts, strict=True))


def result_texts(outcomes: Outcomes, summary: Summary, grades: Grades) -> dict[str, str]:
    return {
        SUMMARY: json.dumps(summary, ensure_ascii=False, indent=2) + "\n",
        SENTENCES: spreadsheet(outcomes, grades.of),
        REPORT: report(outcomes, summary, grades),
    }


@contextmanager
def writing(folder: Path, names: Sequence[str], inputs: Sequence[str | None]) -> Iterator[dict[str, str]]:
    """Gives a dictionary to fill with the text of each file.

    The files are claimed before the work, so that a bad --out costs no wait. A run that fails leaves nothing.
    """
    paths = [folder / name for name in names]
    if SHEET in names and _is_worked_on(folder / SHEET):
        raise LinasError(f"{folder / SHEET} has been filled in; move it, or choose another --out")
    new = {parent for path in paths for parent in path.parents if not os.path.lexists(parent)}
    try:
        for path in paths:
            refuse_overwriting(path, inputs)
            _make(path.parent)
        with replacing_together(paths) as drafts:
            texts: dict[str, str] = {}
            yield texts
            for name, draft in zip(names, drafts, strict=True):
                draft.write_text(texts[name], "utf-8", errors="replace", newline="")
    except BaseException:
        for parent in sorted(new, reverse=True):
            with suppress(OSError):
                parent.rmdir()
        raise


def _make(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        problem = "not a folder" if isinstance(error, FileExistsError) else error.strerror
        raise LinasError(f"{folder}: {problem}; choose another --out") from error


def _is_worked_on(sheet: Path) -> bool:
    try:
        return sheet.exists() and any(read_sheet(str(sheet)).values())
    except LinasError:
        return True


def read_run(folder: Path) -> tuple[Summary, Outcomes]:
    """What an earlier run wrote. Nothing is interpreted again, so the grades fit even if LINAS changed."""
    path = folder / SUMMARY
    if not path.is_file():
        raise LinasError(
            f"{folder} holds no run; give the --out of the run that wrote the sheet, or its FILE"
        )
    try:
        summary: Summary = json.loads(read_text(path))
        names = [name for name, figures in summary["strategies"].items() if figures["intervals"]]
        logs = {name: Log(str(folder / log_folder(name) / LOG_NAME)) for name in names}
        corpus = logs[names[0]].corpus()
    except LinasError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise LinasError(f"{path}: not a summary that this version wrote; give FILE to run again") from error
    return summary, {name: log.outcomes(corpus, corpus.items) for name, log in logs.items()}
