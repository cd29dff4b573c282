"""`strict`: every head follows its dependents, and a phrase is said as soon as it seems complete."""

from collections.abc import Iterator

from linas.generation.speaker import Record, Speaker
from linas.transfer.draft import Phrase


class Strict(Speaker):
    """The phrases as last said always stand in the draft's order. What breaks that order is restated."""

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

    def dependents(self, head: Phrase) -> Iterator[Phrase]:
        return iter(head.children)

    def speak_dependents(self, head: Phrase, is_over: bool) -> bool:
        return all(self.speak_phrase(child, head, is_over) for child in self.dependents(head))

    def speak_phrase(self, phrase: Phrase, head: Phrase, is_over: bool) -> bool:
        if not self.speak_dependents(phrase, is_over):
            return False
        text = self.before_head(phrase, head, not is_over)
        if not head.word and not head.awaits_head and phrase is head.children[-1]:
            if not is_over:
                return self.hold(phrase, "it may be the last phrase of a fragment")
            text = self.voice.continuation(phrase, phrase.mood)
        if not self.stands(self.record(phrase), phrase, text) and not (is_over or self.is_ready(phrase)):
            return False
        self.say_in_order(phrase, text, head, "all its dependents have been said")
        return True

    def stands(self, record: Record | None, phrase: Phrase, text: str) -> bool:
        if record is None or record.id < self._last_id or self.has_grown(phrase):
            return False
        link = phrase.link
        either = (
            {self.voice.form(phrase, ending) for ending in (link.ending, link.chained) if ending}
            if link.chained
            else set()
        )
        return record.text == text or {record.text, text} == either

    def say_in_order(self, phrase: Phrase, text: str, head: Phrase | None, reason: str) -> None:
        record = self.record(phrase)
        if not self.stands(record, phrase, text):
            if record:
                reason = "the analysis changed" if record.text != text else "a dependent came after it"
            self.say(phrase, text, head, reason)
        record = self.record(phrase)
        self._last_id = record.id if record else self._last_id
