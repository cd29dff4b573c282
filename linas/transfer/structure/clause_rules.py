"""Tree rules for clauses that the parser regularly gets wrong. `rules.py` has their order."""

from linas.lexicon.uses import Use
from linas.transfer.features import Feature
from linas.transfer.nodes import BEFORE_NOUN, VERBAL, Node
from linas.transfer.structure.tree import Tree

_QUESTION_WORDS = ("WH", "WHADV")


def _verb_above(node: Node) -> Node | None:
    return next((up for up in node.ancestors() if up.category in VERBAL or up.child("cop")), None)


def promote_stranded_auxiliary(tree: Tree, auxiliary: Node) -> bool:
    """In "but I can't." the parser waits for a verb to the last, and takes "n't" for it."""
    if auxiliary.next_word not in tree.lexicon.lists["end a short answer"]:
        return False
    subject, adverb = tree.beside(auxiliary, -1), tree.beside(auxiliary, 1)
    if not (subject and adverb and auxiliary.relation in ("aux", "cop")):
        return False
    if adverb.next_word not in (".", "!", ",") or subject.category not in ("PRON", "NAME", "N"):
        return False
    holder = adverb if subject.parent is adverb else subject
    if auxiliary.parent not in (adverb, subject) or holder.relation == "nsubj":
        return False
    auxiliary.take_place_of(holder)
    for child in (*subject.children, *adverb.children):
        if child.relation not in BEFORE_NOUN:
            auxiliary.adopt(child)
    auxiliary.adopt(subject, "nsubj")
    auxiliary.adopt(adverb, "advmod")
    return True


def mark_opening_address(tree: Tree, name: Node) -> bool:
    """ "Tom, where are you", where the name was taken for the root."""
    is_first = name.start == 0 and name.next_word == "," and not name.parent
    if not (is_first and "PERSON" in name.names and name.child("parataxis")):
        return False
    name.features.add(Feature.ADDRESSED)
    return True


def subordinate_condition(tree: Tree, clause: Node) -> bool:
    """ "Should you need help, call me" asks nothing."""
    main, openers = clause.child("parataxis"), tree.lexicon.lists["open a condition"]
    if not (main and main.start > clause.start and clause.child("nsubj")):
        return False
    if not any(child.start == 0 and child.text in openers for child in clause.children):
        return False
    main.take_place_of(clause)
    main.adopt(clause, "advcl")
    return True


def join_result(tree: Tree, clause: Node) -> bool:
    """In "so tired that he slept", the second clause is what follows from the first."""
    lists, marker = tree.lexicon.lists, clause.child("mark")
    if not marker or marker.text not in tree.lexicon.uses[Use.RESULT]:
        return False
    main = _verb_above(clause)
    if not main or not main.names.isdisjoint(lists["have a cause"]):
        return False
    for word in main.subtree():
        announces = word.text.split()[0] in lists["announce a result"] and word.end < marker.start
        is_degree = word.parent and word.relation in ("advmod", "det", "amod") and word.parent.category != "V"
        if announces and is_degree and word.start > min(main.start, *(c.start for c in main.children)):
            word.features.add(Feature.FOLLOWED)
            marker.relation = "cc"
            main.adopt(clause, "conj")
            return True
    return False


def shorten_comparison(tree: Tree, clause: Node) -> bool:
    """ "Than I do" says no more than "than me"."""
    marker, subject, uses = clause.child("mark"), clause.child("nsubj"), tree.lexicon.uses
    is_bare = clause.text in tree.lexicon.lists["stand for a verb"] and len(clause.children) == 2
    if not (clause.parent and is_bare and marker and subject):
        return False
    is_second = marker.text in uses[Use.EQUALITY] and any(
        node.text == marker.text and node.start == marker.start - 2 for node in tree.nodes
    )
    if marker.text not in uses[Use.COMPARISON] and (not is_second or clause.category == "AUX"):
        return False
    subject.take_place_of(clause)
    subject.relation = "obl"
    subject.adopt(marker, "case")
    subject.adopt(clause, "fixed")
    return True


def free_direct_question(tree: Tree, clause: Node) -> bool:
    """ "What does it cost" has the order of a sentence of its own, whatever the parser hung it on."""
    auxiliary = clause.child("aux")
    if not (clause.parent and auxiliary and clause.children[0].category in _QUESTION_WORDS):
        return False
    subject = next((child for child in reversed(clause.children) if child.relation == "nsubj"), None)
    if not subject or subject.start < auxiliary.start:
        return False
    clause.relation = "parataxis"
    return True


def free_quotation(tree: Tree, clause: Node) -> bool:
    """Direct speech keeps its own mood, so it becomes a sentence of its own."""
    start = min(node.start for node in clause.subtree() if node.relation != "punct")
    if not clause.parent or not any(node.text == '"' and node.end == start for node in tree.nodes):
        return False
    clause.relation = "parataxis"
    return True


def make_predicate_of_noun(tree: Tree, clause: Node) -> bool:
    """A clause that opens with "is" and has no subject is no relative clause."""
    noun, opener = clause.parent, next(iter(clause.children), None)
    if not (noun and opener and opener.relation == "cop" and opener.inflection in ("s", "past")):
        return False
    is_fragment = noun.category == "N" and noun.relation == "root" and not noun.child("cop")
    if not is_fragment or opener.start != noun.end or clause.child("nsubj"):
        return False
    clause.take_place_of(noun)
    clause.adopt(noun, "nsubj")
    return True


def find_embedded_question(tree: Tree, clause: Node) -> bool:
    """ "Ask her when he comes" and "the reason why he came" tell no time or cause."""
    verb, lists = clause.parent, tree.lexicon.lists
    if not verb or clause.start < verb.start or not any(c.category == "WHADV" for c in clause.children[:1]):
        return False
    objects = [child for child in verb.children if child.relation == "obj" and "PERSON" not in child.names]
    if verb.category == "N" and not verb.names.isdisjoint(lists["take relative adverbs"]):
        clause.relation = "acl"
    elif not verb.names.isdisjoint(lists["take questions"]) and not (objects or verb.child("ccomp")):
        clause.relation = "ccomp"
    return clause.relation != "advcl"


def join_relative_clause(tree: Tree, clause: Node) -> bool:
    """In "the flights you have that run daily", "that" is no subject of its own."""
    opener = next(iter(clause.children), None)
    if not (opener and opener.category == "WH" and opener.relation == "nsubj" and not opener.children):
        return False
    before = tree.beside(opener, -1)
    if opener.sense.asks or not clause.parent or not before or before.category == "PUNCT":
        return False
    nouns = [node for node in tree.nodes if node.category == "N" and node.start < opener.start]
    if not nouns or clause in nouns[-1].ancestors():
        return False
    nouns[-1].adopt(clause, "acl")
    return True


def list_participles(tree: Tree, second: Node) -> bool:
    """ "Checking in today, checking out on Friday" keeps its order."""
    first = second.parent
    if not first or first.relation != "root" or not first.category == second.category == "VING":
        return False
    if second.start < first.start or first.child("aux", "nsubj") or second.child("mark", "nsubj"):
        return False
    second.relation = "conj"
    return True


def raise_time_clause(tree: Tree, clause: Node) -> bool:
    """ "When I arrive" describes a day, but not a hotel."""
    noun, lists = clause.parent, tree.lexicon.lists
    if not (noun and any(child.text in lists["open time clauses"] for child in clause.children[:1])):
        return False
    verb = _verb_above(noun)
    if not verb or not noun.names.isdisjoint(lists["take time clauses"]):
        return False
    verb.adopt(clause, "advcl")
    return True


def join_to_phrase_before(tree: Tree, clause: Node) -> bool:
    """ "Know what | he said" is one question, and "tell me the time | it leaves" one noun phrase."""
    verb = clause.parent
    earlier = [child for child in verb.children if verb.start < child.start < clause.start] if verb else []
    if not verb or not earlier or clause.child("mark") or earlier[-1].relation not in ("obj", "obl"):
        return False
    phrase = earlier[-1]
    if any(part.category in _QUESTION_WORDS for part in clause.children[:1]) or not clause.child("nsubj"):
        return False
    if any(part.category == "WH" for part in (phrase, *phrase.children[:1])) and not phrase.child("case"):
        clause.adopt(phrase)
        return True
    is_thing = verb.child("iobj") or "PERSON" not in phrase.names
    if phrase.category == "N" and phrase.relation == "obj" and is_thing:
        phrase.adopt(clause, "acl")
        return True
    return False


def make_question_word_the_predicate(tree: Tree, be: Node) -> bool:
    """In "know when the party is", "is" is a copula."""
    if be.category != "BE" or not be.parent or be.child("obl", "xcomp", "ccomp", "expl"):
        return False
    asking = [c for c in be.children if c.relation in ("advmod", "obj") and c.category in _QUESTION_WORDS]
    if not (asking and be.child("nsubj") and asking[0].sense.asks and be.children[-1].start <= be.end):
        return False
    asking[0].take_place_of(be)
    asking[0].adopt_children_of(be)
    asking[0].adopt(be, "cop")
    return True


def raise_negator(tree: Tree, negator: Node) -> bool:
    """Right after its auxiliary, "not" negates the clause: "I am not now able to"."""
    adverb = negator.parent
    if negator.text not in tree.lexicon.lists["negators"] or not adverb or adverb.relation != "advmod":
        return False
    clause = adverb.parent
    verbs = (child for child in clause.children if child.relation in ("aux", "cop")) if clause else ()
    if not clause or adverb.child("conj") or not any(verb.end == negator.start for verb in verbs):
        return False
    clause.adopt(negator)
    return True


def move_to_focus(tree: Tree, adverb: Node) -> bool:
    """ "He only speaks French" limits the French, not the speaking."""
    verb = adverb.parent
    if adverb.text not in tree.lexicon.uses[Use.FOCUS] or not verb or verb.category not in VERBAL:
        return False
    focus = verb.child("obj") or verb.child("obl")
    if not focus or focus.is_predicate or not adverb.start < verb.start < focus.start:
        return False
    focus.adopt(adverb)
    return True


def make_passive(tree: Tree, participle: Node) -> bool:
    """In "got scolded", "got" is an auxiliary."""
    verb = participle.parent
    if not verb or participle.category not in ("VEN", "ADJ") or verb.child("obj") or verb.is_multiword:
        return False
    is_auxiliary = not verb.names.isdisjoint(tree.lexicon.lists["forms of be"]) and verb.category in VERBAL
    if not is_auxiliary or not (participle.sense.section == "verbs" or participle.sense.is_state):
        return False
    participle.take_place_of(verb)
    participle.adopt_children_of(verb)
    participle.adopt(verb, "aux")
    participle.features.add(Feature.CHANGE_OF_STATE)
    return True


def mark_address(tree: Tree, name: Node) -> bool:
    """A name or a title set off by a comma at either end of a clause: "Tom, sit down", "sit down, Tom"."""
    head = name.parent
    if "PERSON" not in name.names or not head or name.relation in ("acl", "advcl", "ccomp"):
        return False
    if any(child.relation not in ("punct", "compound") for child in name.children):
        return False
    sisters = [child for child in head.children if child is not name]
    if name.start == 0 and name.next_word == ",":
        is_command = head.category == "V" and not head.inflection and not head.child("aux")
        has_subject = any(sister.relation in ("nsubj", "expl") for sister in sisters)
        is_name = name.category != "PRON" or not has_subject
        is_called = is_name and (has_subject or is_command or name.relation != "nsubj")
    else:
        commas = [other for other in (*sisters, *name.children) if other.text == ","]
        is_last = name.next_word in (".", "?", "!") and name.category != "PRON"
        is_named = name.relation == "conj" or (name.relation == "appos" and "PERSON" in head.names)
        is_called = is_last and not is_named and any(comma.end == name.start for comma in commas)
    name.relation = "vocative" if is_called else name.relation
    return is_called


def make_past_tense(tree: Tree, verb: Node) -> bool:
    """ "Half of the guests left" and "I booked and paid" have no participle, but "two seats left" does."""
    head, subject = verb.parent, verb.child("nsubj")
    if verb.child("aux", "cop") or (head and (verb.relation != "conj" or head.child("aux", "cop"))):
        return False
    doers = subject.subtree() if subject and not subject.child("nummod") else []
    is_active = head.category == "V" and head.inflection == "past" if head else False
    if not is_active and all(doer.names.isdisjoint(("PERSON", "TRANSPORT")) for doer in doers):
        return False
    senses = tuple(candidate for candidate in verb.candidates if candidate[0].section == "verbs")
    if senses:
        verb.category, verb.candidates, verb.inflection = "V", senses, senses[0][1]
    return bool(senses)


def make_prohibition(tree: Tree, no: Node) -> bool:
    """ "No running, jumping or diving" asks not to do any of them."""
    if no.start or no.text.split()[0] not in tree.lexicon.uses[Use.PROHIBITION]:
        return False
    acts = [node for node in tree.nodes[1:] if node.category not in ("PUNCT", "CONJ")]
    verbs = [tuple((sense, "") for sense, form in act.candidates if form == "ing") for act in acts]
    if len(acts) + no.is_multiword < 2 or not all(verbs) or (no.next_word == ",") > no.is_multiword:
        return False
    for node in tree.nodes:
        node.detach()
    for act, senses in zip(acts, verbs, strict=True):
        act.category, act.candidates, act.inflection = "V", senses, ""
        if act is not acts[0]:
            acts[0].adopt(act, "conj")
    for node in (node for node in tree.nodes[1:] if node not in acts):
        following = next((act for act in acts if act.start > node.start), acts[0])
        following.adopt(node, "cc" if node.category == "CONJ" else "punct")
    acts[0].relation, acts[0].is_floating = "root", False
    for act in acts:
        act.features.add(Feature.NEGATED)
    if no.is_multiword:  # "no smoking" has Japanese of its own
        no.relation, no.is_floating = "root", False
    else:
        acts[0].adopt(no, "fixed")
    return True
