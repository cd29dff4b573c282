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


def draw(corpora: Path, each: int, seed: int) -> list[list[str]]:
    chance, drawn = random.Random(seed), []
    for kind in KINDS:
        rows = [row.split("\t")[:2] for row in (corpora / kind).read_text("utf-8").splitlines()]
        drawn += chance.sample([row for row in rows if len(row[0].split()) >= _FEWEST_WORDS], each)
    return drawn


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--each", type=int, default=100)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    sides = zip(*draw(options.corpora, options.each, options.seed), strict=True)
    for name, lines in zip(("english.txt", "japanese.txt"), sides, strict=True):
        (options.folder / name).write_text("".join(f"{line}\n" for line in lines), "utf-8")
