"""Builds the small tables of `fluent`: python -m training.fluent.tables CORPORA"""

import argparse
import random
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from sklearn.feature_extraction.text import CountVectorizer

from linas.fluent import coverage, linear
from linas.fluent.chunks import Words
from training.fluent.corpus import Line, as_heard, english_by_genre, is_held_out, read_lines, rows
from training.sentence_ends import fit_hashed

SEED = 1
_CUT_LINES, _OTHER_LINES = 40_000, 50_000
_LEAST_SHARE, _LEAST_LIFT = 0.08, 6


def _cut_examples(lines: Sequence[Line], chance: random.Random) -> Iterator[tuple[Words, str, bool]]:
    """The words of a chunk so far, the word after them, and whether there is a cut between."""
    for line in chance.sample(lines, min(_CUT_LINES, len(lines))):
        line = as_heard(line) if chance.random() < 0.3 else line
        chunks = [tuple(english.split()) for english, _ in line.chunks]
        for words, following in zip(chunks, [*chunks[1:], ("",)], strict=False):
            for size, word in enumerate((*words[1:], following[0]), 1):
                yield words[:size], word, size == len(words)


def _travel_examples(
    corpora: Path, lines: Sequence[Line], chance: random.Random
) -> Iterator[tuple[Words, bool]]:
    """Whole lines and their beginnings. `services` has both kinds, so it is left out."""
    genres = english_by_genre(corpora)
    travel = genres["atis"] * 2 + [
        row[0] for path in sorted(corpora.glob("sgd/*-train.txt.gz")) for row in rows(path)
    ]
    mixed = {*genres["services"], *genres["atis"]}
    other = [line.english for line in lines if line.english not in mixed]
    for texts, label in ((travel, True), (other, False)):
        for text in chance.sample(texts, min(_OTHER_LINES, len(texts))):
            words = tuple(text.split())
            yield words[: chance.choice((len(words), chance.randint(1, len(words))))], label


def _linear(corpora: Path, lines: Sequence[Line]) -> None:
    chance = random.Random(SEED)
    cuts, travel = list(_cut_examples(lines, chance)), list(_travel_examples(corpora, lines, chance))
    inner = [example for example in cuts if example[1]]
    np.savez_compressed(
        linear.WEIGHTS,
        after=fit_hashed([linear.cut_features(words) for words, _, _ in cuts], [cut for *_, cut in cuts]),
        before=fit_hashed(
            [linear.cut_features(words, word) for words, word, _ in inner], [cut for *_, cut in inner]
        ),
        travel=fit_hashed(
            [linear.travel_features(words) for words, _ in travel], [label for _, label in travel]
        ),
    )


def _surprise(present: Any, partners: Any) -> NDArray[np.float16]:
    """How seldom each unit is left without a partner in a good interpretation."""
    seen, linked = (np.asarray(counts.sum(0)).ravel() for counts in (present, present.multiply(partners > 0)))
    surprise: NDArray[np.float16] = -np.log((seen - linked + 1.5) / (seen + 4)).astype(np.float16)
    return surprise


def _coverage(corpora: Path, lines: Sequence[Line]) -> None:
    """Tatoeba widens the table; how often a unit goes unpartnered is counted on interpretations alone."""
    chunks = [chunk for line in lines for chunk in line.chunks]
    pairs = chunks + [(row[1], row[2]) for row in rows(corpora / "tatoeba/train.tsv.gz")]
    readers = [
        CountVectorizer(analyzer=units, binary=True, min_df=3, dtype=np.int32)
        for units in (lambda text: coverage.english_units([text]), coverage.japanese_units)
    ]
    english, japanese = (
        reader.fit_transform(side) for reader, side in zip(readers, zip(*pairs, strict=True), strict=True)
    )
    together = (english.T @ japanese).tocoo()
    of_english, of_japanese = (np.asarray(side.sum(0), float).ravel() for side in (english, japanese))
    ours, theirs = of_english[together.row], of_japanese[together.col]
    kept = (together.data >= 3) & (together.data >= _LEAST_SHARE * np.minimum(ours, theirs))
    kept &= together.data >= _LEAST_LIFT * ours * theirs / len(pairs)
    # Among rare units, a few shared sentences are chance unless they are a large share.
    kept &= (together.data >= 8) | (together.data >= 0.4 * np.minimum(ours, theirs))
    kept &= together.data >= 0.002 * np.maximum(ours, theirs)
    places = together.row[kept], together.col[kept]
    links = sparse.csr_matrix((np.ones(kept.sum(), np.int32), places), together.shape)
    english, japanese = english[: len(chunks)], japanese[: len(chunks)]
    keys = [coverage.numbers(list(reader.get_feature_names_out())) for reader in readers]
    table: dict[str, Any] = {
        "pairs": np.unique(coverage.pair_numbers(keys[0][places[0]], keys[1][places[1]]))
    }
    surprises = _surprise(english, japanese @ links.T), _surprise(japanese, english @ links)
    for side, numbers, surprise in zip(("english", "japanese"), keys, surprises, strict=True):
        table[side], table[f"{side}_surprise"] = np.sort(numbers), surprise[np.argsort(numbers)]
    np.savez_compressed(coverage.TABLE, **table)


if __name__ == "__main__":
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("corpora", type=Path)
    folder = arguments.parse_args().corpora
    training_lines = [line for line in read_lines(folder) if not is_held_out(line)]
    _linear(folder, training_lines)
    _coverage(folder, training_lines)
