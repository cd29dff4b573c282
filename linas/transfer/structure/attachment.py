"""Moves modifiers to the heads that they have in Japanese. Treebanks chain them: Denver hangs on Boston."""

from dataclasses import replace

from linas.files.yaml_source import Text
from linas.lexicon.entries import read_condition
from linas.lexicon.lexicon import Lexicon
from linas.transfer.conditions import holds
from linas.transfer.nodes import BEFORE_NOUN, CORE, VERBAL, Node

_MOVABLE = frozenset({"nmod", "obl", "acl", "advcl", "advmod", "amod", "appos", "dep", "nummod", "xcomp"})
_PROPER = frozenset({"names", "quantities", "glossary", "written"})


def kept_modifiers(lexicon: Lexicon, node: Node) -> dict[Text, Text] | None:
    """For a name, a date or a time, the few later modifiers that it can have. None for other words."""
    if node.sense.section in _PROPER:
        for kind, kept in lexicon.tables["attachment"].items():
            if kind in node.names:
                return kept or {}
    return None


def _is_desk_talk(lexicon: Lexicon, verb: Node) -> bool:
    if any(sense.is_early for sense in (verb.sense, *verb.effects)):
        return True
    subject = verb.child("nsubj")
    is_about_trip = subject is not None and not subject.names.isdisjoint(lexicon.lists["take continuations"])
    return is_about_trip or not verb.names.isdisjoint(lexicon.lists["verbs of travel"])


def waits_for(lexicon: Lexicon, head: Node, role: str, is_verb: bool) -> bool:
    """Whether the head should not be said while a phrase with this preposition or relation is coming."""
    lists = lexicon.lists
    if is_verb:
        is_journey = not head.names.isdisjoint(lists["verbs of travel"]) or head.sense.is_early
        return (
            role
            not in lists["verbs of travel need not wait for" if is_journey else "verbs need not wait for"]
        )
    main = [head, *head.ancestors()][-1]
    is_everyday = main.category in VERBAL and not _is_desk_talk(lexicon, main)
    is_continued = head.sense.is_early or not (
        is_everyday or head.names.isdisjoint(lists["take continuations"])
    )
    return role in lists["nouns wait for"] or not is_continued


def _keeps(lexicon: Lexicon, head: Node, child: Node) -> bool:
    if "negated" in child.flags and child.relation == "appos":
        return True
    kept = kept_modifiers(lexicon, head)
    marker = child.preposition.key if child.preposition else "bare"
    is_time = (
        not child.names.isdisjoint(("DAY", "DURATION")) and marker not in lexicon.lists["nouns wait for"]
    )
    if kept is None and child.sense.section == "adverbs" and child.is_multiword and head.category == "N":
        return head.is_predicate or not head.names.isdisjoint(lexicon.lists["take continuations"])
    if marker in lexicon.lists["set a deadline"] and "WHEN" in child.names and head.relation == "obj":
        return not head.names.isdisjoint(lexicon.lists["take continuations"])
    is_done_then = head.relation == "obj" and marker in lexicon.lists["say when"]
    if kept is None and is_time and (head.preposition or is_done_then) and not head.is_predicate:
        return not head.names.isdisjoint(lexicon.lists["have a time"])
    if kept is None or head.is_predicate or head.relation == "nsubj":
        return True
    wanted = kept.get(Text(marker))
    return wanted is not None and holds([read_condition(Text("is"), wanted)], child)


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
            _settle_fronted(node, head)
        elif not node.slot:
            head = _last_conjunct_before(node, head)
            if node.relation == "conj":
                _settle_conjunct(lexicon, node, head)
            elif not node.preposition:
                _settle_bare_phrase(lexicon, node, head)
            if (
                node.relation in _MOVABLE
                and node.parent is head
                and (new := _new_head(lexicon, node)) not in (None, head)
            ):
                assert new is not None
                is_loose = node.relation in ("appos", "dep")
                new.adopt(node, "acl" if _is_participle(node) else "obl" if is_loose else None)


def free_modifiers(lexicon: Lexicon, node: Node) -> list[Node]:
    """A phrase whose head is still to come, and the phrases that the parser chained to its name or date."""
    phrases = [node]
    for phrase in phrases:
        if phrase.preposition and kept_modifiers(lexicon, phrase) is not None:
            for child in [c for c in phrase.children if c.preposition and c.relation == "nmod"]:
                if not _keeps(lexicon, phrase, child):
                    child.detach()
                    child.relation, child.is_floating = node.relation, True
                    phrases.append(child)
    return sorted(phrases, key=lambda phrase: phrase.start)


def _settle_fronted(node: Node, head: Node) -> None:
    """Of two subjects, the first is a question phrase: "which day are you leaving"."""
    subjects = [child for child in head.children if child.relation == "nsubj"]
    if node in subjects[:-1] and not head.copula:
        node.relation = "obl" if "WHEN" in node.names or head.child("obj") else "obj"


def _last_conjunct_before(node: Node, head: Node) -> Node:
    """In "the address and phone of the hotel", the address may have been said by now."""
    conjuncts = [other for other in head.children if other.relation == "conj" and other.start < node.start]
    if (
        conjuncts
        and node.preposition
        and node.relation == "nmod"
        and not (head.is_predicate or conjuncts[-1].is_predicate)
    ):
        conjuncts[-1].adopt(node)
        return conjuncts[-1]
    return head


def _settle_bare_phrase(lexicon: Lexicon, node: Node, head: Node) -> None:
    if (
        head.preposition
        and node.names & head.names & lexicon.lists["listed without commas"]
        and node.next_word not in lexicon.lists["after a starting point"]
    ):
        node.relation = "conj"
    elif _is_measured_by(node, head):
        _swap(node, head, "nummod" if "NUMBER" in head.names else "compound")
    elif node.relation in ("flat", "compound") and not head.is_predicate:
        _settle_name_part(node, head)
    elif node.relation == "obj" and (later := _later_object(node, head)):
        if "PERSON" in node.names:
            node.relation = "iobj"
        elif kept_modifiers(lexicon, node) is not None:  # "show me Dallas to Boston flights"
            later.adopt(node, "nmod")
    elif node.relation in ("obl", "nmod", "dep") and _is_bare_object(node, head):
        node.relation = "obj"


def _settle_conjunct(lexicon: Lexicon, node: Node, head: Node) -> None:
    if node.category == "VING" and not head.is_predicate:
        node.relation, node.coordinator = "acl", None
    elif node.preposition and not node.is_predicate:
        # "To Boston and on Monday" lists conditions; it does not join two things.
        is_choice = node.coordinator and node.coordinator.key in lexicon.lists["offer a choice"]
        if not head.preposition or not (is_choice or head.preposition.key == node.preposition.key):
            node.relation, node.coordinator = "nmod", None
    elif may_start_next_leg(lexicon, node) and node.next_word in lexicon.lists["after a starting point"]:
        node.relation, node.coordinator = "nmod", None
    elif not node.coordinator and "REGION" in node.names and "CITY" in head.names:
        node.relation = "appos"


def may_start_next_leg(lexicon: Lexicon, node: Node) -> bool:
    """In "to Reno and Reno to Tulsa", the second Reno is no goal."""
    marker = node.parent.preposition if node.parent and node.relation == "conj" else None
    is_after_goal = marker is not None and marker.key in lexicon.lists["after a starting point"]
    return is_after_goal and "CITY" in node.names and not node.preposition


def _is_measured_by(noun: Node, quantity: Node) -> bool:
    """In "more than 3 stops" and "the 6 am flight", the noun is the true head."""
    is_amount = quantity.sense.section == "quantities" and quantity.names.isdisjoint(("FLIGHT", "ADDRESS"))
    is_plain = noun.category == "N" and not noun.coordinator and "WHEN" not in noun.names
    return is_amount and is_plain and noun.first_token() == quantity.end


def _later_object(node: Node, verb: Node) -> Node | None:
    return next(
        (other for other in verb.children if other.relation == "obj" and other.start > node.start), None
    )


def _is_bare_object(node: Node, verb: Node) -> bool:
    follows = verb.category in VERBAL and node.first_token() == verb.end and not node.preposition
    return follows and not verb.child("obj") and node.names.isdisjoint(("WHEN", "AMOUNT", "TRIP_TYPE"))


def _settle_name_part(node: Node, head: Node) -> None:
    """A noun right after its head is a label ("code Q"), a wider place, or a compound's true head."""
    if node.sense.section in _PROPER or not node.candidates:
        node.relation = "appos"
    else:
        _swap(node, head, "compound")


def _swap(node: Node, head: Node, relation: str) -> None:
    node.take_place_of(head)
    node.flags |= head.flags
    node.silent += head.silent
    node.copula, node.auxiliaries = head.copula, head.auxiliaries
    head.flags, head.silent, head.copula, head.auxiliaries = set(), [], None, []
    node.preposition, node.coordinator = head.preposition, head.coordinator
    head.preposition = head.coordinator = None
    for child in list(head.children):
        if child.relation not in ("compound", "flat"):
            node.adopt(child)
    node.adopt(head, relation)


def settle_earliness(lexicon: Lexicon, verb: Node) -> None:
    """Only for the things of a travel desk can the sentence be closed before their modifiers."""
    things = [c for c in verb.children if c.relation in ("obj", "nsubj") and c.start > verb.start]
    nouns = [thing for thing in things if thing.sense.section in ("nouns", "pronouns") and thing.sense.ja]
    is_everyday = nouns and all(
        part.names.isdisjoint(lexicon.lists["asked for early"]) for noun in nouns for part in noun.subtree()
    )
    if is_everyday and verb.sense.is_early:
        verb.sense = replace(verb.sense, is_early=False)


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
            is_reduced = (
                child.category == "VEN"
                and child.relation == "advcl"
                and child.first_token() == child.start == thing.end
            )
            if is_reduced:
                thing.adopt(child, "acl")
            elif child.relation == "acl" or (
                verb.sense.is_early and (_is_participle(child) or (is_phrase and not selected))
            ):
                thing.adopt(child, "acl" if _is_participle(child) else "nmod")
    if verb.sense.is_early and thing.relation in CORE:
        thing.flags.add("takes the verb's modifiers")
