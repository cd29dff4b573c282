"""Reads English subtitles as words that have a time."""

import itertools
import math
import re
from collections.abc import Iterator, Sequence

from linas.captions.formats import read_cues
from linas.captions.turns import Turn, Turns
from linas.english.tokens import ends_sentence, is_stray_mark, split_word
from linas.lexicon.lexicon import shipped_lexicon
from linas.timed_words import Word, shares

_LONG_GAP = 2.0  # seconds between cues; no sentence spans more
_SHORTEST_TURN = 1.0  # seconds, where the next cue leaves room
_READING_SPEED = 20  # characters a second


def read_subtitles(text: str, name: str) -> Iterator[Word | None]:
    """The words, spread over their cues. None ends an utterance: a sentence may span cues."""
    turns = _one_at_a_time(list(Turns(shipped_lexicon().word_kinds).of(read_cues(text, name))))
    for turn, following in itertools.zip_longest(turns, turns[1:]):
        yield from _timed_words(turn)
        is_last = not following or following.has_new_speaker or following.start - turn.stop > _LONG_GAP
        if is_last or _closes_sentence(turn.words[-1]):
            yield None


def _closes_sentence(word: str) -> bool:
    marks = itertools.takewhile(is_stray_mark, reversed(split_word(word)))
    return any(ends_sentence(mark) and ".." not in mark.text for mark in marks)


def _one_at_a_time(cues: Sequence[Sequence[Turn]]) -> list[Turn]:
    """Turns that share the screen are given one time each, in order."""
    groups: list[list[Turn]] = []
    shown_until = -math.inf
    for turns in cues:
        start, stop = turns[0].start, turns[0].stop
        if start >= shown_until:
            groups.append([])
        for turn, (share, _) in zip(turns, shares([" ".join(turn.words) for turn in turns]), strict=True):
            turn.start = start + share * (stop - start)
        groups[-1] += turns
        shown_until = max(shown_until, stop)
    for group, following in itertools.zip_longest(groups, groups[1:]):
        if len(group) > 1:
            _share_time(group, following[0].start if following else math.inf)
    return [turn for group in groups for turn in group]


def _share_time(turns: Sequence[Turn], limit: float) -> None:
    """Each starts as near its own time as leaves the others long enough to read. None runs past `limit`."""
    needs = [max(_SHORTEST_TURN, len(" ".join(turn.words)) / _READING_SPEED) for turn in turns]
    start = turns[0].start
    stop = min(limit, max(start + sum(needs), *(turn.stop for turn in turns)))
    scale = min(1, (stop - start) / sum(needs))
    needs = [need * scale for need in needs]
    for (earlier, later), need in zip(itertools.pairwise(turns), needs, strict=False):
        later.start = max(later.start, earlier.start + need)
    for turn, need in zip(reversed(turns), reversed(needs), strict=True):
        turn.start, turn.stop = max(start, min(turn.start, stop - need)), stop
        stop = turn.start


def _timed_words(turn: Turn) -> Iterator[Word]:
    """Between two known times, letters come at an even pace."""
    known = {0: turn.start}
    for index, time in turn.stamps.items():
        if max(known.values()) <= time < turn.stop:
            known[index] = time
    known[len(turn.words)] = turn.stop
    # Dots at the edge of a cue say that the sentence runs on.
    texts = re.sub(r"^(?:\.\.\.|…)|(?:\.\.\.|…)$", "", " ".join(turn.words)).split(" ")
    for (first, start), (end, stop) in itertools.pairwise(known.items()):
        for text, (begin, finish) in zip(texts[first:end], shares(texts[first:end]), strict=True):
            if text:
                yield Word(
                    text, start + begin * (stop - start), start + finish * (stop - start), turn.is_at_top
                )
