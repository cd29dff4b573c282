"""Tree rules that keep a list whole, so that a negation reaches the right items."""

from linas.lexicon.uses import Use
from linas.transfer.nodes import Node
from linas.transfer.structure.tree import Tree


def join_verbs(tree: Tree, first: Node) -> bool:
    """In "can't swim, ski or drive", each item is a verb under the same auxiliary."""
    items = _verbs_after(tree, first) if first.child("aux") else []
    if all(item.category == "V" and item.parent is first and item.relation == "conj" for item, _ in items):
        return False
    for item, links in items:
        item.read_as_verb()
        first.adopt(item, "conj")
        for link in links:
            item.adopt(link, "cc" if link.category == "CONJ" else "punct")
    return True


def _verbs_after(tree: Tree, first: Node) -> list[tuple[Node, list[Node]]]:
    """The possible verbs that are listed right after it, each with its comma or coordinator."""
    items: list[tuple[Node, list[Node]]] = []
    links: list[Node] = []
    for node in tree.nodes[tree.nodes.index(first) + 1 :]:
        if node.text == "," or node.category == "CONJ":
            links.append(node)
            continue
        is_free = node.relation in ("conj", "obj", "parataxis", "appos") and not node.child("nsubj", "aux")
        if not (links and is_free and node.category in ("N", "V") and node.bare_verbs()):
            return []
        if node in first.ancestors():
            return []
        items.append((node, links))
        if links[-1].category == "CONJ":
            break
        links = []
    return items


def make_item_of_apposition(tree: Tree, item: Node) -> bool:
    """In "no towels, soap or shampoo", the soap is no other name for the towels."""
    first = item.parent
    if not first or item.category != "N" or first.category != "N":
        return False
    later = [
        node
        for node in (*first.children, *item.children)
        if node.relation == "conj" and node.start > item.start
    ]
    if not later or not any(child.text == "," and child.start < item.start for child in item.children):
        return False
    for node in (item, *later):
        first.adopt(node, "conj")
    return True


def join_first_denial(tree: Tree, neither: Node) -> bool:
    """In "I neither smoke nor drink", "neither" says nothing about the subject."""
    verb = tree.beside(neither, 1)
    if neither.text not in tree.lexicon.uses[Use.FIRST_DENIAL] or neither.parent is verb:
        return False
    if not verb or verb.category != "V" or neither.start == 0 or neither.relation == "nsubj":
        return False
    verb.adopt(neither, "cc")
    return True


def _negator(tree: Tree, clause: Node | None) -> Node | None:
    children = clause.children if clause else ()
    return next((child for child in children if child.text in tree.lexicon.lists["negators"]), None)


def free_exception(tree: Tree, phrase: Node) -> bool:
    """In "I am not allergic to nuts, only to eggs", the negation does not reach the eggs."""
    words = [child for child in phrase.children if child.start < phrase.start]
    if len(words) < 2 or words[0].text != "," or words[1].text not in tree.lexicon.uses[Use.FOCUS]:
        return False
    clause = next((node for node in phrase.ancestors() if _negator(tree, node)), None)
    if not clause or clause.start > phrase.start or phrase.child("cop"):
        return False
    clause.adopt(phrase, "parataxis")
    if marker := phrase.child("case"):
        marker.relation = "fixed"
    return True


def move_negation_to_rejected(tree: Tree, wanted: Node) -> bool:
    """In "I didn't order tea but coffee", something was ordered."""
    rejected, joiner = wanted.parent, wanted.child("cc")
    if not (rejected and joiner and joiner.text in tree.lexicon.uses[Use.CONTRAST]):
        return False
    if wanted.category not in ("N", "NAME", "NUM") or wanted.child("cop", "advmod", "acl"):
        return False
    negator = _negator(tree, rejected.parent)
    if not negator or rejected.relation not in ("obj", "obl") or wanted.next_word not in ("", ".", "!"):
        return False
    rejected.adopt(negator)
    return True
