"""Applies a maximum-entropy model.

An example is a row of hashed attributes. A feature is a template, which names a few attributes, with their
values. The model file lists its attributes and templates, the sorted keys of its features and their weights.
"""

import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from linas.errors import LinasError
from linas.resources import MODELS

Rows = NDArray[np.uint64]
Scores = NDArray[np.float64]


def hashed(values: Iterable[object]) -> list[int]:
    return [zlib.crc32(str(value).encode(errors="replace")) + 1 for value in values]


@dataclass(frozen=True)
class Templates:
    attributes: Sequence[str]
    templates: Sequence[str]  # each is attribute names, with spaces between them

    @cached_property
    def _mixing(self) -> tuple[NDArray[np.intp], Rows]:
        names = [template.split() for template in self.templates]
        columns = np.zeros((max(map(len, names)), len(names)), np.intp)
        factors = np.zeros(columns.shape, np.uint64)
        for t, template in enumerate(names):
            for slot, name in enumerate(template):
                high, low = hashed([(name, template), (template, name)])
                columns[slot, t] = self.attributes.index(name)
                factors[slot, t] = (high << 32 | low | 1) % 2**64
        return columns, factors

    def keys(self, rows: Rows) -> NDArray[np.uint32]:
        """One key for each row and template."""
        columns, factors = self._mixing
        mixed: Rows = (rows[:, columns] * factors).sum(axis=1)
        return (mixed >> np.uint64(32)).astype(np.uint32)


@dataclass(frozen=True)
class Model:
    templates: Templates
    keys: NDArray[np.uint32]
    weights: NDArray[np.int8]  # a row for each key, a column for each class
    scale: float
    bias: Scores

    def scores(self, rows: Rows | Sequence[Sequence[int]]) -> Scores:
        """The log odds of each class but the first against the first, for each row."""
        keys = self.templates.keys(np.asarray(rows, np.uint64))
        places = np.minimum(self.keys.searchsorted(keys), len(self.keys) - 1)
        weights = self.weights[places] * (self.keys[places] == keys)[..., None]
        scores: Scores = weights.sum(axis=1) * self.scale + self.bias
        return scores

    def probabilities(self, rows: Rows | Sequence[Sequence[int]]) -> Scores:
        """Of the second of two classes."""
        return np.asarray(1 / (1 + np.exp(-self.scores(rows)[:, 0])))

    def save(self, path: Path) -> None:
        np.savez_compressed(
            path,
            attributes=np.array(self.templates.attributes),
            templates=np.array(self.templates.templates),
            gaps=np.diff(self.keys, prepend=np.uint32(0)),  # they compress better than the keys
            weights=self.weights,
            scale=self.scale,
            bias=self.bias,
        )


def model_path(name: str) -> Path:
    return MODELS / f"japanese_{name}.npz"


@cache
def load(name: str) -> Model:
    try:
        with np.load(model_path(name)) as file:
            templates = Templates(file["attributes"].tolist(), file["templates"].tolist())
            keys = file["gaps"].cumsum(dtype=np.uint32)
            return Model(templates, keys, file["weights"], float(file["scale"]), file["bias"])
    except (OSError, ValueError, KeyError, EOFError, BadZipFile, zlib.error) as error:
        raise LinasError(f"{model_path(name)}: the model is missing or damaged; reinstall LINAS") from error
