"""Starts a server on loopback, in a process of its own."""

import os
import platform
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def started(arguments: list[str]) -> Iterator[str]:
    """`arguments` are Python's. Gives the host and port of the first address that it prints."""
    environment = {**os.environ, "LINAS_TOKEN": ""}
    with subprocess.Popen([sys.executable, *arguments], stdout=subprocess.PIPE, env=environment) as process:
        try:
            assert process.stdout
            _, found, address = process.stdout.readline().decode().partition("http://")
            if not found:
                sys.exit("the server did not start")
            yield address.strip().rstrip("/")
        finally:
            process.kill()


def machine() -> str:
    load = f", load {os.getloadavg()[0]:.1f}" if hasattr(os, "getloadavg") else ""
    return f"{os.cpu_count()} {platform.machine()} cores{load}"
