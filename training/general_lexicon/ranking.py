"""Orders the candidates of a key: by co-occurrence, then by the dictionary's priority and gloss position."""

from dataclasses import dataclass
from math import log1p

from training.general_lexicon.corpus import Corpus
from training.general_lexicon.dictionary import Candidate, Key
from training.general_lexicon.japanese import KANJI, KATAKANA


@dataclass(frozen=True, slots=True)
class Ranked:
    word: Candidate
    support: int
    share: float  # of the pairs that have the English
    score: float


def rank(corpus: Corpus, key: Key, words: list[Candidate]) -> list[Ranked]:
    total, ranked = len(corpus.places.get(key, ())), []
    for word in words:
        support, frequency = corpus.support(key, word), corpus.frequency(word.spellings)
        evidence = 7 * support / (total + 2) + 6 * support / (total + frequency + 2) + 0.5 * log1p(support)
        # A very frequent word that never meets the English has that gloss only at its margin.
        currency = 0.3 * log1p(min(frequency, 12)) - 0.5 * (frequency > 150 and not support)
        is_loan = bool(KATAKANA.match(word.ja)) and not (support or KANJI.search(word.ja))
        doubt = is_loan * (0.7 * (key[0] != "nouns") + 0.3 * (not word.is_common and not frequency))
        doubt += 0.4 * ("|intransitive" in word.tags and "|transitive" not in word.tags and not support)
        is_stub = len(word.ja) == 1 and word.conj in ("na", "no")
        score = evidence + word.prior + currency - doubt - 1.5 * is_stub - 0.02 * len(word.ja)
        ranked.append(Ranked(word, support, support / max(total, 1), score))
    return sorted(ranked, key=lambda item: (-item.score, item.word.ja))
