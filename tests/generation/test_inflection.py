import pytest

from linas import LinasError
from linas.generation.inflection import Inflector, Word
from linas.lexicon.lexicon import shipped_lexicon

INFLECTOR = Inflector(shipped_lexicon().tables["conjugations"])


def form(word, conj, template, tags="", derivations=""):
    inflected = Word(word, conj)
    for name in filter(None, derivations.split(",")):
        inflected = INFLECTOR.derive(inflected, name)
    return INFLECTOR.inflect(inflected, template, frozenset(tags.split()))


@pytest.mark.parametrize(
    ("word", "conj", "forms"),
    [
        ("会う", "godan", "会います 会った 会わない 会って"),
        ("書く", "godan", "書きます 書いた 書かない 書いて"),
        ("泳ぐ", "godan", "泳ぎます 泳いだ 泳がない 泳いで"),
        ("話す", "godan", "話します 話した 話さない 話して"),
        ("待つ", "godan", "待ちます 待った 待たない 待って"),
        ("死ぬ", "godan", "死にます 死んだ 死なない 死んで"),
        ("飛ぶ", "godan", "飛びます 飛んだ 飛ばない 飛んで"),
        ("読む", "godan", "読みます 読んだ 読まない 読んで"),
        ("乗る", "godan", "乗ります 乗った 乗らない 乗って"),
        ("行く", "iku", "行きます 行った 行かない 行って"),
        ("ある", "aru", "あります あった ない あって"),
        ("見る", "ichidan", "見ます 見た 見ない 見て"),
        ("予約する", "suru", "予約します 予約した 予約しない 予約して"),
        ("持ってくる", "kuru", "持ってきます 持ってきた 持ってこない 持ってきて"),
        ("安い", "i", "安いです 安かった 安くない 安くて"),
        ("いい", "ii", "いいです よかった よくない よくて"),
        ("静か", "na", "静かです 静かだった 静かではない 静かで"),
    ],
)
def test_each_class(word, conj, forms):
    found = [form(word, conj, "<finite>", tags) for tags in ("polite", "past", "negative")]
    assert [*found, form(word, conj, "<te>")] == forms.split()


@pytest.mark.parametrize(
    ("template", "tags", "derivations", "expected"),
    [
        ("<statement>", "polite negative past", "", "行きませんでした。"),
        ("<question>", "polite", "", "行きますか。"),
        ("<question>", "past", "", "行ったの？"),
        ("<request>", "polite negative", "", "行かないでください。"),
        ("<favour>", "polite", "", "行っていただけますか。"),
        ("<statement>", "polite", "want", "行きたいです。"),
        ("<statement>", "negative past", "want", "行きたくなかった。"),
        ("<statement>", "polite negative", "potential", "行けません。"),
        ("<statement>", "polite", "must", "行かなければなりません。"),
        ("<statement>", "polite past", "causative,passive", "行かせられました。"),
        ("<if>、", "negative polite", "", "行かなかったら、"),
    ],
)
def test_moods_and_auxiliaries(template, tags, derivations, expected):
    assert form("行く", "iku", template, tags, derivations) == expected


def test_a_particle_follows_the_form_that_it_needs():
    assert [form("部屋", "noun", "を"), form("静か", "na", "と"), form("静か", "na", "のが")] == [
        "部屋を",
        "静かだと",
        "静かなのが",
    ]


def test_a_word_that_does_not_fit_its_class_is_named():
    with pytest.raises(LinasError, match="安い cannot be ichidan"):
        form("安い", "ichidan", "<te>")
