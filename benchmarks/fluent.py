"""Speed and memory of fluent, beside monotonic in one run: python -m benchmarks.fluent CORPORA"""

import argparse
import gzip
import random
import statistics
import subprocess
import sys
from itertools import islice
from pathlib import Path

from benchmarks.measures import milliseconds, peak_megabytes, seconds_to_first_output, summary
from linas import Interpreter

_TRANSLATE = ["-m", "linas", "translate", "--strategy"]
_STARTS, _PARTS = 3, 5


def start_up() -> None:
    subprocess.run([sys.executable, *_TRANSLATE, "fluent"], input=b"", check=True)  # fills the cache
    ours, peer = (
        statistics.median(
            seconds_to_first_output([*_TRANSLATE, name], "Let me look into it. ") for _ in range(_STARTS)
        )
        for name in ("fluent", "monotonic")
    )
    print(f"First output: fluent {ours:.2f} s; monotonic {peer:.2f} s")


def long_line(corpora: Path, length: int) -> None:
    texts = (gzip.decompress(path.read_bytes()).decode() for path in sorted(corpora.glob("spoken/*.txt.gz")))
    lines = [line for text in texts for line in text.splitlines()[:2000]]
    random.Random(1).shuffle(lines)
    words = (word for line in lines for word in line.split())
    fluent, peer = Interpreter("fluent"), Interpreter()
    print(f"One line of {length:,} words of real speech:")
    for part in range(1, _PARTS + 1):
        pairs = [
            (milliseconds(fluent.feed, word), milliseconds(peer.feed, word))
            for word in islice(words, length // _PARTS)
        ]
        ours, theirs = zip(*pairs, strict=True)
        print(
            f"  to word {part * len(ours):,}: {summary(ours)}, "
            f"{sum(ours) / sum(theirs):.0f} times monotonic's; peak memory {peak_megabytes():.0f} MB",
            flush=True,
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--words", type=int, default=20_000, help="the length of the long line")
    options = parser.parse_args()
    start_up()
    long_line(options.corpora, options.words)
