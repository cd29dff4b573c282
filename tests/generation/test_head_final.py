"""`strict`, `inversion` and `repeat` at their own patience, through the whole interpreter."""

import re

import pytest

from linas import Interpreter
from tests.helpers import heard, says


def kinds(text, **settings):
    return {say.kind for say in says(text, **settings)}


@pytest.mark.parametrize("strategy", ["strict", "inversion"])
@pytest.mark.parametrize(
    "text",
    [
        "show me all flights from reno to tulsa on friday morning",
        "what flights are there from reno to tulsa",
        "what are the fares from reno to tulsa",
        "list the flights from new york city to reno",
    ],
)
def test_by_default_nothing_is_said_twice_where_the_papers_restate(strategy, text):
    assert "restatement" not in kinds(text, strategy=strategy)
    assert "restatement" in kinds(text, strategy=strategy, patience=0)


def test_repeat_waits_for_the_subject_of_a_bare_question_word():
    assert "restatement" not in kinds("what are the fares from reno to tulsa", strategy="repeat")


def test_a_sibling_takes_the_patience_of_its_own_strategy_unless_one_was_given():
    text = "show me all flights from reno to tulsa on friday morning"
    assert Interpreter("monotonic").sibling("strict").translate(text) == heard(text, strategy="strict")
    hasty = Interpreter("monotonic", patience=0).sibling("strict")
    assert (
        hasty.translate(text) == heard(text, strategy="strict", patience=0) != heard(text, strategy="strict")
    )


@pytest.mark.parametrize(
    ("text", "pattern"),
    [
        ("i want to fly to reno from tulsa", "^リノ(に|まで)タルサから"),
        ("show me ground transportation information for reno", "^リノの地上の交通手段の情報"),
        ("show me flights from reno to tulsa that leave before noon", "タルサ行きで、正午"),
        ("what is the cheapest fare from reno to tulsa", "一番安い(、|運賃)"),
    ],
)
def test_a_modifier_is_not_left_before_the_wrong_noun(text, pattern):
    assert re.search(pattern, heard(text, strategy="strict"))


@pytest.mark.parametrize("patience", [0, None])
@pytest.mark.parametrize(
    "text",
    [
        "I'll go to the park with your brother.",
        "I'll go to the park with your brother",
        "i will go to the park with your brother",
        "how much is this tour",
    ],
)
def test_an_inverted_sentence_ends_with_one_stop(text, patience):
    spoken = says(text, strategy="inversion", patience=patience)
    assert any(say.inverted for say in spoken)
    assert re.search("[^、。]。$", "".join(say.text for say in spoken))
