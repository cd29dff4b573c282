"""Wires the parser, the transfer and the generator together."""

import copy
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

from linas import fluent
from linas.drafting import Drafter, SharedWork, SharingDrafter
from linas.english.grammar import load_grammar
from linas.errors import LinasError
from linas.events import End, Event, Read, Say
from linas.files.text import MAX_WORD
from linas.generation.bunsetsu import Voice
from linas.generation.custom import Custom
from linas.generation.inflection import Inflector
from linas.generation.strategies import STRATEGIES, default_patience
from linas.lexicon.glossary import Glossary
from linas.line import LiveLine, Rules
from linas.plugins import checked_strategy
from linas.steps import LazyStep, Step
from linas.strategy import Strategy
from linas.transfer.explanation import Explanation
from linas.transfer.pipeline import Transfer
from linas.validation import load_lexicon

if TYPE_CHECKING:
    from linas.fluent.chunks import Choice, Wording
    from linas.fluent.line import FluentLine

STYLES = ("polite", "plain")
STRATEGY_NAMES = (*STRATEGIES, fluent.NAME)


def usable_strategies(engine: str | None = None) -> tuple[str, ...]:
    """Those that can run here: `fluent` needs its extra or an engine."""
    return STRATEGY_NAMES if engine or fluent.is_installed() else tuple(STRATEGIES)


def _check(strategy: object) -> None:
    if not isinstance(strategy, str):
        checked_strategy(strategy, f"the strategy {strategy!r}")
    elif strategy not in STRATEGY_NAMES:
        hint = ", or pass your class itself" * (":" in strategy)
        raise LinasError(f"unknown strategy {strategy!r}; choose from {', '.join(STRATEGY_NAMES)}{hint}")


class Interpreter:
    """`feed` it the words of an utterance, then call `end`. Both return the events that they cause.

    `strategy` is a name, or a subclass of `Strategy`. `patience`, from 0 to 1, is how likely a phrase must be
    complete before it is said; each strategy has its own default.
    `fillers` covers waits with ええと. `engine` is the address of an OpenAI-compatible server that
    words for the strategy `fluent`, with its model `engine_model`.
    One interpreter serves one stream at a time.
    """

    def __init__(
        self,
        strategy: str | type[Strategy] = "monotonic",
        style: str = "polite",
        glossary: str | Path | Mapping[str, str] | None = None,
        grammar: str | Path | None = None,
        lexicon: str | Path | None = None,
        patience: float | None = None,
        fillers: bool = False,
        engine: str | None = None,
        engine_model: str | None = None,
    ) -> None:
        _check(strategy)
        if style not in STYLES:
            raise LinasError(f"unknown style {style!r}; choose from {', '.join(STYLES)}")
        self._given_patience = patience
        if patience is not None and not (isinstance(patience, int | float) and 0 <= patience <= 1):
            raise LinasError(f"patience must be a number from 0 to 1, not {patience!r}")
        words = self._lexicon = load_lexicon(lexicon)
        self._grammar = load_grammar(grammar)
        self._glossary = Glossary(words, glossary)
        self._transfer = Transfer(words, self._glossary, style == "polite")
        self._voice = Voice(Inflector(words.tables["conjugations"]), style == "polite")
        self._fillers, self._new_wording = fillers, fluent.wordings(style, engine, engine_model)
        self._steps: list[LazyStep]
        self._choices: list[Choice]
        self._begin_stream(strategy, lines_before=0)

    def feed(self, word: str) -> list[Event]:
        """Reads the next word. Text with spaces is read as several."""
        events: list[Event] = []
        self._steps, self._choices = [], []
        if any(len(text) > MAX_WORD for text in word.split()):
            raise LinasError(f"line {self._number}: a word of more than {MAX_WORD} characters was refused")
        for text in word.split():
            self._t += 1
            events += [Read(self._number, self._t, text), *self._line.feed(text, self._t)]
            self._note_steps()
        return events

    def end(self) -> list[Event]:
        """Says what is left of the utterance, and gets ready for the next."""
        self._steps, self._choices = [], []
        events: list[Event] = [*self._line.end(self._t + 1), End(self._number, self._t + 1)]
        self._note_steps()
        self._begin_line()
        return events

    def translate(self, text: str) -> str:
        """All that a listener would hear of one whole utterance."""
        return "".join(event.text for event in (*self.feed(text), *self.end()) if isinstance(event, Say))

    @property
    def steps(self) -> tuple[Step, ...]:
        """What each phase made of the last `feed` or `end`: the material of a trace or a display."""
        return tuple(step() for step in self._steps)

    def explain(self, step: Step) -> Explanation:
        """How the transfer read each word of a step, and what came of each rule of the user's lexicon."""
        return self._transfer.explain(step.tokens, step.analysis, step.is_announced)

    @property
    def choices(self) -> "tuple[Choice, ...]":
        """In `fluent`, the candidates for each chunk that the last `feed` or `end` said, and why one won."""
        return tuple(self._choices)

    @property
    def retractable(self) -> list[int]:
        """The positions of the words that `retract` can take back: those of the sentence in hand.

        In `fluent`, only those that have not been said.
        """
        return self._line.retractable

    def retract(self, count: int) -> None:
        """Takes back the last `count` words, as far as they belong to the sentence in hand.

        Positions go on counting. If the words were already said, what replaces them is a restatement.
        """
        if count > 0:
            self._line.retract(self.retractable[-count:])

    @property
    def terms(self) -> list[str]:
        """The English of the glossary, as it was written."""
        return self._glossary.english

    def sibling(
        self,
        strategy: str | type[Strategy],
        lines_before: int = 0,
        *,
        patience: float | None = None,
        shared: SharedWork | None = None,
    ) -> Self:
        """An interpreter for another stream, which may run in another thread. No file is read again.

        Siblings that are given the same `shared` parse each sentence once, and must stay in one thread.
        """
        _check(strategy)
        sibling = copy.copy(self)
        if patience is not None:
            sibling._given_patience = patience
        sibling._begin_stream(strategy, lines_before, shared)
        return sibling

    def _begin_stream(
        self, strategy: str | type[Strategy], lines_before: int, shared: SharedWork | None = None
    ) -> None:
        self._strategy, self._number = strategy, lines_before
        self._patience = default_patience(strategy) if self._given_patience is None else self._given_patience
        phases = self._grammar, self._transfer
        self._drafter = partial(SharingDrafter, *phases, shared) if shared else partial(Drafter, *phases)
        self._wording: Wording | None = self._new_wording() if strategy == fluent.NAME else None
        self._steps, self._choices = [], []
        self._begin_line()

    def _begin_line(self) -> None:
        self._number, self._t = self._number + 1, 0
        self._line: LiveLine | FluentLine
        if self._wording is None:
            self._line = LiveLine(self._rules(self._strategy, self._patience), self._number)
        else:
            from linas.fluent import line

            rules = self._rules("monotonic", default_patience("monotonic"))
            self._line = line.FluentLine(rules, self._wording, self._patience, self._number)

    def _rules(self, strategy: str | type[Strategy], patience: float) -> Rules:
        speaker = STRATEGIES[strategy] if isinstance(strategy, str) else partial(Custom, strategy)
        voice, fillers = self._voice, self._fillers
        return Rules(
            self._lexicon,
            self._glossary,
            self._grammar,
            self._drafter,
            lambda ids: speaker(voice, patience, ids, fillers),
        )

    def _note_steps(self) -> None:
        self._steps += self._line.lazy_steps
        if not isinstance(self._line, LiveLine):
            self._choices += self._line.choices
