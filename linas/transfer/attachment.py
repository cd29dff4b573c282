"""Moves modifiers to the heads that they have in Japanese. Treebanks chain them: Denver hangs on Boston."""

from linas.transfer.conditions import holds
from linas.transfer.entries import Condition, read_condition
from linas.transfer.lexicon import Lexicon
from linas.transfer.nodes import BEFORE_NOUN, CORE, VERBAL, Node
from linas.transfer.yaml_source import Text

_MOVABLE = frozenset({"nmod", "obl", "acl", "advcl", "advmod", "amod", "appos", "dep", "nummod", "xcomp"})
_PROPER = frozenset({"names", "quantities", "glossary", "written"})


def kept_modifiers(lexicon: Lexicon, node: Node) -> dict[Text, Text] | None:
    """For a name, a date or a time, the few later modifiers that it can have. None for other words."""
    if node.sense.section in _PROPER:
        for kind, kept in lexicon.tables["attachment"].items():
            if kind in node.names:
                return kept or {}
    return None


def waits_for(lexicon: Lexicon, head: Node, role: str, is_verb: bool) -> bool:
    """Whether the head should not be said while a phrase with this preposition or relation is coming."""
    lists = lexicon.lists
    if is_verb or role in lists["nouns wait for"]:
        return role in lists["verbs wait for" if is_verb else "nouns wait for"]
    is_continued = head.sense.is_early or not head.names.isdisjoint(lists["take continuations"])
    return role != "acl" and not is_continued


def _keeps(lexicon: Lexicon, head: Node, child: Node) -> bool:
    kept = kept_modifiers(lexicon, head)
    is_day = "DAY" in child.names and not child.preposition
    if kept is None and is_day and head.relation == "obl" and not head.is_predicate:
        return not head.names.isdisjoint(lexicon.lists["open-ended"] - {"TRANSPORT"} | {"FLIGHT"})
    if kept is None or head.is_predicate or head.relation == "nsubj":
        return True
    wanted = kept.get(Text(child.preposition.key if child.preposition else "bare"))
    condition: Condition | None = read_condition(Text("is"), wanted) if wanted else None
    return condition is not None and holds([condition], child)


def _is_participle(node: Node) -> bool:
    is_bare = not node.conjunction and "infinitive" not in node.flags and not node.child("nsubj")
    return node.relation == "acl" or (
        node.relation in ("advcl", "xcomp") and node.category == "VING" and is_bare
    )


def _new_head(lexicon: Lexicon, node: Node) -> Node | None:
    head = node.parent
    while head and head.parent:
        is_sister = _is_participle(node) and head.category in VERBAL and head.relation == "acl"
        is_under_compound = head.relation in BEFORE_NOUN and head.start < head.parent.start < node.start
        if _keeps(lexicon, head, node) and not is_sister and not is_under_compound:
            break
        head = head.parent
    return head


def lift_modifiers(lexicon: Lexicon, top: Node) -> None:
    for node in sorted(top.subtree()[1:], key=lambda node: node.start):
        head = node.parent
        assert head is not None
        if node.start < head.start:
            later = (other for other in head.children if other.start > node.start)
            if (
                node.relation == "nsubj"
                and any(other.relation == "nsubj" for other in later)
                and not head.copula
            ):
                node.relation = "obl" if "WHEN" in node.names or head.child("obj") else "obj"
            continue
        if node.slot:
            continue
        if node.preposition and node.relation == "nmod" and not head.is_predicate:
            # "The address and phone of the hotel": the address may have been said by now.
            conjuncts = [
                other for other in head.children if other.relation == "conj" and other.start < node.start
            ]
            head = conjuncts[-1] if conjuncts and not conjuncts[-1].is_predicate else head
            head.adopt(node)
        is_bare = node.relation != "conj" and not node.preposition and node.next_word != "to"
        if (
            is_bare
            and head.preposition
            and not (node.names & head.names).isdisjoint(lexicon.lists["listed without commas"])
        ):
            node.relation = "conj"
        is_next_noun = node.category == "N" and not node.preposition and node.first_token() == head.end
        if (
            is_next_noun
            and head.sense.section == "quantities"
            and node.relation != "conj"
            and not node.coordinator
            and "WHEN" not in node.names
            and head.names.isdisjoint(("FLIGHT", "ADDRESS"))
        ):
            _swap(node, head, "nummod" if "NUMBER" in head.names else "compound")  # "more than 3 stops"
        elif node.relation in ("flat", "compound") and not head.is_predicate:
            _settle_name_part(node, head)
        elif node.relation == "conj" and node.category == "VING" and not head.is_predicate:
            node.relation, node.coordinator = "acl", None
        elif node.relation == "conj" and node.preposition and not node.is_predicate:
            # "to Boston and on Monday" lists conditions; it does not join two things.
            if not head.preposition or head.preposition.key != node.preposition.key:
                node.relation, node.coordinator = "nmod", None
        elif (
            node.relation == "conj"
            and not node.coordinator
            and node.names & {"REGION"}
            and "CITY" in head.names
        ):
            node.relation = "appos"
        elif node.relation in ("obl", "nmod", "dep") and _is_bare_object(node, head):
            node.relation = "obj"
        if node.relation in _MOVABLE and node.parent is head and not node.slot:
            new = _new_head(lexicon, node)
            if new and new is not head:
                new.adopt(
                    node,
                    "acl" if _is_participle(node) else "obl" if node.relation in ("appos", "dep") else None,
                )


def _is_bare_object(node: Node, verb: Node) -> bool:
    follows = verb.category in VERBAL and node.first_token() == verb.end and not node.preposition
    return follows and not verb.child("obj") and node.names.isdisjoint(("WHEN", "AMOUNT", "TRIP_TYPE"))


def _settle_name_part(node: Node, head: Node) -> None:
    """A noun right after its head is a label ("code Q"), a place around it, or the true head of a compound."""
    if node.sense.section in _PROPER or not node.candidates:
        node.relation = "appos"
    else:
        _swap(node, head, "compound")


def _swap(node: Node, head: Node, relation: str) -> None:
    node.take_place_of(head)
    node.copula, node.auxiliaries, node.silent = head.copula, head.auxiliaries, node.silent + head.silent
    node.flags, head.flags, head.copula, head.auxiliaries, head.silent = (
        node.flags | head.flags,
        set(),
        None,
        [],
        [],
    )
    node.preposition, node.coordinator = head.preposition, head.coordinator
    head.preposition = head.coordinator = None
    for child in list(head.children):
        if child.relation not in ("compound", "flat"):
            node.adopt(child)
    node.adopt(head, relation)


def lower_modifiers(verb: Node) -> None:
    """After "show me flights" or "is there a bus", what follows describes the thing, not the asking."""
    things = [
        c
        for c in verb.children
        if c.relation in ("obj", "nsubj") and not c.is_predicate and c.category != "PRON"
    ]
    if not things:
        return
    thing = next((child for child in reversed(things) if child.relation == "obj"), things[-1])
    if thing.relation == "nsubj" and not verb.sense.is_early:
        return
    for child in list(verb.children):
        if child.start > thing.start and not child.slot:
            is_phrase = child.relation in ("obl", "nmod", "dep", "obj") and child.category != "PRON"
            selected = child.preposition and child.preposition.key in verb.sense.particles
            if child.relation == "acl" or (
                verb.sense.is_early and (_is_participle(child) or (is_phrase and not selected))
            ):
                thing.adopt(child, "acl" if _is_participle(child) else "nmod")
    if verb.sense.is_early and thing.relation in CORE:
        thing.flags.add("takes the verb's modifiers")
