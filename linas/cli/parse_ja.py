"""Shows which bunsetsu each bunsetsu of a Japanese text depends on. A newline ends an utterance."""

import argparse
import json
from collections.abc import Iterable, Iterator
from itertools import chain

from linas.errors import LinasError
from linas.files.text import MAX_WORD, STANDARD_INPUT, read_chunks, words_of
from linas.japanese import METHODS, IncrementalParser, Parse, Segmenter, parse
from linas.japanese.chart import Heads
from linas.japanese.drawing import changes, tree_lines
from linas.japanese.fragments import DEFAULT_THRESHOLD
from linas.japanese.parsing import check_threshold

EXAMPLES = """
  echo "私は家のテレビで試合を見ました。" | linas parse-ja --steps
  linas parse-ja lecture.txt --method fragments
  linas parse-ja bunsetsu.txt --chunked --format jsonl
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        default=STANDARD_INPUT,
        metavar="FILE",
        help="Japanese text; standard input if - or not given",
    )
    parser.add_argument("--chunked", action="store_true", help="spaces already separate the bunsetsu")
    parser.add_argument(
        "--method",
        choices=METHODS,
        default=METHODS[0],
        help="after each bunsetsu, or in two stages by clause fragments or units (default: incremental)",
    )
    parser.add_argument(
        "--format", choices=("text", "jsonl"), default="text", help="trees or records (default: text)"
    )
    parser.add_argument("--steps", action="store_true", help="show what each bunsetsu changes as it arrives")
    parser.add_argument(
        "--threshold",
        type=float,
        metavar="P",
        help=f"with fragments, the probability above which a clause starts (default: {DEFAULT_THRESHOLD})",
    )


def _chunked(chunks: Iterable[str]) -> Iterator[str]:
    for word in words_of(chunks):
        if len(word) > MAX_WORD:
            raise LinasError(f"a bunsetsu is longer than {MAX_WORD:,} characters; try without --chunked")
        yield word


def _segmented(chunks: Iterable[str], segmenter: Segmenter) -> Iterator[str]:
    """Each bunsetsu, and `\\n` for each end of a line."""
    rest = ""
    for chunk in chunks:
        *lines, rest = chunk.split("\n")
        for line in lines:
            yield from [*segmenter.feed(line), *segmenter.end(), "\n"]
        yield from segmenter.feed(rest)
    if rest:
        yield from [*segmenter.end(), "\n"]


def _followed(line: Iterable[str], shows_steps: bool) -> Parse:
    """Parses each bunsetsu as it arrives, and keeps no step."""
    parser, bunsetsu = IncrementalParser(), []
    shown: Heads = []
    for text in line:
        bunsetsu.append(text)
        before, shown = shown, parser.feed(text)
        if shows_steps:
            print(
                f"{len(bunsetsu) - 1}: {text.strip()}",
                *changes(bunsetsu, before, shown),
                sep="  ",
                flush=True,
            )
    heads = parser.end()
    if shows_steps and heads[:-1] != shown:
        print("end:", *changes(bunsetsu, shown, heads[:-1]), sep="  ")
    return Parse(bunsetsu, heads)


def run(options: argparse.Namespace) -> None:
    is_drawn_live = options.method == "incremental" and options.format == "text"
    if options.steps and not is_drawn_live:
        raise LinasError("--steps needs --method incremental and --format text")
    if options.threshold is not None and options.method != "fragments":
        raise LinasError("--threshold needs --method fragments")
    threshold = DEFAULT_THRESHOLD if options.threshold is None else options.threshold
    check_threshold(threshold)
    segmenter, chunks = Segmenter(), read_chunks(options.file)
    stream = _chunked(chunks) if options.chunked else _segmented(chunks, segmenter)
    for first in stream:
        line = iter(chain([first], stream).__next__, "\n")
        if is_drawn_live:
            result = _followed(line, options.steps)
        else:
            result = parse(list(line), options.method, threshold=threshold)
        if options.format == "jsonl":
            print(json.dumps(result.to_dict(), ensure_ascii=False), flush=True)
        else:
            print(*tree_lines(result), "", sep="\n", flush=True)
