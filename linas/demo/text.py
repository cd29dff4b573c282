"""Makes any text safe to put on a terminal."""

import unicodedata

_CONTROL_PICTURES = 0x2400


def _visible(character: str) -> str:
    if character.isspace():
        return " "
    if character < " ":
        return chr(_CONTROL_PICTURES + ord(character))
    category = unicodedata.category(character)
    return "" if category == "Cf" else "\ufffd" if category in ("Cc", "Cs") else character


def printable(text: str) -> str:
    """Control characters become pictures of themselves, so that an escape code stays text."""
    return text if text.isprintable() else "".join(map(_visible, text))
