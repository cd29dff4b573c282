"""Enters one speaker's events in a transcript, pairing each English sentence with its Japanese."""

from collections.abc import Iterable

from linas.captions.corrections import corrected
from linas.english.sentence_ends import SentenceEnds
from linas.english.tokens import Token, ends_sentence, is_stray_mark, split_word
from linas.events import Event, Read, Say
from linas.server.transcript import Heard, Moment, Sentence, Transcript
from linas.timed_words import TimedRead, Word

_TYPED_WORD = 0.35  # seconds, as if it had been spoken
_IN_REACH = 4  # sentences of a line; older ones no longer change


class Recorder:
    _line: list[Sentence]
    _tokens: list[Token]  # of its last sentence

    def __init__(self, transcript: Transcript) -> None:
        self._transcript = transcript
        self._audio_began = 0.0
        self._begin_line()

    def begin_audio(self) -> None:
        self._audio_began = self._transcript.seconds()

    def take(self, events: Iterable[Event]) -> None:
        for event in events:
            if isinstance(event, Read):
                self._read(event)
            elif isinstance(event, Say):
                self._say(event)
            elif self._line:
                self._settle(self._line, event.t)
                self._begin_line()

    def retract(self, positions: Iterable[int]) -> None:
        for position in positions:
            self._retracted.add(position)
            self._tokens = [token for token in self._tokens if token.position != position]
            for sentence in self._line:
                if sentence.words.pop(position, None):
                    self._transcript.touch(sentence)
            if len(self._line) > 1 and not (self._line[-1].words or self._line[-1].says):
                self._line.pop()
                words = self._line[-1].words.items()
                self._tokens = [token for t, heard in words for token in split_word(heard.word.text, t)]
            self._strike()

    def withdraw(self, position: int) -> list[str]:
        """Removes the sentence of that word and any after it, and gives its earlier words."""
        words: list[str] = []
        while self._line and not words:
            sentence = self._line.pop()
            words = [heard.word.text for t, heard in sentence.words.items() if t <= position]
            sentence.words, sentence.says = {}, []
            self._transcript.touch(sentence)
        return words[:-1]

    def _begin_line(self) -> None:
        self._line, self._tokens = [], []
        self._retracted: set[int] = set()
        self._ends = SentenceEnds()

    def _read(self, read: Read) -> None:
        now = self._transcript.seconds()
        if isinstance(read, TimedRead):
            self.retract(read.replaces)
            start, stop = (self._audio_began + seconds for seconds in read.spoken)
            # It has already waited for the recogniser: for more audio, and for the computing.
            now = min(stop, now - ((read.seconds or 0) - read.spoken[1]))
        else:
            start, stop = now - _TYPED_WORD, now
        # Pasted words, and audio sent faster than it plays, run ahead of the clock.
        late = max(0.0, self._last_stop() - start)
        word = Word(read.word, start + late, stop + late)
        tokens = split_word(read.word, read.t)
        if not self._line or (tokens and self._is_new_sentence(tokens[0])):
            self._settle(self._line[:-_IN_REACH], read.t)
            self._line = [*self._line[-_IN_REACH:], self._transcript.new_sentence()]
            self._tokens = []
        self._tokens += tokens
        self._line[-1].words[read.t] = Heard(word, Moment(read.t, now))
        self._transcript.touch(self._line[-1])

    def _last_stop(self) -> float:
        words = (
            heard for one in reversed(self._transcript.sentences) for heard in reversed(one.words.values())
        )
        return next((heard.word.stop for heard in words), 0.0)

    def _is_new_sentence(self, token: Token) -> bool:
        for last in reversed(self._tokens):  # a closing quote may follow the full stop
            if ends_sentence(last):
                return True
            if not is_stray_mark(last):
                break
        return self._ends.is_before(self._tokens, token)

    def _say(self, say: Say) -> None:
        if not self._line:
            return
        # The Japanese keeps the order in which it was said.
        reach = max(say.source, default=0)
        place = max(
            index
            for index, sentence in enumerate(self._line)
            if not index or sentence.says or min(sentence.words, default=reach + 1) <= reach
        )
        sentence = self._line[place]
        while place and not self._line[place - 1].says:  # what has no Japanese of its own joins the next
            place -= 1
            silent = self._line.pop(place)
            sentence.words, silent.words = silent.words | sentence.words, {}
            self._transcript.touch(silent)
        sentence.says.append(say)
        self._transcript.touch(sentence)
        if say.kind in ("new", "restatement"):
            now = Moment(say.t, self._transcript.seconds())
            for one in self._line:
                for position in one.words.keys() & say.source:
                    one.words[position].said = now
                    self._transcript.touch(one)
        self._settle(self._line[:place], say.t)
        if say.replaces is not None:
            self._strike()

    def _settle(self, sentences: Iterable[Sentence], t: int) -> None:
        """Their words that no say has listed wait no longer."""
        for sentence in sentences:
            for heard in sentence.words.values():
                if not heard.said:
                    heard.said = Moment(t, self._transcript.seconds())
                    self._transcript.touch(sentence)

    def _strike(self) -> None:
        gone = corrected([say for sentence in self._line for say in sentence.says], self._retracted)
        for sentence in self._line:
            if (own := gone & {say.id for say in sentence.says}) != sentence.corrected:
                sentence.corrected = own
                self._transcript.touch(sentence)
