"""`strict`: every head follows its dependents, and a phrase is said as soon as it seems complete.

At patience 0 that is all, as in the papers. With more, it also arranges phrases for the listener.
"""

from collections.abc import Iterator, Sequence

from linas.generation.bunsetsu import Voice
from linas.generation.speaker import SURELY, Record, Speaker
from linas.transfer.draft import Phrase

LIKELY = 0.5
_LEAD_THE_OTHERS = ("conjunct", "connective")


def _is_noun(phrase: Phrase) -> bool:
    return bool(phrase.word) and not phrase.is_predicate


def _as_verb(head: Phrase) -> tuple[str, bool, bool]:
    return head.word, head.is_predicate, head.is_negative


class Strict(Speaker):
    """The phrases as last said always stand in Japanese order. What breaks that order is restated."""

    def __init__(self, voice: Voice, patience: float, ids: Iterator[int], fillers: bool = False) -> None:
        super().__init__(voice, patience, ids, fillers)
        self._verbs: dict[int, tuple[str, bool, bool]] = {}  # by the id of a phrase: what it was said for

    def speak_sentence(self, top: Phrase, is_over: bool) -> bool:
        self._last_id = 0
        if not self.speak_dependents(top, is_over):
            return False
        if not top.word:
            return is_over
        if not is_over:
            return self.hold(top, "the predicate comes last, so it waits for the end of the sentence")
        self.say_in_order(top, self.voice.sentence(top), None, "the sentence is over")
        return True

    def dependents(self, head: Phrase, is_over: bool) -> Sequence[Phrase]:
        """Those that have been begun keep the order in which they were said; the rest can be arranged."""
        children = head.children
        if self.patience == 0 or not head.word or len(children) < 2:
            return children
        leaders = max(
            (at + 1 for at, one in enumerate(children) if one.link.role in _LEAD_THE_OTHERS), default=0
        )

        def place(child: Phrase) -> tuple[int, int]:
            if said := [record.id for phrase in child.walk() if (record := self.record(phrase))]:
                return 0, max(said)
            if _is_noun(head):
                return 1, self._stays_beside(child, head)
            return 1, child.usual_place if is_over else 0

        return (*children[:leaders], *sorted(children[leaders:], key=place))

    def _stays_beside(self, modifier: Phrase, noun: Phrase) -> bool:
        """Said ahead of later modifiers, "my" or "dinner" would seem to describe those."""
        if not modifier.link.is_before_head or modifier.link.role in _LEAD_THE_OTHERS:
            return False
        is_bound = any(child.link.role in ("det", "degree") for child in noun.children)
        return is_bound or modifier.link.role == "nmod:poss" or not noun.timing.is_open_ended

    def speak_dependents(self, head: Phrase, is_over: bool) -> bool:
        is_done = True
        for child in self.dependents(head, is_over):
            if not self.speak_phrase(child, head, is_over):
                is_done = False
                if not self._may_be_passed(child, head):
                    break
        return is_done

    def _may_be_passed(self, waiting: Phrase, head: Phrase) -> bool:
        """Sisters may come in any order, so one that is not begun need not hold up the rest."""
        if self.patience == 0 or not head.word or waiting.link.role in _LEAD_THE_OTHERS:
            return False
        return not any(map(self.record, waiting.walk()))

    def speak_phrase(self, phrase: Phrase, head: Phrase, is_over: bool) -> bool:
        if not self.speak_dependents(phrase, is_over):
            return False
        text = self.before_head(phrase, head, not is_over)
        if not head.word and not head.awaits_head and phrase is head.children[-1]:
            if not is_over:
                return self.hold(phrase, "it may be the last phrase of a fragment")
            text = self.voice.continuation(phrase, phrase.mood)
        if not self.stands(self.record(phrase), phrase, text):
            if not (is_over or self.may_be_said(phrase, head)):
                return False
            text = self._set_apart(phrase, head, text, is_over)
        self.say_in_order(phrase, text, head, "all its dependents have been said")
        return True

    def may_be_said(self, phrase: Phrase, head: Phrase) -> bool:
        if not self.is_ready(phrase):
            return False
        if self.patience == 0 or not _is_noun(head):
            return True
        draft = self.draft
        if self._stays_beside(phrase, head) and draft.readiness[head].chance < self.patience:
            return self.hold(phrase, "it should stand next to its noun, which may get more modifiers")
        link, ends = phrase.link, draft.sentence_ends
        is_unsure = ends >= 1 - SURELY if link.chained else link.open and ends < LIKELY
        if is_unsure and phrase.end == draft.heard:
            return self.hold(phrase, "its ending depends on what follows it")
        return True

    def _set_apart(self, phrase: Phrase, head: Phrase, text: str, is_over: bool) -> str:
        """Else a modifier seems to describe the first noun of the next: 東京行きで、朝に出る便."""
        link, pause = phrase.link, self.voice.fixed("pause")
        if self.patience == 0 or not _is_noun(head) or link.role in _LEAD_THE_OTHERS or link.chained:
            return text
        sisters = self.dependents(head, is_over)
        following = next(iter(sisters[sisters.index(phrase) + 1 :]), None)
        if link.role == "amod":
            may_grow = not is_over and self.draft.readiness[head].grows >= SURELY
            is_apart = not following.link.is_before_head if following else may_grow
        elif following and not following.link.is_before_head:
            is_apart = following.is_predicate
        else:
            opening = self.draft.opening
            is_apart = bool(opening and not (is_over or opening.has_preposition or opening.is_new_clause))
        if is_apart and link.open:
            return self.voice.form(phrase, link.open)
        return text.removesuffix(pause) + pause if is_apart else text

    def stands(self, record: Record | None, phrase: Phrase, text: str) -> bool:
        if record is None or record.id < self._last_id:
            return False
        if self.has_grown(phrase):  # "New York" may become "New York City" with no change to its Japanese
            return self.patience > 0 and record.text == text
        link, pause = phrase.link, self.voice.fixed("pause")
        if self.patience > 0 and self._is_as_good(record, phrase):
            return True
        endings = (
            (link.ending, link.chained) if link.chained else (link.ending, link.open) if link.open else ()
        )
        either = {self.voice.form(phrase, ending) for ending in endings if ending}
        return record.text in (text, text + pause) or {record.text, text} == either

    def _is_as_good(self, record: Record, phrase: Phrase) -> bool:
        """東京に need not become 東京まで when "from Osaka" follows, if the verb is still the same."""
        was, verb = record.phrase, self._verbs.get(record.id)
        if (
            verb is None
            or phrase.is_predicate
            or (was.word, was.link.role) != (phrase.word, phrase.link.role)
        ):
            return False
        heads = (head for top in self.draft.tops for head in top.walk() if phrase in head.children)
        return phrase.link.alone is not None and any(_as_verb(head) == verb for head in heads)

    def say_in_order(self, phrase: Phrase, text: str, head: Phrase | None, reason: str) -> None:
        record = self.record(phrase)
        if not self.stands(record, phrase, text):
            if record:
                reason = "the analysis changed" if record.text != text else "a dependent came after it"
            self.say(phrase, text, head, reason)
            if head and head.is_predicate and self.output:
                self._verbs[self.output[-1].id] = _as_verb(head)
        record = self.record(phrase)
        self._last_id = record.id if record else self._last_id

    def is_worded(self, predicate: Phrase) -> bool:
        """Whether a predicate said early will keep its words. A bare "what" takes them from its subject."""
        timing = predicate.timing
        if self.patience > 0 and timing.awaits_complement:
            if predicate.is_question_word and len(predicate.content) == 1:
                return self.hold(predicate, "the wording of the question depends on its subject")
            if timing.sense_awaits_object:
                return self.hold(predicate, "the choice of verb depends on its object")
        return self.is_whole(predicate)
