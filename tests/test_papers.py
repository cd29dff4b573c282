"""The papers' worked examples, step by step. Patience 0 is the papers' way of speaking."""

from linas import Say
from tests.helpers import ROOT, events, heard, says, timeline

PAPERS = {"lexicon": ROOT / "lexicon" / "examples", "patience": 0}
RYU = {**PAPERS, "grammar": ROOT / "grammars" / "examples" / "ryu.grammar", "fillers": True}
MATSUBARA = {**PAPERS, "grammar": ROOT / "grammars" / "examples" / "matsubara.grammar", "style": "plain"}
ROOM = "I prepare the room with the bath for you ."


def test_ryu_table_1_without_inversion():
    assert timeline(ROOM, strategy="strict", **RYU) == [
        ("prepare", "私は"),
        ("room", "部屋を"),
        ("with", "ええと、"),
        ("bath", "浴室の ある *部屋を"),
        ("you", "あなたのために"),
        (".", "準備します。"),
    ]


def test_ryu_table_1_with_inversion():
    assert timeline(ROOM, strategy="inversion", **RYU) == [
        ("prepare", "私は"),
        ("room", "部屋を"),
        ("with", "ええと、"),
        ("bath", "浴室の ある *部屋を 準備します、"),
        ("you", "あなたのために"),
        (".", "。"),
    ]


def test_a_restatement_names_what_it_replaces():
    first, again = (say for say in says(ROOM, strategy="strict", **RYU) if say.text == "部屋を")
    assert (again.kind, again.replaces, again.source) == ("restatement", first.id, (3, 4))


def test_ryu_sentence_3_is_inverted():
    sentence = "I'll go to the park with your brother."
    assert timeline(sentence, strategy="inversion", **PAPERS) == [
        ("park", "公園に 行きます、"),
        ("brother.", "あなたの 兄と。"),
    ]
    assert [say.text for say in says(sentence, strategy="inversion", **PAPERS) if say.inverted] == ["兄と。"]


def test_ryu_sentence_5_restates_the_predicate():
    sentence = "I'll go to the park with your brother by his car next Sunday."
    assert timeline(sentence, strategy="inversion", **PAPERS) == [
        ("park", "公園に 行きます、"),
        ("brother", "あなたの 兄と"),
        ("car", "彼の 車で"),
        ("Sunday.", "次の日曜日に *行きます。"),
    ]


def test_how_much_is_this_tour():
    assert timeline("How much is this tour?", strategy="inversion", **PAPERS) == [
        ("is", "いくらですか。"),
        ("tour?", "この ツアーは。"),
    ]
    assert heard("How much is this tour?", strategy="strict", **PAPERS) == "このツアーはいくらですか。"


def test_matsubara_table_1():
    # The table's output column is garbled. The text has the verb wait for the end of the sentence.
    assert timeline("He met her in the park", strategy="strict", **MATSUBARA) == [
        ("met", "彼は"),
        ("her", "彼女に"),
        ("park", "公園で"),
        ("$", "会った。"),
    ]


def test_matsubara_verb_repetition():
    # Section 5.1 is printed with 会えた; "met" is 会った everywhere else in the paper.
    assert timeline("He met her in the park", strategy="repeat", **MATSUBARA) == [
        ("met", "彼は 会った。"),
        ("her", "彼女に"),
        ("park", "公園で"),
        ("$", "+会った。"),
    ]


def test_her_is_restated_when_uncle_follows():
    for settings in (MATSUBARA, PAPERS):
        steps = timeline("He met her uncle in the park", strategy="strict", **settings)
        assert steps[1:3] == [("her", "彼女に"), ("uncle", "*彼女の おじさんに")]


def test_patience_avoids_that_restatement():
    spoken = says("He met her uncle in the park", strategy="strict", patience=0.95)
    assert {say.kind for say in spoken} == {"new"}


def test_the_filler_is_optional():
    settings = {**RYU, "fillers": False}
    assert not [
        e for e in events(ROOM, strategy="strict", **settings) if isinstance(e, Say) and e.kind == "filler"
    ]
