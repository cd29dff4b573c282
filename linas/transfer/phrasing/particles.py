"""Chooses each phrase's particle: from its head's entry, or else by preposition, relation and class."""

from linas.lexicon.entries import NO_PARTICLE, LinkRule
from linas.lexicon.lexicon import Lexicon
from linas.transfer.conditions import failure, first_conjunct
from linas.transfer.draft import Link
from linas.transfer.features import Feature
from linas.transfer.link_rules import matching_rule
from linas.transfer.nodes import CORE, USED, Node, Note
from linas.transfer.structure.heads import waits_for

_SAME_AS = {"nmod": "obl", "dep": "obl", "discourse": "advmod", "flat": "appos", "csubj": "nsubj"}
_USUAL_RANK, _FIRST_SLOT, _BESIDE_ITS_HEAD = 5, 10, 15


def _marker(lexicon: Lexicon, node: Node) -> tuple[str, str]:
    """The section and key of the rules for a node."""
    if node.conjunction:
        for section in ("conjunctions", "prepositions"):
            if lexicon.has(section, node.conjunction.key):
                return section, node.conjunction.key
    if node.preposition and not node.copula:
        is_clause = node.is_predicate and lexicon.has("conjunctions", node.preposition.key)
        if is_clause or lexicon.has("prepositions", node.preposition.key):
            return "conjunctions" if is_clause else "prepositions", node.preposition.key
    relation = first_conjunct(node).relation
    is_adverb = node.sense.section == "adverbs" and not (node.is_predicate and relation == "advcl")
    if is_adverb and relation in ("obl", "nmod", "obj", "dep", "xcomp", "advcl"):
        relation = "advmod"
    return "relations", _SAME_AS.get(relation, relation) if lexicon.has(
        "relations", _SAME_AS.get(relation, relation)
    ) else "obl"


def modifies_noun(node: Node) -> bool:
    """Under "is a hotel", an article or a relative clause goes with the noun; a subject with the whole."""
    head = node.parent
    if head is None or head.category not in ("N", "NAME", "NUM", "PRON", "WH", "SYM", "X", "DET"):
        return False
    if node.relation in CORE or node.slot or node.conjunction:
        return node.relation in ("xcomp", "ccomp") and not head.copula
    return not head.copula or node.relation not in ("obl", "advmod", "advcl", "discourse")


def link_for(lexicon: Lexicon, node: Node) -> Link:
    first = first_conjunct(node)
    section, key = _marker(lexicon, node)
    rule, head = matching_rule(lexicon, section, key, node), first.parent
    before_noun = modifies_noun(first)
    ending = (rule.noun if before_noun and rule.noun is not None else rule.verb) if rule else None
    if ending is None:
        ending = rule.noun or "" if rule else ""
    chosen = _heads_particle(first, key, head) if head else None
    is_firm = rule and rule.is_firm and not (head and head.sense.is_users and not rule.is_users)
    is_selected = chosen is not None and (bool(first.slot) or not is_firm)
    if lexicon.has_users:
        _note_rules(lexicon.link_rules(section, key), node, before_noun, head if is_selected else None)
    if chosen is not None and is_selected:
        ending = chosen
    elif rule:
        node.origins.append((key, rule.origin))
    is_awaited = head is not None and waits_for(
        lexicon, head, key, not before_noun and not head.sense.is_early
    )
    is_slight = node.category == "PRON" or Feature.INFINITIVE in node.features and key == "acl"
    alone = rule.alone if rule and not first.slot and rule.alone != NO_PARTICLE else None
    return Link(
        role=key,
        ending=_with_own_particle(lexicon, node, ending),
        chained=rule.chained if rule and before_noun and not is_selected else None,
        alone=alone.replace("<head>", head.sense.ja) if alone and head else alone,
        open=rule.open if rule else None,
        lead=rule.lead if rule else "",
        holds=alone is None or is_selected or is_awaited or is_slight or Feature.ASKS in node.features,
        is_before_head=head is not None and first.start < head.start,
        rank=_BESIDE_ITS_HEAD if is_selected and ending == lexicon.word("of") else _rank(first, rule),
    )


def _note_rules(rules: tuple[LinkRule, ...], node: Node, before_noun: bool, selector: Node | None) -> None:
    """What came of the user's rules. `selector` is the head, if its own particle was taken."""
    earlier: LinkRule | None = None
    for rule in (rule for rule in rules if rule.is_users):
        if not (outcome := failure(rule.when, node)):
            if selector:
                outcome = (
                    f"it holds, but {selector.sense.ja} has its own particle; 'firm: yes' overrules that"
                )
            elif earlier:
                outcome = f"it holds, but the rule on line {earlier.origin.line} came first"
            elif (rule.noun if before_noun else rule.verb) is None:
                form = "noun" if before_noun else "verb"
                outcome = f"it holds, but the head needs the form '{form}', which it does not give"
            else:
                outcome, earlier = USED, rule
        node.notes += (Note(rule.origin, outcome),)


def _rank(node: Node, rule: LinkRule | None) -> int:
    """A pattern's slots come last, in the order of its Japanese."""
    for sense in (node.parent.sense, *node.parent.effects) if node.slot and node.parent else ():
        if node.slot in sense.particles and len(sense.particles) > 1 and sense.ja:
            return _FIRST_SLOT + list(sense.particles).index(node.slot)
    return _USUAL_RANK if rule is None or rule.rank is None else rule.rank


def _heads_particle(node: Node, key: str, head: Node) -> str | None:
    if node.slot:
        return next(
            (s.particles[node.slot] for s in (head.sense, *head.effects) if node.slot in s.particles), None
        )
    if key == "nsubj" and head.clause.is_passive or Feature.ASKS in node.features and key == "ccomp":
        return None
    if key in ("that", "xcomp", "ccomp") and node.is_predicate:
        key = node.relation
    chosen = head.sense.particles.get(key)
    is_noun_entry = head.sense.section in ("nouns", "names")
    return chosen if not is_noun_entry or modifies_noun(node) else None


def _with_own_particle(lexicon: Lexicon, node: Node, ending: str) -> str:
    """も of "nobody" or "any": it takes the place of は, が and を, and follows other particles."""
    words = (node, *(child for child in node.children if child.relation in ("det", "advmod", "amod")))
    own = next((word.sense.particle for word in words if word.sense.particle), None)
    first = first_conjunct(node)
    if Feature.DENIED in first.features:
        own = lexicon.word("nor")
    if own is None or node.is_predicate or modifies_noun(first) or first.relation == "root":
        return ending
    own = own.strip(NO_PARTICLE)
    if ending in lexicon.lists["replaceable particles"]:
        return own
    return ending if ending.endswith(own) or "<" in ending else ending + own
