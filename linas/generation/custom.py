"""Runs a strategy of the user's: shows it each draft in the public types, and says what it chooses."""

import traceback
import warnings
from collections.abc import Iterator
from dataclasses import dataclass

from linas import strategy as public
from linas.generation.bunsetsu import Voice
from linas.generation.speaker import Speaker
from linas.transfer.draft import Draft, Phrase


@dataclass(frozen=True, slots=True)
class _Place:
    """`text` is LINAS's own wording, against which later drafts are compared."""

    phrase: Phrase
    head: Phrase | None
    text: str


class Custom(Speaker):
    """A strategy that raises is asked no more in that sentence, which is then said at its end."""

    def __init__(
        self, kind: type[public.Strategy], voice: Voice, patience: float, ids: Iterator[int], fillers: bool
    ) -> None:
        super().__init__(voice, patience, ids, fillers)
        self._kind, self._has_failed = kind, False
        self._strategy: public.Strategy | None = None
        self._places: dict[object, _Place] = {}
        self._shown: list[public.Phrase] = []

    def step(self, draft: Draft) -> None:
        self.draft, self.held, self._places, self._shown = draft, None, {}, []
        for top in draft.tops:
            self._show(top, None)
        if not self._has_failed:
            self._ask(public.Sentence(tuple(self._shown), draft.heard, draft.is_final, draft.sentence_ends))
        due = [place for place in self._places.values() if self._is_due(place)]
        if not draft.is_final:
            self.held = (due[0].phrase, "the strategy has not chosen it") if due else None
            return
        for place in due:
            self._say(place, place.text, "it was still due at the end")

    def _show(self, phrase: Phrase, head: Phrase | None) -> list[public.Phrase]:
        """A phrase that only gathers others gives way to them."""
        dependents = [shown for child in phrase.children for shown in self._show(child, phrase)]
        if not phrase.word:
            return dependents
        place, key, record = _Place(phrase, head, self._text(phrase, head)), object(), self.record(phrase)
        self._places[key] = place
        shown = public.Phrase(
            text=place.text,
            afterthought=self.voice.continuation(phrase, "statement") if head else place.text,
            english=phrase.english,
            role=phrase.link.role,
            is_main=head is None or self._closes_fragment(phrase, head),
            dependents=tuple(dependents),
            waited=max(self.draft.heard - phrase.end, 0),
            chance=max(self.draft.readiness[phrase].chance, 0.0),
            is_said=record is not None,
            is_due=self._is_due(place),
            is_overtaken=record is not None and any(self._follows(one, record.id) for one in dependents),
            _key=key,
        )
        self._shown.append(shown)
        return [shown]

    def _closes_fragment(self, phrase: Phrase, head: Phrase) -> bool:
        return not head.word and not head.awaits_head and phrase is head.children[-1]

    def _text(self, phrase: Phrase, head: Phrase | None) -> str:
        if head is None:
            return self.voice.sentence(phrase)
        if self._closes_fragment(phrase, head):
            return self.voice.continuation(phrase, phrase.mood)
        return self.before_head(phrase, head, not self.draft.is_final)

    def _follows(self, dependent: public.Phrase, said_at: int) -> bool:
        record = self.record(self._places[dependent._key].phrase)
        return record is None or record.id > said_at or dependent.is_due or dependent.is_overtaken

    def _is_due(self, place: _Place) -> bool:
        record, link = self.record(place.phrase), place.phrase.link
        if record is None or self.has_grown(place.phrase):
            return True
        endings = (link.ending, link.chained) if link.chained else ()
        return record.text not in (place.text, *(self.voice.form(place.phrase, end) for end in endings))

    def _ask(self, sentence: public.Sentence) -> None:
        try:
            if self._strategy is None:
                self._strategy = self._kind()
                self._strategy.patience = self.patience
            for choice in self._strategy.choose(sentence) or ():
                self._take(choice)
        except Exception as error:
            self._has_failed = True
            frames = [
                frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != __file__
            ]
            where = f" at {frames[-1].filename}:{frames[-1].lineno}" if frames else ""
            problem = f"{self._kind.__name__} failed{where} with {error!r}"
            warnings.warn(f"{problem}; the sentence is said at its end", RuntimeWarning, stacklevel=2)

    def _take(self, choice: object) -> None:
        reason = "the strategy chose it"
        if isinstance(choice, str):
            self.say_extra(choice, "filler", reason)
        elif not isinstance(choice, public.Phrase) or choice._key not in self._places:
            raise TypeError("choose must give strings, or phrases of the sentence that it was just given")
        elif not isinstance(choice.text, str) or not choice.text.strip():
            raise ValueError(f"the phrase for {choice.english!r} was worded with no text")
        else:
            self._say(self._places[choice._key], choice.text, reason, choice.is_repetition)

    def _say(self, place: _Place, text: str, reason: str, is_repetition: bool = False) -> None:
        phrase, head = place.phrase, place.head
        is_new = self.record(phrase) is None
        kind = "repetition" if is_repetition and not self._is_due(place) else ""
        follows_predicate = head is not None and head.is_predicate and self.record(head) is not None
        self.say(phrase, text, head, reason, kind, is_new and follows_predicate and text == place.text)
        self.note(phrase, place.text)
