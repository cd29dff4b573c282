"""Gets the candidates of `fluent` graded, so that `soundness.py` can be fitted to the current adapter.

    python -m training.fluent.sheets write LINES.txt DIR
    (answer each DIR/sheet-N.txt in DIR/grades-N.txt)
    python -m training.fluent.sheets read DIR

Use lines that the adapter was not trained on, and whose grade will never be reported.
"""

import argparse
import csv
import json
import random
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

from linas import Interpreter
from linas.fluent.chunks import Candidate, Choice

GRADES = Path(__file__).with_name("grades.tsv")
SEED = 1
_LINES_A_SHEET = 150
_TASK = """\
Each line below is cut into chunks, and each chunk has numbered candidates for its Japanese. Grade each
candidate as a listener would who has heard the earlier chunks well interpreted. Answer one row a candidate:
its number, then G, A or U. G: all of the chunk's meaning, in Japanese that an interpreter might say. A: all
of the meaning on first hearing, though awkward. U: a wrong, missing or added fact, role, negation or
question, a wrong word sense, or hard to follow.
"""


def _worth_grading(choice: Choice, chance: random.Random) -> list[Candidate]:
    """The rules' wording, the model's best, and one more of the model's, in random order."""
    rules, *proposed = choice.candidates
    passed = sorted((one for one in proposed if not one.faults), key=lambda one: -one.soundness)
    picked = [rules, *passed[:1], *chance.sample(passed[1:], min(1, len(passed[1:])))]
    return chance.sample(picked, len(picked))


def _choices(interpreter: Interpreter, line: str) -> Iterator[Choice]:
    interpreter.feed(line)
    yield from interpreter.choices
    interpreter.end()
    yield from interpreter.choices


def write(lines: list[str], folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    interpreter, chance, count = Interpreter("fluent"), random.Random(SEED), 0
    with (folder / "candidates.jsonl").open("w", encoding="utf-8", buffering=1) as records:
        for start in range(0, len(lines), _LINES_A_SHEET):
            rows = [_TASK]
            for number, line in enumerate(lines[start : start + _LINES_A_SHEET], start):
                rows.append(f"\n# {line}")
                for chunk, choice in enumerate(_choices(interpreter, line)):
                    rows.append(f"> {' '.join(choice.words)}")
                    for candidate in _worth_grading(choice, chance):
                        rows.append(f"{(count := count + 1)} {candidate.japanese}")
                        record = {"id": count, "line": number, "chunk": chunk, "words": choice.words}
                        record |= {"hints": list(map(asdict, choice.hints)), **asdict(candidate)}
                        records.write(json.dumps(record, ensure_ascii=False) + "\n")
            (folder / f"sheet-{start // _LINES_A_SHEET + 1}.txt").write_text("\n".join(rows) + "\n", "utf-8")


def read(folder: Path) -> None:
    """Keeps the evidence and the grades, and no text."""
    answers = (
        row.split() for path in folder.glob("grades-*.txt") for row in path.read_text("utf-8").splitlines()
    )
    grades = {int(number): grade for number, grade in filter(None, answers)}
    rows: list[dict[str, Any]] = []
    for record in map(json.loads, (folder / "candidates.jsonl").read_text("utf-8").splitlines()):
        if record["id"] in grades and record["scores"]:
            row = {name: record[name] for name in ("line", "chunk", "by")} | {"grade": grades[record["id"]]}
            rows.append(row | {name: f"{value:.3g}" for name, value in record["evidence"]})
    with GRADES.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), delimiter="\t", lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("action", choices=("write", "read"))
    parser.add_argument("lines", type=Path, nargs="?")
    parser.add_argument("folder", type=Path)
    options = parser.parse_args()
    if options.action == "read":
        read(options.folder)
    else:
        write(options.lines.read_text("utf-8").splitlines(), options.folder)
