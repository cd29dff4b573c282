"""Divides the tree into what will be Japanese sentences."""

from linas.lexicon.lexicon import Lexicon
from linas.transfer.nodes import FUNCTION_RELATIONS, VERBAL, Node
from linas.transfer.structure.attachment import kept_modifiers, lift_modifiers


def sentence_heads(lexicon: Lexicon, roots: list[Node], is_final: bool) -> list[Node]:
    """Predicates that only stand side by side become sentences; stray phrases join the one before."""
    tops: list[Node] = []
    for root in roots:
        root.is_floating = False
        previous = next((top for top in reversed(tops) if top.category != "INTJ"), None)
        if previous and root.preposition and not root.is_predicate:
            previous.adopt(root, "obl")
        elif is_final or root.relation not in FUNCTION_RELATIONS:
            if tops and not previous and "PERSON" in root.names and not root.children:
                root.flags.add("addressed")  # after a greeting
            tops.append(root)
    for top in tops:
        for node in top.subtree()[1:]:
            is_result = node.coordinator and node.coordinator.text in lexicon.lists["open a result"]
            if node.parent and not is_result and _stands_alone(node, node.parent):
                node.detach()
                tops.append(node)
    for top in list(tops):
        if top.text in lexicon.lists["courtesies"] and (len(tops) > 1 or not is_final):
            tops.remove(top)
            tops += top.children
    for top in tops:
        top.parent, top.relation = None, "root"
        lift_modifiers(lexicon, top)
    return sorted(([top, *top.ancestors()][-1] for top in tops), key=Node.first_token)


def is_route(node: Node) -> bool:
    """ "Reno to Tulsa" stands by itself, though the parser may expect a verb."""
    has_goal = any(child.preposition and "CITY" in child.names for child in node.children)
    return node.relation == "nsubj" and "CITY" in node.names and has_goal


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
            child.flags.add("fragment")
            child.clause.mood = top.clause.mood
            parts.append(child)
    top.relation = "obl"
    return parts


def _stands_alone(node: Node, head: Node) -> bool:
    has_subject = node.child("nsubj", "csubj") or not node.flags.isdisjoint(
        ("there", "dummy subject", "asks")
    )
    if node.relation == "vocative":
        node.flags.add("addressed")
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
