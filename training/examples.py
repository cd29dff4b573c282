"""Turns trees into training batches, varying case and punctuation as people do."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace

import torch

from linas.english import features
from training.network import Batch
from training.treebanks import CATEGORIES, RELATIONS, Tree, Word

LONGEST = 48
_BATCH_WORDS = 520
_LOOSE = {"punct", "discourse", "parataxis"}
_BEFORE_NOUN = {"compound", "amod", "nummod", "det", "nmod:poss"}
_INSIDE_PHRASE = {"flat", "fixed", "amod", "nummod", "compound", "compound:prt", "appos", "case"}


def as_recognised(tree: Tree) -> Tree:
    """Lower case and without punctuation, as a speech recogniser writes."""
    kept = [index for index, word in enumerate(tree) if word.relation != "punct"]
    moved = {old: new for new, old in enumerate(kept)} | {-1: -1}
    if any(tree[index].head not in moved for index in kept):
        return tree
    return [replace(tree[i], text=tree[i].text.lower(), head=moved[tree[i].head]) for i in kept]


def as_written(tree: Tree) -> Tree:
    """With capitals and a final mark."""
    cased = [
        replace(word, text=word.text.capitalize())
        if index == 0 or word.category == "NAME" or word.text == "i"
        else word
        for index, word in enumerate(tree)
    ]
    mark = "?" if tree[0].category in ("WH", "WHADV", "AUX", "BE") else "."
    root = next(index for index, word in enumerate(tree) if word.head < 0)
    return [*cased, Word(mark, "PUNCT", root, "punct")]


def _phrase_goes_on(tree: Tree, index: int) -> bool:
    """Whether the next word belongs to the same Japanese bunsetsu, or must be said before it."""
    if index + 1 == len(tree):
        return False
    if tree[index + 1].text == "of" or (tree[index].head > index and tree[index].relation in _BEFORE_NOUN):
        return True
    top = index + 1
    while tree[top].head > top and tree[top].relation in ("compound", "nummod"):
        top = tree[top].head
    return 0 <= tree[top].head <= index and tree[top].relation in _INSIDE_PHRASE


def _batch(trees: list[Tree], row_of: Callable[[str], int]) -> Batch:
    def table(value: Callable[[Tree, int], object]) -> torch.Tensor:
        return torch.tensor([[value(tree, index) for index in range(len(tree))] for tree in trees])

    def last_dependent(tree: Tree, index: int) -> int:
        below = (i for i, word in enumerate(tree) if word.head == index and word.relation not in _LOOSE)
        return max(below, default=0)

    def cues(tree: Tree, index: int) -> list[float]:
        ends = all(word.relation == "punct" for word in tree[index + 1 :])
        return [float(_phrase_goes_on(tree, index)), float(ends)]

    return Batch(
        words=table(lambda tree, i: row_of(tree[i].text)),
        affixes=table(lambda tree, i: features.affixes(tree[i].text)),
        shapes=table(lambda tree, i: features.shape(tree[i].text)),
        categories=table(lambda tree, i: CATEGORIES.index(tree[i].category)),
        heads=table(lambda tree, i: tree[i].head),
        relations=table(lambda tree, i: RELATIONS.index(tree[i].relation)),
        last_dependent=table(last_dependent),
        cues=table(cues),
    )


def batches(trees: list[Tree], row_of: Callable[[str], int], shuffle: random.Random) -> Iterator[Batch]:
    by_length = defaultdict(list)
    for tree in shuffle.sample(trees, len(trees)):
        if 0 < len(tree) <= LONGEST:
            by_length[len(tree)].append(tree)
    groups = [
        same[start : start + _BATCH_WORDS // (length + 2)]
        for length, same in by_length.items()
        for start in range(0, len(same), _BATCH_WORDS // (length + 2))
    ]
    shuffle.shuffle(groups)
    return (_batch(group, row_of) for group in groups)
