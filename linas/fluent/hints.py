"""What the lexicon tells the model about a chunk: its quantities, and words that the model seldom saw."""

import re
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from linas.english.tokens import Token, split_word
from linas.fluent.knowledge import knowledge
from linas.fluent.vocabulary import Hint
from linas.lexicon.entries import Sense
from linas.lexicon.lexicon import Lexicon
from linas.transfer.words.quantities import Quantities

MOST_HINTS = 4
_LONGEST_ENTRY = 4
_SECTIONS = {
    "": ("nouns", "adjectives", "verbs", "adverbs", "names"),
    "s": ("nouns", "verbs"),
    "past": ("verbs",),
    "ing": ("verbs",),
    "er": ("adjectives",),
    "est": ("adjectives",),
}


@dataclass(frozen=True, slots=True)
class Entry:
    """Tokens `start` to `end` as the lexicon has them. A quantity has no `key`."""

    start: int
    end: int
    key: str
    hint: Hint


def is_used_in(hint: Hint, japanese: str) -> bool:
    return re.sub(knowledge()["inflected ending"], "", hint.japanese) in japanese


def tokens_of(words: Sequence[str]) -> list[Token]:
    return [token for position, word in enumerate(words, 1) for token in split_word(word, position)]


class Dictionary:
    """Looks words up without a parse, so that training and interpreting get the same hints."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self.quantities = lexicon, Quantities(lexicon.quantity_rules)

    def hints(self, words: Sequence[str], familiar: Container[str], of_rules: str) -> list[Hint]:
        """Only those that the rules used: they know that "take the chicken out" holds no idiom."""
        found = (
            entry.hint
            for entry in self.entries(words)
            if entry.key not in familiar and is_used_in(entry.hint, of_rules)
        )
        return list(dict.fromkeys(found))[:MOST_HINTS]

    def entries(self, words: Sequence[str]) -> Iterator[Entry]:
        """Longest and leftmost first."""
        tokens, start = tokens_of(words), 0
        while start < len(tokens):
            entry = self._quantity(tokens, start) or self._words(tokens, start)
            if entry:
                yield entry
            start = entry.end if entry else start + 1

    def _quantity(self, tokens: Sequence[Token], start: int) -> Entry | None:
        quantity = self.quantities.match(tokens, start)
        if not quantity or not any(character.isdigit() for character in quantity.japanese):
            return None
        english = " ".join(token.text for token in tokens[start : start + quantity.length])
        if quantity.length == 1 and (english == quantity.japanese or len(quantity.japanese) == 1):
            return None
        return Entry(start, start + quantity.length, "", Hint(english, quantity.japanese.replace("_", "")))

    def _words(self, tokens: Sequence[Token], start: int) -> Entry | None:
        for end in range(min(start + _LONGEST_ENTRY, len(tokens)), start, -1):
            for key, sense in self._senses(tokens[start:end]):
                if sense.ja and not sense.when and not sense.negative:
                    english = " ".join(token.text for token in tokens[start:end])
                    return Entry(start, end, key, Hint(english, "".join(sense.ja.split())))
        return None

    def _senses(self, tokens: Sequence[Token]) -> Iterator[tuple[str, Sense]]:
        """A verb inflects at its first word, a noun at its last."""
        lexicon, words = self._lexicon, [token.word.replace("-", " ") for token in tokens]
        for at in dict.fromkeys((0, len(words) - 1)):
            for lemma, inflection in lexicon.lemmas.of(words[at]):
                key = " ".join([*words[:at], lemma, *words[at + 1 :]])
                names = ("names",) if tokens[0].text.istitle() and tokens[0].position > 1 else ()
                for section in (*names, *_SECTIONS.get(inflection, ())):
                    if lexicon.has(section, key):
                        yield from ((key, sense) for sense in lexicon.senses(section, key))


dictionary_of = lru_cache(4)(Dictionary)
