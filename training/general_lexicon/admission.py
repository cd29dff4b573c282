"""Which keys may enter. An entry must not capture what the written layers already say well."""

import re

import jaconv

from training.general_lexicon.corpus import Corpus
from training.general_lexicon.dictionary import Key
from training.general_lexicon.english import (
    AUXILIARIES,
    DETERMINERS,
    NUMBERS,
    OBJECTS,
    OPEN_SECTIONS,
    PARTICLES,
    PREPOSITIONS,
    SUBJECTS,
    English,
)
from training.general_lexicon.ranking import Ranked

_COMMONEST = 300
_TRAVEL_WORD = 25  # occurrences in the travel texts
_NEVER_FIRST = DETERMINERS | SUBJECTS | OBJECTS | AUXILIARIES
_ARTICLES = frozenset("a an my your his our their".split())
_PLACEHOLDERS = frozenset("one oneself someone something somebody etc not doing".split()) | OBJECTS | SUBJECTS
# Phrases with these belong to the rules for times and quantities.
_COUNTED = frozenset([*NUMBERS, *"every each next last years months weeks days times number before".split()])
_DEGREES = frozenset("very so too quite really rather more most".split())


def is_possible(english: English, key: Key) -> bool:
    """A first sieve, which needs no counts."""
    words = key[1].split()
    if len(words) == 1 or key[0] != "nouns":
        return bool(words) and words[0] not in _NEVER_FIRST
    return english.function_words.isdisjoint(words) and english.can_be("nouns", words[-1])


class Admission:
    def __init__(self, english: English, corpus: Corpus) -> None:
        self._english, self._corpus = english, corpus
        words = [word for word, _ in corpus.counts.most_common() if word.isalpha()]
        self._busy = {*words[:_COMMONEST], *(w for w, n in english.travel.items() if n >= _TRAVEL_WORD)}

    def admits(self, key: Key, best: Ranked) -> bool:
        section, text = key
        english = self._english
        if len(text) < 3 or text in english.function_words or english.is_written(section, text):
            return False
        return self._admits_phrase(key, best) if " " in text else self._admits_word(key, best)

    def _is_graded(self, key: Key) -> bool:
        places = self._corpus.places.get(key, {})
        graded = sum(self._corpus.english[index][at - 1] in _DEGREES for index, (at, _) in places.items())
        return graded > 0 and graded * 12 >= len(places)

    def _is_used_so(self, key: Key) -> bool:
        """Whether a word that is usually another part of speech is also this one."""
        section, word = key
        english, corpus = self._english, self._corpus
        tags = sum(english.tags[other, word] for other in OPEN_SECTIONS)
        if english.tags[key] >= max(1 + (tags > 4), 0.15 * tags):
            return True
        if section == "verbs":
            return any(corpus.counts[word.removesuffix("e") + end] for end in ("ed", word[-1] + "ed"))
        if section != "nouns":
            return self._is_graded(key) or (tags == 0 and corpus.counts[word] < 10)
        places = corpus.places.get(key, {})
        around = [corpus.english[index][at - 1 : at + 2] for index, (at, _) in places.items()]
        heads = sum(
            len(words) == 3 and words[0] in _ARTICLES and (words[2] in PREPOSITIONS or words[2] in ".?")
            for words in around
        )
        return heads >= max(1, 0.08 * len(places)) or (not places and tags == 0)

    def is_current(self, key: Key, best: Ranked) -> bool:
        """Whether there is more reason for the entry than a gloss."""
        english, text = self._english, key[1]
        is_seen = self._corpus.counts[text] > 0 or english.tags[key] > 0
        return english.can_be(*key) or is_seen or best.support > 0 or key[0] != "nouns"

    def _admits_word(self, key: Key, best: Ranked) -> bool:
        section, word = key
        english, corpus = self._english, self._corpus
        is_listed, tagged = english.can_be(section, word), english.tags[key]
        forms = [(lemma, kind) for lemma, kind in english.written.lemmas.of(word)[1:] if len(lemma) > 2]
        if english.lemmas(section, word) and (section != "nouns" or not is_listed or word.endswith("s")):
            return False
        if section == "nouns" and any(k == "s" and self._is_known("nouns", lemma) for lemma, k in forms):
            return is_listed and word.endswith(("ss", "ics"))
        if section == "adjectives" and (verbs := english.lemmas("verbs", word)):
            is_rare_verb = not any(
                corpus.counts[verb] or english.written.has("verbs", verb) for verb in verbs
            )
            if not (tagged > english.tags["verbs", word] or self._is_graded(key) or is_rare_verb):
                return False
        if english.written.has("names", word) and corpus.small[word] <= corpus.capitals[word]:
            return False
        is_ambiguous = word in english.written.sections_of or len(english.sections.get(word, ())) > 1
        is_taken = (
            word in english.written.sections_of or section == "nouns" and english.can_be("adjectives", word)
        )
        if is_ambiguous and is_taken and not self._is_used_so(key) and not english.written.has(*key):
            return False
        if english.travel[word] >= _TRAVEL_WORD:
            return best.support >= 3 and best.share >= 0.15 and tagged >= 3 and is_listed
        if word in english.written.sections_of or any(
            english.is_written(*b) for b in english.bases.get(word, ())
        ):
            is_attested = best.support >= 2 and best.share >= 0.04
            is_rare = corpus.counts[word] < 40 and best.score > 1.5
            return is_listed and (is_attested or is_rare or (tagged >= 2 and best.score > 1.5))
        if is_listed or best.support >= 2:
            return best.score > -1.5
        romaji = jaconv.kana2alphabet(best.word.reading or jaconv.kata2hira(best.word.ja))
        is_seen = corpus.counts[word] > 0 or tagged > 0
        if not is_seen and (not best.word.gloss.islower() or word.endswith(("idae", "aceae", "es", "ts"))):
            return False
        return word not in english.sections and len(word) > 4 - is_seen and (is_seen or romaji != word)

    def _is_known(self, section: str, word: str) -> bool:
        return self._english.can_be(section, word) or self._english.written.has(section, word)

    def _is_compositional(self, words: list[str], ja: str) -> bool:
        """Whether the Japanese has the written translation of one of the words."""
        return any(
            (stem := re.sub("(する|[ぁ-ん])$", "", sense.ja)) and stem in ja
            for word in words
            for section in OPEN_SECTIONS
            for sense in self._english.written.senses(section, word)
        )

    def _admits_phrase(self, key: Key, best: Ranked) -> bool:
        section, text = key
        english, words = self._english, text.split()
        content = [word for word in words if word not in english.function_words]
        if len(words) > 4 or not content or words[0] in _NEVER_FIRST or _PLACEHOLDERS.intersection(words):
            return False
        if text in english.written.sections_of and not english.written.has(section, text):
            return False
        pairs = map(" ".join, zip(words, words[1:], strict=False))
        if min(english.travel[pair] for pair in pairs) >= 2 or min(map(len, content)) < 3:
            return False
        total, is_busy = len(self._corpus.places.get(key, ())), words[0] in self._busy
        is_attested = best.support >= 2 + is_busy and best.share >= 0.35
        if english.travel[words[0]] >= _TRAVEL_WORD and words[0] not in english.written.prefixes:
            return False
        if section == "nouns":
            # A later gloss is often a description, which is better said word by word.
            is_described = english.is_written("adjectives", words[0]) or words[0].endswith(("ly", "ed"))
            is_term = best.word.is_first or not (is_described or len(words) > 2)
            if words[0] in _COUNTED or not (is_term or best.support):
                return False
            return self._is_compound(words) and (
                is_attested or (not is_busy and (total < 3 or best.share >= 0.25) and best.score > -0.3)
            )
        if section == "verbs":
            if not english.can_be("verbs", words[0]) or words[-1] in DETERMINERS:
                return False
            if len(words) == 2 and words[1] in PARTICLES:
                is_likely = not is_busy and best.score > 1.2 and (total < 6 or best.support > 0)
                return is_likely or (best.support >= 3 and best.share >= 0.25)
            return is_attested and words[-1] != "to" and not self._is_compositional(content, best.word.ja)
        if words[-1] in PREPOSITIONS | DETERMINERS or words[0] in _DEGREES or _COUNTED.intersection(words):
            return False
        if (
            section == "adverbs"
            and english.can_be("nouns", words[-1])
            and words[0] not in english.function_words
        ):
            return False
        if section == "adjectives" and "-" in best.word.gloss and content == words and not is_busy:
            return best.score > 0.3 and (total < 3 or best.support > 0)
        return is_attested and (section == "adverbs" or not self._is_compositional(content, best.word.ja))

    def _is_compound(self, words: list[str]) -> bool:
        english, last = self._english, words[-1]
        if english.function_words.intersection(words) or english.lemmas("nouns", last):
            return False
        first_is_gerund = words[0].endswith("ing") and not english.can_be("nouns", words[0])
        return english.can_be("nouns", last) and not first_is_gerund and not last.endswith("ing")
