"""Learns the weights of the grammar's rules: python -m training.rule_weights CORPORA

Training sentences are parsed with weights that favour their own trees. A part of a rule that those
parses seldom use gets a cost; the common ones cost nothing.
"""

import argparse
import json
import math
import random
from collections import Counter
from pathlib import Path

from linas.english.grammar import Grammar, Link
from linas.english.grammar_file import read_rules
from linas.english.parser import Parser
from linas.english.scoring import Scorer
from linas.english.trees import walk
from linas.resources import GRAMMARS, MODELS
from training import treebanks
from training.treebanks import Tree

SEED = 1
_SAMPLE = 2500  # sentences of each treebank
_LONGEST = 25
_WRONG_HEAD, _WRONG_LABEL, _WRONG_CATEGORY = -3.0, -1.5, -2.0
_COMMON = 30  # uses
_SCALE = 0.7


class _Oracle(Scorer):
    def __init__(self, grammar: Grammar, tree: Tree) -> None:
        super().__init__(grammar)
        self._tree = tree

    def categories(self) -> dict[str, float]:
        right = self._tree[self.newest].category
        return {
            item.symbol: 0.0 if item.symbol == right else _WRONG_CATEGORY for item in self.grammar.learned
        }

    def _label(self, dependent: int, labels: dict[str, float], is_right: bool) -> tuple[float, str]:
        relation = self._tree[dependent].relation
        label = relation if relation in labels else max(labels, key=labels.__getitem__)
        return labels[label] + _WRONG_LABEL * (label != relation) + _WRONG_HEAD * (not is_right), label

    def attach(self, dependent: int, head: int, link: Link) -> tuple[float, str]:
        return self._label(dependent, link.labels, self._tree[dependent].head == head)

    def postpone(self, dependent: int, labels: dict[str, float]) -> tuple[float, str]:
        return self._label(dependent, labels, not 0 <= self._tree[dependent].head <= self.newest)

    def root(self, word: int) -> float:
        return 0.0 if self._tree[word].head < 0 else _WRONG_HEAD


def rule_weights(corpora: Path) -> dict[str, float]:
    grammar, chance = (
        Grammar(read_rules(GRAMMARS / "english.grammar"), with_rule_weights=False),
        random.Random(SEED),
    )
    banks = [treebanks.treebank(corpora / name / "train.conllu.gz") for name in ("atis", "ewt")]
    uses: Counter[str] = Counter()
    for name, bank in zip(
        ("atis", "ewt", "dialogue"), [*banks, treebanks.dialogue_trees(corpora)], strict=True
    ):
        right = total = 0
        for tree in chance.sample([tree for tree in bank if len(tree) <= _LONGEST], _SAMPLE):
            parser = Parser(grammar, scorer=_Oracle(grammar, tree))
            for word in tree:
                parser.feed(word.text)
            analysis = parser.end()
            phrases = (phrase for top in analysis.trees for phrase in walk(top))
            uses.update(
                f"{p.category} {c.tree.category} {c.relation or '*'}" for p in phrases for c in p.children
            )
            pairs = zip(tree, analysis.words, strict=True)
            right += sum(word.head == (-1 if found.head is None else found.head) for word, found in pairs)
            total += len(tree)
        print(f"{name}: the grammar allows the right head for {100 * right / total:.1f}% of words")
    keys = sorted(grammar.weight_keys)
    return {
        key: round(_SCALE * math.log((uses[key] + 0.5) / (uses[key] + _COMMON)), 2)
        for key in keys
        if uses[key] < 10 * _COMMON
    }


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpora", type=Path)
    weights = rule_weights(arguments.parse_args().corpora)
    (MODELS / "english.rules.json").write_text(json.dumps(weights, indent=0) + "\n", encoding="utf-8")
