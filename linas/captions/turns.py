"""Finds the speech in subtitle cues: each thing said once, by one speaker, without tags, labels or sounds."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from linas.captions.formats import TIME, Cue, seconds
from linas.english.reading.asides import is_sound, names_speaker
from linas.english.reading.markup import without_entities, without_tags
from linas.english.reading.words import Vocabulary
from linas.english.tokens import reading_rules

_TOUCHING = 0.5  # seconds between cues that roll up
_FLASH = 0.1  # seconds; so short a cue only redraws the screen
_LONGEST_LABEL = 3  # words
_STAMP = re.compile(f"<{TIME}>")
_VOICE = re.compile(r"<v(?:\.[\w.-]+)?\s+([^<>]*)>")
_OVERRIDES = re.compile(r"\{\\[^{}]*\}|\{[yYcCfFsSpP]:[^{}]*\}|[♪♫♬]|^#(?=\s)|(?<=\s)#$")
_DASH = re.compile(r"\s*(?:(?:-+|[–—])(?![\d$€£¥.]\S)(?!\d)|>>+)\s*")
_INNER_DASH = re.compile(r"(?<=[.?!…\"])\s+(?=[-–—]\s*[A-Z])|\s+(?=>>)")
_LABEL = re.compile(r"\[?([^\W\d][\w .'#&-]{0,30}?)\s*(?:\([^()]*\))?\]?:(?:\s+|$)")
_BRACKETED = re.compile(r"\[[^\[\]]*\]|\([^()]*\)|(?<!\S)\*[^\W\d][^*]*\*")
_BROKEN_WORD = re.compile(r"[^\W\d]-$")


@dataclass(slots=True)
class Turn:
    """What one speaker says in one cue. `stamps` gives the start of some of its words, by their index."""

    start: float
    stop: float
    is_at_top: bool
    has_new_speaker: bool
    words: list[str] = field(default_factory=list)
    stamps: dict[int, float] = field(default_factory=dict)


class Turns:
    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._speaker = ""
        self._is_new_speaker = False
        self._last: Turn | None = None

    def of(self, cues: Sequence[Cue]) -> Iterator[list[Turn]]:
        """The turns of each cue that has any."""
        for previous, cue in zip([None, *cues], cues, strict=False):
            self._change_speaker(cue.speaker)
            turns: list[Turn] = []
            for line in self._lines(_new_lines(cue, previous)):
                said = self._speech(line)
                if _STAMP.sub("", said).strip():
                    if not turns or self._is_new_speaker:
                        turns.append(Turn(cue.start, cue.stop, cue.is_at_top, self._is_new_speaker))
                    self._add(turns[-1], said)
            if turns := [turn for turn in turns if turn.words]:
                yield turns

    def _change_speaker(self, name: str) -> None:
        self._is_new_speaker |= bool(name) and name != self._speaker
        self._speaker = name or self._speaker

    def _lines(self, lines: Sequence[str]) -> Iterator[str]:
        """Cut wherever the speaker may change. A sound may be described over two lines."""
        text = re.sub(r"\[[^\[\]]*\]|\([^()]*\)", lambda found: found[0].replace("\n", " "), "\n".join(lines))
        for line in re.split(r"\n|\\N|(?=<v[\s.])", text):
            if voice := _VOICE.match(line):
                self._change_speaker(voice[1].strip())
            yield from _INNER_DASH.split(_plain(line))

    def _speech(self, line: str) -> str:
        if dash := _DASH.match(line):
            self._is_new_speaker, line = True, line[dash.end() :]
        line = _BRACKETED.sub(_unless_a_sound, line).strip()
        if (label := _LABEL.match(line)) and self._is_label(label[1], line[label.end() :]):
            self._is_new_speaker, line = True, line[label.end() :]
        return re.sub(r"\s+(?=[.,?!](?:\s|$))", "", line.removeprefix(":"))

    def _is_label(self, label: str, rest: str) -> bool:
        """In subtitles, capitals before a colon name a speaker, unless they head a notice."""
        is_notice = not set(label.lower().split()).isdisjoint(reading_rules()["notices"])
        stands_out = label.isupper() and not rest.isupper() and len(label.split()) <= _LONGEST_LABEL
        return (stands_out and not is_notice) or names_speaker(label.split(), self._vocabulary)

    def _add(self, turn: Turn, said: str) -> None:
        earlier = turn if turn.words else None if self._is_new_speaker else self._last
        if earlier and _BROKEN_WORD.search(earlier.words[-1]) and said[0].islower():
            rest, _, after = said.partition(" ")
            if whole := self._rejoined(earlier.words[-1], rest):
                earlier.words[-1], said = whole, after
        stamp = None
        for piece in said.split():
            if found := _STAMP.match(piece):
                stamp = seconds(*found.groups())
            if word := _STAMP.sub("", piece):
                turn.stamps.update({len(turn.words): stamp} if stamp is not None else {})
                turn.words.append(word)
                stamp = next(
                    (seconds(*last.groups()) for last in _STAMP.finditer(piece) if piece.endswith(last[0])),
                    None,
                )
        self._is_new_speaker, self._last = False, turn if turn.words else self._last

    def _rejoined(self, beginning: str, rest: str) -> str | None:
        """ "Res-" and "ervation" are one word, "check-" and "in" keep the hyphen, and "I-" broke off."""
        first, second = beginning[:-1].lower().lstrip("\"'("), rest.lower().rstrip(".,?!\"')")
        if self._vocabulary(first + second) and not self._vocabulary(f"{first} {second}"):
            return beginning[:-1] + rest
        if second.startswith(first) or second in reading_rules()["after_a_hanging_hyphen"]:
            return None
        return (
            beginning + rest
            if self._vocabulary(first) and self._vocabulary(second)
            else beginning[:-1] + rest
        )


def _plain(line: str) -> str:
    return without_entities(without_tags(_OVERRIDES.sub("", line.replace(r"\h", " "))))


def _shown(line: str) -> str:
    return " ".join(_STAMP.sub("", _plain(line)).split())


def _unless_a_sound(bracketed: re.Match[str]) -> str:
    """Square brackets never hold speech. Round ones do where they explain, inside a sentence."""
    text, line = bracketed[0], bracketed.string
    inside = text[1:-1]
    stands_apart = not re.search(r"[\w,]\s*$", line[: bracketed.start()]) and not re.match(
        r"\s*[a-z]", line[bracketed.end() :]
    )
    is_sentence = re.search(r"[.?!\d]|\b(?:I|[Yy]ou|[Ww]e|not|[Nn]o)\b|n't", inside)
    is_described = inside.isupper() and " " in inside or (stands_apart and not is_sentence and text[0] == "(")
    return "" if text[0] == "[" or is_sound(inside) or (is_described and not is_sentence) else text


def _new_lines(cue: Cue, previous: Cue | None) -> list[str]:
    """Without what was on the screen already: lines that roll up, and the words of a line that grows."""
    if previous is None or abs(cue.start - previous.stop) > _TOUCHING:
        return cue.lines
    old, new = ([_shown(line) for line in shown.lines] for shown in (previous, cue))
    is_redrawn = cue.stop - cue.start < _FLASH or len(new) < len(old)
    for count in range(min(len(old), len(new)), 0, -1):
        if old[-count:] == new[:count] and (count < len(new) or is_redrawn):
            return cue.lines[count:]
    before, now = " ".join(old), " ".join(new)
    is_growing = before[-1:].isalnum() and now.startswith(f"{before} ")
    return [now.removeprefix(before)] if is_growing else cue.lines
