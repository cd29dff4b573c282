"""Scores the English parser against gold trees."""

from collections.abc import Sequence
from dataclasses import dataclass

from linas.english.grammar import Grammar
from linas.english.parser import parse
from linas.evaluation.treebank import GoldWord


@dataclass(frozen=True, slots=True)
class Attachment:
    """Of so many `words`, `heads` got the right head, and `labels` the right relation too."""

    words: int
    heads: int
    labels: int


def attachment(grammar: Grammar, gold: Sequence[GoldWord]) -> Attachment:
    """The parser reads the gold tokens. Subtypes of relations are ignored, as in the CoNLL 2018 task."""
    found = parse(grammar, [word.form for word in gold]).words
    labels = [
        (word.relation or "dep").partition(":")[0] == wanted.relation.partition(":")[0]
        for word, wanted in zip(found, gold, strict=True)
        if wanted.head == (0 if word.head is None else word.head + 1)
    ]
    return Attachment(len(gold), len(labels), sum(labels))
