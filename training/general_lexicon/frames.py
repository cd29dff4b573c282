"""What the aligned pairs show of a word's use: particles, ている, and senses that depend on a noun."""

from collections import Counter, defaultdict

from training.general_lexicon import japanese
from training.general_lexicon.corpus import Corpus
from training.general_lexicon.dictionary import Candidate, Key
from training.general_lexicon.english import DETERMINERS, OBJECTS, PREPOSITIONS, SUBJECTS, English
from training.general_lexicon.ranking import Ranked

_CASES = ("を", "に", "と", "から", "で")
_BY_GLOSS = {"with": "と", "to": "に", "from": "から"}
_NOT_A_FRAME = {("by", "に"), ("to", "と"), ("to", "を"), ("in", "を"), ("by", "を")}


def _noun_at(english: English, words: list[str], start: int) -> str:
    """The last noun of the run of modifiers and nouns that begins here."""
    found = ""
    for word in words[start : start + 4]:
        if word in DETERMINERS and not found:
            continue
        lemma = next(iter(english.lemmas("nouns", word)), word)
        is_noun = english.can_be("nouns", lemma)
        if word in english.function_words or not (is_noun or english.can_be("adjectives", word)):
            break
        if found and english.is_written("adverbs", word):
            break
        found = lemma if is_noun else found
    return found


def _usual(counts: Counter[str], least: int) -> str:
    particle, count = max(sorted(counts.items()), key=lambda item: item[1], default=("", 0))
    return particle if count >= least and count >= 0.65 * counts.total() else ""


def verb_fields(english: English, corpus: Corpus, key: Key, word: Candidate) -> list[str]:
    cases: dict[str, Counter[str]] = defaultdict(Counter)
    states = []
    for index, (start, end) in corpus.shared(key, word.spellings).items():
        words, tokens = corpus.english[index], japanese.tokens(corpus.japanese[index])
        at, after = corpus.places[key][index]
        following = words[after] if after < len(words) else ""
        if start and (particle := tokens[start - 1][0]) in _CASES:
            if following in PREPOSITIONS:
                cases[following][particle] += 1
            elif following in OBJECTS | DETERMINERS or _noun_at(english, words, after):
                cases["obj"][particle] += 1
        is_base = words[at] == key[1].split()[0]
        if at and (words[at - 1] in SUBJECTS if is_base else words[at].endswith("s")):
            rest = "".join(token[0] for token in tokens[end : end + 2])
            states.append(rest.startswith(("てい", "でい", "てる", "でる", "てま")))
    is_intransitive = "|intransitive" in word.tags and "|transitive" not in word.tags
    particles = {"obj": "に"} if is_intransitive and key[1].split()[-1] in PREPOSITIONS - {"in", "on"} else {}
    if particles and (last := key[1].split()[-1]) in _BY_GLOSS:
        particles["obj"] = _BY_GLOSS[last]
    for relation, counts in sorted(cases.items()):
        particle = _usual(counts, 2 if relation == "obj" or is_intransitive else 3)
        is_doubtful = relation == "obj" and (particle == "で" or "|transitive" in word.tags)
        if particle and not is_doubtful and (relation, particle) not in _NOT_A_FRAME:
            particles[relation] = particle
    if particles.get("obj") == "を":
        del particles["obj"]
    if "を" in word.ja and " " not in key[1]:
        particles.setdefault("obj", "に")
    listed = ", ".join(f"{relation}: {particle}" for relation, particle in particles.items())
    is_state = sum(states) >= 2 and sum(states) >= 0.6 * len(states) and not word.ja.endswith("ている")
    return [f"particles: {{{listed}}}"] * bool(particles) + ["state: yes"] * is_state


def conditional_senses(
    english: English, corpus: Corpus, key: Key, ranked: list[Ranked]
) -> list[tuple[Candidate, str]]:
    """Other senses than the first, each with the objects or described nouns that call for it."""
    fact = {"verbs": "obj", "adjectives": "head"}.get(key[0])
    attested = [item.word for item in ranked[1:] if item.support >= 2]
    if not fact or not attested:
        return []

    def nouns(word: Candidate) -> Counter[str]:
        pairs = corpus.shared(key, word.spellings)
        sentences = {(tuple(corpus.english[index]), corpus.places[key][index][1]) for index in pairs}
        return Counter(_noun_at(english, list(words), after) for words, after in sentences)

    usual, taken, senses = nouns(ranked[0].word), {""}, []
    for word in attested[:5]:
        own = sorted(n for n, count in nouns(word).items() if count >= 2 + 2 * usual[n] and n not in taken)
        is_passive_twin = fact == "obj" and "|intransitive" in word.tags and "|transitive" not in word.tags
        if own and not is_passive_twin:
            taken.update(own)
            senses.append((word, f"when: {{{fact}: {'|'.join(own)}}}"))
    return senses
