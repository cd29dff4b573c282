"""What was said on a channel, sentence by sentence. Pages follow it by its revisions."""

import itertools
import secrets
import time
from dataclasses import dataclass, field
from statistics import fmean
from typing import Any, NamedTuple

from linas.events import Say
from linas.timed_words import Word


class Moment(NamedTuple):
    t: int  # in words of the line
    seconds: float


@dataclass(slots=True)
class Heard:
    """A word, timed from the start of the talk. Its Japanese was `said`, or has not been yet."""

    word: Word
    read: Moment
    said: Moment | None = None


@dataclass(slots=True, eq=False)
class Sentence:
    """English `words` by position, and their Japanese. With neither, it has been withdrawn."""

    number: int
    revision: int = 0
    words: dict[int, Heard] = field(default_factory=dict)
    says: list[Say] = field(default_factory=list)
    corrected: set[int] = field(default_factory=set)

    @property
    def standing(self) -> list[Say]:
        return [say for say in self.says if say.kind != "filler" and say.id not in self.corrected]

    def to_dict(self) -> dict[str, Any]:
        words = list(self.words.values())
        doubted = {position for say in self.standing if say.doubt for position in say.source}
        shown: dict[str, Any] = {
            "number": self.number,
            "words": [heard.word.text for heard in words],
            "waiting": [index for index, heard in enumerate(words) if not heard.said],
            "doubted": [index for index, position in enumerate(self.words) if position in doubted],
            "phrases": [self._phrase(say) for say in self.says],
        }
        waits = [
            (said.t - one.read.t, said.seconds - one.read.seconds) for one in words if (said := one.said)
        ]
        if waits:
            shown["delay"] = [round(fmean(column), 3) for column in zip(*waits, strict=True)]
        return shown

    def _phrase(self, say: Say) -> dict[str, Any]:
        marks = {"corrected": say.id in self.corrected, "doubt": say.doubt}
        return {"text": say.text, "kind": say.kind, **{name: mark for name, mark in marks.items() if mark}}


class Transcript:
    """Keeps about `most_words`; then the oldest sentences go."""

    def __init__(self, most_words: int) -> None:
        self.name = secrets.token_hex(4)  # a page may outlive the server, and meet another talk
        self.sentences: list[Sentence] = []
        self.revision = 0
        self._most_words, self._numbers = most_words, itertools.count(1)
        self._began: float | None = None

    @property
    def cursor(self) -> str:
        return f"{self.name}-{self.revision}"

    def seconds(self) -> float:
        """Since this was first asked."""
        if self._began is None:
            self._began = time.monotonic()
        return time.monotonic() - self._began

    def new_sentence(self) -> Sentence:
        held = sum(len(sentence.words) + 1 for sentence in self.sentences)
        while held > self._most_words:
            held -= len(self.sentences.pop(0).words) + 1
        self.sentences.append(Sentence(next(self._numbers)))
        return self.sentences[-1]

    def touch(self, sentence: Sentence) -> None:
        self.revision += 1
        sentence.revision = self.revision

    def since(self, cursor: str) -> list[Sentence]:
        """What has changed. A cursor of another transcript has seen nothing of this one."""
        name, _, revision = cursor.partition("-")
        seen = int(revision[:18]) if name == self.name and revision.isascii() and revision.isdecimal() else 0
        return [sentence for sentence in self.sentences if sentence.revision > seen]
