"""Loads a user's lexicon and checks it. Mistakes are refused; what only cannot work gets a warning."""

import warnings
from pathlib import Path

from linas.lexicon.layers import user_layers
from linas.lexicon.lexicon import Lexicon, shipped_lexicon
from linas.resources import LEXICON
from linas.validation.mistakes import check_layers, check_tables
from linas.validation.suspects import Suspect, suspect_entries, suspect_tables

__all__ = ["Suspect", "check_layers", "check_lexicon", "load_lexicon", "suspect_entries"]


def load_lexicon(folder: str | Path | None = None) -> Lexicon:
    """The shipped lexicon, with a user's folder or file on top. A list that does harm gets a warning."""
    if folder is None:
        return shipped_lexicon()
    lexicon, _, suspects = _load(Path(folder), is_thorough=False)
    for suspect in suspects:
        warnings.warn(str(suspect), stacklevel=2)
    return lexicon


def check_lexicon(folder: str | Path | None = None) -> tuple[Lexicon, int, list[Suspect]]:
    """The lexicon, the number of senses and rules in the folder, and all that is suspect in them."""
    return _load(Path(folder or LEXICON), is_thorough=True)


def _load(folder: Path, is_thorough: bool) -> tuple[Lexicon, int, list[Suspect]]:
    beneath, own = user_layers(folder)
    check_tables(own)
    lexicon = Lexicon([*beneath, *own], None if beneath else shipped_lexicon())
    count = check_layers(lexicon, own)
    watched = [layer for layer in own if is_thorough or layer.is_users]
    suspects = list(suspect_tables(lexicon, shipped_lexicon(), watched))
    if is_thorough:
        suspects += suspect_entries(lexicon, own)
    return lexicon, count, sorted(set(suspects), key=lambda it: (it.origin.file, it.origin.line, it.problem))
