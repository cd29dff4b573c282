from math import comb

import pytest

from linas.english import chart as charts
from linas.english.chart import Beam, Chart
from linas.english.grammar import load_grammar
from linas.english.parser import NO_PRUNING, count_parses, parse
from linas.english.scoring import Scorer
from linas.errors import LinasError
from tests.english.support import AB, cfg, count, grammar, steps, tree, triples

COSTLY = 'S -> X* | Y* | Z*\nX -> A* "x"\nY -> A*~1 "y"\nZ -> A*~5 "z"' + AB


def columns(rules, sentence, beam=None):
    scorer = Scorer(rules)
    chart = Chart(rules, scorer, rules.sentence, 0)
    for word in sentence.split():
        scorer.read(word)
        scorer.settle(at_end=True)
        chart.columns.append(chart.scan(beam))
    return chart.columns


def unfinished(column):
    return {edge.category for edge in column.active}


def test_left_recursion():
    rules = grammar("S -> S* B | A*" + AB)
    assert tree(rules, "a b b") == "[[[[a]a]s [b]b]s [b]b]s"
    assert count(rules, "a b b") == 1


def test_left_recursion_through_another_category():
    rules = grammar('NP -> [OWNER:poss] N*\nOWNER -> NP* "of"\nN -> "x" | "y" | "z"')
    analyses = steps(rules, "x of y of z")
    assert analyses[1].show_trees() == "[[[[x]n]np of]owner [?]n]np"
    assert {"<poss, x, y>", "<poss, y, z>"} <= set(analyses[4].show_triples())


def test_left_recursion_behind_an_empty_category():
    assert count(cfg("S -> E S 'b' | 'a'\nE ->"), "a b b") == 1


@pytest.mark.parametrize("length", [1, 2, 5, 30])
def test_packing_counts_every_bracketing_with_one_edge_per_span(length):
    rules, sentence = cfg("S -> S S | 'a'"), "a " * length
    assert count(rules, sentence) == comb(2 * length - 2, length - 1) // length  # Catalan's numbers
    assert len(columns(rules, sentence)[-1].active) == length


def test_a_packed_edge_keeps_its_best_derivation():
    for rules in ("S -> X*~2 | Y*~1", "S -> Y*~1 | X*~2"):
        compiled = grammar(rules + "\nX -> A*\nY -> A*" + AB)
        (goal,) = columns(compiled, "a", NO_PRUNING)[-1].goals
        assert (goal.count, goal.inside, tree(compiled, "a")) == (2, -1, "[[[a]a]y]s")


def test_heads_make_different_parses_but_labels_and_repeated_rules_do_not():
    assert count(grammar("S -> A* B | A B*" + AB), "a b") == 2
    assert count(grammar("S -> A* B:x/y | A* B | A* B" + AB), "a b") == 1


@pytest.mark.parametrize(("sentence", "parses"), [("a", 1), ("b a", 2), ("b b a", 1), ("b a b", 2), ("b", 0)])
def test_empty_rules(sentence, parses):
    assert count(cfg("S -> E E 'a' E\nE -> 'b' |"), sentence) == parses


def test_an_empty_phrase_is_no_undecided_term_and_heads_nothing():
    rules = cfg("S -> E 'a' 'b'\nE ->")
    assert tree(rules, "a b") == "[[]e a b]s"
    assert triples(rules, "a b") == ["<null, b, a>"]


def test_only_reachable_rules_are_begun():
    rules = grammar("S -> X* Y\nX -> A* B\nY -> A* A\nZ -> A* B" + AB)
    chart = columns(rules, "a b a")
    assert [unfinished(column) for column in chart[1:]] == [{"X"}, {"S"}, {"Y"}]


def test_only_reachable_categories_of_a_word_are_tried():
    rules = grammar('S -> N V*\nN -> "fish"~9\nV -> "fish"')
    assert tree(rules, "fish fish") == "[[fish]n [fish]v]s"
    assert columns(rules, "fish", Beam(1, 1))[-1].active[0].child.category == "N"


@pytest.mark.parametrize(
    ("beam", "kept"),
    [(NO_PRUNING, "XYZ"), (Beam(3, 10), "XY"), (Beam(0.5, 10), "X"), (Beam(50, 2), "XY"), (Beam(50, 1), "X")],
)
def test_the_beam_keeps_the_best_edges(beam, kept):
    assert unfinished(columns(grammar(COSTLY), "a", beam)[-1]) == set(kept)


def test_exact_finds_what_the_beam_loses():
    rules, words = grammar(COSTLY.replace("~5", "~99")), ["a", "z"]
    assert (count_parses(rules, words, exact=False), count_parses(rules, words, exact=True)) == (0, 1)
    assert len(parse(rules, words).trees) == 2
    assert parse(rules, words, exact=True).show_trees() == "[[[a]a z]z]s"


@pytest.mark.parametrize("exact", [False, True])
def test_a_partial_tree_weighs_its_left_context(exact):
    rules = grammar("S -> X* | Y*\nX -> A*~3 T\nY -> A* T\nT -> B* B" + AB)
    assert steps(rules, "a b", exact)[-1].show_trees() == "[[[a]a [[b]b [?]b]t]y]s"


def test_an_exact_parse_that_would_fill_the_memory_is_refused(monkeypatch):
    monkeypatch.setattr(charts, "MAX_EDGES", 500)
    with pytest.raises(LinasError, match="more than 500 unfinished phrases .* without --exact"):
        parse(load_grammar(), ["our", "kettle", "leaks", "badly"], exact=True)


def test_each_word_costs_one_final_and_one_provisional_column(monkeypatch):
    scanned, scan = [], Chart.scan
    monkeypatch.setattr(
        Chart, "scan", lambda chart, beam: scanned.append(chart.scorer.newest) or scan(chart, beam)
    )
    steps(grammar("S -> A* {B}" + AB), "a b b b")
    assert scanned == [0, 0, 1, 1, 2, 2, 3]
