"""Learns where unpunctuated sentences end: python -m training.sentence_ends CORPORA"""

import argparse
import random
from collections.abc import Sequence
from itertools import chain
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from sklearn.linear_model import LogisticRegression

from linas.english.features import normal_form
from linas.english.sentence_ends import BUCKETS, WEIGHTS, features
from training import treebanks

SEED = 1
_EVERYDAY_SENTENCES = 60_000
_REQUEST_ROUNDS = 4  # each round puts the requests in another order
_OVERRUN = 0.15  # how often an end goes unnoticed, so that the model also learns from run-on sentences


def _spoken(texts: list[str]) -> list[str]:
    return [normal_form(text) for text in texts if any(map(str.isalnum, text))]


def _streams(corpora: Path, chance: random.Random) -> list[list[list[str]]]:
    requests = [line.split() for line in (corpora / "atis" / "train.txt").read_text("utf-8").splitlines()]
    everyday = list(treebanks.sentences(corpora / "tatoeba" / "train.tsv.gz", column=1))
    dialogues = (
        treebanks.sentences(corpora / "sgd" / f"{name}-train.txt.gz") for name in ("hotels", "flights")
    )
    web = [[word.text for word in tree] for tree in treebanks.treebank(corpora / "ewt" / "train.conllu.gz")]
    shuffled = (chance.sample(requests, len(requests)) for _ in range(_REQUEST_ROUNDS))
    streams = [*shuffled, chance.sample(everyday, _EVERYDAY_SENTENCES), *map(list, dialogues), web]
    return [[_spoken(texts) for texts in stream] for stream in streams]


def train(corpora: Path) -> None:
    chance = random.Random(SEED)
    rows, labels = [], []
    for stream in _streams(corpora, chance):
        sentence: list[str] = []
        for words in stream:
            for index, word in enumerate(words):
                if sentence:
                    rows.append(features(sentence, word))
                    labels.append(index == 0)
                if index == 0 and chance.random() > _OVERRUN:
                    sentence = []
                sentence.append(word)
    np.savez_compressed(WEIGHTS, weights=fit_hashed(rows, labels))


def fit_hashed(rows: Sequence[Sequence[int]], labels: Sequence[bool]) -> NDArray[np.float16]:
    """Logistic regression on rows of hashed features."""
    columns = np.fromiter(chain.from_iterable(rows), np.int32)
    starts = np.cumsum([0, *map(len, rows)])
    matrix = sparse.csr_matrix((np.ones(columns.size, np.float32), columns, starts), (len(rows), BUCKETS))
    model = LogisticRegression(
        C=0.3, fit_intercept=False, solver="liblinear", dual=True, tol=0.1, random_state=SEED
    )
    weights: NDArray[np.float16] = model.fit(matrix, labels).coef_[0].round(2).astype(np.float16)
    return weights


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpora", type=Path)
    train(arguments.parse_args().corpora)
