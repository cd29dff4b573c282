"""Finds where a sentence ends in text that does not mark it, as each word arrives."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from linas.english.features import normal_form
from linas.english.long_lists import list_start
from linas.english.reading.reader import read_line
from linas.english.tokens import (
    Token,
    ends_sentence,
    is_punctuated,
    marked_sentences,
    opens_sentence,
    spelling,
)
from linas.resources import MODELS

BUCKETS = 2**18
WEIGHTS = MODELS / "sentence_ends.npz"
LONGEST_WAIT = 30  # tokens; then what is pending is said, and a new sentence begins
LONGEST_SENTENCE = 60
_LOOK_FOR_BREAK = 8  # this close to either limit, the next comma or conjunction is taken
_LOOK_FOR_ITEM = 4  # the same in a list
_LIKELY = 0.5
_SURE = 0.7  # most lines hold one sentence, so the first unmarked end needs more evidence


def features(sentence: Sequence[str], word: str) -> list[int]:
    """For a break between `sentence` and `word`, both in normal form."""
    third, second, last = ("", "", *sentence[-3:])[-3:]
    size = min(len(sentence), 5 + len(sentence) // 4, 10)
    opening = " ".join(sentence[:2])
    names = (
        "bias",
        f"w {word}",
        f"l {last}",
        f"s {second}",
        f"t {third}",
        f"lw {last} {word}",
        f"sl {second} {last}",
        f"sw {second} {word}",
        f"slw {second} {last} {word}",
        f"tsl {third} {second} {last}",
        f"n {size}",
        f"nw {size} {word}",
        f"nl {size} {last}",
        f"fn {sentence[0]} {size}",
        f"fw {sentence[0]} {word}",
        f"ow {opening} {word}",
        f"on {opening} {size}",
        f"e {last[-3:]}",
        f"ew {last[-2:]} {word}",
        f"x {word[-3:]}",
        f"seen {word in sentence} {word}",
    )
    return [crc32(name.encode(errors="replace")) % BUCKETS for name in names]


@cache
def _weights() -> NDArray[np.float32]:
    with np.load(WEIGHTS) as stored:
        weights: NDArray[np.float32] = stored["weights"].astype(np.float32)
    return weights


def is_overlong(sentence: Sequence[Token], token: Token, waiting: int) -> bool:
    """Whether the sentence must be cut before `token`. Of the two limits, commas count towards neither."""
    if (
        len(sentence) < LONGEST_WAIT - _LOOK_FOR_BREAK
        or ends_sentence(token)
        or (token.word == "," and sentence[-1].word != ",")
    ):
        return False
    is_break = token.word in spelling()["breaks"] and sentence[-1].word not in spelling()["breaks"]
    slack = _LOOK_FOR_BREAK if is_break or sentence[-1].word == "," else 0
    if list_start(sentence) is not None:
        slack = _LOOK_FOR_ITEM if sentence[-1].word == "," and not is_break else 0
    commas = [
        other.word == "," != last.word for last, other in zip([token, *sentence], sentence, strict=False)
    ]
    waited = waiting - sum(commas[len(sentence) - waiting :])
    return waited >= LONGEST_WAIT - slack or len(sentence) - sum(commas) >= LONGEST_SENTENCE - slack


class SentenceEnds:
    """For one line. Without `guesses`, only punctuation and length end a sentence."""

    def __init__(self, guesses: bool = True) -> None:
        self._guesses = guesses
        self._is_stream = False

    def is_before(self, sentence: Sequence[Token], token: Token, waiting: int = 0) -> bool:
        """Whether `token` begins a new sentence. `waiting` counts from the oldest untranslated token."""
        if not sentence or ends_sentence(token):
            return token.kind == "apart"
        if is_overlong(sentence, token, waiting):
            self._is_stream = True
            return True
        return opens_sentence(sentence[-1], token) or (self._guesses and self._is_likely(sentence, token))

    def _is_likely(self, sentence: Sequence[Token], token: Token) -> bool:
        last = sentence[-1]
        if not token.word[0].isalpha() or not last.word[0].isalnum() or last.position == token.position:
            return False
        if last.word in spelling()["alike"]["number"] and token.word in spelling()["inside_numbers"]:
            return False
        # Someone who uses capitals or commas is trusted to mark the end, or at least the next beginning.
        if is_punctuated(sentence) and not (token.text.istitle() and token.word in spelling()["openers"]):
            return False
        words = [normal_form(earlier.text) for earlier in sentence]
        log_odds = float(_weights()[features(words, normal_form(token.text))].sum())
        needed = _LIKELY if self._is_stream else _SURE
        is_end = log_odds > math.log(needed / (1 - needed))
        self._is_stream |= is_end
        return is_end


def sentences_of(line: str, guesses: bool = True) -> Iterator[list[Token]]:
    ends = SentenceEnds(guesses)
    for marked in marked_sentences(read_line(line)):
        sentence: list[Token] = []
        for token in marked:
            if guesses and ends.is_before(sentence, token):
                yield sentence
                sentence = []
            sentence.append(token)
        yield sentence
