"""Cuts a sentence into the spans that translate as one word, and joins them as the parser did."""

from collections.abc import Container, Sequence
from itertools import pairwise

from linas.english.analysis import Analysis, Word
from linas.english.tokens import Token, is_punctuated
from linas.transfer.candidates import candidates, preferred_sections
from linas.transfer.entries import Sense
from linas.transfer.function_words import FUNCTION_RELATIONS
from linas.transfer.glossary import Glossary
from linas.transfer.layers import WORD_SECTIONS
from linas.transfer.lexicon import Lexicon
from linas.transfer.multiwords import Multiword, find_multiwords, fits_parse
from linas.transfer.nodes import VERBAL, Node
from linas.transfer.proper_names import NameRuns
from linas.transfer.quantities import Quantity

_ALIASES = {"subj": "nsubj", "poss": "nmod:poss", "rel": "", "null": ""}
_FUNCTIONS = {
    "auxiliaries": ("AUX", "aux"),
    "prepositions": ("P", "case"),
    "conjunctions": ("SUB", "mark"),
    "coordinators": ("CONJ", "cc"),
    "determiners": ("DET", "det"),
}
_LONGEST_CLITIC = 3  # letters: "n't", "gon", "na"
_NOT_FOR_ADVERBS = frozenset({"obj", "iobj", "xcomp", "csubj", "conj", "discourse"})
_MAKE_SENSE_ALONE = frozenset({"V", "VING", "VEN", "PRON", "ADV"})
_CATEGORIES = {"nouns": "N", "names": "NAME", "adjectives": "ADJ", "adverbs": "ADV", "pronouns": "PRON"}


class Spans:
    """`unsure_from` is the first token whose span the next word could still change.

    `idiom_from` is the same for a word that makes sense as it is but may yet begin an idiom.
    """

    def __init__(
        self,
        lexicon: Lexicon,
        glossary: Glossary,
        tokens: Sequence[Token],
        analysis: Analysis,
        refused: Container[tuple[int, str]],
    ) -> None:
        self._lexicon, self._tokens, self._refused = lexicon, tokens, refused
        self._words, self._is_final = analysis.words, analysis.is_final
        self._may_end = analysis.outlook.sentence_ends > 0.5
        self._names = NameRuns(lexicon, tokens, self._words)
        self._depths = _depths(self._words)
        self.unsure_from = self.idiom_from = len(tokens)
        self.nodes: list[Node] = []
        terms, term_begun = glossary.find(tokens)
        at = 0
        while at < len(tokens):
            limit = min((start for start in terms if start > at), default=len(tokens))
            self.nodes.append(self._term(at, *terms[at]) if at in terms else self._longest(at, limit))
            at = self.nodes[-1].end
        self.unsure_from = len(tokens) if self._is_final else min(self.unsure_from, term_begun)
        self._join()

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
            node.relation = "dep"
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
        found, is_begun = find_multiwords(lexicon, tokens, start)
        entries = [
            entry
            for entry in found
            if entry.end <= limit
            and (start, entry.key) not in self._refused
            and fits_parse(entry, start, self._words, self._is_final)
            and not self._takes_a_preposition(entry, start)
            and not self._breaks_an_idiom(entry)
        ]
        entry_end = max((entry.end for entry in entries), default=start + 1)
        quantity = lexicon.quantities.match(tokens if limit == len(tokens) else tokens[:limit], start)
        quantity_end = start + quantity.length if quantity else start
        name_end = min(self._names.end_of_run(start), limit)
        may_count = lexicon.quantities.may_continue(tokens, start)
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
            node.flags.update(["may begin an entry"] if is_begun or may_count else [])
        self.unsure_from = min(self.unsure_from, start) if is_unsure else self.unsure_from
        return node

    def _takes_a_preposition(self, entry: Multiword, start: int) -> bool:
        """ "Walk in" has no object, so in "walk in the rain" it is not that verb.

        Nor is "take in" in "the photos you took in Rome", whose object came before it.
        """
        lists, following = self._lexicon.lists, self._tokens[entry.end : entry.end + 1]
        is_time = any(token.word in lists["begin a bare time"] for token in following)
        is_case = self._words[entry.end - 1].relation == "case"
        has_gap = self._words[start].relation == "acl" and self._words[start - 1].category in ("PRON", "NAME")
        is_place = has_gap and self._tokens[entry.end - 1].word in lists["mostly name a place"]
        return is_case and (entry.key in lists["take no object"] or is_place) and not is_time

    def _breaks_an_idiom(self, verb: Multiword) -> bool:
        """In "came in spite of", "in" does not go with "came"."""
        last = verb.end - 1
        return verb.section == "verbs" and any(
            other.section == "prepositions" and other.end > verb.end + 1
            for other in find_multiwords(self._lexicon, self._tokens, last)[0]
        )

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
        sections = preferred_sections(self._category_in_use(node), node.relation)
        if not entries:
            node.candidates = candidates(self._lexicon, node.text, sections, node.category in VERBAL)
            if self._is_unknown_function_word(node):  # as a function word it would go unsaid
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
        node.key, node.inflection, node.is_multiword = best.key, best.inflection, True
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

    def _is_unknown_function_word(self, node: Node) -> bool:
        is_function = node.relation in FUNCTION_RELATIONS or node.category in ("P", "SUB", "CONJ", "TO")
        if node.candidates or not is_function or sum(map(str.isalnum, node.text)) <= _LONGEST_CLITIC:
            return False
        return not any(lemma in self._lexicon.sections_of for lemma, _ in self._lexicon.lemmas.of(node.text))

    def _has_coordinator(self, node: Node) -> bool:
        return any(word.head == node.top and word.relation == "cc" for word in self._words[: node.start])

    def _category_in_use(self, node: Node) -> str:
        """A participle with an object is a verb, and an adjective with its own article may be a noun."""
        if node.category == "N" and node.relation == "nsubj" and self._tokens[node.start].text.istitle():
            is_bare = not any(word.head == node.top for word in self._words)
            is_person = any("PERSON" in sense.classes for sense in self._lexicon.senses("names", node.text))
            return (
                "NAME"
                if is_bare and is_person and node.text in self._lexicon.lists["also first names"]
                else "N"
            )
        if node.category not in ("VEN", "ADJ"):
            return node.category
        below = [word for word in self._words if word.head == node.top]
        if node.category == "ADJ":
            return (
                "N"
                if node.relation != "amod" and any(word.relation in ("det", "nmod:poss") for word in below)
                else "ADJ"
            )
        auxiliaries = [word for word in below if word.relation == "aux"]
        is_perfect = any(
            last.category != "BE"
            and self._lexicon.lemmas.forms(last.text.lower()) & self._lexicon.lists["forms of have"]
            for last in auxiliaries[-1:]
        )
        is_verb = is_perfect or self._has_agent(node) or any(word.relation == "obj" for word in below)
        return "V" if is_verb else "VEN"

    def _has_agent(self, participle: Node) -> bool:
        """ "By the boy", but not "by two hours"."""
        words = self._words
        return any(
            marker.text.lower() in self._lexicon.lists["mark an agent"]
            and marker.head is not None
            and words[marker.head].head == participle.top
            and following.category not in ("NUM", "SYM")
            for marker, following in pairwise(words[participle.end :])
        )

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
    return Sense("quantities", "", quantity.japanese.replace(" ", "\u00a0"), quantity.origin, classes=classes)


def _depths(words: Sequence[Word]) -> list[int]:
    """Distance from the root. A function word counts as deeper than any content word beside it."""
    depths: dict[int, int] = {}

    def depth(index: int) -> int:
        if index not in depths:
            head = words[index].head
            depths[index] = 1 + depth(head) if head is not None else int(words[index].relation != "root")
        return depths[index]

    return [
        2 * depth(i) + (word.relation in ("case", "mark", "det", "punct")) for i, word in enumerate(words)
    ]
