"""Tree rules that move modifiers to the heads that they have in Japanese. `rules.py` has their order.

Treebanks chain them: in "flights from Boston to Denver", Denver hangs on Boston.
"""

from linas.english.tokens import is_japanese
from linas.lexicon.uses import Use
from linas.transfer.features import Feature
from linas.transfer.nodes import BEFORE_NOUN, CORE, VERBAL, Node
from linas.transfer.structure.heads import PROPER, keeps, kept_modifiers
from linas.transfer.structure.tree import Tree
from linas.transfer.words.routes import is_place


def _earlier_head(node: Node) -> Node | None:
    """The head of a phrase that follows it and fills no slot of a pattern."""
    head = node.parent
    return head if head and head.start < node.start and not node.slot else None


def _head_of_bare(node: Node) -> Node | None:
    return None if node.preposition or node.relation == "conj" else _earlier_head(node)


def _is_participle(node: Node) -> bool:
    is_bare = not node.conjunction and Feature.INFINITIVE not in node.features and not node.child("nsubj")
    return node.relation == "acl" or (
        node.relation in ("advcl", "xcomp") and node.category == "VING" and is_bare
    )


def settle_fronted(tree: Tree, node: Node) -> bool:
    """Of two subjects, the first is a question phrase: "which day are you leaving"."""
    head = node.parent
    if not head or head.copula or node.start > head.start:
        return False
    if not any(other.relation == "nsubj" and other.start > node.start for other in head.children):
        return False
    node.relation = "obl" if "WHEN" in node.names or head.child("obj") else "obj"
    return True


def move_to_last_conjunct(tree: Tree, node: Node) -> bool:
    """In "the address and phone of the hotel", the address may have been said by now.

    So may the first verb of "leaving Reno and arriving in Tulsa by noon".
    """
    head = _earlier_head(node)
    if not head or not head.child("conj") or head.is_predicate != (node.relation == "obl"):
        return False
    conjuncts = [other for other in head.children if other.relation == "conj" and other.start < node.start]
    if not conjuncts or conjuncts[-1].is_predicate != head.is_predicate:
        return False
    if not (node.preposition or "WHEN" in node.names):
        return False
    conjuncts[-1].adopt(node)
    return True


def undo_coordination(tree: Tree, node: Node) -> bool:
    """ "To Boston and on Monday" lists conditions, and in "to Reno and Reno to Tulsa" a new leg begins."""
    head, uses = _earlier_head(node), tree.lexicon.uses
    if head is None:
        return False
    marker = head.preposition.key if head.preposition else None
    if node.category == "VING" and not head.is_predicate:
        node.relation, node.coordinator = "acl", None
    elif node.preposition and not node.is_predicate:
        is_choice = node.coordinator and node.coordinator.key in uses[Use.CHOICE]
        if not marker or not (is_choice or marker == node.preposition.key):
            node.relation, node.coordinator = "nmod", None
    elif Feature.ORIGIN in node.features and (marker in uses[Use.GOAL] or not is_place(tree.lexicon, head)):
        node.relation, node.coordinator = "nmod", None
    elif not node.coordinator and "REGION" in node.names and "CITY" in head.names:
        node.relation = "appos"
    return node.relation != "conj"


def join_bare_list(tree: Tree, node: Node) -> bool:
    """ "On Delta Northwest or United"."""
    head = _head_of_bare(node)
    if not head or not head.preposition or Feature.ORIGIN in node.features:
        return False
    if not node.names & head.names & tree.lexicon.lists["listed without commas"]:
        return False
    node.relation = "conj"
    return True


def promote_measured_noun(tree: Tree, noun: Node) -> bool:
    """In "more than 3 stops" and "the 6 am flight", the noun is the true head."""
    amount = _head_of_bare(noun)
    if not amount or amount.sense.section != "quantities" or amount.names & {"FLIGHT", "ADDRESS"}:
        return False
    if noun.category == "NAME" and not (is_japanese(noun.text) and "NUMBER" in amount.names):
        return False
    if noun.coordinator or "WHEN" in noun.names or noun.first_token() != amount.end:
        return False
    _swap(noun, amount, "nummod" if "NUMBER" in amount.names else "compound")
    return True


def settle_name_part(tree: Tree, node: Node) -> bool:
    """A noun right after its head is a label ("code Q"), a wider place, or a compound's true head."""
    head = _head_of_bare(node)
    if not head or head.is_predicate:
        return False
    if node.sense.section in PROPER or not node.candidates:
        node.relation = "appos"
    else:
        _swap(node, head, "compound")
    return True


def _swap(node: Node, head: Node, relation: str) -> None:
    node.take_place_of(head)
    node.features |= head.features
    node.silent += head.silent
    node.copula, node.auxiliaries = head.copula, head.auxiliaries
    head.features, head.silent, head.copula, head.auxiliaries = set(), [], None, []
    node.preposition, node.coordinator = head.preposition, head.coordinator
    head.preposition = head.coordinator = None
    for child in list(head.children):
        if child.relation not in ("compound", "flat"):
            node.adopt(child)
    node.adopt(head, relation)


def settle_first_object(tree: Tree, node: Node) -> bool:
    """A person is given something, and a name describes it: "show me Dallas flights"."""
    verb = _head_of_bare(node)
    later = [c for c in verb.children if c.relation == "obj" and c.start > node.start] if verb else []
    if later and "PERSON" in node.names:
        node.relation = "iobj"
    elif later and kept_modifiers(tree.lexicon, node) is not None:
        later[0].adopt(node, "nmod")
    return node.relation != "obj"


def find_bare_object(tree: Tree, node: Node) -> bool:
    """A noun right after a verb that has no object is one: "leaving Reno"."""
    verb = _head_of_bare(node)
    if not verb or verb.category not in VERBAL or verb.child("obj") or node.first_token() != verb.end:
        return False
    if not node.names.isdisjoint(("WHEN", "AMOUNT", "TRIP_TYPE")) and not _takes_amount(verb, node):
        return False
    node.relation = "obj"
    return True


def _takes_amount(verb: Node, node: Node) -> bool:
    """Whether one of its senses is for such an object: "takes 3 hours", "weighs 23kg"."""
    conditions = (condition for sense, _ in verb.candidates for condition in sense.when)
    is_amount = node.sense.section == "quantities" and "AMOUNT" in node.names
    return is_amount and any(c.fact == "obj" and not c.wanted.isdisjoint(node.names) for c in conditions)


def lift(tree: Tree, node: Node) -> bool:
    """A modifier goes up to the first head that keeps it: "to Denver" from Boston to the flights."""
    head = _earlier_head(node)
    while head and head.parent:
        is_sister = _is_participle(node) and head.category in VERBAL and head.relation == "acl"
        is_under_compound = head.relation in BEFORE_NOUN and head.start < head.parent.start < node.start
        if not is_sister and not is_under_compound and keeps(tree.lexicon, head, node):
            break
        head = head.parent
    if head is None or head is node.parent:
        return False
    head.adopt(node, "acl" if _is_participle(node) else "obl" if node.relation in ("appos", "dep") else None)
    return True


def lower_to_object(tree: Tree, verb: Node) -> bool:
    """After "show me flights" or "is there a bus", what follows describes the thing, not the asking."""
    nouns = (child for child in verb.children if not child.is_predicate and child.category != "PRON")
    things = [child for child in nouns if child.relation in ("obj", "nsubj")]
    if not things:
        return False
    thing = next((child for child in reversed(things) if child.relation == "obj"), things[-1])
    if thing.relation == "nsubj" and not verb.sense.is_early:
        return False
    later = [child for child in verb.children if child.start > thing.start and not child.slot]
    moved = [(child, relation) for child in later if (relation := _relation_to_object(child, verb, thing))]
    for child, relation in moved:
        thing.adopt(child, relation)
    if verb.sense.is_early and thing.relation in CORE:
        thing.features.add(Feature.TAKES_MODIFIERS)
    return bool(moved)


def _relation_to_object(child: Node, verb: Node, thing: Node) -> str | None:
    is_reduced = child.category == "VEN" and child.relation == "advcl"
    if child.relation == "acl" or (is_reduced and child.first_token() == child.start == thing.end):
        return "acl"
    if not verb.sense.is_early:
        return None
    is_phrase = child.relation in ("obl", "nmod", "dep", "obj") and child.category != "PRON"
    is_selected = child.preposition and child.preposition.key in verb.sense.particles
    return "acl" if _is_participle(child) else "nmod" if is_phrase and not is_selected else None
