"""Japanese text through Sudachi: the corpus as tokens, and an entry as bunsetsu."""

import hashlib
import os
import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import sudachipy  # type: ignore[import-untyped]

Token = list[str]  # surface, dictionary form, normalised form
KANJI = re.compile("[一-鿿々〆ヶ]")
KATAKANA = re.compile("[ァ-ヴー・]+")
_CONTENT = frozenset({"名詞", "動詞", "形容詞", "形状詞", "副詞", "代名詞"})


@cache
def _tokenizer() -> Any:
    return sudachipy.Dictionary().create()


def _analyse(text: str) -> str:
    found = _tokenizer().tokenize("".join(text.split()))
    return "\t".join(f"{m.surface()}\v{m.dictionary_form()}\v{m.normalized_form()}" for m in found)


def analysed(texts: Sequence[str]) -> list[str]:
    """One line for each text, for `tokens`. The lines are kept in the user's cache folder."""
    digest = hashlib.sha256("\n".join(texts).encode()).hexdigest()[:16]
    path = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "linas" / f"sudachi-{digest}"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        partial = path.with_suffix(".partial")
        partial.write_text("\n".join(map(_analyse, texts)), encoding="utf-8")
        partial.replace(path)
    return path.read_text(encoding="utf-8").split("\n")


def tokens(line: str) -> list[Token]:
    return [token.split("\v") for token in line.split("\t") if token]


def in_bunsetsu(text: str, reading: str) -> tuple[str, str]:
    """The text and its reading, with a space wherever a particle ends a bunsetsu."""
    if not re.search(".[をにがのともでは].", text) or not KANJI.search(text):
        return text, reading
    parts, is_closed = [""], False
    for morpheme in _tokenizer().tokenize(text):
        kind, surface = morpheme.part_of_speech(), morpheme.surface()
        if is_closed and kind[0] in _CONTENT and (len(text) > 3 or kind[0] != "名詞"):
            parts.append("")
        parts[-1] += surface
        is_closed = kind[0] == "助詞" and kind[1] != "接続助詞" and parts[-1] != surface
    pattern = "".join("(" + re.sub("[^ぁ-ん]+", ".+?", part) + ")" for part in parts)
    match = re.fullmatch(pattern, reading)
    return (" ".join(parts), " ".join(match.groups())) if match else (text, reading)
