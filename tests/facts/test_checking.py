import pytest

from linas.facts import facts_of, lacking, unaccounted
from tests.helpers import interpreter


def facts(english, **settings):
    speaker, steps = interpreter(strategy="sentence", **settings), []
    for word in english.split():
        speaker.feed(word)
        steps += speaker.steps
    speaker.end()
    return [fact for step in (*steps, *speaker.steps) if step.draft.is_final for fact in facts_of(step)]


def test_facts_are_listed_with_their_words():
    found = facts("Did Tom not send $40 and a.txt?")
    assert [(fact.kind, fact.positions, fact.japanese) for fact in found if fact.is_firm] == [
        ("question", (1, 2, 3, 4, 5, 6, 7), ""),
        ("name", (2,), "トム"),
        ("negation", (3,), ""),
        ("quantity", (5,), "40ドル"),
        ("literal", (7,), "a.txt"),
    ]


@pytest.mark.parametrize(
    ("english", "japanese"),
    [
        ("It is eight thousand yen.", "8千円です。"),
        ("It is eight thousand yen.", "八千円です。"),
        ("It is 120000 yen.", "１２０，０００円です。"),
        ("Two people came.", "二人来ました。"),
        ("Come at 5:30 pm.", "17時半に来てください。"),
        ("It takes 1.5 hours.", "1時間半かかります。"),
        ("It is $4.50.", "4ドル50セントです。"),
        ("It is 30% off.", "3割引きです。"),
        ("It is -3°C.", "氷点下3度です。"),
        ("I left without eating.", "食べずに出ました。"),
        ("Neither he nor I came.", "彼も私も来ませんでした。"),
        ("No problem.", "大丈夫です。"),
        ("Wait a second, this one is first.", "ちょっと待って、こちらが先です。"),
        ("It is cold, isn't it?", "寒いですね。"),
        ("It is not only cheap.", "安いだけでなく、"),
        ("I only have both.", "2つしかありません。"),
        ("Sorry, I may have to go.", "すみません、行かなければならないかもしれません。"),
        ("I was here all day long.", "朝からずっとここにいました。"),
        ("I don't, I don't think so.", "そうは思いません。"),
        ("it's not, uh, it isn't big", "大きくありません。"),
        ("We never went, we never went there.", "そこへは行きませんでした。"),
        ("We ran out of milk.", "牛乳がなくなりました。"),
        ("It is too dark to read.", "暗くて読めません。"),
        ("It is invalid.", "有効ではありません。"),
        ("I had to go.", "行かざるを得なかったのです。"),
    ],
)
def test_other_wordings_raise_no_alarm(english, japanese):
    assert (lacking(facts(english), japanese), unaccounted(facts(english), japanese)) == ([], [])


@pytest.mark.parametrize(
    ("english", "japanese", "lost", "added"),
    [
        ("It is eight thousand yen.", "8万円です。", ["eight thousand yen"], ["8万"]),
        ("It is $40.", "40円です。", ["$40"], []),
        ("It is -$40.", "40ドルです。", ["$-40"], []),
        ("It is 5 kg.", "5ポンドです。", ["5 kg"], []),
        ("Wait three hours.", "3日待ってください。", ["three hours"], []),
        ("Come at 7 pm.", "午前7時に来てください。", ["7 pm"], []),
        ("Come on Monday.", "火曜日に来てください。", ["Monday"], []),
        ("Open a.txt.", "ファイルを開いてください。", ["a.txt"], []),
        ("Sorry, I don't smoke.", "すみません、吸います。", ["n't"], []),
        ("I don't think so.", "そうではないと思います。", [], []),
        ("I don't smoke and I never drink.", "吸いませんが、飲みます。", ["never"], []),
        ("I smoke.", "吸いません。", [], ["ません"]),
        ("I had to go.", "行かなかった。", [], ["なかっ"]),
        ("These are the vectors that we need.", "必要のないベクトルです。", [], ["ない"]),
        ("This information is important.", "この情報は重要ではありません。", [], ["ません"]),
        ("I don't smoke, I don't drink.", "吸いませんが、飲みます。", ["n't"], []),
        ("We came.", "三人で来ました。", [], ["三"]),
        ("Is it far?", "遠いです。", ["Is it far?"], []),
    ],
)
def test_a_changed_fact_is_found(english, japanese, lost, added):
    found = facts(english)
    assert ([fact.english for fact in lacking(found, japanese)], unaccounted(found, japanese)) == (
        lost,
        added,
    )
