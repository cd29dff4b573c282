"""From the parser's analysis of a sentence so far to a draft of its Japanese."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile

from linas.english.analysis import Analysis
from linas.english.tokens import Token, is_punctuated, is_stray_mark, stand_in
from linas.lexicon.glossary import Glossary
from linas.lexicon.lexicon import Lexicon
from linas.transfer.draft import Draft, Phrase
from linas.transfer.nodes import FUNCTION_RELATIONS, Node
from linas.transfer.phrasing.particles import unfit_marker
from linas.transfer.phrasing.phrase_building import PhraseBuilder
from linas.transfer.phrasing.wording import is_silent
from linas.transfer.readiness.doubts import doubtful_starts
from linas.transfer.readiness.estimates import Estimates, find_opening
from linas.transfer.senses.predicates import Predicates, mark_questions
from linas.transfer.senses.word_choice import choose, choose_provisionally
from linas.transfer.structure.attachment import free_modifiers, lower_modifiers, settle_earliness
from linas.transfer.structure.function_words import (
    Folding,
    is_punctuation,
    make_content_words_heads,
)
from linas.transfer.structure.patterns import Patterns
from linas.transfer.structure.repairs import promote_stranded_auxiliaries, repair
from linas.transfer.structure.sentences import conditions_in, is_route, sentence_heads
from linas.transfer.words.quantities import Quantities
from linas.transfer.words.spans import Spans
from linas.transfer.words.terms import is_marked_term

_UNMARKED_END = 0.25  # how often a writer who uses capitals leaves out the final mark


class _NoSenseApplies(Exception):
    """A multiword entry's conditions do not hold, so its words must be read one by one."""


def _continues_clause(tokens: Sequence[Token], start: int) -> bool:
    """In written text, a clause that begins with no comma or "and" belongs to the one before it."""
    return is_punctuated(tokens) and not is_stray_mark(tokens[start - 1])


class Transfer:
    """Keeps nothing between calls: each draft rests on its analysis alone."""

    def __init__(
        self, lexicon: Lexicon, glossary: Glossary, is_polite: bool = True, is_wary: bool = True
    ) -> None:
        """Unless it `is_wary`, only half a name, a number or a pattern counts as unsure."""
        self._is_wary, self._quantities = is_wary, Quantities(lexicon.quantity_rules)
        self._lexicon, self._glossary, self._is_polite = lexicon, glossary, is_polite
        self._folding, self._predicates = Folding(lexicon), Predicates(lexicon)

    def stand_in(self, tokens: Sequence[Token]) -> str:
        """The word that the parser should weigh in place of the last token."""
        return stand_in(tokens[-1], is_name=is_marked_term(self._glossary, tokens))

    def draft(self, tokens: Sequence[Token], analysis: Analysis, is_announced: bool = False) -> Draft:
        """`is_announced`: the sentence before it ended in a colon."""
        refused: set[tuple[int, str]] = set()
        while True:
            try:
                return self._draft(tokens, analysis, is_announced, refused)
            except _NoSenseApplies as failure:
                refused.add(failure.args)

    def _draft(
        self, tokens: Sequence[Token], analysis: Analysis, is_announced: bool, refused: set[tuple[int, str]]
    ) -> Draft:
        lexicon, is_final = self._lexicon, analysis.is_final
        spans = Spans(lexicon, self._glossary, self._quantities, tokens, analysis, refused)
        keys = {node: node.key for node in spans.nodes}
        roots, unsure_from = self._content_trees(spans, tokens, is_final)
        dangling = [root for root in roots if root.is_floating and not (is_final or is_route(root))]
        tops = sentence_heads(lexicon, [root for root in roots if root not in dangling], is_final)
        floating = self._sayable(dangling)
        for top in tops[:-1]:
            top.flags.add("followed")
        if is_announced and tops:
            tops[0].flags.add("announced")
        if is_final and tops and "?" in tokens[-1].text:
            tops[-1].flags.add("question mark")
        for top in (*tops, *floating):
            for refusal in self._choose(top, tokens):
                raise _NoSenseApplies(refusal.start, keys[refusal])
        attached = max((max(n.content + n.silent) + 1 for top in tops for n in top.subtree()), default=0)
        opening = find_opening(lexicon, [node for node in dangling if node.start >= attached], tops, analysis)
        if opening and opening.is_new_clause and _continues_clause(tokens, opening.start):
            opening = replace(opening, holds=True)
        if not is_final:
            doubts = [spans.idiom_from, *doubtful_starts(lexicon, tokens, tops, floating, attached)]
            lone_auxiliaries = (top.start for top in tops if top.category == "AUX")
            unsure_from = min([unsure_from, *lone_auxiliaries, *(doubts if self._is_wary else ())])
        estimates = Estimates(lexicon, analysis.outlook, tokens, attached, unsure_from, opening)
        return Draft(
            tops=self._phrases(tops, floating, PhraseBuilder(lexicon, self._is_polite, estimates.nodes)),
            heard=len(tokens),
            is_final=is_final,
            opening=opening,
            sentence_ends=min(analysis.outlook.sentence_ends, _UNMARKED_END if is_punctuated(tokens) else 1),
            whole=estimates.whole,
            finished=estimates.finished,
            grows=estimates.grows,
            ripe=estimates.ripe,
            terms=tuple(spans.terms),
        )

    def _content_trees(self, spans: Spans, tokens: Sequence[Token], is_final: bool) -> tuple[list[Node], int]:
        """Trees of content words, and the first token whose reading the next word could still change."""
        plural = None
        for node in spans.nodes:
            choose_provisionally(self._lexicon, node)
            node.antecedent, plural = plural, node if "plural" in node.names else plural
        promote_stranded_auxiliaries(self._lexicon, spans.nodes)
        make_content_words_heads(self._lexicon, spans.nodes)
        repair(self._lexicon, spans.nodes)
        patterns = Patterns(self._lexicon, tokens, spans.nodes, is_final)
        patterns.apply()
        roots = [node for node in spans.nodes if not node.parent and not is_punctuation(node)]
        for root in roots:
            self._folding.fold(root)
        return roots, min(spans.unsure_from, patterns.unsure_from)

    def _sayable(self, dangling: list[Node]) -> list[Node]:
        """Phrases whose head is still to come. Those after "and" or "if" wait for that word's Japanese."""
        sayable, has_preposition = [], False
        for node in takewhile(lambda node: node.relation not in ("cc", "mark"), dangling):
            has_preposition |= node.relation == "case"
            if has_preposition and node.relation in ("advmod", "obl"):
                break  # it would be said without that preposition
            if node.relation not in FUNCTION_RELATIONS and node.text not in self._lexicon.lists["courtesies"]:
                sayable += free_modifiers(self._lexicon, node)
        for node in sayable:
            node.fellows = sayable
        return sayable

    def _choose(self, top: Node, tokens: Sequence[Token]) -> list[Node]:
        """Senses and clause forms. Returns the multiword entries that turned out not to apply."""
        lexicon, nodes = self._lexicon, top.subtree()
        nouns = [node for node in nodes if node.category in ("N", "NAME", "NUM", "SYM", "X")]
        for node in (node for node in nodes if node.category in ("WH", "WHADV")):
            choose(lexicon, node, tokens[node.start])  # it may turn out to ask nothing
        refusals = [node for node in reversed(nouns) if not choose(lexicon, node, tokens[node.start])]
        for node in (node for node in nodes if node.relation in ("det", "amod")):
            if any(sense.negative for sense, _ in node.candidates):
                choose(lexicon, node, tokens[node.start])  # "little" may negate its clause
        mark_questions(top)
        main = [top]
        for node in nodes:
            if node.relation == "conj" and node.parent in main:
                main.append(node)
            if node.is_predicate:
                self._predicates.analyse(node, node in main and not top.is_floating)
            elif node in main:
                asks = not top.flags.isdisjoint(("asks", "question mark"))
                node.clause.mood = "question" if asks else "request" if "please" in top.flags else "statement"
                node.clause.is_negative = any(child.sense.negative for child in node.children)
        for node in nodes:
            if node not in nouns and not choose(lexicon, node, tokens[node.start]):
                refusals.append(node)
            if node.is_predicate:
                for adverb in (child for child in node.children if child.relation == "advmod"):
                    choose(lexicon, adverb, tokens[adverb.start])  # it may add a form
                self._predicates.finish(node)
                settle_earliness(lexicon, node)
                lower_modifiers(node)
            elif any(sense.negative for sense in node.effects):
                node.flags.add("negated")
            elif node.sense.is_state:
                node.clause.forms.append("state")
        refusals += filter(None, (unfit_marker(lexicon, node) for node in nodes))
        for node in reversed(nodes):
            if node.parent and not node.sense.ja and not node.is_predicate:
                for child in [child for child in node.children if not is_silent(child)]:
                    node.parent.adopt(child, node.relation if child.relation == "conj" else None)
        return refusals

    def _phrases(self, tops: list[Node], floating: list[Node], builder: PhraseBuilder) -> tuple[Phrase, ...]:
        phrases = []
        for top in tops:
            if parts := conditions_in(self._lexicon, top):
                phrases.append(builder.gather(parts, awaits_head=False))
            elif not is_silent(top):
                phrases.append(builder.top(top))
        if waiting := [node for node in floating if not is_silent(node)]:
            phrases.append(builder.gather(waiting, awaits_head=True))
        return tuple(sorted(phrases, key=lambda phrase: phrase.content[0]))
