"""Where the text of `translate` and `speech` goes: standard output, or the file of `-o`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from linas.errors import LinasError
from linas.files.output import free_name, replacing

_FORMATS = {"": "text", ".txt": "text", ".jsonl": "jsonl", ".srt": "srt", ".vtt": "vtt"}


def format_of(output: str) -> str:
    suffix = Path(output).suffix.lower()
    if suffix == ".wav":
        raise LinasError(f"{output}: -o writes text; for the voice, use --speak {output}")
    if suffix not in _FORMATS:
        known = ", ".join(filter(None, _FORMATS))
        raise LinasError(f"{output}: no format is known for {suffix}; use one of {known}, or give --format")
    return _FORMATS[suffix]


@contextmanager
def destination(output: str | None, is_live: bool = False) -> Iterator[Callable[[str], None]]:
    """Gives the function that writes. Work that breaks off is kept, under a name that says so.

    What `is_live` is ended by Ctrl-C, and is then whole. It is shown on a terminal as well as saved.
    """
    if output is None:
        yield lambda text: print(text, end="", flush=bool(text))
        return
    is_shown, is_interrupted = is_live and sys.stdout.isatty(), False

    def write(text: str) -> None:
        try:
            file.write(text)
            file.flush()
        except OSError as error:
            raise LinasError(f"{output}: {error.strerror}") from error
        if is_shown:
            print(text, end="", flush=True)

    with replacing(output) as draft:
        file = draft.open("w", encoding="utf-8", errors="backslashreplace")
        try:
            yield write
        except BaseException as error:
            with suppress(OSError):  # a full disk has been reported once already
                file.close()
            is_interrupted = is_live and isinstance(error, KeyboardInterrupt)
            if not is_interrupted:
                if draft.stat().st_size:
                    kept = draft.rename(free_name(Path(output).resolve(), "partial"))
                    print(f"linas: what was done so far is in {kept}", file=sys.stderr)
                raise
        file.close()
    if is_interrupted:
        raise KeyboardInterrupt
