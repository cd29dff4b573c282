"""Scripts, the plain-text run, and the screen's arithmetic."""

import pytest

from linas import Say
from linas.cli.main import main
from linas.demo import sections
from linas.demo.interpretation import Followers, Interpretation, Settings, Spoken
from linas.demo.plain import summary
from linas.demo.screen import draw
from linas.demo.script import read_script
from linas.demo.session import Session
from tests.cli.running import linas
from tests.helpers import heard
from tests.test_papers import MATSUBARA, ROOM, RYU

FOLLOWERS = Followers()


def test_without_a_terminal_a_script_is_printed():
    status, out, err = linas("demo")
    assert (status, err) == (0, "")
    assert "便を" in out and "bin o" in out and "Mean delay" in out and "\x1b" not in out


def test_the_papers_come_out_as_in_their_tests(capsys):
    assert main(["demo", "--script", "papers", "--plain"]) == 0
    out = capsys.readouterr().out
    assert heard(ROOM, strategy="inversion", **RYU) in out
    assert heard("He met her in the park", strategy="repeat", **MATSUBARA) in out
    assert all(f"[{kind}]" in out for kind in ("inversion", "restatement", "repetition", "filler"))


def test_settings_hold_until_reset_and_paths_are_beside_the_script(tmp_path):
    (tmp_path / "terms.tsv").write_text("reno\tリノ\n", "utf-8")
    text = "# no\n@glossary terms.tsv\n@patience 0\n@note Hi\none two\n\nthree\n@reset\nfour"
    (tmp_path / "a.txt").write_text(text, "utf-16")
    first, second, third = read_script(str(tmp_path / "a.txt"), Settings("strict"))
    assert (first.words, first.note, second.note) == (("one", "two"), "Hi", "")
    assert second.settings == Settings("strict", glossary=str(tmp_path / "terms.tsv"), patience=0)
    assert third.settings == Settings("strict")


@pytest.mark.parametrize(
    ("text", "arguments", "message"),
    [
        ("hi\n@speed 3", [], "a.txt:2: unknown setting @speed"),
        ("@strategy fast", [], "a.txt:1: unknown value 'fast'"),
        ("@patience nan", [], "from 0 to 1"),
        ("@grammar none.grammar", [], "no grammar 'none.grammar'"),
        ("@style", [], "needs a value"),
        ("# nothing", [], "no utterance"),
        ("hi", ["--script", "hotle"], "flight, hotel, papers"),
        ("hi", ["--pace", "0"], "--pace"),
        ("hi", ["--pause", "-1"], "--pause"),
        ("hi", ["--patience", "2"], "patience"),
    ],
)
def test_bad_input_is_named(text, arguments, message, tmp_path, capsys):
    (tmp_path / "a.txt").write_text(text)
    assert main(["demo", "--script", str(tmp_path / "a.txt"), *arguments]) == 2
    out, err = capsys.readouterr()
    assert not out and message in err


def test_delays_run_while_words_wait():
    follower, words = FOLLOWERS[Settings("sentence")], ["show", "me", "flights"]
    assert follower.follow(words, False).delays() == [(2, True), (1, True), (0, True)]
    assert follower.follow(words, True).delays() == [(3, False), (2, False), (1, False)]
    assert follower.follow(words, True).mean_delay() == 2


@pytest.mark.parametrize("view", ["is_comparing", "shows_help", None])
def test_the_screen_fits_every_size(view):
    session = Session(Settings(), FOLLOWERS)
    session.type("thank you")
    session.end()
    session.type("show me flights from " + "東京" * 30 + " to reno on monday " + "語" * 90)
    if view:
        setattr(session, view, True)
    for width, height in ((1, 1), (30, 10), (31, 11), (57, 19), (80, 24), (200, 60)):
        rows = draw(session, None, width, height)
        assert len(rows) == height and all(row.cell_len <= width for row in rows)


def test_a_doubt_is_marked_and_its_english_shown():
    say = Say(1, 2, 1, "new", "彼は来ます。", (1, 2), gloss="he left", doubt="the model is unsure")
    line = Interpretation(("he", "left"), True, (Spoken(say, "kare wa kimasu"),))
    text, _, english = sections.japanese(line, 60).bands[0]
    assert (text.plain.strip(), english.plain.strip()) == ("!彼は来ます。", "he left")
    assert sections.legend([line]).plain == "! doubt"
    assert list(summary([line]))[-1] == "  ! in doubt: he left (the model is unsure)"
