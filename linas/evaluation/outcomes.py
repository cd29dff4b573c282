"""What the interpreter did with one sentence."""

import re
import time
import warnings
from dataclasses import dataclass, field
from statistics import fmean

from linas.evaluation import latency
from linas.evaluation.corpus import Item
from linas.events import Say
from linas.interpreter import Interpreter


@dataclass(frozen=True, slots=True)
class Outcome:
    """`seconds` has one entry for each word; the last includes the end of the line."""

    item: Item
    says: tuple[Say, ...]
    is_fragmented: bool = False
    warnings: tuple[str, ...] = ()
    seconds: tuple[float, ...] = field(default=(), compare=False)

    @property
    def japanese(self) -> str:
        return "".join(say.text for say in self.says)

    @property
    def word_delays(self) -> list[int]:
        return latency.word_delays(self.says, len(self.item.words))

    @property
    def delay(self) -> float:
        return fmean(self.word_delays)

    @property
    def inversions(self) -> int:
        return sum(say.inverted for say in self.says)

    @property
    def unknown(self) -> list[str]:
        return [word for say in self.says if say.kind == "new" for word in say.unknown]

    def count(self, kind: str) -> int:
        return sum(say.kind == kind for say in self.says)

    def lags(self) -> dict[str, float]:
        """AL, LAAL and ATD. A sentence with no output has none."""
        length = len(self.item.words)
        wanted = len(self.item.reference) if self.item.reference else None
        if not (heard := latency.words_heard(self.says, length)):
            return {}
        return {
            "al": latency.average_lagging(heard, length, wanted),
            "laal": latency.length_adaptive_lagging(heard, length, wanted),
            "atd": latency.average_token_delay(heard),
        }


def interpret(interpreter: Interpreter, item: Item) -> Outcome:
    says: list[Say] = []
    seconds: list[float] = []
    is_fragmented = False
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RuntimeWarning)
        for word in (*item.words, None):
            start = time.perf_counter()
            events = interpreter.end() if word is None else interpreter.feed(word)
            seconds.append(time.perf_counter() - start)
            says += (event for event in events if isinstance(event, Say))
            analyses = (step.analysis for step in interpreter.steps)
            is_fragmented |= any(analysis.is_final and len(analysis.trees) > 1 for analysis in analyses)
    seconds[-2:] = [sum(seconds[-2:])]
    # The interpreter numbers the lines that it has seen, which are not those of the file.
    messages = (re.sub(r"^line \d+", f"sentence {item.number}", str(found.message)) for found in caught)
    return Outcome(item, tuple(says), is_fragmented, tuple(messages), tuple(seconds))
