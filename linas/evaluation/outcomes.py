"""What a system did with one sentence."""

import re
import time
import warnings
from collections.abc import Callable
from dataclasses import dataclass, field
from statistics import fmean

from linas.evaluation import latency
from linas.evaluation.corpus import Item
from linas.events import Say
from linas.interpreter import Interpreter
from linas.steps import Step

LAGS = ("al", "laal", "atd")


@dataclass(frozen=True, slots=True)
class Outcome:
    """`seconds` has one entry for each word; the last includes the end of the line.

    Another system's log does not tell which words a phrase renders, so it is not `is_aligned` and has no D.
    If it counts milliseconds of speech, it is not `is_timed` either.
    """

    item: Item
    says: tuple[Say, ...]
    is_fragmented: bool = False
    warnings: tuple[str, ...] = ()
    seconds: tuple[float, ...] = field(default=(), compare=False)
    restates_predicate: bool = False
    is_aligned: bool = True
    is_timed: bool = True

    @property
    def japanese(self) -> str:
        return "".join(say.text for say in self.says)

    @property
    def word_delays(self) -> list[int]:
        return latency.word_delays(self.says, len(self.item.words)) if self.is_aligned else []

    @property
    def delay(self) -> float | None:
        return fmean(self.word_delays) if self.is_aligned else None

    @property
    def inversions(self) -> int:
        return sum(say.inverted for say in self.says)

    @property
    def unknown(self) -> list[str]:
        return [word for say in self.says if say.kind == "new" for word in say.unknown]

    @property
    def doubts(self) -> list[str]:
        return list(dict.fromkeys(say.doubt for say in self.says if say.doubt))

    def count(self, kind: str) -> int:
        return sum(say.kind == kind for say in self.says)

    def lags(self) -> dict[str, float]:
        """AL, LAAL and ATD. A sentence with no output has none."""
        length = len(self.item.words)
        wanted = len(self.item.reference) if self.item.reference else None
        if not self.is_timed or not (heard := latency.words_heard(self.says, length)):
            return {}
        return {
            "al": latency.average_lagging(heard, length, wanted),
            "laal": latency.length_adaptive_lagging(heard, length, wanted),
            "atd": latency.average_token_delay(heard),
        }


def interpret(
    interpreter: Interpreter, item: Item, clock: Callable[[], float] = time.perf_counter
) -> Outcome:
    says: list[Say] = []
    seconds: list[float] = []
    steps: list[Step] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RuntimeWarning)
        for word in (*item.words, None):
            start = clock()
            events = interpreter.end() if word is None else interpreter.feed(word)
            seconds.append(clock() - start)
            says += (event for event in events if isinstance(event, Say))
            steps += interpreter.steps
    seconds[-2:] = [sum(seconds[-2:])]
    # The interpreter numbers the lines that it has seen, which are not those of the file.
    messages = (re.sub(r"^line \d+", f"sentence {item.number}", str(found.message)) for found in caught)
    is_fragmented = any(step.analysis.is_final and len(step.analysis.trees) > 1 for step in steps)
    restates_predicate = any(
        said.kind == "restatement" and said.phrase in step.draft.tops for step in steps for said in step.said
    )
    return Outcome(item, tuple(says), is_fragmented, tuple(messages), tuple(seconds), restates_predicate)
