"""What a head keeps and what it waits for, by the lists and the `attachment` section of the lexicon."""

from linas.lexicon.entries import Condition
from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.conditions import holds
from linas.transfer.features import Feature
from linas.transfer.nodes import VERBAL, Node
from linas.transfer.words.routes import is_place

PROPER = frozenset({"names", "quantities", "glossary", "written", "literal"})


def kept_modifiers(lexicon: Lexicon, node: Node) -> dict[str, Condition] | None:
    """For a name, a date or a time, the few later modifiers that it can have. None for other words."""
    return lexicon.kept_modifiers(node.names) if node.sense.section in PROPER else None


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
    main = head.root()
    is_everyday = main.category in VERBAL and not _is_desk_talk(lexicon, main)
    is_continued = head.sense.is_early or not (
        is_everyday or head.names.isdisjoint(lists["take continuations"])
    )
    return role in lists["nouns wait for"] or not is_continued


def keeps(lexicon: Lexicon, head: Node, child: Node) -> bool:
    """Whether a later modifier belongs to this head in Japanese, rather than to one above it."""
    if Feature.NEGATED in child.features and child.relation == "appos":
        return True
    if head.relation == "acl" and not head.names.isdisjoint(lexicon.lists["keep no route"]):
        is_on_the_way = child.preposition and child.preposition.key in lexicon.lists["mark a route"]
        if (is_on_the_way and is_place(lexicon, child)) or ("DAY" in child.names and head.child("obj")):
            return False
    kept = kept_modifiers(lexicon, head)
    marker = child.preposition.key if child.preposition else "bare"
    is_time = (
        not child.names.isdisjoint(("DAY", "DURATION")) and marker not in lexicon.lists["nouns wait for"]
    )
    is_adverb = child.is_multiword and child.sense.section == "adverbs"
    may_describe = is_adverb and any(sense.section == "nouns" for sense, _ in child.candidates)  # "next door"
    if kept is None and is_adverb and not may_describe and head.category == "N":
        return head.is_predicate or not head.names.isdisjoint(lexicon.lists["take continuations"])
    if marker in lexicon.uses[Use.DEADLINE] and "WHEN" in child.names and head.relation == "obj":
        return not head.names.isdisjoint(lexicon.lists["take continuations"])
    is_done_then = head.relation == "obj" and marker in lexicon.uses[Use.DAY]
    if kept is None and is_time and (head.preposition or is_done_then) and not head.is_predicate:
        return not head.names.isdisjoint(lexicon.lists["have a time"])
    if kept is None or head.is_predicate or head.relation == "nsubj":
        return True
    return marker in kept and holds([kept[marker]], child)
