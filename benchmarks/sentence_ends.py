"""How well sentence ends are found in ATIS dev as one line: python -m benchmarks.sentence_ends CORPORA"""

import sys
from itertools import accumulate
from pathlib import Path

from linas.english.sentence_ends import sentences_of


def scores(lines: list[str]) -> tuple[float, float, float]:
    """Recall, precision and F. The end of the last line is given, so it does not count."""
    true = set(accumulate(len(line.split()) for line in lines[:-1]))
    found = {sentence[-1].position for sentence in list(sentences_of(" ".join(lines)))[:-1]}
    hits = len(true & found)
    return hits / len(true), hits / len(found), 2 * hits / (len(true) + len(found))


if __name__ == "__main__":
    requests = (Path(sys.argv[1]) / "atis" / "dev.txt").read_text("utf-8").splitlines()
    print("Recall {:.1%}, precision {:.1%}, F {:.1%}".format(*scores(requests)))
