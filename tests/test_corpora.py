"""The headline figures, checked with the independent tools beside the corpora."""

import json
import subprocess
import sys

import pytest

from tests.helpers import ROOT

LINAS = [sys.executable, "-m", "linas", "translate"]


def run(command, text=None):
    return subprocess.run(command, input=text, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8")


@pytest.fixture(scope="module")
def scores(corpora):
    found = {}
    for strategy in ("monotonic", "inversion", "strict", "repeat", "sentence"):
        log = run([*LINAS, corpora / "atis" / "dev.txt", "--strategy", strategy, "--format", "jsonl"]).stdout
        found[strategy] = json.loads(
            run([sys.executable, corpora.parent / "tools" / "score_events.py"], log).stdout
        )
    return found


def test_every_strategy_speaks_on_every_line(scores):
    assert {(score["lines"], score["silent"]) for score in scores.values()} == {(572, 0)}


def test_the_delays_are_in_the_papers_order(scores):
    assert scores["inversion"]["delay"] < scores["strict"]["delay"] < scores["sentence"]["delay"]


def test_monotonic_is_two_words_behind_and_seldom_corrects(scores):
    assert scores["monotonic"]["delay"] <= 2.0
    assert scores["monotonic"]["restated"] <= 0.05


@pytest.mark.parametrize("cases", ["travel.tsv", "everyday.tsv"])
def test_the_shared_cases_hold(corpora, cases):
    result = run(
        [
            sys.executable,
            corpora.parent / "tools" / "check_meaning.py",
            corpora.parent / "cases" / cases,
            *LINAS,
        ]
    )
    assert result.returncode == 0, result.stdout
