"""95% confidence intervals, by drawing the sentences again with replacement.

The draws depend only on the number of sentences. So all systems get the same ones, and the difference of two
systems' replicates gives the interval of a paired test.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Replicates = NDArray[np.float64]

RESAMPLES = 1000
_SEED = 12345


def resampled_sums(rows: Sequence[Sequence[float]]) -> Replicates:
    """`rows` holds the statistics of each sentence. The result holds their sums, a row for each draw."""
    table, random = np.array(rows, dtype=np.float64), np.random.default_rng(_SEED)
    size = len(table)
    draws = (np.bincount(random.integers(size, size=size), minlength=size) for _ in range(RESAMPLES))
    return np.array([counts @ table for counts in draws])


def ratios(numerators: Replicates, denominators: Replicates) -> Replicates:
    """A draw with nothing to divide by is not a number, and counts in no interval."""
    return numerators / np.where(denominators == 0, np.nan, denominators)


def resampled_means(values: Sequence[float | None]) -> Replicates:
    """None stands for a sentence that has no value."""
    sums = resampled_sums([(value or 0, value is not None) for value in values])
    return ratios(sums[:, 0], sums[:, 1])


def interval(replicates: Replicates) -> list[float] | None:
    found = replicates[~np.isnan(replicates)]
    return [round(float(bound), 3) for bound in np.percentile(found, (2.5, 97.5))] if len(found) else None
