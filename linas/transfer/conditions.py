"""Tests the `when` of a sense or a rule against the tree."""

import unicodedata
from collections.abc import Callable, Iterable

from linas.lexicon.entries import Condition
from linas.transfer.features import Feature
from linas.transfer.nodes import Node

Names = frozenset[str] | None  # None: there is no such word
Known = dict[str, Names]


_YES, _NO, _YOU = frozenset({"yes"}), frozenset({"no"}), frozenset({"you"})


def _names(nodes: Iterable[Node | None]) -> Names:
    found = None
    for node in nodes:
        if node:
            found = node.names if found is None else found | node.names
    return found


def _related(*relations: str) -> Callable[[Node], Names]:
    return lambda node: _names([child for child in node.children if child.relation in relations])


def _flag(test: Callable[[Node], object]) -> Callable[[Node], Names]:
    return lambda node: _YES if test(node) else _NO


def _word(node: Node | None) -> Names:
    return frozenset({node.key}) if node else None


def first_conjunct(node: Node) -> Node:
    while node.relation == "conj" and node.parent:
        node = node.parent
    return node


def _described(node: Node) -> Node | None:
    """The noun that a relative clause, a participle or an adjective is about."""
    node = first_conjunct(node)
    return node.parent if node.relation in ("acl", "amod") else None


def _subject(node: Node) -> Names:
    own = node.child("nsubj", "csubj")
    if own and not (own.category == "WH" and _described(node)):
        return own.names
    if described := _described(node):
        return described.names
    if node.parent and node.relation in ("conj", "xcomp", "advcl"):
        return _subject(node.parent)
    return _YOU if node.clause.mood == "request" else None


def _object(node: Node) -> Names:
    own = node.child("obj")
    if own and not (own.category == "WH" and _described(node)):
        return own.names
    if node.clause.is_passive:
        return _subject(node)
    described = _described(node)
    has_subject = Feature.INFINITIVE in node.features or any(
        c.relation == "nsubj" and c.category != "WH" for c in node.children
    )
    return described.names if described and has_subject else None


def _head(node: Node) -> Names:
    if node.category == "ADJ" and (node.copula or node.relation == "xcomp"):
        if node.parent and not node.copula:
            return _object(node.parent) or _subject(node)
        subject = _subject(node)
        if node.parent and node.parent.names and node.relation in ("ccomp", "advcl"):
            return node.parent.names.union(subject or ())
        return subject
    return _names([first_conjunct(node).parent])


def _clause_of(node: Node) -> Node:
    above: Node | None = node
    while above and not above.is_predicate:
        above = above.parent
    return above or node


def _is_negative(node: Node) -> bool:
    """ "Anything" in "need not pay anything" goes by the English, though 払わなくてもいい is no negative."""
    head = _clause_of(node)
    goes_by_english = node.category == "PRON" or (not node.is_predicate and node.relation == "conj")
    return head.clause.is_negative or (goes_by_english and Feature.NEGATED in head.features)


def _sibling(node: Node) -> Names:
    family = [*(node.parent.children if node.parent else node.fellows), *node.children]
    marked = [
        (other.preposition.key, other.names) for other in family if other.preposition and other is not node
    ]
    origins = (other for other in family if Feature.ORIGIN in other.features and not other.preposition)
    marked += [("origin", other.names) for other in origins if other is not node]
    return frozenset(f"{key} {name}".strip() for key, names in marked for name in ("", *names)) or None


def _main_subject(node: Node) -> Names:
    """The subject of the clause around this word's clause."""
    clause = _clause_of(node)
    return (
        _subject(_clause_of(clause.parent))
        if clause.parent and _clause_of(clause.parent).is_predicate
        else None
    )


def _script(japanese: str) -> Names:
    scripts = {unicodedata.name(character, "?").split()[0].split("-")[0] for character in japanese}
    name = {"CJK": "kanji", "KATAKANA": "katakana"}.get(scripts.pop()) if len(scripts) == 1 else None
    return frozenset({name if name and len(japanese) > 1 else "other"})


def _exclaims(node: Node) -> bool:
    """A question word that is not followed by the order of a question: "how tall you are"."""
    clause = _clause_of(node)
    subject = clause.child("nsubj")
    return bool(subject and node.parent and not clause.parent and subject.first_token() == node.parent.end)


def _measure(node: Node) -> Names:
    """The amount before a plain adjective: "two meters high", but not "two meters higher"."""
    amounts = (c for c in node.children if "AMOUNT" in c.names and not c.preposition and c.end == node.start)
    return None if node.inflection else _names(amounts)


def _role(node: Node) -> Names:
    node = first_conjunct(node)
    return frozenset({node.relation})


YES_OR_NO: dict[str, Callable[[Node], object]] = {
    "negative": _is_negative,
    "negated": lambda node: Feature.NEGATED in node.features,
    "past": lambda node: _clause_of(node).clause.is_past,
    "passive": lambda node: node.clause.is_passive,
    "plural": lambda node: node.inflection == "s",
    "predicate": lambda node: node.is_predicate,
    "infinitive": lambda node: Feature.INFINITIVE in node.features,
    "there": lambda node: Feature.THERE in _clause_of(node).features,
    "asks": lambda node: (
        Feature.ASKS in node.features or (node.is_predicate and Feature.ASKS in first_conjunct(node).features)
    ),
    "addressed": lambda node: Feature.ADDRESSED in node.features,
    "announced": lambda node: Feature.ANNOUNCED in first_conjunct(node).features,
    "followed": lambda node: Feature.FOLLOWED in node.features,
    "origin": lambda node: Feature.ORIGIN in node.features,
    "opening": lambda node: node.start == 0,
    "exclaims": _exclaims,
    "inverted": lambda node: Feature.INVERTED in node.features,
    "first": lambda node: not node.parent or node.start < node.parent.start,
}
FACTS: dict[str, Callable[[Node], Names]] = {
    "is": lambda node: node.names,
    "head": _head,
    "nsubj": _subject,
    "obj": _object,
    "iobj": _related("iobj"),
    "xcomp": _related("xcomp"),
    "ccomp": _related("ccomp"),
    "acl": _related("acl"),
    "adverb": _related("advmod"),
    "modifier": _related("amod", "compound", "det"),
    "number": lambda node: _names(c for c in node.children if "NUMBER" in c.names and not c.preposition),
    "measure": _measure,
    "owner": _related("nmod:poss"),
    "role": _role,
    "head role": lambda node: _role(node.parent) if node.parent else None,
    "head kind": lambda node: frozenset({node.parent.category}) if node.parent else None,
    "clause": lambda node: _clause_of(node).names,
    "clause subject": lambda node: _subject(_clause_of(node)),
    "sentence": lambda node: _names(other for other in node.root().subtree() if other is not node),
    "preposition": lambda node: _word(node.preposition),
    "next": lambda node: frozenset({node.next_word}) if node.next_word else None,
    "conjunct": lambda node: _names([node.parent] if node.relation == "conj" else [node.child("conj")]),
    "beside": _sibling,
    "aux": lambda node: frozenset(aux.key for aux in _clause_of(node).auxiliaries) or None,
    "mood": lambda node: frozenset({_clause_of(node).clause.mood}),
    "kind": lambda node: frozenset({node.category, node.sense.section}),
    "antecedent": lambda node: node.antecedent.names if node.antecedent else None,
    "script": lambda node: _script(node.sense.ja),
    "head script": lambda node: _script(node.parent.sense.ja) if node.parent else None,
    "main subject": _main_subject,
    "main verb": lambda node: _names([_clause_of(node).parent]),
    "clause role": lambda node: _role(_clause_of(node)),
    "clause adverb": lambda node: _related("advmod")(_clause_of(node)),
    "clause object": lambda node: _object(_clause_of(node)),
    **{name: _flag(test) for name, test in YES_OR_NO.items()},
}


def fact(node: Node, name: str) -> Names:
    """Any other name is a preposition or a pattern's slot, and stands for the phrase that has it."""
    if known := FACTS.get(name):
        return known(node)
    return _names(
        child
        for child in node.children
        if child.slot == name or (child.preposition and child.preposition.key == name)
    )


def is_met(condition: Condition, names: Names) -> bool:
    wanted = condition.wanted
    if names is None:
        return not wanted or "none" in wanted
    return names.isdisjoint(condition.unwanted) and (
        not wanted or "any" in wanted or not names.isdisjoint(wanted)
    )


def holds(conditions: Iterable[Condition], node: Node, known: Known | None = None) -> bool:
    """`known` remembers the node's facts from one call to the next, while the tree stays as it is."""
    known = {} if known is None else known
    for condition in conditions:
        name = condition.fact
        names = known[name] if name in known else known.setdefault(name, fact(node, name))
        if not is_met(condition, names):
            return False
    return True


def failure(conditions: Iterable[Condition], node: Node) -> str:
    """Why the conditions do not hold, for the trace. Empty if they do."""
    for condition in conditions:
        if not is_met(condition, names := fact(node, condition.fact)):
            found = "none" if names is None else " ".join(sorted(filter(None, names)))
            return f"it needs '{condition}', but found: {found}"
    return ""
