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
