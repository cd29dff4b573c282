"""Applies the lexicon's patterns and set phrases to the tree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from linas.english.tokens import Token
from linas.transfer.conditions import holds
from linas.transfer.function_words import FUNCTION_RELATIONS, is_punctuation, phrase_after
from linas.transfer.lexicon import Lexicon
from linas.transfer.nodes import BEFORE_NOUN, VERBAL, Node
from linas.transfer.pattern_rules import ADJECTIVE_SLOT, VERB_SLOT, Outcome, Pattern, Piece

_LOOSE = frozenset({"punct", "discourse", "parataxis", "conj", "cc", "dep"})
_STANDS_ALONE = frozenset({"root", "discourse", "parataxis", "conj", "dep"})
_OF_THE_CLAUSE = frozenset({"nsubj", "csubj", "aux", "cop", "expl", "mark", "cc", "discourse", "parataxis"})
_SLOT_RELATIONS = {VERB_SLOT: "ccomp", ADJECTIVE_SLOT: "xcomp"}
_LONGEST_SLOT = 14


@dataclass(frozen=True, slots=True)
class _Match:
    """`words` are the tokens of the pattern's own words; `slots` the first token and the end of each slot."""

    words: tuple[int, ...]
    slots: tuple[tuple[Piece, int, int | None], ...]


class Patterns:
    """`unsure_from` is the first token of a set phrase that may be unfinished."""

    def __init__(self, lexicon: Lexicon, tokens: Sequence[Token], nodes: list[Node], is_final: bool) -> None:
        self._lexicon, self._tokens, self._nodes, self._is_final = lexicon, tokens, nodes, is_final
        self._forms = [{lemma for lemma, _ in lexicon.lemmas.of(token.word)} for token in tokens]
        self._owner = {index: node for node in nodes for index in node.content}
        self._taken = {index for index, node in self._owner.items() if node.sense.section == "glossary"}
        clauses = (
            node
            for node in nodes
            if node.relation == "parataxis" or (node.relation == "root" and not node.parent)
        )
        self._boundaries = {0, *(node.first_token() for node in clauses)}
        self._begun: list[Pattern] = []
        self._ran_out = self._is_nearly_done = False
        self.unsure_from = len(tokens)

    def apply(self) -> None:
        for start in range(len(self._tokens)):
            owner = self._owner[start]
            if is_punctuation(owner) or owner.relation in ("cc", "discourse") or self._is_opener(start):
                self._boundaries.add(start + 1)
            is_relative = owner.category == "WH" and any(
                above.relation == "acl" for above in owner.ancestors()
            )
            if start in self._taken or owner.start != start or (is_relative and start):
                continue
            self._begun.clear()
            matches = [
                (pattern, match)
                for pattern in self._lexicon.patterns.opened_by(self._forms[start])
                if start in self._boundaries or not pattern.opens_clause
                for match in self._matches(pattern, start)
            ]
            # "How much is" may be said as it stands, since one of its patterns keeps that word.
            kept = ({outcome.sense.ja for outcome in pattern.outcomes} for pattern in self._begun)
            if self._begun and {owner.sense.ja} not in kept:
                self.unsure_from = min(self.unsure_from, start)
            for pattern, match in sorted(matches, key=lambda found: -len(found[1].words)):
                if (
                    self._say_set_phrase(pattern, match)
                    if pattern.is_set_phrase
                    else self._rebuild(pattern, match)
                ):
                    self._taken.update(match.words)
                    break

    def _is_opener(self, index: int) -> bool:
        return index in self._boundaries and self._tokens[index].word in self._lexicon.lists["asides"]

    def _matches(self, pattern: Pattern, start: int) -> list[_Match]:
        self._ran_out = self._is_nearly_done = False
        found = list(self._extend(pattern.pieces, start, _Match((), ())))
        is_begun = self._ran_out and (start in self._boundaries or pattern.is_noun)
        if (is_begun or self._is_nearly_done) and not self._is_final:
            self._begun.append(pattern)
        return [match for match in found if self._is_aligned(match) and self._ends_well(pattern, match)]

    def _extend(self, pieces: Sequence[Piece], at: int, match: _Match) -> Iterator[_Match]:
        if not pieces:
            yield match
            return
        piece, rest, size = pieces[0], pieces[1:], len(self._tokens)
        if piece.slot:
            self._ran_out |= at == size and not match.slots
            self._is_nearly_done |= at == size and self._is_under_way(match) and not match.slots
            ends: Sequence[int | None] = range(at + 1, min(at + _LONGEST_SLOT, size)) if rest else [None]
            for end in ends if at < size else ():
                yield from self._extend(
                    rest, end or size, _Match(match.words, (*match.slots, (piece, at, end)))
                )
            return
        if at == size:
            self._ran_out |= not match.slots
            self._is_nearly_done |= (
                self._is_under_way(match) and match.words[-1] == size - 1 and not piece.is_optional
            )
        elif at not in self._taken and not piece.words.isdisjoint(self._forms[at]):
            yield from self._extend(rest, at + 1, _Match((*match.words, at), match.slots))
        elif match.words and not piece.is_optional and self._tokens[at].word in self._lexicon.lists["asides"]:
            yield from self._extend(pieces, at + 1, match)
        if piece.is_optional:
            yield from self._extend(rest, at, match)

    def _is_under_way(self, match: _Match) -> bool:
        return sum(self._owner[index].category != "DET" for index in match.words) > 1

    def _is_aligned(self, match: _Match) -> bool:
        return all(index in match.words for word in match.words for index in self._owner[word].content)

    def _at_boundary(self, index: int) -> bool:
        if index == len(self._tokens):
            return True
        node = self._owner[index]
        return (
            is_punctuation(node)
            or node.category in ("CONJ", "INTJ")
            or node.text in self._lexicon.lists["new starts"]
        )

    def _ends_well(self, pattern: Pattern, match: _Match) -> bool:
        following = self._owner.get(match.words[-1] + 1)
        if following is None or is_punctuation(following):
            return True
        is_clause = any(self._owner[index].category in VERBAL for index in match.words)
        if pattern.is_set_phrase and is_clause and following.category in ("P", "TO", "SUB"):
            return False
        return not pattern.closes_clause or following.category in ("CONJ", "INTJ")

    def _own_nodes(self, match: _Match) -> list[Node]:
        return list(dict.fromkeys(self._owner[index] for index in match.words))

    def _merge(self, match: _Match, outcome: Outcome, category: str) -> Node:
        own = self._own_nodes(match)
        text = " ".join(node.text for node in own)
        merged = Node(list(match.words), own[-1].top, text, category, "root", ((outcome.sense, ""),), text)
        merged.sense, merged.names = (
            outcome.sense,
            self._lexicon.with_wider(outcome.sense.classes) | {outcome.sense.ja},
        )
        return merged

    def _replace(self, own: Sequence[Node], merged: Node) -> None:
        self._nodes[:] = sorted({*self._nodes, merged} - {*own}, key=lambda node: node.start)
        self._owner.update(dict.fromkeys(merged.content, merged))

    def _say_set_phrase(self, pattern: Pattern, match: _Match) -> bool:
        """A set phrase becomes a sentence of its own, if nothing else is built on its words."""
        own, end = self._own_nodes(match), match.words[-1] + 1
        outside = [child for node in own for child in node.children if child not in own]
        tops = [node for node in own if node.parent not in own]
        opens = match.words[0] in self._boundaries
        is_set_off = opens and (
            is_punctuation(self._owner[end]) if end < len(self._tokens) else self._is_final
        )
        is_loose = all(node.relation in _STANDS_ALONE for node in tops) or (
            opens and self._at_boundary(end) and len(match.words) > 1
        )
        is_free = all(
            child.relation in _LOOSE
            or (opens and child.start < own[0].start)
            or (child.start >= end and self._at_boundary(end))
            for child in outside
        )
        outcome = next((outcome for outcome in pattern.outcomes if holds(outcome.sense.when, own[0])), None)
        if not outcome or not (is_set_off or (is_loose and is_free)):
            return False
        if end == len(self._tokens) and not self._is_final:
            self.unsure_from = min(self.unsure_from, match.words[0])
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
        self._boundaries.add(end)
        return True

    def _filler(self, piece: Piece, start: int, end: int | None) -> Node | None:
        """The head of the phrase in a slot."""
        first = self._owner[start]
        if first.start != start or is_punctuation(first):
            return None
        limit = end or len(self._tokens)
        if piece.slot == ADJECTIVE_SLOT:
            found = next(
                (node for node in self._nodes if node.start >= start and node.category != "ADV"), first
            )
            found = found if found.category in ("ADJ", "VEN") and found.end <= limit else first
            is_bare = found.category in ("ADJ", "ADV", "VEN") and (end is None or found.end == end)
            return found if is_bare and (end or found.relation not in BEFORE_NOUN) else None
        if piece.slot == VERB_SLOT:
            node = first
            while node.parent and start <= node.parent.start < limit:
                node = node.parent
            is_clause = node.category in VERBAL or node.child("cop") or node.text != node.sense.key == ""
            return node if is_clause and node.relation not in ("aux", "cop") else None
        found = phrase_after(self._nodes, self._owner[start - 1])
        if not found or found.end > limit or found.relation in ("case", "mark", "aux", "cop"):
            return None
        is_noun = found.category not in (*VERBAL, "ADV", "ADJ", "THERE") or (
            found.category == "ADJ" and found.child("det")
        )
        if (
            not is_noun
            or found.relation == "expl"
            or any(c.relation == "case" and c.start >= start for c in found.children)
        ):
            return None
        above = found.parent
        is_subject = found.relation in ("nsubj", "csubj") and (
            found.is_floating or (above and found.start < above.start < limit)
        )
        if is_subject and not (found.is_floating and end):
            return None
        if end and any(
            node not in found.subtree() and not is_punctuation(node)
            for node in self._nodes
            if start <= node.start < end
        ):
            return None
        return found if not piece.kinds or not piece.kinds.isdisjoint(found.names) else None

    def _rebuild(self, pattern: Pattern, match: _Match) -> bool:
        """Replaces the pattern's words by its Japanese, with the slots' phrases under it."""
        found = {piece.slot: self._filler(piece, start, end) for piece, start, end in match.slots}
        fillers = {slot: node for slot, node in found.items() if node}
        if len(set(fillers.values())) < len(found):
            _, start, end = match.slots[-1]
            if (
                end is None
                and not self._is_final
                and phrase_after(self._nodes, self._owner[start - 1]) is None
            ):
                self.unsure_from = min(self.unsure_from, match.words[0])
            return False
        trial = self._merge(match, pattern.outcomes[0], "V")
        trial.children = [
            Node(n.content, n.top, n.text, n.category, "", names=n.names, slot=slot)
            for slot, n in fillers.items()
        ]
        own = self._own_nodes(match)
        trial.children += [child for node in own for child in node.children if child.relation == "nsubj"]
        outcome = next((outcome for outcome in pattern.outcomes if holds(outcome.sense.when, trial)), None)
        if outcome is None:
            return False
        merged = self._merge(match, outcome, "N" if pattern.is_noun else "V")
        self._note_grammar(merged, own)
        members = [*own, *fillers.values()]
        highest = min(members, key=lambda node: (sum(1 for _ in node.ancestors()), node.is_floating))
        merged.top = highest.top
        merged.take_place_of(highest)
        is_adrift = merged.is_floating and merged.start in self._boundaries
        if not pattern.is_noun and (is_adrift or merged.relation in BEFORE_NOUN | {"cop", "aux"}):
            merged.detach()
            merged.relation, merged.is_floating = "root", False
        for node in members:
            node.detach()
        for node in members:
            for child in list(node.children):
                of_clause = (
                    child.relation in _OF_THE_CLAUSE and node.category not in VERBAL and not node.child("cop")
                )
                if node in own or child.start < match.words[-1] and not _is_inside(child, match) or of_clause:
                    merged.adopt(child)
        for slot, filler in fillers.items():
            merged.adopt(filler, _SLOT_RELATIONS.get(slot, "compound" if pattern.is_noun else "obj"))
            filler.slot = slot
        self._replace(own, merged)
        if outcome.head_slot:
            self._keep_head(merged, fillers[outcome.head_slot], any(node.category in VERBAL for node in own))
        return True

    def _note_grammar(self, merged: Node, own: Sequence[Node]) -> None:
        """Keeps what the pattern's words said about mood and tense."""
        first = own[0]
        subject = next((node for node in own if node.relation in ("nsubj", "expl")), None)
        verb = next((node for node in own if node.category in VERBAL), None)
        if first.category in ("WH", "WHADV") or first.sense.asks:
            merged.flags.add("asks")
        if (
            verb
            and verb.category in ("AUX", "BE")
            and verb.start <= first.end
            and not (subject and subject.start < verb.start)
            and merged.start in self._boundaries
        ):
            merged.flags.add("inverted")
        if subject or (verb and (verb.inflection or verb.category != "V")):
            merged.flags.add("dummy subject")
        if verb and verb.inflection == "past" and verb.category in ("V", "BE", "AUX"):
            merged.flags.add("past")

    def _keep_head(self, merged: Node, filler: Node, has_verb: bool) -> None:
        filler.take_place_of(merged)
        filler.effects.append(merged.sense)
        filler.absorb(merged)
        if has_verb and not filler.is_predicate and not filler.child("cop"):
            filler.copula = merged
        self._nodes.remove(merged)
        self._owner.update(dict.fromkeys(merged.content, filler))


def _is_inside(node: Node, match: _Match) -> bool:
    return any(start <= node.start < (end or node.end) for _, start, end in match.slots)
