"""The tree rule for "the more you earn, the more you spend", which the parser gets wrong in many ways."""

from collections.abc import Sequence

from linas.lexicon.uses import Use
from linas.transfer.features import Feature
from linas.transfer.nodes import VERBAL, Node
from linas.transfer.structure.tree import Tree
from linas.transfer.words.candidates import candidates, preferred_sections

_PROPORTION = "in proportion as"  # its key among the conjunctions


def join_proportion(tree: Tree, article: Node) -> bool:
    """Each half gets its predicate back, and the first becomes a clause of the second."""
    if article.start or article.text not in tree.lexicon.uses[Use.PROPORTION]:
        return False
    nodes = [node for node in tree.nodes if node.category != "PUNCT"]
    starts = [at for at in range(len(nodes) - 1) if _opens_half(tree, nodes[at], nodes[at + 1])]
    if len(starts) != 2 or starts[0] != 0:
        return False
    halves = nodes[: starts[1]], nodes[starts[1] :]
    if not all(_is_fronted(half) for half in halves):
        return False
    for node in tree.nodes:
        if not any(node in half and node.parent in half for half in halves):
            node.detach()
    condition, result = (_rebuilt(tree, half, is_first=half is halves[0]) for half in halves)
    result.relation, result.is_floating = "root", False
    result.adopt(condition, "advcl")
    result.adopt(halves[1][0], "fixed")
    article.category, article.key = "SUB", _PROPORTION
    condition.adopt(article, "mark")
    for node in tree.nodes:
        if node.category == "PUNCT":
            result.adopt(node, "punct")
    return True


def _is_comparative(node: Node) -> bool:
    return any(inflection == "er" for _, inflection in node.candidates)


def _is_degree(tree: Tree, word: Node) -> bool:
    return word.text in tree.lexicon.uses[Use.MORE] or word.text in tree.lexicon.uses[Use.LESSENING]


def _opens_half(tree: Tree, article: Node, word: Node) -> bool:
    return article.text in tree.lexicon.uses[Use.PROPORTION] and (
        _is_degree(tree, word) or _is_comparative(word)
    )


def _is_fronted(half: Sequence[Node]) -> bool:
    """As in "the older he gets", but not in "the older man"."""
    _, degree, *rest = half
    return not rest or not _is_comparative(degree) or rest[0].category in ("PRON", "DET", "POSS", "NAME")


def _use_as(tree: Tree, node: Node, category: str) -> None:
    """Without the もっと of its comparative, which ほど makes needless."""
    found = candidates(tree.lexicon, node.text, preferred_sections(category, ""), False)
    node.category, node.candidates = category, tuple((sense, "") for sense, _ in found)


def _rebuilt(tree: Tree, half: Sequence[Node], is_first: bool) -> Node:
    article, degree, *rest = half
    quality = None if _is_degree(tree, degree) else degree
    if not quality and rest and rest[0].category in ("ADJ", "ADV", "VEN"):
        quality, *rest = rest
    verb = next((node for node in rest if node.category in VERBAL - {"AUX"}), None)
    is_linking = verb is None or not verb.names.isdisjoint(tree.lexicon.lists["link to a quality"])
    head = quality if quality and is_linking else verb or degree
    for node in (article, degree, quality, verb):
        if node:
            node.detach()
    for node in rest:
        if node is not head and (node.parent is None or node.parent in (article, degree, quality, verb)):
            is_subject = node.category in ("N", "NAME", "PRON") and (verb is None or node.start < verb.start)
            head.adopt(node, "cop" if node is verb else "nsubj" if is_subject else None)
    if quality:
        _use_as(tree, quality, "ADJ" if head is quality else "ADV")
    if quality and head is not quality:
        head.adopt(quality, "advmod")
    if head is quality and verb is None:
        head.copula = article  # "the higher the price" leaves out its verb
    subjects = [child for child in head.children if child.relation == "nsubj"]
    if len(subjects) > 1:  # "the more money you have"
        subjects[0].relation = "obj"
    if degree not in (head, quality):
        if degree.text in tree.lexicon.uses[Use.LESSENING]:
            head.features.add(Feature.NEGATED)
        if is_first or quality or len(subjects) > 1:
            head.adopt(degree, "fixed")
        else:
            head.adopt(degree, "advmod")
    return head
