"""Reads what a client sends."""

import json
from dataclasses import dataclass
from typing import Any

from linas.errors import LinasError

DEFAULT_RATE = 16_000
_RATES = range(8_000, 384_001)
# The fields of each type of message, besides `type` and `id`.
_FIELDS: dict[str, dict[str, type]] = {
    "words": {"text": str},
    "end": {},
    "retract": {},
    "clear": {},
    "settings": {"strategy": str, "style": str},
    "listen": {"rate": int},
    "stop": {},
}


class BadListen(LinasError):
    """The rate of the audio that follows is unknown."""


@dataclass(frozen=True, slots=True)
class Message:
    type: str
    id: int | None = None
    text: str = ""
    strategy: str | None = None
    style: str | None = None
    rate: int = DEFAULT_RATE
    pcm: bytes = b""


def parse(frame: str | bytes) -> Message:
    if isinstance(frame, bytes):
        if len(frame) % 2:
            raise LinasError("audio must be whole 16-bit samples, but a frame had an odd number of bytes")
        return Message("audio", pcm=frame)
    if not frame.lstrip().startswith("{"):
        return Message("words", text=frame)
    try:
        fields = json.loads(frame)
        json.dumps(fields, ensure_ascii=False).encode()  # JSON can spell half a surrogate pair; UTF-8 cannot
    except (ValueError, RecursionError) as error:
        raise LinasError(f"a message that starts with {{ must be valid JSON: {error}") from error
    kind = fields.pop("type", None)
    if not isinstance(kind, str) or kind not in _FIELDS:
        raise LinasError(f"'type' must be one of {', '.join(_FIELDS)}")
    try:
        _check(kind, fields)
    except LinasError as error:
        raise (BadListen(error) if kind == "listen" else error) from None
    return Message(kind, **fields)


def _check(kind: str, fields: dict[str, Any]) -> None:
    allowed = {"id": int, **_FIELDS[kind]}
    for name, value in fields.items():
        if name not in allowed:
            raise LinasError(f"'{kind}' has no field {name[:40]!r}; it takes {', '.join(allowed)}")
        if type(value) is not allowed[name]:
            raise LinasError(f"'{name}' must be {'a string' if allowed[name] is str else 'an integer'}")
    if fields.get("rate", DEFAULT_RATE) not in _RATES:
        raise LinasError(f"'rate' must be from {_RATES[0]} to {_RATES[-1]} samples a second")
