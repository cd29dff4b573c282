import json
import os
from pathlib import Path

import pytest

from linas.cli.main import main
from tests.cli.running import COMMAND, ENVIRONMENT
from tests.helpers import heard

SUBTITLES = "1\n00:00:01,000 --> 00:00:02,000\nThank you.\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("en.srt").write_text(SUBTITLES)


def test_the_extension_sets_the_format_unless_one_is_given(capsys):
    pytest.importorskip("sudachipy")
    for arguments in ("a.txt", "a.JSONL", "a.srt", "a.vtt", "a.log --format srt"):
        assert main(["translate", "en.srt", "-o", *arguments.split()]) == 0
    files = {path.name: path.read_text("utf-8") for path in Path().glob("a.*")}
    assert files["a.txt"] == heard("Thank you.") + "\n"
    assert json.loads(files["a.JSONL"].splitlines()[0])["word"] == "Thank"
    assert files["a.srt"] == files["a.log"] and files["a.srt"].startswith("1\n00:00:01,000")
    assert files["a.vtt"].startswith("WEBVTT")
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["en.srt", "-o", "en.srt"], "also an input"),
        (["en.srt", "-o", "a.docx"], ".txt, .jsonl"),
        (["en.srt", "-o", "a.wav"], "--speak"),
        (["en.srt", "-o", "nowhere/a.txt"], "No such file"),
        (["missing.txt", "-o", "a.txt"], "No such file"),
        (["where is the gym?"], "echo 'where is the gym?' | linas translate"),
        (["my talk.txt"], "No such file"),
    ],
)
def test_bad_usage_is_one_message_and_leaves_no_file(arguments, message, capsys):
    assert main(["translate", *arguments]) == 2
    assert message in capsys.readouterr().err and os.listdir() == ["en.srt"]


def test_work_that_breaks_off_is_kept_and_the_old_file_too(monkeypatch, capsys):
    def chunks(_):
        yield "Thank you.\n"
        raise KeyboardInterrupt

    monkeypatch.setattr("linas.cli.translate.read_chunks", chunks)
    Path("a.txt").write_text("old")
    assert main(["translate", "en.txt", "-o", "a.txt"]) == 130
    assert Path("a.txt").read_text() == "old" and "a.partial.txt" in capsys.readouterr().err
    assert Path("a.partial.txt").read_text("utf-8") == heard("Thank you.") + "\n"


def test_doubts_are_counted_on_standard_error(capsys):
    Path("en.txt").write_text("Thank you.\nI need a frobnicator.\n")
    assert main(["translate", "en.txt"]) == 0
    assert "1 phrase is in doubt, on line 2" in capsys.readouterr().err


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_a_long_file_shows_a_progress_bar():
    pexpect = pytest.importorskip("pexpect")
    Path("en.txt").write_text("show me flights to denver\n" * 5000)
    arguments = [*COMMAND[1:], "translate", "en.txt", "-o", "ja.txt"]
    with pexpect.spawn(COMMAND[0], arguments, env=ENVIRONMENT | {"TERM": "xterm"}, timeout=120) as child:
        assert child.expect(r"Interpreting.* [1-9]\d?%") == 0
