"""One CSV row for each sentence and strategy, written so that Excel leaves text alone."""

import csv
import io
import re
import unicodedata

from linas.evaluation.outcomes import Outcome
from linas.evaluation.running import Results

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


def _row(strategy: str, outcome: Outcome) -> dict[str, object]:
    item, lags = outcome.item, outcome.lags()
    return {
        "sentence": item.number,
        "strategy": strategy,
        "english": as_text(item.text),
        "japanese": as_text(outcome.japanese),
        "reference": as_text(item.reference or ""),
        "words": len(item.words),
        "delay": round(outcome.delay, 3),
        **{name: round(lags[name], 3) if lags else "" for name in ("al", "laal", "atd")},
        "inversions": outcome.inversions,
        "restatements": outcome.count("restatement"),
        "repetitions": outcome.count("repetition"),
        "fragment_parse": int(outcome.is_fragmented),
        "unknown_words": as_text(" ".join(outcome.unknown)),
    }


def spreadsheet(results: Results) -> str:
    rows = [
        _row(strategy, outcome)
        for outcomes in zip(*results.outcomes.values(), strict=True)
        for strategy, outcome in zip(results.outcomes, outcomes, strict=True)
    ]
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]))
    writer.writeheader()
    writer.writerows(rows)
    return "\ufeff" + text.getvalue()  # without the mark, Excel does not read the file as UTF-8
