import pytest
from hypothesis import given
from hypothesis import strategies as st

from linas import LinasError
from linas.japanese import METHODS, IncrementalParser, maxent, parse, rules
from linas.japanese.bunsetsu import describe_all
from linas.japanese.drawing import tree_lines
from tests.japanese.texts import BUNSETSU, ODD_LINES, TEXTS, is_tree

EMBEDDED = "研究が、 民間企業も 参加して 激しい 競争の 中で 進められています。".split()


def test_a_head_may_be_unheard():
    parser = IncrementalParser()
    steps = [parser.feed(text) for text in "私は 家の テレビで 試合を 見ました".split()]
    assert steps == [[], [None], [None, 2], [None, 2, None], [4, 2, 4, 4]]
    assert parser.end() == [4, 2, 4, 4, None]
    assert parser.end() == []


@pytest.mark.parametrize("method", METHODS)
def test_sentences_on_one_line_are_parsed_apart_and_chained(method):
    assert parse("雨が降った。私は傘を買った。", method).heads == [1, 4, 4, 4, None]


def test_fragments_let_a_dependency_leave_its_unit():
    assert parse(EMBEDDED, "fragments").fragments[0] == (0, 1)
    assert parse(EMBEDDED, "fragments").heads[0] == 6
    assert parse(EMBEDDED, "units").heads[0] == 2
    assert parse(EMBEDDED, "fragments", threshold=1) == parse(EMBEDDED, "units")


def test_a_pause_counts_as_a_comma():
    spoken = [text.rstrip("、") for text in EMBEDDED]
    pauses = [0.5] + [0] * 6
    assert describe_all(spoken, pauses)[0].has_pause and not describe_all(spoken)[0].has_pause
    assert parse(spoken, "fragments", pauses=pauses).fragments == parse(EMBEDDED, "fragments").fragments


def check(result):
    count = len(result.bunsetsu)
    assert len(result.heads) == count and is_tree(result.heads) and None not in result.heads[:-1]
    if result.steps is not None:
        assert [len(step) for step in result.steps] == list(range(count))
        assert result.steps[-1:] == [result.heads[:-1]][:count]
        assert all(is_tree([*step, None]) for step in result.steps[:70])
    else:
        assert [i for start, end in result.fragments for i in range(start, end)] == list(range(count))
        assert all(head < end for start, end in result.fragments for head in result.heads[start : end - 1])
    assert len(tree_lines(result)) == count


@given(TEXTS | BUNSETSU, st.sampled_from(METHODS))
def test_any_input_gives_one_tree_without_crossings(text, method):
    check(parse(text, method))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", ODD_LINES)
def test_odd_lines(name, method):
    result = parse(ODD_LINES[name], method)
    check(result)
    assert "".join(result.bunsetsu) == ODD_LINES[name]


@given(BUNSETSU, BUNSETSU.filter(bool), BUNSETSU.filter(bool))
def test_a_step_does_not_depend_on_what_follows(start, one, other):
    assert parse(start + one).steps[: len(start)] == parse(start + other).steps[: len(start)]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"method": "best"}, "unknown method"),
        ({"threshold": float("nan")}, "threshold"),
        ({"pauses": [0]}, "2 pauses"),
        ({"pauses": [-1, 0]}, "0 seconds or more"),
    ],
)
def test_bad_settings(settings, cause):
    with pytest.raises(LinasError, match=cause):
        parse(["雨が", "降る"], **settings)


def test_damaged_resources_are_named(tmp_path, monkeypatch):
    (tmp_path / "japanese_x.npz").write_text("not a model")
    (tmp_path / "clauses.yaml").write_text("- {type: te, endz: [a]}")
    monkeypatch.setattr(maxent, "MODELS", tmp_path)
    monkeypatch.setattr(rules, "FOLDER", tmp_path)
    with pytest.raises(LinasError, match="japanese_x.npz"):
        maxent.load("x")
    with pytest.raises(LinasError, match="clauses.yaml.*endz"):
        rules.clause_rules.__wrapped__()
