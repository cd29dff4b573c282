"""The one reader of users' text, from files and from pipes."""

import codecs
import io
import itertools
import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from linas.errors import LinasError
from linas.files.encodings import CONTROL, legacy_encodings, marked_encoding

STANDARD_INPUT = "-"
MAX_WORD = 10_000  # characters
MAX_FILE = 64 * 2**20  # bytes, for files that are read whole
_CHUNK = 2**20
_PLAIN = dict(zip("“”‘’\u00a0\u202f\u3000", "\"\"''   ", strict=True))
_TYPESET = re.compile(f"[{''.join(_PLAIN)}]")
_SPACE = re.compile(r"(\s)")
_assumed: ContextVar[str | None] = ContextVar("encoding", default=None)


@contextmanager
def assuming(encoding: str | None) -> Iterator[None]:
    """Names the encoding of whatever is read that is not plainly Unicode."""
    try:
        if encoding:
            "".encode(encoding)
            b"a\0\0\0".decode(encoding, "replace")
    except (LookupError, UnicodeError) as error:
        raise LinasError(f"unknown encoding {encoding!r}; try utf-8, utf-16, cp1252 or shift_jis") from error
    token = _assumed.set(encoding and codecs.lookup(encoding).name.replace("shift_jis", "cp932"))
    try:
        yield
    finally:
        _assumed.reset(token)


def _byte_chunks(source: str | Path) -> Iterator[bytes]:
    """A pipe gives what has arrived; it is never waited on for more than one read."""
    try:
        if source == STANDARD_INPUT and sys.stdin is None:
            raise LinasError("standard input is closed")
        with (
            open(sys.stdin.fileno(), "rb", 0, closefd=False)
            if source == STANDARD_INPUT
            else open(source, "rb", 0) as file
        ):
            is_file = stat.S_ISREG(os.fstat(file.fileno()).st_mode)
            start = file.read(_CHUNK)
            # A byte-order mark may itself arrive in pieces.
            while (
                not is_file
                and 0 < len(start) < 4
                and start[0] in b"\0\xef\xfe\xff"
                and (more := file.read(_CHUNK))
            ):
                start += more
            yield from filter(None, [start])
            yield from iter(lambda: file.read(_CHUNK), b"")
    except OSError as error:
        raise LinasError(f"{source}: {error.strerror}") from error


def _legacy_encoding(data: bytes, where: str, fallback: str | None) -> str:
    if given := _assumed.get() or fallback:
        return given
    found = legacy_encodings(data)
    if CONTROL.search(data.decode("latin-1")):
        raise LinasError(f"{where}: not a text file")
    if len(found) != 1:
        problem = "could be Windows-1252 or Shift_JIS" if found else "is in no encoding that can be told"
        raise LinasError(
            f"{where}: not UTF-8, and {problem}; name it with --encoding, as in --encoding cp1252"
        )
    return found[0]


def read_chunks(source: str | Path, fallback: str | None = None) -> Iterator[str]:
    """The text as it arrives, with `\\n` line ends. `fallback` is the encoding if it is not Unicode."""
    name = "standard input" if source == STANDARD_INPUT else str(source)
    chunks = _byte_chunks(source)
    first = next(chunks, b"")
    assumed = _assumed.get() or ""
    encoding = marked_encoding(first) or (assumed if assumed.startswith("utf-") else None)
    decoder = codecs.getincrementaldecoder(encoding or "utf-8")()
    line, after_return = 1, False
    for chunk in itertools.chain(filter(None, [first]), chunks, [b""]):
        try:
            try:
                text = decoder.decode(chunk, not chunk)
            except UnicodeDecodeError as error:
                if (
                    encoding
                    or not error.object[: error.start].isascii()
                    and not assumed
                    and not legacy_encodings(error.object)
                ):
                    raise
                place = line + error.object.count(b"\n", 0, error.start)
                encoding = _legacy_encoding(error.object, f"{name}:{place}", fallback)
                decoder = codecs.getincrementaldecoder(encoding)()
                text = decoder.decode(error.object, not chunk)
        except UnicodeError as error:
            before = error.object[: error.start] if isinstance(error, UnicodeDecodeError) else b""
            if CONTROL.search(before.decode("latin-1")) and not (encoding or "").startswith("utf-16"):
                raise LinasError(f"{name}: not a text file") from error
            place = line + before.count(b"\n")
            raise LinasError(
                f"{name}:{place}: not valid {encoding or 'UTF-8'}; name the encoding with --encoding"
            ) from error
        if "\0" in text:
            raise LinasError(f"{name}: not a text file")
        encoding = encoding or (None if text.isascii() else "utf-8")
        if text:
            # The \r of \r\n ends the line at once, since the \n may be in the next read.
            text, after_return = text.removeprefix("\n") if after_return else text, text.endswith("\r")
            text = io.StringIO(text, newline=None).read()
            line += text.count("\n")
            yield text


def read_text(source: str | Path, fallback: str | None = None) -> str:
    text = ""
    for chunk in read_chunks(source, fallback):
        text += chunk
        if len(text) > MAX_FILE:
            raise LinasError(f"{source}: larger than {MAX_FILE // 2**20} MB")
    return text


def as_typed(text: str) -> str:
    """Undoes what word processors and input methods do to quotes and spaces. Columns stay as they were."""
    return text if text.isascii() else _TYPESET.sub(lambda found: _PLAIN[found[0]], text)


def read_lines(source: str | Path) -> Iterator[str]:
    rest = ""
    for chunk in read_chunks(source):
        *lines, rest = (rest + chunk).split("\n")
        yield from lines
    yield from filter(None, [rest])


def words_of(chunks: Iterable[str]) -> Iterator[str]:
    """Each word as soon as a space follows it, and `\\n` for each end of a line.

    A word is cut just past MAX_WORD, so that the caller can refuse it without its being held whole.
    """
    word, is_line_begun = "", False
    for chunk in chunks:
        for piece in filter(None, _SPACE.split(chunk)):
            is_line_begun = piece != "\n"
            if not piece.isspace():
                word = (word + piece)[: MAX_WORD + 1]
                continue
            yield from filter(None, [word, piece * (piece == "\n")])
            word = ""
    yield from filter(None, [word, "\n" * is_line_begun])
