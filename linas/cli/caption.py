"""Breaks Japanese text into caption lines as it arrives. A newline ends an utterance."""

import argparse
import json
from collections.abc import Iterable, Iterator

from linas.captions import DEFAULT_WIDTH, LineBreaker
from linas.errors import LinasError
from linas.files.text import STANDARD_INPUT, read_chunks

EXAMPLES = """
  echo "今日は植物が光を使って養分を作る仕組みについてお話しします。" | linas caption
  linas caption lecture.txt --width 13 --format jsonl
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        default=STANDARD_INPUT,
        metavar="FILE",
        help="Japanese text; standard input if - or not given",
    )
    parser.add_argument(
        "--width",
        type=int,
        default=DEFAULT_WIDTH,
        metavar="N",
        help=f"the longest line, in full-width characters; subtitles often use 13 (default: {DEFAULT_WIDTH})",
    )
    parser.add_argument(
        "--format",
        choices=("text", "jsonl"),
        default="text",
        help="the lines, or a record for each input line (default: text)",
    )


def _pieces(breaker: LineBreaker, chunks: Iterable[str]) -> Iterator[tuple[str, bool]]:
    """Text, and whether it ends an utterance. A fault in the input ends it first, so that nothing is lost."""
    rest = ""
    try:
        for chunk in chunks:
            *lines, rest = chunk.split("\n")
            for line in lines:
                yield breaker.feed(line) + breaker.end(), True
            yield breaker.feed(rest), False
    except (LinasError, KeyboardInterrupt):
        if rest:
            yield breaker.end(), True
        raise
    if rest:
        yield breaker.end(), True


def run(options: argparse.Namespace) -> None:
    utterance: list[str] = []
    for text, is_over in _pieces(LineBreaker(options.width), read_chunks(options.file)):
        if options.format == "text":
            print(text, end="\n" * is_over, flush=True)
            continue
        utterance.append(text)
        if is_over:
            lines = list(filter(None, "".join(utterance).split("\n")))
            print(json.dumps({"lines": lines}, ensure_ascii=False), flush=True)
            utterance.clear()
