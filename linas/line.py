"""One utterance on its way through the rules: words in, sentences found, Japanese out."""

import itertools
import warnings
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from linas.drafting import Drafter
from linas.english.disfluencies import Disfluencies
from linas.english.grammar import Grammar
from linas.english.reading.reader import Reader
from linas.english.reading.words import InputWord
from linas.english.sentence_ends import LONGEST_WAIT, SentenceEnds, is_overlong
from linas.english.tokens import Token, as_written, ends_sentence, is_stray_mark
from linas.events import Say
from linas.generation.bunsetsu import Bunsetsu
from linas.generation.speaker import Speaker
from linas.lexicon.glossary import Glossary
from linas.lexicon.lexicon import Lexicon
from linas.sentence import LiveSentence
from linas.steps import LazyStep, Step


@dataclass(frozen=True, slots=True)
class Rules:
    """What any number of lines may share. A sentence gets a new `drafter`, and a `speaker` for its ids."""

    lexicon: Lexicon
    glossary: Glossary
    grammar: Grammar
    drafter: Callable[[], Drafter]
    speaker: Callable[[Iterator[int]], Speaker]


class LiveLine:
    """`steps` and `heard` are those of the last call. Sentences have ended up to position `settled`."""

    def __init__(self, rules: Rules, number: int) -> None:
        self._rules, self._number, self._t, self._ids = rules, number, 0, itertools.count(1)
        self._reader = Reader(rules.lexicon.word_kinds)
        self._disfluencies = Disfluencies(rules.lexicon.begins_name)
        self._ends = SentenceEnds(guesses=rules.grammar.network_path is not None)
        self._dropped: list[int] = []
        self._sentence = self._new_sentence()
        self.lazy_steps: list[LazyStep] = []
        self.heard: Sequence[InputWord] = ()
        self.settled = 0

    @property
    def steps(self) -> list[Step]:
        return [step() for step in self.lazy_steps]

    def feed(self, word: str, t: int) -> list[Say]:
        self._t, self.lazy_steps = t, []
        return self._take_words(self._reader.feed(word, t)) + self._speak(is_final=False)

    def end(self, t: int, more: Sequence[InputWord] = ()) -> list[Say]:
        """`more` are last words that have been through a reader already."""
        self._t, self.lazy_steps = t, []
        says = self._take_words([*self._reader.end(), *more])
        says += [say for token in self._disfluencies.flush() for say in self._add(token)]
        return says + self._speak(is_final=True)

    @property
    def retractable(self) -> list[int]:
        tokens = (*self._sentence.tokens, *self._disfluencies.held)
        return sorted({*(token.position for token in tokens), *self._reader.held})

    def retract(self, positions: Sequence[int]) -> None:
        tokens = [*self._sentence.tokens, *self._disfluencies.flush()]
        kept = [token for token in tokens if token.position not in positions]
        self._dropped += positions
        self._reader.retract(positions)
        self._sentence.keep(len(kept))
        for token in kept[len(self._sentence.tokens) :]:
            self._sentence.add(token)

    def _new_sentence(self, is_announced: bool = False) -> LiveSentence:
        rules = self._rules
        return LiveSentence(rules.drafter(), rules.speaker(self._ids), is_announced)

    def _take_words(self, words: Sequence[InputWord]) -> list[Say]:
        self.heard = words
        self._dropped += [word.position for word in words if not word.text and not word.tokens]
        return [event for word in words for token in word.tokens for event in self._take(token)]

    def _take(self, token: Token) -> list[Say]:
        edit = self._disfluencies.take(self._sentence.tokens, token)
        self._dropped = [*self._dropped[-LONGEST_WAIT:], *(dropped.position for dropped in edit.dropped)]
        self._sentence.keep(edit.keep)
        return [event for added in edit.added for event in self._add(added)]

    def _add(self, token: Token) -> list[Say]:
        earlier, waiting = self._sentence, self._sentence.waiting()
        events = self._speak(is_final=True) if self._ends.is_before(earlier.tokens, token, waiting) else []
        if is_overlong(earlier.tokens, token, waiting):
            self._sentence.continue_from(earlier)
        if self._sentence.tokens or not is_stray_mark(token):
            self._sentence.add(token)
        return events + self._speak(is_final=True) if ends_sentence(token) else events

    def _speak(self, is_final: bool) -> list[Say]:
        sentence = self._sentence
        if not sentence.tokens:
            return []
        try:
            self.lazy_steps += sentence.step(is_final)
        except Exception as error:  # one sentence must not stop a live stream
            warnings.warn(f"line {self._number}, word {self._t}: {error!r}", RuntimeWarning, stacklevel=2)
        events = [self._event(bunsetsu) for bunsetsu in sentence.take_output(is_final)]
        if is_final:
            self.settled = max(self.settled, *(token.position for token in sentence.tokens))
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
            line=self._number,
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
