"""Divides a say into the pieces between which a line may break, and does without `ja` where it must."""

import re

from linas.captions.breaker import LineBreaker
from linas.captions.phrases import Phrases
from linas.captions.width import text_width
from linas.errors import LinasError
from linas.events import Say

_CLAUSE = re.compile(r"[^、。？！]*[、。？！]+[」』）]*|[^、。？！]+")
SENTENCE_ENDS = tuple("。？！")


def pieces(say: Say, width: int) -> list[str]:
    """Joined, they are its text. Only a say that is `by` someone may be more than one bunsetsu."""
    if not say.by:
        return [say.text]
    try:
        phrases = Phrases(width)
    except LinasError:
        clauses = _CLAUSE.findall(say.text)
        return [part for clause in clauses for part in _even_parts(clause, width)]
    return ["".join(phrase.bunsetsu) for phrase in (*phrases.feed(say.text), *phrases.end())]


def _even_parts(text: str, width: int) -> list[str]:
    count = -(-len(text) // width)
    return [text[len(text) * part // count : len(text) * (part + 1) // count] for part in range(count)]


class WidthBreaker:
    """Stands in for a chunked `LineBreaker`: a line ends with its sentence, or when it is full."""

    def __init__(self, width: int) -> None:
        self._width, self._line = width, ""

    def feed(self, text: str) -> str:
        line = self._line
        breaks = bool(line) and (line.endswith(SENTENCE_ENDS) or text_width(line + text) > self._width)
        self._line = text if breaks else line + text
        return "\n" * breaks + text

    def end(self) -> str:
        self._line = ""
        return ""


def best_breaker(width: int) -> LineBreaker | WidthBreaker:
    try:
        return LineBreaker(width, chunked=True)
    except LinasError:
        return WidthBreaker(width)
