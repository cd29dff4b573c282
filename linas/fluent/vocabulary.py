"""The model's tokens, and how a chunk is laid out in them.

A line reads: start, style, then for each chunk its English, its hints, an arrow, its Japanese and a newline.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from importlib import import_module

from linas.extras import require
from linas.fluent.base import Base

CONTEXT = 128  # the longest sequence that the model is trained on

_JAPANESE = re.compile(r"[ぁ-ヿ一-鿿々、。「」〜]+")
_EDGE_MARKS = ".,;:!?\"'()[]“”‘’…"
_START, _BYTE_PAIRS, _NORMAL, _UNKNOWN, _USER_DEFINED = 2, 2, 1, 2, 4


@dataclass(frozen=True, slots=True)
class Hint:
    """Japanese for some words of a chunk. The model must use a firm one, and may use any other."""

    english: str
    japanese: str
    is_firm: bool = False


def bare(word: str) -> str:
    return word.strip(_EDGE_MARKS)


def tokeniser_file(base: Base) -> bytes:
    """The base's vocabulary as a SentencePiece model."""
    require("sentencepiece", "fluent", "the strategy fluent")
    model = import_module("sentencepiece.sentencepiece_model_pb2").ModelProto()
    columns = (base.fields[f"tokenizer.ggml.{name}"] for name in ("tokens", "scores", "token_type"))
    for index, (piece, score, kind) in enumerate(zip(*columns, strict=True)):
        if piece == "<unk>":
            kind, model.trainer_spec.unk_id = _UNKNOWN, index
        model.pieces.add(piece=piece, score=score, type=_NORMAL if kind == _USER_DEFINED else kind)
    model.trainer_spec.model_type, model.trainer_spec.byte_fallback = _BYTE_PAIRS, True
    model.normalizer_spec.add_dummy_prefix = model.normalizer_spec.remove_extra_whitespaces = False
    return bytes(model.SerializeToString())


def output_tokens(base: Base) -> list[int]:
    """What the model can always write: Japanese, single ASCII characters, and the newline."""
    return [
        index
        for index, piece in enumerate(base.fields["tokenizer.ggml.tokens"])
        if (_JAPANESE.fullmatch(piece) and b"?" not in piece.encode("cp932", "replace"))
        or (len(piece) == 1 and (piece in "▁\n" or "!" <= piece <= "~"))
    ]


class Vocabulary:
    def __init__(self, tokeniser: bytes) -> None:
        sentencepiece = require("sentencepiece", "fluent", "the strategy fluent")
        self._pieces = sentencepiece.SentencePieceProcessor(model_proto=tokeniser)
        self.encode = lru_cache(8192)(self._encode)
        (self.arrow,), (self.newline,) = self.encode("→"), self.encode("\n")

    def _encode(self, text: str) -> tuple[int, ...]:
        return tuple(self._pieces.encode(text.encode(errors="replace")))

    def decode(self, tokens: Sequence[int]) -> str:
        return str(self._pieces.decode(list(tokens)))

    def opening(self, is_polite: bool) -> tuple[int, ...]:
        return (_START,) if is_polite else (_START, *self.encode("タメ口:"))

    def word(self, word: str) -> tuple[int, ...]:
        return self.encode(f" {word}")

    def request(self, hints: Iterable[Hint]) -> tuple[int, ...]:
        """What stands between a chunk's English and its Japanese."""
        tokens: list[int] = []
        for hint in hints:
            tokens += self.encode("【" if hint.is_firm else "〔")
            tokens += [*self.word(hint.english), *self.encode("="), *self.encode(hint.japanese)]
        return (*tokens, self.arrow)

    def answer(self, japanese: str) -> tuple[int, ...]:
        return (*self.encode(japanese), self.newline)

    def copies(self, words: Iterable[str], hints: Iterable[Hint]) -> set[int]:
        """The tokens with which a chunk's own words and hints can be written out."""
        texts = [text for word in map(bare, words) for text in (word, f" {word}", word.capitalize())]
        return {token for text in (*texts, *(hint.japanese for hint in hints)) for token in self.encode(text)}
