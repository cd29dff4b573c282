"""The clocks and gauges of the speed benchmarks."""

import resource
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence


def milliseconds(action: Callable[..., object], *arguments: object) -> float:
    """Processor time, so that a busy machine disturbs the figures less."""
    started = time.process_time()
    action(*arguments)
    return 1000 * (time.process_time() - started)


def summary(times: Sequence[float]) -> str:
    slow = statistics.quantiles(times, n=100)[98]
    return f"mean {statistics.mean(times):.2f} ms a word, 99th percentile {slow:.1f} ms"


def seconds_to_first_output(command: Iterable[str], english: str) -> float:
    started = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, *command], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as process:
        assert process.stdin and process.stdout
        process.stdin.write(english.encode())
        process.stdin.flush()
        process.stdout.read(1)
        seconds = time.perf_counter() - started
        process.communicate()
    return seconds


def peak_megabytes() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
