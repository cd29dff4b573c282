"""Morphemes, from Sudachi."""

import threading
from functools import cache
from typing import Any, NamedTuple

from linas.extras import require

_PURPOSE = "Japanese analysis"
_local = threading.local()  # a tokenizer cannot be shared between threads


class Morpheme(NamedTuple):
    text: str
    lemma: str = ""
    part: str = ""
    tag: str = ""  # the part of speech with its subdivisions
    form: str = ""


@cache
def _dictionary() -> Any:
    sudachi = require("sudachipy", "ja", _PURPOSE)
    require("sudachidict_core", "ja", _PURPOSE)
    return sudachi.Dictionary()


def tokenizer() -> Any:
    if not hasattr(_local, "tokenizer"):
        dictionary = _dictionary()
        create = getattr(dictionary, "tokenizer", None) or dictionary.create  # renamed in 0.7
        _local.tokenizer = create(mode="B")
    return _local.tokenizer


def morphemes(text: str, before: str = "") -> list[Morpheme]:
    """The morphemes of a short `text`, which join to give it exactly. `before` only guides the analysis."""
    whole, start = before + text, len(before)
    found = []
    # Sudachi refuses lone surrogates.
    for word in tokenizer().tokenize(whole.encode(errors="replace").decode()):
        begin, end = word.begin(), word.end()
        if end <= start or begin == end:
            continue
        if begin < start:
            return morphemes(text)
        part, group, kind, _, _, form = word.part_of_speech()
        lemma = word.normalized_form()
        found.append(Morpheme(whole[begin:end], lemma, part, f"{part}-{group}-{kind}", form.split("-")[0]))
    return found
