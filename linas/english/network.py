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
_REMEMBERED_WORDS = 2048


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
        arrays = self.arrays
        self.recurrent = arrays["lstm.weight_hh_l0"]
        self.upper = np.hstack([arrays["lstm.weight_ih_l1"], arrays["lstm.weight_hh_l1"]])
        self.biases = [
            arrays[f"lstm.bias_ih_l{layer}"] + arrays[f"lstm.bias_hh_l{layer}"] for layer in (0, 1)
        ]
        self.word_input = lru_cache(_REMEMBERED_WORDS)(self._word_input)
        # One product gives a word's three projections.
        names = ("earlier", "newest", "unary")
        arrays["projections.weight"] = np.vstack([arrays[f"{name}.weight"] for name in names])
        arrays["projections.bias"] = np.concatenate([arrays[f"{name}.bias"] for name in names])
        buckets = [features.distance_bucket(distance) for distance in range(WINDOW, -1, -1)]
        self.distances = self.arrays["distance.weight"][buckets]
        self.pair_weight = np.ascontiguousarray(self.arrays["pair.weight"].T)

    def _word_input(self, text: str) -> Array:
        """What a word adds to the first layer, whatever came before it."""
        vector = np.concatenate(
            (
                self.embedding[self.rows.get(features.normal_form(text), 0)],
                self.arrays["affix.weight"][features.affixes(text)].sum(0),
                self.arrays["shape.weight"][features.shape(text)],
            )
        )
        result: Array = self.arrays["lstm.weight_ih_l0"] @ vector + self.biases[0]
        return result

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
        self._memory = [(nothing, nothing), (nothing, nothing)]
        self._state = self._previous = nothing
        self._earlier = np.zeros((0, network.distances.shape[1]), np.float32)
        self._settled = 0

    def read(self, text: str) -> None:
        network = self._network
        lower = self._advance(0, network.recurrent @ self._memory[0][0] + network.word_input(text))
        sums = network.upper @ np.concatenate((lower, self._memory[1][0])) + network.biases[1]
        self._previous, self._state = self._state, self._advance(1, sums)

    def _advance(self, layer: int, sums: Array) -> Array:
        """One step of an LSTM layer, from the sums of its four gates."""
        parts = sums.reshape(4, -1)
        gates = np.tanh(parts * 0.5) * 0.5 + 0.5
        cell = gates[1] * self._memory[layer][1] + gates[0] * np.tanh(parts[2])
        output: Array = gates[3] * np.tanh(cell)
        self._memory[layer] = (output, cell)
        return output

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
        word, width = network.linear("projections", np.maximum(sums, 0)), self._earlier.shape[1]
        earlier = np.concatenate((self._earlier, word[None, :width]))
        hidden = earlier + network.distances[-len(earlier) :]
        hidden += word[width : 2 * width]
        pairs = np.maximum(hidden, 0) @ network.pair_weight + network.arrays["pair.bias"]
        *categories, root, goes_on, ends = word[2 * width :].tolist()
        return View(categories, root, goes_on, ends, pairs, self._settled - len(self._earlier)), earlier
