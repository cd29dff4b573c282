"""Finds the lexicon's entries of several words, where the parse agrees that they belong together."""

from collections.abc import Container, Sequence
from functools import lru_cache
from typing import NamedTuple

from linas.english.analysis import Word
from linas.english.tokens import Token
from linas.lexicon.entries import normal_key
from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.nodes import VERBAL
from linas.transfer.words.candidates import can_inflect
from linas.transfer.words.quantities import Quantities

_Begun = tuple[tuple[str, str], ...]  # beginnings of keys, each with its first word's inflection

_CLAUSAL = frozenset({"root", "xcomp", "ccomp", "advcl", "parataxis"})
_MARKS_OF_A_VERB = frozenset({"nsubj", "aux", "mark"})


class Multiword(NamedTuple):
    end: int
    key: str
    section: str
    inflection: str


def find_multiwords(lexicon: Lexicon, tokens: Sequence[Token], start: int) -> tuple[list[Multiword], bool]:
    """Every entry that begins here, and whether the words so far are the beginning of a longer one."""
    found: list[Multiword] = []
    begun = _beginnings(lexicon, tokens[start].word)
    for end in range(start + 2, len(tokens) + 1):
        if not begun:
            break
        if tokens[end - 1].word != "-":
            ended, begun = _continued(lexicon, begun, tokens[end - 1].word)
            found += [Multiword(end, *entry) for entry in ended]
    return found, bool(begun)


@lru_cache(maxsize=4096)
def _beginnings(lexicon: Lexicon, word: str) -> _Begun:
    return tuple(lemma for lemma in lexicon.lemmas.of(normal_key(word)) if lemma[0] in lexicon.prefixes)


@lru_cache(maxsize=16384)
def _continued(lexicon: Lexicon, begun: _Begun, word: str) -> tuple[tuple[tuple[str, str, str], ...], _Begun]:
    """The key, section and inflection of the entries that the word ends; and those that it leaves begun."""
    ended, lemmas = [], lexicon.lemmas.of(normal_key(word))
    for beginning, first in begun:
        for lemma, last in lemmas:
            key = f"{beginning} {lemma}"
            for section in lexicon.sections_of.get(key, ()):
                is_noun = section in ("nouns", "names")
                if can_inflect(section, first) and (
                    not last or (last == "s" and (is_noun or section == "verbs"))
                ):
                    ended.append((key, section, last if is_noun else first))
    longer = ((f"{beginning} {lemmas[0][0]}", first) for beginning, first in begun)
    return tuple(ended), tuple(way for way in longer if way[0] in lexicon.prefixes)


def _has(head: int, words: Sequence[Word], relations: Container[str]) -> bool:
    return any(word.head == head and word.relation in relations for word in words)


def _is_clause_or_joins_one(index: int, words: Sequence[Word]) -> bool:
    word = words[index]
    if word.relation == "conj" and word.head is not None and words[word.head].category in VERBAL:
        return _has(word.head, words, ("aux",)) or _is_clause_or_joins_one(word.head, words)
    return word.relation == "root"


def _is_idiom(entry: Multiword, start: int, words: Sequence[Word]) -> bool:
    """ "Step by step" and "from morning till night" are one phrase, however they were parsed."""
    inside = words[start : entry.end]
    is_balanced = len(inside) == 3 and inside[1].category in ("P", "CONJ", "TO") and inside[0].category != "P"
    is_whole = inside[-1].relation not in ("compound", "amod", "nummod", "det", "case", "mark")
    return is_whole and (is_balanced or (len(inside) > 3 and inside[0].category == "P"))


def fits_parse(entry: Multiword, start: int, words: Sequence[Word], is_final: bool) -> bool:
    inside = range(start, entry.end)
    first, last = words[start], words[entry.end - 1]
    below = {word.relation for index, word in enumerate(words) if word.head in inside and index not in inside}
    is_clause = first.category in VERBAL and (first.relation in _CLAUSAL or bool(below & _MARKS_OF_A_VERB))
    has_sequel = any(word.category != "PUNCT" for word in words[entry.end : entry.end + 1])
    if entry.section in ("nouns", "names"):
        return not is_clause and not (last.category in VERBAL and "nsubj" in below and "cop" not in below)
    if any(word.category == "NAME" and word.text.istitle() for word in words[start + 1 : entry.end]):
        return False
    if entry.section == "verbs":
        governor = last.head if last.head is None or last.head in inside else words[last.head].head
        is_attached = last.category != "P" or governor is None or governor in inside
        return (first.category in VERBAL or first.relation in ("root", "xcomp")) and is_attached
    if entry.section == "auxiliaries":
        return last.category != "P" if has_sequel else not is_final
    if entry.section in ("prepositions", "conjunctions", "coordinators"):
        is_participle = not _is_clause_or_joins_one(start, words) and not below & _MARKS_OF_A_VERB
        return (first.category not in VERBAL or is_participle) and (has_sequel or not is_final)
    if entry.section == "determiners":
        return has_sequel and words[entry.end].category not in (*VERBAL - {"VING"}, "PRON", "P", "ADV")
    if entry.section == "pronouns":
        return last.head in inside or last.relation not in ("amod", "compound", "det")
    outer = [word for word in words[start : entry.end] if word.head not in inside]
    if last in outer and last.category in ("P", "SUB") and len(outer) > 1:
        outer.remove(last)
    if entry.section == "adverbs" and first.category == "N" and _has(start, words, ("det", "nmod:poss")):
        return False  # "the kind of"
    if entry.section == "adverbs" and _is_idiom(entry, start, words):
        return not below & {"det", "nmod:poss", "nummod", "acl"}
    if first.category in ("DET", "P"):
        return len(outer) == 1 and not below & {"nmod", "det", "acl"}
    return len({word.head for word in outer}) == 1


def takes_a_preposition(
    lexicon: Lexicon, tokens: Sequence[Token], words: Sequence[Word], entry: Multiword, start: int
) -> bool:
    """ "Walk in" has no object, so in "walk in the rain" it is not that verb.

    Nor is "take in" in "the photos you took in Rome", whose object came before it.
    """
    lists, following = lexicon.lists, tokens[entry.end : entry.end + 1]
    is_time = any(token.word in lists["begin a bare time"] for token in following)
    is_case = words[entry.end - 1].relation == "case"
    has_gap = words[start].relation == "acl" and words[start - 1].category in ("PRON", "NAME")
    is_place = has_gap and tokens[entry.end - 1].word in lexicon.uses[Use.PLACE]
    return is_case and (entry.key in lists["take no object"] or is_place) and not is_time


def takes_from_an_amount(
    lexicon: Lexicon, quantities: Quantities, tokens: Sequence[Token], verb: Multiword
) -> bool:
    """ "Dropped by ten dollars" paid no visit, and "walked about two miles" was no stroll."""
    if verb.section != "verbs" or verb.key in lexicon.lists["keep their word before an amount"]:
        return False
    if quantities.match(tokens, verb.end - 1, "MEASURE") or quantities.match(tokens, verb.end - 1, "PRICE"):
        return True  # "save up to 50%"
    is_qualifier = tokens[verb.end - 1].word in lexicon.lists["qualify an amount"]
    if not (is_qualifier and (amount := quantities.match(tokens, verb.end))):
        return False
    if amount.kind != "NUMBER":
        return amount.kind in ("PRICE", "MEASURE", "DURATION", "AMOUNT", "CLOCK")
    unit = next((token.word for token in tokens[verb.end + amount.length :]), "")
    senses = (sense for lemma, _ in lexicon.lemmas.of(unit) for sense in lexicon.senses("nouns", lemma))
    return not unit.isalpha() or any(sense.is_unit for sense in senses)


def breaks_an_idiom(lexicon: Lexicon, tokens: Sequence[Token], verb: Multiword) -> bool:
    """In "came in spite of", "in" does not go with "came"."""
    last = verb.end - 1
    return verb.section == "verbs" and any(
        other.section == "prepositions" and other.end > verb.end + 1
        for other in find_multiwords(lexicon, tokens, last)[0]
    )
