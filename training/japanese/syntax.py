"""Trains the models of bunsetsu, dependencies and clause starts on a treebank."""

import random
from collections.abc import Sequence

import numpy as np

from linas.japanese import fragments, pairs, segmenter
from linas.japanese.bunsetsu import describe_all
from linas.japanese.maxent import Model, Rows
from linas.japanese.morphemes import Morpheme, morphemes
from linas.japanese.rules import punctuation
from linas.japanese.sentence import BETWEEN, BEYOND, DEPEND
from training.japanese.corpora import Tree, inner_offsets
from training.japanese.learner import SEED, fit, templates_of

_BUNSETSU = """
a.tag, b.tag, c.tag, d.tag, a.lemma, b.lemma, c.lemma, d.lemma, b.text, c.text
b.part c.part, b.tag c.tag, b.part b.form c.part, b.tag b.form c.tag, b.lemma c.tag, b.tag c.lemma
b.lemma c.lemma, b.text c.text, b.part b.form c.lemma, b.lemma c.part, b.script c.script b.part c.part
a.tag b.tag c.tag, b.tag c.tag d.tag, a.lemma b.lemma c.lemma, b.lemma c.lemma d.lemma, c.lemma d.lemma
a.tag b.lemma c.lemma, a.tag b.lemma c.tag, a.lemma b.lemma, b.part c.lemma d.lemma, b.tag c.part d.lemma
"""
_DEPENDENCIES = """
i.class, i.ending i.pause, i.word i.role, i.tag i.role, i.clause i.pause, j.class, j.word, j.ending j.pause
i.role distance, i.class distance, i.ending i.pause distance, i.word i.role distance, i.tag i.role distance
i.role last, i.ending i.pause last, i.word i.role last, i.role last j.kind, i.role last opening topics
i.role last clauses, i.role last commas same_role, i.class last predicates, i.role last j.word
i.role j.kind, i.role j.tag, i.role j.role, i.class j.class, i.role j.class distance, i.tail j.kind distance
i.tail j.word, i.role j.word j.tail, i.tail j.word distance, i.role j.ending
i.ending i.pause j.ending j.pause
i.ending i.pause j.kind, i.ending j.word, i.word i.tail j.kind, i.word i.tail j.role, i.word i.tail j.word
i.tag i.role j.tag, i.letter i.tail j.letter, i.tail j.letter, i.tail j.first, i.role j.first_tag distance
i.clause i.pause j.clause j.pause, i.role j.clause j.pause opening, i.pause j.pause distance, i.kind j.kind
i.role commas, i.role commas j.role, i.role topics j.kind, i.role predicates j.kind, i.role predicates j.class
i.role clauses j.class, i.role same_tail j.kind, i.role same_role same_ending, i.role same_kind j.kind
i.role cases j.kind, i.tail same_tail predicates, i.role commas predicates, i.role same_kind j.role
brackets i.mark j.mark, i.mark j.mark i.role, brackets i.role, i.mark distance
i.role same_word, i.role same_letter same_tag, i.role same_first, i.role likeness rival, i.class likeness
i.role same_letter rival j.role, i.role same_tag same_ending j.pause, i.role likeness distance
i.role n.class, i.role n.word, i.role n.class j.class, i.role n.word j.kind, i.role n.class distance
i.role n.first_tag i.tag, i.role n.role j.role, i.role n.word n.ending last
i.role p.class j.kind, i.role p.tail j.word, i.role p.role j.role, i.role p.word j.kind, p.class j.class
h.tail i.word i.role, h.tail i.word i.role j.kind, h.role i.role j.role, h.role i.class distance
h.tail i.role p.tail j.kind, h.tail i.word i.role last, p.tail j.word j.ending, h.word i.role j.kind
"""
_CLAUSE_STARTS = """
leaving, leaving i.pause, leaving e.clause, prefers_next e.clause, i.pause, i.role, i.class, i.ending i.pause
i.word, i.tag, e.clause, i.role e.clause, i.role e.class, i.tail same_case, e.clause same_word
i.role distance, i.role commas, i.role a.kind e.clause
"""
_WITHOUT_COMMAS = 0.2  # the share of sentences seen once more without commas, as speech is transcribed
_HELD_OUT = 4  # one sentence in this many trains the clause starts


def train_bunsetsu(trees: Sequence[Tree]) -> Model:
    rows, labels = [], []
    for tree in trees:
        starts, words = inner_offsets(tree.bunsetsu), morphemes(tree.text)
        offset, so_far, previous = 0, "", Morpheme("")
        for word, row in zip(words, segmenter.boundary_rows(words), strict=True):
            if segmenter.ruled_boundary(so_far, previous, word) is None:
                rows.append(row)
                labels.append(int(offset in starts))
            so_far = word.text if offset in starts else so_far + word.text
            previous = previous if word.text.isspace() else word
            offset += len(word.text)
    return fit(templates_of(segmenter.ATTRIBUTES, _BUNSETSU), rows, labels, c=1, min_count=2, min_weight=0.03)


def without_commas(tree: Tree) -> Tree:
    return Tree(tuple(text.rstrip(punctuation().commas) or text for text in tree.bunsetsu), tree.heads)


def pair_examples(trees: Sequence[Tree]) -> tuple[Rows, list[int]]:
    chance = random.Random(SEED)
    rows, labels = [], []
    for tree in [*trees, *(without_commas(tree) for tree in trees if chance.random() < _WITHOUT_COMMAS)]:
        heard = pairs.Pairs()
        for j, bunsetsu in enumerate(describe_all(tree.bunsetsu)):
            heard.add(bunsetsu)
            rows.append(heard.rows(is_last=j == len(tree.heads) - 1))
            labels += [
                DEPEND if head == j else BEYOND if (head or 0) > j else BETWEEN for head in tree.heads[:j]
            ]
    return np.vstack(rows), labels


def train_dependencies(trees: Sequence[Tree]) -> Model:
    templates = templates_of(pairs.ATTRIBUTES, _DEPENDENCIES)
    return fit(templates, *pair_examples(trees), c=0.1, min_count=3, min_weight=0.02, iterations=50)


def train_clause_starts(trees: Sequence[Tree]) -> Model:
    # A parser is too sure of its own training text, so its opinion comes from one that has not seen these.
    parser = train_dependencies([tree for number, tree in enumerate(trees) if number % _HELD_OUT])
    rows, labels = [], []
    for tree in trees[::_HELD_OUT]:
        arcs, *others = fragments.scored_sentences(describe_all(tree.bunsetsu), parser)
        if not others:
            ends = {i: end for start, end in fragments.units(arcs.bunsetsu) for i in range(start, end)}
            for i, row in fragments.start_rows(arcs).items():
                rows.append(row)
                labels.append(int((tree.heads[i] or 0) >= ends[i]))
    return fit(templates_of(fragments.ATTRIBUTES, _CLAUSE_STARTS), rows, labels, c=0.3, min_count=2)
