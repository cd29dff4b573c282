"""One sentence on its way through the three phases."""

from dataclasses import replace
from functools import cache, partial

from linas.drafting import Drafter
from linas.english.analysis import Word
from linas.english.long_lists import list_opening
from linas.english.tokens import Token, as_written, is_stray_mark
from linas.facts.net import SafetyNet
from linas.generation.bunsetsu import Bunsetsu
from linas.generation.speaker import Speaker
from linas.steps import LazyStep, Step


class LiveSentence:
    def __init__(self, drafter: Drafter, speaker: Speaker, is_announced: bool) -> None:
        self._is_announced = is_announced
        self._drafter, self._speaker = drafter, speaker
        self.tokens: list[Token] = []
        self._rendered: set[int] = set()
        self._net = SafetyNet()
        self._words: tuple[Word, ...] = ()
        self._is_changed = self._is_finished = False

    def add(self, token: Token) -> None:
        self.tokens.append(token)
        self._is_changed = True

    def continue_from(self, earlier: "LiveSentence") -> None:
        """Follows a sentence that was cut for its length. In a list, its verb and negation are said again."""
        opening = list_opening(earlier.tokens, earlier._words)
        for token in opening:
            self.add(token)
        self._net.doubt = None if opening else "the sentence was too long, and was cut in two"

    def keep(self, count: int) -> None:
        """Follows a speaker who takes words back."""
        if count < len(self.tokens):
            self.tokens = self.tokens[:count]
            self._rendered &= set(range(count))
            self._speaker.retract(count)
            self._is_changed = False

    def waiting(self) -> int:
        """The number of tokens since the oldest one that has not been rendered."""
        pending = (
            i for i, token in enumerate(self.tokens) if i not in self._rendered and not is_stray_mark(token)
        )
        return len(self.tokens) - next(pending, len(self.tokens))

    def step(self, is_final: bool) -> list[LazyStep]:
        """No step is taken if no token was added. One that would say nothing waits to be asked for."""
        if not (is_final or self._is_changed) or self.tokens[0].kind == "apart":
            return []
        self._is_changed = False
        if not is_final and self._speaker.may_rest and self._is_idle():
            return [cache(partial(self._look, tuple(self.tokens)))]
        analysis = self._drafter.analysis(self.tokens, is_final)
        self._words = analysis.words
        draft = self._drafter.draft(self.tokens, analysis, self._is_announced, self._speaker.wariness)
        self._speaker.step(draft)
        self._is_finished = is_final
        if not is_final:  # a function word may join a phrase after that was said
            said = (phrase for top in draft.tops for phrase in top.walk() if self._speaker.record(phrase))
            self._rendered.update(index for phrase in said for index in phrase.source)
        speaker = self._speaker
        step = Step(tuple(self.tokens), analysis, draft, (), speaker.held, speaker.voice, self._is_announced)
        if not is_final or speaker.output or self._rendered:
            self._net.check(step, speaker)
        return [partial(replace, step, said=tuple(speaker.output))]

    def _is_idle(self) -> bool:
        """Whether the last word only leads to another, and cannot release an earlier one that waits."""
        idle, last = self._drafter.idle_words, self.tokens[-1].word
        if last not in idle or last in self._drafter.empty_words:
            return last in idle
        return all(index in self._rendered or token.word in idle for index, token in enumerate(self.tokens))

    def _look(self, tokens: tuple[Token, ...]) -> Step:
        speaker, analysis = self._speaker, self._drafter.analysis(tokens, False)
        draft = self._drafter.draft(tokens, analysis, self._is_announced, speaker.wariness)
        unsaid = (p for top in draft.tops for p in top.walk() if p.word and not speaker.record(p))
        held = next(((phrase, "nothing is said before the next word") for phrase in unsaid), None)
        return Step(tokens, analysis, draft, (), held, speaker.voice, self._is_announced)

    def take_output(self, is_final: bool) -> list[Bunsetsu]:
        """At the end, words that yielded no Japanese at all are kept as written."""
        self._rendered.update(index for bunsetsu in self._speaker.output for index in bunsetsu.source)
        if is_final and not (self._is_finished and self._rendered):
            rest = tuple(index for index in range(len(self.tokens)) if index not in self._rendered)
            if not all(is_stray_mark(self.tokens[index]) for index in rest):
                doubt = None if self.tokens[0].kind == "apart" else "no Japanese was found for it"
                self._speaker.say_as_written(as_written([self.tokens[index] for index in rest]), rest, doubt)
        return self._speaker.take_output()
