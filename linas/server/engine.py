"""Interpreters for many clients, and the threads on which they run."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from linas import fluent
from linas.errors import LinasError
from linas.interpreter import STRATEGY_NAMES, STYLES, Interpreter, usable_strategies

ANY_STRATEGY = "auto"
_RULES = "monotonic"
_Result = TypeVar("_Result")
_WARM_UP = "I need 2 flights from Tampa to Zyxville on Monday at 6 pm, don't I?"
_MOST_THREADS = 500  # as many as there can be clients; they start as they are needed


class Engine:
    """`settings` are those of `Interpreter`; clients may choose another strategy and style, and no more.

    Without a `strategy`, a client gets the rules, or `fluent` if it leaves the choice to the server.
    """

    def __init__(self, strategy: str | None = None, style: str = STYLES[0], **settings: Any) -> None:
        self.strategy, self.style = strategy or _RULES, style
        self.strategies = usable_strategies(settings.get("engine"))
        self.preferred = strategy or (fluent.NAME if fluent.NAME in self.strategies else _RULES)
        self._originals = {name: Interpreter(self.strategy, name, **settings) for name in STYLES}
        for original in self._originals.values():  # so that no client waits for what is loaded on first use
            original.sibling(_RULES).translate(_WARM_UP)
        self._shared = ThreadPoolExecutor(1, "interpreter")
        self._own = ThreadPoolExecutor(_MOST_THREADS, fluent.NAME)

    def check(self, strategy: str, style: str) -> None:
        for what, choice, choices in (("strategy", strategy, STRATEGY_NAMES), ("style", style, STYLES)):
            if choice not in choices:
                raise LinasError(f"unknown {what} {choice[:40]!r}; choose from {', '.join(choices)}")

    async def run(self, strategy: str, job: Callable[..., _Result], *arguments: object) -> _Result:
        """The rules' clients hand in a word at a time, and take turns. A model may take a second over one,
        so its clients each have a thread."""
        threads = self._own if strategy == fluent.NAME else self._shared
        return await asyncio.get_running_loop().run_in_executor(threads, job, *arguments)

    async def interpreter(self, strategy: str, style: str, lines_before: int = 0) -> Interpreter:
        return await self.run(strategy, self._originals[style].sibling, strategy, lines_before)
