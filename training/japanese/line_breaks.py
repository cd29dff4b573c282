"""Trains the line-break model on model-labelled sentences."""

import hashlib
from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path

from linas.captions import DEFAULT_WIDTH, text_width
from linas.captions.gaps import ATTRIBUTES, Gaps
from linas.captions.phrases import Phrase, Phrases
from linas.errors import LinasError
from linas.japanese.maxent import Model
from linas.japanese.rules import punctuation
from training.japanese.corpora import inner_offsets, tatoeba, wac
from training.japanese.learner import fit, templates_of

_HERE = Path(__file__).parent
_SURFACE = """
next, pause, pause used, last, last needed, first_line, first_line last
i.tail, i.tail pause, i.kind, i.clause, i.clause pause, i.ending, i.word i.tail, i.tag, i.clause last
j.kind, j.first_tag, j.first, e.tail, e.clause, e.pause, i.tail j.kind
following, following e.tail, following needed
ends used_quarters, i.tail used_quarters, i.clause used_quarters, j.kind used_quarters, j.kind needed_quarters
j.tail needed_quarters, i.tail j.clause, i.tail first_line, i.ending pause, i.class, j.class, j.word, i.first
i.tail j.tail
""" + ",".join(name for name in ATTRIBUTES if ">=" in name)
_DEPENDENCY = """
attached, sure, waiting, closed, gathers, onward, attached used, attached last, attached i.clause
attached i.tail, attached closed, attached j.kind
"""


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


def _examples(lines: Sequence[str], hears_next_word: bool) -> Iterable[tuple[list[int], int]]:
    """The gaps that the width leaves to the model, given the labelled breaks before them."""
    breaks, gaps = inner_offsets(list(lines)), Gaps()
    text, start, offset = "".join(lines), 0, 0
    phrases = Phrases(DEFAULT_WIDTH)
    for phrase in phrases.feed(text) + phrases.end():
        added, used = "".join(phrase.bunsetsu), text_width(text[start:offset])
        gap = gaps.feed(phrase if hears_next_word else Phrase(phrase.bunsetsu))
        if gap and not gap.before.ends_sentence and used + text_width(added) <= DEFAULT_WIDTH:
            yield gap.row(used, DEFAULT_WIDTH, start == 0), int(offset in breaks)
        offset += len(added)
        start = max((place for place in breaks if place < offset), default=0)


def train_line_breaks(sentences: Sequence[Sequence[str]], with_dependencies: bool = True) -> Model:
    # Transcripts often have no commas, and whole bunsetsu come with no next word: both cases are seen too.
    bare = [[line.rstrip(punctuation().commas) for line in lines] for lines in sentences]
    versions = [(sentences, True), (bare, True), (sentences, False)]
    examples = [one for group, hears in versions for lines in group for one in _examples(lines, hears)]
    rows, labels = zip(*examples, strict=True)
    templates = templates_of(ATTRIBUTES, _SURFACE + _DEPENDENCY * with_dependencies)
    return fit(templates, rows, labels, c=0.03, min_count=4)
