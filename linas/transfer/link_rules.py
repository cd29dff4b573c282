"""Finds the rule of a preposition, a conjunction or a relation that holds for a word."""

from dataclasses import replace
from functools import lru_cache

from linas.lexicon.entries import Condition, LinkRule
from linas.lexicon.lexicon import Lexicon
from linas.transfer.conditions import Known, Names, fact, holds, is_met
from linas.transfer.nodes import Node

_Open = tuple[LinkRule, tuple[Condition, ...]]  # with the conditions that are still to be tested

_FORMS = ("verb", "noun", "chained", "alone", "open", "rank")


@lru_cache(maxsize=16384)
def _rules_for(lexicon: Lexicon, section: str, key: str, names: frozenset[str], head: Names) -> list[_Open]:
    """Most rules are ruled out by the word and its head alone."""
    known = {"is": names, "head": head}
    return [
        (rule, tuple(condition for condition in rule.when if condition.fact not in known))
        for rule in _rules_by_word(lexicon, section, key, names)
        if all(is_met(condition, head) for condition in rule.when if condition.fact == "head")
    ]


@lru_cache(maxsize=4096)
def _rules_by_word(lexicon: Lexicon, section: str, key: str, names: frozenset[str]) -> list[LinkRule]:
    return [
        rule
        for rule in lexicon.link_rules(section, key)
        if all(is_met(condition, names) for condition in rule.when if condition.fact == "is")
    ]


@lru_cache(maxsize=4096)
def _filled_in(found: LinkRule, *later: LinkRule) -> LinkRule:
    for rule in later:
        missing = {name: getattr(rule, name) for name in _FORMS if getattr(found, name) is None}
        if found.is_users and not rule.is_users and (found.verb, found.noun) != (None, None):
            # Or else a continuation would hide the user's ending.
            missing = {name: form for name, form in missing.items() if name in ("verb", "noun", "rank")}
        if found.alone is not None:
            missing.pop("open", None)
        found = replace(found, **missing, lead=found.lead or (rule.lead if found.alone is None else ""))
    return found


def matching_rule(lexicon: Lexicon, section: str, key: str, node: Node) -> LinkRule | None:
    """The first rule that holds; later ones that hold fill in the forms that it leaves out."""
    known: Known = {}
    possible = _rules_for(lexicon, section, key, node.names, fact(node, "head"))
    rules = [rule for rule, rest in possible if not rest or holds(rest, node, known)]
    return _filled_in(*rules) if rules else None
