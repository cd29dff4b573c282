"""From the tokens of a sentence to its analysis and its draft: the work that no strategy bears on."""

import time
from collections.abc import Callable, Hashable, Sequence
from typing import Any, TypeVar

from linas.english.analysis import Analysis
from linas.english.grammar import Grammar
from linas.english.parser import Parser
from linas.english.tokens import Token
from linas.transfer.draft import Draft, Wariness
from linas.transfer.pipeline import Transfer

Result = TypeVar("Result")


class Drafter:
    """Serves one sentence. Nothing is parsed twice, unless the speaker takes words back."""

    def __init__(self, grammar: Grammar, transfer: Transfer) -> None:
        self._grammar, self._transfer = grammar, transfer
        self._parser: Parser | None = None
        self._fed: list[Token] = []
        self.idle_words, self.empty_words = transfer.idle_words, transfer.empty_words

    def analysis(self, tokens: Sequence[Token], is_final: bool) -> Analysis:
        if self._parser is None or list(tokens[: len(self._fed)]) != self._fed:
            self._parser, self._fed = Parser(self._grammar), []
        for token in tokens[len(self._fed) :]:
            self._fed.append(token)
            self._parser.feed(token.text, self._transfer.stand_in(self._fed))
        return self._parser.end() if is_final else self._parser.analysis()

    def draft(
        self, tokens: Sequence[Token], analysis: Analysis, is_announced: bool, wariness: Wariness
    ) -> Draft:
        return self._transfer.draft(tokens, analysis, is_announced, wariness)


class SharedWork:
    """Lets siblings in one thread, which are given the same words, do the work once between them.

    `spared` is the number of seconds that this has saved. Nothing is forgotten until `clear`.
    """

    def __init__(self) -> None:
        self._done: dict[Hashable, tuple[Any, float]] = {}
        self.spared = 0.0

    def clear(self) -> None:
        self._done.clear()

    def once(self, key: Hashable, work: Callable[[], Result]) -> Result:
        result: Result
        if known := self._done.get(key):
            result, seconds = known
            self.spared += seconds
        else:
            start = time.perf_counter()
            result = work()
            self._done[key] = result, time.perf_counter() - start
        return result


class SharingDrafter(Drafter):
    def __init__(self, grammar: Grammar, transfer: Transfer, shared: SharedWork) -> None:
        super().__init__(grammar, transfer)
        self._shared = shared

    def analysis(self, tokens: Sequence[Token], is_final: bool) -> Analysis:
        analyse = super().analysis
        return self._shared.once((tuple(tokens), is_final), lambda: analyse(tokens, is_final))

    def draft(
        self, tokens: Sequence[Token], analysis: Analysis, is_announced: bool, wariness: Wariness
    ) -> Draft:
        # An analysis stands for its tokens, and lives as long as this key. A final one needs no wariness.
        key, draft = (id(analysis), is_announced, analysis.is_final or wariness.name), super().draft
        return self._shared.once(key, lambda: draft(tokens, analysis, is_announced, wariness))
