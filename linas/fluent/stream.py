"""The strategy `fluent` for one stream: gathers words into chunks, and says each once."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from linas.events import Say
from linas.facts import Fact
from linas.fluent.choice import Chooser, Past
from linas.fluent.chunks import Candidate, Choice, Turn, Wording, Words
from linas.fluent.hints import Dictionary
from linas.fluent.shadow import Shadow

LONGEST_CHUNK = 24  # words
_RECALLED = 8  # chunks
_WORTH_WAITING = 0.1  # how much sounder the rules must seem for a chunk to wait until they are ready


@dataclass(frozen=True, slots=True)
class Reading:
    """What the rules make of some words that are read as an utterance of their own."""

    says: Sequence[Say]
    facts: Sequence[Fact]


@dataclass(frozen=True, slots=True)
class Progress:
    """What the rules did at step `t` of a line. Their sentences have ended up to position `settled`.

    `word` is the word read, if it is speech. It `may_go_on` as part of a term, a name or a quantity.
    """

    line: int
    t: int
    says: Sequence[Say]
    settled: int
    word: str = ""
    may_go_on: bool = False
    joins_last: bool = False


def _needed(patience: float, waiting: int) -> float:
    """How likely a cut must be. Each word that waits adds to the delay, so a long chunk ends more readily."""
    return patience ** (0.25 + 0.085 * waiting) if patience else 0.1


def _of_rules(says: Sequence[Say]) -> Candidate:
    doubt = next((say.doubt for say in says if say.doubt), None)
    unknown = tuple(word for say in says for word in say.unknown)
    return Candidate("rules", "".join(say.text for say in says), doubt=doubt, unknown=unknown)


class FluentStream:
    """`choices` are those made in the last step."""

    def __init__(
        self, wording: Wording, dictionary: Dictionary, read_alone: Callable[[Words], Reading], patience: float
    ) -> None:
        self._wording, self._chooser = wording, Chooser(wording, dictionary)
        self._read_alone, self._patience = read_alone, patience
        self.choices: list[Choice] = []
        self._begin_line()

    def _begin_line(self) -> None:
        self._shadow, self._past = Shadow(), Past()
        self._waiting: dict[int, str] = {}
        self._said_up_to, self._last_id, self._last_by = 0, 0, "rules"
        self._due: int | None = None  # a cut that waits for the rules to get there
        self._wording.forget()

    @property
    def unsaid(self) -> list[int]:
        return list(self._waiting)

    def retract(self, positions: Sequence[int]) -> None:
        self._waiting = {at: word for at, word in self._waiting.items() if at not in positions}
        self._shadow.discard(positions)
        self._due = None

    def read(self, progress: Progress) -> list[Say]:
        says = self._begin_step(progress)
        if progress.word:
            self._waiting[progress.t] = progress.word
        if self._due:
            ends = (at for at in self._waiting if at >= self._due and self._shadow.wording(at))
            says += self._speak(end) if (end := next(ends, None)) else []
        if progress.word and len(self._waiting) > 1 and not progress.joins_last:
            cut = self._wording.cut_chances(self._past.turns, self._words())
            if cut.before >= max(0.5, _needed(self._patience, len(self._waiting) - 1)):
                says += self._speak(self.unsaid[-2], may_wait=True)
        if progress.settled == progress.t or len(self._waiting) >= LONGEST_CHUNK:
            says += self._speak(progress.t)
        elif progress.word and self._waiting and not progress.may_go_on:
            cut = self._wording.cut_chances(self._past.turns, self._words())
            if cut.after >= _needed(self._patience, len(self._waiting)):
                says += self._speak(progress.t, may_wait=True)
        return says

    def end(self, progress: Progress) -> list[Say]:
        says = self._begin_step(progress) + self._speak(progress.t - 1)
        self._begin_line()
        return says

    def _begin_step(self, progress: Progress) -> list[Say]:
        self._progress, self.choices = progress, []
        self._shadow.hold(progress.says, progress.settled)
        return self._late()

    def _late(self) -> list[Say]:
        """The rules may still have to close or correct a chunk that was theirs."""
        late = self._shadow.take_late()
        if not late or self._last_by != "rules":
            return []
        say = self._say(_of_rules(late), sorted({at for say in late for at in say.source}), "")
        is_correction = say.id > 1 and any(say.kind == "restatement" for say in late)
        return [replace(say, kind="restatement", replaces=say.id - 1) if is_correction else say]

    def _words(self, end: int | None = None) -> Words:
        return tuple(word for at, word in self._waiting.items() if end is None or at <= end)

    def _speak(self, end: int, may_wait: bool = False) -> list[Say]:
        """Says the waiting words up to position `end`."""
        if not (words := self._words(end)):
            return []
        alone, in_context = self._read_alone(words), self._shadow.wording(end)
        if not alone.says:  # only hesitations: they go with the next chunk
            if not may_wait:
                self._waiting = {at: word for at, word in self._waiting.items() if at > end}
            return []
        is_corrected = in_context and not self._past.words and any(say.replaces for say in in_context)
        rules = _of_rules(alone.says if is_corrected or not in_context else in_context)
        choice = self._chooser.choose(self._past, words, alone.facts, rules)
        if may_wait and not in_context and self._shadow.is_in_step and self._is_worth_waiting(choice):
            self._due = self._due or end
            return []
        self.choices.append(choice)
        say = self._say(replace(choice.chosen, doubt=choice.doubt), range(self._said_up_to + 1, end + 1), " ".join(words))
        self._remember(choice, alone.facts, is_over=self._progress.settled >= end)
        self._waiting = {at: word for at, word in self._waiting.items() if at > end}
        self._said_up_to, self._due = end, None
        self._last_by = choice.chosen.by if in_context else "model"
        self._shadow.pass_over(end)
        return [say]

    def _is_worth_waiting(self, choice: Choice) -> bool:
        rivals = (one.soundness for one in choice.candidates if one.by == "model" and not one.faults)
        return choice.chosen.by == "rules" and choice.chosen.soundness > max(rivals, default=0) + _WORTH_WAITING

    def _remember(self, choice: Choice, facts: Sequence[Fact], is_over: bool) -> None:
        past, text = self._past, choice.chosen.japanese
        turns = (*past.turns, Turn(choice.words, choice.hints, text))[-_RECALLED:]
        is_over = is_over or len(past.words) > 2 * LONGEST_CHUNK
        self._past = Past(turns) if is_over else Past(turns, past.words + choice.words, (*past.facts, *facts), past.japanese + text)

    def _say(self, candidate: Candidate, source: Iterable[int], gloss: str) -> Say:
        self._last_id += 1
        return Say(
            line=self._progress.line,
            t=self._progress.t,
            id=self._last_id,
            kind="new",
            text=candidate.japanese,
            source=tuple(source),
            gloss=gloss,
            unknown=candidate.unknown,
            doubt=candidate.doubt,
            by=candidate.by,
        )
