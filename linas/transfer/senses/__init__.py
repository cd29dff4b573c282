"""Step 3: each word's sense, and each predicate's mood, tense and polarity."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from linas.english.tokens import Token
from linas.lexicon.lexicon import Lexicon
from linas.transfer.features import Feature
from linas.transfer.link_rules import matching_rule
from linas.transfer.nodes import Clause, Node
from linas.transfer.products import Heard, Refusal, Structure
from linas.transfer.senses.polarity import limit_to_first, read_phrase_polarity, read_polarity
from linas.transfer.senses.predicates import Predicates, mark_questions
from linas.transfer.senses.word_choice import choose
from linas.transfer.structure.rules import Stage, rewrite
from linas.transfer.structure.tree import Tree

_NOMINAL = ("N", "NAME", "NUM", "SYM", "X")
_ASKING = ("WH", "WHADV")


def choose_senses(lexicon: Lexicon, heard: Heard, structure: Structure) -> Refusal | None:
    """Fills in each node's `sense` and `clause`. Stops at an entry of several words that does not apply."""
    for top in (*structure.tops, *structure.floating):
        for unfit in _choose(lexicon, heard.tokens, top):
            return Refusal(unfit.start, unfit.entry, unfit.notes)
    return None


def _choose(lexicon: Lexicon, tokens: Sequence[Token], top: Node) -> Iterator[Node]:
    """Each word is chosen after those that its conditions ask about: nouns, the clause, and then the rest."""
    nodes, predicates = top.subtree(), Predicates(lexicon)
    nouns = [node for node in nodes if node.category in _NOMINAL]
    for node in nodes:
        if node.category in _ASKING:
            choose(lexicon, node, tokens)  # it may turn out to ask nothing
    yield from (node for node in reversed(nouns) if not choose(lexicon, node, tokens))
    for node in nodes:
        if node.relation in ("det", "amod") and any(sense.negative for sense, _ in node.candidates):
            choose(lexicon, node, tokens)  # "little" may negate its clause
    _read_clauses(lexicon, predicates, nodes)
    for node in nodes:
        if node not in nouns and not choose(lexicon, node, tokens):
            yield node
        if node.is_predicate:
            for adverb in (child for child in node.children if child.relation == "advmod"):
                choose(lexicon, adverb, tokens)  # it may add a form
            predicates.finish(node)
            _settle_earliness(lexicon, node)
            rewrite(Stage.CHOSEN, Tree(lexicon), [node])
        elif node.sense.is_state:
            node.clause.forms.append("state")
    yield from (marker for node in nodes for marker in _unfit_markers(lexicon, node))
    for node in reversed(nodes):
        _pass_on_dependents(node)
    for node in nodes:
        if node.relation != "conj" and node.child("conj"):
            _share_with_conjuncts(lexicon, node)
    for node in nodes:
        if not node.is_predicate:
            read_phrase_polarity(lexicon, node)


def _read_clauses(lexicon: Lexicon, predicates: Predicates, nodes: Sequence[Node]) -> None:
    top = nodes[0]
    mark_questions(top)
    main = [top]
    for node in nodes:
        if node.relation == "conj" and node.parent in main:
            main.append(node)
        if node.is_predicate:
            predicates.analyse(node, node in main and not top.is_floating)
        elif node in main:
            asks = Feature.ASKS in top.features or Feature.QUESTION_MARK in top.features
            is_request = Feature.PLEASE in top.features
            node.clause.mood = "question" if asks else "request" if is_request else "statement"
            read_polarity(lexicon, node)


def _settle_earliness(lexicon: Lexicon, verb: Node) -> None:
    """Only for the things of a travel desk can the sentence be closed before their modifiers."""
    if not verb.sense.is_early:
        return
    things = [c for c in verb.children if c.relation in ("obj", "nsubj") and c.start > verb.start]
    nouns = [thing for thing in things if thing.sense.section in ("nouns", "pronouns") and thing.sense.ja]
    is_everyday = nouns and all(
        part.names.isdisjoint(lexicon.lists["asked for early"]) for noun in nouns for part in noun.subtree()
    )
    if is_everyday:
        verb.sense = replace(verb.sense, is_early=False)


def _unfit_markers(lexicon: Lexicon, node: Node) -> Iterator[Node]:
    """Its preposition or conjunction, if that has several words and none of its rules holds."""
    for marker in (node.conjunction, node.preposition):
        if marker and marker.is_multiword:
            sections = ("prepositions", "conjunctions")
            if not any(matching_rule(lexicon, section, marker.key, node) for section in sections):
                yield marker


def _pass_on_dependents(node: Node) -> None:
    """A word that goes unsaid leaves them to its head."""
    if node.parent and not node.sense.ja and not node.is_predicate:
        for child in [child for child in node.children if not child.is_silent]:
            node.parent.adopt(child, node.relation if child.relation == "conj" else None)


def _share_with_conjuncts(lexicon: Lexicon, first: Node) -> None:
    """In Japanese the last conjunct is the head, so it takes the copula and the particle."""
    conjuncts = first.conjuncts()
    last = conjuncts[-1]
    if first.copula and not last.is_predicate and (first.category == "ADJ") == (last.category == "ADJ"):
        last.copula, last.clause, first.copula, first.clause = first.copula, first.clause, None, Clause()
        limit_to_first(lexicon, first, last)
    for conjunct in conjuncts:
        conjunct.preposition = conjunct.preposition or first.preposition
        conjunct.conjunction = conjunct.conjunction or first.conjunction
