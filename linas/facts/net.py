"""The safety net under the rules: what may be wrong is marked, and what was lost is said after all."""

import re
from collections.abc import Sequence
from dataclasses import replace

from linas.english.tokens import as_written
from linas.facts.checking import lacking
from linas.facts.fact import Fact
from linas.facts.finding import facts_of
from linas.generation.bunsetsu import Bunsetsu
from linas.generation.speaker import Speaker
from linas.steps import Step

_AROUND_A_NEGATION = 2  # tokens on either side, which show what was negated


class SafetyNet:
    """Watches one sentence. A `doubt` holds for all of it."""

    def __init__(self) -> None:
        self._heard = ""
        self.doubt: str | None = None

    def check(self, step: Step, speaker: Speaker) -> None:
        """Marks, and adds to, what the speaker is about to give out."""
        speaker.output[:] = [
            _with_doubt(bunsetsu, _doubt(bunsetsu, step) or self.doubt) for bunsetsu in speaker.output
        ]
        self._heard += "".join(bunsetsu.text for bunsetsu in speaker.output)
        if step.draft.is_final:
            for fact in lacking(facts_of(step), self._heard):
                if _is_part_of_an_idiom(fact, step):
                    continue
                if fact.kind == "negation":
                    _warn_of_negation(fact, step, speaker)
                elif fact.kind in ("quantity", "literal", "term"):
                    text = fact.japanese + speaker.voice.fixed("stop")
                    speaker.say_as_written(
                        text, fact.tokens, f'"{fact.english}" found no place in the sentence'
                    )


def _with_doubt(bunsetsu: Bunsetsu, doubt: str | None) -> Bunsetsu:
    return replace(bunsetsu, doubt=doubt) if doubt else bunsetsu


def _doubt(bunsetsu: Bunsetsu, step: Step) -> str | None:
    if (phrase := bunsetsu.phrase) is None:
        return None
    for term in step.draft.terms:
        if term.doubt and term.start in phrase.source:
            return term.doubt
    if phrase.is_unknown:
        return f'"{step.tokens[phrase.content[0]].text}" is not in the lexicon'
    return "the sentence was parsed in fragments" if len(step.analysis.trees) > 1 else None


def _is_part_of_an_idiom(fact: Fact, step: Step) -> bool:
    """An entry or a pattern that names these very words may say them otherwise: "no vacancy", "24/7"."""
    words = {step.tokens[index].word.replace("n't", "not") for index in fact.tokens}
    phrases = (phrase for top in step.draft.tops for phrase in top.walk() if fact.tokens[0] in phrase.source)
    keys = (re.split(r"[ |?]", key) for phrase in phrases for key, _ in phrase.origins)
    return fact.kind != "term" and any(len(key) > len(words) and words.issubset(key) for key in keys)


def _warn_of_negation(fact: Fact, step: Step, speaker: Speaker) -> None:
    doubt, output = "a negation may be missing", speaker.output
    if output:
        output[:] = [replace(bunsetsu, doubt=doubt) for bunsetsu in output]
    else:
        (at,) = fact.tokens
        around: Sequence[int] = range(len(step.tokens))[
            max(0, at - _AROUND_A_NEGATION) : at + _AROUND_A_NEGATION + 1
        ]
        speaker.say_as_written(
            f"({as_written([step.tokens[index] for index in around])})", fact.tokens, doubt
        )
