"""Names of people and places: JMnedict's spellings, for the words that English texts capitalise."""

import re
from collections import defaultdict
from dataclasses import dataclass

import jaconv

from training.general_lexicon.corpus import Corpus
from training.general_lexicon.dictionary import table
from training.general_lexicon.english import English
from training.general_lexicon.japanese import KATAKANA

_GIVEN = frozenset({"fem", "masc", "given"})
_PERSONAL = _GIVEN | {"surname", "person"}
_ROMAJI = re.compile("(([kgsztdnhbpmrfjwy]{0,2}|s?sh|t?ch|t?ts)[aiueo]|n)+")
_QUERY = """select g.text, t.idseq, k.text, coalesce(y.text, '') from NETransGloss g
    join NETranslation t on t.ID = g.tid join NEKana k on k.idseq = t.idseq
    left join NETransType y on y.tid = t.ID order by t.idseq, k.ID, y.text"""


@dataclass(frozen=True, slots=True)
class Name:
    ja: str
    reading: str
    kinds: frozenset[str]


def name_candidates() -> dict[str, list[Name]]:
    kanji = table("select idseq, text from NEKanji order by ID")
    found: dict[str, dict[tuple[str, str], set[str]]] = defaultdict(lambda: defaultdict(set))
    for gloss, rows in table(_QUERY).items():
        if match := re.fullmatch(r"([A-Z][a-z]{2,})( \(.*\))?", gloss):
            for entry, kana, kind in rows:
                if KATAKANA.fullmatch(kana):
                    found[match[1].lower()][kana, ""].add(kind)
                elif kind == "place" or kind == "surname":
                    for written in kanji.get(entry, [])[:1]:
                        found[match[1].lower()][written, jaconv.kata2hira(kana)].add(kind)
    return {
        key: [Name(*spelling, frozenset(kinds)) for spelling, kinds in names.items()]
        for key, names in found.items()
    }


def _is_name(english: English, corpus: Corpus, key: str) -> bool:
    if key in english.function_words or key in english.written.sections_of:
        return False
    if key in english.sections or key in english.bases or corpus.small[key]:
        return corpus.capitals[key] >= 2 + 2 * corpus.small[key] and not english.can_be("adjectives", key)
    return len(key) > 3 or corpus.capitals[key] > 0


def _is_foreign_given_name(key: str, name: Name) -> bool:
    return bool(name.kinds & {"masc", "fem"}) and not _ROMAJI.fullmatch(key)


def choose_name(
    english: English, corpus: Corpus, key: str, names: list[Name], usual: str
) -> tuple[Name, str] | None:
    """The spelling and its class. `usual` is JMdict's word for the key, if it has one."""
    if not _is_name(english, corpus, key):
        return None
    support = {name: len(corpus.shared(("names", key), [name.ja])) for name in names}
    is_seen = corpus.capitals[key] or english.tags["names", key] or key in english.proper
    likely = [
        name
        for name in names
        if (support[name] and len(name.ja) > 1)
        or (not name.reading and (is_seen or name.ja == usual or _is_foreign_given_name(key, name)))
    ]
    if not likely:
        return None
    best = max(likely, key=lambda n: (support[n], n.ja == usual, len(n.kinds - {"unclass"}), -len(n.ja)))
    places = corpus.places.get(("names", key), {})
    located = sum(corpus.english[index][at - 1] in ("in", "near") for index, (at, _) in places.items())
    if "place" in best.kinds and (located or best.kinds == {"place"}):
        return best, "REGION" if re.search("(ia|land|stan|shire)$", key) else "CITY"
    is_subject = any(at == 0 for at, _ in places.values()) and "place" not in best.kinds and not usual
    return best, "PERSON" if best.kinds & _PERSONAL or (is_subject and not located) else ""
