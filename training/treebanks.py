"""Reads the training treebanks into the categories and relations of grammars/english.grammar."""

import gzip
import hashlib
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from linas.english.tokens import split_sentences

DIALOGUE_LABELS = Path(__file__).with_name("dialogue_trees.tsv")

CATEGORIES = (
    "N NAME PRON WH POSS DET NUM ADJ ADV WHADV V VING VEN AUX BE TO P SUB CONJ INTJ GEN THERE SYM PUNCT"
).split()
RELATIONS = (
    "root nsubj csubj obj iobj obl nmod nmod:poss appos nummod amod det compound compound:prt flat fixed "
    "case mark aux cop advmod advcl acl xcomp ccomp conj cc discourse expl parataxis punct dep"
).split()

_RARE_RELATIONS = {"goeswith": "flat", "vocative": "discourse", "nmod:desc": "compound"}
_BY_UPOS = {"NOUN": "N", "PROPN": "NAME", "ADP": "P", "SCONJ": "SUB", "CCONJ": "CONJ", "X": "NAME"}
_WH = {"what", "which", "who", "whom", "whose", "whatever", "whoever", "whichever"}
_WHADV = {"how", "when", "where", "why", "whenever", "wherever"}
_VERBS = {"V", "VING", "VEN", "AUX", "BE"}


@dataclass(frozen=True, slots=True)
class Word:
    """`head` is an index into the sentence, or -1 for the root."""

    text: str
    category: str
    head: int
    relation: str


Tree = list[Word]


def read_conllu(path: Path) -> Iterator[list[list[str]]]:
    rows: list[list[str]] = []
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        for line in lines:
            if line.split("\t")[0].isdigit():
                rows.append(line.split("\t"))
            elif not line.strip() and rows:
                yield rows
                rows = []


def _relation(name: str) -> str:
    name = _RARE_RELATIONS.get(name, name)
    return next((known for known in (name, name.split(":")[0]) if known in RELATIONS), "dep")


def _category(row: list[str], rows: list[list[str]]) -> str:
    """ATIS tags are noisy ("like" as a preposition with a subject), so the tree overrules them."""
    index, word, lemma, upos, xpos, features = row[0], row[1].lower(), *row[2:6]
    relation = _relation(row[7])
    below = {_relation(other[7]) for other in rows if other[6] == index}
    governor = rows[int(row[6]) - 1][7]
    if lemma == "be" and upos in ("AUX", "VERB"):
        return "BE"
    if word in _WH or xpos == "WDT" or (word == "that" and xpos == "_" and governor == "acl:relcl"):
        return "WH"
    if word in _WHADV:
        return "WHADV"
    if word == "there" and relation == "expl":
        return "THERE"
    if relation == "nmod:poss" and upos in ("PRON", "DET"):
        return "POSS"
    if word == "to" and relation == "mark" and xpos != "IN":
        return "TO"
    if relation in ("mark", "aux"):
        return "SUB" if relation == "mark" else "AUX"
    if upos == "PART":
        return {"case": "GEN", "advmod": "ADV"}.get(relation, "TO")
    if upos == "VERB" or (xpos == "_" and below & {"obj", "iobj", "xcomp"} and "cop" not in below):
        if word.endswith("ing") and word != lemma:
            return "VING"
        participle = xpos == "VBN" or (xpos == "_" and ("VerbForm=Part" in features or word.endswith("ed")))
        return "VEN" if participle and word != lemma or xpos == "VBN" else "V"
    if relation == "case":
        return "P"
    return _BY_UPOS.get(upos, upos)


def _tidy(word: Word, tree: Tree) -> Word:
    """ATIS mixes up obl and nmod, and calls the relative pronoun a marker."""
    governor = tree[word.head]
    has_copula = any(other.head == word.head and other.relation == "cop" for other in tree)
    if word.relation == "obl" and governor.category in ("N", "NAME") and not has_copula:
        return replace(word, relation="nmod")
    if word.relation == "nmod" and governor.category in _VERBS:
        return replace(word, relation="obl")
    if word.category == "WH" and word.relation in ("mark", "case"):
        has_subject = any(other.head == word.head and other.relation == "nsubj" for other in tree)
        return replace(word, relation="obj" if has_subject else "nsubj")
    return word


def treebank(path: Path) -> list[Tree]:
    trees = [
        [Word(row[1], _category(row, rows), int(row[6]) - 1, _relation(row[7])) for row in rows]
        for rows in read_conllu(path)
    ]
    return [[_tidy(word, tree) for word in tree] for tree in trees]


def fingerprint(texts: Sequence[str]) -> str:
    return hashlib.sha256(" ".join(texts).encode()).hexdigest()[:12]


def sentences(path: Path, column: int = 0) -> Iterator[list[str]]:
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        for line in lines:
            for tokens in split_sentences(line.split("\t")[column]):
                yield [token.text for token in tokens]


def dialogue_sentences(corpora: Path) -> Iterator[list[str]]:
    yield from sentences(corpora / "tatoeba" / "train.tsv.gz", column=1)
    for name in ("hotels", "flights"):
        yield from sentences(corpora / "sgd" / f"{name}-train.txt.gz")


def dialogue_trees(corpora: Path) -> list[Tree]:
    """Joins our model-labelled trees, stored without their words, to the dialogue sentences."""
    rows = DIALOGUE_LABELS.read_text(encoding="utf-8").splitlines()
    labels = dict(row.split("\t") for row in rows if row and not row.startswith("#"))
    trees = []
    for texts in dialogue_sentences(corpora):
        if found := labels.pop(fingerprint(texts), None):
            fields = (label.split("/") for label in found.split())
            trees.append(
                [
                    Word(text, category, int(head) - 1, relation)
                    for text, (category, head, relation) in zip(texts, fields, strict=True)
                ]
            )
    if labels:
        warnings.warn(
            f"{len(labels)} trees of {DIALOGUE_LABELS.name} match no sentence, such as {next(iter(labels))}: "
            "the corpora or the tokens have changed",
            stacklevel=2,
        )
    return trees
