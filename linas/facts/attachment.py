"""Signs that a fact, though it is in the Japanese, may hang on the wrong word."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from linas.facts.fact import Fact, tables
from linas.steps import Step
from linas.transfer.draft import Phrase

STATED = ("quantity", "literal", "negation")

_UNSURE = 0.3  # the parser's probability of a head; above it, right parses outnumber wrong ones
_LONGEST_HEADING = 5  # tokens of a noun phrase that may stand for a sentence
_SUBJECT_TO_LIMIT = 3  # tokens: "bags heavier than"
_VERBAL = ("V", "BE", "AUX")
_CONTENT = ("V", "VEN", "VING", "N", "NAME", "NUM", "SYM", "ADJ")
_LOOSE = ("dep", "parataxis", "appos")
_LIKE_A_LABEL = re.compile(r"\d*\.\d+|\d{2,}[1-9]")
_BARE = re.compile("[0-9.]+")


def shaky(facts: Sequence[Fact], step: Step) -> str | None:
    """The reason to doubt a finished sentence, if its structure gives one."""
    if not any(fact.kind in STATED for fact in facts):
        return None
    return next(_Sentence(facts, step).reasons(), None)


class _Sentence:
    def __init__(self, facts: Sequence[Fact], step: Step) -> None:
        self._step, self._words = step, step.analysis.words
        self._texts = [token.word for token in step.tokens]
        self._english, self._japanese = tables("english"), tables("japanese")
        self._phrases = [phrase for top in step.draft.tops for phrase in top.walk()]
        self._phrase_at = {index: phrase for phrase in self._phrases for index in phrase.source}
        self._negations = [fact for fact in facts if fact.kind == "negation" and fact.is_firm]
        numbers = [fact for fact in facts if fact.kind == "quantity" and self._has_numeral(fact)]
        self._numbers = [
            n for n in numbers if not any(set(n.tokens) < set(other.tokens) for other in numbers)
        ]
        self._settled = {at for term in step.draft.terms for at in range(term.start, term.end)}
        self._figures = [fact for fact in self._numbers if fact.is_firm]

    def reasons(self) -> Iterator[str]:
        for first, second in pairwise(self._numbers):
            if self._is_gapped(first, second):
                yield f'"{first.english}" and "{second.english}" may not be paired with the right words'
        for number in self._numbers[1:]:
            if self._is_loose(number):
                yield f'it is unclear what "{number.english}" belongs to'
        for figure in self._figures:
            yield from self._of_figure(figure)
        if any(map(self._is_shared_unevenly, self._negations)):
            yield "the verbs under one negation may share an object"
        if self._texts[0] == "not" and any(word.category == "NUM" for word in self._words[1:3]):
            yield 'it is unclear what "not" denies'
        if any(map(self._has_two_objects, self._phrases)):
            yield "a verb was given two objects"
        if self._figures:
            yield from self._of_parse()

    def _of_figure(self, figure: Fact) -> Iterator[str]:
        if self._is_miscounted(figure):
            yield f'what "{figure.english}" counts is a guess'
        if self._loses_limit(figure) or self._limits_subject(figure):
            yield f'"{figure.english}" may be a limit, or the amount beyond one'
        if self._is_difference(figure):
            yield f'"{figure.english}" may be a difference'
        if self._is_false_date(figure):
            yield f'"{figure.english}" was read as a date; it may be a place in an order'

    def _of_parse(self) -> Iterator[str]:
        if self._lacks_verb():
            yield f'no verb was found for "{self._figures[0].english}"'
        if self._has_remnant():
            yield "a part of the sentence was left without its verb"
        if (guess := self._guessed_word()) is not None:
            yield f'the place of "{self._words[guess].text}" in the sentence is a guess'

    def _has_numeral(self, fact: Fact) -> bool:
        is_numeral = (self._words[at].category == "NUM" or self._texts[at][0].isdigit() for at in fact.tokens)
        return re.search("[0-9]", fact.japanese) is not None and any(is_numeral)

    def _noun_of(self, number: Fact) -> int | None:
        """The later word that the number counts."""
        word = self._words[number.tokens[-1]]
        is_count = word.relation in ("nummod", "compound") and (word.head or 0) > number.tokens[-1]
        return word.head if is_count else None

    def _unit(self, number: Fact) -> str:
        """The last character of what it measures; nothing, if it is bare."""
        if not _BARE.fullmatch(number.japanese):
            return str(self._japanese["same_scale"].get(number.japanese[-1], number.japanese[-1]))
        noun = self._noun_of(number)
        return "" if noun is None else self._texts[noun].removesuffix("s")

    def _is_gapped(self, first: Fact, second: Fact) -> bool:
        """In "adults pay $12 and children $6", each amount has words of its own, but they share a verb."""
        words, texts, joiners = self._words, self._texts, self._english["joiners"]
        between = range(first.tokens[-1] + 1, second.tokens[0])
        joints = [at for at in between if texts[at] in joiners]
        after = range(second.tokens[-1] + 1, len(words))
        is_parallel = bool(between and after) and texts[between[0]] == texts[after[0]] not in joiners
        if not joints or (len({self._unit(first), self._unit(second)} - {""}) > 1 and not is_parallel):
            return False
        end = next((at for at in after if texts[at] in joiners or words[at].category == "SUB"), len(words))
        if any(words[at].category in _VERBAL or texts[at] == "not" for at in range(joints[-1] + 1, end)):
            return False
        if words[joints[-1] + 1].category == "VING" or any(words[at].category in _VERBAL for at in between):
            return False
        own = (at for at in between if at != self._noun_of(first))
        return any(words[at].category in _CONTENT for at in own)

    def _is_miscounted(self, number: Fact) -> bool:
        """A counter that the English does not name, on a number or a word that cannot take it."""
        phrase, figure = self._phrase_at.get(number.tokens[0]), number.japanese
        if not phrase or not _BARE.fullmatch(figure):
            return False
        if phrase.word == figure and phrase.link.ending.startswith(self._japanese["head_count"]):
            return set(self._texts).isdisjoint(self._english["take_a_party"])
        if phrase.word == figure and re.match(self._japanese["no_role"], phrase.link.ending):
            return True
        if (at := self._noun_of(number)) is None:
            return False
        noun = self._words[at]
        if noun.category in ("ADJ", "V"):
            return True
        counted = (figure + counter for counter in self._japanese["general_counters"])
        if not any(count in phrase.word + phrase.link.ending for count in counted):
            return False
        is_countable = noun.relation != "compound" and (noun.text.endswith("s") or figure == "1")
        return not is_countable or _LIKE_A_LABEL.fullmatch(number.english) is not None

    def _is_loose(self, number: Fact) -> bool:
        """It is tied to the sentence by a relation that says nothing of its role."""
        phrase = self._phrase_at.get(number.tokens[0])
        is_loose = phrase is not None and phrase.link.role in _LOOSE and not phrase.is_predicate
        return is_loose and "not" not in self._texts

    def _loses_limit(self, number: Fact) -> bool:
        """In "doses above 4 g" and "2 kg over", the little word was taken for a place."""
        start, end = number.tokens[0], max(number.tokens[-1], self._noun_of(number) or 0) + 1
        for at in (start - 1, end):
            phrase = self._phrase_at.get(at)
            if phrase and self._texts[at] in self._english["limits"]:
                return re.search(self._japanese["no_limit"], phrase.word + phrase.link.ending) is not None
        return False

    def _limits_subject(self, number: Fact) -> bool:
        """In "bags heavier than 32 kg are refused", the comparison was given to the verb."""
        at = number.tokens[0]
        if at < _SUBJECT_TO_LIMIT or self._texts[at - 1] != "than":
            return False
        subject, quality = self._words[at - _SUBJECT_TO_LIMIT : at - 1]
        return subject.relation == "nsubj" and quality.head == subject.head

    def _is_difference(self, number: Fact) -> bool:
        """In "$9 more than the bus" and "an hour ahead of time", the amount was taken for the whole."""
        end = max(number.tokens[-1], self._noun_of(number) or 0) + 1
        phrase = self._phrase_at.get(number.tokens[0])
        is_compared = " ".join(self._texts[end : end + 2]) in self._english["differences"]
        return is_compared and phrase is not None and end not in phrase.source

    def _is_false_date(self, number: Fact) -> bool:
        at = number.tokens[-1]
        word, is_day = self._words[at], re.fullmatch(self._japanese["day_alone"], number.japanese)
        is_ordinal = len(number.tokens) == 1 and word.relation in ("amod", "nummod", "compound")
        return bool(is_day) and is_ordinal and word.head == at + 1 and self._words[at + 1].category == "N"

    def _has_two_objects(self, phrase: Phrase) -> bool:
        """No Japanese verb takes two, so one of them belongs elsewhere."""
        particle = self._japanese["object_particle"]
        return sum(child.link.ending.split(" ")[0].endswith(particle) for child in phrase.children) > 1

    def _has_remnant(self) -> bool:
        """In "we take 10% now and the rest later", a phrase after "and" was left to stand alone."""
        later = (top for top in self._step.draft.tops[1:] if not top.is_predicate and top.content)
        words = (self._words[top.content[-1]] for top in later)
        return any(word.relation == "conj" and word.category in ("N", "NUM", "SYM") for word in words)

    def _lacks_verb(self) -> bool:
        """A written sentence that is one noun phrase has most likely had its verb taken for a noun."""
        words, texts, tops = self._words, self._texts, self._step.draft.tops
        if texts[-1] != "." or len(texts) <= _LONGEST_HEADING or self._step.is_announced:
            return False
        if not set(texts).isdisjoint(self._english["need_no_verb"]):
            return False
        if not any(word.category == "N" and at not in self._settled for at, word in enumerate(words)):
            return False
        root = next(word for word in words if word.head is None)
        is_noun = root.category in ("N", "NAME", "NUM")
        return is_noun and bool(tops) and not tops[0].is_predicate

    def _is_shared_unevenly(self, negation: Fact) -> bool:
        """In "do not store, sell or rent your data", only the last verb is given the object."""
        words = self._words
        verbs = [words[negation.tokens[0]].head]
        for at, word in enumerate(words):
            if word.relation == "conj" and word.category == "V" and word.head in verbs:
                verbs.append(at)
        owners = {word.head for word in words if word.relation == "obj"}
        return len(verbs) > 2 and verbs[-1] in owners and owners.isdisjoint(verbs[:-1])

    def _guessed_word(self) -> int | None:
        """A word that the parser hardly believed in where it is, and that no rule has moved."""
        for phrase in self._phrases:
            for child in phrase.children:
                if len(child.content) != 1 or (at := child.content[0]) in self._settled:
                    continue
                word = self._words[at]
                is_as_parsed = word.category in _CONTENT and word.head in phrase.content
                if is_as_parsed and self._step.analysis.sureness(at) < _UNSURE:
                    return at
        return None
