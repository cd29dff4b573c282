"""Cuts raw Japanese into bunsetsu as it streams in."""

import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from linas.japanese import maxent
from linas.japanese.morphemes import Morpheme, morphemes, tokenizer
from linas.japanese.rules import JOINER, punctuation, word_rules

# a, b: the two words before a possible boundary; c, d: the two after it.
ATTRIBUTES = [
    f"{word}.{name}" for word in "abcd" for name in ("text", "lemma", "part", "tag", "form", "script")
]
_NOTHING = Morpheme("")
_STRIDE = 2  # characters between analyses; counted, so that the sizes of the pieces fed change nothing
_MARGIN = 3  # the last characters heard may yet turn out to be part of a longer word
_LONGEST = 48  # characters; input that is not language is cut about here
_LATIN_RUN = 12  # characters; a name such as New York stays whole, and English prose is cut at spaces


class Cut(NamedTuple):
    """A bunsetsu, and the words on either side of its end."""

    bunsetsu: str
    last: Morpheme
    following: Morpheme


@lru_cache(maxsize=4096)
def _attributes(word: Morpheme) -> list[int]:
    scripts = [unicodedata.name(character, "?")[:3] for character in word.text[:1] + word.text[-1:]]
    return maxent.hashed((*word, "".join(scripts)))


def boundary_rows(words: Sequence[Morpheme]) -> list[list[int]]:
    """The attributes of the place before each word. Spaces are looked through."""
    solid = [_NOTHING, _NOTHING, *(word for word in words if not word.text.isspace()), _NOTHING, _NOTHING]
    values = list(map(_attributes, solid))
    rows, place = [], 2
    for word in words:
        rows.append(values[place - 2] + values[place - 1] + values[place] + values[place + 1])
        place += not word.text.isspace()
    return rows


def ruled_boundary(so_far: str, previous: Morpheme, word: Morpheme) -> bool | None:
    """Whether `word` starts a bunsetsu after the one `so_far`, or None if no rule says."""
    marks, rules = punctuation(), word_rules()
    last = so_far.rstrip()[-1:]
    if not last or marks.clings(word.text[0]) or last in marks.opening + JOINER:
        return False
    if len(so_far) >= _LONGEST or (last in marks.full_stops and not (last + word.text).isascii()):
        return True
    if word.part in rules.function_words or word.lemma in rules.helpers.get(previous.lemma, ()):
        return last in marks.commas
    if previous.part in rules.prefixes:
        return False
    if so_far[-1].isspace():
        if last.isascii() and word.text.isascii():
            return len(so_far) >= _LATIN_RUN
        if not last.isascii() and not word.text.isascii():
            return True
    return None


class Segmenter:
    """Gives each bunsetsu a few characters after its end. Joined, they equal the text fed."""

    def __init__(self) -> None:
        tokenizer()  # a missing extra is reported before any input is awaited
        self._model = maxent.load("bunsetsu")
        marks = punctuation()
        self._stops = {mark for mark in marks.full_stops + marks.commas if not mark.isascii()}
        self._reset()

    def _reset(self) -> None:
        self._context = [_NOTHING, _NOTHING]
        self._bunsetsu = self._pending = ""
        self._count = 0

    def feed(self, text: str) -> list[str]:
        """The bunsetsu that this text completes."""
        return [cut.bunsetsu for cut in self.cuts(text)]

    def end(self) -> list[str]:
        """The remaining bunsetsu; then ready for new text."""
        return [cut.bunsetsu for cut in self.last_cuts()]

    def cuts(self, text: str) -> list[Cut]:
        """As `feed`, with the words around each boundary."""
        done = []
        for character in text:
            self._pending += character
            self._count += 1
            if character in self._stops or len(self._pending) > _LONGEST:
                done += self._settle(is_whole=True)
            elif self._count % _STRIDE == 0 and len(self._pending) > _MARGIN + 1:
                done += self._settle(is_whole=False)
        return done

    def last_cuts(self) -> list[Cut]:
        """As `end`, with the words around each boundary."""
        done = self._settle(is_whole=True)
        if self._bunsetsu:
            done.append(Cut(self._bunsetsu, self._context[-1], _NOTHING))
        self._reset()
        return done

    def _settle(self, is_whole: bool) -> list[Cut]:
        words = morphemes(self._pending, "".join(word.text for word in self._context))
        ready = len(words)
        if not is_whole:
            unsure = 0
            while ready and unsure < _MARGIN:
                ready -= 1
                unsure += len(words[ready].text.strip())
        odds: maxent.Scores | None = None
        done, heard = [], self._context + words
        bunsetsu, context, pending = self._bunsetsu, self._context, self._pending
        for place, word in enumerate(words[:ready]):
            starts = ruled_boundary(bunsetsu, context[-1], word)
            if starts is None:
                if odds is None:
                    odds = self._model.scores(boundary_rows(heard)[2:])
                starts = odds[place, 0] > 0
            if starts:
                done.append(Cut(bunsetsu, context[-1], word))
                bunsetsu = ""
                # Only a boundary is final: the words after it are analysed again with more text.
                self._bunsetsu, self._context, self._pending = bunsetsu, context, pending
            bunsetsu += word.text
            pending = pending[len(word.text) :]
            context = context if word.text.isspace() else [context[-1], word]
        if is_whole:
            self._bunsetsu, self._context, self._pending = bunsetsu, context, pending
        return done


def segment(text: str) -> list[str]:
    """The bunsetsu of a text."""
    segmenter = Segmenter()
    return segmenter.feed(text) + segmenter.end()
