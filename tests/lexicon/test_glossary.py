import pytest

from linas import Interpreter, LinasError
from tests.helpers import heard


def translated(text, glossary):
    return Interpreter(glossary=glossary).translate(text)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("g.tsv", "blue moon suite\t月の間\nreno\tリーノ\n"),
        ("g.csv", "English,Japanese\r\n\r\nBlue Moon Suite,月の間\r\nRENO,リーノ,a note\r\n"),
        ("g.csv", 'Our terms\nsource;target\n"blue moon suite";"月の間"\n;\nreno;リーノ'),
        ("g.txt", "# names\nblue\u00a0moon\u3000suite\t月の間\nreno\tリーノ\nreno\tリーノ\n"),
        ("g.csv", "日本語,英語\n月の間,blue moon suite\nリーノ,reno\n"),
        ("g.yaml", "blue moon suite: 月の間\nReno: リーノ\n"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp932"])
def test_the_forms_in_which_people_save_it(tmp_path, name, content, encoding):
    (tmp_path / name).write_bytes(
        (content.replace("\u00a0", " ") if encoding == "cp932" else content).encode(encoding)
    )
    japanese = translated("I booked the Blue Moon Suite in Reno.", tmp_path / name)
    assert "月の間を" in japanese and "リーノ" in japanese


@pytest.mark.parametrize(
    ("english", "term"),
    [
        ("show me nonstop flights to reno", "flight"),
        ("I want flight 417.", "flight 417"),
        ("Thank you very much.", "thank you very much"),
        ("We stayed at the Grand Pine Hotel Annex.", "pine hotel"),
        ("I like rock and roll.", "rock and roll"),
        ("Is the gold-card lounge open?", "gold card"),
        ("I'd like the chef's table.", "chef’s table"),
    ],
)
def test_a_term_wins_over_entries_quantities_patterns_and_names(english, term):
    assert "用語" in translated(english, {term: "用語"})


def test_a_term_of_several_words_is_not_said_in_part():
    interpreter = Interpreter(glossary={"flight deck tour": "操縦室見学"})
    assert "便" not in interpreter.translate("show me the flight deck tour")


def test_a_verb_is_inflected():
    assert "押さえました" in translated("He booked a room.", {"book": "押さえる"})


def test_one_interpreters_glossary_does_not_reach_another():
    translated("flights to reno", {"reno": "用語"})
    assert "用語" not in heard("flights to reno")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("reno\tリーノ\ntampa\n", "g.tsv:2:1: expected two columns"),
        ("tampa\nreno\tリーノ\n", "g.tsv:1:1: expected two columns"),
        ("reno\tリーノ\nReno\tレノ\n", "g.tsv:2:1: 'Reno' is already リーノ on line 1"),
    ],
)
def test_mistakes_are_named(tmp_path, content, message):
    (tmp_path / "g.tsv").write_text(content, "utf-8")
    with pytest.raises(LinasError, match=message):
        Interpreter(glossary=tmp_path / "g.tsv")


CASED = {
    "US": "米国",
    "IT": "情シス",
    "Go": "囲碁",
    "Apple": "アップル社",
    "US Open": "全米",
    "LED": "発光体",
}


@pytest.mark.parametrize(
    "english",
    ["Please tell us the price.", "It is cold.", "We went home.", "Go to the station.", "I ate an apple.",
     "Apples are red.", "Let us open the door.", "He led the team.", "PLEASE TELL US NOW",
     "can you show it to us"],
)  # fmt: skip
def test_a_term_leaves_the_ordinary_word_alone(english):
    assert translated(english, CASED) == heard(english)


@pytest.mark.parametrize(
    ("english", "said"),
    [
        ("I live in the US.", "米国に"),
        ("i live in the us", "米国に"),
        ("Please call IT.", "情シスに"),
        ("IT is closed today.", "情シスは"),
        ("We like Go.", "囲碁が"),
        ("Go is difficult.", "囲碁は"),
        ("Apple makes phones.", "アップル社は"),
        ("I watched the US Open.", "全米を"),
        ("We sell LEDs.", "発光体を"),
    ],
)
def test_it_matches_by_case_and_part_of_speech(english, said):
    assert said in translated(english, CASED)


def test_two_terms_may_differ_only_in_case():
    japanese = translated("We gave Apple an apple.", {"Apple": "アップル社", "apple": "林檎"})
    assert "アップル社" in japanese and "林檎" in japanese


@pytest.mark.parametrize(
    ("english", "term"), [('Click "Save As".', "save as"), ("We use Node.js.", "node.js")]
)
def test_a_term_wins_over_a_literal(english, term):
    assert "用語" in translated(english, {term: "用語"})


@pytest.mark.parametrize(
    ("name", "content"), [("g.tsv", ""), ("g.csv", "English,Japanese\n"), ("g.yaml", "# none\n")]
)
def test_an_empty_glossary_is_reported(tmp_path, name, content):
    (tmp_path / name).write_text(content, "utf-8")
    with pytest.warns(UserWarning, match="has no terms"):
        Interpreter(glossary=tmp_path / name)
