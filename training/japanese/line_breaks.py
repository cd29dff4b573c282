"""Trains the line-break model on model-labelled sentences."""

import hashlib
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path

from linas.captions import DEFAULT_WIDTH, text_width
from linas.captions.breaker import by_rule
from linas.captions.gaps import ATTRIBUTES, Gap, Gaps
from linas.captions.phrases import Phrase, Phrases
from linas.errors import LinasError
from linas.japanese.maxent import Model
from linas.japanese.rules import punctuation
from training.japanese.corpora import inner_offsets, tatoeba, wac
from training.japanese.learner import fit, templates_of

_HERE = Path(__file__).parent
FEATURES = {
    "surface": """
next, pause, pause used, last, last needed, first_line, first_line last
i.tail, i.tail pause, i.kind, i.clause, i.clause pause, i.ending, i.word i.tail, i.tag, i.clause last
j.kind, j.first_tag, j.first, e.tail, e.clause, e.pause, i.tail j.kind
following, following e.tail, following needed
ends used_quarters, i.tail used_quarters, i.clause used_quarters, j.kind used_quarters, j.kind needed_quarters
j.tail needed_quarters, i.tail j.clause, i.tail first_line, i.ending pause, i.class, j.class, j.word, i.first
i.tail j.tail
"""
    + ",".join(name for name in ATTRIBUTES if ">=" in name),
    "dependencies": """
attached, sure, waiting, closed, gathers, onward, attached used, attached last, attached i.clause
attached i.tail, attached closed, attached j.kind
""",
    "phrase_ends": """
e.class, e.word, e.ending, e.word e.tail, e.class following, e.class needed_quarters, e.clause needed
e.tail following needed_quarters, i.class e.class, i.tail e.tail following
""",
    "lengths": """
used next, used last, i.tail used, i.tail needed, e.tail needed, first_line used, first_line needed
i.class first_line used_quarters, last first_line needed
""",
    "word_pairs": "i.tail j.first, i.tail j.word, i.ending j.kind, i.tag j.first_tag, i.word, j.ending",
}
# Chosen by training.japanese.line_break_settings, as are the breaker's two thresholds.
GROUPS = ("surface", "dependencies", "phrase_ends")
C = 0.03

Example = tuple[list[int], int]


def _rows(name: str) -> list[str]:
    return [row for row in (_HERE / name).read_text("utf-8").splitlines() if not row.startswith("#")]


def labelled(corpora: Path) -> list[list[str]]:
    """Each sentence as its lines."""
    texts = [tree.text for tree in wac(corpora, "train")] + tatoeba(corpora)
    by_hash = {hashlib.sha256(text.encode()).hexdigest()[:12]: text for text in texts}
    sentences = [row.split("/") for row in _rows("lecture_breaks.txt")]
    for row in _rows("corpus_breaks.tsv"):
        key, *breaks = row.split()
        if key not in by_hash:
            raise LinasError(f"corpus_breaks.tsv: no training sentence has the hash {key}")
        text = by_hash[key]
        sentences.append([text[start:end] for start, end in pairwise([0, *map(int, breaks), len(text)])])
    return sentences


def heard(text: str, hears_next_word: bool = True) -> list[tuple[int, int, Gap]]:
    """Each phrase but the first: its start and end in characters, and the gap before it."""
    phrases, gaps, offset, found = Phrases(DEFAULT_WIDTH), Gaps(), 0, []
    for phrase in phrases.feed(text) + phrases.end():
        end = offset + sum(map(len, phrase.bunsetsu))
        if gap := gaps.feed(phrase if hears_next_word else Phrase(phrase.bunsetsu)):
            found.append((offset, end, gap))
        offset = end
    return found


def _examples(lines: Sequence[str], hears_next_word: bool) -> Iterable[Example]:
    """The gaps that the rules leave to the model, given the labelled breaks before them."""
    breaks, text = inner_offsets(list(lines)), "".join(lines)
    for offset, end, gap in heard(text, hears_next_word):
        start = max((place for place in breaks if place < offset), default=0)
        if by_rule(gap, text_width(text[start:end]) <= DEFAULT_WIDTH) is None:
            yield gap.row(text_width(text[start:offset]), DEFAULT_WIDTH, start == 0), int(offset in breaks)


def examples(lines: Sequence[str]) -> list[Example]:
    # Transcripts often have no commas, and whole bunsetsu come with no next word: both cases are seen too.
    bare = [line.rstrip(punctuation().commas) for line in lines]
    return [*_examples(lines, True), *_examples(bare, True), *_examples(lines, False)]


def fit_line_breaks(seen: Iterable[Example], groups: Iterable[str], c: float) -> Model:
    rows, labels = zip(*seen, strict=True)
    templates = templates_of(ATTRIBUTES, ",".join(FEATURES[name] for name in groups))
    return fit(templates, rows, labels, c=c, min_count=4)


def train_line_breaks(sentences: Sequence[Sequence[str]], with_dependencies: bool = True) -> Model:
    groups = [name for name in GROUPS if with_dependencies or name != "dependencies"]
    return fit_line_breaks((one for lines in sentences for one in examples(lines)), groups, C)
