"""What the last words begin, while the head of their phrase has not been heard: "with the"."""

from collections.abc import Sequence

from linas.english.analysis import Analysis
from linas.english.tokens import is_stray_mark
from linas.lexicon.lexicon import Lexicon
from linas.transfer.draft import Opening
from linas.transfer.nodes import VERBAL, Node
from linas.transfer.products import Heard, Structure
from linas.transfer.structure.heads import kept_modifiers, waits_for


def find_opening(lexicon: Lexicon, heard: Heard, structure: Structure) -> Opening | None:
    dangling = [node for node in structure.dangling if node.start >= structure.attached]
    if not dangling:
        return None
    opening = _opening(lexicon, dangling, structure.tops, heard.analysis)
    # In written text, a clause that begins with no comma or "and" belongs to the one before it.
    if opening.is_new_clause and heard.is_written and not is_stray_mark(heard.tokens[opening.start - 1]):
        return opening._replace(holds=True)
    return opening


def _opening(lexicon: Lexicon, dangling: list[Node], tops: Sequence[Node], analysis: Analysis) -> Opening:
    first = dangling[0]
    is_new_clause = any(node.relation in ("nsubj", "aux", "expl") for node in dangling)
    if first.category == "CONJ":
        return Opening(first.start, not is_new_clause, True)
    nodes = [node for top in tops for node in top.subtree()]
    if first.category == "WH" and nodes:
        return Opening(
            first.start, waits_for(lexicon, max(nodes, key=lambda node: node.start), "acl", False), False
        )
    if first.category != "P" or is_new_clause:
        return Opening(first.start, not is_new_clause or first.category == "SUB", is_new_clause)
    expecting = [
        triple.head for triple in analysis.triples if triple.dependent is None and triple.head is not None
    ]
    head = next((node for node in nodes if expecting and expecting[-1] in node.content + node.silent), None)
    while head and head.parent and kept_modifiers(lexicon, head) is not None:
        head = head.parent
    is_journey = first.key in lexicon.lists["verbs of travel need not wait for"]
    if is_journey and head and head.preposition and head.parent and head.parent.category in VERBAL:
        head = head.parent  # "go to the park with"
    if head is None and first.is_multiword and nodes:
        head = max(nodes, key=lambda node: node.start)
    if head is None:
        return Opening(first.start, True, False, True)
    on_verb = head.category in (*VERBAL, "ADJ") and not head.sense.is_early
    heads = [head, max(nodes, key=lambda node: node.start)]
    is_selected = any(
        first.key in sense.particles
        for node in heads
        for sense, _ in node.candidates
        if not node.sense.is_early
    )
    is_awaited = waits_for(lexicon, head, first.key, on_verb)
    return Opening(first.start, is_selected or is_awaited, False, True, head.start)
