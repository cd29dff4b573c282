"""SimulEval's `instances.log`, which OmniSTEval reads too: one JSON record a sentence.

Ours have one more key, `linas`, with the events. Both tools pass over it, and it lets us read back D.
"""

import itertools
import json
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from linas.errors import LinasError
from linas.evaluation import latency
from linas.evaluation.corpus import Corpus, Item, checked, counted, lines_of
from linas.evaluation.outcomes import Outcome
from linas.events import Say

LOG_NAME = "instances.log"
CONFIG_NAME, CONFIG = "config.yaml", "source_type: text\ntarget_type: text\n"
_SAY_FIELDS = {field.name for field in fields(Say) if field.init}
_END_MARK = "</s>"
_LATIN = re.compile("[A-Za-z]{2}")


def log_text(outcomes: Sequence[Outcome]) -> str:
    """Delays are by character, so the prediction has no spaces. Text has no `elapsed` to measure."""
    return "".join(json.dumps(_record(index, one)) + "\n" for index, one in enumerate(outcomes))


def _record(index: int, outcome: Outcome) -> dict[str, Any]:
    item = outcome.item
    delays = latency.words_heard(outcome.says, len(item.words)) if outcome.is_timed else []
    return {
        "index": index,
        "prediction": outcome.japanese.replace(" ", ""),
        "delays": delays,
        "prediction_length": len(delays),
        **({"reference": item.reference} if item.reference else {}),
        "source": " ".join(item.words),
        "source_length": len(item.words),
        "linas": {
            "sentence": item.number,
            "says": [say.to_dict() | {"line": item.number} for say in outcome.says],
            "fragmented": outcome.is_fragmented,
            "restates_predicate": outcome.restates_predicate,
            "aligned": outcome.is_aligned,
            "timed": outcome.is_timed,
        },
    }


@dataclass(frozen=True, slots=True)
class _Entry:
    where: str
    record: dict[str, Any]

    @property
    def english(self) -> str | None:
        """None in a log of speech, where the source describes an audio file."""
        source = self.record.get("source")
        is_text = isinstance(source, str) and self.record.get("source_length") in (None, len(source.split()))
        return " ".join(str(source).split()) if is_text else None

    def fault(self, problem: str) -> LinasError:
        return LinasError(f"{self.where}: {problem}")


class Log:
    """`source` is the file, or the folder that SimulEval wrote it in."""

    def __init__(self, source: str) -> None:
        self.path = str(Path(source, LOG_NAME)) if Path(source).is_dir() else source
        lines = enumerate(lines_of(self.path), 1)
        entries = [_entry(f"{self.path}:{number}", line) for number, line in lines if line.strip()]
        if not entries:
            raise LinasError(f"{self.path}: the log is empty")
        if all(isinstance(entry.record.get("index"), int) for entry in entries):
            entries.sort(key=lambda entry: entry.record["index"])
        self._entries = [entry for entry in entries if entry.english != ""]

    def corpus(self) -> Corpus:
        """The English that the log holds, with its references if every sentence has one."""
        references = [entry.record.get("reference") for entry in self._entries]
        has_references = all(isinstance(text, str) and text.strip() for text in references)
        items = []
        for place, (entry, reference) in enumerate(zip(self._entries, references, strict=True), 1):
            if entry.english is None:
                raise entry.fault("the log holds no English text; give that as FILE")
            own = entry.record.get("linas")
            number = own.get("sentence") if isinstance(own, dict) else None
            text = str(reference).strip() if has_references else None
            items.append(Item(number if isinstance(number, int) else place, entry.english, text))
        return Corpus(self.path, checked(items, self.path))

    def outcomes(self, corpus: Corpus, wanted: Sequence[Item]) -> list[Outcome]:
        """Of the `wanted` sentences of the corpus. The log holds either those or all, in order."""
        items = wanted if len(self._entries) == len(wanted) else corpus.items
        if len(self._entries) != len(items):
            sizes = f"{counted(len(self._entries), 'sentence')}, but {corpus.name} has {len(items)}"
            raise LinasError(f"{self.path} has {sizes}; run both systems on the same text")
        if any(entry.english is None for entry in self._entries):
            problem = "its delays are not in words of text, so only its quality is scored"
            warnings.warn(f"{self.path}: {problem}", stacklevel=2)
        entries = {item.number: entry for item, entry in zip(items, self._entries, strict=True)}
        return [_outcome(entries[item.number], item) for item in wanted]


def _entry(where: str, line: str) -> _Entry:
    try:
        record = json.loads(line)
    except (ValueError, RecursionError) as error:
        raise LinasError(f"{where}: not a whole JSON record, as a line of {LOG_NAME} must be") from error
    if not isinstance(record, dict) or not isinstance(record.get("prediction"), str):
        raise LinasError(f"{where}: not a record of {LOG_NAME}: it has no text under 'prediction'")
    return _Entry(where, record)


def _letters(text: str) -> list[list[str]]:
    """Another system may have been given the text in another case, or with other punctuation."""
    return [re.findall(r"\w", word.casefold()) for word in text.split()]


def _outcome(entry: _Entry, item: Item) -> Outcome:
    record, length = entry.record, len(item.words)
    if entry.english is None:
        units = [f" {word}" for word in record["prediction"].removesuffix(_END_MARK).split()]
        return Outcome(item, _says(item, units, [length] * len(units)), is_aligned=False, is_timed=False)
    if _letters(entry.english) != _letters(item.text):
        raise entry.fault(f"its source is {entry.english!r}, but sentence {item.number} is {item.text!r}")
    if "linas" in record:
        return _own_outcome(entry, item)
    delays = record.get("delays")
    if not isinstance(delays, list) or not all(delay in range(length + 1) for delay in delays):
        raise entry.fault(f"'delays' must be a list of numbers of words read, from 0 to {length}")
    if delays != sorted(delays):
        raise entry.fault("its delays go back in time")
    return Outcome(item, _says(item, _units(entry, len(delays)), delays), is_aligned=False)


def _units(entry: _Entry, count: int) -> list[str]:
    """The pieces of the prediction that the delays belong to. Those that begin a word begin with a space."""
    text, pieces = entry.record["prediction"], entry.record.get("prediction_spm")
    ways = [
        [str(piece).replace("▁", " ") for piece in pieces] if isinstance(pieces, list) else None,
        [f" {word}" for word in text.split()],
        re.findall(" *[^ ]", text),
    ]
    for units in ways:
        if units is not None and len(units) == count:
            return [unit.replace(_END_MARK, "") for unit in units]
    raise entry.fault(f"{counted(count, 'delay')} fit neither the words nor the characters of its prediction")


def _says(item: Item, units: Sequence[str], delays: Sequence[float]) -> tuple[Say, ...]:
    """Spaces stay only between Latin words: elsewhere they would give the system away on a blind sheet."""
    says: list[Say] = []
    last = ""
    for t, group in itertools.groupby(zip(delays, units, strict=True), lambda pair: pair[0]):
        text = ""
        for _, unit in group:
            word = unit.strip(" ")
            is_apart = unit.startswith(" ") and _LATIN.match(last + word[:1])
            text, last = text + " " * bool(is_apart) + word, word[-1:] or last
        if text:
            says.append(Say(item.number, int(t), len(says) + 1, "new", text, ()))
    return tuple(says)


def _own_outcome(entry: _Entry, item: Item) -> Outcome:
    own = entry.record["linas"]
    try:
        says = tuple(_say(event, len(item.words)) for event in own["says"])
        return Outcome(
            item,
            says,
            bool(own["fragmented"]),
            restates_predicate=bool(own["restates_predicate"]),
            is_aligned=bool(own["aligned"]),
            is_timed=bool(own["timed"]),
        )
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise entry.fault("what stands under 'linas' is not as linas eval wrote it") from error


def _say(event: dict[str, Any], length: int) -> Say:
    known = {name: value for name, value in event.items() if name in _SAY_FIELDS}
    known |= {name: tuple(value) for name, value in known.items() if isinstance(value, list)}
    known.setdefault("t", 0)  # another system may speak before the first word
    say = Say(**known)
    if not isinstance(say.text, str) or say.t not in range(length + 2):
        raise ValueError(event)
    return say
