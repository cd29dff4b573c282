"""The one reading of a line: words in, and out again as clean text and tokens."""

from collections.abc import Container, Sequence
from dataclasses import replace

from linas.english.reading.asides import Asides
from linas.english.reading.literals import Literals
from linas.english.reading.markup import Markup
from linas.english.reading.signs import Signs
from linas.english.reading.words import InputWord, Vocabulary
from linas.english.tokens import Token, ends_sentence, is_japanese

_LONGEST_WAIT = 20  # words for which a smiley waits for its sentence to end


def _knows_every_word(word: str) -> frozenset[str]:
    return frozenset({"adjectives"})


class Reader:
    """`feed` gives each word back once, in order: at once, or as soon as later words show what it is."""

    def __init__(self, vocabulary: Vocabulary = _knows_every_word) -> None:
        self._stages = (Markup(), Asides(vocabulary), Literals(vocabulary), Signs())
        self._smileys: list[Token] = []
        self._is_sentence_begun = False

    def feed(self, text: str, position: int) -> list[InputWord]:
        return self._pass([InputWord(position, text)], is_last=False)

    def end(self) -> list[InputWord]:
        """The words still held. An emoji that waited for the end comes last, in a word without text."""
        words = self._pass([], is_last=True)
        smileys, self._smileys = tuple(self._smileys), []
        return [*words, InputWord(smileys[-1].position, "", smileys)] if smileys else words

    @property
    def held(self) -> list[int]:
        """The positions of the words that have not been given back."""
        return [word.position for stage in self._stages for word in stage.held]

    def retract(self, positions: Container[int]) -> None:
        for stage in self._stages:
            stage.held = [word for word in stage.held if word.position not in positions]

    def _pass(self, words: Sequence[InputWord], is_last: bool) -> list[InputWord]:
        for stage in self._stages:
            words = stage.take(words, is_last)
        return [self._with_smileys_last(word) for word in words]

    def _with_smileys_last(self, word: InputWord) -> InputWord:
        tokens: list[Token] = []
        for token in word.tokens:
            if token.kind == "apart" and self._is_sentence_begun and not is_japanese(token.text):
                self._smileys.append(token)
                continue
            tokens.append(token)
            self._is_sentence_begun = not ends_sentence(token)
            if self._smileys and (
                ends_sentence(token) or token.position > self._smileys[0].position + _LONGEST_WAIT
            ):
                tokens, self._smileys = tokens + self._smileys, []
        return word if tuple(tokens) == word.tokens else replace(word, tokens=tuple(tokens))


def read_line(line: str, vocabulary: Vocabulary = _knows_every_word) -> list[Token]:
    reader = Reader(vocabulary)
    words = [word for position, text in enumerate(line.split(), 1) for word in reader.feed(text, position)]
    return [token for word in (*words, *reader.end()) for token in word.tokens]
