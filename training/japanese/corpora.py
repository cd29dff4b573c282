"""Readers of the Japanese corpora."""

import gzip
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path

from linas.errors import LinasError

_HEAD = re.compile(r"\* (?:\d+ )?(-?\d+)[A-Z]")


@dataclass(frozen=True)
class Tree:
    bunsetsu: tuple[str, ...]
    heads: tuple[int | None, ...]

    @property
    def text(self) -> str:
        return "".join(self.bunsetsu)

    @property
    def points_right(self) -> bool:
        return all(head and i < head < len(self.heads) for i, head in enumerate(self.heads[:-1]))


def inner_offsets(pieces: tuple[str, ...] | list[str]) -> set[int]:
    """Where one piece ends and the next begins, in characters."""
    return set(accumulate(map(len, pieces[:-1])))


def _lines(path: Path) -> list[str]:
    try:
        return gzip.decompress(path.read_bytes()).decode().split("\n")
    except OSError as error:
        raise LinasError(f"{path}: {error.strerror or error}") from error


def _trees(path: Path, separator: str) -> Iterator[Tree]:
    bunsetsu: list[str] = []
    heads: list[int | None] = []
    is_aside = False
    for line in _lines(path):
        if line.startswith(("# ", "#!")):
            is_aside |= "括弧始" in line
        elif match := _HEAD.match(line):
            bunsetsu.append("")
            heads.append(None if match[1] == "-1" else int(match[1]))
        elif line == "EOS":
            if not is_aside:
                # GSD has a few roots whose head is one past the end.
                yield Tree(tuple(bunsetsu), tuple(None if h == len(heads) else h for h in heads))
            bunsetsu, heads, is_aside = [], [], False
        elif line and not re.match(r"\+ -?\d+[A-Z]", line):
            bunsetsu[-1] += line.split(separator)[0].replace("\\␣", " ")


def wac(corpora: Path, split: str) -> list[Tree]:
    return [tree for tree in _trees(corpora / "wac" / f"{split}.knp.gz", " ") if tree.points_right]


def gsd(corpora: Path) -> list[Tree]:
    return list(_trees(corpora / "gsd" / "dev.cabocha.gz", "\t"))


def tatoeba(corpora: Path) -> list[str]:
    """The distinct Japanese training sentences."""
    rows = filter(None, _lines(corpora / "tatoeba" / "train.tsv.gz"))
    return list(dict.fromkeys(row.split("\t")[2] for row in rows))


def subtitles(corpora: Path, width: int = 20) -> list[list[str]]:
    """Each sentence as its lines, if all of them fit. For measuring only."""
    sentences: list[list[str]] = []
    for path in sorted((corpora / "subtitles").glob("*.srt")):
        lines: list[str] = []
        for cue in re.split(r"\n\s*\n", path.read_text("utf-8-sig").strip()):
            for line in cue.split("\n")[2:]:
                for part in filter(None, map(str.strip, re.findall(r"[^。？！]*[。？！]*", line))):
                    lines.append(part)
                    if part[-1] in "。？！":
                        sentences.append(lines)
                        lines = []
    return [lines for lines in sentences if max(map(len, lines)) <= width]
