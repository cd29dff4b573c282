"""Writes output files whole or not at all, and never over an input."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from linas.errors import LinasError
from linas.files.text import STANDARD_INPUT


def refuse_overwriting(output: str | Path, inputs: Iterable[str | Path | None]) -> None:
    for source in (source for source in inputs if source):
        try:
            found = os.fstat(0) if source == STANDARD_INPUT else os.stat(source)
            is_same = os.path.samestat(found, os.stat(output))
        except OSError:
            continue
        if is_same:
            raise LinasError(f"{output}: this is also an input; choose another name for the output")


@contextmanager
def replacing(output: str | Path) -> Iterator[Path]:
    """Gives a path to write to. It takes the output's place if the block ends without an error."""
    target = Path(output).resolve()
    if target.exists() and not target.is_file():
        raise LinasError(f"{output}: not a regular file")
    unfinished = target.with_name(f".{os.getpid()}.part.{target.name}")
    try:
        unfinished.touch()
    except OSError as error:
        raise LinasError(f"{output}: {error.strerror}") from error
    try:
        yield unfinished
        unfinished.replace(target)
    finally:
        unfinished.unlink(missing_ok=True)
