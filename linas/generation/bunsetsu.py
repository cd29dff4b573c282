"""The spoken forms of a phrase: before its head, as a sentence, or as a continuation."""

from dataclasses import dataclass

from linas.generation.inflection import Inflector, Word
from linas.transfer.draft import Phrase


@dataclass(frozen=True, slots=True)
class Bunsetsu:
    """One thing said. `source` holds token indices, and `replaces` the `id` that a restatement corrects."""

    id: int
    kind: str
    text: str
    source: tuple[int, ...] = ()
    replaces: int | None = None
    phrase: Phrase | None = None
    head: Phrase | None = None
    is_inverted: bool = False
    reason: str = ""
    doubt: str | None = None


class Voice:
    """Each method gives text in which spaces separate bunsetsu."""

    def __init__(self, inflector: Inflector, is_polite: bool) -> None:
        self._inflector, self._style = inflector, frozenset({"polite"} if is_polite else ())
        self._invertible = tuple(self.fixed("invertible").split())

    def _word(self, phrase: Phrase) -> Word:
        word = Word(phrase.word, phrase.conj)
        for name in phrase.forms:
            word = self._inflector.derive(word, name)
        return word

    def form(self, phrase: Phrase, template: str) -> str:
        tags = {
            tag for tag, applies in (("negative", phrase.is_negative), ("past", phrase.is_past)) if applies
        }
        word, inflect = self._word(phrase), self._inflector.inflect
        text = inflect(word, template, self._style | tags)
        if phrase.is_negative and word.conj not in ("fixed", "noun"):
            others = self._style | tags - {"negative"}
            if text == inflect(word, template, others):  # the form has no negative, which must not be lost
                return inflect(self._inflector.derive(word, "not"), template, others)
        return text

    def fixed(self, name: str) -> str:
        """A form that needs no word, such as the filler."""
        return self._inflector.inflect(Word("", "fixed"), f"<{name}>", self._style)

    def before_head(self, phrase: Phrase) -> str:
        return self.form(phrase, phrase.link.ending)

    def sentence(self, phrase: Phrase) -> str:
        if phrase.link.role == "root" and phrase.link.ending:
            return self.before_head(phrase)
        mood = phrase.mood if self._inflector.has_form(self._word(phrase), phrase.mood) else "statement"
        return self.form(phrase, f"<{mood}>")

    def continuation(self, phrase: Phrase, ending: str) -> str:
        """`ending` is `open`, if more is to follow, or a mood."""
        link = phrase.link
        if ending == "open" and link.open is not None:
            return self.form(phrase, link.open)
        if link.alone in ("<word>", ""):
            return self.form(phrase, f"<{ending}>")
        alone = Word(
            self.form(phrase, link.ending if link.alone is None else link.alone).removesuffix(
                self.fixed("pause")
            ),
            "noun",
        )
        return self._inflector.inflect(alone, f"<{ending}>", self._style)

    def permits_inversion(self, phrase: Phrase) -> bool:
        """Speakers invert phrases that end in a particle, a noun or an adverb, but not clauses."""
        return not phrase.is_predicate and self.before_head(phrase).endswith((phrase.word, *self._invertible))

    def ends_bare(self, text: str) -> bool:
        return text.endswith(tuple(self.fixed("bare endings").split()))

    def is_closed(self, text: str) -> bool:
        return text.endswith(tuple(self.fixed("stops")))
