import json
from pathlib import Path

import pytest

from linas import LinasError, Say
from linas.cli.main import main
from linas.evaluation.corpus import Corpus, Item
from linas.evaluation.logs import Log, log_text
from linas.evaluation.outcomes import Outcome

ITEMS = (Item(1, "Fly to Reno.", "リノへ飛ぶ。"), Item(3, "thank you", "ありがとう"))
CORPUS = Corpus("en.txt", ITEMS)
FIRST = {"index": 0, "source": "fly to reno", "source_length": 3, "reference": "リノへ飛ぶ。"}
FIRST |= {"prediction": "リノへ飛ぶ", "delays": [2, 2, 3, 3, 3]}
SECOND = {"index": 1, "source": "thank you", "source_length": 2, "reference": "ありがとう"}
SECOND |= {"prediction": "", "delays": []}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def log_of(*records):
    Path("other").mkdir(exist_ok=True)
    Path("other/instances.log").write_text("".join(json.dumps(record) + "\n" for record in records))
    return Log("other")


@pytest.mark.parametrize(
    "fields",
    [
        {},
        {"prediction": "リノ へ 飛ぶ </s>", "delays": [2, 3, 3, 3]},
        {"prediction": "リノへ 飛ぶ", "prediction_spm": ["▁リノ", "へ", "▁飛ぶ"], "delays": [2.0, 3.0, 3.0]},
    ],
)
def test_delays_by_character_word_or_piece_give_the_same_outcome(fields):
    first, silent = log_of(SECOND, FIRST | fields).outcomes(CORPUS, ITEMS)
    assert [(say.t, say.text) for say in first.says] == [(2, "リノ"), (3, "へ飛ぶ")]
    assert first.lags()["al"] == pytest.approx((2 + 1.5 + 2) / 3)
    assert (first.delay, silent.lags()) == (None, {})


def test_only_spaces_between_latin_words_are_kept():
    record = FIRST | {"prediction": "New York へ 飛ぶ", "delays": [1, 2, 3, 3]}
    assert log_of(record, SECOND).outcomes(CORPUS, ITEMS[:1])[0].japanese == "New Yorkへ飛ぶ"


def test_a_log_of_speech_is_scored_for_quality_alone():
    audio = {"source": ["a.wav", "samplerate: 16000"], "source_length": 900.0, "delays": [320.0] * 5}
    with pytest.warns(UserWarning, match="only its quality"):
        first, _ = log_of(FIRST | audio, SECOND | audio).outcomes(CORPUS, ITEMS)
    assert (first.japanese, first.lags()) == ("リノへ飛ぶ", {})


@pytest.mark.parametrize(
    ("records", "message"),
    [
        ([], "the log is empty"),
        ([FIRST], "has 1 sentence, but en.txt has 2"),
        ([FIRST, {"index": 1}], "log:2: not a record"),
        ([FIRST, SECOND | {"source": "thank them"}], "log:2: its source is 'thank them', but sentence 3"),
        ([FIRST | {"delays": [2, 3]}, SECOND], "log:1: 2 delays fit neither"),
        ([FIRST | {"delays": [2, 2, 3, 3, 9]}, SECOND], "from 0 to 3"),
        ([FIRST | {"delays": [3, 2, 3, 3, 3]}, SECOND], "back in time"),
        ([FIRST | {"linas": {"says": [{"t": 1}]}}, SECOND], "not as linas eval wrote it"),
    ],
)
def test_a_bad_log_is_refused_by_line(records, message):
    with pytest.raises(LinasError, match=message):
        log_of(*records).outcomes(CORPUS, ITEMS)


def test_our_log_has_simulevals_fields_and_reads_back_whole():
    says = (Say(1, 1, 1, "new", "A B", (1,), doubt="why"), Say(1, 4, 2, "restatement", "へ", (2, 3), 1))
    outcomes = [Outcome(ITEMS[0], says, restates_predicate=True), Outcome(ITEMS[1], ())]
    records = [json.loads(line) for line in log_text(outcomes).splitlines()]
    wanted = {
        "index": 0,
        "prediction": "ABへ",
        "delays": [1, 1, 3],
        "source_length": 3,
        "prediction_length": 3,
    }
    assert records[0] | wanted == records[0] and records[1]["index"] == 1
    log = log_of(*records)
    assert (log.corpus().items, log.outcomes(CORPUS, ITEMS)) == (ITEMS, outcomes)


def test_a_log_alone_gives_the_text_the_references_and_a_column(capsys):
    pytest.importorskip("sacrebleu")
    log_of(FIRST, SECOND)
    run = "eval --strategy strict --compare other --compare again=other/instances.log".split()
    assert main(run) == 0
    systems = json.loads(Path("linas-eval/summary.json").read_text("utf-8"))["strategies"]
    assert list(systems) == ["strict", "other", "again"]
    assert (systems["other"]["delay"], systems["other"]["al"], systems["other"]["silent"]) == (None, 1.833, 1)
    assert systems["other"]["difference"]["chrf"] == round(
        systems["other"]["chrf"] - systems["strict"]["chrf"], 3
    )
    assert "other: LAAL 1.83; chrF" in Path("linas-eval/report.html").read_text("utf-8")
    assert main([*run, "--compare", "Again=other"]) == 2
    assert "a name of its own" in capsys.readouterr().err
