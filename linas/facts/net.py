"""The safety net under the rules: what may be wrong is marked, and what was lost is said after all."""

import re
from collections.abc import Sequence
from dataclasses import replace

from linas.english.tokens import as_written
from linas.facts.attachment import STATED, shaky
from linas.facts.checking import lacking
from linas.facts.fact import Fact, tables
from linas.facts.finding import facts_of
from linas.generation.bunsetsu import Bunsetsu
from linas.generation.speaker import Speaker
from linas.steps import Step

_AROUND_A_FACT = 2  # tokens on either side, which show what it is about


class SafetyNet:
    """Watches one sentence. A `doubt` holds for all of it."""

    def __init__(self) -> None:
        self._said: list[Bunsetsu] = []
        self.doubt: str | None = None

    def check(self, step: Step, speaker: Speaker) -> None:
        """Marks, and adds to, what the speaker is about to give out."""
        for index, bunsetsu in enumerate(speaker.output):
            if doubt := _doubt(bunsetsu, step) or self.doubt:
                bunsetsu = replace(bunsetsu, doubt=doubt)
            if self._said and self._said[-1].text[-1].isdigit() and bunsetsu.text[0].isdigit():
                bunsetsu = replace(
                    bunsetsu, text=speaker.voice.fixed("pause") + bunsetsu.text
                )  # not one number
            speaker.output[index] = bunsetsu
            self._said.append(bunsetsu)
        if step.draft.is_final:
            self._make_up(step, speaker)

    def _make_up(self, step: Step, speaker: Speaker) -> None:
        facts = facts_of(step)
        lost = [fact for fact in lacking(facts, _text(self._said)) if not _is_part_of_an_idiom(fact, step)]
        for fact in lost:
            if fact.kind in ("quantity", "literal", "term"):
                doubt = f'"{fact.english}" found no place in the sentence'
                speaker.say_as_written(fact.japanese + speaker.voice.fixed("stop"), fact.tokens, doubt)
        for fact in facts:
            if fact.kind == "negation" and fact.is_firm and (fact in lost or self._stops_short(fact, step)):
                _warn("a negation may be missing", range(fact.tokens[0], fact.tokens[0] + 1), step, speaker)
                break
        if not any(bunsetsu.doubt for bunsetsu in (*self._said, *speaker.output)):
            self._warn_of_structure(facts, step, speaker)

    def _warn_of_structure(self, facts: Sequence[Fact], step: Step, speaker: Speaker) -> None:
        if doubt := shaky(facts, step):
            stated = [fact.tokens for fact in facts if fact.kind in STATED]
            _warn(doubt, range(stated[0][0], stated[-1][-1] + 1), step, speaker)

    def _stops_short(self, negation: Fact, step: Step) -> bool:
        """Whether the Japanese of "no eating or drinking" has no negation left for the drinking."""
        words, (at,) = step.analysis.words, negation.tokens
        for index in range(at + 1, len(words)):
            if words[index].relation in ("nsubj", "mark") and index > at + _AROUND_A_FACT:
                break  # another clause
            if step.tokens[index].word in tables("english")["share_a_negation"]:
                reached = (n for n, said in enumerate(self._said) if max(said.source, default=0) > index)
                if (first := next(reached, None)) is not None and lacking(
                    [negation], _text(self._said[first:])
                ):
                    return True
        return False


def _text(said: Sequence[Bunsetsu]) -> str:
    return "".join(bunsetsu.text for bunsetsu in said)


def _doubt(bunsetsu: Bunsetsu, step: Step) -> str | None:
    if (phrase := bunsetsu.phrase) is None:
        return None
    for term in step.draft.terms:
        if term.doubt and term.start in phrase.source:
            return term.doubt
    if phrase.slip_for:
        return f'"{phrase.english}" was read as "{phrase.slip_for}"'
    if phrase.is_unknown:
        return f'"{step.tokens[phrase.content[0]].text}" is not in the lexicon'
    return "the sentence was parsed in fragments" if len(step.analysis.trees) > 1 else None


def _is_part_of_an_idiom(fact: Fact, step: Step) -> bool:
    """An entry or a pattern that names these very words may say them otherwise: "no vacancy" is 満室."""
    words = {step.tokens[index].word.replace("n't", "not") for index in fact.tokens}
    phrases = (phrase for top in step.draft.tops for phrase in top.walk() if fact.tokens[0] in phrase.source)
    keys = (
        re.split(r"[ |?]", key)
        for phrase in phrases
        if phrase.word and not phrase.is_negative
        for key, _ in phrase.origins
    )
    return fact.kind != "term" and any(len(key) > len(words) and words.issubset(key) for key in keys)


def _warn(doubt: str, span: range, step: Step, speaker: Speaker) -> None:
    """If all has been said already, the English itself carries the doubt."""
    if output := speaker.output:
        output[:] = [replace(bunsetsu, doubt=bunsetsu.doubt or doubt) for bunsetsu in output]
    else:
        around = step.tokens[max(0, span.start - _AROUND_A_FACT) : span.stop + _AROUND_A_FACT]
        speaker.say_as_written(f"({as_written(around)})", tuple(span), doubt)
