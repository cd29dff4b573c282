"""Step 4: particles and phrases."""

from linas.lexicon.lexicon import Lexicon
from linas.transfer.draft import Phrase
from linas.transfer.nodes import Node
from linas.transfer.phrasing.phrase_building import PhraseBuilder
from linas.transfer.products import Heard, Phrasing, Structure
from linas.transfer.structure.sentences import conditions_in


def build_phrases(lexicon: Lexicon, heard: Heard, structure: Structure, is_polite: bool) -> Phrasing:
    nodes: dict[Phrase, Node] = {}
    builder, phrases = PhraseBuilder(lexicon, is_polite, not heard.analysis.is_final, nodes), []
    for top in structure.tops:
        if parts := conditions_in(lexicon, top):
            phrases.append(builder.gather(parts, awaits_head=False))
        elif not top.is_silent:
            phrases.append(builder.top(top))
    if waiting := [node for node in structure.floating if not node.is_silent]:
        phrases.append(builder.gather(waiting, awaits_head=True))
    return Phrasing(tuple(sorted(phrases, key=lambda phrase: phrase.content[0])), nodes)
