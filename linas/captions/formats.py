"""Tells the subtitle formats apart, and reads the cues of SRT, WebVTT, ASS and SBV as they are written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PurePath

from linas.errors import LinasError

_READ = ("SRT", "WebVTT", "ASS", "SBV")
TIME = r"(?:(\d{1,6}):)?(\d{1,2}):(\d{1,2})[.,](\d{1,3})(?!\d)"
# How each format begins, and the endings of its files' names.
_FORMATS = {
    "WebVTT": (r"WEBVTT\b", ".vtt"),
    "SRT": (r"(?:\d+[ \t]*\n\s*)?\d+:[\d:]+[.,]\d+\s*-->", ".srt"),
    "ASS": (r"(?i:\[Script Info\]|\[Events\]\s*Format:)", ".ass .ssa"),
    "SBV": (rf"{TIME},{TIME}[ \t]*\n", ".sbv"),
    "TTML": (r"(?:<\?xml[^>]*>\s*)?<tt[\s:>]", ".ttml .dfxp"),
    "SAMI": (r"(?i:<sami>)", ".smi .sami"),
    "MicroDVD": (r"\{\d+\}\{\d+\}", ".sub"),
    "LRC": (r"\[(?:ar|ti|al):[^\]\n]*\]\n\[|\[\d\d:\d\d\.\d\d\][^\n]*\n\[\d\d:", ".lrc"),
    "Scenarist": (r"Scenarist_SCC", ".scc"),
}
_ARROW_TIMING = re.compile(rf"\s*{TIME}\s*-->\s*{TIME}(.*)")
_COMMA_TIMING = re.compile(rf"\s*{TIME},{TIME}(\s*)$")
_MEANT_AS_TIMING = re.compile(r"\s*-?\d+:[\d:.,]*\s*(?:[-–—]*[>→]\s*\d+:|$(?<=[.,]\d{3}))|.*-->\s*\d+:\d")
_AT_THE_TOP = re.compile(r"\{[^{}]*\\(?:an[789]|a[567])(?!\d)")
_LINE_SETTING = re.compile(r"\bline:(\d+)(?:\.\d+)?(%?)")
_UPPER_LINES, _UPPER_PERCENT = 5, 40
_ASS_TOP_ALIGNMENT = 7


@dataclass(slots=True)
class Cue:
    """`lines` still hold their tags. `speaker` is a name that the format gives apart from the text."""

    start: float
    stop: float
    lines: list[str] = field(default_factory=list)
    is_at_top: bool = False
    speaker: str = ""


def subtitle_format(text: str, name: str) -> str | None:
    """By the first lines, or else by the file's name."""
    by_text = (kind for kind, (start, _) in _FORMATS.items() if re.match(rf"\s*(?:{start})", text))
    by_name = (kind for kind, (_, ends) in _FORMATS.items() if PurePath(name).suffix.lower() in ends.split())
    return next(by_text, None) or next(by_name, None)


def seconds(hours: str | None, minutes: str, whole: str, fraction: str) -> float:
    return round(int(hours or 0) * 3600 + int(minutes) * 60 + float(f"{whole}.{fraction}"), 3)


def read_cues(text: str, name: str) -> list[Cue]:
    """In the order of their starts."""
    kind = subtitle_format(text, name) or "SRT"
    if kind not in _READ:
        raise LinasError(f"{name}: {kind} subtitles are not read; convert them to {', '.join(_READ)}")
    cues = list(_ass_cues(text, name) if kind == "ASS" else _block_cues(text, name, kind))
    if not cues and text.strip() and not re.match(r"\s*(?:WEBVTT|\[Script Info)", text):
        wanted = "SRT or WebVTT" if kind in ("SRT", "WebVTT") else kind
        raise LinasError(f"{name}: no {wanted} cues were found; for plain text, use a name such as .txt")
    for cue in cues:
        cue.is_at_top |= any(map(_AT_THE_TOP.search, cue.lines))
        if cue.stop < cue.start:
            minutes, rest = divmod(cue.start, 60)
            when = f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{rest:06.3f}"
            raise LinasError(f"{name}: the cue at {when} ends before it starts; correct its timing")
    return sorted(cues, key=lambda cue: cue.start)


def _block_cues(text: str, name: str, kind: str) -> list[Cue]:
    """Not by pysubs2, which takes a note for dialogue, and a line with two times in it for a timing."""
    timing = _COMMA_TIMING if kind == "SBV" else _ARROW_TIMING
    cues: list[Cue] = []
    rows = ["", *text.split("\n"), ""]
    is_in_cue = is_in_note = False
    for number, (previous, line, following) in enumerate(zip(rows, rows[1:], rows[2:], strict=False), 1):
        opens_block = not previous.strip()
        if found := timing.match(line):
            parts = found.groups()
            cues.append(Cue(seconds(*parts[:4]), seconds(*parts[4:8]), is_at_top=_is_high(parts[8])))
            is_in_cue, is_in_note = True, False
        elif kind == "WebVTT" and not line:
            is_in_cue = is_in_note = False
        elif is_in_note or (
            kind == "WebVTT" and not is_in_cue and re.match(r"NOTE\b|STYLE|REGION|WEBVTT", line)
        ):
            is_in_note = True
        elif kind != "SBV" and timing.match(following) and (line.strip().isdigit() or opens_block):
            continue  # the next cue's number or name
        elif _MEANT_AS_TIMING.match(line) and not (
            is_in_cue and not opens_block and _is_lone_time(line, previous)
        ):
            example = "0:00:01.000,0:00:02.500" if kind == "SBV" else "00:00:01,000 --> 00:00:02,500"
            raise LinasError(f"{name}:{number}: not a timing; write it as {example}")
        elif is_in_cue and line.strip():
            cues[-1].lines += line.split("[br]")
    return cues


def _is_lone_time(line: str, previous: str) -> bool:
    """A lap time in a cue's text, unless a cue's number stands above it."""
    return ">" not in line and "→" not in line and not previous.strip().isdigit()


def _is_high(settings: str) -> bool:
    line = _LINE_SETTING.search(settings)
    return line is not None and int(line[1]) < (_UPPER_PERCENT if line[2] else _UPPER_LINES)


def _ass_cues(text: str, name: str) -> Iterator[Cue]:
    import pysubs2

    try:
        script = pysubs2.SSAFile.from_string(text, "ssa" if "[V4 Styles]" in text else "ass")
    except (ValueError, TypeError, KeyError, pysubs2.exceptions.Pysubs2Error) as error:
        raise LinasError(f"{name}: not valid ASS subtitles: {error}") from error
    for event in script:
        if event.is_text:
            style = script.styles.get(event.style)
            is_placed = re.search(r"\\an?\d", event.text)
            is_at_top = bool(style and style.alignment >= _ASS_TOP_ALIGNMENT and not is_placed)
            # Braces without a backslash hold the author's comments.
            lines = re.split(r"\\[Nn]", re.sub(r"\{[^{}\\]*\}", "", event.text))
            yield Cue(event.start / 1000, event.end / 1000, lines, is_at_top, event.name)
