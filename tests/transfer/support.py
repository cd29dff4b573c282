"""Runs the steps of the transfer on analyses made by hand."""

from linas.english.analysis import Analysis, Outlook, Word
from linas.english.tokens import Token
from linas.lexicon.glossary import Glossary
from linas.lexicon.lexicon import shipped_lexicon
from linas.transfer.products import Heard
from linas.transfer.words import read_words
from linas.transfer.words.quantities import Quantities

LEXICON = shipped_lexicon()
_QUANTITIES = Quantities(LEXICON.quantity_rules)


def heard_of(parse, is_final=True, **outlook):
    """`parse` is word/CATEGORY/head/relation, with heads counted from 1 and 0 for none."""
    fields = [item.split("/") for item in parse.split()]
    tokens = [Token(text, text.lower(), position) for position, (text, *_) in enumerate(fields, 1)]
    words = tuple(
        Word(text, category, int(head) - 1 if int(head) else None, relation)
        for text, category, head, relation in fields
    )
    return Heard(tokens, Analysis((), (), words, is_final, Outlook(**outlook)), is_written=False)


def words_of(heard):
    return read_words(LEXICON, Glossary(LEXICON), _QUANTITIES, heard, ())
