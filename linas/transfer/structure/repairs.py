"""Mends the parser's tree where it goes wrong in regular ways, before anything is built on it."""

from collections.abc import Sequence

from linas.lexicon.lexicon import Lexicon
from linas.transfer.nodes import BEFORE_NOUN, VERBAL, Node
from linas.transfer.structure.noun_repairs import join_intervals, join_measures, join_routes, repair_noun_tail

_QUESTION_WORDS = ("WH", "WHADV")


def promote_stranded_auxiliaries(lexicon: Lexicon, nodes: Sequence[Node]) -> None:
    """In "but I can't." the parser waits for a verb to the last, and takes "n't" for it."""
    for subject, auxiliary, adverb in zip(nodes, nodes[1:], nodes[2:], strict=False):
        is_stranded = auxiliary.category in ("AUX", "BE") and auxiliary.relation in ("aux", "cop")
        is_last = adverb.text in lexicon.lists["end a short answer"] and adverb.next_word in (".", "!", ",")
        if not (is_stranded and is_last and subject.category in ("PRON", "NAME", "N")):
            continue
        holder = adverb if subject.parent is adverb else subject
        if auxiliary.parent not in (adverb, subject) or holder.relation == "nsubj":
            continue
        auxiliary.take_place_of(holder)
        for child in (*subject.children, *adverb.children):
            if child.relation not in BEFORE_NOUN:
                auxiliary.adopt(child)
        auxiliary.adopt(subject, "nsubj")
        auxiliary.adopt(adverb, "advmod")


def repair(lexicon: Lexicon, nodes: Sequence[Node]) -> None:
    join_measures(nodes)
    join_intervals(lexicon, nodes)
    join_routes(lexicon, nodes)
    for node in nodes:
        head = node.parent
        if head is None:
            if (
                "PERSON" in node.names
                and node.start == 0
                and node.next_word == ","
                and node.child("parataxis")
            ):
                node.flags.add("addressed")
            _subordinate_condition(lexicon, node)
        elif node.relation in ("acl", "advcl", "ccomp"):
            _repair_clause(lexicon, nodes, node, head)
        elif node.text in lexicon.lists["negators"] and head.relation == "advmod":
            _raise_negator(node, head)
        elif node.relation == "advmod" and head.relation == "nummod" and head.parent:
            _raise_hedge(lexicon, node, head.parent)
        elif node.relation == "advmod" and node.text in lexicon.lists["single out the object"]:
            _move_to_focus(node, head)
        elif node.relation == "xcomp" and node.category in ("VEN", "ADJ"):
            _make_passive(lexicon, node, head)
        elif _is_addressed(node, head):
            node.relation = "vocative"
        elif node.relation in ("conj", "nmod"):
            repair_noun_tail(lexicon, node, head)


def _repair_clause(lexicon: Lexicon, nodes: Sequence[Node], clause: Node, head: Node) -> None:
    if _join_result(lexicon, clause) or _shorten_comparison(lexicon, nodes, clause):
        return
    if _is_direct_question(clause) or _is_quoted(clause, nodes):
        clause.relation = "parataxis"
    elif clause.relation == "ccomp":
        _join_to_phrase_before(clause, head)
    elif _is_predicate_of(clause, head):
        clause.take_place_of(head)
        clause.adopt(head, "nsubj")
    elif clause.relation == "acl":
        _raise_time_clause(lexicon, clause, head)
    else:
        _find_embedded_question(lexicon, clause, head)
    if clause.category == "BE" and clause.relation == "ccomp":
        _make_question_word_the_predicate(clause)


def _is_predicate_of(clause: Node, noun: Node) -> bool:
    """A clause that opens with "is" and has no subject is no relative clause."""
    opener = next(iter(clause.children), None)
    is_finite = opener is not None and opener.relation == "cop" and opener.inflection in ("s", "past")
    is_fragment = noun.category == "N" and noun.relation == "root" and not noun.child("cop")
    return is_finite and is_fragment and clause.children[0].start == noun.end and not clause.child("nsubj")


def _is_quoted(clause: Node, nodes: Sequence[Node]) -> bool:
    """Direct speech keeps its own mood, so it becomes a sentence of its own."""
    if clause.relation != "ccomp":
        return False
    start = min(node.start for node in clause.subtree() if node.relation != "punct")
    return any(node.text == '"' and node.end == start for node in nodes)


def _make_question_word_the_predicate(be: Node) -> None:
    """In "know when the party is", "is" is a copula."""
    asking = [c for c in be.children if c.relation in ("advmod", "obj") and c.category in _QUESTION_WORDS]
    is_bare = not be.child("obl", "xcomp", "ccomp", "expl")
    if asking and is_bare and be.child("nsubj") and asking[0].sense.asks and be.children[-1].start <= be.end:
        asking[0].take_place_of(be)
        asking[0].adopt_children_of(be)
        asking[0].adopt(be, "cop")


def _move_to_focus(adverb: Node, verb: Node) -> None:
    """ "He only speaks French" limits the French, not the speaking."""
    focus = verb.child("obj") or verb.child("obl")
    if (
        verb.category in VERBAL
        and focus
        and adverb.start < verb.start < focus.start
        and not focus.is_predicate
    ):
        focus.adopt(adverb)


def _subordinate_condition(lexicon: Lexicon, clause: Node) -> None:
    """ "Should you need help, call me" asks nothing."""
    opens = any(c.start == 0 and c.text in lexicon.lists["open a condition"] for c in clause.children)
    main = clause.child("parataxis")
    if opens and main and main.start > clause.start and clause.child("nsubj"):
        main.take_place_of(clause)
        main.adopt(clause, "advcl")


def _raise_negator(negator: Node, adverb: Node) -> None:
    """Right after its auxiliary, "not" negates the clause: "I am not now able to"."""
    clause = adverb.parent
    verbs = (child for child in clause.children if child.relation in ("aux", "cop")) if clause else ()
    if clause and not adverb.child("conj") and any(verb.end == negator.start for verb in verbs):
        clause.adopt(negator)


def _raise_hedge(lexicon: Lexicon, adverb: Node, noun: Node) -> None:
    """ "About three hours" is 約 before one word, 3時間."""
    is_said_alone = adverb.sense.ja and not adverb.sense.particle
    if is_said_alone or adverb.text in lexicon.lists["single out the object"]:
        noun.adopt(adverb)


def _make_passive(lexicon: Lexicon, participle: Node, verb: Node) -> None:
    """In "got scolded", "got" is an auxiliary."""
    is_auxiliary = not verb.names.isdisjoint(lexicon.lists["forms of be"]) and verb.category in VERBAL
    is_verb = participle.sense.section == "verbs" or participle.sense.is_state
    if is_auxiliary and is_verb and not verb.child("obj") and not verb.is_multiword:
        participle.take_place_of(verb)
        participle.adopt_children_of(verb)
        participle.adopt(verb, "aux")
        participle.flags.add("change of state")


def _join_result(lexicon: Lexicon, clause: Node) -> bool:
    """In "so tired that he slept", the second clause is what follows from the first."""
    marker = clause.child("mark")
    main = next((up for up in clause.ancestors() if up.category in VERBAL or up.child("cop")), None)
    if not marker or not main or marker.text not in lexicon.lists["open a result"]:
        return False
    if not main.names.isdisjoint(lexicon.lists["have a cause"]):
        return False
    for word in main.subtree():
        announces = word.text.split()[0] in lexicon.lists["announce a result"] and word.end < marker.start
        is_degree = word.parent and word.relation in ("advmod", "det", "amod") and word.parent.category != "V"
        if announces and is_degree and word.start > min(main.start, *(c.start for c in main.children)):
            word.flags.add("followed")
            marker.relation = "cc"
            main.adopt(clause, "conj")
            return True
    return False


def _shorten_comparison(lexicon: Lexicon, nodes: Sequence[Node], clause: Node) -> bool:
    """ "Than I do" says no more than "than me"."""
    marker, subject = clause.child("mark"), clause.child("nsubj")
    is_bare = clause.text in lexicon.lists["stand for a verb"] and len(clause.children) == 2
    if not (is_bare and marker and subject):
        return False
    is_second = marker.text in lexicon.lists["compare in pairs"] and any(
        node.text == marker.text and node.start == marker.start - 2 for node in nodes
    )
    if marker.text not in lexicon.lists["comparers"] and (not is_second or clause.category == "AUX"):
        return False
    subject.take_place_of(clause)
    subject.relation = "obl"
    subject.adopt(marker, "case")
    subject.adopt(clause, "fixed")
    return True


def _is_direct_question(clause: Node) -> bool:
    """ "What does it cost" has the order of a sentence of its own, whatever the parser hung it on."""
    auxiliary = clause.child("aux") if clause.relation in ("acl", "advcl") else None
    subject = next((child for child in reversed(clause.children) if child.relation == "nsubj"), None)
    asks = any(child.category in _QUESTION_WORDS for child in clause.children[:1])
    return bool(asks and auxiliary and subject and auxiliary.start < subject.start)


def _join_to_phrase_before(clause: Node, verb: Node) -> None:
    """ "Know what | he said" is one question, and "tell me the time | it leaves" one noun phrase."""
    earlier = [child for child in verb.children if verb.start < child.start < clause.start]
    if not earlier or clause.child("mark") or earlier[-1].relation not in ("obj", "obl"):
        return
    phrase = earlier[-1]
    if any(part.category in _QUESTION_WORDS for part in clause.children[:1]) or not clause.child("nsubj"):
        return
    if any(part.category == "WH" for part in (phrase, *phrase.children[:1])) and not phrase.child("case"):
        clause.adopt(phrase)
    elif (
        phrase.category == "N"
        and phrase.relation == "obj"
        and (verb.child("iobj") or "PERSON" not in phrase.names)
    ):
        phrase.adopt(clause, "acl")


def _raise_time_clause(lexicon: Lexicon, clause: Node, noun: Node) -> None:
    """ "When I arrive" describes a day, but not a hotel."""
    opens = any(child.text in lexicon.lists["open time clauses"] for child in clause.children[:1])
    verb = next((up for up in noun.ancestors() if up.category in VERBAL or up.child("cop")), None)
    if opens and verb and noun.names.isdisjoint(lexicon.lists["take time clauses"]):
        verb.adopt(clause, "advcl")


def _find_embedded_question(lexicon: Lexicon, clause: Node, verb: Node) -> None:
    """ "Ask her when he comes" and "the reason why he came" tell no time or cause."""
    opener = next((child for child in clause.children[:1] if child.category == "WHADV"), None)
    if opener is None or clause.start < verb.start:
        return
    objects = [child for child in verb.children if child.relation == "obj" and "PERSON" not in child.names]
    if verb.category == "N" and not verb.names.isdisjoint(lexicon.lists["take relative adverbs"]):
        clause.relation = "acl"
    elif not verb.names.isdisjoint(lexicon.lists["take questions"]) and not (objects or verb.child("ccomp")):
        clause.relation = "ccomp"


def _is_addressed(node: Node, head: Node) -> bool:
    """A name or a title set off by a comma at either end of a clause: "Tom, sit down", "sit down, Tom"."""
    is_person = "PERSON" in node.names and node.category in ("N", "NAME", "PRON")
    if not is_person or any(child.relation not in ("punct", "compound") for child in node.children):
        return False
    sisters = [child for child in head.children if child is not node]
    if node.start == 0 and node.next_word == ",":
        is_command = head.category == "V" and not head.inflection and not head.child("aux")
        has_subject = any(sister.relation in ("nsubj", "expl") for sister in sisters)
        is_name = node.category != "PRON" or not has_subject
        return is_name and (has_subject or is_command or node.relation != "nsubj")
    commas = [other for other in (*sisters, *node.children) if other.text == ","]
    is_last = node.next_word in (".", "?", "!") and node.category != "PRON"
    is_named = node.relation == "conj" or (node.relation == "appos" and "PERSON" in head.names)
    return is_last and not is_named and any(comma.end == node.start for comma in commas)
