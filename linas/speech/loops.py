"""Removes what a recogniser says again though the speaker did not."""

from collections.abc import Sequence

from linas.speech.activity import Frame, voice_after
from linas.timed_words import Word, bare

_LOOP = 3  # a phrase heard more often than this in a row is the decoder going round
_SHORTEST_ECHO = 2  # words
_FASTEST = 0.09  # seconds a word; nobody keeps that up


def without_loops(texts: Sequence[str]) -> list[str]:
    """Keeps one turn of a phrase that the decoder repeats to the end. Digits do come in runs."""
    keys = [bare(text) for text in texts]
    for start in range(len(keys)):
        for size in range(1, (len(keys) - start) // (_LOOP + 1) + 1):
            is_loop = keys[start : -size - 1] == keys[start + size : -1]  # the last word may be cut short
            if is_loop and not keys[start].isdigit() and len(keys) - start > 2 * _LOOP:
                return list(texts[: start + size])
    return list(texts)


def without_echo(words: Sequence[Word], frames: Sequence[Frame]) -> list[Word]:
    """Drops a last stretch that repeats earlier words with too little voice to have been said."""
    keys = [bare(word.text) for word in words]
    for start in range(1, len(words) - _SHORTEST_ECHO + 1):
        size = len(words) - start
        is_repeated = any(keys[at : at + size - 1] == keys[start:-1] for at in range(start))
        if is_repeated and voice_after(frames, words[start].start) < _FASTEST * size:
            return list(words[:start])
    return list(words)
