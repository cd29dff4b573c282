"""Writes output files whole or not at all, and never over an input."""

import itertools
import os
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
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


def free_name(path: Path, label: str) -> Path:
    """`talk.srt` with the label `new` gives `talk.new.srt`, or `talk.new2.srt` if that is taken."""
    names = (
        f"{path.stem}.{label}{number if number > 1 else ''}{path.suffix}" for number in itertools.count(1)
    )
    return next(other for other in map(path.with_name, names) if not os.path.lexists(other))


@contextmanager
def replacing(output: str | Path) -> Iterator[Path]:
    """Gives a path to write to. It takes the output's place if the block ends without an error."""
    with replacing_together([output]) as (unfinished,):
        yield unfinished


@contextmanager
def replacing_together(outputs: Sequence[str | Path]) -> Iterator[list[Path]]:
    """As `replacing`, for all of the outputs or for none.

    On Windows a file cannot be replaced while a program has it open. The work is then kept under other names.
    """
    targets = [Path(output).resolve() for output in outputs]
    drafts = [_hidden(target, "part") for target in targets]
    try:
        for output, target, draft in zip(outputs, targets, drafts, strict=True):
            if target.exists() and not target.is_file():
                raise LinasError(f"{output}: not a regular file")
            try:
                draft.touch()
            except OSError as error:
                raise LinasError(f"{output}: {error.strerror}") from error
        yield drafts
    except BaseException:
        _remove(drafts)
        raise
    _put_in_place(drafts, targets)


def _hidden(target: Path, label: str) -> Path:
    return target.with_name(f".{os.getpid()}.{label}.{target.name}")


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with suppress(OSError):
            path.unlink()


def _put_in_place(drafts: Sequence[Path], targets: Sequence[Path]) -> None:
    copies = [_hidden(target, "old") for target in targets]
    try:
        for done, (draft, target, copy) in enumerate(zip(drafts, targets, copies, strict=True)):
            try:
                if target.exists() and done < len(targets) - 1:
                    shutil.copy2(target, copy)
                draft.replace(target)
            except OSError as error:
                for index in range(done):
                    targets[index].replace(drafts[index])
                    if copies[index].exists():
                        copies[index].replace(targets[index])
                kept = ", ".join(_rescue(*pair).name for pair in zip(drafts, targets, strict=True))
                raise LinasError(
                    f"{target}: it could not be replaced ({error.strerror or error}); is it open in another "
                    f"program? Nothing was changed, and the new results are beside it in {kept}"
                ) from error
    finally:
        _remove(copies)


def _rescue(draft: Path, target: Path) -> Path:
    try:
        return draft.rename(free_name(target, "new"))
    except OSError:
        return draft
