"""Blind grading: a sheet that names no system, and the grades read back from it.

A row's id is a hash of its English and its Japanese. So there is no key to keep, an output that several
systems share is graded once, and a grade holds in any later run that says the same.
"""

import csv
import hashlib
import io
import itertools
import random
import unicodedata
import warnings
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from linas.errors import LinasError
from linas.evaluation.bootstrap import interval, resampled_means
from linas.evaluation.corpus import counted, source_name
from linas.evaluation.outcomes import Outcome
from linas.evaluation.spreadsheet import as_csv, as_text
from linas.files.text import read_text

GRADES = ("good", "acceptable", "unacceptable")
Sheet = Mapping[str, str]  # the grade of each id; blank if there is none yet

_SPELLINGS = {spelling: grade for grade in GRADES for spelling in (grade, grade[0])}
_ID_LETTERS = "bcdfghjkmnpqrstv"  # no spreadsheet takes these for a number or a date
_ID_BYTES = 6


def row_id(outcome: Outcome) -> str:
    digest = hashlib.sha256(f"{' '.join(outcome.item.words)}\n{outcome.japanese}".encode()).digest()
    return "".join(_ID_LETTERS[half] for byte in digest[:_ID_BYTES] for half in divmod(byte, 16))


def _distinct(outcomes: Iterable[Outcome]) -> list[Outcome]:
    """A sentence that the text repeats counts once."""
    first: dict[str, Outcome] = {}
    for outcome in outcomes:
        first.setdefault(" ".join(outcome.item.words), outcome)
    return list(first.values())


def blank_sheet(
    outcomes: Mapping[str, Sequence[Outcome]], size: int, seed: int, graded: Iterable[str] = ()
) -> str:
    """Every system's Japanese for `size` random sentences, but for the ids that are `graded` already."""
    shuffler = random.Random(seed)
    sentences = list(zip(*map(_distinct, outcomes.values()), strict=True))
    chosen = shuffler.sample(sentences, min(size, len(sentences)))
    by_id = {row_id(outcome): outcome for sentence in chosen for outcome in sentence}
    ids = sorted(by_id.keys() - set(graded))
    shuffler.shuffle(ids)
    rows = ((key, as_text(by_id[key].item.text), as_text(by_id[key].japanese), "", "") for key in ids)
    return as_csv(("id", "english", "japanese", "grade", "comment"), rows)


def _plain(cell: str) -> str:
    return unicodedata.normalize("NFKC", cell).strip(" \t\n'\"“”‘’").lower()


def _cells(text: str, name: str) -> Iterator[tuple[int, str, str]]:
    """The line, id and grade of each row below the header, however a spreadsheet saved them."""
    for delimiter in ",\t;":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        rows = ([_plain(cell) for cell in row] for row in reader)
        try:
            if header := next((row for row in rows if {"id", "grade"} <= set(row)), None):
                for row in rows:
                    cells = dict(zip(header, row, strict=False))
                    yield reader.line_num, cells.get("id", ""), cells.get("grade", "")
                return
        except csv.Error as error:
            raise LinasError(f"{name}:{reader.line_num}: bad table: {error}") from error
    raise LinasError(f"{name}: not a grading sheet: no header names the columns id and grade")


def read_sheet(source: str) -> Sheet:
    name = source_name(source)
    if source.lower().endswith((".xlsx", ".xls", ".ods", ".numbers")):
        raise LinasError(f"{name}: save the sheet as CSV, and give that file")
    grades: dict[str, str] = {}
    for line, key, written in _cells(read_text(source), name):
        is_id = len(key) == 2 * _ID_BYTES and set(key) <= set(_ID_LETTERS)
        if (key, written) == ("id", "grade") or not (is_id or written):
            continue
        if not is_id:
            raise LinasError(f"{name}:{line}: {key!r} is no id of a sheet; leave that column as it was")
        if written and written not in _SPELLINGS:
            raise LinasError(
                f"{name}:{line}: {written!r} is no grade; write Good, Acceptable, Unacceptable or G, A, U"
            )
        grade, before = _SPELLINGS.get(written, ""), grades.get(key, "")
        if grade and before and grade != before:
            raise LinasError(f"{name}:{line}: {key} is already graded {before}; give each grader a sheet")
        grades[key] = grade or before
    return grades


@dataclass(frozen=True, slots=True)
class Grades:
    """The filled sheets by name. Several may grade the same row."""

    sheets: Mapping[str, Sheet]

    @property
    def ids(self) -> set[str]:
        return {key for sheet in self.sheets.values() for key in sheet}

    def of(self, outcome: Outcome) -> str | None:
        """The middle one of its grades; between two, the worse."""
        key = row_id(outcome)
        given = sorted((sheet[key] for sheet in self.sheets.values() if key in sheet), key=GRADES.index)
        return given[len(given) // 2] if given else None

    def counts(self, outcomes: Iterable[Outcome]) -> dict[str, int]:
        found = Counter(map(self.of, _distinct(outcomes)))
        return {grade: found[grade] for grade in GRADES}


def read_grades(sources: Sequence[str]) -> Grades:
    sheets = {}
    for source in dict.fromkeys(sources):
        name, sheet = source_name(source), read_sheet(source)
        sheets[name] = {key: grade for key, grade in sheet.items() if grade}
        if not sheets[name]:
            raise LinasError(f"{name}: no row has a grade yet")
        if blank := len(sheet) - len(sheets[name]):
            warnings.warn(f"{name}: {counted(blank, 'row')} with no grade left out", stacklevel=2)
    return Grades(sheets)


def grade_figures(outcomes: Mapping[str, Sequence[Outcome]], grades: Grades) -> dict[str, Any]:
    ids = {row_id(outcome) for own in outcomes.values() for outcome in own}
    for name, sheet in grades.sheets.items():
        if strays := len(sheet.keys() - ids):
            problem = f"{strays} of its {counted(len(sheet), 'grade')} are for Japanese that no system gave"
            warnings.warn(f"{name}: {problem} in this run, and are left out", stacklevel=2)
    pairs = itertools.combinations(grades.sheets, 2)
    return {
        "sheets": list(grades.sheets),
        "strategies": {name: _figures(_distinct(own), grades) for name, own in outcomes.items()},
        "agreement": [found for pair in pairs if (found := _agreement(grades, *pair))],
    }


def _figures(outcomes: Sequence[Outcome], grades: Grades) -> dict[str, Any]:
    given = [grade for grade in map(grades.of, outcomes) if grade]
    marks = {
        "good_percent": [100.0 * (grade == "good") for grade in given],
        "understood_percent": [100.0 * (grade != "unacceptable") for grade in given],
    }
    doubted = grades.counts(outcome for outcome in outcomes if outcome.doubts)
    return {
        "graded": len(given),
        **grades.counts(outcomes),
        **{key: round(sum(own) / len(own), 3) if given else None for key, own in marks.items()},
        "intervals": {key: interval(resampled_means(own)) for key, own in marks.items() if given},
        "doubted": doubted if outcomes[0].is_aligned else None,
    }


def _agreement(grades: Grades, first: str, second: str) -> dict[str, Any] | None:
    """Cohen's kappa has no value if both sheets give one grade throughout."""
    one, other = grades.sheets[first], grades.sheets[second]
    if not (shared := one.keys() & other.keys()):
        return None
    same = sum(one[key] == other[key] for key in shared)
    ones, others = (Counter(sheet[key] for key in shared) for sheet in (one, other))
    chance = sum(ones[grade] * others[grade] for grade in GRADES) / len(shared) ** 2
    kappa = round((same / len(shared) - chance) / (1 - chance), 3) if chance < 1 else None
    return {"sheets": [first, second], "rows": len(shared), "same": same, "kappa": kappa}
