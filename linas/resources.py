"""Where the shipped grammars, lexicon, models and demo scripts are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout keeps it beside the package.
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

DEMO = _DATA / "demo"
GRAMMARS = _DATA / "grammars"
LEXICON = _DATA / "lexicon"
MODELS = _DATA / "models"
