"""Reads scripts: one utterance a line, `#` comments, and `@name value` settings."""

import math
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from linas.demo.interpretation import Settings
from linas.demo.text import printable
from linas.errors import LinasError
from linas.files.text import MAX_WORD, STANDARD_INPUT, read_text
from linas.interpreter import STRATEGY_NAMES, STYLES
from linas.resources import DEMO, GRAMMARS, LEXICON

_CHOICES = {"strategy": STRATEGY_NAMES, "style": STYLES, "fillers": ("yes", "no")}
_FOLDERS = {"grammar": GRAMMARS, "lexicon": LEXICON, "glossary": DEMO}
_NAMES = (*_CHOICES, "patience", *_FOLDERS, "note", "reset")


@dataclass(frozen=True, slots=True)
class Cue:
    """An utterance, how to interpret it, and the note to show with it."""

    words: tuple[str, ...]
    settings: Settings
    note: str = ""


def shipped_scripts() -> list[str]:
    return sorted(path.stem for path in DEMO.glob("*.txt"))


def _find(name: str) -> str | Path:
    if name in shipped_scripts() and not Path(name).is_file():
        return DEMO / f"{name}.txt"
    if name != STANDARD_INPUT and not Path(name).exists():
        raise LinasError(f"{name}: no such script; give a file, or one of {', '.join(shipped_scripts())}")
    return name


def _value(name: str, text: str, folder: Path) -> Any:
    if name not in _NAMES:
        raise LinasError(f"unknown setting @{name}; choose from {', '.join(_NAMES)}")
    if not text:
        raise LinasError(f"@{name} needs a value")
    if name in _CHOICES:
        if text not in _CHOICES[name]:
            raise LinasError(f"unknown value {text!r} of @{name}; choose from {', '.join(_CHOICES[name])}")
        return text == "yes" if name == "fillers" else text
    if name in _FOLDERS:
        for path in (folder / text, _FOLDERS[name] / text):
            if path.exists():
                return str(path)
        raise LinasError(f"there is no {name} {text!r} beside the script or among the shipped ones")
    try:
        patience = float(text)
    except ValueError:
        patience = math.nan
    if not 0 <= patience <= 1:
        raise LinasError(f"@patience must be a number from 0 to 1, not {text!r}")
    return patience


def read_script(name: str, initial: Settings) -> list[Cue]:
    """`name` is a file or a shipped script. A setting holds until it is changed or reset to `initial`."""
    source = _find(name)
    cues, settings, note = [], initial, ""
    for number, raw in enumerate(read_text(source).split("\n"), 1):
        line = printable(raw).strip()
        setting, _, text = line[1:].partition(" ")
        try:
            if line.startswith("@") and setting == "note":
                note = text.strip()
            elif line.startswith("@") and setting == "reset":
                settings = initial
            elif line.startswith("@"):
                settings = replace(settings, **{setting: _value(setting, text.strip(), Path(source).parent)})
            elif line and not line.startswith("#"):
                if max(map(len, line.split())) > MAX_WORD:
                    raise LinasError(f"a word has more than {MAX_WORD} characters")
                cues.append(Cue(tuple(line.split()), settings, note))
                note = ""
        except LinasError as error:
            raise LinasError(f"{source}:{number}: {error}") from error
    if not cues:
        raise LinasError(f"{source}: the script has no utterance")
    return cues
