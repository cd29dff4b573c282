"""What one client may ask of the server, and the close codes for asking more. docs/server.md lists both."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum


@dataclass(frozen=True, slots=True)
class Limits:
    connections: int = 64
    readers: int = 500  # those who come with a key; counted apart, so that they cannot shut a speaker out
    audio_connections: int = 2  # a recogniser takes from a quarter of a core to a whole one
    message_bytes: int = 2**16
    messages_per_second: float = 100
    message_burst: int = 500
    backlog_bytes: int = 2**21
    audio_backlog_bytes: int = 2**23  # 87 s at 48 kHz; a talk must outlast a stall of the machine
    words_per_second: float = 50
    word_burst: int = 200
    # A word is interpreted in one piece while every other client waits, so it has to be short.
    word_characters: int = 100
    word_tokens: int = 16
    unsent_messages: int = 1024
    send_seconds: float = 10
    audio_idle_seconds: float = 30
    heartbeat_seconds: float = 15
    transcript_words: int = 100_000  # eleven hours of talk
    idle_channels: int = 16


class Code(IntEnum):
    """Ours are 4000 plus the HTTP status of like meaning."""

    NORMAL = 1000
    SERVER_FAULT = 1011
    BAD_REQUEST = 4400
    TOO_SLOW = 4408
    REPLACED = 4409
    TOO_FAST = 4429
    NO_SPEECH = 4501
    FULL = 4503
    AUDIO_FULL = 4504


class Refusal(Exception):
    """Ends a connection. A `LinasError`, in contrast, is reported and the connection goes on."""

    def __init__(self, code: Code, reason: str) -> None:
        super().__init__(reason)
        self.code, self.reason = code, reason


class Allowance:
    """A token bucket."""

    def __init__(self, per_second: float, burst: int, clock: Callable[[], float] = time.monotonic) -> None:
        self._per_second, self._burst, self._clock = per_second, burst, clock
        self._left, self._counted_at = float(burst), clock()

    def spend(self, amount: int = 1) -> float:
        """The seconds by which this comes too early; 0 if it is within the limit."""
        now = self._clock()
        self._left = min(self._burst, self._left + (now - self._counted_at) * self._per_second) - amount
        self._counted_at = now
        return max(0.0, -self._left / self._per_second)


class Seats:
    """Counts the users of something scarce. Only the event loop touches it."""

    def __init__(self, count: int, code: Code, what: str) -> None:
        self._free, self._code = count, code
        self._reason = f"the server is at its limit of {what} ({count}); try again later"

    def take(self) -> None:
        if self._free <= 0:
            raise Refusal(self._code, self._reason)
        self._free -= 1

    def give_back(self) -> None:
        self._free += 1
