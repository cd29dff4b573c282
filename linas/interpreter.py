"""Wires the parser, the transfer and the generator together."""

import itertools
import warnings
from collections.abc import Mapping
from pathlib import Path

from linas.english.grammar import load_grammar
from linas.english.parser import Parser
from linas.english.tokens import Token, ends_sentence, opens_sentence, split_word
from linas.errors import LinasError
from linas.events import End, Event, Read, Say
from linas.generation.bunsetsu import Bunsetsu, Voice
from linas.generation.inflection import Inflector
from linas.generation.strategies import STRATEGIES
from linas.steps import Step
from linas.textfiles import MAX_WORD
from linas.transfer.glossary import Glossary
from linas.transfer.proper_names import as_written
from linas.transfer.transfer import Transfer
from linas.validation import load_lexicon

STYLES = ("polite", "plain")
DEFAULT_PATIENCE = 0.65
LONGEST_SENTENCE = 60  # tokens; then what is pending is said, and a new sentence begins


class Interpreter:
    """`feed` it the words of an utterance, then call `end`. Both return the events that they cause.

    `patience`, from 0 to 1, is how likely a phrase must be complete before it is said.
    `fillers` covers waits with ええと. One interpreter serves one stream at a time.
    """

    def __init__(
        self,
        strategy: str = "monotonic",
        style: str = "polite",
        glossary: str | Path | Mapping[str, str] | None = None,
        grammar: str | Path | None = None,
        lexicon: str | Path | None = None,
        patience: float | None = None,
        fillers: bool = False,
    ) -> None:
        if strategy not in STRATEGIES:
            raise LinasError(f"unknown strategy {strategy!r}; choose from {', '.join(STRATEGIES)}")
        if style not in STYLES:
            raise LinasError(f"unknown style {style!r}; choose from {', '.join(STYLES)}")
        self._patience = DEFAULT_PATIENCE if patience is None else patience
        if not isinstance(self._patience, int | float) or not 0 <= self._patience <= 1:
            raise LinasError(f"patience must be a number from 0 to 1, not {patience!r}")
        words = load_lexicon(lexicon)
        self._grammar = load_grammar(grammar)
        self._transfer = Transfer(words, Glossary(words, glossary), style == "polite")
        self._voice = Voice(Inflector(words.tables["conjugations"]), style == "polite")
        self._strategy, self._fillers = STRATEGIES[strategy], fillers
        self._steps: list[Step] = []
        self._line = 0
        self._begin_line()

    def feed(self, word: str) -> list[Event]:
        """Reads the next word. Text with spaces is read as several."""
        events: list[Event] = []
        self._steps = []
        if any(len(text) > MAX_WORD for text in word.split()):
            raise LinasError(f"line {self._line}: a word of more than {MAX_WORD} characters was refused")
        for text in word.split():
            self._t += 1
            events.append(Read(self._line, self._t, text))
            for token in split_word(text, self._t):
                events += self._take(token)
            if self._tokens:
                events += self._step(is_final=False)
        return events

    def end(self) -> list[Event]:
        """Says what is left of the utterance, and gets ready for the next."""
        self._t += 1
        self._steps = []
        events = [*self._end_sentence(), End(self._line, self._t)]
        self._begin_line()
        return events

    def translate(self, text: str) -> str:
        """All that a listener would hear of one whole utterance."""
        return "".join(event.text for event in (*self.feed(text), *self.end()) if isinstance(event, Say))

    def _begin_line(self) -> None:
        self._line, self._t, self._ids = self._line + 1, 0, itertools.count(1)
        self._begin_sentence()

    def _begin_sentence(self) -> None:
        self._tokens: list[Token] = []
        self._parser = Parser(self._grammar)
        self._speaker = self._strategy(self._voice, self._patience, self._ids, self._fillers)
        self._rendered: set[int] = set()

    def _take(self, token: Token) -> list[Event]:
        is_new = self._tokens and (
            opens_sentence(self._tokens[-1], token) or len(self._tokens) >= LONGEST_SENTENCE
        )
        events = self._end_sentence() if is_new else []
        if self._tokens or not ends_sentence(token):
            self._tokens.append(token)
            self._parser.feed(token.text)
        return events + self._end_sentence() if ends_sentence(token) else events

    def _end_sentence(self) -> list[Event]:
        if not self._tokens:
            return []
        events = self._step(is_final=True)
        if not self._rendered:
            events += self._as_written(self._tokens)
        self._begin_sentence()
        return events

    def _step(self, is_final: bool) -> list[Event]:
        try:
            analysis = self._parser.end() if is_final else self._parser.analysis()
            draft = self._transfer.draft(self._tokens, analysis)
            said = self._speaker.step(draft)
        except Exception as error:  # one sentence must not stop a live stream
            warnings.warn(f"line {self._line}, word {self._t}: {error!r}", RuntimeWarning, stacklevel=2)
            events: list[Event] = [self._event(bunsetsu) for bunsetsu in self._speaker.take_output()]
            rest = [token for index, token in enumerate(self._tokens) if index not in self._rendered]
            return events + self._as_written(rest) if is_final else events
        self._steps.append(
            Step(tuple(self._tokens), analysis, draft, tuple(said), self._speaker.held, self._voice)
        )
        return [self._event(bunsetsu) for bunsetsu in said]

    def _as_written(self, tokens: list[Token]) -> list[Event]:
        """Words that yielded no Japanese are kept and flagged."""
        self._rendered.update(range(len(self._tokens)))
        words = [token for token in tokens if any(map(str.isalnum, token.text))]
        if not words:
            return []
        source = tuple(dict.fromkeys(token.position for token in words))
        unknown = tuple(token.text for token in words)
        return [Say(self._line, self._t, next(self._ids), "new", as_written(tokens), source, unknown=unknown)]

    def _event(self, bunsetsu: Bunsetsu) -> Say:
        self._rendered.update(bunsetsu.source)
        phrase, tokens = bunsetsu.phrase, self._tokens
        return Say(
            line=self._line,
            t=self._t,
            id=bunsetsu.id,
            kind=bunsetsu.kind,
            text=bunsetsu.text,
            source=tuple(sorted({tokens[index].position for index in bunsetsu.source})),
            replaces=bunsetsu.replaces,
            gloss=as_written([tokens[index] for index in bunsetsu.source]),
            inverted=bunsetsu.is_inverted,
            unknown=(tokens[phrase.content[0]].text,) if phrase and phrase.is_unknown else (),
        )
