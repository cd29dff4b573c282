"""The one table of rules that rewrite the tree, in the order in which they are tried.

A stage goes through the words from left to right, and tries its rules on each. A rule is tried on words
with one of its relations or categories, and returns whether it changed anything. Its function's docstring
gives an example, and `--format trace` shows its name.
"""

from collections.abc import Callable, Iterable
from enum import StrEnum, auto
from functools import lru_cache
from typing import NamedTuple

from linas.transfer.nodes import Node, Note
from linas.transfer.structure import amount_rules as amounts
from linas.transfer.structure import clause_rules as clauses
from linas.transfer.structure import list_rules as lists
from linas.transfer.structure import modifier_rules as modifiers
from linas.transfer.structure import noun_rules as nouns
from linas.transfer.structure.proportion import join_proportion
from linas.transfer.structure.tree import Tree


class Stage(StrEnum):
    PARSED = auto()  # on the parser's tree
    NOUNS = auto()  # once content words are the heads
    CLAUSES = auto()
    MODIFIERS = auto()  # once patterns are applied, function words folded and sentences divided
    CHOSEN = auto()  # on a predicate, once its sense is chosen


class Rule(NamedTuple):
    stage: Stage
    name: str
    on: str
    apply: Callable[[Tree, Node], bool]


_CLAUSE = "acl advcl ccomp"
_LATE = "nmod obl acl advcl advmod amod appos dep nummod xcomp"

RULES = (
    Rule(Stage.PARSED, "short answer", "AUX BE", clauses.promote_stranded_auxiliary),
    Rule(Stage.PARSED, "proportion", "DET", join_proportion),
    Rule(Stage.PARSED, "prohibition", "DET INTJ N ADJ", clauses.make_prohibition),
    Rule(Stage.PARSED, "past tense", "VEN", clauses.make_past_tense),
    Rule(Stage.PARSED, "list of verbs", "V", lists.join_verbs),
    Rule(Stage.PARSED, "item of a list", "appos", lists.make_item_of_apposition),
    Rule(Stage.PARSED, "neither before a verb", "DET ADV PRON", lists.join_first_denial),
    Rule(Stage.PARSED, "only after a negation", "N NAME NUM PRON", lists.free_exception),
    Rule(Stage.PARSED, "measured quality", "amod", amounts.promote_quality),
    Rule(Stage.PARSED, "verb after a limit", "NUM", amounts.find_verb_after_limit),
    Rule(Stage.PARSED, "label as subject", "NUM", amounts.make_label_the_subject),
    Rule(Stage.PARSED, "label as object", "NUM", amounts.make_label_the_object),
    Rule(Stage.NOUNS, "label", "NAME", amounts.join_label),
    Rule(Stage.NOUNS, "verb after a part", "root", amounts.find_verb_after_part),
    Rule(Stage.NOUNS, "measure", "NUM", amounts.join_measure),
    Rule(Stage.NOUNS, "word of an amount", "P ADV", amounts.return_word_to_amount),
    Rule(Stage.NOUNS, "amount of a substance", "NUM", amounts.promote_substance),
    Rule(Stage.NOUNS, "interval", "case mark", nouns.join_interval),
    Rule(Stage.NOUNS, "route before its noun", "N NAME", nouns.join_route_to_noun),
    Rule(Stage.CLAUSES, "name called first", "N NAME PRON", clauses.mark_opening_address),
    Rule(Stage.CLAUSES, "inverted condition", "root", clauses.subordinate_condition),
    Rule(Stage.CLAUSES, "result clause", _CLAUSE, clauses.join_result),
    Rule(Stage.CLAUSES, "short comparison", _CLAUSE, clauses.shorten_comparison),
    Rule(Stage.CLAUSES, "direct question", "acl advcl", clauses.free_direct_question),
    Rule(Stage.CLAUSES, "quotation", "ccomp", clauses.free_quotation),
    Rule(Stage.CLAUSES, "subject's predicate", "acl advcl", clauses.make_predicate_of_noun),
    Rule(Stage.CLAUSES, "embedded question", "advcl", clauses.find_embedded_question),
    Rule(Stage.CLAUSES, "stray relative clause", "advcl parataxis", clauses.join_relative_clause),
    Rule(Stage.CLAUSES, "list of participles", "advcl", clauses.list_participles),
    Rule(Stage.CLAUSES, "time clause", "acl", clauses.raise_time_clause),
    Rule(Stage.CLAUSES, "split clause", "ccomp", clauses.join_to_phrase_before),
    Rule(Stage.CLAUSES, "question word as predicate", "ccomp", clauses.make_question_word_the_predicate),
    Rule(Stage.CLAUSES, "not after an auxiliary", "ADV", clauses.raise_negator),
    Rule(Stage.CLAUSES, "hedge", "advmod", nouns.raise_hedge),
    Rule(Stage.CLAUSES, "focus", "advmod", clauses.move_to_focus),
    Rule(Stage.CLAUSES, "passive with get", "xcomp", clauses.make_passive),
    Rule(Stage.CLAUSES, "name called", "N NAME PRON", clauses.mark_address),
    Rule(Stage.CLAUSES, "agent", "nmod", nouns.raise_agent),
    Rule(Stage.CLAUSES, "exception", "conj nmod", nouns.mark_exception),
    Rule(Stage.CLAUSES, "rejected alternative", "conj nmod", nouns.mark_rejected),
    Rule(Stage.CLAUSES, "not this but that", "conj", lists.move_negation_to_rejected),
    Rule(Stage.MODIFIERS, "fronted question phrase", "nsubj", modifiers.settle_fronted),
    Rule(Stage.MODIFIERS, "modifier of a list", "nmod obl", modifiers.move_to_last_conjunct),
    Rule(Stage.MODIFIERS, "and joins no equals", "conj", modifiers.undo_coordination),
    Rule(Stage.MODIFIERS, "list without commas", "N NAME NUM", modifiers.join_bare_list),
    Rule(Stage.MODIFIERS, "measured noun", "N NAME", modifiers.promote_measured_noun),
    Rule(Stage.MODIFIERS, "noun after its head", "flat compound", modifiers.settle_name_part),
    Rule(Stage.MODIFIERS, "two objects", "obj", modifiers.settle_first_object),
    Rule(Stage.MODIFIERS, "bare object", "obl nmod dep", modifiers.find_bare_object),
    Rule(Stage.MODIFIERS, "chained modifier", _LATE, modifiers.lift),
    Rule(Stage.CHOSEN, "modifier of what is asked for", "", modifiers.lower_to_object),
)


@lru_cache(maxsize=4096)
def _rules_on(stage: Stage, relation: str, category: str, after: Rule | None) -> list[Rule]:
    later = RULES[RULES.index(after) + 1 :] if after else RULES
    return [
        rule
        for rule in later
        if rule.stage == stage and (not rule.on or {relation, category} & {*rule.on.split()})
    ]


def rewrite(stage: Stage, tree: Tree, nodes: Iterable[Node]) -> None:
    for node in nodes:
        fired = None
        while fired := _fire(tree, node, _rules_on(stage, node.relation, node.category, fired)):
            node.notes += (Note(None, fired.name),)


def _fire(tree: Tree, node: Node, rules: list[Rule]) -> Rule | None:
    for rule in rules:
        if rule.apply(tree, node):
            return rule
    return None
