"""Spreads calls over processes. Results come back in the order asked for."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Any, TypeVar

from linas.errors import LinasError

Task = TypeVar("Task")
Result = TypeVar("Result")

_work: Callable[[Any], Any]  # set once in each worker, so that what it loads lasts from task to task


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_all(
    work: Callable[[Task], Result], tasks: Sequence[Task], jobs: int, on_done: Callable[[Task], None]
) -> list[Result]:
    """`work` is pickled for each process."""
    results = []
    with _results(work, tasks, min(jobs, len(tasks))) as coming:
        for task, result in zip(tasks, coming, strict=True):
            results.append(result)
            on_done(task)
    return results


@contextmanager
def _results(work: Callable[[Task], Result], tasks: Sequence[Task], jobs: int) -> Iterator[Iterator[Result]]:
    if jobs <= 1:
        yield map(work, tasks)
        return
    others = set(multiprocessing.active_children())
    # Spawning works alike on every system, and is safe beside the progress bar's thread.
    with ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start, (work,)) as pool:
        try:
            with _interrupts_held():
                futures = [pool.submit(_call, task) for task in tasks]
            yield (future.result() for future in futures)
        except BrokenProcessPool as error:
            raise LinasError("a worker process died, perhaps for want of memory; try fewer --jobs") from error
        except BaseException:
            for process in set(multiprocessing.active_children()) - others:
                process.terminate()
            raise


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Workers inherit the mask, so Ctrl-C cannot make them print a traceback even while they start."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A worker whose parent was killed would otherwise wait for tasks for ever."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _call(task: Any) -> Any:
    return _work(task)
