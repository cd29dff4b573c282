"""Cuts and wording from the shipped model."""

from collections.abc import Sequence

from linas.fluent.chunks import Candidate, CutChances, Turn, Words
from linas.fluent.linear import chance
from linas.fluent.model import Memory, shared_model
from linas.fluent.search import Search
from linas.fluent.vocabulary import CONTEXT, Hint

_RECALLED = 56  # tokens of earlier chunks
_LONGEST_ANSWER = 96


class TunedWording:
    def __init__(self, style: str) -> None:
        self._model, self.style = shared_model(), style
        self._vocabulary, self.familiar = self._model.vocabulary, self._model.familiar
        self._memory, self._opening = Memory(self._model), self._vocabulary.opening(style == "polite")

    def forget(self) -> None:
        self._memory.clear()

    def _english(self, words: Words) -> list[int]:
        return [token for word in words for token in self._vocabulary.word(word)]

    def _past(self, said: Sequence[Turn]) -> list[int]:
        """As many of the latest chunks as fit."""
        vocabulary, past = self._vocabulary, list[int]()
        for turn in reversed(said):
            tokens = [
                *self._english(turn.words),
                *vocabulary.request(turn.hints),
                *vocabulary.answer(turn.japanese),
            ]
            if len(tokens) + len(past) > _RECALLED:
                break
            past = tokens + past
        return [*self._opening, *past]

    def cut_chances(self, said: Sequence[Turn], words: Words) -> CutChances:
        english = self._english(words)
        if len(english) > CONTEXT // 2:
            return CutChances(1, 0)
        logits = self._memory.read(self._past(said) + english).cuts
        return CutChances(*map(chance, logits))

    def _search(
        self, said: Sequence[Turn], words: Words, hints: Sequence[Hint], more: Sequence[int]
    ) -> Search | None:
        """None for a chunk that is longer than anything the model was trained on."""
        request = [*self._english(words), *self._vocabulary.request(hints)]
        if max(len(request), len(more)) > CONTEXT:
            return None
        copies = self._vocabulary.copies(words, hints).union(more)
        return Search(self._model, self._memory, self._past(said) + request, copies)

    def propose(self, said: Sequence[Turn], words: Words, hints: Sequence[Hint]) -> list[Candidate]:
        search = self._search(said, words, hints, ())
        paths = search.best(min(10 + 3 * len(self._english(words)), _LONGEST_ANSWER)) if search else []
        texts = {self._vocabulary.decode(path.tokens).strip(): path.scores for path in reversed(paths)}
        return [Candidate("model", text, scores) for text, scores in reversed(texts.items()) if text]

    def score(self, said: Sequence[Turn], turn: Turn) -> tuple[float, ...]:
        answer = self._vocabulary.answer(turn.japanese)
        search = self._search(said, turn.words, turn.hints, answer)
        return search.score(answer) if search else ()
