import shutil

import pytest

from linas import Interpreter, LinasError
from linas.lexicon.layers import WORD_SECTIONS, user_layers
from linas.lexicon.lexicon import Lexicon, shipped_lexicon
from linas.resources import LEXICON
from linas.validation import check_layers, load_lexicon, suspect_entries


@pytest.fixture(scope="module")
def parsed_whole():
    return user_layers(LEXICON)[1]


def test_the_shipped_lexicon_is_valid_and_large(parsed_whole):
    assert check_layers(shipped_lexicon(), parsed_whole) > 40_000
    assert list(suspect_entries(shipped_lexicon(), parsed_whole)) == []
    assert len(shipped_lexicon().sections_of) > 30_000


def test_entries_read_on_demand_equal_those_read_at_once(parsed_whole):
    lazy, whole = shipped_lexicon(), Lexicon(parsed_whole)
    for section in WORD_SECTIONS:
        assert set(lazy.keys(section)) == set(whole.keys(section))
        for key in list(whole.keys(section))[::7]:
            found, expected = ([(s.ja, s.origin) for s in one.senses(section, key)] for one in (lazy, whole))
            assert found == expected


@pytest.mark.parametrize(
    ("form", "lemma"),
    [
        ("cities", ("city", "s")),
        ("stopped", ("stop", "past")),
        ("went", ("go", "past")),
        ("earliest", ("early", "est")),
    ],
)
def test_inflection_is_undone(form, lemma):
    assert lemma in shipped_lexicon().lemmas.of(form)


def written(tmp_path, text):
    (tmp_path / "mine.yaml").write_text(text, "utf-8")
    return tmp_path


@pytest.mark.parametrize(
    ("text", "place", "problem"),
    [
        ("nouns:\n  a: [\n", "3:1", "bad YAML"),
        ("nuons:\n  a: あ\n", "1:1", "unknown key 'nuons'"),
        ("nouns:\n  a: {reading: あ}\n", "2:7", "needs its Japanese"),
        ("nouns:\n  a: {ja: あ, colour: red}\n", "2:14", "unknown key 'colour'"),
        ("nouns:\n  a: {ja: あ, is: NOPE}\n", "2:7", "unknown class 'NOPE'"),
        ("nouns:\n  a: あ\n  a: い\n", "3:3", "given twice"),
        ("verbs:\n  a: {ja: 安い, conj: suru}\n", "2:7", "cannot be suru"),
        ("verbs:\n  a: {ja: 見る, conj: weird}\n", "2:7", "no conjugation 'weird'"),
        ("verbs:\n  a: {ja: 見る, when: {object: x}}\n", "2:22", "unknown condition 'object'"),
        ("verbs:\n  a: {ja: 見る, state: maybe}\n", "2:22", "yes or no"),
        ("patterns:\n  hold <X>: 待つ\n", "2:3", "<X> must stand in both"),
        ("prepositions:\n  in: {verb: <nope>で}\n", "2:8", "unknown form 'nope'"),
        ("lists:\n  titles: sir\n", "2:3", "expected a list"),
        ("nouns: &a\n  b: *a\n", "2:6", "aliases"),
        ("nouns: " + "[" * 100 + "]" * 100, "1:37", "nested more than"),
    ],
)
def test_a_mistake_is_reported_with_its_place(tmp_path, text, place, problem):
    with pytest.raises(LinasError, match=rf"mine\.yaml:{place}: .*{problem}"):
        load_lexicon(written(tmp_path, text))


def test_yaml_keys_stay_words(tmp_path):
    lexicon = load_lexicon(written(tmp_path, "nouns:\n  no: 否\n  on: 入\n  12:30: 昼\n  null: 無\n"))
    assert [lexicon.senses("nouns", key)[0].ja for key in ("no", "on", "12:30", "null")] == list("否入昼無")


def test_a_later_layer_wins_only_where_its_condition_holds(tmp_path):
    interpreter = Interpreter(lexicon=written(tmp_path, "nouns:\n  dog: {ja: 番犬, when: {modifier: big}}\n"))
    assert "番犬" in interpreter.translate("I saw a big dog.")
    assert "番犬" not in interpreter.translate("I saw a dog.")


def test_an_edited_copy_of_the_whole_lexicon_stands_alone(tmp_path):
    copy = shutil.copytree(LEXICON, tmp_path / "copy")
    (copy / "layers.yaml").write_text("layers: [general, core]\n", "utf-8")
    assert not load_lexicon(copy).has("nouns", "red eye flight")


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(LinasError, match="no such lexicon folder"):
        load_lexicon(tmp_path / "nope")
