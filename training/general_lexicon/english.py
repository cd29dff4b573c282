"""What is known of English words: parts of speech, inflections, and the written layers' entries."""

import gzip
import re
from collections import Counter, defaultdict
from pathlib import Path

import lemminflect

from linas.files.yaml_source import Text, read_yaml
from linas.lexicon.layers import read_layer
from linas.lexicon.lexicon import Lexicon
from linas.resources import LEXICON

OPEN_SECTIONS = ("nouns", "names", "verbs", "adjectives", "adverbs")
DETERMINERS = frozenset("a an the my your his her its our their this that these those some any no".split())
SUBJECTS = frozenset("i you he she we they".split())
OBJECTS = frozenset("me you him her it us them".split())
PREPOSITIONS = frozenset("to at in on for with from of about into against by upon".split())
PARTICLES = frozenset("up down out off away back over around apart aside through along together".split())
AUXILIARIES = frozenset(
    "be am is are was were been being have has had do does did will would can could shall should may "
    "might must 'll 'd 'm 're 've 's n't".split()
)
_OTHERS = (
    "not one oneself someone something somebody etc yes yeah okay please there here and or than cannot don "
    "didn doesn isn won ain ago lot lots half whatever whichever mrs hello doing today tomorrow yesterday "
    "tonight noon midnight january february april june july august september october november december "
    "monday tuesday wednesday thursday friday saturday sunday"
).split()
_CLOSED = ("pronouns", "determiners", "auxiliaries", "prepositions", "conjunctions", "coordinators")
NUMBERS = (
    "zero two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen "
    "seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand "
    "million billion first second third fourth fifth sixth seventh eighth ninth tenth"
).split()
_SECTIONS = {"noun": "nouns", "verb": "verbs", "adj": "adjectives", "adv": "adverbs"}
_TAGS = {"NOUN": "nouns", "VERB": "verbs", "ADJ": "adjectives", "ADV": "adverbs", "PROPN": "names"}
_TRAVEL_TEXTS = ("sgd/flights-train.txt.gz", "sgd/hotels-train.txt.gz")
_WORD = re.compile(r"[A-Za-z]+(?=n't)|n't|'[a-z]+|[A-Za-z]+|[^\sA-Za-z-]")


def split(text: str) -> list[str]:
    return _WORD.findall(text)


def read_lines(path: Path) -> list[str]:
    with gzip.open(path, "rt", encoding="utf-8") as file:
        return [line.rstrip("\n") for line in file]


class English:
    def __init__(self, corpora: Path) -> None:
        layers = [str(name) for name in read_yaml(LEXICON / "layers.yaml")[Text("layers")]]
        self.written = Lexicon(read_layer(LEXICON / name) for name in layers if name != "derived")
        self.general = Lexicon([read_layer(LEXICON / "general")])
        closed = {key for section in _CLOSED for key in self.written.keys(section)}
        self.function_words = closed.union(
            DETERMINERS, SUBJECTS, OBJECTS, PREPOSITIONS, PARTICLES, AUXILIARIES, _OTHERS, NUMBERS
        )
        self.sections: dict[str, set[str]] = defaultdict(set)
        self.bases: dict[str, set[tuple[str, str]]] = defaultdict(set)  # of an inflected form
        self.proper: set[str] = set()
        self._read_inflections()
        self.tags: Counter[tuple[str, str]] = Counter()  # section and form, in the treebank
        for line in read_lines(corpora / "ewt" / "train.conllu.gz"):
            if len(cells := line.split("\t")) > 3 and cells[3] in _TAGS:
                self.tags[_TAGS[cells[3]], cells[1].lower()] += 1
        travel = (corpora / "atis" / "train.txt").read_text(encoding="utf-8").splitlines()
        self.travel: Counter[str] = Counter()  # words and pairs of words
        for line in travel + [line for name in _TRAVEL_TEXTS for line in read_lines(corpora / name)[::4]]:
            words = split(line.lower())
            self.travel.update([*words, *map(" ".join, zip(words, words[1:], strict=False))])

    def _read_inflections(self) -> None:
        for line in read_lines(Path(lemminflect.__file__).parent / "resources" / "infl_lu.csv.gz"):
            lemma, kind, *forms = line.split(",")
            if not lemma.islower():
                self.proper.add(lemma.lower())
                if kind != "adj":
                    continue
            lemma, section = lemma.lower().replace("-", " "), _SECTIONS[kind]
            self.sections[lemma].add(section)
            for form in "/".join(forms).lower().split("/"):
                if form and form != lemma:
                    self.bases[form].add((section, lemma))

    def can_be(self, section: str, word: str) -> bool:
        return section in self.sections.get(word, ())

    def lemmas(self, section: str, word: str) -> list[str]:
        """Of which the word is an inflected form."""
        return sorted(lemma for kind, lemma in self.bases.get(word, ()) if kind == section)

    def is_written(self, section: str, key: str) -> bool:
        """Whether a written sense holds without conditions."""
        return self.written.has(section, key) and any(not s.when for s in self.written.senses(section, key))
