"""The aligned Tatoeba pairs, indexed by English key and by Japanese spelling."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from functools import cache
from pathlib import Path

from training.general_lexicon import japanese
from training.general_lexicon.dictionary import Candidate, Key
from training.general_lexicon.english import DETERMINERS, SUBJECTS, English, read_lines, split

Span = tuple[int, int]
_BEFORE_NOUNS = DETERMINERS - {"this", "that", "her"} | {"of"}
_BEFORE_VERBS = SUBJECTS | {"will", "would", "can", "could", "should", "must", "n't", "'ll", "please"}


def _prefixes(texts: Collection[str]) -> set[str]:
    return {text[:end] for text in texts for end in range(1, len(text))}


class Corpus:
    def __init__(self, path: Path, english: English, keys: Collection[Key], spellings: set[str]) -> None:
        rows = [line.split("\t") for line in read_lines(path)]
        self.japanese = japanese.analysed([row[2] for row in rows])
        self.english: list[list[str]] = []
        self.counts: Counter[str] = Counter()
        self.capitals: Counter[str] = Counter()  # this and `small` leave out a sentence's first word
        self.small: Counter[str] = Counter()
        self.places: dict[Key, dict[int, Span]] = defaultdict(dict)
        self.spelt: dict[str, dict[int, Span]] = defaultdict(dict)
        self._language, self._keys, self._spellings = english, keys, spellings
        self._openings = {" ".join(key.split()[:n]) for _, key in keys for n in range(1, key.count(" ") + 1)}
        self._beginnings = _prefixes(spellings)
        self._readings = cache(self._readings_of)
        for index, row in enumerate(rows):
            self._add_english(index, split(row[1]))
            self._add_japanese(index)

    def _readings_of(self, word: str) -> tuple[list[Key], list[Key]]:
        """The keys that the word may be, and the phrases that it may begin."""
        own = [(section, word) for section in ("nouns", "names", "verbs", "adjectives", "adverbs")]
        forms = own + sorted(self._language.bases.get(word, ()))
        openings = [key for key in forms if key[1] in self._openings and (key in own or key[0] == "verbs")]
        return [key for key in forms if key in self._keys], openings

    def _phrases(self, words: list[str], start: int, opening: Key) -> Iterator[tuple[Key, int]]:
        section, text = opening
        for end in range(start + 1, len(words)):
            singulars = self._language.lemmas("nouns", words[end]) if section == "nouns" else []
            for last in (words[end], *singulars):
                if (key := (section, f"{text} {last}")) in self._keys:
                    yield key, end + 1
            if (text := f"{text} {words[end]}") not in self._openings:
                break

    def _add_english(self, index: int, cased: list[str]) -> None:
        words = [word.lower() for word in cased]
        self.english.append(words)
        self.counts.update(words)
        self.capitals.update(word.lower() for word in cased[1:] if word[0].isupper())
        self.small.update(word for word in cased[1:] if word.islower())
        before = ""
        for at, word in enumerate(words):
            keys, openings = self._readings(word)
            for key in keys:
                if (
                    before not in (_BEFORE_NOUNS if key[0] == "verbs" else _BEFORE_VERBS)
                    or key[0] == "adverbs"
                ):
                    self.places[key][index] = at, at + 1
            for opening in openings:
                for key, end in self._phrases(words, at, opening):
                    self.places[key][index] = at, end
            before = word

    def _add_japanese(self, index: int) -> None:
        tokens = japanese.tokens(self.japanese[index])
        for start in range(len(tokens)):
            text = ""
            for end in range(start, len(tokens)):
                for form in tokens[end]:
                    if text + form in self._spellings:
                        self.spelt[text + form][index] = start, end + 1
                if (text := text + tokens[end][0]) not in self._beginnings:
                    break

    def frequency(self, spellings: Collection[str]) -> int:
        return max(len(self.spelt.get(spelling, ())) for spelling in spellings)

    def shared(self, key: Key, spellings: Collection[str]) -> dict[int, Span]:
        """The pairs that have both the English and the Japanese, with the place of the Japanese."""
        english = self.places.get(key, {}).keys()
        found = (self.spelt[spelling] for spelling in spellings if spelling in self.spelt)
        return {index: places[index] for places in found for index in sorted(english & places.keys())}

    def support(self, key: Key, word: Candidate) -> int:
        """How many pairs attest the translation; none if chance explains them."""
        count = len(self.shared(key, word.spellings))
        chance = len(self.places.get(key, ())) * self.frequency(word.spellings) / len(self.english)
        return count if count > 6 * chance else 0
