"""Linear models over hashed words: where to cut without the base model, and what is a travel request."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from zlib import crc32

import numpy as np

from linas.english import sentence_ends
from linas.english.features import normal_form
from linas.fluent.base import Floats
from linas.fluent.chunks import CutChances, Words
from linas.fluent.vocabulary import bare
from linas.resources import MODELS

WEIGHTS = MODELS / "fluent" / "linear.npz"
SURELY_TRAVEL = 1.5  # in log-odds


@cache
def _weights() -> dict[str, Floats]:
    with np.load(WEIGHTS) as stored:
        return {name: stored[name].astype(np.float32) for name in stored}


def chance(log_odds: float) -> float:
    return 0.5 + math.tanh(log_odds / 2) / 2


def _hashed(names: Sequence[str]) -> list[int]:
    return [crc32(name.encode(errors="replace")) % sentence_ends.BUCKETS for name in names]


def cut_features(words: Words, following: str = "") -> list[int]:
    """For a cut after `words`, with or without sight of the word that follows."""
    mark, is_written = (
        words[-1].rpartition(bare(words[-1]) or " ")[2],
        any(word != bare(word) for word in words),
    )
    marks = (f"m {mark}", f"mn {mark} {min(len(words), 8)}", f"mw {mark} {is_written} {following.lower()}")
    forms = [normal_form(bare(word)) for word in words]
    return sentence_ends.features(forms, normal_form(bare(following))) + _hashed(marks)


def cut_chances(words: Words) -> CutChances:
    weights = _weights()
    before = chance(weights["before"][cut_features(words[:-1], words[-1])].sum()) if len(words) > 1 else 0
    return CutChances(chance(weights["after"][cut_features(words)].sum()), before)


def travel_features(words: Words) -> list[int]:
    forms = [normal_form(bare(word)) for word in words]
    return _hashed(["", *forms, *map(" ".join, pairwise(["", *forms]))])


def travel_odds(words: Words) -> float:
    """The log-odds that these words were said at a travel desk, where the rules are at home."""
    return float(_weights()["travel"][travel_features(words)].sum())
