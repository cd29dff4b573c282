"""Runs the learned weight network (see training/network.py) one word at a time."""

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from linas.english import features
from linas.errors import LinasError

Array = NDArray[np.float32]

WINDOW = 128  # a word's head is at most this far back


@dataclass(frozen=True, slots=True)
class View:
    """The scores of one word against the words up to it, which `pairs` lists from `first` on.

    A row of `pairs` holds, by relation: that word depends on this one, this one depends on that
    word, that word depends on a later one. Its last number is the log odds of a further dependent.
    """

    categories: list[float]
    root: float
    phrase_goes_on: float
    sentence_ends: float
    pairs: Array
    first: int


class Network:
    def __init__(self, path: Path) -> None:
        try:
            with np.load(path) as stored:
                words, self.categories, relations = (
                    stored[name].tobytes().decode().split("\n")
                    for name in ("words", "categories", "relations")
                )
                self.rows = dict(zip(words, stored["rows"].tolist(), strict=True))
                self.embedding = stored["embedding"]
                self.arrays = {
                    name: stored[name].astype(np.float32) for name in stored if "." in name or name == "end"
                }
            self._arrange()
        except (OSError, EOFError, TypeError, ValueError, KeyError, BadZipFile) as error:
            raise LinasError(f"{path}: not a LINAS weights file") from error
        self.relations = {name: index for index, name in enumerate(relations)}

    def _arrange(self) -> None:
        self.layers = [
            (
                np.hstack([self.arrays[f"lstm.weight_{part}_l{layer}"] for part in ("ih", "hh")]),
                sum(self.arrays[f"lstm.bias_{part}_l{layer}"] for part in ("ih", "hh")),
            )
            for layer in (0, 1)
        ]
        buckets = [features.distance_bucket(distance) for distance in range(WINDOW, -1, -1)]
        self.distances = self.arrays["distance.weight"][buckets]
        self.pair_weight = np.ascontiguousarray(self.arrays["pair.weight"].T)

    def linear(self, name: str, vector: Array) -> Array:
        result: Array = self.arrays[f"{name}.weight"] @ vector + self.arrays[f"{name}.bias"]
        return result


@lru_cache(maxsize=4)
def load_network(path: Path) -> Network:
    return Network(path)


class Reading:
    """The network's progress through one sentence."""

    def __init__(self, network: Network) -> None:
        self._network = network
        nothing = np.zeros_like(network.arrays["end"])
        self._memory = [(nothing, nothing) for _ in network.layers]
        self._state = self._previous = nothing
        self._earlier = np.zeros((0, network.distances.shape[1]), np.float32)
        self._settled = 0

    def read(self, text: str) -> None:
        network = self._network
        vector = np.concatenate(
            (
                network.embedding[network.rows.get(features.normal_form(text), 0)],
                network.arrays["affix.weight"][features.affixes(text)].sum(0),
                network.arrays["shape.weight"][features.shape(text)],
            )
        )
        for layer, (weight, bias) in enumerate(network.layers):
            output, cell = self._memory[layer]
            sums = (weight @ np.concatenate((vector, output)) + bias).reshape(4, -1)
            gates = np.tanh(sums * 0.5) * 0.5 + 0.5
            cell = gates[1] * cell + gates[0] * np.tanh(sums[2])
            vector = gates[3] * np.tanh(cell)
            self._memory[layer] = (vector, cell)
        self._previous, self._state = self._state, vector

    def glimpse(self) -> View:
        """The newest word, with nothing heard after it."""
        return self._view(self._network.linear("at_once", self._state))[0]

    def settle(self, at_end: bool) -> View:
        """The word before the newest, or at the end the last one, given what follows it."""
        pair = (self._state, self._network.arrays["end"]) if at_end else (self._previous, self._state)
        view, earlier = self._view(self._network.linear("with_next", np.concatenate(pair)))
        self._earlier = earlier[-WINDOW:]
        self._settled += 1
        return view

    def _view(self, sums: Array) -> tuple[View, Array]:
        network = self._network
        word = np.maximum(sums, 0)
        earlier = np.concatenate((self._earlier, network.linear("earlier", word)[None]))
        hidden = earlier + network.distances[-len(earlier) :]
        hidden += network.linear("newest", word)
        pairs = np.maximum(hidden, 0) @ network.pair_weight + network.arrays["pair.bias"]
        *categories, root, goes_on, ends = network.linear("unary", word).tolist()
        return View(categories, root, goes_on, ends, pairs, self._settled - len(self._earlier)), earlier
