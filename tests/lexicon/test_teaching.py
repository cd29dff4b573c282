"""Precedence, and what `check`, `lookup` and the trace tell someone who writes a lexicon."""

import re

import pytest

from linas import Interpreter
from linas.cli.main import main
from linas.cli.trace import trace_lines
from linas.generation.inflection import TAGS
from linas.lexicon.entries import LINK_KEYS, SENSE_KEYS
from linas.lexicon.layers import LINK_SECTIONS, TABLES, WORD_SECTIONS
from linas.lexicon.lexicon import shipped_lexicon
from linas.lexicon.uses import Use
from linas.transfer.conditions import FACTS
from linas.validation import check_lexicon
from tests.helpers import ROOT, heard

MINE = """
nouns:
  kayak: [カヤック, {ja: 小舟, when: {modifier: small}}]
  room: {ja: お部屋, is: ROOM}
  paddle: [{ja: 櫂, when: {head: lose, past: maybe}}, パドル]
verbs:
  launch: {ja: 出す, conj: godan, particles: {obj: "-", object: に}, when: {obj: kayak|kayyak}}
patterns:
  keep tabs on <X:ANIMAL|PETS>: {say: <X>を 見張る, conj: godan}
lists:
  negators: {add: [nae]}
  titles: [sir]
  negator: [nae]
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("mine")
    (path / "mine.yaml").write_text(MINE, "utf-8")
    return path


@pytest.fixture(scope="module")
def taught(folder):
    with pytest.warns(UserWarning) as caught:
        interpreter = Interpreter(lexicon=folder)
    assert len(caught) == 2
    return interpreter


def test_a_condition_beats_a_shipped_default_but_not_the_users(taught):
    assert "余地" in heard("There is little room for error.")
    assert "お部屋" in taught.translate("There is little room for error.")


def test_a_word_waits_for_what_the_users_condition_asks_about(tmp_path):
    (tmp_path / "mine.yaml").write_text("nouns:\n  flight: {ja: 夜間便, when: {at: night}}\n", "utf-8")
    assert "夜間便" in Interpreter(lexicon=tmp_path).translate("show me flights at night")


def test_an_extended_list_keeps_the_shipped_words(taught):
    assert "ません" in taught.translate("I do not smoke.")


def test_a_dash_is_no_particle(taught):
    assert "カヤック出しました" in taught.translate("We launched the kayak.")


def test_check_warns_of_what_cannot_work(folder):
    found = "\n".join(map(str, check_lexicon(folder)[2]))
    for line, problem in [
        (3, "can never fire"),
        (5, "'past' is never 'maybe'"),
        (7, "'kayyak' of 'obj' is no class or known word"),
        (7, "unknown relation or preposition 'object'"),
        (9, "unknown class 'PETS'"),
        (12, "replaces the shipped one and drops dr"),
        (13, "unknown list 'negator'; did you mean 'negators'"),
    ]:
        assert re.search(rf"mine.yaml:{line}:\d+: .*{problem}", found), found


@pytest.mark.parametrize(
    ("english", "expected"),
    [
        (
            "We launched a rocket.",
            r"mine.yaml:7 at 'launched': it needs 'obj: kayak\|kayyak', but found: .*rocket",
        ),
        (
            "We keep tabs on the bank.",
            r"mine.yaml:9 at 'keep tabs on': <X> finds no noun phrase that is ANIMAL",
        ),
        ("We keep the bank.", r"mine.yaml:9 at 'keep': the words stop matching at 'tabs'"),
        ("I need a room.", r"word +room: お部屋; is PLACE ROOM\n +head: need"),
    ],
)
def test_the_trace_says_what_came_of_a_rule(taught, english, expected):
    trace = "\n".join(trace_lines(taught.feed(english), taught))
    taught.end()
    assert re.search(expected, trace), trace


def test_lookup_lists_senses_in_the_order_tried(capsys):
    assert main(["lookup", "rooms"]) == 0
    output = capsys.readouterr().out
    assert output.index("余地") < output.index("部屋  is ROOM") and re.search(r"\.yaml:\d+  余地", output)


def test_the_program_and_the_lexicon_have_the_same_lists():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "linas").rglob("*.py"))
    lists = shipped_lexicon().tables["lists"]
    assert set(re.findall(r'lists\["([^"]+)"\]', source)) <= set(lists)
    assert [name for name, words in lists.items() if f'"{name}"' not in source or len(words) < 2] == []


def test_the_reference_names_everything():
    tables, page = shipped_lexicon().tables, (ROOT / "docs" / "lexicon.md").read_text("utf-8")
    keys = (key.split() for table in tables["conjugations"].values() for key in table)
    forms = {" ".join(part for part in key if part not in TAGS) for key in keys}
    names = {*WORD_SECTIONS, *LINK_SECTIONS, *TABLES, *SENSE_KEYS, *LINK_KEYS, *FACTS, *Use, *forms}
    names |= {*tables["lists"], *tables["classes"], *tables["words"]}
    assert sorted(name for name in names if f"`{name}`" not in page) == []
