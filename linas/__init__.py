"""LINAS, a simultaneous English-to-Japanese interpreter. These names are its public Python interface."""

from typing import TYPE_CHECKING

from linas.errors import LinasError
from linas.events import End, Event, Read, Say
from linas.strategy import Strategy

if TYPE_CHECKING:
    from linas.interpreter import Interpreter

__all__ = ["End", "Event", "Interpreter", "LinasError", "Read", "Say", "Strategy"]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that commands which do not interpret start quickly.
    if name != "Interpreter":
        raise AttributeError(f"module 'linas' has no attribute {name!r}")
    from linas.interpreter import Interpreter

    return Interpreter
