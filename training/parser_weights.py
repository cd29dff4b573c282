"""Learns the category and head-dependent weights: python -m training.parser_weights CORPORA"""

import argparse
import random
import time
from collections import Counter
from itertools import chain
from pathlib import Path
from typing import cast

import lemminflect
import numpy as np
import torch
from torch.optim.swa_utils import AveragedModel, get_ema_multi_avg_fn

from linas.english.features import normal_form
from linas.resources import MODELS
from training import treebanks
from training.examples import as_recognised, as_written, batches
from training.network import Network
from training.treebanks import CATEGORIES, RELATIONS, Tree
from training.word_vectors import SIZE, word_vectors

SEED = 1
# Rows 0 to 63 stand for words without a vector, by the parts of speech that the dictionary allows.
_PARTS_OF_SPEECH = ("NOUN", "VERB", "ADJ", "ADV", "AUX")
_CLASS_ROWS = 64


def _dictionary_class(word: str) -> int:
    lemmas = lemminflect.getAllLemmas(word)
    inflected = any(word not in forms for forms in lemmas.values())
    return 32 * inflected + sum(1 << bit for bit, name in enumerate(_PARTS_OF_SPEECH) if name in lemmas)


class Vocabulary:
    def __init__(self, corpora: Path, trees: list[Tree]) -> None:
        tagged = [[word.text for word in tree] for tree in trees]
        untagged = treebanks.dialogue_sentences(corpora)
        distinct = dict.fromkeys(map(tuple, chain(tagged, untagged)))
        words, vectors = word_vectors(map(list, distinct), SEED)
        self.counts = Counter(normal_form(text) for texts in tagged for text in texts)
        self.vectors = torch.cat((torch.zeros(_CLASS_ROWS, SIZE), torch.from_numpy(vectors)))
        self.classes = torch.tensor([*range(_CLASS_ROWS), *map(_dictionary_class, words)])
        dictionary = (word for word in lemminflect.Lemmatizer()._getLemmaDict() if word.islower())
        self.rows = {word: _dictionary_class(word) for word in dictionary}
        self.rows |= {word: _CLASS_ROWS + row for row, word in enumerate(words)}
        self.chance = random.Random(SEED)

    def row(self, text: str) -> int:
        return self.rows.get(normal_form(text), 0)

    def noisy_row(self, text: str) -> int:
        """Rare words are often hidden, which teaches the network to guess from shape and ending."""
        hidden = self.chance.random() < 0.02 + 0.4 / (1 + self.counts[normal_form(text)])
        return int(self.classes[self.row(text)]) if hidden else self.row(text)


def export(network: Network, vocabulary: Vocabulary, path: Path) -> None:
    folded = ("project.", "learned.", "dictionary.")
    arrays = {name: value for name, value in network.state_dict().items() if not name.startswith(folded)}
    arrays["embedding"] = network.embed(torch.arange(len(vocabulary.vectors))).detach()
    stored = {name: value.numpy().astype(np.float16) for name, value in arrays.items()}
    for name, texts in (("words", vocabulary.rows), ("categories", CATEGORIES), ("relations", RELATIONS)):
        stored[name] = np.frombuffer("\n".join(texts).encode(), np.uint8)
    stored["rows"] = np.array(list(vocabulary.rows.values()), np.int32)
    unfinished = path.with_suffix(".part.npz")
    np.savez(unfinished, **stored)
    unfinished.replace(path)


def _epoch_trees(
    atis: list[Tree], web: list[Tree], dialogue: list[Tree], chance: random.Random
) -> list[Tree]:
    return [
        *atis,
        *(as_written(tree) for tree in atis if chance.random() < 0.2),
        *(as_recognised(tree) if chance.random() < 0.2 else tree for tree in web),
        *dialogue,
        *(as_recognised(tree) if chance.random() < 0.4 else tree for tree in dialogue),
    ]


def _accuracy(network: Network, trees: list[Tree], vocabulary: Vocabulary) -> float:
    with torch.no_grad():
        right = [network.loss(b)[1].flatten() for b in batches(trees, vocabulary.row, random.Random(0))]
    return 100 * float(torch.cat(right).float().mean())


def train(corpora: Path, epochs: int, output: Path) -> None:
    torch.manual_seed(SEED)
    torch.set_num_threads(1)  # more threads would make the sums depend on the machine's load
    torch.set_flush_denormal(True)
    chance = random.Random(SEED)
    atis, web = (treebanks.treebank(corpora / name / "train.conllu.gz") for name in ("atis", "ewt"))
    dialogue = treebanks.dialogue_trees(corpora)
    dev = {name: treebanks.treebank(corpora / name / "dev.conllu.gz") for name in ("atis", "ewt")}
    vocabulary = Vocabulary(corpora, atis + web + dialogue)
    network = Network(vocabulary.vectors, vocabulary.classes)
    average = AveragedModel(network, multi_avg_fn=get_ema_multi_avg_fn(0.98))
    dense = [value for name, value in network.named_parameters() if name != "learned.weight"]
    optimisers = (
        torch.optim.AdamW(dense, betas=(0.9, 0.95), weight_decay=0.02, fused=True),
        torch.optim.SparseAdam([network.learned.weight]),
    )
    for epoch in range(epochs):
        started = time.monotonic()
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = 3e-3 * min(1, 1.6 * (1 - epoch / epochs))
        network.train()
        trees = _epoch_trees(atis, web, dialogue, chance)
        for step, batch in enumerate(batches(trees, vocabulary.noisy_row, chance)):
            network.zero_grad()
            (network.loss(batch)[0] / 500).backward()
            torch.nn.utils.clip_grad_norm_(dense, 3.0)
            for optimiser in optimisers:
                optimiser.step()
            if step % 10 == 0:
                average.update_parameters(network)
        averaged = cast("Network", average.module.eval())
        export(averaged, vocabulary, output)
        scores = {name: round(_accuracy(averaged, trees, vocabulary), 1) for name, trees in dev.items()}
        print(f"epoch {epoch + 1}: heads without the grammar {scores}, {time.monotonic() - started:.0f} s")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--epochs", type=int, default=12)
    parser.add_argument("--output", type=Path, default=MODELS / "english.npz")
    arguments = parser.parse_args()
    train(arguments.corpora, arguments.epochs, arguments.output)
