"""Estimates the chance that a listener gets the meaning from a candidate, by a model fitted to grades."""

import json
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from statistics import fmean
from typing import Any

from linas.fluent.chunks import Candidate, Words
from linas.fluent.coverage import coverage
from linas.fluent.knowledge import knowledge
from linas.fluent.linear import chance, travel_odds
from linas.fluent.vocabulary import Hint
from linas.resources import MODELS

WEIGHTS = MODELS / "fluent" / "soundness.json"
_LEFT_IN_ENGLISH = re.compile(r"(?<![!-~])[a-z]{3,}(?![!-~])")
# The weights come from grades of the shipped model. An engine is presumed better, by so many log-odds.
_ENGINE_CREDIT = 1.5


@dataclass(frozen=True, slots=True)
class Setting:
    """A chunk's words and hints, the words just `before` it, and whether it `continues` their sentence."""

    words: Words
    hints: Sequence[Hint]
    before: Words
    continues: bool
    set_phrases: float

    @property
    def travel(self) -> float:
        return travel_odds((*self.before, *self.words))

    @property
    def is_whole_sentence(self) -> bool:
        return not self.continues and self.words[-1].endswith((".", "?", "!"))


@cache
def weights() -> dict[str, Any]:
    fitted: dict[str, Any] = json.loads(WEIGHTS.read_bytes())
    return fitted


def _likeness(one: str, other: str) -> float:
    ours, theirs = set(pairwise(one)), set(pairwise(other))
    return 2 * len(ours & theirs) / (len(ours) + len(theirs) or 1)


def _of_text(setting: Setting, candidate: Candidate, others: Sequence[Candidate]) -> dict[str, float]:
    words, text = setting.words, candidate.japanese
    gaps, travel = coverage(words, setting.hints, text), setting.travel
    ratio = math.log((len(text) + 4) / (0.45 * len(" ".join(words)) + 4))
    rivals = [other for other in others if other.by != candidate.by]
    return {
        "bias": 1,
        "size": math.log(len(words)),
        "omitted": math.log1p(sum(gaps.omitted)),
        "worst omitted": max(gaps.omitted, default=0),
        "added": math.log1p(sum(gaps.added)),
        "worst added": max(gaps.added, default=0),
        "long": max(ratio, 0),
        "short": max(-ratio, 0),
        "agreement": max((_likeness(text, rival.japanese) for rival in rivals), default=0.3),
        "travel": chance(travel / 2),
        "surely travel": chance(travel - 4),
        "left in English": bool(_LEFT_IN_ENGLISH.search(text)),
        "continues": setting.continues,
        "whole sentence": setting.is_whole_sentence,
        "set phrases": setting.set_phrases,
        "pronouns": len(re.findall(knowledge()["pronoun"], text)) ** 0.5,
        "rare words": len(setting.hints) ** 0.5,
        "rules in doubt": any(other.doubt for other in others),
    }


def _of_scores(candidate: Candidate, others: Sequence[Candidate]) -> dict[str, float]:
    scores, own = candidate.scores, [other for other in others if other.by == "model" and other.scores]
    best = max((fmean(other.scores) for other in own), default=fmean(scores))
    return {
        "mean score": math.log(0.1 - fmean(scores)),
        "total score": math.log(1 - sum(scores)),
        "worst score": math.log(1 - min(scores)),
        "best rival score": math.log(0.1 - best),
        "consensus": fmean([_likeness(candidate.japanese, other.japanese) for other in own] or [0]),
    }


def judged(setting: Setting, candidates: Sequence[Candidate]) -> list[Candidate]:
    """The candidates, each with its evidence and soundness."""
    result = []
    for candidate in candidates:
        evidence = _of_text(setting, candidate, candidates)
        evidence |= _of_scores(candidate, candidates) if candidate.scores else {}
        fitted = weights()[candidate.by if candidate.scores else f"{candidate.by}, unscored"]
        odds = sum(weight * evidence[name] for name, weight in fitted.items())
        odds += _ENGINE_CREDIT if candidate.by == "model" and not candidate.scores else 0
        result.append(replace(candidate, soundness=chance(odds), evidence=tuple(evidence.items())))
    return result
