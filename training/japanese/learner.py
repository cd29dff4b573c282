"""Fits a maximum-entropy model with scikit-learn and packs it into a `Model`."""

import warnings
from collections.abc import Sequence

import numpy as np
from scipy import sparse
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression

from linas.japanese.maxent import Model, Rows, Templates

SEED = 5
_BATCH = 20_000


def templates_of(attributes: Sequence[str], text: str) -> Templates:
    """From templates separated by commas or line ends."""
    return Templates(attributes, [t.strip() for t in text.replace("\n", ",").split(",") if t.strip()])


def fit(
    templates: Templates,
    rows: Rows | Sequence[Sequence[int]],
    labels: Sequence[int],
    *,
    c: float,
    min_count: int = 1,
    min_weight: float = 0.0,
    iterations: int = 200,
) -> Model:
    """`c` is the inverse strength of the L2 penalty. Rare features and small weights are left out."""
    table = np.asarray(rows, np.uint64)
    keys = np.vstack([templates.keys(table[i : i + _BATCH]) for i in range(0, len(table), _BATCH)])
    known, counts = np.unique(keys, return_counts=True)
    known = known[counts >= min_count]
    places = np.minimum(known.searchsorted(keys), len(known) - 1).astype(np.int32)
    is_known = known[places] == keys
    starts = np.append(0, is_known.sum(axis=1).cumsum())
    values = np.ones(starts[-1], np.float32)
    matrix = sparse.csr_matrix((values, places[is_known], starts), (len(keys), len(known)))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)  # the number of iterations is a setting
        learner = LogisticRegression(C=c, max_iter=iterations, tol=1e-6, random_state=SEED).fit(
            matrix, labels
        )
    weights, bias = learner.coef_, learner.intercept_
    if len(weights) > 1:
        weights, bias = weights[1:] - weights[0], bias[1:] - bias[0]
    scale = float(np.abs(weights).max()) / 127
    kept = np.abs(weights).max(axis=0) >= max(min_weight, scale / 2)
    packed = np.round(weights.T[kept] / scale).astype(np.int8)
    return Model(templates, known[kept], packed, scale, bias.astype(np.float64))
