"""Describes one bunsetsu, from itself and the one before it, and finds whether it ends a clause."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from linas.errors import LinasError
from linas.japanese.morphemes import Morpheme, morphemes
from linas.japanese.rules import clause_rules, punctuation, word_rules

SHORTEST_PAUSE = 0.2  # seconds; a pause this long counts as a comma
SENTENCE_END = "sentence"
_ANALYSED = 100  # characters; the end of a bunsetsu is what matters


@dataclass(frozen=True, slots=True)
class Bunsetsu:
    text: str
    first: Morpheme
    content: Morpheme  # the last content word
    kind: str  # the part of speech that the whole acts as
    ending: str  # the dictionary forms after the content word, in plain style
    particle: str  # the last word, if it is a particle
    form: str  # the inflection of the last word
    is_predicate: bool
    has_pause: bool
    brackets: int  # opened less closed
    mark: str  # the punctuation at its end, other than a comma or a full stop
    clause: str  # the type of the clause that it ends, or ""

    @property
    def ends_sentence(self) -> bool:
        return self.clause == SENTENCE_END


def check_pause(seconds: float) -> None:
    if not isinstance(seconds, int | float) or math.isnan(seconds) or seconds < 0:
        raise LinasError(f"a pause must be 0 seconds or more, not {seconds!r}")


def _content_place(words: Sequence[Morpheme]) -> int:
    rules = word_rules()
    for place in range(len(words) - 1, 0, -1):
        word, before = words[place], words[place - 1]
        is_helper = word.lemma in rules.helpers.get(before.lemma, ()) or (
            word.lemma in rules.light_verbs and before.part not in rules.function_words
        )
        if word.part not in rules.function_words and not is_helper:
            return place
    return 0


def _hides_particle(words: Sequence[Morpheme]) -> bool:
    rules = word_rules()
    return (
        len(words) > 1
        and words[0].part in rules.nouns
        and words[1].text == rules.copula_lookalike
        and all(word.part == rules.function_words[0] for word in words[2:])
    )


def _plain(words: Iterable[Morpheme]) -> str:
    ending = "".join(f" {word.lemma} " for word in words)
    for polite, plain in word_rules().plain:
        ending = ending.replace(f" {polite.replace(' ', '  ')} ", plain and f" {plain.replace(' ', '  ')} ")
    return " ".join(ending.split())


def _clause_type(written: str, facts: tuple[str, str, str, str], is_predicate: bool, has_pause: bool) -> str:
    form, part, after, lemma = facts
    for rule in clause_rules():
        if (
            rule.predicate in (None, is_predicate)
            and rule.pause in (None, has_pause)
            and (not rule.form or form in rule.form)
            and (not rule.part or part in rule.part)
            and (not rule.after or after in rule.after)
            and (not rule.words or lemma in rule.words)
            and (not rule.ends or any(written.endswith(f" {end}") for end in rule.ends))
        ):
            return rule.type
    return ""


def describe(text: str, previous: Bunsetsu | None = None, pause: float = 0.0) -> Bunsetsu:
    """`pause` is the silence after the bunsetsu, in seconds."""
    check_pause(pause)
    marks, rules = punctuation(), word_rules()
    bare = text.strip()[-_ANALYSED:]
    every = morphemes(bare, previous.text.strip()[-_ANALYSED:] if previous else "")
    words = [word for word in every if word.part not in rules.symbols] or every or [Morpheme("")]
    place = _content_place(words)
    has_comma = bare.endswith(tuple(marks.commas))
    if not has_comma and _hides_particle(words[place:]):
        words[place + 1] = Morpheme(rules.copula_lookalike, rules.copula_lookalike, rules.function_words[0])
    content, last = words[place], words[-1]
    ending = _plain(words[place + 1 :])
    lemmas = ending.split()

    is_verb = any(lemma in rules.light_verbs for lemma in lemmas)
    kind = rules.predicates[0] if is_verb else content.part
    kind = content.tag.split("-")[1] if kind in rules.suffixes else kind
    has_copula = any(rules.copula in _plain([word]).split() for word in words[place + 1 :])
    is_predicate = has_copula or any(word.part in rules.predicates for word in words[place:]) or is_verb
    is_particle = last.part == rules.function_words[0] and bool(lemmas)
    form = last.form if last.lemma == rules.copula else rules.same_forms.get(last.form, last.form)

    closed = bare.rstrip(marks.closing)
    has_pause = has_comma or pause >= SHORTEST_PAUSE
    if closed.endswith(tuple(marks.full_stops)) or bare.endswith(tuple(rules.polite_ends)):
        clause = SENTENCE_END
    else:
        written = "".join(f" {word.text}" for word in words)
        facts = (form, kind, previous.particle if previous else "", content.lemma)
        clause = _clause_type(written, facts, is_predicate, has_pause)
    mark = bare.rstrip(marks.commas + marks.full_stops)[-1:]
    return Bunsetsu(
        text=text,
        first=words[0],
        content=content,
        kind=kind,
        ending=ending,
        particle=lemmas[-1] if is_particle else "",
        form=form,
        is_predicate=is_predicate,
        has_pause=has_pause,
        brackets=sum(map(text.count, marks.opening)) - sum(map(text.count, marks.closing)),
        mark="" if mark.isalnum() else mark,
        clause=clause,
    )


def describe_all(texts: Sequence[str], pauses: Sequence[float] | None = None) -> list[Bunsetsu]:
    described: list[Bunsetsu] = []
    for place, text in enumerate(texts):
        pause = 0.0 if pauses is None else pauses[place]
        described.append(describe(text, described[-1] if described else None, pause))
    return described
