"""Turns a speaker's events into captions: phrases, each marked if it starts a line."""

from typing import Any

from linas.captions import DEFAULT_WIDTH, LineBreaker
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
    """Line breakers share their dictionary, so call `take` on the engine's thread only."""

    def __init__(self, lines: Lines) -> None:
        self._lines = lines
        self._breaker: LineBreaker | None = None
        self._previous: Say | None = None

    def take(self, events: list[Event]) -> list[dict[str, Any]]:
        captions = []
        for event in events:
            if isinstance(event, Say):
                captions.append({"text": event.text, "kind": event.kind, "break": self._starts_line(event)})
                self._previous = event
            elif isinstance(event, End):
                self._previous = None
        return captions

    def _starts_line(self, say: Say) -> bool:
        if self._previous is None:
            self._breaker = self._lines.breaker()
        is_broken = self._breaker is not None and self._breaker.feed(say.text).startswith("\n")
        return is_broken or self._previous is None or self._previous.text.endswith("。")
