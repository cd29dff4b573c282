import pytest

from linas import End, Interpreter, LinasError, Read
from linas.transfer.pipeline import Transfer
from tests.helpers import heard, says


def test_feed_and_end_count_words_and_lines():
    interpreter = Interpreter()
    assert interpreter.feed("hello")[0] == Read(1, 1, "hello")
    assert interpreter.end()[-1] == End(1, 2)
    assert interpreter.feed(" ") == []
    assert interpreter.end() == [End(2, 1)]
    assert [event.word for event in interpreter.feed("two words") if isinstance(event, Read)] == [
        "two",
        "words",
    ]


def test_an_utterance_leaves_nothing_behind():
    interpreter = Interpreter()
    interpreter.translate("i do not want the")
    assert interpreter.translate("show me fares") == Interpreter().translate("show me fares")


def test_a_word_without_japanese_is_listed_with_its_head():
    sources = {say.text: say.source for say in says("I'll meet the pilot.", strategy="strict")}
    assert sources == {"パイロットに": (3, 4), "会います。": (1, 2)}


def test_a_sentence_is_finished_at_its_full_stop():
    assert [(say.t, say.text) for say in says("Wait. Go.", strategy="sentence")] == [
        (1, "待ってください。"),
        (2, "行ってください。"),
    ]


def test_plain_style():
    assert (
        heard("She didn't read the letter. Thanks.", style="plain")
        == "彼女はその手紙を読まなかった。ありがとう。"
    )


def test_atis_spelling_and_written_english_agree():
    assert heard("i 'd like to leave at 530 pm", strategy="sentence") == heard(
        "I’d like to leave at 5:30 p.m.", strategy="sentence"
    )


def test_an_unknown_word_is_flagged():
    assert [say.unknown for say in says("I bought a zorblax.") if say.unknown] == [("zorblax",)]


def test_words_that_yield_no_japanese_are_kept():
    assert heard("the") == "the"


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"strategy": "fast"}, "unknown strategy 'fast'"),
        ({"style": "rude"}, "unknown style"),
        ({"patience": 2}, "from 0 to 1"),
        ({"patience": float("nan")}, "from 0 to 1"),
        ({"grammar": "nope.grammar"}, "nope.grammar: No such file"),
    ],
)
def test_bad_settings_are_named(settings, message):
    with pytest.raises(LinasError, match=message):
        Interpreter(**settings)


def test_a_sentence_that_fails_is_kept_and_the_next_goes_on(monkeypatch):
    real = Transfer.draft

    def failing(self, tokens, *rest):
        if any(token.word == "boom" for token in tokens):
            raise KeyError("boom")
        return real(self, tokens, *rest)

    monkeypatch.setattr(Transfer, "draft", failing)
    with pytest.warns(RuntimeWarning, match="line 1"):
        assert Interpreter().translate("Big boom. Thank you.") == "Big boom.ありがとうございます。"
