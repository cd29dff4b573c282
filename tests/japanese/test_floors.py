from linas.japanese import parse, segment
from training.japanese import measures
from training.japanese.corpora import Tree, wac


def test_bunsetsu(corpora):
    trees = wac(corpora, "dev")
    assert measures.boundary_score([t.bunsetsu for t in trees], [segment(t.text) for t in trees]).f >= 97


def test_dependencies_in_plain_and_polite_style(corpora):
    plain = wac(corpora, "dev")[::2]
    for trees in (plain, list(map(measures.made_polite, plain))):
        assert measures.incremental_scores(trees)["all"].recall >= 87
        results = [parse(tree.bunsetsu, "fragments") for tree in trees]
        assert measures.two_stage_scores(trees, results)["all"].recall >= 88


def test_incremental_measures_count_every_step():
    # The parser says 私は→読む。, which this tree calls wrong at the last step and at the one before.
    scores = measures.incremental_scores([Tree(("私は", "本を", "読む。"), (1, 2, None))])
    counts = {name: (score.matched, score.wanted, score.given) for name, score in scores.items()}
    assert counts == {"all": (1, 3, 3), "heard": (1, 3, 2), "unheard": (0, 0, 1), "final": (1, 2, 2)}
