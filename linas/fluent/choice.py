"""Words one chunk: gathers the candidates of the model and the rules, guards them, and picks one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from linas.facts import Fact
from linas.fluent.chunks import Candidate, Choice, Turn, Wording, Words
from linas.fluent.guard import Guard
from linas.fluent.hints import Dictionary
from linas.fluent.linear import SURELY_TRAVEL
from linas.fluent.reading import Reading
from linas.fluent.soundness import Setting, judged, weights
from linas.fluent.vocabulary import Hint

_RECALLED = 8  # chunks
# The model's slips are fluent and so go unnoticed. It does not get to improve on sound rules, least of all
# in a short sentence or a travel request, where they seldom change a fact.
_SOUND, _SOUND_AT_HOME, _SHORT = 0.75, 0.4, 8
RULES_FAVOUR = 0.03  # between equals, the wording that can be explained and corrected wins


@dataclass(frozen=True, slots=True)
class Past:
    """The recent chunks of the line, and what there has been of the sentence in hand."""

    turns: tuple[Turn, ...] = ()
    words: Words = ()
    facts: tuple[Fact, ...] = ()
    japanese: str = ""

    @property
    def recent(self) -> Words:
        """The sentence so far, or the last two chunks if they are longer."""
        return max(self.words, tuple(word for turn in self.turns[-2:] for word in turn.words), key=len)

    def after(self, choice: Choice, is_sentence_over: bool) -> "Past":
        text = choice.chosen.japanese
        turns = (*self.turns, Turn(choice.words, choice.hints, text))[-_RECALLED:]
        if is_sentence_over:
            return Past(turns)
        return Past(turns, self.words + choice.words, (*self.facts, *choice.facts), self.japanese + text)


def _firm(facts: Sequence[Fact]) -> list[Hint]:
    return [Hint(fact.english, fact.japanese, is_firm=True) for fact in facts if fact.japanese]


def _merged(hints: Sequence[Hint], firm: Sequence[Hint]) -> tuple[Hint, ...]:
    taken = {word for hint in firm for word in hint.english.lower().split()}
    others = (hint for hint in hints if taken.isdisjoint(hint.english.lower().split()))
    return tuple(dict.fromkeys((*others, *firm)))


class Chooser:
    def __init__(self, wording: Wording, dictionary: Dictionary) -> None:
        self._wording, self._dictionary = wording, dictionary

    def choose(self, past: Past, words: Words, reading: Reading, rules: Candidate) -> Choice:
        facts = reading.facts
        insisted = _firm([fact for fact in facts if fact.kind in ("term", "literal")])
        hints = _merged(self._dictionary.hints(words, self._wording.familiar, rules.japanese), insisted)
        guard = Guard(self._wording.style, words, hints, facts, past.facts, past.japanese)
        rules = replace(rules, scores=self._wording.score(past.turns, Turn(words, hints, rules.japanese)))
        proposed = self._guarded(past, guard, hints)
        if proposed and all(candidate.faults for candidate in proposed):
            firmer = _merged(hints, _firm(guard.lost(proposed[0].japanese)))
            if set(firmer) != set(hints):
                hints, proposed = firmer, proposed[:1] + self._guarded(past, guard, firmer)
        setting = Setting(words, hints, past.recent, bool(past.words), reading.set_phrases)
        rules, *proposed = judged(setting, [rules, *proposed])
        chosen, reason = _pick(rules, proposed, setting)
        return Choice(
            words, tuple(facts), hints, (rules, *proposed), chosen, reason, _doubt(chosen, proposed)
        )

    def _guarded(self, past: Past, guard: Guard, hints: Sequence[Hint]) -> list[Candidate]:
        proposed = self._wording.propose(past.turns, guard.words, hints)
        return [replace(one, faults=guard.faults(one.japanese)) for one in proposed]


def _pick(rules: Candidate, proposed: Sequence[Candidate], setting: Setting) -> tuple[Candidate, str]:
    if not proposed:
        return rules, "the model gave no wording"
    best = max((one for one in proposed if not one.faults), key=lambda one: one.soundness, default=None)
    if best is None:
        return rules, "the guard refused all of the model's wordings"
    # Without a score from the model, the estimate is too rough for the lower bar.
    is_short = setting.is_whole_sentence and len(setting.words) <= _SHORT and bool(rules.scores)
    if rules.soundness >= (_SOUND_AT_HOME if is_short or setting.travel > SURELY_TRAVEL else _SOUND):
        return rules, "the rules' wording is judged sound"
    if best.soundness > rules.soundness + RULES_FAVOUR:
        return best, "it passed the guard, and is likelier to be right than the rules' wording"
    return rules, "the rules' wording is as likely to be right as the model's"


def _doubt(chosen: Candidate, proposed: Sequence[Candidate]) -> str | None:
    if chosen.doubt or chosen.soundness >= weights()["doubt below"]:
        return chosen.doubt
    if chosen.by == "model":
        return "the model is unsure of its wording"
    is_refused = proposed and all(candidate.faults for candidate in proposed)
    return "the rules' wording seems wrong" + (", and the model's changed a fact" if is_refused else "")
