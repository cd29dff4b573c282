"""Writes the interpreter's events as Japanese cues, in SRT or WebVTT."""

import html
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

import pysubs2

from linas.captions.breaker import LineBreaker
from linas.captions.chunks import SENTENCE_ENDS, WidthBreaker, pieces
from linas.captions.corrections import corrected
from linas.events import End, Event, Say
from linas.timed_words import TimedRead, Word, shares

_SHORTEST_CUE = 1.0  # seconds, where the speech leaves room
_MOST_HELD = 12  # full lines; speech that never pauses is written in parts
_TOP = "top"
_AT_THE_TOP = {"srt": "\n{\\an8}", "vtt": " line:0\n"}  # in place of the line end after the timing
# Subtitle formats would read these as markup.
_HARMLESS = str.maketrans("<>{}\\", "＜＞｛｝＼")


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
        is_apart = above and above[0].endswith(SENTENCE_ENDS) and not line.lines[0].endswith(SENTENCE_ENDS)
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
    after its speech, but never into the next cue. Fillers, and phrases that were corrected, are left out.
    """

    def __init__(
        self,
        kind: str,
        width: int,
        english: bool = False,
        linger: float = 0.0,
        breaker: LineBreaker | WidthBreaker | None = None,
    ) -> None:
        self._kind, self._width, self._has_english, self._linger = kind, width, english, linger
        self._breaker = breaker or LineBreaker(width, chunked=True)
        self._words: dict[int, Word] = {}  # by position; those that no cue has taken yet
        self._says: list[Say] = []
        self._retracted: set[int] = set()
        self._held: pysubs2.SSAEvent | None = None
        self._count = self._free = 0

    def feed(self, events: Iterable[Event]) -> str:
        written = ""
        for event in events:
            if isinstance(event, TimedRead):
                self._retracted.update(event.replaces)
                for position in event.replaces:
                    self._words.pop(position, None)
                self._words[event.t] = Word(event.word, *event.spoken, event.top)
            elif isinstance(event, Say) and event.kind != "filler":
                written += self._add(event)
            elif isinstance(event, End):
                written += self._write(max(self._words, default=0))
                self._retracted.clear()
        return written

    def end(self) -> str:
        written = self.feed([End(0, 0)]) + self._release(None)
        return written if self._count else pysubs2.SSAFile().to_string(self._kind)

    def _add(self, say: Say) -> str:
        written = ""
        if sum(len(held.text) for held in self._says) >= _MOST_HELD * self._width:
            # A word is kept back, so that the lines to come have a time.
            reach = max((position for held in self._says for position in held.source), default=0)
            reach = min(reach, max(self._words, default=0) - 1)
            written = self._write(reach) if min(self._words, default=0) <= reach else ""
        self._says.append(say)
        return written

    def _lines(self) -> list[_Text]:
        says, self._says = self._says, []
        gone, lines = corrected(says, self._retracted), list[_Text]()
        for say in (say for say in says if say.id not in gone):
            for piece in pieces(say, self._width):
                if self._breaker.feed(piece).startswith("\n") or not lines:
                    lines.append(_Text([""]))
                lines[-1].lines[0] += piece
                lines[-1].reach = max((lines[-1].reach, *say.source))
        self._breaker.end()
        return lines

    def _write(self, reach: int) -> str:
        words = {t: self._words.pop(t) for t in list(self._words) if t <= reach}
        cues, written = _in_pairs(self._lines()), ""
        spoken = list(words.values())
        for cue, start, stop in _timed(cues, words) if words else ():
            count = sum(cue is cues[-1] or word.start + word.stop < 2 * stop for word in spoken)
            is_at_top = any(word.is_at_top for word in spoken[:count])
            english, spoken = " ".join(word.text for word in spoken[:count]), spoken[count:]
            lines = [*cue.lines, english] if self._has_english and english else cue.lines
            text = r"\N".join(line.translate(_HARMLESS) for line in lines)
            begin = max(round(1000 * start), self._free)
            self._free = max(round(1000 * stop), begin + 1)
            written += self._release(begin)
            escaped = html.escape(text, quote=False) if self._kind == "vtt" else text
            self._held = pysubs2.SSAEvent(begin, self._free, escaped, style=_TOP * is_at_top)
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
        if cue.style == _TOP:
            body = body.replace("\n", _AT_THE_TOP[self._kind], 1)
        self._count += 1
        return f"{header * (self._count == 1)}{self._count}\n{body}"
