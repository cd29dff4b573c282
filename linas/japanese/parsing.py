"""Parses a whole line by any of the methods."""

from collections.abc import Sequence
from dataclasses import dataclass

from linas.errors import LinasError
from linas.japanese.bunsetsu import describe_all
from linas.japanese.chart import Heads
from linas.japanese.fragments import DEFAULT_THRESHOLD, Span, fragments, scored_sentences, two_stage, units
from linas.japanese.incremental import IncrementalParser, append_sentence
from linas.japanese.segmenter import segment

METHODS = ("incremental", "fragments", "units")


@dataclass(frozen=True)
class Parse:
    """Indices start at 0. The incremental method gives `steps`; the others give `fragments` and `clauses`."""

    bunsetsu: list[str]
    heads: Heads
    steps: list[Heads] | None = None  # steps[x]: the heads of 0..x-1 just after x was read
    fragments: list[Span] | None = None  # half-open ranges
    clauses: list[str] | None = None  # for each bunsetsu, the type of the clause that it ends, or ""

    def to_dict(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if value is not None}


def check_threshold(threshold: float) -> None:
    if not 0 <= threshold <= 1:
        raise LinasError(f"the threshold must be between 0 and 1, not {threshold}")


def parse(
    text: str | Sequence[str],
    method: str = "incremental",
    *,
    pauses: Sequence[float] | None = None,
    threshold: float = DEFAULT_THRESHOLD,
) -> Parse:
    """Parses raw text or a list of bunsetsu.

    `pauses` holds the seconds of silence after each bunsetsu. A clause starts where its probability is above
    `threshold`.
    """
    if method not in METHODS:
        raise LinasError(f"unknown method {method!r}; choose from {', '.join(METHODS)}")
    check_threshold(threshold)
    texts = segment(text) if isinstance(text, str) else list(text)
    if pauses is not None and len(pauses) != len(texts):
        raise LinasError(f"{len(texts)} bunsetsu need {len(texts)} pauses, not {len(pauses)}")
    pauses = [0.0] * len(texts) if pauses is None else pauses
    if method == "incremental":
        parser = IncrementalParser()
        steps = list(map(parser.feed, texts, pauses))
        heads = parser.end()
        # The last bunsetsu is known to be the last, so no head is still to come.
        return Parse(texts, heads, steps=[*steps[:-1], heads[:-1]] if texts else [])
    bunsetsu = describe_all(texts, pauses)
    heads, ranges = [], []
    for arcs in scored_sentences(bunsetsu):
        spans = fragments(arcs, threshold) if method == "fragments" else units(arcs.bunsetsu)
        ranges += [(len(heads) + start, len(heads) + end) for start, end in spans]
        append_sentence(heads, two_stage(arcs, spans))
    return Parse(texts, heads, fragments=ranges, clauses=[one.clause for one in bunsetsu])
