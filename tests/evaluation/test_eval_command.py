import csv
import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from linas.cli.main import main
from linas.evaluation.corpus import sample
from tests.cli.running import COMMAND, ENVIRONMENT
from tests.helpers import ROOT

SCORER = ROOT.parent / "shared" / "tools" / "score_events.py"
TEXT = "I'll go to the park with your brother.\n\n=1+1\n...\nthe zorblat to reno. Is it late?\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("en.txt").write_text(TEXT, "utf-8")


def evaluate(arguments):
    assert main(["eval", *arguments.split()]) == 0
    return json.loads(Path("linas-eval/summary.json").read_text("utf-8"))


def rows():
    with open("linas-eval/sentences.csv", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_all_strategies_are_measured_by_default(capsys):
    summary = evaluate("en.txt --no-sweep")
    figures = summary["strategies"]
    assert (summary["sentences"], len(figures), len(rows())) == (4, 5, 20)
    assert figures["monotonic"]["delay"] < figures["sentence"]["delay"]
    assert figures["strict"]["unknown_words"] and "patience_sweep" not in summary
    assert f"{figures['strict']['delay']:.2f}" in capsys.readouterr().out
    assert sorted(os.listdir("linas-eval")) == ["logs", "report.html", "sentences.csv", "summary.json"]
    assert Path("linas-eval/sentences.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert (rows()[5]["sentence"], rows()[5]["english"]) == ("3", "'=1+1")


@pytest.mark.skipif(not SCORER.exists(), reason="needs the tools in ../shared")
@pytest.mark.parametrize("strategy", ["inversion", "repeat"])
def test_delay_equals_the_independent_scorers(capsys, strategy):
    options = f"en.txt --strategy {strategy} --patience 0"
    main(["translate", *options.split(), "--format", "jsonl"])
    log = capsys.readouterr().out.encode()
    wanted = json.loads(subprocess.run([sys.executable, SCORER], input=log, capture_output=True).stdout)
    found = evaluate(f"{options} --no-sweep")["strategies"][strategy]
    assert (found["delay"], found["with_restatement"] / 4) == (wanted["delay"], wanted["restated"])


def test_workers_give_the_same_results_and_honour_the_encoding():
    Path("terms.tsv").write_bytes("zorblat\t象\n".encode("euc_jp"))
    options = "en.txt --strategy inversion --glossary terms.tsv --encoding euc_jp"
    alone, together = ((evaluate(f"{options} --jobs {n}") | {"timings": None}, rows()) for n in (1, 2))
    assert alone == together
    assert "象" in rows()[-1]["japanese"]
    assert len(alone[0]["patience_sweep"]["strategies"]["inversion"]) == 5


def test_its_own_output_as_the_reference_scores_100():
    pytest.importorskip("sacrebleu")
    Path("en.txt").write_text("show me flights from reno to denver\n")
    evaluate("en.txt --strategy sentence")
    Path("ja.txt").write_text(rows()[0]["japanese"], "utf-16")
    summary = evaluate("en.txt --strategy sentence --reference ja.txt")
    assert summary["strategies"]["sentence"]["chrf"] == summary["strategies"]["sentence"]["bleu"] == 100
    assert "ja-mecab" in summary["signatures"]["bleu"]


def test_gold_trees_give_attachment_scores():
    words = [("i", 2, "nsubj:x"), ("need", 0, "root"), ("a", 2, "det"), ("flight", 2, "obl")]
    lines = (f"{n}\t{w}\t_\t_\t_\t_\t{head}\t{label}\t_\t_\n" for n, (w, head, label) in enumerate(words, 1))
    Path("a.conllu").write_text("".join(lines))
    found = evaluate("a.conllu --strategy sentence")["attachment"]
    assert found == {"sentences": 1, "words": 4, "uas": 75, "las": 50}


def test_input_outside_the_grammar_is_a_fragment_parse():
    Path("toy.cfg").write_text("S -> 'good' 'morning'\n")
    Path("en.txt").write_text("good morning\nmorning good reno\n")
    summary = evaluate("en.txt --strategy sentence --grammar toy.cfg")
    assert summary["strategies"]["sentence"]["fragment_parses"] == 1
    assert [row["fragment_parse"] for row in rows()] == ["0", "1"]


def test_a_terminal_gets_the_sample_even_without_sacrebleu(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "sacrebleu", None)
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    with pytest.warns(UserWarning, match="no chrF or BLEU"):
        assert evaluate("--strategy sentence")["sentences"] == len(sample().items)
    assert main(["eval", "en.txt", "--reference", "en.txt"]) == 2
    assert "'eval' extra" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("missing.txt", "missing.txt: No such file"),
        ("en.txt --reference summary.json", "has 1 reference, but en.txt has 4 sentences"),
        ("en.txt --sample", "not both"),
        ("--sample --reference en.txt", "--reference needs a FILE"),
        ("en.txt --jobs 0", "1 or more"),
        ("en.txt --patience 2", "from 0 to 1"),
        ("en.txt --glossary -", "not a pipe"),
        ("en.txt --out en.txt", "en.txt: not a folder"),
        ("summary.json --out .", "also an input"),
    ],
)
def test_bad_usage_exits_2_and_writes_nothing(capsys, arguments, message):
    Path("summary.json").write_text("hello")
    assert main(["eval", *arguments.split()]) == 2
    assert message in capsys.readouterr().err
    assert (sorted(os.listdir()), Path("summary.json").read_text()) == (["en.txt", "summary.json"], "hello")


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_ctrl_c_ends_the_progress_bar_and_the_workers_quietly():
    pexpect = pytest.importorskip("pexpect")
    Path("en.txt").write_text(TEXT * 500)
    arguments = [*COMMAND[1:], "eval", "en.txt", "--jobs", "2"]
    child = pexpect.spawn(
        COMMAND[0],
        arguments,
        env=ENVIRONMENT | {"TERM": "xterm"},
        timeout=120,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # ignored in background jobs
    )
    child.expect(r"\d%")
    child.sendintr()
    rest = child.read()
    assert child.wait() == 130
    assert b"Traceback" not in rest and b"arning" not in rest and b"\x1b[?25h" in rest
    assert os.listdir() == ["en.txt"]
