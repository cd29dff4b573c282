"""Interpreters for many clients. They share a lexicon, a grammar and caches, so only one runs at a time."""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Self, TypeVar

from linas.errors import LinasError
from linas.events import Event
from linas.generation.strategies import STRATEGIES
from linas.interpreter import STYLES, Interpreter

_Result = TypeVar("_Result")
_LOCK = threading.RLock()
_WARM_UP = "I need 2 flights from Tampa to Zyxville on Monday at 6 pm, don't I?"


class SharedInterpreter(Interpreter):
    """Safe to call from a recogniser's thread while other interpreters run."""

    def feed(self, word: str) -> list[Event]:
        with _LOCK:
            return super().feed(word)

    def retract(self, count: int) -> None:
        with _LOCK:
            super().retract(count)

    def end(self) -> list[Event]:
        with _LOCK:
            return super().end()

    def sibling(self, strategy: str, lines_before: int = 0) -> Self:
        """A new interpreter. Unlike the constructor, this does not load the user's files again."""
        with _LOCK:
            return super().sibling(strategy, lines_before)


class Engine:
    """`settings` are those of `Interpreter`; clients may choose another strategy and style."""

    def __init__(self, strategy: str = "monotonic", style: str = STYLES[0], **settings: Any) -> None:
        self.strategy, self.style = strategy, style
        self._originals = {name: SharedInterpreter(strategy, name, **settings) for name in STYLES}
        for original in self._originals.values():
            original.translate(_WARM_UP)  # so that no client waits for what is loaded on first use
        self._thread = ThreadPoolExecutor(1, "interpreter")

    async def run(self, job: Callable[..., _Result], *arguments: object) -> _Result:
        """First come, first served. A client hands in one word at a time, so clients take turns."""
        return await asyncio.get_running_loop().run_in_executor(self._thread, job, *arguments)

    async def interpreter(self, strategy: str, style: str, lines_before: int = 0) -> SharedInterpreter:
        return await self.run(self._originals[style].sibling, strategy, lines_before)


def check_choices(strategy: str, style: str) -> None:
    for what, choice, choices in (("strategy", strategy, STRATEGIES), ("style", style, STYLES)):
        if choice not in choices:
            raise LinasError(f"unknown {what} {choice[:40]!r}; choose from {', '.join(choices)}")
