"""The weight network in PyTorch. linas/english/network.py runs the same sums with numpy.

A left-to-right LSTM reads the words. Each word has two views: at once, and with one more word heard.
For every earlier word d and newest word t, the pair layer scores, per relation,

    d depends on t | t depends on d | d depends on a word after t

and whether d will get another dependent. After any prefix a word's options form one softmax, whose
normaliser is trained to be near 1, so that scores of different prefixes compare as log probabilities.
"""

from dataclasses import dataclass

import torch
from torch import Tensor, nn
from torch.nn import functional

from linas.english import features
from training.treebanks import CATEGORIES, RELATIONS
from training.word_vectors import SIZE

HIDDEN = 200
PAIR = 112
_IMPOSSIBLE = -1e4
_NORMALISER_WEIGHT = 0.04


@dataclass
class Batch:
    """Sentences of one length. Shapes start with (sentence, word)."""

    words: Tensor
    affixes: Tensor
    shapes: Tensor
    categories: Tensor
    heads: Tensor
    relations: Tensor
    last_dependent: Tensor
    cues: Tensor


class Network(nn.Module):
    def __init__(self, vectors: Tensor, dictionary_classes: Tensor) -> None:
        super().__init__()
        self.vectors, self.dictionary_classes = vectors, dictionary_classes
        self.project = nn.Linear(SIZE, SIZE)
        self.learned = nn.Embedding(len(vectors), SIZE, sparse=True)
        nn.init.zeros_(self.learned.weight)
        self.dictionary = nn.Embedding(int(dictionary_classes.max()) + 1, SIZE)
        self.affix = nn.Embedding(features.AFFIX_BUCKETS, 32)
        self.shape = nn.Embedding(features.SHAPES, 12)
        self.distance = nn.Embedding(max(features.DISTANCES) + 1, PAIR)
        for table in (self.dictionary, self.affix, self.distance):
            nn.init.normal_(table.weight, std=0.1)
        self.lstm = nn.LSTM(SIZE + 44, HIDDEN, 2, batch_first=True, dropout=0.25)
        self.end = nn.Parameter(torch.zeros(HIDDEN))
        self.at_once = nn.Linear(HIDDEN, HIDDEN)
        self.with_next = nn.Linear(2 * HIDDEN, HIDDEN)
        self.unary = nn.Linear(HIDDEN, len(CATEGORIES) + 3)  # then: root, phrase goes on, sentence ends
        self.earlier = nn.Linear(HIDDEN, PAIR)
        self.newest = nn.Linear(HIDDEN, PAIR)
        self.pair = nn.Linear(PAIR, 3 * len(RELATIONS) + 1)
        self.dropout = nn.Dropout(0.25)

    def embed(self, words: Tensor) -> Tensor:
        general = self.project(self.vectors[words]) + self.dictionary(self.dictionary_classes[words])
        embedded: Tensor = general + self.learned(words)
        return embedded

    def views(self, batch: Batch) -> tuple[Tensor, Tensor]:
        parts = (self.embed(batch.words), self.affix(batch.affixes).sum(2), self.shape(batch.shapes))
        states = self.dropout(self.lstm(self.dropout(torch.cat(parts, 2)))[0])
        following = torch.cat((states[:, 1:], self.end.expand(len(states), 1, -1)), 1)
        return self.at_once(states).relu(), self.with_next(torch.cat((states, following), 2)).relu()

    def pair_scores(self, view: Tensor, settled: Tensor, batch: Batch) -> dict[str, Tensor]:
        """Tables (sentence, word, other word), summed over relations and for the right relation."""
        size, length = batch.heads.shape
        first, second = torch.triu_indices(length, length)
        buckets = torch.tensor([features.distance_bucket(d) for d in range(length)])[second - first]
        earlier = torch.cat((self.earlier(settled), self.earlier(view)), 1)
        hidden = earlier.index_select(1, first + length * (first == second))
        hidden = hidden + self.newest(view).index_select(1, second) + self.distance(buckets)
        output = self.pair(hidden.relu())
        scores = output[..., :-1].reshape(size, -1, 3, len(RELATIONS))
        right = batch.relations[:, torch.stack((first, second, first), 1)]
        tables = {}
        for name, values in (
            ("all", scores.logsumexp(3)),
            ("right", scores.gather(3, right[..., None])[..., 0]),
        ):
            arcs, beyond = torch.full((2, size, length, length), _IMPOSSIBLE).unbind(0)
            arcs, beyond, apart = arcs.clone(), beyond.clone(), first != second
            arcs[:, first[apart], second[apart]] = values[:, apart, 0]
            arcs[:, second[apart], first[apart]] = values[:, apart, 1]
            beyond[:, first, second] = values[..., 2]
            tables[f"arcs {name}"], tables[f"beyond {name}"] = arcs, beyond
        grows = (batch.last_dependent[:, first] > second).float()
        growth = functional.binary_cross_entropy_with_logits(output[..., -1], grows, reduction="none")
        tables["growth"] = (growth * _time_weights(length)[first, second]).sum()
        return tables

    def loss(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """The summed loss, and each word's best head for a rough measure of progress."""
        at_once, settled = self.views(batch)
        now, later = (self.pair_scores(view, settled, batch) for view in (at_once, settled))
        unary_now, unary_later = self.unary(at_once), self.unary(settled)
        count, length = len(CATEGORIES), batch.heads.shape[1]
        total = now["growth"] + later["growth"]
        for unary in (unary_now, unary_later):
            logits = unary[..., :count].transpose(1, 2)
            total += functional.cross_entropy(logits, batch.categories, reduction="sum")
        total += functional.binary_cross_entropy_with_logits(unary_now[..., -2:], batch.cues, reduction="sum")
        total += 0.5 * (_prefix_loss(now, later, batch) + _prefix_loss(later, later, batch))
        root = torch.diag_embed(unary_later[..., count] - _IMPOSSIBLE)
        heads = torch.where(batch.heads < 0, torch.arange(length), batch.heads)
        options = later["arcs all"] + root
        right = (later["arcs right"] + root).gather(2, heads[..., None])[..., 0]
        total += _normalised_loss(options.logsumexp(2), right).sum()
        return total, options.argmax(2) == heads


def _normalised_loss(normaliser: Tensor, right: Tensor) -> Tensor:
    return normaliser - right + _NORMALISER_WEIGHT * normaliser**2


def _time_weights(length: int) -> Tensor:
    """(word, prefix end): the steps just after a word matter most, since it is spoken then."""
    wait = torch.arange(length)[None, :] - torch.arange(length)[:, None]
    return torch.where(wait >= 0, 0.7 / (1 + wait.clamp(min=0)) ** 1.3, 0.0)


def _prefix_loss(newest: dict[str, Tensor], settled: dict[str, Tensor], batch: Batch) -> Tensor:
    """Every word's choice of head after every prefix, with `newest` as the view of the last word."""
    length = batch.heads.shape[1]
    word, end = torch.arange(length)[:, None], torch.arange(length)[None, :]
    arcs = torch.where(word == end, newest["arcs all"].logcumsumexp(2), newest["arcs all"])
    before = functional.pad(settled["arcs all"].logcumsumexp(2)[..., :-1], (1, 0), value=_IMPOSSIBLE)
    heard = torch.where(word == end, arcs, torch.logaddexp(before, arcs))
    heads = batch.heads[..., None]
    fresh, old = (table["arcs right"].gather(2, heads.clamp(min=0)) for table in (newest, settled))
    attached = torch.where((heads == end) | (word == end), fresh, old)
    right = torch.where((heads < 0) | (heads > end), newest["beyond right"], attached)
    losses = _normalised_loss(torch.logaddexp(heard, newest["beyond all"]), right)
    return (losses * _time_weights(length)).sum()
