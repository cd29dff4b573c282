import pytest
from hypothesis import given
from hypothesis import strategies as st

from linas.japanese import Segmenter, segment
from linas.japanese.bunsetsu import describe_all
from tests.japanese.texts import TEXTS


@pytest.mark.parametrize(
    "marked",
    [
        "私は|駅で|友達に|会いました。",
        "この|図を|見てください。",
        "道を|教えていただけますか。",
        "晴れた。|「行こう」と|言った。",
        "Python では|3.14を|使います。",
        "New Yorkに|行きます。",
        "家族👨‍👩‍👧と|ﾃﾞｰﾀを|見た｡",
    ],
)
def test_boundaries(marked):
    assert segment(marked.replace("|", "")) == marked.split("|")


def test_bunsetsu_come_before_the_sentence_ends():
    assert Segmenter().feed("私は駅で友達に会って映画を見に")[:3] == ["私は", "駅で", "友達に"]


@given(TEXTS, st.integers(1, 9))
def test_text_is_kept_however_it_is_fed(text, size):
    segmenter = Segmenter()
    found = [one for i in range(0, len(text), size) for one in segmenter.feed(text[i : i + size])]
    found += segmenter.end()
    assert found == segment(text)
    assert "".join(found) == text and all(found)


@pytest.mark.parametrize(
    ("text", "clause"),
    [
        ("雨が 降ったので", "reason"),
        ("本を 読みましたが、", "concession"),
        ("駅に 着いたら", "condition"),
        ("本を 読んで", "te"),
        ("昨日 読んだ", "adnominal"),
        ("明日 来ると", "quotation"),
        ("この 本は", "topic"),
        ("本を 読みます", "sentence"),
        ("歴史に ついて", ""),
        ("とても 高い", ""),
        ("私は 駅で", ""),
        ("とても 静かで", "te"),
    ],
)
def test_clause_ends(text, clause):
    assert describe_all(text.split())[-1].clause == clause


@pytest.mark.parametrize(
    ("polite", "plain"),
    [
        ("読みましたが、", "読んだが、"),
        ("学生ですけど、", "学生だが、"),
        ("見ていませんが、", "見ていないが、"),
    ],
)
def test_polite_endings_are_seen_as_plain(polite, plain):
    (one,), (other,) = describe_all([polite]), describe_all([plain])
    assert (one.content.lemma, one.ending, one.clause) == (other.content.lemma, other.ending, other.clause)
