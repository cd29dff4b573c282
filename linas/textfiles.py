"""The one reader of users' text files."""

import codecs
from pathlib import Path

from linas.errors import LinasError

# UTF-32 first: its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark declares."""
    return next((name for mark, name in _MARKS if start.startswith(mark)), None)


def read_text(path: Path, fallback: str | None = None) -> str:
    """The file's text with `\\n` line ends. `fallback` is tried when it is not UTF-8."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise LinasError(f"{path}: {error.strerror}") from error
    try:
        text = data.decode(marked_encoding(data) or "utf-8")
    except UnicodeDecodeError as error:
        if fallback is None:
            line = data.count(b"\n", 0, error.start) + 1
            raise LinasError(f"{path}:{line}: not UTF-8 text; save the file as UTF-8") from error
        text = data.decode(fallback)
    if "\0" in text:
        raise LinasError(f"{path}: not a text file")
    return text.replace("\r\n", "\n").replace("\r", "\n")
