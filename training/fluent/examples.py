"""Turns interpreted lines into rows of tokens, varied as live input varies."""

import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from linas.fluent.hints import MOST_HINTS, Dictionary, Entry, is_used_in
from linas.fluent.vocabulary import CONTEXT, Hint, Vocabulary, bare
from training.fluent.corpus import Line, as_heard

NONE = -1
_FAMILIAR_SHARE = 12e-6  # of all words
_UNPUNCTUATED, _UNFINISHED, _RUN_ON, _MISSED_CUT = 0.16, 0.05, 0.35, 0.08
_WRONG_HINT_KEPT, _TERM, _FIRM_FACT = 0.6, 0.05, 0.2
_NOUN = re.compile(r"[一-鿿]{2,}|[ァ-ー]{3,}")


@dataclass(slots=True)
class Example:
    """Per token: the next token if it is to be learned, and whether to cut after and before its word.

    An `aside` is the word after a cut, read as if the cut had not been made. Nothing else sees it.
    """

    tokens: list[int] = field(default_factory=list)
    positions: list[int] = field(default_factory=list)
    asides: list[int] = field(default_factory=list)
    targets: list[int] = field(default_factory=list)
    cuts: list[tuple[int, int]] = field(default_factory=list)
    copies: set[int] = field(default_factory=set)

    def add(self, tokens: Sequence[int], cut: tuple[int, int] = (NONE, NONE), is_aside: bool = False) -> None:
        start = self.asides.count(0)
        self.asides += [len(self.tokens) if is_aside else 0] * len(tokens)
        self.tokens += tokens
        self.positions += range(start, start + len(tokens))
        self.targets += [NONE] * len(tokens)
        self.cuts += [(NONE, NONE)] * (len(tokens) - 1) + [cut]


def familiar_entries(dictionary: Dictionary, lines: Sequence[Line]) -> frozenset[str]:
    """The lexicon's keys that these lines teach well enough."""
    counts = Counter(entry.key for line in lines for entry in dictionary.entries(line.english.split()))
    least = _FAMILIAR_SHARE * sum(len(line.english.split()) for line in lines)
    return frozenset(key for key, count in counts.items() if key and count >= max(least, 5))


class Examples:
    def __init__(self, vocabulary: Vocabulary, dictionary: Dictionary, familiar: frozenset[str]) -> None:
        self._vocabulary, self._dictionary, self._familiar = vocabulary, dictionary, familiar

    def of(self, lines: Sequence[Line], seed: int) -> Iterator[Example]:
        chance, waiting = random.Random(seed), list(lines)
        nouns = [noun for line in lines for _, text in line.chunks for noun in _NOUN.findall(text)]
        while waiting:
            line, kind = waiting.pop(), chance.random()
            if kind < _UNPUNCTUATED:
                follows = waiting and waiting[-1].is_polite == line.is_polite and chance.random() < _RUN_ON
                if follows and len(line.english.split()) + len(waiting[-1].english.split()) < 28:
                    line = replace(line, chunks=line.chunks + waiting.pop().chunks)
                line = as_heard(line)
            elif kind < _UNPUNCTUATED + _UNFINISHED:
                english, japanese = line.chunks[-1]
                line = replace(line, chunks=(*line.chunks[:-1], (english.rstrip(". ") or english, japanese)))
            while line.chunks and len((example := self._example(line, chance, nouns)).tokens) > CONTEXT:
                line = replace(line, chunks=line.chunks[:-1])
            if line.chunks:
                yield example

    def _example(self, line: Line, chance: random.Random, nouns: Sequence[str]) -> Example:
        vocabulary, example = self._vocabulary, Example()
        example.add(vocabulary.opening(line.is_polite))
        words: list[str] = []
        japanese = ""
        for (english, text), following in zip(line.chunks, (*line.chunks[1:], None), strict=True):
            for index, word in enumerate(chunk := english.split()):
                cut = (int(index == len(chunk) - 1), 0 if index else 1 if words else NONE)
                example.add(vocabulary.word(word), cut)
            words, japanese = words + chunk, japanese + text
            if following and chance.random() < _MISSED_CUT:
                continue
            if following:
                example.add(vocabulary.word(following[0].split()[0]), (NONE, 1), is_aside=True)
            hints, japanese = self._hints(words, japanese, chance, nouns)
            example.add(vocabulary.request(hints))
            answer = vocabulary.answer(japanese)
            example.add(answer)
            example.targets[-len(answer) - 1 : -1] = answer
            example.copies |= vocabulary.copies(words, hints) | set(answer)
            words, japanese = [], ""
        return example

    def _hints(
        self, words: Sequence[str], japanese: str, chance: random.Random, nouns: Sequence[str]
    ) -> tuple[list[Hint], str]:
        """Now and then a word gets an arbitrary firm hint, as from a glossary, which the Japanese obeys."""
        entries, hints = list(self._dictionary.entries(words)), []
        term = _swappable(entries, japanese, chance) if chance.random() < _TERM else None
        for entry in entries:
            is_used = is_used_in(entry.hint, japanese)
            if entry is term:
                other = "".join(chance.sample(nouns, chance.choice((1, 1, 2))))
                japanese = japanese.replace(entry.hint.japanese.removesuffix("する"), other)
                hints.append(Hint(entry.hint.english, other, is_firm=True))
            elif entry.key not in self._familiar and (is_used or chance.random() < _WRONG_HINT_KEPT):
                is_firm = entry.hint.japanese in japanese and chance.random() < _FIRM_FACT
                hints.append(replace(entry.hint, is_firm=is_firm))
        kept = [
            word for word in map(bare, words) if len(word) > 2 and word in japanese and not word.isdigit()
        ]
        hints += [Hint(word, word, is_firm=True) for word in kept if chance.random() < _FIRM_FACT]
        return list(dict.fromkeys(hints))[: MOST_HINTS + 2], japanese


def _swappable(entries: Iterable[Entry], japanese: str, chance: random.Random) -> Entry | None:
    nouns = _NOUN.findall(japanese)
    found = [entry for entry in entries if entry.key and entry.hint.japanese.removesuffix("する") in nouns]
    return chance.choice(found) if found else None


def packed(examples: Iterable[Example]) -> list[list[Example]]:
    """Rows of at most CONTEXT tokens. The examples of a row share their start token."""
    rows: list[list[Example]] = []
    room: list[int] = []
    for example in examples:
        size = len(example.tokens) - 1
        fitting = [index for index, left in enumerate(room) if left >= size]
        if not fitting:
            rows.append([])
            room.append(CONTEXT - 1)
        index = min(fitting, key=room.__getitem__, default=-1)
        rows[index].append(example)
        room[index] -= size
    return rows
