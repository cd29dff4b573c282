"""LINAS, a simultaneous English-to-Japanese interpreter. These names are its public Python interface."""

from linas.errors import LinasError
from linas.events import End, Event, Read, Say
from linas.interpreter import Interpreter

__all__ = ["End", "Event", "Interpreter", "LinasError", "Read", "Say"]
