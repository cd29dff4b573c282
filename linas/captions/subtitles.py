"""Reads English SRT and WebVTT as timed words."""

import html
import itertools
import re
from collections.abc import Iterator

import pysubs2

from linas.english.tokens import ends_sentence, is_stray_mark, split_word
from linas.errors import LinasError
from linas.timed_words import Word, shares

_TIME = r"(?:(\d{1,2}):)?(\d{1,2}):(\d{1,2})[.,](\d{1,3})(?!\d)"
_TIMING = re.compile(rf"\s*{_TIME}\s*-->\s*{_TIME}")
_MEANT_AS_TIMING = re.compile(r"\s*-?\d+:[\d:.,]*\s*(?:[-–—]*[>→]|$(?<=[.,]\d{3}))|.*-->\s*\d+:\d")
# Tags, terminal colours, [sounds] and music.
_NOT_SPEECH = re.compile(r"\x1b\[[\d;]*m|<[^<>\s][^<>]*>|\{\\[^{}]*\}|\[[^\[\]]*\]|[♪♫]")
_SPEAKER_MARK = re.compile(r"^\s*(?:[-–—](?!\d)|>>)+")
_WORD_TIME = re.compile(r"<[\d:.]+>")
_LONG_GAP = 2.0  # seconds between cues; no sentence spans more
_SHORTEST_CUE = 1.0  # seconds, where the speech leaves room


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
