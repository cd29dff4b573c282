"""Groups the bunsetsu that should stay on one line, such as 読むと + いう + ことです."""

from typing import NamedTuple

from linas.captions.width import text_width
from linas.japanese.rules import phrase_rules, word_rules
from linas.japanese.segmenter import Cut, Segmenter


class Phrase(NamedTuple):
    bunsetsu: list[str]
    following: str = ""  # the part of speech of the next word, if it has been heard


def _is_bound(cut: Cut) -> bool:
    rules, last, following = phrase_rules(), cut.last, cut.following
    if last.part in word_rules().symbols:
        return False
    modifies = last.form in rules.modifying_forms or last.lemma in rules.modifying_particles
    return (
        last.part in rules.determiners
        or following.lemma in rules.compounds.get(last.lemma, ())
        or (modifies and following.lemma in rules.formal_nouns)
    )


class Phrases:
    """A bunsetsu is known to have ended only from the next word, so that word can be consulted at no cost."""

    def __init__(self, width: int) -> None:
        self._width = width
        self._segmenter = Segmenter()
        self._held: list[str] = []

    def feed(self, text: str) -> list[Phrase]:
        return self._group(self._segmenter.cuts(text))

    def end(self) -> list[Phrase]:
        phrases = self._group(self._segmenter.last_cuts())
        held, self._held = self._held, []
        return phrases + [Phrase(held)] * bool(held)

    def _group(self, cuts: list[Cut]) -> list[Phrase]:
        phrases = []
        for cut in cuts:
            if self._held and text_width("".join(self._held) + cut.bunsetsu) > self._width:
                phrases.append(Phrase(self._held))
                self._held = []
            self._held.append(cut.bunsetsu)
            if not _is_bound(cut):
                phrases.append(Phrase(self._held, cut.following.part))
                self._held = []
        return phrases
