"""Wires the parser, the transfer and the generator together."""

import copy
import itertools
import warnings
from collections.abc import Mapping
from pathlib import Path
from typing import Self

from linas.english.disfluencies import Disfluencies
from linas.english.grammar import load_grammar
from linas.english.reading.reader import Reader
from linas.english.reading.words import InputWord
from linas.english.sentence_ends import LONGEST_WAIT, SentenceEnds, is_overlong
from linas.english.tokens import Token, as_written, ends_sentence, is_stray_mark
from linas.errors import LinasError
from linas.events import End, Event, Read, Say
from linas.files.text import MAX_WORD
from linas.generation.bunsetsu import Bunsetsu, Voice
from linas.generation.inflection import Inflector
from linas.generation.strategies import STRATEGIES
from linas.lexicon.glossary import Glossary
from linas.sentence import LiveSentence
from linas.steps import Step
from linas.transfer.explanation import Explanation
from linas.transfer.pipeline import Transfer
from linas.validation import load_lexicon

STYLES = ("polite", "plain")
DEFAULT_PATIENCE = 0.35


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
        words = self._lexicon = load_lexicon(lexicon)
        self._grammar = load_grammar(grammar)
        self._glossary = Glossary(words, glossary)
        self._transfer = Transfer(words, self._glossary, style == "polite")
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
            events += self._take_words(self._reader.feed(text, self._t))
            events += self._speak(is_final=False)
        return events

    @property
    def steps(self) -> tuple[Step, ...]:
        """What each phase made of the last `feed` or `end`: the material of a trace or a display."""
        return tuple(self._steps)

    def explain(self, step: Step) -> Explanation:
        """How the transfer read each word of a step, and what came of each rule of the user's lexicon."""
        return self._transfer.explain(step.tokens, step.analysis, step.is_announced)

    @property
    def retractable(self) -> list[int]:
        """The positions of the words that `retract` can take back: those of the sentence in hand."""
        tokens = (*self._sentence.tokens, *self._disfluencies.held)
        return sorted({*(token.position for token in tokens), *self._reader.held})

    def retract(self, count: int) -> None:
        """Takes back the last `count` words, as far as they belong to the sentence in hand.

        Positions go on counting. If the words were already said, what replaces them is a restatement.
        """
        if count > 0:
            positions = self.retractable[-count:]
            tokens = [*self._sentence.tokens, *self._disfluencies.flush()]
            kept = [token for token in tokens if token.position not in positions]
            self._dropped += positions
            self._reader.retract(positions)
            self._sentence.keep(len(kept))
            for token in kept[len(self._sentence.tokens) :]:
                self._sentence.add(token)

    def end(self) -> list[Event]:
        """Says what is left of the utterance, and gets ready for the next."""
        self._t += 1
        self._steps = []
        events = self._take_words(self._reader.end())
        events += [event for token in self._disfluencies.flush() for event in self._add(token)]
        events += [*self._speak(is_final=True), End(self._line, self._t)]
        self._begin_line()
        return events

    def translate(self, text: str) -> str:
        """All that a listener would hear of one whole utterance."""
        return "".join(event.text for event in (*self.feed(text), *self.end()) if isinstance(event, Say))

    @property
    def terms(self) -> list[str]:
        """The English of the glossary, as it was written."""
        return self._glossary.english

    def sibling(self, strategy: str, lines_before: int = 0) -> Self:
        """An interpreter for another stream, which may run in another thread. No file is read again."""
        sibling = copy.copy(self)
        sibling._strategy, sibling._line, sibling._steps = STRATEGIES[strategy], lines_before, []
        sibling._begin_line()
        return sibling

    def _begin_line(self) -> None:
        self._line, self._t, self._ids = self._line + 1, 0, itertools.count(1)
        self._reader = Reader(self._lexicon.word_kinds)
        self._disfluencies = Disfluencies(self._lexicon.begins_name)
        self._ends = SentenceEnds(guesses=self._grammar.network_path is not None)
        self._dropped: list[int] = []
        self._sentence = self._new_sentence()

    def _new_sentence(self, is_announced: bool = False) -> LiveSentence:
        speaker = self._strategy(self._voice, self._patience, self._ids, self._fillers)
        return LiveSentence(self._grammar, self._transfer, speaker, is_announced)

    def _take_words(self, words: list[InputWord]) -> list[Event]:
        self._dropped += [word.position for word in words if not word.text and not word.tokens]
        return [event for word in words for token in word.tokens for event in self._take(token)]

    def _take(self, token: Token) -> list[Event]:
        edit = self._disfluencies.take(self._sentence.tokens, token)
        self._dropped = [*self._dropped[-LONGEST_WAIT:], *(dropped.position for dropped in edit.dropped)]
        self._sentence.keep(edit.keep)
        return [event for added in edit.added for event in self._add(added)]

    def _add(self, token: Token) -> list[Event]:
        earlier, waiting = self._sentence, self._sentence.waiting()
        events = self._speak(is_final=True) if self._ends.is_before(earlier.tokens, token, waiting) else []
        if is_overlong(earlier.tokens, token, waiting):
            self._sentence.continue_from(earlier)
        if self._sentence.tokens or not is_stray_mark(token):
            self._sentence.add(token)
        return events + self._speak(is_final=True) if ends_sentence(token) else events

    def _speak(self, is_final: bool) -> list[Event]:
        sentence = self._sentence
        if not sentence.tokens:
            return []
        try:
            self._steps += sentence.step(is_final)
        except Exception as error:  # one sentence must not stop a live stream
            warnings.warn(f"line {self._line}, word {self._t}: {error!r}", RuntimeWarning, stacklevel=2)
        events: list[Event] = [self._event(bunsetsu) for bunsetsu in sentence.take_output(is_final)]
        if is_final:
            self._sentence = self._new_sentence(is_announced=sentence.tokens[-1].text == ":")
        return events

    def _event(self, bunsetsu: Bunsetsu) -> Say:
        phrase, tokens = bunsetsu.phrase, [self._sentence.tokens[index] for index in bunsetsu.source]
        positions = {position for token in tokens for position in token.positions}
        if tokens and bunsetsu.kind != "repetition":
            positions.update(self._dropped)
            self._dropped = []
        flagged = [self._sentence.tokens[phrase.content[0]]] if phrase and phrase.is_unknown else []
        return Say(
            line=self._line,
            t=self._t,
            id=bunsetsu.id,
            kind=bunsetsu.kind,
            text=bunsetsu.text,
            source=tuple(sorted(positions)),
            replaces=bunsetsu.replaces,
            gloss=as_written(tokens),
            inverted=bunsetsu.is_inverted,
            unknown=tuple(
                token.text
                for token in (flagged if phrase else tokens)
                if not (token.kind or is_stray_mark(token))
            ),
            doubt=bunsetsu.doubt,
        )
