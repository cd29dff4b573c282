"""JMdict read backwards: the Japanese candidates of each English gloss."""

import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import jaconv
import jamdict_data  # type: ignore[import-untyped]

from training.general_lexicon.english import PREPOSITIONS, English
from training.general_lexicon.japanese import KANJI, KATAKANA

Key = tuple[str, str]  # section and English

_BARRED = re.compile("archai|obscure|obsolete|vulgar|derogatory|slang|sensitive|children|proverb|rare|jocul")
_MARKED = re.compile("honorific|humble|colloq|dated|literary|poetic|male term|familiar|historical|yojijukugo")
_NICHE = re.compile("Buddhism|sumo|mahjong|hanafuda|shogi|Shinto|martial")
_CONJUGATIONS = {
    "Iku/Yuku": "iku", "'ru' ending (irregular": "aru", "Godan verb with": "godan", "Kuru verb": "kuru",
    "suru verb - ": "suru", "zuru verb": "", "Ichidan verb": "ichidan",
}  # fmt: skip
_NOUN_TO_VERB = (
    ("ication", "y"), ("ation", "ate"), ("ation", "e"), ("ation", ""), ("ition", "e"), ("ion", ""),
    ("ion", "e"), ("sion", "de"), ("ssion", "t"), ("ment", ""), ("ance", ""), ("ance", "e"), ("ence", ""),
    ("ence", "e"), ("al", ""), ("al", "e"), ("ure", "e"), ("ery", "er"), ("sis", "ze"), ("sis", "se"),
)  # fmt: skip
_SPELLING = re.compile("[ぁ-んァ-ヴー・一-鿿々ヶ]+")
_GLOSS = re.compile("[A-Za-z]+( [A-Za-z]+){0,3}")


@dataclass(frozen=True, slots=True)
class Candidate:
    ja: str
    reading: str
    conj: str
    spellings: tuple[str, ...]  # as a corpus may have it
    prior: float  # from priority, and the places of the sense and the gloss
    is_common: bool
    is_first: bool  # the first gloss of the first sense, without a remark
    tags: str  # parts of speech and fields
    gloss: str


def table(query: str) -> dict[Any, list[Any]]:
    """The rows of a query by their first column."""
    found = defaultdict(list)
    connection = sqlite3.connect(f"file:{jamdict_data.JAMDICT_DB_PATH}?mode=ro", uri=True)
    for key, *rest in connection.execute(query):
        found[key].append(rest[0] if len(rest) == 1 else rest)
    connection.close()
    return found


def _senses() -> Iterator[tuple[Candidate, list[str]]]:
    """Each usable sense as a bare word, with its glosses."""
    kanji, kana = (table(f"select idseq, ID, text from {name} order by ID") for name in ("Kanji", "Kana"))
    kanji_ranks, kana_ranks, odd = (table(f"select kid, text from {name}") for name in ("KJP", "KNP", "KJI"))
    pos, misc, field, dialect, only_kanji, only_kana, glosses = (
        table(f"select sid, text from {name} order by rowid")
        for name in ("pos", "misc", "field", "dialect", "stagk", "stagr", "SenseGloss")
    )
    for entry, senses in table("select idseq, ID from Sense order by ID").items():
        (kana_id, sound), (kanji_id, written) = kana[entry][0], kanji.get(entry, [(0, "")])[0]
        for place, sense in enumerate(senses):
            notes, fields = " ".join(misc.get(sense, ())), " ".join(field.get(sense, ()))
            is_other = written not in only_kanji.get(sense, [written])
            if is_other or sound not in only_kana.get(sense, [sound]) or sense in dialect:
                continue
            ranks = kanji_ranks.get(kanji_id, []) + kana_ranks.get(kana_id, [])
            is_loan = KATAKANA.fullmatch(sound) and kanji_id not in kanji_ranks
            in_kana = not written or "kana alone" in notes or kanji_id in odd or is_loan
            ja = sound if in_kana else written
            if in_kana and written.endswith("科") and sound.endswith("か"):
                continue
            if _BARRED.search(notes) or not _SPELLING.fullmatch(ja) or (in_kana and len(ja) < 2):
                continue
            is_common = any(rank in ("ichi1", "news1", "spec1", "spec2", "gai1") for rank in ranks)
            band = min((int(rank[2:]) for rank in ranks if rank.startswith("nf")), default=50)
            prior = 0.6 * bool(ranks) + 0.7 * is_common + 0.3 * ("ichi1" in ranks) + (50 - band) / 100
            prior -= min(place, 3) * 0.45 + 0.5 * bool(place) + 1.2 * bool(_MARKED.search(notes))
            prior -= 0.2 * bool(fields) + 1.5 * bool(_NICHE.search(fields)) + 0.6 * ("abbrev" in notes)
            prior -= 0.4 * ("mimetic" in notes)
            reading = jaconv.kata2hira(sound) if KANJI.search(ja) else ""
            spellings = (ja, written) if in_kana and written and not place else (ja,)
            tags = "|".join(["", *pos.get(sense, ()), fields])
            yield Candidate(ja, reading, "", spellings, prior, is_common, not place, tags, ""), glosses[sense]


def extended(word: Candidate, ending: str, conj: str, cost: float = 0.0, cut: int = 0) -> Candidate:
    """The word with another ending, in place of its last `cut` letters."""

    def change(text: str) -> str:
        return text and text[: len(text) - cut] + ending

    spellings = tuple(map(change, word.spellings))
    ja, reading = change(word.ja), change(word.reading)
    return replace(word, ja=ja, reading=reading, conj=conj, spellings=spellings, prior=word.prior - cost)


def _verbs_of_noun(english: English, gloss: str) -> list[tuple[str, float]]:
    """JMdict glosses a suru verb as a noun: "cancellation", "giving up"."""
    first, space, rest = gloss.partition(" ")
    if first.endswith("ing"):
        return [(lemma + space + rest, 0.1) for lemma in english.lemmas("verbs", first)]
    stems = [(gloss.removesuffix(old) + new, 0.1) for old, new in _NOUN_TO_VERB if gloss.endswith(old)]
    return [(v, cost) for v, cost in [(gloss, 0.4), *stems] if len(v) > 3 and english.can_be("verbs", v)]


def _as_adjective(word: Candidate) -> Candidate | None:
    if "adjective (keiyoushi)" in word.tags and word.ja.endswith("い"):
        is_ii = "yoi/ii" in word.tags and word.ja.endswith(("いい", "良い", "よい"))
        return replace(word, conj="ii" if is_ii else "i")
    if "keiyodoshi" in word.tags:
        is_no = "genitive" in word.tags.partition("keiyodoshi")[0]
        return replace(word, conj="no" if is_no else "na")
    if "genitive" in word.tags:
        return replace(word, conj="no", prior=word.prior - 0.3)
    if "'taru'" in word.tags:
        return extended(word, "としている", "ichidan", 0.8)
    if "prenominally" in word.tags and not re.search("[うくぐすつぬぶむるたてだなのい]$", word.ja):
        return replace(word, conj="no", prior=word.prior - 0.4)
    return None


def _uses(english: English, word: Candidate, gloss: str) -> Iterator[tuple[Key, Candidate]]:
    tags = word.tags
    conj = next((conj for mark, conj in _CONJUGATIONS.items() if mark in tags), "")
    if gloss.startswith("to "):
        if "aux. verb suru" in tags:
            word = extended(word, "する", "suru")
        elif conj and (conj != "suru" or word.ja.endswith("する")):
            word = replace(word, conj=conj)
        if word.conj and not word.ja.endswith(("有る", "在る", "為る", "逝く", "往く")):
            yield ("verbs", gloss[3:]), word
            verb, _, rest = gloss[3:].partition(" ")
            if rest in PREPOSITIONS:
                yield ("verbs", verb), replace(word, prior=word.prior - 0.6, is_first=False)
        return
    last = gloss.rpartition(" ")[2]
    if "aux. verb suru" in tags:
        for verb, cost in _verbs_of_noun(english, gloss):
            yield ("verbs", verb), extended(word, "する", "suru", cost)
    is_adjective, is_noun = english.can_be("adjectives", last), english.can_be("nouns", last)
    is_mainly_noun = tags.startswith("|noun (common)")
    is_listed = last in english.sections or (last in english.bases and not last.endswith("s"))
    looks_adjective = not is_listed and re.search("(ous|ive|al|ic|ble|less|ful|ish|ed|ar|like)$", last)
    adjective = _as_adjective(word)
    is_adverb = "|adverb" in tags and (english.can_be("adverbs", last) or last.endswith("ly") or " " in gloss)
    if is_adverb:
        needs_to = "'to' particle" in tags and "fukushi" not in tags and not word.ja.endswith("と")
        needs_ni = "keiyodoshi" in tags and bool(KANJI.match(word.ja[-1]))
        yield ("adverbs", gloss), extended(word, "と" if needs_to else "に" if needs_ni else "", "")
    if adjective and (is_adjective or looks_adjective or not (is_listed or is_mainly_noun or is_adverb)):
        yield ("adjectives", gloss), replace(adjective, prior=adjective.prior - (is_noun and is_mainly_noun))
    if "|noun (common)" in tags and (
        is_noun or not (is_listed or is_adverb or adjective and looks_adjective)
    ):
        yield ("nouns", gloss), replace(word, prior=word.prior - 0.7 * (not is_mainly_noun))


def candidates(english: English) -> dict[Key, list[Candidate]]:
    found: dict[Key, dict[str, Candidate]] = defaultdict(dict)
    for word, glosses in _senses():
        for place, gloss in enumerate(glosses):
            bare = " ".join(re.sub(r"\(.*\)", "", gloss).replace("-", " ").split())
            if not _GLOSS.fullmatch(bare) or re.search("[A-Z]{2}|^-|-$", gloss):
                continue
            remark = 0.0 if "(" not in gloss else 0.9 if re.search(r"^\(|^to \(", gloss) else 0.35
            prior = word.prior - 0.25 * min(place, 5) - 0.3 * bool(place) - remark
            is_first = word.is_first and not place and not remark
            is_title = not bare.islower() and bare.lower() not in english.proper
            glossed = replace(word, prior=prior - 0.3 * is_title, is_first=is_first, gloss=gloss)
            for key, use in _uses(english, glossed, bare.lower()):
                if use.ja not in found[key] or found[key][use.ja].prior < use.prior:
                    found[key][use.ja] = use
    return {key: list(uses.values()) for key, uses in found.items()}


def as_adverb(word: Candidate) -> Candidate | None:
    if word.conj == "i":
        return extended(word, "く", "", 0.3, cut=1)
    if word.ja.endswith("としている"):
        return extended(word, "", "", 0.3, cut=4)
    return extended(word, "に", "", 0.3) if word.conj == "na" else None


def adverb_of(adjective: str) -> str:
    for old, new in (("ic", "ically"), ("le", "ly"), ("ll", "lly"), ("ue", "uly"), ("y", "ily")):
        if adjective.endswith(old):
            return adjective.removesuffix(old) + new
    return adjective + "ly"
