"""When the default strategy speaks, on real sentences."""

import pytest

from tests.helpers import heard, says, timeline


def test_a_request_is_said_as_soon_as_its_object_is_heard():
    steps = timeline("show me flights from tampa to reno on monday morning")
    assert steps[:2] == [("flights", "便を 見せてください。"), ("tampa", "タンパ発、")]
    assert "月曜日の朝" in "".join(text for _, text in steps[2:])


def test_a_late_relative_clause_is_a_continuation_not_a_correction():
    spoken = says("i need a flight to reno that arrives before 6 pm")
    assert {say.kind for say in spoken} == {"new"}
    assert "".join(say.text for say in spoken).endswith("午後6時より前に到着する便です。")


def test_an_unfinished_sentence_is_closed():
    assert heard("show me flights from tampa").endswith(("です。", "ます。"))


@pytest.mark.parametrize("patience", [0, 0.3, 0.65, 1])
@pytest.mark.parametrize("english", ["we do not need a room with a view", "i never take flights from reno"])
def test_a_negation_is_never_first_said_as_positive(english, patience):
    endings = [say.text for say in says(english, patience=patience) if say.text.endswith("。")]
    assert endings and "ません" in endings[0]


@pytest.mark.parametrize("patience", [0, 0.3, 0.65, 1])
def test_a_question_is_never_first_said_as_a_statement(patience):
    endings = [
        say.text
        for say in says("does the hotel have a pool on the roof", patience=patience)
        if say.text.endswith("。")
    ]
    assert endings[0].endswith("か。")


@pytest.mark.parametrize("strategy", ["monotonic", "strict", "inversion", "repeat"])
def test_more_patience_means_later_speech_and_fewer_corrections(strategy):
    lines = [
        "show me the flight schedule from dallas fort worth to reno",
        "he met her uncle at the hotel bar",
    ]

    def measure(patience):
        spoken = [say for line in lines for say in says(line, strategy=strategy, patience=patience)]
        firsts = [say.t - max(say.source) for say in spoken if say.kind == "new" and say.source]
        return sum(firsts) / len(firsts), sum(say.kind == "restatement" for say in spoken)

    (hasty_wait, hasty_corrections), (wait, corrections) = measure(0), measure(1)
    assert hasty_wait < wait and hasty_corrections > corrections


def test_a_day_that_is_narrowed_is_continued_not_corrected():
    spoken = says("show me flights to reno on friday evening", patience=0.05)
    assert "".join(say.text for say in spoken).endswith("金曜日の便です。夕方の便です。")
    assert {say.kind for say in spoken} == {"new"}


def test_in_written_text_an_object_waits_for_its_clause_to_settle():
    text = "The clerk sold him three old maps."
    assert "彼に" in heard(text) and "彼を" not in heard(text)
    assert "彼を" in heard(text, patience=0)


def test_an_airport_is_added_to_its_city_without_a_correction():
    spoken = says("show me flights to tulsa airport on friday")
    assert "空港はタルサ空港" in "".join(say.text for say in spoken)
    assert {say.kind for say in spoken} == {"new"}


def test_a_closing_word_lists_the_phrase_that_it_completes():
    *_, opened, _, closer = says("show me flights from tulsa")
    assert (opened.text, closer.text, closer.source) == ("タルサ発、", "お願いします。", (4, 5))
