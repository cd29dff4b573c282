"""The one route of negation. Nothing else sets `Clause.is_negative`, and later steps read nothing else.

The English is read first, so that conditions can test it. A chosen sense may then override it, where its
Japanese says the negation in another way: "must not" is 行ってはいけない.
"""

from linas.lexicon.entries import Sense
from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.features import Feature
from linas.transfer.nodes import Node


def read_polarity(lexicon: Lexicon, head: Node) -> None:
    """For the head of a clause or of a sentence: "not", "never", "nobody", "no room", "neither"."""
    if not head.is_predicate:
        head.clause.is_negative = any(child.sense.negative for child in head.children)
        return
    head.clause.is_negative = Feature.NEGATED in head.features or any(
        word.sense.negative or Feature.DENIED in word.features for word in _own_words(lexicon, head)
    )
    if subject := head.child("nsubj", "csubj"):
        _raise_from_subject(lexicon, head, subject)


def share_negation(lexicon: Lexicon, first: Node, later: Node) -> None:
    """ "Do not eat, drink or smoke" forbids all three."""
    joiners = (other.coordinator.key for other in first.conjuncts()[1:] if other.coordinator)
    if Feature.NEGATED in first.features and not lexicon.uses[Use.CHOICE].isdisjoint(joiners):
        later.features.add(Feature.NEGATED)


def override_polarity(node: Node, sense: Sense) -> None:
    if sense.negative is not None:
        node.clause.is_negative = sense.negative


def read_phrase_polarity(lexicon: Lexicon, node: Node) -> None:
    """For a word that heads no clause. "Not Monday" leaves Monday out; "not far" is negative."""
    if Feature.NEGATED not in node.features and not any(sense.negative for sense in node.effects):
        return
    node.features.add(Feature.NEGATED)
    if node.sense.conj == "noun" and node.parent and not _is_contrasted(lexicon, node):
        node.features.add(Feature.EXCLUDED)
    else:
        node.clause.is_negative = True


def limit_to_first(lexicon: Lexicon, first: Node, last: Node) -> None:
    """In "is not red but blue", the clause that "blue" takes over is not negative."""
    is_contrast = last.coordinator is not None and last.coordinator.key in lexicon.uses[Use.CONTRAST]
    if is_contrast and Feature.NEGATED in first.features and Feature.NEGATED not in last.features:
        last.clause.is_negative = False


def _own_words(lexicon: Lexicon, head: Node) -> list[Node]:
    """The clause's other words, without those of the clauses inside it."""
    found = [head]
    for node in found:
        found += [child for child in node.children if _is_in_clause(lexicon, child)]
    return found[1:]


def _is_in_clause(lexicon: Lexicon, node: Node) -> bool:
    """ "The voice of nobody" makes its clause negative; "a room with no view" does not."""
    if node.is_predicate or node.relation in ("conj", "appos"):
        return False
    marker = node.preposition.key if node.preposition else ""
    return node.relation != "nmod" or marker in lexicon.uses[Use.WHOLE]


def _raise_from_subject(lexicon: Lexicon, head: Node, subject: Node) -> None:
    """ "Not everyone came" negates the clause, and only in part."""
    is_bare = Feature.NEGATED in head.features and not (head.auxiliaries or head.copula)
    if Feature.NEGATED in subject.features:
        subject.features.remove(Feature.NEGATED)
        head.clause.is_negative = True
    elif not (
        is_bare
        and subject.start < head.start
        and any(index < subject.first_token() for index in head.silent[:1])
    ):
        return
    words = {word for part in subject.subtree() for word in part.text.split()}
    if words & lexicon.lists["include everything"]:
        head.effects += lexicon.senses("auxiliaries", "not all")


def _is_contrasted(lexicon: Lexicon, node: Node) -> bool:
    """As "tea" in "coffee, not tea" and in "not tea but coffee"."""
    joiners = (child.coordinator.key for child in node.children if child.coordinator)
    return node.relation == "appos" or not lexicon.uses[Use.CONTRAST].isdisjoint(joiners)
