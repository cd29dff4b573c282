"""Divides the tree into what will be Japanese sentences."""

from itertools import takewhile

from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.features import Feature
from linas.transfer.nodes import FUNCTION_RELATIONS, VERBAL, Node
from linas.transfer.structure.heads import keeps, kept_modifiers
from linas.transfer.structure.rules import Stage, rewrite
from linas.transfer.structure.tree import Tree


def sentence_heads(tree: Tree, roots: list[Node], is_final: bool) -> list[Node]:
    """Predicates that only stand side by side become sentences; stray phrases join the one before."""
    lexicon = tree.lexicon
    tops: list[Node] = []
    for root in roots:
        root.is_floating = False
        previous = next((top for top in reversed(tops) if top.category != "INTJ"), None)
        if previous and root.preposition and not root.is_predicate:
            previous.adopt(root, "obl")
        elif is_final or root.relation not in FUNCTION_RELATIONS:
            if tops and not previous and "PERSON" in root.names and not root.children:
                root.features.add(Feature.ADDRESSED)  # after a greeting
            tops.append(root)
    for top in tops:
        for node in top.subtree()[1:]:
            is_result = node.coordinator and node.coordinator.text in lexicon.uses[Use.RESULT]
            if node.parent and not is_result and _stands_alone(node, node.parent):
                node.detach()
                tops.append(node)
    for top in list(tops):
        if top.text in lexicon.lists["courtesies"] and (len(tops) > 1 or not is_final):
            tops.remove(top)
            tops += top.children
    for top in tops:
        top.parent, top.relation = None, "root"
        rewrite(Stage.MODIFIERS, tree, sorted(top.subtree()[1:], key=lambda node: node.start))
    return sorted((top.root() for top in tops), key=Node.first_token)


def stands_without_head(lexicon: Lexicon, node: Node) -> bool:
    """ "Reno to Tulsa" and "and then to Omaha" are whole, though the parser may expect a verb."""
    if node.preposition and node.preposition.is_multiword:
        return lexicon.has("coordinators", node.preposition.key.split()[0])
    return node.relation == "nsubj" and Feature.ORIGIN in node.features and bool(node.child("nmod", "obl"))


def floating_phrases(lexicon: Lexicon, dangling: list[Node]) -> list[Node]:
    """What may be said before its head is heard. Phrases after "and" or "if" wait for its Japanese."""
    phrases, has_preposition = [], False
    for node in takewhile(lambda node: node.relation not in ("cc", "mark"), dangling):
        has_preposition |= node.relation == "case"
        if has_preposition and node.relation in ("advmod", "obl"):
            break  # it would be said without that preposition
        if node.relation not in FUNCTION_RELATIONS and node.text not in lexicon.lists["courtesies"]:
            phrases += _unchained(lexicon, node)
    for node in phrases:
        node.fellows = phrases
    return phrases


def _unchained(lexicon: Lexicon, node: Node) -> list[Node]:
    """A phrase whose head is still to come, and the phrases that the parser chained to its name or date."""
    phrases = [node]
    for phrase in phrases:
        if phrase.preposition and kept_modifiers(lexicon, phrase) is not None:
            for child in [c for c in phrase.children if c.preposition and c.relation == "nmod"]:
                if not keeps(lexicon, phrase, child):
                    child.detach()
                    child.relation, child.is_floating = node.relation, True
                    phrases.append(child)
    return sorted(phrases, key=lambda phrase: phrase.start)


def conditions_in(lexicon: Lexicon, top: Node) -> list[Node]:
    """The parts of a fragment such as "from Boston to Denver", which qualify something unsaid; or none."""
    is_name = kept_modifiers(lexicon, top) is not None
    if top.is_predicate or not (
        top.preposition or (is_name and any(child.preposition for child in top.children))
    ):
        return []
    parts = [top]
    for child in (child for child in top.children if child.start > top.start and child.relation != "conj"):
        if child.preposition:
            is_part = is_name or child.preposition.key not in lexicon.lists["nouns wait for"]
        else:
            is_part = not top.preposition and child.relation in ("nmod", "obl", "dep")
        if is_part:
            child.features.add(Feature.FRAGMENT)
            child.clause.mood = top.clause.mood
            parts.append(child)
    top.relation = "obl"
    return parts


def _stands_alone(node: Node, head: Node) -> bool:
    has_subject = node.child("nsubj", "csubj") or not node.features.isdisjoint(
        (Feature.THERE, Feature.DUMMY_SUBJECT, Feature.ASKS)
    )
    if node.relation == "vocative":
        node.features.add(Feature.ADDRESSED)
        return True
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
