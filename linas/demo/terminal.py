"""Runs the demo on a terminal, and leaves the terminal as it was found."""

import asyncio
import os
import signal
import sys
import time
import warnings
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from prompt_toolkit.input import Input, create_input
from prompt_toolkit.key_binding import KeyPress
from prompt_toolkit.keys import Keys
from rich.console import Console
from rich.control import Control

from linas.demo import keys
from linas.demo.player import Player
from linas.demo.screen import draw
from linas.demo.session import Session

_POLL = 0.1  # seconds between looks at the size; also how long Esc waits for the rest of a sequence
_FRAME = 0.03  # seconds of work on a paste between two drawings
# Bracketed paste on, and wrapping off in case the terminal takes a character to be wider than we do.
_ENTER, _LEAVE = "\x1b[?2004h\x1b[?7l", "\x1b[?7h\x1b[?2004l"


@contextmanager
def _taken_over(console: Console) -> Iterator[None]:
    previous = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        with console.screen():
            console.file.write(_ENTER)
            try:
                yield
            finally:
                console.file.write(_LEAVE)
    finally:
        signal.signal(signal.SIGTERM, previous)


class _Loop:
    def __init__(self, session: Session, player: Player | None, stays: bool, source: Input) -> None:
        self._session, self._player, self._stays, self._source = session, player, stays, source
        self.console = Console(force_terminal=True, markup=False, emoji=False, highlight=False)
        self._pending: deque[str] = deque()
        self._woken = asyncio.Event()
        self._status: int | None = None
        self._size = 0, 0

    async def run(self) -> int:
        with self._source.attach(lambda: self._receive(self._source.read_keys())):
            while self._status is None:
                if self._work() or self._size != self._measure():
                    self._draw()
                await self._wait()
        return self._status

    def _receive(self, presses: list[KeyPress]) -> None:
        self._pending += keys.strokes(presses)
        # Ctrl-C does not queue behind a long paste.
        if any(press.key == Keys.ControlC for press in presses):
            self._status = 130
        elif self._source.closed:
            self._status = 0
        self._woken.set()

    def _playing(self) -> Player | None:
        player = self._player
        return player if player and not player.is_paused and not self._session.shows_help else None

    def _work(self) -> bool:
        """True if anything was done."""
        began, has_worked = time.monotonic(), bool(self._pending)
        while self._pending and self._status is None and time.monotonic() < began + _FRAME:
            key = self._pending.popleft()
            if key is Keys.ControlD:
                self._status = 0
            elif key is Keys.Escape and self._player and not self._session.shows_help:
                self._player = None
            else:
                keys.press(key, self._session, self._player)
                self._session.line()
        if (player := self._playing()) and began >= player.due:
            player.advance(began)
            has_worked = True
        if self._player and self._player.is_over:
            self._player = None
            self._status = self._status if self._stays else 0
        return has_worked

    async def _wait(self) -> None:
        if self._pending or self._status is not None:
            await asyncio.sleep(0)
            return
        player = self._playing()
        seconds = min(_POLL, player.due - time.monotonic()) if player else _POLL
        self._woken.clear()
        with suppress(TimeoutError):
            await asyncio.wait_for(self._woken.wait(), max(seconds, 0.001))
        if not self._woken.is_set():
            self._receive(self._source.flush_keys())

    def _measure(self) -> tuple[int, int]:
        # Not the console's size, which COLUMNS and LINES would pin through a resize.
        columns, lines = os.get_terminal_size(sys.stdout.fileno())
        return columns or 80, lines or 24

    def _draw(self) -> None:
        self.console.size = self._size = width, height = self._measure()
        rows = draw(self._session, self._player, width, height)
        with self.console:  # one write, so that nothing flickers
            for at, row in enumerate(rows):
                row.append(" " * (width - row.cell_len))
                self.console.control(Control.move_to(0, at))
                self.console.print(row, end="", soft_wrap=True)


def interact(session: Session, player: Player | None, stays: bool) -> int:
    """Returns the exit status. Unless it `stays`, the demo ends with the player's script."""
    source = create_input()
    loop = _Loop(session, player, stays, source)
    with warnings.catch_warnings(), source.raw_mode(), _taken_over(loop.console):
        # On standard error, a warning would be written across the screen.
        warnings.showwarning = lambda message, *_, **__: setattr(session, "problem", str(message))
        return asyncio.run(loop.run())
