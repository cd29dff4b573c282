"""What the interpreter reports. docs/translating.md describes the fields."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal, TypeAlias


class _Record:
    __slots__ = ()

    def to_dict(self) -> dict[str, Any]:
        """The event as `linas translate --format jsonl` writes it. Fields that do not apply are left out."""
        fields = asdict(self)  # type: ignore[call-overload]
        kept = {
            name: value
            for name, value in fields.items()
            if name in ("source", "seconds") and value is not None or value
        }
        return {name: list(value) if isinstance(value, tuple) else value for name, value in kept.items()}


@dataclass(frozen=True, slots=True)
class Read(_Record):
    """Word number `t` of a line has arrived."""

    event: Literal["read"] = field(default="read", init=False)
    line: int
    t: int
    word: str
    seconds: float | None = None


@dataclass(frozen=True, slots=True)
class Say(_Record):
    """One bunsetsu, caused by step `t`. `source` holds the positions of the words that it renders.

    `kind` is new, restatement, repetition or filler. A restatement `replaces` an earlier `id`.
    `doubt` gives the reason why it may be wrong. In `fluent` it may be a whole chunk, `by` rules or model.
    """

    event: Literal["say"] = field(default="say", init=False)
    line: int
    t: int
    id: int
    kind: str
    text: str
    source: tuple[int, ...]
    replaces: int | None = None
    gloss: str = ""
    inverted: bool = False
    unknown: tuple[str, ...] = ()
    seconds: float | None = None
    doubt: str | None = None
    by: str | None = None


@dataclass(frozen=True, slots=True)
class End(_Record):
    """The line is over. `t` is one more than its number of words."""

    event: Literal["end"] = field(default="end", init=False)
    line: int
    t: int
    seconds: float | None = None


Event: TypeAlias = Read | Say | End
