"""Step 2: trees of content words, one for each Japanese sentence. `rules.py` lists the rewriting rules."""

from linas.lexicon.lexicon import Lexicon
from linas.transfer.features import Feature
from linas.transfer.products import Doubt, Heard, Structure, Words
from linas.transfer.structure.function_words import Folding, is_punctuation, make_content_words_heads
from linas.transfer.structure.patterns import Patterns
from linas.transfer.structure.rules import Stage, rewrite
from linas.transfer.structure.sentences import floating_phrases, sentence_heads, stands_without_head
from linas.transfer.structure.tree import Tree


def build_structure(lexicon: Lexicon, heard: Heard, words: Words) -> Structure:
    nodes, is_final = list(words.nodes), heard.analysis.is_final
    tree = Tree(lexicon, nodes, words.routes)
    rewrite(Stage.PARSED, tree, nodes)
    make_content_words_heads(lexicon, nodes)
    rewrite(Stage.NOUNS, tree, nodes)
    rewrite(Stage.CLAUSES, tree, nodes)
    unsure_from = Patterns(lexicon, heard, nodes).apply()
    roots, folding = (
        [node for node in nodes if not node.parent and not is_punctuation(node)],
        Folding(lexicon),
    )
    for root in roots:
        folding.fold(root)
    dangling = [
        root for root in roots if root.is_floating and not (is_final or stands_without_head(lexicon, root))
    ]
    tops = sentence_heads(tree, [root for root in roots if root not in dangling], is_final)
    for top in tops[:-1]:
        top.features.add(Feature.FOLLOWED)
    if heard.is_announced and tops:
        tops[0].features.add(Feature.ANNOUNCED)
    if is_final and tops and "?" in heard.tokens[-1].text:
        tops[-1].features.add(Feature.QUESTION_MARK)
    attached = max((max(n.content + n.silent) + 1 for top in tops for n in top.subtree()), default=0)
    doubts = (*words.doubts, Doubt(unsure_from, "its words may be the start of a pattern or a set phrase"))
    return Structure(tops, floating_phrases(lexicon, dangling), dangling, attached, doubts, words.terms)
