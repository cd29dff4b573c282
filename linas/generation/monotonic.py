"""`monotonic`: chunks in source order, each in a form that stays right whatever follows.

A *unit* is a sentence's predicate, or a phrase that arrives after its head was said. A unit is said as
soon as it makes sense by itself. Modifiers that come later are units in turn, said as continuations.
"""

from collections.abc import Iterable
from itertools import takewhile

from linas.generation.cuts import Cuts
from linas.generation.narrowing import narrowing
from linas.generation.speaker import Speaker
from linas.transfer.draft import Phrase, Wariness

_PARTS_OF_A_NOUN = frozenset({"compound", "nmod:poss", "det", "nummod", "amod"})
_GOES_ON, _QUESTION_GOES_ON = 0.3, 0.2  # the chance of the end below which a continuation is left open


def _misleads(was: Phrase, now: Phrase) -> bool:
    """Whether a phrase that was said with the same words must be corrected. Small changes are let pass."""
    before, role = was.link.role, now.link.role
    if before == "amod" and role in ("obj", "nsubj", "root"):
        return True
    if "conjunct" in (before, role) or was.conj == "fixed":
        return False
    if was.is_negative != now.is_negative or (before == "root" and role == "nsubj" and not was.is_predicate):
        return True
    if before == role == "root" and (was.mood == "question") != (now.mood == "question"):
        return not (now.mood == "question" and now.end > was.end)  # else the last continuation asks
    return role in _PARTS_OF_A_NOUN and before not in _PARTS_OF_A_NOUN and now.link.is_before_head


class Monotonic(Speaker):
    _WARINESS = Wariness.HIGH
    _open: Phrase | None = None  # the last phrase said, if it left its sentence unfinished
    _open_text = ""

    def speak_sentence(self, top: Phrase, is_over: bool) -> bool:
        self._top, self._is_over = top, is_over
        if top.awaits_head:
            self._speak_ahead(top, top.children)
            return False
        if top.word and not self._is_said(top):
            if not (is_done := self._unit(top, None)):
                self._speak_adjectives_ahead(top)
            return is_done
        is_done = self._continue(top, False)
        if is_done and is_over:
            self._close(top)
        return is_done

    def _speak_ahead(self, waiting: Phrase, phrases: Iterable[Phrase]) -> None:
        for phrase in phrases:
            if not self._speak(phrase, waiting, False):
                break

    def _speak_adjectives_ahead(self, top: Phrase) -> None:
        """While the predicate waits, "the cheapest" need not wait for its noun."""
        waiting = self.draft.tops[-1]
        if waiting.awaits_head and waiting.start >= top.end and all(map(self._is_said, top.children)):
            self._speak_ahead(waiting, takewhile(lambda child: child.link.role == "amod", waiting.children))

    def _close(self, sentence: Phrase) -> None:
        """Ends a sentence that stopped after an open form, unless that can lead into the next as it is."""
        if self._open is None:
            return
        is_condition = sentence.timing.is_wish and self._open.content[0] not in sentence.content
        leads_on = not is_condition and sentence.end < self.draft.tops[-1].end
        if sentence.start <= self._open.content[0] < sentence.end and not leads_on:
            self.say_closer(self._closer(sentence), self._open)
            self._open = None

    def _closer(self, sentence: Phrase) -> str:
        if not sentence.timing.is_wish:
            return self.voice.fixed("closer")
        closer = self.voice.fixed(
            "closer of a question" if sentence.mood == "question" else "closer of a wish"
        )
        return (
            f"{self.voice.fixed('after a bare ending')} {closer}"
            if self.voice.ends_bare(self._open_text)
            else closer
        )

    def _is_said(self, phrase: Phrase) -> bool:
        if (record := self.record(phrase)) is None:
            return False
        return (
            phrase.word == record.phrase.word
            if self.has_grown(phrase)
            else not _misleads(record.phrase, phrase)
        )

    def _say(self, phrase: Phrase, text: str, head: Phrase | None, reason: str, is_open: bool) -> None:
        before = (record.text for record in map(self.record, phrase.children) if record)
        if self.voice.ends_bare(self._open_text) and self._open_text in before:
            self.say_extra(self.voice.fixed("before a noun"), "new", "a list of its modifiers ended early")
        self.say(phrase, text, head, "the analysis changed" if self.record(phrase) else reason)
        self._open = phrase if is_open and phrase.link.role != "connective" else None
        self._open_text = text

    def _say_rest(self, phrase: Phrase, rest: Phrase, text: str, head: Phrase, is_open: bool) -> None:
        self.say_extra(rest.link.lead, "new", "it names what the next phrase adds")
        self.say(rest, text, head, "it narrows what was said", "new")
        for part in (phrase, *filter(self.record, phrase.children)):
            self.note(part, self.output[-1].text)
        self._open, self._open_text = rest if is_open else None, text

    def _speak(self, phrase: Phrase, head: Phrase, is_forced: bool, cut: int | None = None) -> bool:
        """Says a phrase before its head, without the modifiers that begin at `cut` or later."""
        if self._is_said(phrase):
            return cut is not None or self._continue(phrase, True)
        if not self._dependents(phrase, is_forced, cut) or not (is_forced or self.is_ready(phrase)):
            return False
        if (rest := self._narrowed(phrase)) and not phrase.timing.is_city and not rest.link.lead:
            self._say_rest(phrase, rest, self.voice.before_head(rest), head, is_open=True)
            return True
        text = self.voice.before_head(phrase) if cut else self.before_head(phrase, head, not is_forced)
        self._say(phrase, text, head, "it is complete, and its head is still to be said", is_open=True)
        return True

    def _dependents(self, head: Phrase, is_forced: bool, cut: int | None) -> bool:
        children = [child for child in head.children if cut is None or child.start < cut]
        if head.word and (is_forced or self._is_over):
            # Phrases that are said in one breath can take their usual order.
            children.sort(key=lambda child: (not any(map(self.record, child.walk())), child.usual_place))
        for child in children:
            record = self.record(child)
            if not self._speak(child, head, is_forced or self._is_over, cut):
                return False
            if child.link.role == "conjunct" and record and record.phrase.link.role != "conjunct":
                if record.phrase.link.role == "root":
                    self._close(child)
                if head.bridge and not self.record(head.bridge) and not self.record(head):
                    self._say(head.bridge, head.bridge.word, head, "the conjunct before it was said", False)
        return True

    def _continue(self, head: Phrase, is_inside: bool) -> bool:
        """Says what has arrived under a phrase that was said. `is_inside`: its own head is still to come."""
        return all(
            self._continue(child, is_inside) if self._is_said(child) else self._unit(child, head, is_inside)
            for child in sorted(head.children, key=lambda child: child.start)
        )

    def _unit(self, unit: Phrase, head: Phrase | None, is_inside: bool = False) -> bool:
        if head and unit.link.role == "conjunct" and unit.start > head.content[0]:  # its pair is to come
            return not is_inside and self._speak(unit, head, False)
        cuts = Cuts(self, self._top)
        cut = cuts.in_list(unit) if self._is_over else cuts.before(unit)
        has_lead = head and unit.link.lead and not is_inside and not any(map(self.record, unit.walk()))
        if cut is None:
            if not has_lead and not self._narrowed(unit):
                self._dependents(unit, False, None)
            return False
        if has_lead:
            self.say_extra(unit.link.lead, "new", "it names the role of a late phrase")
        is_continuation = unit.link.alone is not None and head is not None
        if not (is_continuation and self._narrowed(unit)):
            self._dependents(unit, True, cut if cut < unit.end else None)
        if head is None:
            self._say(unit, self.voice.sentence(unit), None, "the sentence makes sense as it stands", False)
        elif is_inside and head.link.role == "conjunct" and not (head.is_predicate or self.record(self._top)):
            self._say(unit, self.voice.before_head(unit), head, "it goes with the next conjunct too", True)
        elif unit.link.alone is None and head.word:
            self._say(unit, self.voice.before_head(unit), head, "it came after its head", is_open=True)
            self._repeat(head, is_inside, self._more_follows(min(cut, unit.end)))
        else:
            is_open = is_inside or self._more_follows(min(cut, unit.end))
            ending = "open" if is_open else self._last_mood(unit, head)
            if rest := self._narrowed(unit):
                self._say_rest(unit, rest, self.voice.continuation(rest, ending), head, is_open)
            else:
                text = self.voice.continuation(unit, ending)
                self._say(unit, text, head, "its head has been said, so it continues", is_open)
        return cut >= unit.end or self._continue(unit, is_inside)

    def _narrowed(self, unit: Phrase) -> Phrase | None:
        names = (child for child in unit.children if child.link.role == "compound")
        record = next(filter(None, map(self.record, (unit, *names))), None)
        return narrowing(self.voice, record.phrase, unit) if record else None

    def _last_mood(self, unit: Phrase, head: Phrase) -> str:
        """A question mark that comes after the predicate was said falls on the last continuation."""
        said = self.record(self._top)
        if self.draft.is_final and said and self._top.mood == "question" != said.phrase.mood:
            return "question"
        return "statement" if head.word else unit.mood

    def _repeat(self, head: Phrase, is_inside: bool, is_open: bool) -> None:
        if record := self.record(head):
            is_reworded = head.link.role == "root" and head.word != record.phrase.word
            text = self.voice.sentence(head) if is_reworded else record.text
            if not (is_inside or head.is_predicate or self.voice.is_closed(text)):
                ending = "open" if is_open else "statement"  # or else its particle would dangle
                has_form = head.link.alone is not None
                text = (
                    self.voice.continuation(head, ending)
                    if has_form
                    else self.voice.form(head, f"<{ending}>")
                )
            self.say(head, text, None, "a dependent that cannot stand alone came late", "repetition")
            self._open = None if self.voice.is_closed(text) else head

    def _more_follows(self, start: int) -> bool:
        """Whether another continuation is known or likely to begin at `start` or later."""
        if later := [p for p in self._top.walk() if p.start >= start and not self._is_said(p)]:
            first = min(later, key=lambda phrase: (phrase.start, -phrase.end))
            return first.link.alone is not None and not first.bridge
        if self._is_over:
            return False
        opening = self.draft.opening
        if opening:
            return not opening.is_new_clause
        # A closed form is right whatever follows. An open one reads better, but may need a closing word.
        return self.draft.sentence_ends < (_QUESTION_GOES_ON if self._top.mood == "question" else _GOES_ON)
