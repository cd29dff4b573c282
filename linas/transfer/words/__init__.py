"""Step 1: tokens to terms, entries, quantities, names and routes."""

from collections.abc import Sequence

from linas.lexicon.glossary import Glossary
from linas.lexicon.lexicon import Lexicon
from linas.transfer.products import Doubt, Heard, Refusal, Words
from linas.transfer.words.quantities import Quantities
from linas.transfer.words.routes import find_routes
from linas.transfer.words.spans import Spans
from linas.transfer.words.usual_senses import take_usual_senses


def read_words(
    lexicon: Lexicon, glossary: Glossary, quantities: Quantities, heard: Heard, refused: Sequence[Refusal]
) -> Words:
    spans = Spans(
        lexicon, glossary, quantities, heard.tokens, heard.analysis, [entry[:2] for entry in refused]
    )
    for start, _, notes in refused:
        next(node for node in spans.nodes if start < node.end).notes += notes
    take_usual_senses(lexicon, spans.nodes)
    routes, doubts = find_routes(lexicon, spans.nodes)
    doubts.append(Doubt(spans.unsure_from, "its words may be the start of a longer name, number or entry"))
    doubts.append(Doubt(spans.idiom_from, "its words may be the start of an idiom", is_slight=True))
    return Words(spans.nodes, routes, doubts, tuple(spans.terms))
