"""The papers' measures, shared by the benchmark and the tests."""

from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass
from itertools import accumulate, pairwise

from linas.japanese import Parse, parse
from linas.japanese.bunsetsu import describe_all
from linas.japanese.fragments import units
from linas.japanese.morphemes import morphemes
from training.japanese.corpora import Tree, inner_offsets


@dataclass
class Score:
    matched: int = 0
    wanted: int = 0
    given: int = 0

    def add(self, wanted: Set[object], given: Set[object]) -> None:
        self.matched += len(wanted & given)
        self.wanted += len(wanted)
        self.given += len(given)

    @property
    def recall(self) -> float:
        return 100 * self.matched / max(self.wanted, 1)

    @property
    def precision(self) -> float:
        return 100 * self.matched / max(self.given, 1)

    @property
    def f(self) -> float:
        return 200 * self.matched / max(self.wanted + self.given, 1)

    def __str__(self) -> str:
        return f"R {self.recall:.1f}  P {self.precision:.1f}  F {self.f:.1f}  (of {self.wanted})"


def incremental_scores(trees: Iterable[Tree]) -> dict[str, Score]:
    """Over every step: all heads, those heard, and those not yet heard. Then over the final structures."""
    scores = {name: Score() for name in ("all", "heard", "unheard", "final")}
    for tree in trees:
        result = parse(tree.bunsetsu)
        for x, step in enumerate(result.steps or []):
            wanted = {(i, head if head and head <= x else None) for i, head in enumerate(tree.heads[:x])}
            given = set(enumerate(step))
            scores["all"].add(wanted, given)
            waiting = {(i, None) for i in range(x)}
            scores["heard"].add(wanted - waiting, given - waiting)
            scores["unheard"].add(wanted & waiting, given & waiting)
        scores["final"].add(set(enumerate(tree.heads[:-1])), set(enumerate(result.heads[:-1])))
    return scores


def two_stage_scores(trees: Iterable[Tree], results: Iterable[Parse]) -> dict[str, Score]:
    """All dependencies, those that leave their unit before its end, and the clause starts that mark them."""
    scores = {name: Score() for name in ("all", "leaving", "starts")}
    for tree, result in zip(trees, results, strict=True):
        ends = {i: end for start, end in units(describe_all(tree.bunsetsu)) for i in range(start, end - 1)}
        wanted, given = (
            {(i, head) for i, end in ends.items() if (head := heads[i] or 0) >= end}
            for heads in (tree.heads, result.heads)
        )
        scores["all"].add(set(enumerate(tree.heads[:-1])), set(enumerate(result.heads[:-1])))
        scores["leaving"].add(wanted, given)
        scores["starts"].add(
            {i for i, _ in wanted}, {end - 1 for _, end in result.fragments or []} & set(ends)
        )
    return scores


def boundary_score(wanted: Iterable[Sequence[str]], given: Iterable[Sequence[str]]) -> Score:
    """For bunsetsu and for caption lines alike."""
    score = Score()
    for right, found in zip(wanted, given, strict=True):
        score.add(inner_offsets(list(right)), inner_offsets(list(found)))
    return score


def raw_dependency_score(wanted: Iterable[Tree], given: Iterable[Tree]) -> Score:
    """A dependency counts if both of its bunsetsu start and end in the right places."""

    def arcs(tree: Tree) -> set[object]:
        spans = list(pairwise([0, *accumulate(map(len, tree.bunsetsu))]))
        return {(spans[i], spans[head]) for i, head in enumerate(tree.heads) if head is not None}

    score = Score()
    for right, found in zip(wanted, given, strict=True):
        score.add(arcs(right), arcs(found))
    return score


_POLITE_ENDS = {
    "ではない": "ではありません",
    "であった": "でした",
    "である": "です",
    "だった": "でした",
    "した": "しました",
    "する": "します",
    "れた": "れました",
    "いた": "いました",
    "なった": "なりました",
    "あった": "ありました",
    "だ": "です",
}
_MASU_STEMS = dict(zip("うくぐすつぬぶむる", "いきぎしちにびみり", strict=True))


def _polite(text: str) -> str:
    for plain, polite in _POLITE_ENDS.items():
        if text.endswith(plain):
            return text.removesuffix(plain) + polite
    last = morphemes(text)[-1]
    if last.part not in ("動詞", "助動詞") or text[-1] not in _MASU_STEMS:
        return text + "です"
    is_vowel_stem = text[-1] == "る" and text[-2:-1] in "いきじびみえけせてねべめれげ見出得"
    return text[:-1] + ("" if is_vowel_stem else _MASU_STEMS[text[-1]]) + "ます"


def made_polite(tree: Tree) -> Tree:
    """With です or ます at the end of the sentence, and of each clause that ends in が."""
    texts = []
    for one in describe_all(tree.bunsetsu):
        end = "。" if one.text.endswith("。") else "が、" if one.clause == "concession" else ""
        stem = one.text.removesuffix(end)
        texts.append(_polite(stem) + end if stem not in ("", one.text) else one.text)
    return Tree(tuple(texts), tree.heads)


def unpunctuated(tree: Tree) -> Tree:
    return Tree(tuple(text.rstrip("、，。") or text for text in tree.bunsetsu), tree.heads)
