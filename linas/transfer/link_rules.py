"""Finds the rule of a preposition, a conjunction or a relation that holds for a word."""

from dataclasses import replace
from functools import lru_cache

from linas.lexicon.entries import LinkRule
from linas.lexicon.lexicon import Lexicon
from linas.transfer.conditions import Known, holds, is_met
from linas.transfer.nodes import Node

_FORMS = ("verb", "noun", "chained", "alone", "open", "rank")


@lru_cache(maxsize=16384)
def _rules_for(lexicon: Lexicon, section: str, key: str, names: frozenset[str]) -> tuple[LinkRule, ...]:
    """Most rules are ruled out by the word alone."""
    return tuple(
        rule
        for rule in lexicon.link_rules(section, key)
        if all(is_met(condition, names) for condition in rule.when if condition.fact == "is")
    )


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
    rules = [rule for rule in _rules_for(lexicon, section, key, node.names) if holds(rule.when, node, known)]
    return _filled_in(*rules) if rules else None
