import pytest

from tests.fluent.scripted import Scripted, interpreter_with, says_of
from tests.helpers import heard

CHANGED_FACTS = [
    ("We hired eight thousand people.", "8万人を雇いました。", "8000人を雇いました。"),
    ("We hired some people.", "30人を雇いました。", "何人か雇いました。"),
    ("The fee went up to 40 euros.", "料金が40ドルに上がりました。", "料金が40ユーロに上がりました。"),
    ("They didn't sign off on it.", "承認しました。", "承認しませんでした。"),
    ("They went along with it.", "承認しませんでした。", "承認しました。"),
    ("Did they sign off on it?", "承認しました。", "承認しましたか。"),
    ("They signed off on it.", "承認しましたか。", "承認しました。"),
    ("Go through notes_v2.txt first.", "まずメモを読んでください。", "まずnotes_v2.txtを読んでください。"),
    ("They went along with FDR.", "フレッドに賛成しました。", "FDRに賛成しました。"),
    ("You don't have to chip in.", "お金を出してはいけません。", "お金を出さなくても大丈夫です。"),
    ("You mustn't chip in.", "お金を出す必要はありません。", "お金を出してはいけません。"),
    ("We flew over to Berlin.", "パリへ飛びました。", "ベルリンへ飛びました。"),
    ("They signed off on it.", "承認しました承認しました。", "承認しました。"),
    ("They signed off on it.", "They signed it.", "承認しました。"),
    (
        "They agreed.",
        "会議の後で、部長と課長が長い時間をかけて話し合い、最後には合意しました。",
        "合意しました。",
    ),
]


@pytest.mark.parametrize(("english", "wrong", "right"), CHANGED_FACTS)
def test_a_changed_fact_gives_way_to_the_next_candidate_and_then_to_the_rules(
    english, wrong, right, monkeypatch
):
    (say,) = says_of(interpreter_with(Scripted({english: [wrong, right]}), monkeypatch), english)
    assert (say.text, say.by) == (right, "model")
    (say,) = says_of(interpreter_with(Scripted({english: [wrong]}), monkeypatch), english)
    assert say.by == "rules" and say.text in (heard(english), heard(english, strategy="sentence"))


def test_polite_wording_is_refused_in_the_plain_style(monkeypatch):
    wording = Scripted({"They went along with it.": ["賛成しました。", "賛成した。"]})
    wording.style = "plain"
    assert interpreter_with(wording, monkeypatch).translate("They went along with it.") == "賛成した。"


def test_a_glossary_term_is_insisted_on(monkeypatch):
    english = "We rolled out the dashboard."
    wording = Scripted({english: ["ダッシュボードを公開しました。", "計器盤を公開しました。"]})
    interpreter = interpreter_with(wording, monkeypatch, glossary={"dashboard": "計器盤"})
    assert interpreter.translate(english) == "計器盤を公開しました。"
    assert [(hint.english, hint.japanese) for hint in wording.hints[0] if hint.is_firm] == [
        ("dashboard", "計器盤")
    ]


def test_a_word_from_the_users_lexicon_is_insisted_on(monkeypatch, tmp_path):
    (tmp_path / "own.yaml").write_text("nouns:\n  dashboard: 計器盤\n", "utf-8")
    english = "We rolled out the dashboard."
    wording = Scripted({english: ["ダッシュボードを公開しました。", "計器盤を公開しました。"]})
    assert (
        interpreter_with(wording, monkeypatch, lexicon=tmp_path).translate(english)
        == "計器盤を公開しました。"
    )


def test_a_lost_quantity_is_asked_for_again(monkeypatch):
    wording = Scripted({"We hired twelve people.": ["人を雇いました。"]})
    interpreter_with(wording, monkeypatch).translate("We hired twelve people.")
    first, second = ([hint.japanese for hint in hints if hint.is_firm] for hints in wording.hints)
    assert first == [] and len(second) == 1 and second[0].startswith("12")


def test_sound_rules_keep_their_own_wording_across_cuts(monkeypatch):
    english = "show me flights from tampa to reno on monday morning"
    script = {"show me flights": ["フライトです。"], "from tampa to reno": ["タンパからリノです。"]}
    says = says_of(interpreter_with(Scripted(script, rules_score=-0.5), monkeypatch), english)
    assert "".join(say.text for say in says) == heard(english)
    assert {say.by for say in says} == {"rules"} and says[0].t < 8 and not any(say.doubt for say in says)


def test_unlikely_wording_is_doubted(monkeypatch):
    (say,) = says_of(interpreter_with(Scripted({}), monkeypatch), "They kicked the idea around for a bit.")
    assert say.by == "rules" and say.doubt


@pytest.mark.parametrize("looks_ahead", [False, True])
def test_a_chunk_is_said_at_its_cut_or_one_word_later(looks_ahead, monkeypatch):
    script = {"we wrapped it up": ["終わらせました。"], "and headed home": ["そして家に帰りました。"]}
    interpreter = interpreter_with(Scripted(script, looks_ahead=looks_ahead), monkeypatch)
    says = says_of(interpreter, "we wrapped it up and headed home")
    assert [(say.t, say.source, say.gloss) for say in says] == [
        (4 + looks_ahead, (1, 2, 3, 4), "we wrapped it up"),
        (7 + looks_ahead, (5, 6, 7), "and headed home"),
    ]


@pytest.mark.parametrize(
    ("english", "early", "japanese"),
    [
        ("we hired twenty five people", "we hired twenty", "25"),
        ("my room is four oh nine", "my room is four oh", "409"),
        ("we like deep learning", "we like deep", "深学"),
    ],
)
def test_no_cut_falls_inside_a_number_or_a_term(english, early, japanese, monkeypatch):
    interpreter = interpreter_with(
        Scripted({early: ["20です。"]}), monkeypatch, glossary={"deep learning": "深学"}
    )
    (say,) = says_of(interpreter, english)
    assert japanese in say.text


def test_a_negated_list_is_not_cut(monkeypatch):
    early = {
        "I can't eat nuts,": ["ナッツは食べられません。"],
        "I can't eat nuts, eggs,": ["ナッツと卵は食べられません。"],
    }
    (say,) = says_of(interpreter_with(Scripted(early), monkeypatch), "I can't eat nuts, eggs, milk or fish.")
    assert say.text.index("魚") < say.text.index("ません")


def test_a_question_may_be_asked_before_its_mark(monkeypatch):
    script = {"Did they wrap it up": ["終わらせましたか。"], "after the party?": ["パーティーの後です。"]}
    interpreter = interpreter_with(Scripted(script), monkeypatch)
    assert (
        interpreter.translate("Did they wrap it up after the party?")
        == "終わらせましたか。パーティーの後です。"
    )


def test_only_unsaid_words_can_be_taken_back(monkeypatch):
    script = {"we wrapped it up": ["終わらせました。"], "and headed home": ["そして家に帰りました。"]}
    interpreter = interpreter_with(Scripted(script), monkeypatch)
    interpreter.feed("we wrapped it up and heated")
    assert interpreter.retractable == [5, 6]
    interpreter.retract(1)
    assert [(say.text, say.kind) for say in says_of(interpreter, "headed home")] == [
        ("そして家に帰りました。", "new")
    ]


@pytest.mark.parametrize(("english", "japanese"), [("", ""), ("Um.", ""), ("[applause]", ""), ("🎉", "🎉")])
def test_what_is_not_english_is_left_to_the_rules(english, japanese, monkeypatch):
    assert interpreter_with(Scripted({}), monkeypatch).translate(english) == japanese
