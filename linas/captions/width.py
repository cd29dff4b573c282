"""How much room text takes."""

import unicodedata

from linas.japanese.rules import is_modifier


def text_width(text: str) -> float:
    """In full-width characters: Latin letters and half-width katakana count one half."""
    return sum(
        0.5 if unicodedata.east_asian_width(character) in ("Na", "H", "N") else 1.0
        for character in text
        if not is_modifier(character)
    )
