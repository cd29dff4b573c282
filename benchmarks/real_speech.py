"""Draws lines of real speech for `linas eval`: python -m benchmarks.real_speech CORPORA DIR

Writes DIR/english.txt and DIR/japanese.txt, with equally many lines of each kind, in the order of KINDS.
"""

import argparse
import random
from pathlib import Path

KINDS = (
    "conversation/business-dev.tsv",
    "cocoa/dev.tsv",
    "conversation/meetings-dev.tsv",
    "conversation/lectures-dev.tsv",
)
_FEWEST_WORDS = 4


def draw(corpora: Path, each: int, number: int) -> list[list[str]]:
    """Samples with different numbers share no line."""
    pools = []
    for kind in KINDS:
        rows = [row.split("\t")[:2] for row in (corpora / kind).read_text("utf-8").splitlines()]
        pools.append([row for row in rows if len(row[0].split()) >= _FEWEST_WORDS])
    chance, samples = random.Random(1), list[list[list[str]]]()
    for _ in range(number):
        samples = [chance.sample(pool, each) for pool in pools]
        pools = [[row for row in pool if row not in used] for pool, used in zip(pools, samples, strict=True)]
    return [row for sample in samples for row in sample]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--each", type=int, default=100)
    parser.add_argument("--sample", type=int, default=1, help="which sample; of 100 lines there are five")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    sides = zip(*draw(options.corpora, options.each, options.sample), strict=True)
    for name, lines in zip(("english.txt", "japanese.txt"), sides, strict=True):
        (options.folder / name).write_text("".join(f"{line}\n" for line in lines), "utf-8")
