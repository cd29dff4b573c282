"""Kana and Hepburn romaji for what is said, by the lexicon and grammars/pronunciation.yaml."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import jaconv

from linas.files.yaml_source import read_yaml
from linas.lexicon.lexicon import Lexicon
from linas.resources import GRAMMARS
from linas.transfer.draft import Phrase

KANJI = re.compile(r"([\u3400-\u9fff\u3005\u30f6]+)")
_HIRAGANA = re.compile(r"[\u3041-\u3096]+")
_KATAKANA_OR_LATIN = re.compile(r"[\u30a1-\u30fa\u30fc]+|[A-Za-z][!-~]*")
_NUMBER = re.compile(r"[0-9]+(?:(?:-[0-9]+)+|(?:,[0-9]{3})*(?:\.[0-9]+)?)")
_LONGEST_WORD = 16

# For a written word or stem: how many characters reach to its last kanji, and their kana.
_Table = dict[str, tuple[int, str]]


@dataclass(frozen=True, slots=True)
class Reading:
    """Kanji whose reading is not known stay as they are, in both."""

    kana: str
    romaji: str


@cache
def _rules() -> dict[str, Any]:
    return {str(name): body for name, body in read_yaml(GRAMMARS / "pronunciation.yaml").items()}


def _longest_end(text: str, ends: Iterable[str]) -> str:
    return max((end for end in ends if text.endswith(end)), key=len, default="")


def _number(written: str) -> list[str]:
    """One item for each digit that is said. Codes and telephone numbers are read digit by digit."""
    rules = _rules()
    whole, _, fraction = written.replace(",", "").partition(".")
    if "-" in whole or whole.startswith("0") or len(whole) > 4 * (len(rules["myriads"]) + 1):
        said = [rules["digits"][int(digit)] for digit in whole if digit != "-"]
    else:
        said = []
        for at, digit in enumerate(map(int, whole)):
            myriad, place = divmod(len(whole) - 1 - at, 4)
            if digit:
                said.append(rules["places"][place - 1][digit - 1] if place else rules["digits"][digit])
            if myriad and not place and int(whole[max(0, at - 3) : at + 1]):
                said[-1] += rules["myriads"][myriad - 1]
    return said + [rules["point"]] * bool(fraction) + [rules["digits"][int(digit)] for digit in fraction]


def _counted(written: str, said: list[str], counter: Mapping[str, Any]) -> list[str]:
    if written in counter.get("whole", {}):
        return [counter["whole"][written]]
    *first, last = said
    doubling = _rules()["doubling"].get(counter.get("doubles"), {})
    ends = {end: short + counter.get("doubled", counter["say"]) for end, short in doubling.items()}
    ends |= {"": counter["say"], **counter.get("ends", {})}
    end = _longest_end(last, ends)
    return [*first, last.removesuffix(end) + ends[end]]


def _quantity(text: str, at: int) -> tuple[int, str] | None:
    numerals, counters = _rules()["numerals"], _rules()["counters"]
    found = _NUMBER.match(text, at)
    if not found and text[at] not in numerals:
        return None
    written = found[0] if found else text[at]
    said = _number(written) if found else [numerals[written]]
    name = max((name for name in counters if text.startswith(name, at + len(written))), key=len, default="")
    if not found and not name:
        return None
    said = _counted(written, said, counters[name]) if name else said
    # Short numbers are one word in romaji; longer ones are easier to read in parts.
    return len(written) + len(name), (" " if len(said) > 2 else "").join(said)


def _aligned(written: str, kana: str) -> list[tuple[str, str]]:
    """The runs of a word with their kana, kanji at the odd places. Empty if the kana do not fit."""
    runs = KANJI.split(written.replace(" ", ""))
    pattern = "".join(
        "(.+?)" if at % 2 else f"({re.escape(jaconv.kata2hira(run))})" for at, run in enumerate(runs)
    )
    kana = kana.replace(" ", "")
    found = re.fullmatch(pattern, jaconv.kata2hira(kana))
    return [(run, kana[slice(*found.span(at))]) for at, run in enumerate(runs, 1)] if found else []


def _table(pairs: Iterable[tuple[str, str]]) -> _Table:
    """Whole words win over stems, and stems over bare kanji. Among equals, the later pair wins."""
    words: _Table = {}
    stems: _Table = {}
    bare: _Table = {}
    breaks = {*_rules()["separate"], *_rules()["particles"]}
    for written, kana in pairs:
        runs = _aligned(written, kana)
        bare |= {run: (len(run), sound) for run, sound in runs[1::2]}
        start = 1
        for at in range(1, len(runs), 2):
            # A particle inside a word ends an entry, so that romaji can set it off.
            if at + 2 < len(runs) and runs[at + 1][0] not in breaks:
                continue
            key, part = "".join(run for run, _ in runs[start:]), runs[start : at + 1]
            entry = sum(len(run) for run, _ in part), "".join(sound for _, sound in part)
            (words if key == written else stems)[key] = entry
            if runs[-1][0]:
                stems[key[:-1]] = entry
            start = at + 2
    return bare | stems | words


def _look_up(table: _Table, text: str, at: int) -> tuple[int, str] | None:
    keys = (text[at:end] for end in range(min(len(text), at + _LONGEST_WORD), at, -1))
    return next((table[key] for key in keys if key in table), None)


def _hepburn(kana: str) -> str:
    rules = _rules()
    if kana in rules["punctuation"]:
        return str(rules["punctuation"][kana])
    if kana.isascii():
        return kana
    text = jaconv.kata2hira(kana)
    for pattern, spelling in (*rules["before"].items(), *rules["syllables"].items()):
        text = re.sub(pattern, spelling, text)
    text = _HIRAGANA.sub(lambda run: jaconv.kana2alphabet(run[0]), text)
    for pattern, spelling in rules["after"].items():
        text = re.sub(pattern, spelling, text)
    return text


def _split_particles(run: str, kept: int) -> tuple[str, list[str]]:
    """What stays with the word, and the romaji of the particles after it. `kept` kana belong to the word."""
    rules, said = _rules(), list[str]()
    particles, after = rules["particles"], rules["separate after"]
    ends = (*rules["separate"], *after, *particles, *rules["unbroken"], *rules["spelled"])
    while end := _longest_end(run, ends):
        rest = run.removesuffix(end)
        is_own = len(rest) < kept and end in rules["separate"]
        if is_own or end in rules["unbroken"] or not rest.endswith(tuple(after.get(end, [""]))):
            break
        said.insert(0, particles.get(end) or rules["spelled"].get(end) or _hepburn(end))
        run = rest
    return run, said


class Readings:
    """Reads bunsetsu aloud. The tables are built when a kanji first needs them."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._in_context = [(re.compile(key), str(kana)) for key, kana in _rules()["in context"].items()]
        self._new_word = re.compile(_rules()["new word"])

    def read(self, text: str, phrase: Phrase | None = None) -> Reading:
        """`phrase` is the one that `text` was made from: it knows which sense each word has."""
        word = phrase.word.rpartition(" ")[2] if phrase and phrase.conj != "fixed" else ""
        word_end = text.find(word) + len(word) if word in text else 0
        kana, words, is_open = "", list[str](), False
        for at, written, sound in self._pieces(text, _table(phrase.readings if phrase else ())):
            kana += sound if written.isspace() else sound.replace(" ", "")
            if _HIRAGANA.match(written):
                kept = word_end - at if word_end <= at + len(written) else 0
                ending, particles = _split_particles(written, kept)
                if ending and is_open and not self._new_word.match(text, at):
                    words[-1] += _hepburn(ending)
                else:
                    words.append(_hepburn(ending))
                words += particles
                is_open = False
            elif written.isalnum() or written != sound or _KATAKANA_OR_LATIN.match(written):
                # A lone kana at the start is a prefix.
                words.append((words.pop() if at == 1 and _HIRAGANA.match(text) else "") + _hepburn(sound))
                is_open = True
            else:
                words.append((words.pop() if words else "") + _hepburn(sound))
                is_open = False
        return Reading(kana, " ".join(" ".join(words).split()))

    def _pieces(self, text: str, own: _Table) -> Iterator[tuple[int, str, str]]:
        """Where each word, run of hiragana or mark begins, how it is written, and its kana."""
        at = 0
        while at < len(text):
            size, sound = self._piece(text, at, own)
            yield at, text[at : at + size], sound
            at += size

    def _piece(self, text: str, at: int, own: _Table) -> tuple[int, str]:
        for pattern, kana in self._in_context:
            if found := pattern.match(text, at):
                return len(found[0]), kana
        if quantity := _quantity(text, at):
            return quantity
        if KANJI.match(text, at):
            word = _look_up(own, text, at) or _look_up(self._written, text, at)
            return word or _look_up(self._all, text, at) or (1, text[at])
        found = _KATAKANA_OR_LATIN.match(text, at) or _HIRAGANA.match(text, at)
        return (len(found[0]), found[0]) if found else (1, text[at])

    @cached_property
    def _written(self) -> _Table:
        """From the YAML files, which are quick to go through."""
        listed = (pair for body in self._lexicon.sections["readings"] for pair in body.items())
        return _table(self._lexicon.readings(of_tables=False)) | _table(listed)

    @cached_property
    def _all(self) -> _Table:
        """The derived words, which are slow to go through and seldom needed."""
        return _table(self._lexicon.readings(of_tables=True))
