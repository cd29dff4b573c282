"""Folds prepositions, auxiliaries and other function words into the content words that they serve."""

from collections.abc import Sequence

from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.features import Feature
from linas.transfer.nodes import BEFORE_NOUN, FUNCTION_RELATIONS, VERBAL, Node

_INSIDE_NOUN_PHRASE = BEFORE_NOUN | {"advmod", "case", "flat", "punct"}
# The relation of a function word that a grammar leaves unlabelled, or makes the head of its phrase.
_BY_CATEGORY = {"P": "case", "DET": "det", "POSS": "nmod:poss", "AUX": "aux", "TO": "mark", "SUB": "mark"}
_MODIFIERS = {"ADV": "advmod", "ADJ": "amod", "NUM": "nummod"}


def is_punctuation(node: Node) -> bool:
    return not node.candidates and not any(map(str.isalnum, node.text)) and node.category != "SYM"


def phrase_after(nodes: Sequence[Node], node: Node) -> Node | None:
    """The head of the noun phrase that begins right after `node`, if it has been heard."""
    found = next((other for other in nodes if other.start >= node.end and not is_punctuation(other)), None)
    while (
        found and found.relation in _INSIDE_NOUN_PHRASE and found.parent and found.parent.start > found.start
    ):
        found = found.parent
    return None if found and found.is_floating and found.relation in _INSIDE_NOUN_PHRASE else found


def _target(nodes: Sequence[Node], node: Node, relation: str) -> Node | None:
    if relation == "case" or relation == "det":
        return phrase_after(nodes, node)
    later = (other for other in nodes if other.start >= node.end)
    if relation == "punct":
        return node.child("nmod:poss") or next(iter(node.children), None)  # "it is Tom's."
    found = next((other for other in later if other.category in VERBAL or relation == "cc"), None)
    while found and found.relation in ("aux", "cop", *_INSIDE_NOUN_PHRASE) and found.acts_as != "aux":
        found = found.parent if found.parent and found.parent.start > found.start else None
    return found


def _heads_its_phrase(node: Node) -> bool:
    """In a grammar such as the papers', where PP -> P* NP has no labels."""
    unlabelled = [not other.relation for other in node.children or [node]]
    return node.category == "P" and any(unlabelled)


def _is_mistaken_preposition(lexicon: Lexicon, nodes: Sequence[Node], node: Node) -> bool:
    if node.text not in lexicon.lists["prepositions mistaken for others"] or node.relation == "case":
        return False
    if node.relation == "amod":
        return node.parent is not None and node.parent.category == "NAME" and node.parent.start == node.end
    if node.category in VERBAL and (node.relation != "acl" or node.child("nsubj", "aux")):
        return False
    after = phrase_after(nodes, node)
    return after is not None and after.first_token() == node.end and after.category not in VERBAL


def make_content_words_heads(lexicon: Lexicon, nodes: Sequence[Node]) -> None:
    """Rearranges the tree so that every function word hangs from its content word."""
    for node in nodes:
        if not node.relation and node.parent and node.start < node.parent.start and node.category != "P":
            node.relation = _BY_CATEGORY.get(node.category) or _MODIFIERS.get(node.category, "")
    for node in reversed(nodes):
        if _is_mistaken_preposition(lexicon, nodes, node):
            node.acts_as, node.category, node.key = "case", "P", node.text
        if (
            relation := "punct"
            if is_punctuation(node)
            else "case"
            if _heads_its_phrase(node)
            else node.acts_as
        ):
            node.acts_as = ""
            _attach(node, _target(nodes, node, relation), relation)
    for node in nodes:
        if not node.relation:
            node.relation = _BY_CATEGORY.get(node.category) or _MODIFIERS.get(node.category, "obl")
            if node.relation == "nummod" and node.parent and node.parent.category in VERBAL:
                node.relation = "obl"
            if node.category in VERBAL and not node.parent:
                node.relation = "root"


def _attach(node: Node, target: Node | None, relation: str) -> None:
    if relation == "punct" and target is None:
        node.relation = relation
        return
    if target is None:
        for child in list(node.children):
            if node.parent and relation != "aux":
                node.parent.adopt(child)
            else:
                child.detach()
                child.is_floating = True
        node.detach()
        node.relation, node.is_floating = relation, True
        return
    if node in target.ancestors():
        target.take_place_of(node)
        if relation == "case" and target.relation in ("acl", "advcl", "advmod", "amod", "ccomp", "xcomp"):
            target.relation = "obl"
    if target is not node.parent or relation != "punct":
        target.adopt_children_of(node)
        target.adopt(node, relation)


class Folding:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._lists = lexicon.lists

    def fold(self, top: Node) -> None:
        for node in reversed(top.subtree()[1:]):
            if node.parent:
                self._fold(node, node.parent)

    def _fold(self, node: Node, head: Node) -> None:
        relation = node.relation
        if relation == "punct" and is_punctuation(node):
            node.detach()
            return
        if node.text in self._lists["negators"]:
            node.features.add(Feature.NEGATED)
        elif node.text in self._lists["courtesies"] and not node.child("obj"):
            node.features.add(Feature.PLEASE)
        elif node.text in self._lexicon.uses[Use.FIRST_DENIAL] and (relation == "cc" or head.child("conj")):
            node.features.add(Feature.AWAITS_PAIR)
        elif relation == "case":
            self._fold_preposition(node, head)
        elif relation == "mark":
            if node.category == "TO":
                head.features.add(Feature.INFINITIVE)
            elif head.is_predicate or head.child("cop") or not self._lexicon.has("prepositions", node.key):
                head.conjunction = node
            else:
                head.preposition = head.preposition or node
        elif relation == "aux" and node.category == "BE" and head.category not in VERBAL:
            head.copula = node  # "is rated 4.3"
        elif relation == "aux":
            head.auxiliaries.insert(0, node)
        elif relation == "cop":
            head.copula = node
        elif relation == "cc":
            head.coordinator = node
            if node.text in self._lexicon.uses[Use.SECOND_DENIAL] and head.parent:
                _negate_pair(head.parent, head)
        elif relation == "expl":
            head.features.add(Feature.THERE if node.category == "THERE" else Feature.DUMMY_SUBJECT)
            subject = head.child("nsubj") or node
            if any(_precedes(other, node) and _precedes(other, subject) for other in (head, *head.children)):
                head.features.add(Feature.INVERTED)
        elif relation == "compound:prt" or (node.category == "P" and not node.children):
            if not self._fold_particle(node, head):
                return
        elif relation != "fixed" and not (
            node.category in ("TO", "GEN", "SUB", "CONJ") and not node.children
        ):
            return
        head.absorb(node)

    def _fold_preposition(self, node: Node, head: Node) -> None:
        if node.category == "GEN":
            owns = head.is_floating or (head.parent is not None and head.parent.start > head.start)
            head.relation = "nmod:poss" if owns else head.relation
            head.features.update([] if owns else [Feature.OWNS_UNSAID])
        elif node.start > head.start and head.category in VERBAL:
            self._fold_particle(node, head)
        elif head.preposition is None or node.key in self._lists["outer prepositions"]:
            head.preposition = node

    def _fold_particle(self, node: Node, verb: Node) -> bool:
        """ "Pick it up", or a stranded preposition: "where does it fly to"."""
        asked = _fronted_question(verb)
        for lemma, inflection in self._lexicon.lemmas.of(verb.text):
            senses = self._lexicon.senses("verbs", f"{lemma} {node.text}")
            if any(not (asked and sense.when) for sense in senses):
                verb.candidates = (*((sense, inflection) for sense in senses), *verb.candidates)
                verb.content = sorted(verb.content + node.content)
                if asked and asked.relation == "obl" and not verb.child("obj"):
                    asked.relation = "obj"
                return True
        if asked:
            asked.preposition, asked.relation = node, "obl"
            return True
        if node.category == "ADV" and node.candidates:
            node.relation = "advmod"
            return False
        return True


def _fronted_question(verb: Node) -> Node | None:
    """The phrase that a preposition left after the verb may belong to."""
    fronted = [c for c in verb.children if c.start < verb.start and c.relation not in FUNCTION_RELATIONS]
    subjects = [child for child in fronted if child.relation == "nsubj"]
    for child in fronted:
        asks = any(part.category in ("WH", "WHADV") or part.is_multiword for part in child.subtree())
        if asks and not child.preposition and child not in subjects[-1:]:
            return child
    return None


def _negate_pair(first: Node, second: Node) -> None:
    if first.category in (*VERBAL, "ADJ") or first.child("cop") or first.copula:
        first.features.add(Feature.NEGATED)
        second.features.add(Feature.NEGATED)
    else:
        first.features.add(Feature.DENIED)


def _precedes(node: Node, subject: Node) -> bool:
    return node.category in ("BE", "AUX") and node.start < subject.start
