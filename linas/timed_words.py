"""Words that have a place in time, whether they were heard or read from subtitles."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from linas.events import Read


@dataclass(frozen=True, slots=True)
class Word:
    """`is_at_top`: its subtitle was moved up, out of the way of something in the picture."""

    text: str
    start: float
    stop: float
    is_at_top: bool = False


@dataclass(frozen=True, slots=True)
class TimedRead(Read):
    """A word, and an estimate of when it was `spoken`: from and to, in seconds.

    `replaces` lists the positions of the words that were taken back just before it.
    """

    spoken: tuple[float, float] = (0.0, 0.0)
    replaces: tuple[int, ...] = ()
    top: bool = False


def timed(read: Read, word: Word, replaces: Sequence[int] = ()) -> TimedRead:
    spoken = (round(word.start, 3), round(word.stop, 3))
    return TimedRead(read.line, read.t, read.word, read.seconds, spoken, tuple(replaces), word.is_at_top)


def shares(texts: Sequence[str]) -> list[tuple[float, float]]:
    """The part of a stretch of speech, from 0 to 1, that each word takes if letters come at an even pace."""
    ends = list(accumulate((len(text) + 1 for text in texts), initial=0))
    return [(start / ends[-1], stop / ends[-1]) for start, stop in pairwise(ends)]


def bare(text: str) -> str:
    """Without the case and the marks, on which a recogniser keeps changing its mind."""
    return "".join(filter(str.isalnum, text.lower()))
