"""Writes lexicon/derived/words.tsv: python -m training.general_lexicon CORPORA"""

import argparse
import gc
from collections.abc import Iterator
from pathlib import Path

from linas.resources import LEXICON
from training.general_lexicon.admission import Admission, is_possible
from training.general_lexicon.corpus import Corpus
from training.general_lexicon.dictionary import Candidate, Key, adverb_of, as_adverb, candidates
from training.general_lexicon.disagreements import disagreements
from training.general_lexicon.english import OPEN_SECTIONS, English
from training.general_lexicon.frames import conditional_senses, verb_fields
from training.general_lexicon.japanese import in_bunsetsu
from training.general_lexicon.names import choose_name, name_candidates
from training.general_lexicon.noun_classes import noun_class
from training.general_lexicon.ranking import Ranked, rank

_SIZE = 33_000  # distinct keys; the likeliest unattested nouns make up the number
_HEADER = """\
# Written by `python -m training.general_lexicon`. To correct a word, add it to lexicon/general.
# From JMdict and JMnedict (EDRDG, CC BY-SA), ranked by Tatoeba (CC BY 2.0 FR).
# section, key, ja, reading, conj, further fields
"""


def _row(key: Key, ja: str, reading: str, conj: str, fields: list[str]) -> str:
    more = ["{" + ", ".join(fields) + "}"] if fields else []
    return "\t".join([*key, ja, reading, conj, *more]) + "\n"


def _rows(english: English, corpus: Corpus, key: Key, ranked: list[Ranked]) -> Iterator[str]:
    for word, when in [*conditional_senses(english, corpus, key, ranked), (ranked[0].word, "")]:
        fields = verb_fields(english, corpus, key, word) if key[0] == "verbs" else []
        if key[0] == "nouns" and (name := noun_class(key[1], word)):
            fields.append(f"is: {name}")
        yield _row(key, *in_bunsetsu(word.ja, word.reading), word.conj, fields + [when] * bool(when))


def _add_adverbs(english: English, words: dict[Key, list[Candidate]]) -> None:
    for (section, adjective), found in list(words.items()):
        if section == "adjectives" and english.can_be("adverbs", adverb := adverb_of(adjective)):
            derived = [word for word in map(as_adverb, found) if word]
            if derived:
                words.setdefault(("adverbs", adverb), []).extend(derived)


def derive(corpora: Path) -> tuple[str, str]:
    """The table, and the report of disagreements."""
    english = English(corpora)
    words, names = candidates(english), name_candidates()
    _add_adverbs(english, words)
    words = {key: found for key, found in words.items() if is_possible(english, key)}
    spellings = {spelling for found in words.values() for word in found for spelling in word.spellings}
    spellings |= {name.ja for found in names.values() for name in found}
    for section in OPEN_SECTIONS:
        senses = (s for key in english.general.keys(section) for s in english.general.senses(section, key))
        spellings |= {sense.ja.replace(" ", "") for sense in senses}
    keys = {*words, *(("names", name) for name in names)}
    corpus = Corpus(corpora / "tatoeba" / "train.tsv.gz", english, keys, spellings)
    ranked = {key: rank(corpus, key, found) for key, found in words.items()}

    rows: dict[Key, str] = {}
    for text, spelt in names.items():
        noun = ranked["nouns", text][0].word if ("nouns", text) in ranked else None
        if chosen := choose_name(english, corpus, text, spelt, noun.ja if noun else ""):
            name, kind = chosen
            if kind or not noun:
                fields = [f"is: {kind}"] * bool(kind)
                rows["names", text] = _row(("names", text), name.ja, name.reading, "", fields)
    admission = Admission(english, corpus)
    admitted = [
        key
        for key, items in ranked.items()
        if admission.admits(key, items[0]) and (("names", key[1]) not in rows or english.can_be(*key))
    ]
    admitted.sort(key=lambda key: (not admission.is_current(key, ranked[key][0]), -ranked[key][0].score, key))
    texts = {text for _, text in rows}
    for key in admitted:
        if len(texts) < _SIZE:
            texts.add(key[1])
            rows[key] = "".join(_rows(english, corpus, key, ranked[key]))
    return _HEADER + "".join(rows[key] for key in sorted(rows)), disagreements(english, corpus, ranked)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training.general_lexicon", description=__doc__)
    parser.add_argument("corpora", type=Path, help="the folder that holds tatoeba/, ewt/, atis/ and sgd/")
    parser.add_argument("--output", type=Path, default=LEXICON / "derived" / "words.tsv")
    parser.add_argument("--disagreements", type=Path, help="also list doubtful written entries here")
    arguments = parser.parse_args()
    gc.disable()  # millions of objects, all kept to the end
    table, report = derive(arguments.corpora)
    partial = arguments.output.with_suffix(".partial")
    partial.write_text(table, encoding="utf-8")
    partial.replace(arguments.output)
    if arguments.disagreements:
        arguments.disagreements.write_text(report, encoding="utf-8")


if __name__ == "__main__":
    main()
