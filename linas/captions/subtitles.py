"""Reads English SRT and WebVTT as timed words, and writes the interpreter's events as Japanese cues."""

import html
import itertools
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

import pysubs2

from linas.captions.breaker import LineBreaker
from linas.english.tokens import ends_sentence, is_stray_mark, split_word
from linas.errors import LinasError
from linas.events import End, Event, Say
from linas.timed_words import TimedRead, Word, shares

_TIME = r"(?:(\d{1,2}):)?(\d{1,2}):(\d{1,2})[.,](\d{1,3})(?!\d)"
_TIMING = re.compile(rf"\s*{_TIME}\s*-->\s*{_TIME}")
_MEANT_AS_TIMING = re.compile(r"\s*-?\d+:[\d:.,]*\s*(?:[-–—]*[>→]|$(?<=[.,]\d{3}))|.*-->\s*\d+:\d")
# Tags, terminal colours, [sounds] and music.
_NOT_SPEECH = re.compile(r"\x1b\[[\d;]*m|<[^<>\s][^<>]*>|\{\\[^{}]*\}|\[[^\[\]]*\]|[♪♫]")
_SPEAKER_MARK = re.compile(r"^\s*(?:[-–—](?!\d)|>>)+")
_WORD_TIME = re.compile(r"<[\d:.]+>")
_LONG_GAP = 2.0  # seconds between cues; no sentence spans more
_SHORTEST_CUE = 1.0  # seconds, where the speech leaves room
_MOST_HELD = 12  # lines; speech that never pauses is written in parts
_SENTENCE_ENDS = tuple("。？！")
# Subtitle formats would read these as markup.
_HARMLESS = str.maketrans("<>{}\\", "＜＞｛｝＼")


def _tidied(text: str, name: str) -> str:
    """Plain SRT. pysubs2 would take WebVTT's notes and cue names, and a mistyped timing, for dialogue."""
    is_vtt, is_in_cue = text.lstrip().startswith("WEBVTT"), False
    lines: list[str] = []
    rows = text.split("\n")
    for number, (line, following) in enumerate(itertools.pairwise([*rows, ""]), 1):
        if timing := _TIMING.match(line):
            parts = timing.groups("0")
            start, stop = ("{}:{:0>2}:{:0>2},{:0<3}".format(*part) for part in (parts[:4], parts[4:]))
            lines += ["", "0", f"{start} --> {stop}"]
            is_in_cue = True
        elif _MEANT_AS_TIMING.match(line):
            raise LinasError(f"{name}:{number}: not a timing; write it as 00:00:01,000 --> 00:00:02,500")
        elif is_vtt and not line:
            is_in_cue = False
        elif is_in_cue and line.strip():
            is_label = _TIMING.match(following) and (line.strip().isdigit() or not rows[number - 2].strip())
            lines += [] if is_label else [line]
    if not lines and text.strip() and not is_vtt:
        raise LinasError(f"{name}: no SRT or WebVTT cues were found; for plain text, use a name such as .txt")
    return "\n".join([*lines, "", "0"])


def _cues(text: str, name: str) -> list[Word]:
    """In order and without overlaps; each `Word` here is a whole cue."""
    events = pysubs2.SSAFile.from_string(_tidied(text, name), "srt", keep_html_tags=True)
    is_rolling = bool(_WORD_TIME.search(text))  # automatic captions show each line again in the next cue
    cues: list[Word] = []
    shown: list[str] = []
    for event in sorted(events, key=lambda event: event.start):
        if event.end < event.start:
            when = pysubs2.time.ms_to_str(event.start, fractions=True)
            raise LinasError(f"{name}: the cue at {when} ends before it starts; correct its timing")
        plain = html.unescape(_NOT_SPEECH.sub("", event.text.replace(r"\N", "\n").replace(r"\h", " ")))
        lines = [said for line in plain.split("\n") if (said := _SPEAKER_MARK.sub("", line).strip())]
        spoken, shown = " ".join(lines[is_rolling and lines[:1] == shown[-1:] :]), lines
        if not spoken:
            continue
        start, stop = event.start / 1000, event.end / 1000
        if cues and start < cues[-1].stop:
            last = cues.pop()
            stop = max(stop, last.stop)
            if start - last.start < _SHORTEST_CUE:
                spoken, start = f"{last.text} {spoken}", last.start
            else:
                cues.append(Word(last.text, last.start, start))
        cues.append(Word(spoken, start, stop))
    return cues


def _closes_sentence(word: str) -> bool:
    marks = itertools.takewhile(is_stray_mark, reversed(split_word(word)))
    return any(ends_sentence(mark) and ".." not in mark.text for mark in marks)


def read_subtitles(text: str, name: str) -> Iterator[Word | None]:
    """The words, spread over their cues. None ends an utterance: a sentence may span cues."""
    cues = _cues(text, name)
    for cue, following in itertools.zip_longest(cues, cues[1:]):
        # Dots at the edge of a cue say that the sentence runs on.
        texts = re.sub(r"^(?:\.\.\.|…)|(?:\.\.\.|…)$", "", cue.text).split()
        length = cue.stop - cue.start
        for word, (start, stop) in zip(texts, shares(texts), strict=True):
            yield Word(word, cue.start + start * length, cue.start + stop * length)
        if not following or following.start - cue.stop > _LONG_GAP or texts and _closes_sentence(texts[-1]):
            yield None


@dataclass(slots=True)
class _Text:
    """Japanese lines, and the position of the last word that they render."""

    lines: list[str] = field(default_factory=list)
    reach: int = 0


def _in_pairs(lines: Sequence[_Text]) -> list[_Text]:
    cues: list[_Text] = []
    for line in lines:
        above = cues[-1].lines if cues else []
        # A sentence that needs several lines starts a cue of its own.
        is_apart = above and above[0].endswith(_SENTENCE_ENDS) and not line.lines[0].endswith(_SENTENCE_ENDS)
        if len(above) != 1 or is_apart:
            cues.append(_Text())
        cues[-1].lines += line.lines
        cues[-1].reach = max(cues[-1].reach, line.reach)
    return cues


def _timed(cues: Sequence[_Text], words: dict[int, Word]) -> Iterator[tuple[_Text, float, float]]:
    """A cue shows while its English is spoken. Cues with too little of their own share it, by length."""
    group: list[_Text] = []
    rest = list(words.items())
    for index, cue in enumerate(cues):
        group.append(cue)
        left = len(cues) - index - 1
        count = sum(not left or t <= max(member.reach for member in group) for t, _ in rest)
        if left and not (
            0 < count < len(rest)
            and rest[count - 1][1].stop - rest[0][1].start >= _SHORTEST_CUE * len(group)
            and rest[-1][1].stop - rest[count][1].start >= _SHORTEST_CUE * left
        ):
            continue
        start, stop = rest[0][1].start, rest[count - 1][1].stop
        texts = ["".join(member.lines) for member in group]
        for member, (begin, end) in zip(group, shares(texts), strict=True):
            yield member, start + begin * (stop - start), start + end * (stop - start)
        group, rest = [], rest[count:]


class SubtitleWriter:
    """Gives the text of an SRT or WebVTT file, cue by cue, for events whose words are `TimedRead`.

    A cue has at most two Japanese lines, and with `english` one more. It may `linger` for so many seconds
    after its speech, but never into the next cue.
    """

    def __init__(self, kind: str, width: int, english: bool = False, linger: float = 0.0) -> None:
        self._kind, self._has_english, self._linger = kind, english, linger
        self._breaker = LineBreaker(width, chunked=True)
        self._words: dict[int, Word] = {}  # by position; those that no cue has taken yet
        self._lines: list[_Text] = []
        self._held: pysubs2.SSAEvent | None = None
        self._count = self._free = 0

    def feed(self, events: Iterable[Event]) -> str:
        written = ""
        for event in events:
            if isinstance(event, TimedRead):
                for position in event.replaces:
                    self._words.pop(position, None)
                self._words[event.t] = Word(event.word, *event.spoken)
            elif isinstance(event, Say) and event.kind != "filler":
                written += self._add(event)
            elif isinstance(event, End):
                self._breaker.end()
                written += self._write(max(self._words, default=0))
        return written

    def end(self) -> str:
        written = self.feed([End(0, 0)]) + self._release(None)
        return written if self._count else pysubs2.SSAFile().to_string(self._kind)

    def _add(self, say: Say) -> str:
        written = ""
        if self._breaker.feed(say.text).startswith("\n") or not self._lines:
            if len(self._lines) >= _MOST_HELD:
                # A word is kept back, so that the lines to come have a time.
                reach = min(max(line.reach for line in self._lines), max(self._words, default=0) - 1)
                written = self._write(reach) if min(self._words, default=0) <= reach else ""
            self._lines.append(_Text([""]))
        self._lines[-1].lines[0] += say.text
        self._lines[-1].reach = max((self._lines[-1].reach, *say.source))
        return written

    def _write(self, reach: int) -> str:
        words = {t: self._words.pop(t) for t in list(self._words) if t <= reach}
        cues, self._lines, written = _in_pairs(self._lines), [], ""
        spoken = list(words.values())
        for cue, start, stop in _timed(cues, words) if words else ():
            count = sum(cue is cues[-1] or word.start + word.stop < 2 * stop for word in spoken)
            english, spoken = " ".join(word.text for word in spoken[:count]), spoken[count:]
            lines = [*cue.lines, english] if self._has_english and english else cue.lines
            text = r"\N".join(line.translate(_HARMLESS) for line in lines)
            begin = max(round(1000 * start), self._free)
            self._free = max(round(1000 * stop), begin + 1)
            written += self._release(begin)
            escaped = html.escape(text, quote=False) if self._kind == "vtt" else text
            self._held = pysubs2.SSAEvent(begin, self._free, escaped)
        return written

    def _release(self, next_start: int | None) -> str:
        cue, self._held = self._held, None
        if cue is None:
            return ""
        cue.end += round(1000 * self._linger)
        cue.end = cue.end if next_start is None else min(cue.end, next_start)
        single = pysubs2.SSAFile()
        single.append(cue)
        # pysubs2 writes only whole files, so each cue comes with a header and the number 1.
        header, _, body = single.to_string(self._kind).partition("1\n")
        self._count += 1
        return f"{header * (self._count == 1)}{self._count}\n{body}"
