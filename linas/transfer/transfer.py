"""From the parser's analysis of a sentence so far to a draft of its Japanese."""

from collections.abc import Sequence

from linas.english.analysis import Analysis
from linas.english.tokens import Token, is_punctuated
from linas.transfer.attachment import kept_modifiers, lift_modifiers, lower_modifiers
from linas.transfer.clauses import Clauses, mark_questions
from linas.transfer.estimates import Estimates, find_opening
from linas.transfer.function_words import (
    FUNCTION_RELATIONS,
    Folding,
    is_punctuation,
    make_content_words_heads,
)
from linas.transfer.glossary import Glossary
from linas.transfer.lexicon import Lexicon
from linas.transfer.nodes import VERBAL, Node
from linas.transfer.patterns import Patterns
from linas.transfer.phrase_building import PhraseBuilder, is_silent
from linas.transfer.phrases import Draft, Phrase
from linas.transfer.spans import Spans
from linas.transfer.word_choice import choose, choose_provisionally

_UNMARKED_END = 0.25  # how often a writer who uses capitals leaves out the final mark


class _NoSenseApplies(Exception):
    """A multiword entry's conditions do not hold, so its words must be read one by one."""


class Transfer:
    """Keeps nothing between calls: each draft rests on its analysis alone."""

    def __init__(self, lexicon: Lexicon, glossary: Glossary, is_polite: bool = True) -> None:
        self._lexicon, self._glossary, self._is_polite = lexicon, glossary, is_polite
        self._folding, self._clauses = Folding(lexicon), Clauses(lexicon)

    def draft(self, tokens: Sequence[Token], analysis: Analysis) -> Draft:
        refused: set[tuple[int, str]] = set()
        while True:
            try:
                return self._draft(tokens, analysis, refused)
            except _NoSenseApplies as failure:
                refused.add(failure.args)

    def _draft(self, tokens: Sequence[Token], analysis: Analysis, refused: set[tuple[int, str]]) -> Draft:
        lexicon = self._lexicon
        spans = Spans(lexicon, self._glossary, tokens, analysis, refused)
        nodes, keys = spans.nodes, {node: node.key for node in spans.nodes}
        for node in nodes:
            choose_provisionally(lexicon, node)
            node.key = keys[node] if node.category in ("P", "SUB", "CONJ", "TO", "AUX") else node.key
        make_content_words_heads(lexicon, nodes)
        patterns = Patterns(lexicon, tokens, nodes, analysis.is_final)
        patterns.apply()
        roots = [node for node in nodes if not node.parent and not is_punctuation(node)]
        for root in roots:
            self._folding.fold(root)
        dangling = [] if analysis.is_final else [root for root in roots if root.is_floating]
        tops = self._sentences([root for root in roots if root not in dangling], analysis.is_final)
        attached = max((max(n.content + n.silent) + 1 for top in tops for n in top.subtree()), default=0)
        opener = next((node.start for node in dangling if node.relation in ("cc", "mark")), len(tokens))
        floating = [
            node for node in dangling if node.relation not in FUNCTION_RELATIONS and node.start < opener
        ]
        floating = [node for node in floating if node.text not in lexicon.lists["courtesies"]]
        asks = analysis.is_final and bool(tokens) and "?" in tokens[-1].text
        if asks and tops:
            tops[-1].flags.add("question mark")
        for top in (*tops, *floating):
            for refusal in self._choose(top, tokens):
                raise _NoSenseApplies(refusal.start, keys[refusal])
        opening = find_opening(lexicon, [node for node in dangling if node.start >= attached], tops, analysis)
        lone_auxiliaries = (top.start for top in tops if top.category == "AUX" and not analysis.is_final)
        unsure_from = min(spans.unsure_from, patterns.unsure_from, *lone_auxiliaries)
        estimates = Estimates(lexicon, analysis.outlook, len(tokens), attached, unsure_from, opening)
        return Draft(
            tops=self._phrases(tops, floating, PhraseBuilder(lexicon, self._is_polite, estimates.nodes)),
            heard=len(tokens),
            is_final=analysis.is_final,
            opening=opening,
            sentence_ends=min(analysis.outlook.sentence_ends, _UNMARKED_END if is_punctuated(tokens) else 1),
            whole=estimates.whole,
            finished=estimates.finished,
            grows=estimates.grows,
        )

    def _sentences(self, roots: list[Node], is_final: bool) -> list[Node]:
        """Clauses that only stand side by side become Japanese sentences of their own."""
        tops: list[Node] = []
        for root in roots:
            root.is_floating = False
            previous = next((top for top in reversed(tops) if top.category != "INTJ"), None)
            if previous and root.preposition and not root.is_predicate:
                previous.adopt(root, "obl")
            elif is_final or root.relation not in FUNCTION_RELATIONS:
                tops.append(root)
        for top in tops:
            for node in top.subtree()[1:]:
                if node.parent and _stands_alone(node, node.parent):
                    node.detach()
                    tops.append(node)
        for top in list(tops):
            top.relation = "root"
            if top.text in self._lexicon.lists["courtesies"] and (len(tops) > 1 or not is_final):
                tops.remove(top)
                for child in list(top.children):
                    child.detach()
                    child.relation = "root"
                    tops.append(child)
        for top in list(tops):
            lift_modifiers(self._lexicon, top)
        tops = [[top, *top.ancestors()][-1] for top in tops]
        return sorted(tops, key=Node.first_token)

    def _choose(self, top: Node, tokens: Sequence[Token]) -> list[Node]:
        """Senses and clause forms. Returns the multiword entries that turned out not to apply."""
        lexicon, nodes = self._lexicon, top.subtree()
        nouns = [node for node in nodes if node.category in ("N", "NAME", "NUM", "SYM", "X")]
        refusals = [node for node in reversed(nouns) if not choose(lexicon, node, tokens[node.start])]
        mark_questions(top)
        main = [top]
        for node in nodes:
            if node.relation == "conj" and node.parent in main:
                main.append(node)
            if node.is_predicate:
                self._clauses.analyse(node, node in main and not top.is_floating)
            elif node in main:
                asks = not top.flags.isdisjoint(("asks", "question mark"))
                node.clause.mood = "question" if asks else "request" if "please" in top.flags else "statement"
                node.clause.is_negative = any(child.sense.negative for child in node.children)
        for node in nodes:
            if node not in nouns and not choose(lexicon, node, tokens[node.start]):
                refusals.append(node)
            if node.is_predicate:
                self._clauses.finish(node)
                lower_modifiers(node)
            elif node.sense.is_state:
                node.clause.forms.append("state")
        for node in reversed(nodes):
            if node.parent and not node.sense.ja and not node.is_predicate:
                for child in [child for child in node.children if not is_silent(child)]:
                    node.parent.adopt(child, node.relation if child.relation == "conj" else None)
        return refusals

    def _phrases(self, tops: list[Node], floating: list[Node], builder: PhraseBuilder) -> tuple[Phrase, ...]:
        phrases = []
        for top in tops:
            is_route = kept_modifiers(self._lexicon, top) is not None and any(
                c.preposition for c in top.children
            )
            if (top.preposition or is_route) and not top.is_predicate:
                phrases.append(builder.gather(self._fragments(top), awaits_head=False))
            elif not is_silent(top):
                phrases.append(builder.top(top))
        if waiting := [node for node in floating if not is_silent(node)]:
            phrases.append(builder.gather(waiting, awaits_head=True))
        return tuple(sorted(phrases, key=lambda phrase: phrase.start))

    def _fragments(self, top: Node) -> list[Node]:
        """ "From Boston to Denver" is two conditions on something unsaid."""
        later = [c for c in top.children if c.start > top.start and c.preposition and c.relation != "conj"]
        if kept_modifiers(self._lexicon, top) is None:
            later = [
                child
                for child in later
                if child.preposition and child.preposition.key not in self._lexicon.lists["nouns wait for"]
            ]
        if not top.preposition:
            later += [
                c for c in top.children if c.start > top.start and c.relation == "nmod" and c not in later
            ]
        top.relation = "obl"
        for node in later:
            node.flags.add("fragment")
            node.clause.mood = top.clause.mood
        return sorted([top, *later], key=lambda node: node.start)


def _stands_alone(node: Node, head: Node) -> bool:
    has_subject = node.child("nsubj", "csubj") or not node.flags.isdisjoint(
        ("there", "dummy subject", "asks")
    )
    if node.relation == "conj" and node.is_predicate:
        is_main = all(
            above.relation in ("conj", "root") or not above.is_predicate
            for above in (head, *head.ancestors())
        )
        is_unlike = not head.is_predicate and head.category != "ADJ" and node.category != "VING"
        return bool(is_main and (has_subject or is_unlike))
    if node.relation == "conj":
        return head.parent is None and head.category in VERBAL and not node.preposition
    if node.relation in ("parataxis", "dep"):
        return node.is_predicate or (node.relation == "parataxis" and not node.preposition)
    return node.relation == "discourse" and node.category != "ADV"
