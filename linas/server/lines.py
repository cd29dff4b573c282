"""Turns a speaker's events into captions: phrases, each marked if it starts a line."""

from typing import Any

from linas.captions import DEFAULT_WIDTH, LineBreaker
from linas.captions.chunks import pieces
from linas.errors import LinasError
from linas.events import End, Event, Say


class Lines:
    """Without the `ja` extra, only a new sentence starts a line; the page wraps the rest between phrases."""

    def __init__(self, width: int = DEFAULT_WIDTH) -> None:
        self.width, self._has_breaker = width, True
        try:
            breaker = LineBreaker(width, chunked=True)
            for phrase in ("便を", "見せてください。"):  # loads the dictionary and the models now
                breaker.feed(phrase)
        except LinasError:
            self._has_breaker = False

    def breaker(self) -> LineBreaker | None:
        return LineBreaker(self.width, chunked=True) if self._has_breaker else None


class Captioner:
    """For one speaker."""

    def __init__(self, lines: Lines) -> None:
        self._lines = lines
        self._breaker: LineBreaker | None = None
        self._previous: str | None = None

    def take(self, events: list[Event]) -> list[dict[str, Any]]:
        captions = []
        for event in events:
            if isinstance(event, Say):
                doubt = {"doubt": event.doubt} if event.doubt else {}
                for text in pieces(event, self._lines.width):
                    captions.append(
                        {"text": text, "kind": event.kind, "break": self._starts_line(text), **doubt}
                    )
                    self._previous = text
                if event.doubt and event.gloss:
                    captions[-1]["english"] = event.gloss
            elif isinstance(event, End):
                self._previous = None
        return captions

    def _starts_line(self, text: str) -> bool:
        if self._previous is None:
            self._breaker = self._lines.breaker()
        is_broken = self._breaker is not None and self._breaker.feed(text).startswith("\n")
        return is_broken or self._previous is None or self._previous.endswith("。")
