"""Strategies of the user's. tests/test_docs.py runs the manual's example on the command line."""

import json
import re
import sys
from pathlib import Path

import pytest

from linas import Interpreter, LinasError, Strategy
from linas.cli.main import main
from linas.server.engine import Engine
from tests.helpers import ROOT, heard, says, table, timeline

PARK = "I'll go to the park with your brother."
EXAMPLE = re.search(r"title=wait_k.py\n(.*?)```", (ROOT / "docs/strategies.md").read_text("utf-8"), re.S)[1]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))
    Path("wait_k.py").write_text(EXAMPLE, "utf-8")
    Path("en.txt").write_text(f"{PARK}\nHe met her uncle in the park.\n")
    yield
    sys.modules.pop("wait_k", None)


class Silent(Strategy):
    def choose(self, sentence):
        return []


class Eager(Strategy):
    def choose(self, sentence):
        return (phrase for phrase in sentence.phrases if phrase.is_due)


class Afterthoughts(Strategy):
    def choose(self, sentence):
        if not sentence.phrases or not (verb := sentence.phrases[-1]).is_main:
            return
        if not verb.is_said and verb.dependents:
            yield from ("ええと、", *verb.dependents, verb)
        elif sentence.is_over:
            for phrase in sentence.phrases:
                if phrase.is_due:
                    yield phrase.worded(phrase.afterthought) if phrase in verb.dependents else phrase
            yield verb.repeated()


def test_whatever_is_not_chosen_is_said_at_the_end():
    assert timeline(PARK, strategy=Silent) == [("brother.", "公園に あなたの お兄さんと 行きます。")]


def test_own_words_fillers_and_repetitions():
    assert timeline(PARK, strategy=Afterthoughts) == [
        ("park", "ええと、 公園に 行きます。"),
        ("brother.", "あなたの お兄さんと一緒です。 +行きます。"),
    ]
    assert says(PARK, strategy=Afterthoughts)[0].kind == "filler"


def test_a_phrase_that_changed_is_a_restatement():
    spoken = says("He met her uncle", strategy=Eager)
    wrong, right = (say for say in spoken if say.text.startswith("彼女"))
    assert (right.kind, right.replaces) == ("restatement", wrong.id)


@pytest.mark.parametrize("strategy", [Silent, Eager])
def test_no_word_that_the_baseline_renders_is_lost(strategy):
    for text, *_ in table("everyday.tsv")[::12]:
        wanted, found = (
            {position for say in says(text, strategy=one) if say.kind != "filler" for position in say.source}
            for one in ("sentence", strategy)
        )
        assert len(wanted - found) <= 1, text  # a function word may join a phrase after that was said


def test_the_patience_is_the_class_default_or_the_users():
    class Telling(Strategy):
        patience = 0.7

        def choose(self, sentence):
            return [str(self.patience)] * sentence.is_over

    assert heard("hello", strategy=Telling).startswith("0.7")
    assert heard("hello", strategy=Telling, patience=0).startswith("0こ")


class Failing(Strategy):
    def choose(self, sentence):
        return 1 / 0


class Stale(Strategy):
    kept = ()

    def choose(self, sentence):
        earlier, self.kept = self.kept, sentence.phrases
        return earlier


@pytest.mark.parametrize(
    ("strategy", "message"),
    [(Failing, r"test_strategy.py:\d+ with ZeroDivisionError"), (Stale, "just given")],
)
def test_a_strategy_that_fails_is_reported_once_and_nothing_is_lost(strategy, message):
    with pytest.warns(RuntimeWarning, match=message) as caught:
        assert heard(PARK, strategy=strategy) == heard(PARK, strategy=Silent)
    assert len(caught) == 1


@pytest.mark.parametrize("strategy", [Silent(), dict, Strategy, type("Odd", (Silent,), {"patience": 2})])
def test_what_is_no_strategy_is_refused(strategy):
    with pytest.raises(LinasError):
        Interpreter(strategy)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("absent:WaitK", "No module named 'absent'"),
        ("absent.py:WaitK", "absent.py: No such file"),
        ("wait_k:Other", "has no class Other"),
        ("wait_k:", "package.module:Class"),
        ("pathlib:Path", "not a subclass of linas.Strategy"),
        ("broken.py:WaitK", "broken.py:2: NameError"),
        ("stritc", "choose from monotonic"),
    ],
)
def test_a_bad_name_exits_2_with_its_cause(capsys, name, message):
    Path("broken.py").write_text("\noops\n")
    assert main(["translate", "en.txt", "--strategy", name]) == 2
    assert message in capsys.readouterr().err


def test_eval_runs_it_in_other_processes():
    names = ["wait_k:WaitK", "wait_k.py:Hasty"]
    Path("en.txt").write_text(Path("en.txt").read_text() * 3)
    assert (
        main(["eval", "en.txt", "--no-sweep", "--jobs", "2", *(f"--strategy={name}" for name in names)]) == 0
    )
    slow, hasty = map(json.loads(Path("linas-eval/summary.json").read_text("utf-8"))["strategies"].get, names)
    assert (slow["patience"], slow["with_restatement"]) == (0.99, 0)
    assert hasty["with_restatement"] and hasty["delay"] < slow["delay"]
    assert Path("linas-eval/logs/wait_k_WaitK/instances.log").exists()


def test_no_string_makes_an_interpreter_or_the_server_import_anything():
    sys.path.insert(0, ".")
    engine = Engine("monotonic")
    for load in (Interpreter, Interpreter().sibling, lambda name: engine.check(name, "polite")):
        with pytest.raises(LinasError, match="unknown strategy"):
            load("wait_k:WaitK")
    assert "wait_k" not in sys.modules
