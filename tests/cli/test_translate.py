import json
import select
import signal

import pytest

from tests.cli.running import linas, start


def read_until(process, wanted):
    heard = b""
    while wanted.encode() not in heard:
        assert select.select([process.stdout], [], [], 60)[0], f"only heard {heard.decode()!r}"
        heard += (more := process.stdout.read(4096))
        assert more, process.stderr.read()
    return heard.decode()


def test_one_output_line_for_each_input_line():
    assert linas("translate", stdin="Thank you.\n\nYes.") == (0, "ありがとうございます。\n\nはい。\n", "")


def test_on_a_pipe_it_speaks_before_the_line_ends():
    with start("translate") as process:
        process.stdin.write(b"show me flights from tampa ")
        assert "\n" not in read_until(process, "タンパ発")


def test_a_character_split_across_two_reads_is_whole():
    with start("translate", "--format", "jsonl") as process:
        process.stdin.write("hello café".encode()[:-1])
        read_until(process, "hello")
        rest = process.communicate("café".encode()[-1:] + b"\n")[0]
    assert '"word": "café"' in rest.decode()


def test_jsonl_records():
    records = [
        json.loads(line) for line in linas("translate", "--format", "jsonl", stdin="Wait.\n")[1].splitlines()
    ]
    assert records[0] == {"event": "read", "line": 1, "t": 1, "word": "Wait."}
    assert records[1].items() >= {"event": "say", "t": 1, "id": 1, "kind": "new", "source": [1]}.items()
    assert records[-1] == {"event": "end", "line": 1, "t": 2}


def test_the_trace_explains_each_word():
    output = linas("translate", "--format", "trace", "--strategy", "strict", stdin="he met the pilot\n")[1]
    for part in (
        "word 2: met",
        "[?]",
        "<nsubj, he, met>",
        "<に, パイロット, 会う>",
        "held",
        "verbs",
        ".yaml:",
        "english.grammar:",
    ):
        assert part in output


def test_unknown_words_are_reported_apart():
    assert linas("translate", stdin="I bought a zorblax.\n")[2].splitlines() == [
        "linas: not in the lexicon: zorblax",
        "linas: 1 phrase is in doubt, on line 1; --format jsonl says why",
    ]


@pytest.mark.parametrize("environment", [{"LC_ALL": "C", "PYTHONUTF8": "0"}, {"PYTHONIOENCODING": "cp1252"}])
def test_output_is_utf8_whatever_the_locale(environment):
    assert linas("translate", stdin="I’m sorry.\n", **environment)[1] == "すみません。\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["translate", "nope.txt"], "nope.txt: No such file"),
        (["translate", "."], "Is a directory"),
        (["translate", "--strategy", "fast"], "invalid choice"),
        (["translate", "--patience", "7"], "from 0 to 1"),
        (["translate", "--encoding", "klingon"], "unknown encoding"),
        (["check", "--glossary", "nope.tsv"], "nope.tsv: No such file"),
        ([], "COMMAND"),
    ],
)
def test_bad_usage_exits_2_with_one_line(arguments, message):
    status, output, error = linas(*arguments)
    assert (status, output, error.count("\n")) == (2, "", 1) and message in error


def test_a_huge_word_is_refused_and_the_rest_goes_on():
    status, output, error = linas("translate", stdin="x" * 100_000 + "\nYes.\n")
    assert (status, output) == (2, "\nはい。\n") and "line 1: a word of more than" in error


def test_a_closed_pipe_ends_quietly():
    with start("translate") as process:
        process.stdout.close()
        process.stdin.write(b"Yes.\n" * 50)
        process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_ctrl_c_says_what_was_pending():
    with start("translate", "--strategy", "sentence") as process:
        process.stdin.write(b"Yes.\nshow me fares ")
        read_until(process, "\n")
        process.stdin.write(b" ")
        select.select([process.stdout], [], [], 0.5)
        process.send_signal(signal.SIGINT)
        assert (process.wait(), process.stderr.read()) == (130, b"")
        assert "運賃" in process.stdout.read().decode()


def test_check_reports_the_place_of_a_mistake(tmp_path):
    (tmp_path / "bad.grammar").write_text("S -> NP VP\n")
    status, _, error = linas("check", "--grammar", tmp_path / "bad.grammar")
    assert status == 2 and "bad.grammar:1:6: no head" in error
    assert linas("check")[0] == 0
