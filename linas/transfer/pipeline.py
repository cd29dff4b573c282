"""From the parser's analysis of a sentence so far to a draft of its Japanese, in five steps."""

from collections.abc import Sequence

from linas.english.analysis import Analysis
from linas.english.tokens import Token, is_punctuated
from linas.lexicon.glossary import Glossary
from linas.lexicon.lexicon import Lexicon
from linas.transfer.draft import Draft, Wariness
from linas.transfer.explanation import Explanation, explain
from linas.transfer.phrasing import build_phrases
from linas.transfer.products import Heard, Refusal, Structure, Words
from linas.transfer.readiness import estimate_readiness
from linas.transfer.senses import choose_senses
from linas.transfer.structure import build_structure
from linas.transfer.words import read_words
from linas.transfer.words.quantities import Quantities
from linas.transfer.words.terms import word_to_parse


class Transfer:
    """Each draft rests on its analysis alone, so a changed analysis needs no undoing."""

    def __init__(self, lexicon: Lexicon, glossary: Glossary, is_polite: bool = True) -> None:
        self._lexicon, self._glossary, self._is_polite = lexicon, glossary, is_polite
        self._quantities = Quantities(lexicon.quantity_rules)
        self.empty_words = lexicon.lists["release nothing"]
        self.idle_words = lexicon.lists["lead to the next word"] | self.empty_words

    def stand_in(self, tokens: Sequence[Token]) -> str:
        """The word that the parser should weigh in place of the last token."""
        return word_to_parse(self._lexicon, self._glossary, tokens)

    def draft(
        self,
        tokens: Sequence[Token],
        analysis: Analysis,
        is_announced: bool = False,
        wariness: Wariness = Wariness.USUAL,
    ) -> Draft:
        """`is_announced`: the sentence before it ended in a colon."""
        heard = Heard(tokens, analysis, is_punctuated(tokens), is_announced)
        return self._steps(heard, wariness)[-1]

    def explain(self, tokens: Sequence[Token], analysis: Analysis, is_announced: bool = False) -> Explanation:
        """Drafts the sentence again, to report what a draft does not keep."""
        heard = Heard(tokens, analysis, is_punctuated(tokens), is_announced)
        return explain(self._lexicon, heard, *self._steps(heard, Wariness.USUAL)[:-1])

    def _steps(
        self, heard: Heard, wariness: Wariness, refused: tuple[Refusal, ...] = ()
    ) -> tuple[Words, Structure, Draft]:
        lexicon = self._lexicon
        words = read_words(lexicon, self._glossary, self._quantities, heard, refused)
        structure = build_structure(lexicon, heard, words)
        if refusal := choose_senses(lexicon, heard, structure):
            # Only the finished tree can show that an entry's words must be read one by one.
            return self._steps(heard, wariness, (*refused, refusal))
        phrasing = build_phrases(lexicon, heard, structure, self._is_polite)
        return words, structure, estimate_readiness(lexicon, heard, structure, phrasing, wariness)
