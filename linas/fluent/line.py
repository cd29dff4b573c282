"""One utterance in the strategy `fluent`: gathers its words into chunks, and says each once."""

import math
from collections.abc import Iterable, Sequence

from linas.english.reading.words import InputWord
from linas.english.tokens import ends_sentence
from linas.events import Say
from linas.fluent.choice import Chooser, Past
from linas.fluent.chunks import Candidate, Choice, CutChances, Wording, Words
from linas.fluent.hints import dictionary_of
from linas.fluent.linear import SURELY_TRAVEL, chance, travel_odds
from linas.fluent.reading import may_cut, read_alone
from linas.fluent.shadow import Shadow
from linas.line import LiveLine, Rules
from linas.steps import LazyStep, Step

LONGEST_CHUNK = 24  # words
_WORTH_WAITING = 0.1  # how much sounder the rules must seem for a chunk to wait until they are ready


def _needed(patience: float, waiting: int) -> float:
    """How likely a cut must be. Each word that waits adds to the delay, so a long chunk ends more readily."""
    return max(0.03, float(patience ** (0.25 + 0.07 * waiting + 0.004 * waiting**2)))


def _of_rules(says: Sequence[Say]) -> Candidate:
    doubt = next((say.doubt for say in says if say.doubt), None)
    unknown = tuple(word for say in says for word in say.unknown)
    return Candidate("rules", "".join(say.text for say in says), doubt=doubt, unknown=unknown)


def _texts(words: Iterable[InputWord]) -> Words:
    """An emoji comes after its sentence, as a token without a word."""
    texts = (word.text or "".join(token.text for token in word.tokens) for word in words)
    return tuple(filter(None, texts))


class FluentLine:
    """Used like a `LiveLine`, of which it runs one in the shadow. `choices` are those of the last call."""

    def __init__(self, rules: Rules, wording: Wording, patience: float, number: int) -> None:
        self._rules, self._wording, self._patience, self._number = rules, wording, patience, number
        self._line, self._shadow = LiveLine(rules, number), Shadow()
        self._chooser, self._past = Chooser(wording, dictionary_of(rules.lexicon)), Past()
        self._waiting: list[InputWord] = []
        self._latest_step: Sequence[Step] = ()
        self._t = self._last_id = 0
        self._follows_rules = True  # the last chunk was the shadow's own
        self._due: int | None = None  # a cut that waits for the rules to get there
        self.choices: list[Choice] = []
        wording.forget()

    @property
    def lazy_steps(self) -> list[LazyStep]:
        return self._line.lazy_steps

    @property
    def retractable(self) -> list[int]:
        return [position for position in self._line.retractable if position >= self._shadow.start]

    def retract(self, positions: Sequence[int]) -> None:
        if positions:
            self._line.retract(positions)
            self._shadow.discard(positions)
            self._waiting, self._due = [word for word in self._waiting if word.position < positions[0]], None

    def feed(self, word: str, t: int) -> list[Say]:
        return self._step(self._line.feed(word, t), t)

    def end(self, t: int) -> list[Say]:
        return self._step(self._line.end(t), t, is_over=True)

    def _step(self, of_rules: Sequence[Say], t: int, is_over: bool = False) -> list[Say]:
        self._t, self.choices = t, []
        self._latest_step = self._line.steps[-1:] or self._latest_step
        self._shadow.hold(of_rules, t if is_over else self._line.settled)
        says = self._late()
        for word in self._line.heard:
            self._waiting.append(word)
            says += self._when_due() + self._cuts_at(word)
        says += self._speak(t - 1) if is_over else self._when_due()
        says += self._at_the_rules_pace() if of_rules and self._waiting else []
        return says + self._late()

    def _when_due(self) -> list[Say]:
        ends = (word.position for word in self._waiting if self._due and word.position >= self._due)
        end = next((end for end in ends if self._shadow.wording(end)), None)
        return self._speak(end) if end else []

    def _at_the_rules_pace(self) -> list[Say]:
        """In a travel request the rules' own cuts count too, since they are earlier and as good."""
        words = _texts(self._waiting)
        if chance(travel_odds(self._past.recent + words) - SURELY_TRAVEL) < _needed(self._patience, 0):
            return []
        end = self._shadow.last_pause()
        choice = self._weigh(end) if end else None
        return self._utter(choice, end) if choice and choice.chosen.by == "rules" else []

    def _cuts_at(self, word: InputWord) -> list[Say]:
        """Just before the word, now that it is known, and after it."""
        says: list[Say] = []
        if (
            word.text
            and (size := len(_texts(self._waiting))) > 1
            and self._chances().before >= max(0.5, _needed(self._patience, size - 1))
        ):
            says += self._cut(word.position - 1)
        size = len(_texts(self._waiting))
        if any(map(ends_sentence, word.tokens[-2:])) or self._is_overlong(word.position):
            says += self._speak(word.position)
        elif word.text and size and self._chances().after >= self._needed_after(word, size):
            says += self._cut(word.position)
        return says

    def _is_overlong(self, end: int) -> bool:
        size = len(self._waiting)
        return size >= 2 * LONGEST_CHUNK or (size >= LONGEST_CHUNK and self._may_cut(end))

    def _needed_after(self, word: InputWord, size: int) -> float:
        """Without a mark to go by, a cut is far surer one word later, so it takes more to make it now."""
        needed = _needed(self._patience, size)
        return math.sqrt(needed) if word.text[-1].isalnum() else needed

    def _chances(self) -> CutChances:
        return self._wording.cut_chances(self._past.turns, _texts(self._waiting))

    def _may_cut(self, end: int) -> bool:
        return all(may_cut(self._rules, step, end) for step in self._latest_step)

    def _cut(self, end: int) -> list[Say]:
        """Unless that would split what belongs together, or the rules will soon have something better."""
        if not self._may_cut(end):
            return []
        if (choice := self._weigh(end)) and self._shadow.is_behind(end) and _is_worth_waiting(choice):
            self._due = self._due or end
            return []
        return self._utter(choice, end) if choice else []

    def _speak(self, end: int) -> list[Say]:
        if choice := self._weigh(end):
            return self._utter(choice, end)
        self._waiting = [word for word in self._waiting if word.position > end]
        return []

    def _weigh(self, end: int) -> Choice | None:
        """For the waiting words up to `end`. None for mere hesitations, which go with the next chunk."""
        taken = [word for word in self._waiting if word.position <= end]
        if not (words := _texts(taken)) or not (alone := read_alone(self._rules, taken, self._number)).says:
            return None
        rules = _of_rules(self._in_context(end) or alone.says)
        if all(token.kind == "apart" for word in taken for token in word.tokens):
            return Choice(words, (), (), (rules,), rules, "it is not English", rules.doubt)
        return self._chooser.choose(self._past, words, alone, rules)

    def _in_context(self, end: int) -> list[Say] | None:
        """The shadow's wording, unless it has a false start that the listener need not hear."""
        says = self._shadow.wording(end)
        return None if says and not self._past.words and any(say.replaces for say in says) else says

    def _utter(self, choice: Choice, end: int) -> list[Say]:
        say = self._say(
            choice.chosen, choice.doubt, range(self._shadow.start, end + 1), " ".join(choice.words)
        )
        self.choices.append(choice)
        self._follows_rules = choice.chosen.by == "rules" and self._in_context(end) is not None
        self._past = self._past.after(choice, is_sentence_over=self._line.settled >= end)
        self._waiting, self._due = [word for word in self._waiting if word.position > end], None
        self._shadow.pass_over(end)
        return [say]

    def _late(self) -> list[Say]:
        """The rules may still have to close or correct a chunk that was theirs."""
        late = self._shadow.take_late()
        if not (late and self._follows_rules):
            return []
        is_correction = self._last_id and any(say.kind == "restatement" for say in late)
        source, rules = sorted({at for say in late for at in say.source}), _of_rules(late)
        gloss = " ".join(dict.fromkeys(say.gloss for say in late if say.gloss))
        return [self._say(rules, rules.doubt, source, gloss, self._last_id if is_correction else None)]

    def _say(
        self,
        candidate: Candidate,
        doubt: str | None,
        source: Iterable[int],
        gloss: str,
        replaces: int | None = None,
    ) -> Say:
        self._last_id += 1
        return Say(
            line=self._number,
            t=self._t,
            id=self._last_id,
            kind="restatement" if replaces else "new",
            text=candidate.japanese,
            source=tuple(source),
            replaces=replaces,
            gloss=gloss,
            unknown=candidate.unknown,
            doubt=doubt,
            by=candidate.by,
        )


def _is_worth_waiting(choice: Choice) -> bool:
    rivals = (one.soundness for one in choice.candidates if one.by == "model" and not one.faults)
    return choice.chosen.by == "rules" and choice.chosen.soundness > max([0.5, *rivals]) + _WORTH_WAITING
