"""Where a word is used as another part of speech than the parser gave it."""

from collections.abc import Sequence
from itertools import pairwise

from linas.english.analysis import Word
from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use
from linas.transfer.nodes import FUNCTION_RELATIONS, Node

_LONGEST_CLITIC = 3  # letters: "n't", "gon", "na"


def category_in_use(lexicon: Lexicon, words: Sequence[Word], node: Node) -> str:
    """A participle with an object is a verb, and an adjective with its own article may be a noun."""
    if node.category == "N" and node.relation == "nsubj" and words[node.start].text.istitle():
        is_bare = not any(word.head == node.top for word in words)
        is_person = any("PERSON" in sense.classes for sense in lexicon.senses("names", node.text))
        return "NAME" if is_bare and is_person and node.text in lexicon.lists["also first names"] else "N"
    if node.category not in ("VEN", "ADJ"):
        return node.category
    below = [word for word in words if word.head == node.top]
    if node.category == "ADJ":
        return (
            "N"
            if node.relation != "amod" and any(word.relation in ("det", "nmod:poss") for word in below)
            else "ADJ"
        )
    auxiliaries = [word for word in below if word.relation == "aux"]
    is_perfect = any(
        last.category != "BE" and lexicon.lemmas.forms(last.text.lower()) & lexicon.lists["forms of have"]
        for last in auxiliaries[-1:]
    )
    is_verb = is_perfect or _has_agent(lexicon, words, node) or any(word.relation == "obj" for word in below)
    return "V" if is_verb else "VEN"


def _has_agent(lexicon: Lexicon, words: Sequence[Word], participle: Node) -> bool:
    """ "By the boy", but not "by two hours"."""
    return any(
        marker.text.lower() in lexicon.uses[Use.AGENT]
        and marker.head is not None
        and words[marker.head].head == participle.top
        and following.category not in ("NUM", "SYM")
        for marker, following in pairwise(words[participle.end :])
    )


def is_unknown_function_word(lexicon: Lexicon, node: Node) -> bool:
    is_function = node.relation in FUNCTION_RELATIONS or node.category in ("P", "SUB", "CONJ", "TO")
    if node.candidates or not is_function or sum(map(str.isalnum, node.text)) <= _LONGEST_CLITIC:
        return False
    return not any(lemma in lexicon.sections_of for lemma, _ in lexicon.lemmas.of(node.text))
