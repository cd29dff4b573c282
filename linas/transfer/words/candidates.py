"""The senses that a word or a run of words may have, in the order that its category suggests."""

from functools import lru_cache

from linas.lexicon.entries import normal_key
from linas.lexicon.lexicon import Lexicon
from linas.transfer.nodes import Candidate

_NOUN = ("nouns", "names", "pronouns", "adjectives", "verbs", "adverbs")
_VERB = ("verbs", "adjectives", "nouns", "names", "adverbs")
_PRONOUN = ("pronouns", "determiners", "adverbs", "nouns", "adjectives")
_ADVERB = ("adverbs", "pronouns", "adjectives", "nouns", "determiners", "names", "verbs")
_PREFERENCE = {
    "NAME": ("names", "nouns", "adjectives", "pronouns", "verbs", "adverbs"),
    "ADJ": ("determiners", "adjectives", "nouns", "names", "verbs", "adverbs", "pronouns"),
    "VEN": ("adjectives", "verbs", "nouns"),
    "DET": ("determiners", "pronouns", "adjectives", "adverbs", "nouns"),
    **dict.fromkeys(("V", "VING", "BE", "AUX"), _VERB),
    **dict.fromkeys(("PRON", "WH", "POSS", "THERE"), _PRONOUN),
    **dict.fromkeys(("ADV", "WHADV", "INTJ", "P", "SUB", "CONJ", "TO"), _ADVERB),
}
_INFLECTIONS = {
    "nouns": ("s",),
    "names": ("s",),
    "verbs": ("s", "past", "ing"),
    "auxiliaries": ("s", "past", "ing"),
    "adjectives": ("er", "est"),
    "adverbs": ("er", "est"),
}


def preferred_sections(category: str, relation: str) -> tuple[str, ...]:
    sections = _PREFERENCE.get(category, _NOUN)
    if relation == "amod" and category == "VING":
        return ("adjectives", *sections)
    if relation == "advmod":
        return ("adverbs", *sections)
    if relation == "det":
        return ("determiners", *sections)
    if relation != "amod" and sections[0] == "determiners":
        return (*sections[1:], sections[0])
    return sections


def can_inflect(section: str, inflection: str) -> bool:
    return not inflection or inflection in _INFLECTIONS.get(section, ())


@lru_cache(maxsize=16384)
def candidates(
    lexicon: Lexicon, word: str, sections: tuple[str, ...], is_verb: bool
) -> tuple[Candidate, ...]:
    lemmas = lexicon.lemmas.of(normal_key(word))
    if "-" in word and not any(lemma in lexicon.sections_of for lemma, _ in lemmas):
        lemmas = lexicon.lemmas.of(normal_key(word.replace("-", "")))  # "hill-side"
    if is_verb and word in lexicon.lists["likelier inflected"]:
        lemmas = lemmas[1:]
    return tuple(
        (sense, inflection)
        for section in dict.fromkeys(sections)
        for lemma, inflection in lemmas
        if can_inflect(section, inflection) and lexicon.has(section, lemma)
        for sense in lexicon.senses(section, lemma)
    )
