"""The demo as a user meets it."""

import re
import signal
import termios

import pytest

from linas.interpreter import usable_strategies
from tests.demo.terminal import BACKSPACE, ENTER, ESCAPE, F1, RIGHT, TAB, Terminal, control


@pytest.fixture(scope="module")
def running():
    with Terminal(COLUMNS="80", LINES="24") as terminal:
        terminal.wait("Type English", "[monotonic]")
        yield terminal


@pytest.fixture
def demo(running):
    running.send(control("u") + "ready", "ready")
    running.send(control("u"), gone=["ready"])
    return running


def test_japanese_appears_while_typing_with_romaji_and_gloss_under_it(demo):
    demo.send("show me flights from ", "便を", "[from]", "0+")
    y, x = demo.find("便を")
    assert demo.find("bin o") == (y + 1, x)
    assert demo.rows[y + 2][x:].startswith("flights")
    assert demo.cell("from").underscore and not demo.cell("flights").underscore
    assert "[?]" in demo.text and re.search(r"<\w+, flights, show>", demo.text)
    demo.send("boston" + ENTER, "ボストン", gone=["0+", "[?]"])
    y, x = demo.find("ボストン")
    assert demo.find("bosuton") == (y + 1, x)
    assert re.search(r"D \d\.\d\d", demo.text)


def test_taking_back_and_editing_a_word(demo):
    demo.send("flights to miami" + ENTER, "マイアミ")
    demo.send(control("w"), "flights to", gone=["マイアミ", "miami"])
    demo.send("denvex " + BACKSPACE * 2 + "r" + ENTER, "デンバー", gone=["denvex"])


def test_strategies_are_switched_and_compared_on_the_same_line(demo):
    demo.send("i want to fly from reno to tampa ", "[tampa]")
    back = len(usable_strategies()) - usable_strategies().index("sentence")
    demo.send("\x1b[Z" * back, "[sentence]", "7+", gone=["rino"])
    demo.send(ENTER, "rino")
    demo.send(TAB * back + control("t"), "[monotonic]", *(f"─ {name}" for name in usable_strategies()))
    assert len(re.findall(r"D \d\.\d\d", demo.text)) == demo.text.count("タンパ") == len(usable_strategies())
    demo.send(control("t"), "Triples")


def test_help(demo):
    for key in (F1, "?"):
        demo.send(key, "takes back a word", "not in the lexicon")
        demo.send("x", "Triples")


def test_a_paste_of_several_lines(demo):
    demo.paste("good evening\r\nthank\tyou\nc-c escape ", "こんばんは", "ありがとう", "c-c escape")


def test_markup_and_escape_codes_stay_text(demo):
    demo.send("[bold]a[/x] :smile: \x1b[31mb ", "[bold]a[/x] :smile: ␛[31mb")
    demo.paste("\x1b[2J 東京 ", "␛[2J 東京")
    assert "\x1b[2J" not in demo.output


def test_a_long_line_and_a_resize(demo):
    parts = ("LINAS", "English", "Japanese", "Tree", "Triples", "quit")
    demo.paste("show me flights " + "from boston to denver and " * 9 + "w" * 200 + " last ", "last", *parts)
    for columns, lines in ((44, 16), (132, 50)):
        demo.resize(columns, lines)
        demo.wait("last", *parts)
        assert "LINAS" in demo.rows[0] and "quit" in demo.rows[-1]
    demo.resize(20, 5)
    demo.wait("Too small")
    demo.resize(80, 24)
    demo.wait("more above", *parts)


def test_a_script_without_colour_can_be_paused_and_taken_over(tmp_path):
    script = tmp_path / "ryu.txt"
    script.write_text(
        "@grammar examples/ryu.grammar\n@lexicon examples\n@patience 0\n@fillers yes\n@strategy inversion\n"
        "@note Table 1\nI prepare the room with the bath for you .\nI prepare the room\n"
    )
    with Terminal("--script", script, "--pace", 0.001, NO_COLOR="1") as demo:
        demo.wait("Playing 1/2", "Table 1", "[inversion]")
        demo.send(" ", "Paused")
        demo.send(RIGHT * 8, "~ええと", "*部屋を", "<あなたのために", "< inversion  * restatement  ~ filler")
        assert demo.cell("部屋を").strikethrough
        assert not re.search(r"\x1b\[(\d+;)*(3|4|9|10)\d[;m]", demo.output)
        demo.send(ESCAPE, "take back")
        demo.send(control("w"), gone=["あなたのために"])


def test_a_script_ends_by_itself_and_leaves_what_was_said():
    with Terminal("--script", "hotel", "--pace", 60000, "--pause", 0) as demo:
        assert demo.finish() == 0
        assert "こんばんは" in demo.output.rpartition("\x1b[?1049l")[2]


@pytest.mark.parametrize(("key", "status"), [("c", 130), ("d", 0), (None, 143)])
def test_leaving_restores_the_terminal(key, status):
    with Terminal() as demo:
        demo.wait("Type English")
        demo.send("show me ", "[me]")
        demo.child.send(control(key)) if key else demo.child.kill(signal.SIGTERM)
        assert demo.finish() == status
        modes = termios.tcgetattr(demo.child.child_fd)[3]
    assert modes & termios.ECHO and modes & termios.ICANON
    last = dict(re.findall(r"\x1b\[\?(\d+)([hl])", demo.output))
    assert last == {"1049": "l", "2004": "l", "25": "h", "7": "h"}
    assert "Traceback" not in demo.output
