import csv
import io
import json
from pathlib import Path

import pytest

from linas import Interpreter, LinasError, Say
from linas.cli.main import main
from linas.evaluation.corpus import Item
from linas.evaluation.grading import Grades, blank_sheet, grade_figures, read_grades, read_sheet, row_id
from linas.evaluation.outcomes import Outcome


def outcome(number, english, japanese, doubt=None):
    return Outcome(Item(number, english), (Say(number, 1, 1, "new", japanese, (1,), doubt=doubt),))


OUTCOMES = {
    "quick": [outcome(1, "one", "いち"), outcome(2, "two", "さん", "a number"), outcome(3, "one", "いち")],
    "slow": [outcome(1, "one", "いち"), outcome(2, "two", "に"), outcome(3, "one", "いち")],
}
ONE, WRONG, TWO = map(row_id, (*OUTCOMES["quick"][:2], OUTCOMES["slow"][1]))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def rows(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


def test_the_sheet_has_each_distinct_output_once_and_names_no_system():
    sheet = blank_sheet(OUTCOMES, 10, seed=0)
    pairs = sorted((row["english"], row["japanese"]) for row in rows(sheet))
    assert pairs == [("one", "いち"), ("two", "さん"), ("two", "に")]
    assert "quick" not in sheet and "slow" not in sheet and "a number" not in sheet


def test_the_order_follows_the_seed_and_not_the_systems():
    swapped = dict(reversed(OUTCOMES.items()))
    assert blank_sheet(OUTCOMES, 10, 1) == blank_sheet(swapped, 10, 1)
    assert len({blank_sheet(OUTCOMES, 10, seed) for seed in range(20)}) > 3


def test_a_sheet_has_all_systems_for_its_sentences_but_not_what_is_graded():
    sheets = {frozenset(row["id"] for row in rows(blank_sheet(OUTCOMES, 1, seed))) for seed in range(20)}
    assert sheets == {frozenset([ONE]), frozenset([WRONG, TWO])}
    assert [row["id"] for row in rows(blank_sheet(OUTCOMES, 9, 0, [ONE, TWO]))] == [WRONG]


def test_grades_are_counted_for_each_system_with_what_doubt_marks():
    grades = Grades({"a": {ONE: "good", WRONG: "unacceptable", TWO: "acceptable"}})
    quick, slow = grade_figures(OUTCOMES, grades)["strategies"].values()
    assert [quick[key] for key in ("graded", "good", "acceptable", "unacceptable")] == [2, 1, 0, 1]
    assert (slow["good_percent"], slow["understood_percent"], quick["understood_percent"]) == (50, 100, 50)
    assert quick["doubted"] == {"good": 0, "acceptable": 0, "unacceptable": 1}
    assert not any(slow["doubted"].values())


def test_two_graders_are_compared_and_the_worse_grade_counts():
    first = {ONE: "good", WRONG: "unacceptable", TWO: "good"}
    figures = grade_figures(OUTCOMES, Grades({"a": first, "b": first | {TWO: "acceptable"}}))
    assert figures["agreement"] == [{"sheets": ["a", "b"], "rows": 3, "same": 2, "kappa": 0.5}]
    assert figures["strategies"]["slow"]["acceptable"] == 1


def test_grades_for_other_japanese_and_blank_rows_are_reported():
    Path("s.csv").write_text(f"id,grade\n{ONE},g\n{TWO},\n{'b' * 12},u\n")
    with pytest.warns(UserWarning, match="1 row with no grade"):
        grades = read_grades(["s.csv"])
    with pytest.warns(UserWarning, match="1 of its 2 grades"):
        assert grade_figures(OUTCOMES, grades)["strategies"]["slow"]["graded"] == 1


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (f"id,japanese,grade\r\n{ONE},いちです,Ｇ\r\n", "cp932"),
        (f"Graded on Monday\n\nGrade\tID\n good \t{ONE.upper()}\n\t\n", "utf-16"),
        (f'sep=;\n"id";"english";"grade"\n"{ONE}";"a, b\nc";"GOOD"\n', "utf-8-sig"),
    ],
)
def test_a_sheet_is_read_as_spreadsheets_save_it(text, encoding):
    Path("s.csv").write_bytes(text.encode(encoding))
    assert read_sheet("s.csv") == {ONE: "good"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("english,grade\none,good\n", "no header"),
        (f"id,grade\n{ONE},fine\n", "s.csv:2: 'fine' is no grade"),
        ("id,grade\n7,good\n", "s.csv:2: '7' is no id"),
        (f"id,grade\n{ONE},g\n{ONE},u\n", "s.csv:3: .* already graded good"),
        (f"id,grade\n{ONE},\n", "no row has a grade"),
    ],
)
def test_a_bad_sheet_is_refused(text, message):
    Path("s.csv").write_text(text)
    with pytest.raises(LinasError, match=message):
        read_grades(["s.csv"])


def test_a_filled_sheet_goes_into_the_report_and_is_never_overwritten(capsys, monkeypatch):
    Path("en.txt").write_text("I'll go to the park with your brother.\n\nshow me flights to reno\n")
    run = "eval en.txt --strategy strict --strategy inversion --no-sweep --sheet 5".split()
    assert main(run) == 0
    sheet, summary = Path("linas-eval/sheet.csv"), Path("linas-eval/summary.json")
    before = json.loads(summary.read_text("utf-8"))
    grades = (
        f"{row['id']},{'A' if '、あなた' in row['japanese'] else 'G'}"
        for row in rows(sheet.read_text("utf-8"))
    )
    sheet.write_text(filled := "\n".join(["id,grade", *grades]))
    assert main(run) == 2 and sheet.read_text() == filled
    assert "has been filled in" in capsys.readouterr().err

    monkeypatch.delattr(Interpreter, "feed")  # nothing is interpreted again
    assert main(["eval", "--grades", str(sheet)]) == 0
    after = json.loads(summary.read_text("utf-8"))
    assert [figures["good"] for figures in after["grades"]["strategies"].values()] == [2, 1]
    assert after["inversion"]["inverted"]["grades_with"] == {"good": 0, "acceptable": 1, "unacceptable": 0}
    assert after["strategies"] == before["strategies"]
    assert "Grades against delay" in Path("linas-eval/report.html").read_text("utf-8")
    table = rows(Path("linas-eval/sentences.csv").read_text("utf-8"))
    assert [(row["sentence"], row["grade"]) for row in table][1:3] == [("1", "acceptable"), ("3", "good")]
    assert "Doubt marks Unacceptable" in capsys.readouterr().out
    assert main(["eval", "--grades", str(sheet), "--out", "elsewhere"]) == 2
    assert "holds no run" in capsys.readouterr().err
