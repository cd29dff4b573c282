"""Checks a model's Japanese against what the parser and the transfer found in the English."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from linas.facts import Fact, lacking, unaccounted
from linas.fluent.chunks import Words
from linas.fluent.knowledge import knowledge
from linas.fluent.vocabulary import Hint, bare

_JAPANESE = re.compile(r"[ぁ-ヿ一-鿿]")
_LATIN_WORD = re.compile(r"[a-z]{3,}")
_LOOP = re.compile(r"([^\d\W]{1,3})\1{3}|(\D{4,})\2|(\D{6,}).*\3.*\3")
_SHORTEST, _LONGEST, _SLACK = (
    0.12,
    1.1,
    14,
)  # Japanese characters for each English one, give or take the slack


def shape_faults(words: Words, japanese: str, hints: Sequence[Hint] = ()) -> Iterator[str]:
    """What shows that a text is no translation, without knowing what it says."""
    given = " ".join([*words, *(hint.japanese for hint in hints if hint.is_firm)]).lower()
    forms = [bare(word).lower() for word in words]
    distinct = sum(map(len, set(forms)))
    if not _JAPANESE.search(japanese) or not japanese.isprintable():
        yield "it is not Japanese"
    elif sum(word not in given for word in _LATIN_WORD.findall(japanese.lower())) > 1:
        yield "it has English that was not said"
    if len(japanese) > _LONGEST * len(given) + _SLACK:
        yield "it is too long"
    elif len(japanese) < _SHORTEST * (distinct - _SLACK):
        yield "it is too short"
    if _LOOP.search(japanese) and len(set(forms)) > 0.7 * len(forms):
        yield "it repeats itself"


@dataclass(frozen=True, slots=True)
class Guard:
    """For one chunk. `earlier` and `said` are the facts and the Japanese of its sentence before it."""

    style: str
    words: Words
    hints: Sequence[Hint]
    facts: Sequence[Fact]
    earlier: Sequence[Fact] = ()
    said: str = ""

    def lost(self, japanese: str) -> list[Fact]:
        """A question may have been asked before the chunk that brings its mark."""
        lost = lacking(self.facts, japanese)
        return [fact for fact in lost if fact.kind != "question" or lacking([fact], self.said)]

    def _lost_strengths(self, japanese: str) -> Iterator[str]:
        english = " ".join(self.words).lower().replace("’", "'")
        for name, patterns in knowledge()["strengths"].items():
            if re.search(patterns["english"], english) and not re.search(patterns["japanese"], japanese):
                yield name

    def faults(self, japanese: str) -> tuple[str, ...]:
        grounds = [*self.facts, *(replace(fact, is_firm=False) for fact in self.earlier)]
        lost = self.lost(japanese)
        is_statement = self.words[-1].endswith(".") and not any(fact.kind == "question" for fact in grounds)
        out_of_style = knowledge()["out of style"].get(self.style)
        return (
            *shape_faults(self.words, japanese, self.hints),
            *(
                f"it lacks the {fact.kind}" + ("" if fact.kind == "question" else f' "{fact.english}"')
                for fact in lost
            ),
            *(f"it lacks the {name}" for name in self._lost_strengths(japanese)),
            *(f"it adds {text}" for text in unaccounted(grounds, japanese)),
            *(
                ["it asks what was stated"]
                if is_statement and re.search(knowledge()["asks"], japanese)
                else []
            ),
            *([f"it is not {self.style}"] if out_of_style and re.search(out_of_style, japanese) else []),
        )
