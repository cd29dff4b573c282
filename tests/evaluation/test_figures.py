import random
from statistics import fmean, stdev

import pytest

from linas import Say
from linas.evaluation.bootstrap import interval, resampled_means
from linas.evaluation.corpus import Corpus, Item, limited
from linas.evaluation.grading import Grades
from linas.evaluation.inversions import inversion_figures
from linas.evaluation.outcomes import Outcome, interpret
from linas.evaluation.quality import Quality
from tests.helpers import interpreter


def test_the_interval_of_a_mean_is_the_textbooks():
    draw = random.Random(1)
    values = [draw.gauss(5, 2) for _ in range(400)]
    margin = 1.96 * stdev(values) / 20
    wanted = pytest.approx([fmean(values) - margin, fmean(values) + margin], abs=0.03)
    assert interval(resampled_means(values)) == wanted
    assert interval(resampled_means([*values, *[None] * 100])) == wanted


def test_differences_are_paired():
    values = [float(number % 17) for number in range(50)]
    assert interval(resampled_means([value + 1 for value in values]) - resampled_means(values)) == [1, 1]


def test_quality_is_sacrebleus_and_lies_within_its_interval():
    sacrebleu = pytest.importorskip("sacrebleu")
    pairs = [
        ("明日は公園に行きます。", "明日は駅に行きます。"),
        ("はい。", "はい、そうです。"),
        ("", "いいえ。"),
    ] * 4
    outcomes = [Outcome(Item(1, "a", wanted), (Say(1, 1, 1, "new", text, ()),)) for text, wanted in pairs]
    outputs, references = zip(*pairs, strict=True)
    scores = Quality().scores(outcomes)
    assert scores == {
        "chrf": round(sacrebleu.corpus_chrf(outputs, [references]).score, 2),
        "bleu": round(sacrebleu.corpus_bleu(outputs, [references], tokenize="ja-mecab").score, 2),
    }
    low, high = interval(Quality().replicates(outcomes)["chrf"])
    assert low < scores["chrf"] < high


def test_the_papers_table_counts_inversions_and_corrections():
    park = "I'll go to the park with your brother"
    items = [Item(1, text) for text in (f"{park}.", f"{park} by his car next Sunday.", "Good morning.")]
    outcomes = {
        name: [interpret(interpreter(strategy=name, patience=0), item) for item in items]
        for name in ("strict", "inversion")
    }
    every, used = inversion_figures(outcomes, Grades({})).values()
    assert [every[key] for key in ("sentences", "inversions", "corrections")] == [3, 2, 1]
    before, after = (fmean(one.delay for one in own[:2]) for own in outcomes.values())
    assert (used["sentences"], used["saving_percent"]) == (2, round(100 * (before - after) / before, 3))
    assert after < before


def test_a_limit_draws_by_the_seed_and_keeps_the_order():
    corpus = Corpus("a", tuple(Item(number, "a") for number in range(100)))
    numbers = [item.number for item in limited(corpus, 10, 1).items]
    assert len(set(numbers)) == 10 and numbers == sorted(numbers)
    assert limited(corpus, 10, 1) == limited(corpus, 10, 1) != limited(corpus, 10, 2)
