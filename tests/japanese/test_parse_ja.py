import json
import os

import pytest

from tests.cli.running import linas, start
from tests.helpers import ROOT
from tests.japanese.texts import read_until


def test_one_record_for_each_line():
    status, output, _ = linas("parse-ja", "--chunked", "--format", "jsonl", stdin="私は 本を 読む\n\n雨")
    assert status == 0
    assert list(map(json.loads, output.splitlines())) == [
        {"bunsetsu": ["私は", "本を", "読む"], "heads": [2, 2, None], "steps": [[], [None], [2, 2]]},
        {"bunsetsu": [], "heads": [], "steps": []},
        {"bunsetsu": ["雨"], "heads": [None], "steps": [[]]},
    ]


def test_the_drawing_marks_fragments():
    _, output, _ = linas("parse-ja", "--method", "fragments", stdin="私は家のテレビで見た。")
    assert output == "┌─ 私は  [topic]\n│  ┌─ 家の\n├─ テレビで\n見た。  [sentence]\n\n"


def test_steps_appear_before_the_line_ends():
    with start("parse-ja", "--steps") as process:
        process.stdin.write("私は家のテレビで試合を見てから学校に".encode())
        assert "私は→?" in read_until(process, "家の→テレビで")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--steps", "--method", "units"], "--steps needs"),
        (["--threshold", "0.5"], "--threshold needs"),
        (["missing.txt"], "missing.txt"),
    ],
)
def test_bad_usage(arguments, cause):
    status, _, errors = linas("parse-ja", *arguments)
    assert status == 2 and cause in errors


def test_a_missing_extra_is_named(tmp_path):
    (tmp_path / "sudachipy.py").write_text("raise ImportError")
    status, _, errors = linas("parse-ja", PYTHONPATH=os.pathsep.join(map(str, (tmp_path, ROOT))))
    assert status == 2 and ".[ja]" in errors
