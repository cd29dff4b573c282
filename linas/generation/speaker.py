"""What all strategies share: the record of what has been said, and head-final speaking."""

from collections.abc import Iterator
from dataclasses import dataclass

from linas.generation.bunsetsu import Bunsetsu, Voice
from linas.transfer.draft import Draft, Phrase, Wariness

SURELY = 0.85
_FILLER_GAP = 5  # words between two fillers


@dataclass(frozen=True, slots=True)
class Record:
    """A phrase as it was last said. `id` is that of its last bunsetsu."""

    phrase: Phrase
    id: int
    text: str


def _keys(phrase: Phrase) -> list[tuple[int, bool]]:
    """A connective may rest on the same words as the phrase that it leads."""
    return [(index, phrase.link.role == "connective") for index in phrase.content]


class Speaker:
    """Speaks one sentence, a draft at a time. Nothing said is ever taken back.

    A phrase is known from draft to draft by its tokens. `held` says what waits, and why.
    """

    _WARINESS = Wariness.USUAL

    def __init__(self, voice: Voice, patience: float, ids: Iterator[int], fillers: bool = False) -> None:
        self.voice, self.patience, self._ids, self._fillers = voice, patience, ids, fillers
        self.wariness = self._WARINESS if patience > 0 else Wariness.NONE
        self._records: dict[tuple[int, bool], Record] = {}
        self._covered: set[int] = set()
        self._filled_at = -_FILLER_GAP
        self._retracted: int | None = None
        self.output: list[Bunsetsu] = []
        self.held: tuple[Phrase, str] | None = None
        self.draft: Draft

    @property
    def may_rest(self) -> bool:
        """Whether it can do without the draft after a word such as "the", where it all but never speaks."""
        return self.wariness == Wariness.HIGH and not self._fillers and self._retracted is None

    def step(self, draft: Draft) -> None:
        self.draft, self.held = draft, None
        for index, top in enumerate(draft.tops):
            is_set_phrase = bool(top.word) and top.conj == "fixed"
            later = (other for other in draft.tops[index + 1 :] if other.end > top.end)
            is_followed = any(not other.awaits_head for other in later) and all(
                draft.readiness[phrase].whole >= 0 for phrase in top.walk()
            )
            if not self.speak_sentence(
                top, draft.is_final or is_followed or (is_set_phrase and self.is_ready(top))
            ):
                break
        is_waiting = not self.output and self._records and draft.opening and draft.opening.has_preposition
        if self._fillers and is_waiting and draft.heard >= self._filled_at + _FILLER_GAP:
            self._filled_at = draft.heard
            self.say_extra(self.voice.fixed("filler"), "filler", "a phrase has begun whose head is not heard")

    def retract(self, start: int) -> None:
        """The speaker has taken back the tokens from `start` on. What is said next corrects them."""
        gone = [self._records.pop(key) for key in list(self._records) if key[0] >= start]
        self._retracted = max((record.id for record in gone), default=self._retracted)
        self._covered &= set(range(start))

    def take_output(self) -> list[Bunsetsu]:
        output, self.output = self.output, []
        return output

    def speak_sentence(self, top: Phrase, is_over: bool) -> bool:
        """Says what can be said of one Japanese sentence. True if nothing of it is left."""
        raise NotImplementedError

    def record(self, phrase: Phrase) -> Record | None:
        found = [self._records[key] for key in _keys(phrase) if key in self._records]
        return max(found, key=lambda record: record.id, default=None)

    def has_grown(self, phrase: Phrase) -> bool:
        return not self._covered.issuperset(phrase.content)

    def hold(self, phrase: Phrase, reason: str) -> bool:
        self.held = self.held or (phrase, reason)
        return False

    def is_ready(self, phrase: Phrase) -> bool:
        """Whether the phrase may be said with all its dependents."""
        readiness = self.draft.readiness[phrase]
        return self._is_enough(phrase, readiness.chance, readiness.reason)

    def is_whole(self, phrase: Phrase) -> bool:
        """Whether its own word may be said, whatever depends on it."""
        readiness = self.draft.readiness[phrase]
        return self._is_enough(phrase, readiness.whole, readiness.reason)

    def _is_enough(self, phrase: Phrase, chance: float, reason: str) -> bool:
        if chance < self.patience and not self.held:
            self.hold(phrase, reason if chance < 0 else f"{reason} (chance {chance:.2f}, below the patience)")
        return chance >= self.patience

    def before_head(self, phrase: Phrase, head: Phrase, may_grow: bool) -> str:
        """The phrase with its particle: ボストン発、 if a sister seems to follow, else ボストン発の."""
        draft, link = self.draft, phrase.link
        has_sister = any(
            other.start >= phrase.end and other.link.alone is not None for other in head.children
        )
        goes_on = not draft.opening.holds if draft.opening else draft.sentence_ends < 1 - SURELY
        is_chained = link.chained and (has_sister or (goes_on and may_grow))
        return self.voice.form(phrase, link.chained if link.chained and is_chained else link.ending)

    def say(
        self,
        phrase: Phrase,
        text: str,
        head: Phrase | None,
        reason: str,
        kind: str = "",
        is_inverted: bool = False,
    ) -> None:
        """Says it as new, or as a restatement if any of its words were said before."""
        earlier = self.record(phrase)
        kind = kind or ("restatement" if earlier else "new")
        replaces = earlier.id if earlier and kind == "restatement" else None
        if self._retracted and kind != "repetition":
            self.say_extra(self.voice.fixed("correction"), "filler", "the speaker corrected what was said")
            kind, replaces, self._retracted = "restatement", self._retracted, None
        for piece in text.split(" "):
            if piece:
                spoken = piece.replace("\u00a0", " ")
                self.output.append(
                    Bunsetsu(
                        next(self._ids),
                        kind,
                        spoken,
                        phrase.source,
                        replaces,
                        phrase,
                        head,
                        is_inverted,
                        reason,
                    )
                )
        self.note(phrase, text)

    def note(self, phrase: Phrase, text: str) -> None:
        """Records that the last bunsetsu completed the phrase."""
        record = Record(phrase, self.output[-1].id if self.output else 0, text)
        self._records.update(dict.fromkeys(_keys(phrase), record))
        self._covered.update(phrase.source)

    def say_as_written(self, text: str, source: tuple[int, ...], doubt: str | None = None) -> None:
        reason = doubt or "it needs no translation"
        self.output.append(Bunsetsu(next(self._ids), "new", text, source, reason=reason, doubt=doubt))

    def say_closer(self, text: str, phrase: Phrase) -> None:
        """Only with these words is the phrase before them complete, so they list its source."""
        reason = "the sentence ended after an open form"
        self.output += [
            Bunsetsu(next(self._ids), "new", piece, phrase.source, phrase=phrase, reason=reason)
            for piece in text.split()
        ]

    def say_extra(self, text: str, kind: str, reason: str) -> None:
        """Says words that translate nothing."""
        self.output += [Bunsetsu(next(self._ids), kind, piece, reason=reason) for piece in text.split()]
