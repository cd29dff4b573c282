"""Applies the lexicon's patterns and set phrases to the tree."""

from collections.abc import Mapping, Sequence

from linas.lexicon.lexicon import Lexicon
from linas.lexicon.pattern_rules import ADJECTIVE_SLOT, VERB_SLOTS, Outcome, Pattern
from linas.transfer.conditions import holds
from linas.transfer.features import Feature
from linas.transfer.nodes import BEFORE_NOUN, FUNCTION_RELATIONS, VERBAL, Node
from linas.transfer.products import Heard
from linas.transfer.structure.function_words import is_punctuation, phrase_after
from linas.transfer.structure.pattern_matching import Match, Matcher
from linas.transfer.structure.set_phrases import Place, is_set_phrase_here
from linas.transfer.structure.slots import describes_neighbour, filler_of, may_become_clause

_OF_THE_CLAUSE = frozenset({"nsubj", "csubj", "aux", "cop", "expl", "mark", "cc", "discourse", "parataxis"})
_LOOKED_UP = 4  # tokens by which the patterns worth trying are found
_SLOT_RELATIONS = {**dict.fromkeys(VERB_SLOTS, "ccomp"), ADJECTIVE_SLOT: "xcomp"}


class Patterns:
    """Changes `nodes` in place."""

    def __init__(self, lexicon: Lexicon, heard: Heard, nodes: list[Node]) -> None:
        tokens, is_final = heard.tokens, heard.analysis.is_final
        self._lexicon, self._size, self._nodes, self._is_final = lexicon, len(tokens), nodes, is_final
        self._forms = [lexicon.lemmas.forms(token.word) for token in tokens]
        self._owner = {index: node for node in nodes for index in node.content}
        self._taken = {index for index, node in self._owner.items() if node.sense.section == "glossary"}
        self._matcher = Matcher(self._forms, self._taken, lexicon.lists["asides"])
        clauses = (node for node in nodes if node.relation in ("parataxis", "root"))
        self._clause_starts = {0, *(node.first_token() for node in clauses)}
        self._is_punctuated = heard.is_written
        self._unsure_from = len(tokens)

    def apply(self) -> int:
        """Returns the first token of a pattern that may be unfinished."""
        for start in range(self._size):
            owner = self._owner[start]
            is_aside = start in self._clause_starts and owner.text in self._lexicon.lists["asides"]
            if is_aside or owner.relation in ("cc", "discourse") or is_punctuation(owner):
                self._clause_starts.add(start + 1)
            is_relative = (
                start and owner.category == "WH" and any(up.relation == "acl" for up in owner.ancestors())
            )
            if start not in self._taken and owner.start == start and not is_relative:
                self._apply_at(start)
        return self._unsure_from

    def _apply_at(self, start: int) -> None:
        opening = self._forms[start : start + _LOOKED_UP]
        patterns = self._lexicon.patterns.opened_by(start in self._clause_starts, *opening)
        found = [
            (pattern, match)
            for pattern in patterns
            for match in self._matcher.matches(pattern.pieces, start, Match())
        ]
        begun = [
            pattern for pattern, match in found if match.lacks and self._is_worth_waiting(pattern, match)
        ]
        # In "heard him come", "him" gets its particle from the pattern.
        if self._is_punctuated and self._size == start + 2 and any(p.has_small_clause for p in patterns):
            self._doubt(start + 1)
        # "How much is" may be said as it stands, since one of its patterns keeps that word.
        own = self._owner[start].sense.ja
        if begun and not (own and {own} in ({o.sense.ja for o in p.outcomes} for p in begun)):
            self._doubt(start)
        whole = [
            (pattern, match) for pattern, match in found if not match.lacks and self._fits(pattern, match)
        ]
        for pattern, match in sorted(whole, key=lambda option: -len(option[1].words)):
            if (self._set_apart if pattern.is_set_phrase else self._rebuild)(pattern, match):
                self._taken.update(match.words)
                if pattern.closes_clause and match.words[-1] == self._size - 1:
                    self._doubt(start)  # the clause may go on
                return

    def _doubt(self, start: int) -> None:
        if not self._is_final:
            self._unsure_from = min(self._unsure_from, start)

    def _is_worth_waiting(self, pattern: Pattern, match: Match) -> bool:
        if not match.slots and (pattern.is_noun or match.words[0] in self._clause_starts):
            return True
        is_under_way = sum(self._owner[index].category != "DET" for index in match.words) > 1
        needs_more = match.lacks is not None and not match.lacks.is_optional
        return is_under_way and needs_more and match.words[-1] == self._size - 1

    def _fits(self, pattern: Pattern, match: Match) -> bool:
        """It takes no half of an entry, and what follows does not continue it."""
        if any(index not in match.words for node in self._own_nodes(match) for index in node.content):
            return False
        if pattern.has_small_clause and self._owner[match.words[0]].relation == "aux":
            return False  # "have you gone" is no "have him go"
        following = self._owner.get(match.words[-1] + 1)
        if following is None or is_punctuation(following):
            return True
        if pattern.is_set_phrase and len(match.words) > 1 and following.category in ("P", "TO", "SUB"):
            return False
        return not pattern.closes_clause or following.category in ("CONJ", "INTJ")

    def _own_nodes(self, match: Match) -> list[Node]:
        return list(dict.fromkeys(self._owner[index] for index in match.words))

    def _merge(self, match: Match, outcome: Outcome, category: str) -> Node:
        own, sense = self._own_nodes(match), outcome.sense
        text = " ".join(node.text for node in own)
        names = self._lexicon.with_wider(sense.classes) | {sense.ja}
        inflection = "ing" if own[0].category == "VING" else ""
        merged = Node(
            list(match.words), own[-1].top, text, category, "root", ((sense, inflection),), text, sense
        )
        merged.names, merged.inflection, merged.next_word = names, inflection, own[-1].next_word
        return merged

    def _replace(self, own: Sequence[Node], merged: Node) -> None:
        self._nodes[:] = sorted({*self._nodes, merged} - {*own}, key=lambda node: node.start)
        self._owner.update(dict.fromkeys(merged.content, merged))

    def _set_apart(self, pattern: Pattern, match: Match) -> bool:
        """Makes a set phrase a sentence of its own."""
        own, end = self._own_nodes(match), match.words[-1] + 1
        outside = [child for node in own for child in node.children if child not in own]
        outcome = next((outcome for outcome in pattern.outcomes if holds(outcome.sense.when, own[0])), None)
        before, after = self._owner.get(match.words[0] - 1), self._owner.get(end)
        place = Place(
            before, after, match.words[0] in self._clause_starts, self._is_final, self._is_punctuated
        )
        if not outcome or not is_set_phrase_here(self._lexicon, pattern, outcome, own, place):
            return False
        has_verb = any(node.category == "V" for node in own)
        if end == self._size or (
            has_verb and self._owner[end].category in ("WH", "WHADV") and self._size < end + 4
        ):
            self._doubt(match.words[0])
        merged = self._merge(match, outcome, "INTJ")
        for child in outside:
            if child.relation in FUNCTION_RELATIONS or child.start in range(merged.start, end):
                merged.adopt(child)
            else:
                child.detach()
                child.relation = "root"
        for node in own:
            node.detach()
        self._replace(own, merged)
        self._clause_starts.add(end)
        return True

    def _fillers(self, match: Match) -> dict[str, Node] | None:
        owner = self._owner
        found = {
            s.piece.slot: filler_of(s, self._nodes, owner[s.start], owner[s.start - 1]) for s in match.slots
        }
        fillers = {slot: node for slot, node in found.items() if node}
        if len(set(fillers.values())) == len(found):
            return fillers if describes_neighbour(match.slots, fillers) else None
        last = match.slots[-1]
        if last.end is None and len(found) == 1 and owner[last.start].category != "P":
            is_clause = last.piece.slot in VERB_SLOTS and may_become_clause(last, self._nodes)
            if is_clause or phrase_after(self._nodes, owner[last.start - 1]) is None:
                self._doubt(match.words[0])
        return None

    def _outcome(self, pattern: Pattern, match: Match, fillers: dict[str, Node]) -> Outcome | None:
        """Conditions are tried on a stand-in, so that the tree stays as it is if none holds."""
        trial = self._merge(match, pattern.outcomes[0], "V")
        trial.children = [
            Node(n.content, n.top, n.text, n.category, "", names=_names(n), slot=s)
            for s, n in fillers.items()
        ]
        trial.children += [
            c for node in self._own_nodes(match) for c in node.children if c.relation == "nsubj"
        ]
        return next((outcome for outcome in pattern.outcomes if holds(outcome.sense.when, trial)), None)

    def _rebuild(self, pattern: Pattern, match: Match) -> bool:
        """Replaces the pattern's words by its Japanese, with the slots' phrases under it."""
        fillers = self._fillers(match)
        if fillers is None or not (outcome := self._outcome(pattern, match, fillers)):
            return False
        own, merged = self._own_nodes(match), self._merge(match, outcome, "N" if pattern.is_noun else "V")
        opens = merged.start in self._clause_starts
        before = self._owner.get(merged.start - 1)
        shares_subject = before is not None and before.category == "CONJ" and not pattern.opens_clause
        merged.features |= _grammar_features(own, opens and not shares_subject, self._lexicon.lists)
        for node in own:  # what an outer pattern left on them
            merged.silent += node.silent
            merged.effects += node.effects
        members = [*own, *fillers.values()]
        highest = min(members, key=lambda node: (sum(1 for _ in node.ancestors()), node.is_floating))
        merged.top = highest.top
        merged.take_place_of(highest)
        if not pattern.is_noun and (
            (merged.is_floating and opens) or merged.relation in BEFORE_NOUN | {"cop", "aux"}
        ):
            merged.detach()
            merged.relation, merged.is_floating = "root", False
        for node in members:
            node.detach()
        for node in members:
            for child in [
                child for child in node.children if node in own or _is_of_the_whole(child, node, match)
            ]:
                merged.adopt(child)
        for slot, filler in fillers.items():
            merged.adopt(filler, _SLOT_RELATIONS.get(slot, "compound" if pattern.is_noun else "obj"))
            filler.slot = slot
        self._replace(own, merged)
        if outcome.head_slot:
            self._keep_head(merged, fillers[outcome.head_slot], any(node.category in VERBAL for node in own))
        return True

    def _keep_head(self, merged: Node, filler: Node, has_verb: bool) -> None:
        filler.take_place_of(merged)
        filler.effects += [merged.sense, *merged.effects]
        filler.absorb(merged)
        if has_verb and not filler.is_predicate and not filler.child("cop"):
            filler.copula = merged
        self._nodes.remove(merged)
        self._owner.update(dict.fromkeys(merged.content, filler))


def _names(filler: Node) -> frozenset[str]:
    return filler.names | {"several"} if filler.child("conj") else filler.names


def _is_of_the_whole(child: Node, filler: Node, match: Match) -> bool:
    """Whether a dependent that the parser gave a slot's phrase belongs to the pattern as a whole."""
    is_inside = any(slot.start <= child.start < (slot.end or child.end) for slot in match.slots)
    is_clause = filler.category in VERBAL or filler.child("cop")
    return (child.start < match.words[-1] and not is_inside) or (
        child.relation in _OF_THE_CLAUSE and not is_clause
    )


def _grammar_features(
    own: Sequence[Node], opens_clause: bool, lists: Mapping[str, frozenset[str]]
) -> set[Feature]:
    """What the pattern's own words say about mood and tense."""
    first = own[0]
    subject = next((node for node in own if node.relation in ("nsubj", "expl")), None)
    verb = next((node for node in own if node.category in VERBAL), None)
    found = {
        Feature.ASKS: first.category in ("WH", "WHADV") or first.sense.asks,
        Feature.DUMMY_SUBJECT: subject is not None,
    }
    if verb:
        leads = verb.start <= first.end and not (subject and subject.start < verb.start)
        is_finite = verb.category == "AUX" or (verb.category == "BE" and bool(verb.inflection))
        found[Feature.INVERTED] = opens_clause and leads and is_finite and first.category != "ADV"
        found[Feature.DUMMY_SUBJECT] |= bool(verb.inflection) or verb.category not in ("V", "BE")
        found[Feature.PAST] = verb.inflection == "past" and verb.category in ("V", "BE", "AUX")
        is_question = found[Feature.INVERTED] or found[Feature.ASKS]
        found[Feature.PAST] &= verb.text not in lists["not past in a question" if is_question else "not past"]
        found[Feature.MAY_BE_PAST] = verb is first and verb.text in lists["same in the past"]
    return {feature for feature, applies in found.items() if applies}
