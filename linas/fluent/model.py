"""Runs the tuned model. One `Model` serves every stream and thread; each stream has its own `Memory`."""

import os
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from linas.extras import require
from linas.fluent.base import HEAD_WIDTH, HEADS, LAYERS, WIDTH, Floats, rotation, unpack_embeddings
from linas.fluent.conversion import converted
from linas.fluent.vocabulary import Vocabulary
from linas.resources import MODELS

ADAPTER = MODELS / "fluent" / "adapter.npz"
CAPACITY = 512  # tokens, with those of all the candidates of a search

_loading = threading.Lock()


@dataclass(frozen=True, slots=True)
class Output:
    """`states` and `logits` are those of the last rows, as many as were wanted."""

    states: Floats
    logits: Floats
    cuts: Floats


class Model:
    def __init__(self, adapter: Path) -> None:
        os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
        runtime = require("onnxruntime", "fluent", "the strategy fluent")
        parts, options = converted(adapter), runtime.SessionOptions()
        # One thread a call gives the same results on any number of cores, and leaves some to the recogniser.
        options.intra_op_num_threads, options.log_severity_level, options.enable_mem_pattern = 1, 3, False
        graph = parts.graph if isinstance(parts.graph, str) else bytes(parts.graph)
        self.session = runtime.InferenceSession(graph, options, ["CPUExecutionProvider"])
        self.vocabulary, self.familiar = Vocabulary(parts.tokeniser), frozenset(parts.familiar)
        self.outputs = parts.outputs
        self.places = {token: index for index, token in enumerate(parts.outputs)}
        self.turns = rotation(np.arange(CAPACITY))[:, :, :, None]
        self._embeddings = parts.embeddings

    def embedded(self, tokens: Sequence[int]) -> Floats:
        return unpack_embeddings(self._embeddings[list(tokens)])


_load = cache(Model)


def shared_model() -> Model:
    with _loading:
        return _load(ADAPTER)


class Memory:
    """The keys and values of one sequence, and after them those of its trial continuations."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._kept = np.empty((LAYERS * 2, CAPACITY, HEAD_WIDTH), np.float32)
        self._tokens: list[int] = []

    def clear(self) -> None:
        self._tokens = []

    def read(self, tokens: Sequence[int], wanted: int = 0) -> Output:
        """Makes `tokens` the sequence, running only those that differ from the last one."""
        shared, limit = 0, min(len(self._tokens), len(tokens) - max(wanted, 1))
        while shared < limit and self._tokens[shared] == tokens[shared]:
            shared += 1
        self._tokens = list(tokens)
        sees = np.tri(len(tokens) - shared, len(tokens), shared, dtype=bool)
        return self.run(tokens[shared:], range(shared, len(tokens)), sees, wanted)

    def run(
        self, tokens: Sequence[int], positions: Sequence[int], sees: NDArray[np.bool_], wanted: int
    ) -> Output:
        """`sees` has a row for each token, and a column for each slot; the tokens take the last slots."""
        model, (count, end) = self._model, sees.shape
        turns = model.turns[:, :, list(positions)]
        inputs = {
            "rows": model.embedded(tokens) * np.float32(WIDTH**0.5),
            "mask": np.repeat(np.where(sees, np.float32(0), np.float32(-1e9)), HEADS, 0),
            "wanted": np.arange(count - wanted, count, dtype=np.int64),
        }
        for kind, (cos, sin) in zip(("local", "global"), turns, strict=True):
            inputs[f"{kind}_cos"], inputs[f"{kind}_sin"] = cos, sin
        past = self._kept[:, : end - count]
        for layer in range(LAYERS):
            inputs[f"keys{layer}"], inputs[f"values{layer}"] = past[2 * layer], past[2 * layer + 1]
        states, logits, cuts, kept = model.session.run(None, inputs)
        self._kept[:, end - count : end] = kept.reshape(-1, count, HEAD_WIDTH)
        return Output(states, logits, cuts[0])
