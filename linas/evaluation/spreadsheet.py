"""One CSV row for each sentence and strategy, written so that Excel leaves text alone."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence

from linas.evaluation.outcomes import LAGS, Outcome

_MONTHS = "january february march april may june july august september october november december".split()
# All the letters that a spreadsheet accepts in a number, a date or a time.
_NUMERIC_LETTERS = re.compile(
    "|".join([*_MONTHS, "sept", *(month[:3] for month in _MONTHS)])
    + "|[ap]m?|[etzhrs]|午前|午後|令和|平成|昭和|[年月日時分秒円]"
)


def as_text(cell: str) -> str:
    """Puts an apostrophe before whatever would be taken for a formula, a number, a date or a truth value."""
    plain = unicodedata.normalize("NFKC", cell).strip().lower()
    is_numeric = re.search(r"\d", plain) and not any(map(str.isalpha, _NUMERIC_LETTERS.sub("", plain)))
    is_risky = is_numeric or plain.startswith(tuple("=+-@#'")) or plain in ("true", "false")
    return f"'{cell}" if is_risky else cell


def as_csv(header: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows([header, *rows])
    return "\ufeff" + text.getvalue()  # without the mark, Excel does not read the file as UTF-8


def _row(strategy: str, outcome: Outcome, grade: str | None) -> dict[str, object]:
    item, delay, lags = outcome.item, outcome.delay, outcome.lags()
    counts = {
        "inversions": outcome.inversions,
        "restatements": outcome.count("restatement"),
        "repetitions": outcome.count("repetition"),
        "fragment_parse": int(outcome.is_fragmented),
    }
    return {
        "sentence": item.number,
        "strategy": as_text(strategy),
        "english": as_text(item.text),
        "japanese": as_text(outcome.japanese),
        "reference": as_text(item.reference or ""),
        "words": len(item.words),
        "delay": "" if delay is None else round(delay, 3),
        **{name: round(lags[name], 3) if lags else "" for name in LAGS},
        **(counts if outcome.is_aligned else dict.fromkeys(counts, "")),
        "unknown_words": as_text(" ".join(outcome.unknown)),
        "doubts": as_text("; ".join(outcome.doubts)),
        "grade": grade or "",
    }


def spreadsheet(outcomes: Mapping[str, Sequence[Outcome]], grade: Callable[[Outcome], str | None]) -> str:
    rows = [
        _row(strategy, outcome, grade(outcome))
        for sentence in zip(*outcomes.values(), strict=True)
        for strategy, outcome in zip(outcomes, sentence, strict=True)
    ]
    return as_csv(rows[0], (row.values() for row in rows))
