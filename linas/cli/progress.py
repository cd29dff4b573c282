"""A progress bar on standard error, for work that turns out to take a while."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.progress import Progress

_DELAY = 0.5  # seconds of work before it appears
_REFRESH = 0.1


def _bar() -> "Progress":
    from rich.console import Console
    from rich.progress import Progress

    # It is drawn between steps, and not by a thread, since standard error is muted during some of them.
    return Progress(console=Console(stderr=True), transient=True, auto_refresh=False, redirect_stdout=False)


@contextmanager
def progress(total: Callable[[], float | None], is_wanted: bool) -> Iterator[Callable[[float], None]]:
    """Gives the function that adds to the work done. `total` is asked only if the bar appears."""
    is_wanted = is_wanted and sys.stderr is not None and sys.stderr.isatty()
    bar, done, due = None, 0.0, time.monotonic() + _DELAY

    def advance(amount: float) -> None:
        nonlocal bar, done, due
        done += amount
        if not is_wanted or time.monotonic() < due:
            return
        if bar is None:
            bar = stack.enter_context(_bar())
            bar.add_task("Interpreting", total=total())
        bar.update(bar.task_ids[0], completed=done, refresh=True)
        due = time.monotonic() + _REFRESH

    with ExitStack() as stack:
        yield advance
