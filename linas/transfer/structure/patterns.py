"""Applies the lexicon's patterns and set phrases to the tree."""

from collections.abc import Sequence

from linas.lexicon.lexicon import Lexicon
from linas.lexicon.pattern_rules import VERB_SLOTS, Outcome, Pattern
from linas.transfer.conditions import failure, holds
from linas.transfer.nodes import FUNCTION_RELATIONS, USED, VERBAL, Node, Note
from linas.transfer.products import Heard
from linas.transfer.structure.function_words import is_punctuation, phrase_after
from linas.transfer.structure.grafting import graft, grammar_features, keep_head
from linas.transfer.structure.pattern_matching import Match, Matcher
from linas.transfer.structure.set_phrases import Place, is_set_phrase_here
from linas.transfer.structure.slots import describes_neighbour, filler_of, may_become_clause, why_unfilled

_LOOKED_UP = 4  # tokens by which the patterns worth trying are found
_NO_SET_PHRASE = "without a slot or 'conj' it is a set phrase, and here its words are part of a clause"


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
        if not patterns:
            return
        found = [
            (pattern, match) for pattern in patterns for match in self._matcher.matches(pattern.pieces, start)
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
        whole = sorted((option for option in found if not option[1].lacks), key=lambda o: -len(o[1].words))
        first, winner = self._owner[start], None
        for pattern, match in whole:
            if winner:
                outcome = f"'{winner.key}' came first: it has more words, or as many and precedence"
            elif not (outcome := self._misfit(pattern, match) or self._use(pattern, match)):
                outcome, winner = USED, pattern
            if pattern.is_users and Note(pattern.key.origin, USED) not in first.notes:
                first.notes += (Note(pattern.key.origin, outcome),)

    def _use(self, pattern: Pattern, match: Match) -> str:
        """Returns why it could not be used, or nothing."""
        if reason := (self._set_apart if pattern.is_set_phrase else self._rebuild)(pattern, match):
            return reason
        self._taken.update(match.words)
        if pattern.closes_clause and match.words[-1] == self._size - 1:
            self._doubt(match.words[0])  # the clause may go on
        return ""

    def _doubt(self, start: int) -> None:
        if not self._is_final:
            self._unsure_from = min(self._unsure_from, start)

    def _is_worth_waiting(self, pattern: Pattern, match: Match) -> bool:
        if not match.slots and (pattern.is_noun or match.words[0] in self._clause_starts):
            return True
        is_under_way = sum(self._owner[index].category != "DET" for index in match.words) > 1
        needs_more = match.lacks is not None and not match.lacks.is_optional
        return is_under_way and needs_more and match.words[-1] == self._size - 1

    def _misfit(self, pattern: Pattern, match: Match) -> str:
        """It may take no half of an entry, and what follows must not continue it."""
        for node in self._own_nodes(match):
            if any(index not in match.words for index in node.content):
                return f"it would take only part of '{node.text}', which is read as one word"
        if pattern.has_small_clause and self._owner[match.words[0]].relation == "aux":
            return "its first word is an auxiliary here"  # "have you gone" is no "have him go"
        following = self._owner.get(match.words[-1] + 1)
        if following is None or is_punctuation(following):
            return ""
        if pattern.is_set_phrase and len(match.words) > 1 and following.category in ("P", "TO", "SUB"):
            return _NO_SET_PHRASE
        is_closed = not pattern.closes_clause or following.category in ("CONJ", "INTJ")
        return "" if is_closed else f"it ends in $, but '{following.text}' follows"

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

    def _set_apart(self, pattern: Pattern, match: Match) -> str:
        """Makes a set phrase a sentence of its own."""
        own, end = self._own_nodes(match), match.words[-1] + 1
        outside = [child for node in own for child in node.children if child not in own]
        outcome = next((outcome for outcome in pattern.outcomes if holds(outcome.sense.when, own[0])), None)
        before, after = self._owner.get(match.words[0] - 1), self._owner.get(end)
        place = Place(
            before, after, match.words[0] in self._clause_starts, self._is_final, self._is_punctuated
        )
        if not outcome:
            return failure(pattern.outcomes[-1].sense.when, own[0])
        if not is_set_phrase_here(self._lexicon, pattern, outcome, own, place):
            return _NO_SET_PHRASE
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
        return ""

    def _fillers(self, match: Match) -> dict[str, Node] | str:
        """The phrase of each slot, or why there is none."""
        owner = self._owner
        found = {
            s.piece.slot: filler_of(s, self._nodes, owner[s.start], owner[s.start - 1]) for s in match.slots
        }
        fillers = {slot: node for slot, node in found.items() if node}
        if len(set(fillers.values())) == len(found):
            return (
                fillers
                if describes_neighbour(match.slots, fillers)
                else "its second slot only describes the first"
            )
        last = match.slots[-1]
        if last.end is None and len(found) == 1 and owner[last.start].category != "P":
            is_clause = last.piece.slot in VERB_SLOTS and may_become_clause(last, self._nodes)
            if is_clause or phrase_after(self._nodes, owner[last.start - 1]) is None:
                self._doubt(match.words[0])
        empty = next((slot for slot in match.slots if slot.piece.slot not in fillers), last)
        return why_unfilled(empty, owner[empty.start])

    def _outcome(self, pattern: Pattern, match: Match, fillers: dict[str, Node]) -> Outcome | str:
        """Conditions are tried on a stand-in, so that the tree stays as it is if none holds."""
        trial = self._merge(match, pattern.outcomes[0], "V")
        trial.children = [
            Node(n.content, n.top, n.text, n.category, "", names=_names(n), slot=s)
            for s, n in fillers.items()
        ]
        trial.children += [
            c for node in self._own_nodes(match) for c in node.children if c.relation == "nsubj"
        ]
        chosen = next((outcome for outcome in pattern.outcomes if holds(outcome.sense.when, trial)), None)
        return chosen or failure(pattern.outcomes[-1].sense.when, trial)

    def _rebuild(self, pattern: Pattern, match: Match) -> str:
        """Replaces the pattern's words by its Japanese, with the slots' phrases under it."""
        if isinstance(fillers := self._fillers(match), str):
            return fillers
        if isinstance(outcome := self._outcome(pattern, match, fillers), str):
            return outcome
        own, merged = self._own_nodes(match), self._merge(match, outcome, "N" if pattern.is_noun else "V")
        opens, before = merged.start in self._clause_starts, self._owner.get(merged.start - 1)
        shares_subject = before is not None and before.category == "CONJ" and not pattern.opens_clause
        merged.features |= grammar_features(own, opens and not shares_subject, self._lexicon.lists)
        graft(merged, own, fillers, match, opens)
        self._replace(own, merged)
        if outcome.head_slot:
            keep_head(merged, fillers[outcome.head_slot], any(node.category in VERBAL for node in own))
            self._nodes.remove(merged)
            self._owner.update(dict.fromkeys(merged.content, fillers[outcome.head_slot]))
        return ""


def _names(filler: Node) -> frozenset[str]:
    return filler.names | {"several"} if filler.child("conj") else filler.names
