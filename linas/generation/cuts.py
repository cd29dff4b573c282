"""Where `monotonic` may stop listening and speak: the point before which a unit makes sense by itself."""

from itertools import pairwise

from linas.generation.speaker import SURELY, Speaker
from linas.transfer.draft import Phrase

_LONGEST_WAIT = 10  # words for which a head waits for modifiers that could also follow it


def _right_edge(unit: Phrase) -> list[Phrase]:
    """The unit, its last dependent in the English, that one's last dependent, and so on."""
    edge = [unit]
    for head in edge:
        edge += [c for c in head.children if c.end == head.end and c.start > head.content[0]][-1:]
    return edge


def _is_sole_complement(phrase: Phrase, verb: Phrase) -> bool:
    others = [child for child in verb.children if child is not phrase and child.link.role != "nsubj"]
    is_verb = verb.is_predicate and not verb.timing.is_early and verb.conj not in ("no", "noun")
    return is_verb and phrase in verb.children and not others


class Cuts:
    """For the speaker's present draft. Each refusal leaves its reason with the speaker."""

    def __init__(self, speaker: Speaker, sentence: Phrase) -> None:
        self._speaker, self._draft, self._sentence = speaker, speaker.draft, sentence

    def before(self, unit: Phrase) -> int | None:
        """The token before which the unit can be said now. What begins there will be a continuation."""
        is_closed = any(phrase.start >= unit.end for phrase in self._sentence.walk())
        cut = self._draft.heard if is_closed else self._inside(unit)
        return cut if cut is not None and self._is_sure(unit, cut) else None

    def in_list(self, unit: Phrase) -> int:
        """At the end. A noun with several conditions is clearer before them than after a chain of の."""
        late = [
            p
            for p in unit.children
            if p.start > unit.content[0] and not any(map(self._speaker.record, p.walk()))
        ]
        is_list = len(late) > 1 and not any(phrase.link.holds for phrase in late)
        is_noun = unit is self._sentence and not unit.is_predicate and not unit.link.ending
        return min(phrase.start for phrase in late) if is_list and is_noun else self._draft.heard

    def _is_sure(self, unit: Phrase, cut: int) -> bool:
        """A name or a number is never cut short."""
        unsaid = (p for p in unit.walk() if p.content[0] < cut and not self._speaker.record(p))
        return all(self._speaker.is_whole(p) for p in unsaid if self._draft.readiness[p].whole < 0)

    def _inside(self, unit: Phrase) -> int | None:
        speaker, edge = self._speaker, _right_edge(unit)
        if not self._may_be_cut(unit) or any(map(self._is_in_mid_list, edge)):
            return None
        is_overdue = self._draft.heard - unit.content[-1] > _LONGEST_WAIT
        for head, phrase in pairwise(edge):
            is_late = is_overdue or (head is not unit and speaker.record(head) is not None)
            is_loose = not phrase.link.holds or (is_late and phrase.link.alone is not None)
            if (
                is_loose
                and not any(map(speaker.record, phrase.walk()))
                and not _is_sole_complement(phrase, unit)
            ):
                return phrase.start
            lacks_pair = phrase.link.role == "conjunct"  # a whole pair would end in its head
            if phrase.is_negative or phrase.timing.awaits_complement or lacks_pair:
                speaker.hold(unit, "a clause inside it is unfinished")
                return None
        is_whole = all(map(speaker.is_whole, edge))
        return self._draft.heard if is_whole and self._may_stop_here(unit, edge[-1]) else None

    def _is_in_mid_list(self, head: Phrase) -> bool:
        """After リノ発、 the next modifier must come before the noun too."""
        speaker = self._speaker
        said = [record.text for record in map(speaker.record, head.children) if record]
        has_next = self._draft.opening is not None or len(said) < len(head.children)
        is_listing = bool(said) and speaker.voice.ends_bare(said[-1]) and not speaker.record(head)
        return is_listing and has_next and not speaker.hold(head, "a list of its modifiers has begun")

    def _may_be_cut(self, unit: Phrase) -> bool:
        speaker, opening, timing = self._speaker, self._draft.opening, unit.timing
        if timing.awaits_complement and not (timing.needs_no_object and opening and not opening.holds):
            return speaker.hold(unit, "its object or complement is still to come")
        if unit.is_negative:
            return speaker.hold(unit, "a negation must not be said before all that it covers")
        if unit is self._sentence:
            may_be_subject = not unit.is_predicate and not timing.is_early
            return not may_be_subject or speaker.hold(unit, "it may be the subject of a verb still to come")
        # In "fares for flights from Reno", "flights" only carries what follows it.
        is_carrier = timing.is_open_ended and not timing.is_name and unit.link.alone is not None
        return not (unit.is_predicate or is_carrier) or speaker.is_ready(unit)

    def _may_stop_here(self, unit: Phrase, last: Phrase) -> bool:
        speaker, draft, is_sentence = self._speaker, self._draft, unit is self._sentence
        if draft.opening:
            return not draft.opening.holds or speaker.hold(unit, "the phrase now beginning belongs before it")
        is_unclear = 1 - SURELY < draft.sentence_ends < SURELY and speaker.patience > 0
        if is_unclear and not is_sentence and not self._is_a_condition(unit):
            return speaker.hold(unit, "the next word will show whether the sentence goes on")
        may_qualify = last.timing.is_name and last.link.role == "obj"  # "show me Oakland to Dallas flights"
        is_open_ended = last.timing.is_open_ended and not may_qualify
        if (is_open_ended and not is_sentence) or (unit.timing.is_early and (is_open_ended or last is unit)):
            return True
        if is_sentence and draft.sentence_ends <= 0.5 * speaker.patience > 0:
            return speaker.hold(unit, "the next word will show what else belongs before it")
        return speaker.is_ready(unit)

    def _is_a_condition(self, unit: Phrase) -> bool:
        """In a request an open form also suits the last condition, since お願いします can close it."""
        is_noun = not unit.is_predicate and unit.conj == "noun"
        return self._sentence.timing.is_wish and is_noun and unit.link.alone is not None
