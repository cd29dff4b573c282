"""`inversion`: the predicate may be said early, and one phrase may follow it (Ryu et al., section 4)."""

from linas.generation.speaker import Record
from linas.generation.strict import LIKELY, Strict
from linas.transfer.draft import Phrase

_LEAST_DEPENDENTS = 2


class Inversion(Strict):
    _inverted: int | None = None  # the first token of the utterance's one inverted phrase
    _is_stopped = False

    def speak_sentence(self, top: Phrase, is_over: bool) -> bool:
        record = self.record(top) if top.word else None
        self._last_id, self._predicate = 0, record
        if record is None:
            if is_over or not top.word:
                return super().speak_sentence(top, is_over)
            if self.speak_dependents(top, False) and self._may_release(top):
                text = self.voice.sentence(top)
                if top.mood != "question" and self._goes_on():
                    text = text[:-1] + self.voice.fixed("pause")
                self.say(top, text, None, "it has enough dependents to allow an inversion")
            return False
        self._top, self._is_over = top, is_over
        if not self.speak_dependents(top, is_over) or not is_over:
            return False
        if not self._is_intact(top, record):
            self.say(top, self.voice.sentence(top), None, "the conditions for an inversion broke")
        elif self._is_left_open(top, record):
            self.say_extra(self.voice.fixed("stop"), "new", "the inverted phrase was the last")
            self._is_stopped = True
        return True

    def _goes_on(self) -> bool:
        return self.draft.opening is not None or self.draft.is_written

    def _is_left_open(self, top: Phrase, record: Record) -> bool:
        """At patience 0 an inverted phrase is said before the end is known, so its stop may come alone."""
        said = filter(None, map(self.record, self._late(top, record)))
        return not self._is_stopped and any(not self.voice.is_closed(late.text) for late in said)

    def _may_release(self, top: Phrase) -> bool:
        opening = self.draft.opening
        if not top.is_predicate or self._inverted is not None or (opening and opening.holds):
            return self.hold(top, "no inversion is possible here")
        if not top.is_question_word and len(top.children) + top.omitted < _LEAST_DEPENDENTS:
            return self.hold(top, "a predicate needs two dependents before an inversion")
        if top.timing.awaits_complement and not top.is_question_word:
            return self.hold(top, "its object or complement is still to come")
        if any(self.draft.readiness[child].grows >= LIKELY for child in top.children):
            return self.hold(top, "one of its dependents may still grow")
        if self.patience > 0 and not self._expects_one_more(top):
            return self.hold(top, "more than one phrase may follow it")
        return self.is_worded(top)

    def _expects_one_more(self, top: Phrase) -> bool:
        """Whether the one phrase that may follow is in sight, or the end is."""
        draft, opening = self.draft, self.draft.opening
        if top.is_question_word and top.timing.awaits_complement:
            return True
        if opening:
            return opening.has_preposition and opening.head in top.source
        return not draft.is_written and draft.sentence_ends >= self.patience

    def may_be_said(self, phrase: Phrase, head: Phrase) -> bool:
        is_inverted = self._predicate is not None and head is self._top and self._inverted is None
        if is_inverted and self.patience > 0 and phrase.end == self.draft.heard:
            return self.hold(phrase, "the next word shows whether it closes the sentence")
        return super().may_be_said(phrase, head)

    def _late(self, top: Phrase, record: Record) -> list[Phrase]:
        return [
            child for child in top.children if (said := self.record(child)) is None or said.id > record.id
        ]

    def _is_intact(self, top: Phrase, record: Record) -> bool:
        """Whether the predicate as said is still right, and at most one permitted phrase follows it."""
        late = self._late(top, record)
        is_same = (
            record.text[:-1] == self.voice.sentence(top)[:-1] and record.phrase.link.role == top.link.role
        )
        if not is_same or self.has_grown(top) or len(late) > 1:
            return False
        return all(self._may_be_inverted(phrase, record) for phrase in late)

    def _may_be_inverted(self, phrase: Phrase, predicate: Record) -> bool:
        is_first = self._inverted in (None, phrase.start) and phrase.start >= predicate.phrase.end
        return is_first and self.voice.permits_inversion(phrase)

    def stands(self, record: Record | None, phrase: Phrase, text: str) -> bool:
        return super().stands(record, phrase, text) or super().stands(
            record, phrase, self._closed(phrase, text)
        )

    def _closed(self, phrase: Phrase, text: str) -> str:
        return text.removesuffix(self.voice.fixed("pause")) + self.voice.fixed("stop")

    def say_in_order(self, phrase: Phrase, text: str, head: Phrase | None, reason: str) -> None:
        predicate = self._predicate
        is_late = predicate and head is self._top and not self.stands(self.record(phrase), phrase, text)
        if (
            predicate
            and is_late
            and self._is_intact(self._top, predicate)
            and phrase in self._late(self._top, predicate)
        ):
            self._inverted = phrase.start
            ends = self._is_over or (not self._goes_on() and self.draft.sentence_ends >= LIKELY)
            text = self._closed(phrase, text) if ends else text
            self.say(phrase, text, head, "one phrase may follow its predicate", is_inverted=True)
        super().say_in_order(phrase, text, head, reason)
