"""Processor time on ATIS dev beside another checkout of LINAS: python -m benchmarks.earlier CORPORA CHECKOUT

The two take each line in turn, so a busy machine slows both alike.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path

_WORKER = """
import sys, time
from linas import Interpreter
interpreter = Interpreter()
for line in sys.stdin:
    started = time.process_time()
    interpreter.translate(line)
    print(time.process_time() - started, flush=True)
"""


def _worker(checkout: Path) -> subprocess.Popen[str]:
    environment = {**os.environ, "PYTHONPATH": str(checkout)}
    command = [sys.executable, "-c", _WORKER]
    return subprocess.Popen(
        command, cwd=checkout, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    )


def _seconds(worker: subprocess.Popen[str], line: str) -> float:
    assert worker.stdin and worker.stdout
    print(line, file=worker.stdin, flush=True)
    return float(worker.stdout.readline())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("checkout", type=Path)
    options = parser.parse_args()
    lines = (options.corpora / "atis" / "dev.txt").read_text("utf-8").splitlines()
    with _worker(Path(__file__).resolve().parents[1]) as this, _worker(options.checkout.resolve()) as other:
        times = [(_seconds(this, line), _seconds(other, line)) for line in lines]
    words = sum(len(line.split()) for line in lines)
    ours, theirs = (1000 * sum(column) / words for column in zip(*times, strict=True))
    print(f"This checkout: {ours:.2f} ms a word; the other: {theirs:.2f}; ratio {ours / theirs:.2f}")
