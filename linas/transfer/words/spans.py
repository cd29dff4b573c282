"""Cuts a sentence into the spans that translate as one word, and joins them as the parser did."""

from collections.abc import Container, Sequence

from linas.english.analysis import Analysis, Word
from linas.english.tokens import Token, is_punctuated
from linas.lexicon.entries import Sense
from linas.lexicon.glossary import Glossary
from linas.lexicon.layers import WORD_SECTIONS
from linas.lexicon.lexicon import Lexicon
from linas.transfer.draft import Term, TermKind
from linas.transfer.features import Feature
from linas.transfer.nodes import FUNCTION_RELATIONS, VERBAL, Node
from linas.transfer.words.candidates import candidates, preferred_sections
from linas.transfer.words.multiwords import (
    Multiword,
    breaks_an_idiom,
    find_multiwords,
    fits_parse,
    takes_a_preposition,
    takes_from_an_amount,
)
from linas.transfer.words.proper_names import NameRuns
from linas.transfer.words.quantities import Quantities, Quantity
from linas.transfer.words.terms import find_terms
from linas.transfer.words.word_classes import category_in_use, is_unknown_function_word

_ALIASES = {"subj": "nsubj", "poss": "nmod:poss", "rel": "", "null": ""}
_FUNCTIONS = {
    "auxiliaries": ("AUX", "aux"),
    "prepositions": ("P", "case"),
    "conjunctions": ("SUB", "mark"),
    "coordinators": ("CONJ", "cc"),
    "determiners": ("DET", "det"),
}
_NOT_FOR_ADVERBS = frozenset({"obj", "iobj", "xcomp", "csubj", "conj", "discourse"})
_MAKE_SENSE_ALONE = frozenset({"V", "VING", "VEN", "PRON", "ADV"})
_CATEGORIES = {"nouns": "N", "names": "NAME", "adjectives": "ADJ", "adverbs": "ADV", "pronouns": "PRON"}
_LITERAL_CLASSES = {"code": ("CODE",), "count": ("NUMBER",), "person": ("PERSON", "NAMED")}
_TERM_KINDS: dict[str, TermKind] = {
    "quantities": "quantity",
    "literal": "literal",
    "glossary": "term",
    "names": "name",
    "written": "name",
}


class Spans:
    """`unsure_from` is the first token whose span the next word could still change.

    `idiom_from` is the same for a word that makes sense as it is but may yet begin an idiom.
    """

    def __init__(
        self,
        lexicon: Lexicon,
        glossary: Glossary,
        quantities: Quantities,
        tokens: Sequence[Token],
        analysis: Analysis,
        refused: Container[tuple[int, str]],
    ) -> None:
        self._lexicon, self._tokens, self._refused = lexicon, tokens, refused
        self._quantities = quantities
        self._words, self._is_final = analysis.words, analysis.is_final
        self._may_end = analysis.outlook.sentence_ends > 0.5
        self._names = NameRuns(lexicon, tokens, self._words)
        self._depths = _depths(self._words)
        self.unsure_from = self.idiom_from = len(tokens)
        self.nodes: list[Node] = []
        self.terms: list[Term] = []
        terms, term_begun = find_terms(lexicon, glossary, tokens, self._words)
        at = 0
        while at < len(tokens):
            limit = min([len(tokens), *(start for start in terms if start > at)]) if terms else len(tokens)
            self.nodes.append(self._term(at, *terms[at]) if at in terms else self._longest(at, limit))
            self._note_term(self.nodes[-1])
            at = self.nodes[-1].end
        self.unsure_from = len(tokens) if self._is_final else min(self.unsure_from, term_begun)
        self._join()

    def _note_term(self, node: Node) -> None:
        sense = node.candidates[0][0] if node.candidates else None
        if sense is None:
            return
        kind = _TERM_KINDS.get(sense.section, "name")
        is_name = sense.section in _TERM_KINDS and node.category == "NAME"
        if kind != "name" or is_name or node.text[0].isdigit():  # "24/7" is an entry, not a number
            self.terms.append(
                Term(kind, node.start, node.end, sense.ja, "NUMBER" in sense.classes, sense.doubt)
            )

    def _node(self, start: int, end: int) -> Node:
        top = start
        if end > start + 1:
            top = min(range(start, end), key=lambda index: (self._depths[index], -index))
        word = self._words[top]
        text = " ".join(token.word for token in self._tokens[start:end])
        relation = _ALIASES.get(word.relation, word.relation)
        following = self._tokens[end].word if end < len(self._tokens) else ""
        return Node(
            list(range(start, end)), top, text, word.category, relation, key=text, next_word=following
        )

    def _with_sense(self, start: int, end: int, sense: Sense, category: str) -> Node:
        node = self._node(start, end)
        node.candidates, node.category = ((sense, ""),), category
        if node.relation in FUNCTION_RELATIONS or node.relation == "det":
            node.relation = "nsubj" if node.relation == "expl" else "dep"
        return node

    def _term(self, start: int, end: int, senses: dict[str, Sense]) -> Node:
        category = self._words[start].category if end > start + 1 else self._node(start, end).category
        if category in VERBAL and self._words[start].relation not in ("compound", "flat", "amod"):
            node = self._with_sense(start, end, senses["verbs"], category)
            lemmas = dict(self._lexicon.lemmas.of(self._tokens[start].word))
            node.candidates = ((senses["verbs"], lemmas.get(senses["verbs"].key.split()[0], "")),)
            return node
        category = self._node(start, end).category
        if category in ("ADJ", "ADV"):
            return self._with_sense(
                start, end, senses["adjectives" if category == "ADJ" else "adverbs"], category
            )
        node = self._with_sense(start, end, senses["nouns"], "N")
        if category in VERBAL and node.relation in ("xcomp", "ccomp"):  # its last word was taken for a verb
            node.relation = "obj"
        return node

    def _longest(self, start: int, limit: int) -> Node:
        lexicon, tokens = self._lexicon, self._tokens
        if tokens[start].kind:
            category = "NUM" if tokens[start].kind == "count" else "NAME"
            return self._with_sense(start, start + 1, _literal_sense(tokens[start]), category)
        found, is_begun = find_multiwords(lexicon, tokens, start)
        if (
            not (found or is_begun)
            and tokens[start].text.islower()
            and not self._quantities.may_begin(tokens[start])
        ):
            return self._entry(start, [])  # most words
        entries = [
            entry
            for entry in found
            if entry.end <= limit
            and (start, entry.key) not in self._refused
            and fits_parse(entry, start, self._words, self._is_final)
            and not takes_a_preposition(lexicon, tokens, self._words, entry, start)
            and not breaks_an_idiom(lexicon, tokens, entry)
            and not takes_from_an_amount(lexicon, self._quantities, tokens, entry)
        ]
        entry_end = max((entry.end for entry in entries), default=start + 1)
        quantity = self._quantities.match(tokens if limit == len(tokens) else tokens[:limit], start)
        if quantity and quantity.kind == "CLOCK" and quantity.length == 1 and self._counts_next(start):
            quantity = self._quantities.match(tokens[:limit], start, "NUMBER") or quantity
        quantity_end = start + quantity.length if quantity else start
        name_end = min(self._names.end_of_run(start), limit)
        may_count = self._quantities.may_continue(tokens, start)
        is_unsure = self._names.may_go_on(max(name_end, entry_end)) or (may_count and name_end > start)
        if name_end > max(entry_end, quantity_end):
            node = self._with_sense(start, name_end, self._names.sense(start, name_end), "NAME")
        else:
            node = self._entry(start, [entry for entry in entries if entry.end == entry_end])
            # After a noun that is whole in itself ("flight"), the parser's outlook decides.
            is_whole = (
                bool(node.candidates) and node.category in ("N", "NAME", "V") and entry_end == len(tokens)
            )
            if is_begun and not is_whole and node.category in _MAKE_SENSE_ALONE and node.candidates:
                self.idiom_from = min(self.idiom_from, start)
            else:
                is_unsure |= is_begun and not is_whole
            is_unsure |= may_count and not (
                self._seems_whole(quantity, start) if quantity else is_whole and entry_end == start + 1
            )
            if quantity and (
                quantity_end > entry_end or (quantity.length == 1 and self._is_quantity(node, quantity.kind))
            ):
                node = self._with_sense(start, quantity_end, _sense_of(quantity), "NUM")
                if quantity.kind in ("MEASURE", "PRICE") and node.relation in ("xcomp", "advmod"):
                    node.relation = "obl"  # "23kg" was taken for an adjective
            node.features.update([Feature.MAY_GO_ON] if is_begun or may_count else [])
        self.unsure_from = min(self.unsure_from, start) if is_unsure else self.unsure_from
        return node

    def _counts_next(self, at: int) -> bool:
        """As the number in "stopped by 3 shops", which is no hour."""
        number, noun = self._words[at], self._words[min(at + 1, len(self._words) - 1)]
        is_plural = any(form == "s" for _, form in self._lexicon.lemmas.of(noun.text))
        return number.relation == "nummod" and number.head == at + 1 and is_plural and ":" not in number.text

    def _seems_whole(self, quantity: Quantity, start: int) -> bool:
        """A number in mid-air is never said, but "Monday" or "5 pm" may be, where no full stop will come."""
        tokens = self._tokens
        ends_in_word = start + quantity.length == len(tokens) and self._words[-1].category != "NUM"
        may_get_day = quantity.kind in self._lexicon.lists["often followed by a day"] and not self._may_end
        return ends_in_word and tokens[-1].word.isalpha() and not may_get_day and not is_punctuated(tokens)

    def _is_quantity(self, node: Node, kind: str) -> bool:
        """ "First" and "one" are also words."""
        if node.is_multiword:
            return False
        is_word = any(sense.key == node.text and not sense.when for sense, _ in node.candidates)
        return (
            not is_word
            or kind not in ("NUMBER", "ORDINAL")
            or (node.relation in ("nummod", "compound", "flat") and kind == "NUMBER")
        )

    def _entry(self, start: int, entries: list[Multiword]) -> Node:
        node = self._node(start, entries[0].end if entries else start + 1)
        if node.text in self._lexicon.lists["count a part"] and node.relation in ("nsubj", "obj", "obl"):
            node.category = "PRON"  # "many of them"
        sections = preferred_sections(category_in_use(self._lexicon, self._words, node), node.relation)
        if not entries:
            node.candidates = candidates(self._lexicon, node.text, sections, node.category in VERBAL)
            if is_unknown_function_word(self._lexicon, node):  # as a function word it would go unsaid
                node.category = "N"
                node.relation = "dep" if node.relation in FUNCTION_RELATIONS else node.relation
            return node
        first = self._words[start].category
        order = (
            "auxiliaries",
            *(("adjectives",) if first == "VEN" and sections[0] == "adjectives" else ()),
            *(("verbs",) if first in VERBAL else ()),
            "determiners",
            *_FUNCTIONS,
            *sections,
        )
        entries.sort(key=lambda entry: order.index(entry.section) if entry.section in order else len(order))
        best = entries[0]
        node.key, node.inflection, node.entry = best.key, best.inflection, best.key
        node.candidates = tuple(
            (sense, entry.inflection)
            for entry in entries
            if entry.section in WORD_SECTIONS
            for sense in self._lexicon.senses(entry.section, entry.key)
        )
        if best.section in _FUNCTIONS:
            node.category, node.acts_as = _FUNCTIONS[best.section]
        else:
            node.category = _CATEGORIES.get(best.section, first if first in VERBAL else "V")
            if best.section == "adverbs" and node.relation in _NOT_FOR_ADVERBS:
                node.relation = "conj" if self._has_coordinator(node) else "advmod"
        return node

    def _has_coordinator(self, node: Node) -> bool:
        return any(word.head == node.top and word.relation == "cc" for word in self._words[: node.start])

    def _join(self) -> None:
        owner = [node for node in self.nodes for _ in node.content]
        for node in self.nodes:
            head = self._words[node.top].head
            if head is None:
                node.is_floating = node.relation != "root" and not (
                    not node.relation and node.category in VERBAL
                )
            else:
                node.parent = owner[head]
                owner[head].children.append(node)
        for node in self.nodes:
            last = self._words[node.end - 1]
            # "look for": what the preposition introduced is the object.
            if (
                node.is_multiword
                and last.relation == "case"
                and last.head is not None
                and last.head >= node.end
            ):
                introduced = owner[last.head]
                if node.category in (*VERBAL - {"AUX"}, "ADJ") and introduced not in node.ancestors():
                    node.adopt(introduced, "obj")


def _sense_of(quantity: Quantity) -> Sense:
    classes = (quantity.kind, "RANGE") if quantity.is_range else (quantity.kind,)
    japanese = quantity.japanese.replace(" ", "\u00a0")
    return Sense("quantities", "", japanese, quantity.origin, classes=classes, doubt=quantity.doubt)


def _literal_sense(token: Token) -> Sense:
    classes = _LITERAL_CLASSES.get(token.kind, ("NAMED",))
    return Sense("literal", token.word, token.text.replace(" ", "\u00a0"), classes=classes)


def _depths(words: Sequence[Word]) -> list[int]:
    """Distance from the root. A function word counts as deeper than any content word beside it."""
    depths = []
    for word in words:
        depth, top = 0, word
        while top.head is not None:
            depth, top = depth + 1, words[top.head]
        is_function = word.relation in ("case", "mark", "det", "punct")
        depths.append(2 * (depth + (top.relation != "root")) + is_function)
    return depths
