import pytest
from hypothesis import given
from hypothesis import strategies as st

from linas import LinasError
from linas.captions import LineBreaker, break_lines, text_width
from linas.japanese import segment
from tests.japanese.texts import BUNSETSU, ODD_LINES, TEXTS
from training.japanese.corpora import subtitles
from training.japanese.measures import boundary_score

WIDTHS = st.integers(1, 25)


@pytest.mark.parametrize(
    "marked",
    [
        "今日は晴れです。",
        "会議が長引いてしまったので/次の電車に乗ることにしました。",
        "はい。/わかりました。",
        "ありがとうございます/次に進みます",
    ],
)
def test_breaks(marked):
    assert break_lines(marked.replace("/", "")) == marked.split("/")


@pytest.mark.parametrize(
    ("text", "width"), [("日本語", 3), ("abc", 1.5), ("ｱｲ", 1), ("👍🏽", 1), ("か\u3099", 1)]
)
def test_width(text, width):
    assert text_width(text) == width


def check(text, width):
    lines, bunsetsu = break_lines(text, width), segment(text)
    assert "".join(lines) == text and all(lines)
    assert all(text_width(line) <= width or line in bunsetsu for line in lines)
    assert not any(line[0] in "、。？」）ー…ﾞ\u200d\u0301" for line in lines[1:])
    assert not any(line[-1] in "「（" for line in lines[:-1])


@given(TEXTS, WIDTHS)
def test_text_is_unchanged_and_lines_fit(text, width):
    check(text, width)


@pytest.mark.parametrize("name", ODD_LINES)
def test_odd_lines(name):
    check(ODD_LINES[name], 13)


@given(TEXTS, TEXTS, WIDTHS)
def test_what_is_given_back_is_final(start, rest, width):
    breaker = LineBreaker(width)
    shown = "".join(map(breaker.feed, start))
    assert shown + breaker.feed(rest) + breaker.end() == "\n".join(break_lines(start + rest, width))


@given(BUNSETSU, WIDTHS)
def test_whole_bunsetsu_come_back_at_once(pieces, width):
    breaker = LineBreaker(width, chunked=True)
    shown = list(map(breaker.feed, pieces))
    assert [text.removeprefix("\n") for text in shown] == pieces and breaker.end() == ""
    assert all(text_width(line) <= width or line in pieces for line in "".join(shown).split("\n"))


def test_a_compound_particle_is_split_only_if_it_is_too_wide():
    assert break_lines("その国の歴史について話す", 9)[1].startswith("歴史について")
    assert break_lines("歴史について", 4) == ["歴史に", "ついて"]


def test_punctuation_fed_alone_stays_on_its_line():
    breaker = LineBreaker(3, chunked=True)
    assert list(map(breaker.feed, ["行った", "。", "", "雨だ"])) == ["行った", "。", "", "\n雨だ"]


@pytest.mark.parametrize("chunked", [False, True])
def test_a_long_pause_breaks_the_line(chunked):
    breaker = LineBreaker(chunked=chunked)
    for pause, expected in ((0, "本を読む"), (1.5, "本を\n読む")):
        assert breaker.feed("本を") + breaker.feed("読む", pause) + breaker.end() == expected


def test_a_newline_ends_the_utterance():
    assert LineBreaker().feed("雨だ\n\n晴れた\n") == "雨だ\n\n晴れた\n"


def test_bad_settings():
    with pytest.raises(LinasError, match="width"):
        LineBreaker(0)
    with pytest.raises(LinasError, match="pause"):
        LineBreaker().feed("雨", float("nan"))


def test_floor_on_subtitles(corpora):
    sentences = subtitles(corpora)[::4]
    assert boundary_score(sentences, [break_lines("".join(lines)) for lines in sentences]).f >= 60
