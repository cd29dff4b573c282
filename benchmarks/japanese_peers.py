"""Runs GiNZA or BudouX for benchmarks/japanese.py, in whichever Python has it. Needs nothing of LINAS.

Reads a JSON list of sentences; writes their chunks and heads, and the processor seconds taken.
"""

import json
import sys
import time
from collections.abc import Callable
from importlib import import_module
from importlib.metadata import version

Analysis = tuple[list[str], list[int | None]]
ABSENT = 3


def ginza() -> Callable[[str], Analysis]:
    spans_of = import_module("ginza").bunsetu_spans
    # Named entities play no part in bunsetsu or dependencies, and would only slow it down.
    pipeline = import_module("spacy").load("ja_ginza", exclude=["ner"])

    def analyse(text: str) -> Analysis:
        spans = [span for sentence in pipeline(text).sents for span in spans_of(sentence)]
        owners = {token.i: place for place, span in enumerate(spans) for token in span}
        starts = [0, *(span.start_char for span in spans[1:])]
        heads = [owners.get(span.root.head.i) for span in spans]
        chunks = [text[start:end] for start, end in zip(starts, [*starts[1:], len(text)], strict=True)]
        return chunks, [None if head == place else head for place, head in enumerate(heads)]

    return analyse


def budoux() -> Callable[[str], Analysis]:
    parser = import_module("budoux").load_default_japanese_parser()
    return lambda text: (parser.parse(text), [])


def main(name: str) -> None:
    texts = json.load(sys.stdin)
    try:
        analyse = {"ginza": ginza, "budoux": budoux}[name]()
    except ImportError:
        sys.exit(ABSENT)
    analyse(texts[0])
    start = time.process_time()
    results = list(map(analyse, texts))
    json.dump(
        {"results": results, "seconds": time.process_time() - start, "version": version(name)}, sys.stdout
    )


if __name__ == "__main__":
    main(sys.argv[1])
