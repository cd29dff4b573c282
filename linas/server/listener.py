"""One client's speech recogniser, on a thread of its own because it blocks."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

import numpy as np

from linas.errors import LinasError
from linas.events import Event
from linas.interpreter import Interpreter
from linas.server.limits import Code, Refusal, Seats

if TYPE_CHECKING:
    from linas.speech.live import LiveInterpreter

_Result = TypeVar("_Result")


class Listener:
    """Holds one of `seats` until `close`."""

    _live: "LiveInterpreter | None" = None

    def __init__(self, seats: Seats, rate: int) -> None:
        seats.take()
        self._seats, self.rate = seats, rate
        self._thread = ThreadPoolExecutor(1, "recogniser")

    async def open(self, interpreter: Interpreter, model: Path | None) -> None:
        def load() -> None:
            from linas.speech.live import LiveInterpreter  # typing needs none of this

            self._live = LiveInterpreter(interpreter, model)

        try:
            await self._run(load)
        except LinasError as error:
            raise Refusal(Code.NO_SPEECH, str(error)) from error

    async def hear(self, pcm: bytes) -> list[Event]:
        samples = np.frombuffer(pcm, "<i2").astype(np.float32) / np.float32(2**15)
        return await self._run(lambda: self._live.hear(samples, self.rate) if self._live else [])

    async def end(self) -> list[Event]:
        return await self._run(lambda: self._live.end() if self._live else [])

    async def close(self) -> None:
        try:
            await self._run(lambda: self._live.close() if self._live else None)
        finally:
            self._thread.shutdown(wait=False)
            self._seats.give_back()

    def _run(self, job: Callable[[], _Result]) -> asyncio.Future[_Result]:
        return asyncio.get_running_loop().run_in_executor(self._thread, job)
