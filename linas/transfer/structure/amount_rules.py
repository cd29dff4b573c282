"""Tree rules that keep an amount or a literal with its own words. `rules.py` has their order."""

from linas.lexicon.uses import Use
from linas.transfer.nodes import VERBAL, Node
from linas.transfer.structure.tree import Tree


def _is_unit(node: Node) -> bool:
    return node.category == "N" and any(sense.is_unit for sense, _ in node.candidates)


def join_measure(tree: Tree, number: Node) -> bool:
    """A number of several words, such as "at least ten", goes with the unit or plural noun after it."""
    is_long = number.sense.section == "literal" or (
        number.sense.section == "quantities" and len(number.content) > 1
    )
    if not is_long or "NUMBER" not in number.names:
        return False
    before, unit = tree.beside(number, -1), tree.beside(number, 1)
    while unit and unit.relation == "amod" and unit.parent and unit.parent.start > unit.start:
        unit = unit.parent
    if (
        not unit
        or number.parent is unit
        or not (_is_unit(unit) or (unit.category == "N" and "plural" in unit.names))
    ):
        return False
    if number in unit.ancestors():
        unit.take_place_of(number)
    unit.adopt_children_of(number)
    unit.adopt(number, "nummod")
    if before and before.category == "P" and before.relation == "obl" and not before.children:
        unit.adopt(before, "case")
    return True


def return_word_to_amount(tree: Tree, word: Node) -> bool:
    """In "dropped by ten dollars" and "walked about two hours", the little word is not the verb's."""
    verb, amount = word.parent, tree.beside(word, 1)
    if word.text not in tree.lexicon.lists["qualify an amount"] or word.children:
        return False
    if not (verb and verb.category in VERBAL and amount and amount.category == "NUM"):
        return False
    if amount.parent and amount.relation == "nummod":
        amount = amount.parent
    if amount.parent is not verb or not ("AMOUNT" in amount.names or _is_unit(amount)):
        return False
    if word.text in tree.lexicon.uses[Use.AGENT]:
        word.category, amount.relation = "P", "obl"
        amount.adopt(word, "case")
    else:
        word.category = "ADV"
        amount.adopt(word, "advmod")
    return True


def promote_substance(tree: Tree, measure: Node) -> bool:
    """ "Two liters of water" is 2リットルの水. But a part stays the head: "30% of the guests"."""
    substance = measure.child("nmod")
    if "MEASURE" not in measure.names or "%" in measure.sense.ja or not substance:
        return False
    marker = substance.child("case")
    if not marker or marker.start != measure.end or marker.text not in tree.lexicon.uses[Use.WHOLE]:
        return False
    if substance.child("det", "nmod:poss") or substance.category == "PRON":
        return False
    substance.take_place_of(measure)
    substance.adopt_children_of(measure)
    measure.adopt(marker, "fixed")
    substance.adopt(measure, "nummod")
    return True


def join_label(tree: Tree, label: Node) -> bool:
    """In "open the file notes.txt", the literal names the file, and is no second object."""
    noun, verb = tree.beside(label, -1), label.parent
    if label.sense.section != "literal" or label.children or not noun or noun.category != "N":
        return False
    if not verb or verb is not noun.parent or not verb.names.isdisjoint(tree.lexicon.lists["give a name"]):
        return False
    if "PERSON" in noun.names or noun.relation == "compound":
        return False
    noun.adopt(label, "appos")
    return True


def find_verb_after_limit(tree: Tree, limit: Node) -> bool:
    """In "children aged 5-12 pay half" and "bags over 23 kg cost extra", the amount picks the subject."""
    subject, verb = tree.beside(limit, -1), tree.beside(limit, 1)
    if not (subject and verb and "AMOUNT" in limit.names and len(limit.content) > 1):
        return False
    if subject.category != "N" or "plural" not in subject.names or subject.first_token() > 0:
        return False
    if "NUMBER" in limit.names or verb.category not in ("N", "V") or not verb.next_word.isalnum():
        return False
    rest = [node for node in tree.nodes if node.start > verb.start]
    others = (node for node in tree.nodes if node is not verb and node.category in VERBAL)
    if any(not node.child("mark") for node in others) or not verb.read_as_verb():
        return False
    loose = [node for node in rest if node.parent not in rest]
    for node in (subject, limit, verb, *loose):
        node.detach()
    verb.relation, verb.is_floating = "root", False
    verb.adopt(subject, "nsubj")
    subject.adopt(limit, "nmod")
    for node in loose:
        is_kept = node.relation in ("punct", "advcl", "obl", "compound:prt", "conj")
        role = "advmod" if node.category in ("ADJ", "ADV") else "obl" if node.child("case") else "obj"
        verb.adopt(node, None if is_kept else role)
    for node in verb.children:
        if node.relation == "advmod":  # "ride free"
            node.candidates = tuple(sorted(node.candidates, key=lambda found: found[0].section != "adverbs"))
    return True


def make_label_the_subject(tree: Tree, label: Node) -> bool:
    """ "Order #4521 is ready" orders nothing."""
    if label.parent or label.sense.section != "quantities" or label.child("cop", "nsubj"):
        return False
    clause = label.child("ccomp", "parataxis", "advcl", "xcomp", "acl")
    opener = tree.beside(label, 1)
    if not (clause and opener and opener in (clause, *clause.children)) or clause.child("nsubj"):
        return False
    if not (
        opener.category == "AUX" or (opener.category in ("V", "BE") and opener.inflection in ("s", "past"))
    ):
        return False
    clause.take_place_of(label)
    for child in [child for child in label.children if child.start > label.start]:
        clause.adopt(child)
    clause.adopt(label, "nsubj")
    return True


def make_label_the_object(tree: Tree, label: Node) -> bool:
    """ "Press #2" is a command."""
    verb = tree.beside(label, -1)
    if not verb or verb.parent is not label or verb.text not in tree.lexicon.lists["take a key"]:
        return False
    if label.parent or label.child("cop", "det") or "CODE" not in label.names or not verb.read_as_verb():
        return False
    verb.take_place_of(label)
    for child in list(label.children):
        verb.adopt(child, {"acl": "advcl", "nmod": "obl"}.get(child.relation))
    verb.adopt(label, "obj")
    return True


def find_verb_after_part(tree: Tree, verb: Node) -> bool:
    """ "None of the keys work" is about no kind of work."""
    whole, part = tree.beside(verb, -1), verb.child("det")
    if verb.category != "N" or verb.child("cop") or verb.next_word not in (".", "!"):
        return False
    if not (whole and part and whole.parent is verb and "plural" in whole.names):
        return False
    if tree.lexicon.uses[Use.WHOLE].isdisjoint(part.text.split()) or not verb.read_as_verb():
        return False
    for child in [child for child in verb.children if child.start < whole.start]:
        whole.adopt(child)
    whole.relation = "nsubj"
    return True


def promote_quality(tree: Tree, quality: Node) -> bool:
    """In "it is 8 feet 6 inches high", the measure says how high."""
    measure = quality.parent
    if not measure or "MEASURE" not in measure.names or measure.end != quality.start:
        return False
    conditions = (condition for sense, _ in quality.candidates for condition in sense.when)
    if not measure.child("cop") or not any(condition.fact == "measure" for condition in conditions):
        return False
    quality.take_place_of(measure)
    quality.adopt_children_of(measure)
    quality.adopt(measure, "obl")
    return True
