"""`monotonic`: chunks in source order, each in a form that stays right whatever follows.

A *unit* is a sentence's predicate, or a phrase that arrives after its head was said. A unit is said as
soon as it makes sense by itself. Modifiers that come later are units in turn, said as continuations.
"""

from itertools import takewhile

from linas.generation.speaker import SURELY, Record, Speaker
from linas.transfer.phrases import Phrase

_PARTS_OF_A_NOUN = frozenset({"compound", "nmod:poss", "det", "nummod", "amod"})
_LONGEST_WAIT = 8  # words for which a predicate waits for further adverbial phrases


class Monotonic(Speaker):
    def begin(self) -> None:
        self._open_at: int | None = (
            None  # a token of the last phrase said, if it left its sentence unfinished
        )

    def speak_sentence(self, top: Phrase, is_over: bool) -> bool:
        self._top, self._is_over = top, is_over
        if top.awaits_head:
            return all(self._speak(child, top, False) for child in top.children) and False
        if top.word and not self._is_said(top):
            return self._unit(top, None) or self._speak_ahead(top)
        is_done = self._continue(top, False)
        if is_done and is_over:
            self._close(top)
        return is_done

    def _speak_ahead(self, top: Phrase) -> bool:
        """While the predicate waits, "the cheapest" need not wait for its noun. Nothing is finished by it."""
        waiting = self.draft.tops[-1]
        if waiting.awaits_head and waiting.start >= top.end and all(map(self._is_said, top.children)):
            adjectives = takewhile(lambda child: child.link.role == "amod", waiting.children)
            all(self._speak(child, waiting, False) for child in adjectives)
        return False

    def _close(self, sentence: Phrase) -> None:
        """A verb's open form can lead into the next sentence as it is."""
        leads_on = self._open_at in sentence.content and sentence.end < self.draft.tops[-1].end
        if self._open_at in range(sentence.start, sentence.end) and not leads_on:
            closer = self.voice.fixed("closer of a wish" if sentence.is_wish else "closer")
            self.say_extra(closer, "new", "the sentence ended after an open form")
            self._open_at = None

    def _is_said(self, phrase: Phrase) -> bool:
        record = self.record(phrase)
        return record is not None and not self._is_wrong(phrase, record)

    def _is_wrong(self, phrase: Phrase, record: Record) -> bool:
        """Only what would mislead the listener is corrected."""
        was, role = record.phrase, phrase.link.role
        if self.has_grown(phrase):
            return phrase.word != was.word
        if was.link.role == "amod" and role in ("obj", "nsubj", "root"):
            return True
        if "conjunct" in (role, was.link.role) or was.conj == "fixed":
            return False
        if was.is_negative != phrase.is_negative or (was.link.role, role, was.is_predicate) == (
            "root",
            "nsubj",
            False,
        ):
            return True
        if role == was.link.role == "root" and (was.mood == "question") != (phrase.mood == "question"):
            return not (phrase.mood == "question" and phrase.end > was.end)  # else the last chunk asks
        return (
            role in _PARTS_OF_A_NOUN
            and was.link.role not in _PARTS_OF_A_NOUN
            and phrase.start < self._head_token(phrase)
        )

    def _head_token(self, phrase: Phrase) -> int:
        return next((head.content[-1] for head in self._top.walk() if phrase in head.children), -1)

    def _speak(self, phrase: Phrase, head: Phrase, is_forced: bool, cut: int | None = None) -> bool:
        """Says a phrase before its head, without the modifiers that begin at `cut` or later."""
        if self._is_said(phrase):
            return cut is not None or self._continue(phrase, True)
        if not is_forced and not self.may_go_ahead(phrase, head):
            return False
        if not self._dependents(phrase, is_forced, cut) or not (is_forced or self.is_finished(phrase)):
            return False
        text = (
            self.before_head(phrase, head, not is_forced) if cut is None else self.voice.before_head(phrase)
        )
        self._say(phrase, text, head, "it is complete, and its head is still to be said", is_open=True)
        return True

    def _dependents(self, head: Phrase, is_forced: bool, cut: int | None) -> bool:
        for child in head.children:
            if cut is not None and child.start >= cut:
                continue
            record = self.record(child)
            if not self._speak(child, head, is_forced or self._is_over, cut):
                return False
            if child.link.role == "conjunct" and record and record.phrase.link.role != "conjunct":
                if record.phrase.link.role == "root":
                    self._close(child)
                self._bridge(head)
        return True

    def _bridge(self, phrase: Phrase) -> None:
        bridge = phrase.bridge
        if bridge and not self.record(bridge) and not self.record(phrase):
            self.say(bridge, bridge.word, phrase, "the conjunct before it has been said")
            self._open_at = None

    def _continue(self, head: Phrase, is_inside: bool) -> bool:
        """Says what has arrived under a phrase that was said. `is_inside`: its own head is still to come."""
        for child in sorted(head.children, key=lambda child: child.start):
            if not (
                self._continue(child, is_inside)
                if self._is_said(child)
                else self._unit(child, head, is_inside)
            ):
                return False
        return True

    def _unit(self, unit: Phrase, head: Phrase | None, is_inside: bool = False) -> bool:
        is_closed = self._is_over or any(phrase.start >= unit.end for phrase in self._top.walk())
        cut = self.draft.heard if is_closed else self._cut(unit, head is None)
        if cut is not None and not self._is_over and not self._is_sure(unit, cut):
            cut = None
        if head and unit.link.lead and not any(map(self.record, unit.walk())) and not is_inside:
            if cut is None:
                return False
            self.say_extra(unit.link.lead, "new", "it names the role of a late phrase")
        if cut is None:
            self._dependents(unit, False, None)
            return False
        self._dependents(unit, True, cut if cut < unit.end else None)
        if head is None:
            self._say(
                unit, self.voice.sentence(unit), None, "the sentence makes sense as it stands", is_open=False
            )
        elif unit.link.alone is None and head.word:
            self._say(unit, self.voice.before_head(unit), head, "it came after its head", is_open=True)
            self._repeat(head)
        else:
            is_open = is_inside or self._more_follows(unit, cut)
            is_asked = (
                self.draft.is_final
                and self._top.mood == "question"
                and (said := self.record(self._top))
                and said.phrase.mood != "question"
            )
            ending = (
                "open" if is_open else "question" if is_asked else unit.mood if not head.word else "statement"
            )
            text = self.voice.continuation(unit, ending)
            self._say(unit, text, head, "its head has been said, so it continues", is_open)
        return cut >= unit.end or self._continue(unit, is_inside)

    def _is_sure(self, unit: Phrase, cut: int) -> bool:
        """A name or a number is never cut short."""
        unsure = (
            p for p in unit.walk() if p.content[0] < cut and self.draft.whole(p) < 0 and not self.record(p)
        )
        return all(self.is_likely(phrase, -1, "whole") for phrase in unsure)

    def _repeat(self, head: Phrase) -> None:
        if record := self.record(head):
            self.say(
                head, record.text, None, "a dependent that cannot stand alone came after it", "repetition"
            )
            self._open_at = None if self.voice.is_closed(record.text) else head.content[0]

    def _say(self, phrase: Phrase, text: str, head: Phrase | None, reason: str, is_open: bool) -> None:
        self.say(phrase, text, head, "the analysis changed" if self.record(phrase) else reason)
        self._open_at = phrase.content[0] if is_open and phrase.link.role != "connective" else None

    def _more_follows(self, unit: Phrase, cut: int) -> bool:
        later = [
            phrase
            for phrase in self._top.walk()
            if phrase.start >= min(cut, unit.end) and not self._is_said(phrase)
        ]
        if later:
            first = min(later, key=lambda phrase: (phrase.start, -phrase.end))
            return first.link.alone is not None and not first.bridge
        if self._is_over:
            return False
        opening = self.draft.opening
        return not opening.is_new_clause if opening else self.draft.sentence_ends < 0.5

    def _cut(self, unit: Phrase, is_sentence: bool) -> int | None:
        """The token before which the unit can be said now; the rest will follow as continuations."""
        draft, edge = self.draft, [unit]
        while later := [
            child
            for child in edge[-1].children
            if child.end == edge[-1].end and child.start > edge[-1].content[0]
        ]:
            edge.append(later[-1])
        if not self._may_be_cut(unit, is_sentence):
            return None
        is_overdue = draft.heard - unit.content[-1] > _LONGEST_WAIT
        for phrase in edge[1:]:
            is_loose = not phrase.link.holds or (is_overdue and phrase.link.alone is not None)
            if is_loose and not any(map(self.record, phrase.walk())) and not self._needs(unit, phrase):
                return phrase.start
            if phrase.is_negative or phrase.awaits_complement:
                self.hold(unit, "a clause inside it is unfinished")
                return None
        last = edge[-1]
        if not all(self.is_likely(phrase, draft.whole(phrase), "whole") for phrase in edge):
            return None
        if draft.opening:
            if draft.opening.holds:
                self.hold(unit, "the phrase now beginning belongs before it")
            return None if draft.opening.holds else draft.heard
        if not is_sentence and self._end_is_unclear() and not self._may_be_listed(unit):
            self.hold(unit, "the next word will show whether the sentence goes on")
            return None
        may_qualify = last.is_name and last.link.role == "obj"  # "show me Oakland to Dallas flights"
        is_safe = last.is_open_ended and not may_qualify and (unit.is_early or not is_sentence)
        is_safe = is_safe or (unit.is_early and last is unit)
        if not is_safe and is_sentence and draft.sentence_ends < 0.5 * self.patience:
            self.hold(unit, "the next word will show what else belongs before it")
            return None
        return draft.heard if is_safe or self.is_finished(unit) else None

    def _end_is_unclear(self) -> bool:
        is_unclear = 1 - SURELY < self.draft.sentence_ends < SURELY
        return is_unclear and self.patience > 0 and not self.draft.opening and not self._is_over

    def _may_be_listed(self, unit: Phrase) -> bool:
        """In a request, an open form suits the last condition too: お願いします can close it."""
        return (
            self._top.is_wish
            and not unit.is_predicate
            and unit.link.alone is not None
            and unit.conj == "noun"
        )

    def _needs(self, unit: Phrase, phrase: Phrase) -> bool:
        """Whether this is the only thing that the verb has after it."""
        others = (child for child in unit.children if child is not phrase and child.link.role != "nsubj")
        return (
            unit.is_predicate
            and phrase in unit.children
            and not unit.is_early
            and unit.conj not in ("no", "noun")
            and not any(others)
        )

    def _may_be_cut(self, unit: Phrase, is_sentence: bool) -> bool:
        opening = self.draft.opening
        if unit.awaits_complement and not (unit.needs_no_object and opening and not opening.holds):
            return self.hold(unit, "its object or complement is still to come")
        if unit.is_negative:
            return self.hold(unit, "a negation must not be said before all that it covers")
        if is_sentence and not unit.is_predicate and not unit.is_early:
            return self.hold(unit, "it may be the subject of a verb still to come")
        is_clause_or_carrier = unit.is_predicate or (
            unit.is_open_ended and not unit.is_name and unit.link.alone is not None
        )
        return is_sentence or not is_clause_or_carrier or self.is_finished(unit)
