"""Converts the base model and the adapter for the runtime, once, and keeps the result in the user's cache."""

import contextlib
import json
import os
import shutil
import sys
import tempfile
import warnings
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from linas.errors import LinasError
from linas.extras import require
from linas.fluent.base import LAYERS, Base, base_pieces
from linas.fluent.graph import build_graph
from linas.fluent.vocabulary import output_tokens, tokeniser_file

VARIABLE = "LINAS_CACHE"
_FORMAT = 1  # raise it when the conversion changes
_KEPT_VERSIONS = 3
_GRAPH, _TOKENISER, _EMBEDDINGS, _INDEX = "graph.onnx", "tokeniser.model", "embeddings.npy", "index.json"


@dataclass(frozen=True, slots=True)
class Converted:
    """`graph` is the model or its path. `outputs` are the tokens that its logits stand for."""

    graph: bytearray | str
    tokeniser: bytes
    embeddings: NDArray[np.uint8]
    outputs: list[int]
    familiar: list[str]


def cache_folder() -> Path:
    platformdirs = require("platformdirs", "fluent", "the strategy fluent")
    return Path(os.environ.get(VARIABLE) or platformdirs.user_cache_dir("linas", appauthor=False))


def converted(adapter: Path) -> Converted:
    sizes = sum(piece.stat().st_size for piece in base_pieces())
    try:
        folder = cache_folder() / f"fluent-{_FORMAT}-{_checksum(adapter):08x}-{sizes:x}"
    except OSError as error:
        raise LinasError(f"cannot read the adapter {adapter}: {error.strerror}; reinstall LINAS") from error
    if found := _read(folder):
        return found
    made = _convert(adapter)
    try:
        _write(made, folder)
    except OSError as error:
        warnings.warn(
            f"cannot cache the converted model in {folder.parent} ({error.strerror}), so it is converted "
            f"at every start; set {VARIABLE} to a folder with 300 MB free",
            stacklevel=2,
        )
    return _read(folder) or made


def _checksum(path: Path) -> int:
    total = 0
    with path.open("rb") as file:
        while block := file.read(2**20):
            total = zlib.crc32(block, total)
    return total


def _read(folder: Path) -> Converted | None:
    """None if the folder is missing or damaged."""
    try:
        index = json.loads((folder / _INDEX).read_bytes())
        if any(_checksum(folder / name) != index[name] for name in (_GRAPH, _TOKENISER, _EMBEDDINGS)):
            return None
        embeddings = np.load(folder / _EMBEDDINGS, mmap_mode="r")
        tokeniser = (folder / _TOKENISER).read_bytes()
        return Converted(str(folder / _GRAPH), tokeniser, embeddings, index["outputs"], index["familiar"])
    except (OSError, ValueError, KeyError):
        return None


def _write(made: Converted, folder: Path) -> None:
    """The folder appears whole or not at all. Another process may be writing the same one."""
    assert isinstance(made.graph, bytearray)
    folder.parent.mkdir(parents=True, exist_ok=True)
    older = sorted(folder.parent.glob("fluent-*"), key=lambda path: path.stat().st_mtime, reverse=True)
    for stale in older[_KEPT_VERSIONS:]:
        shutil.rmtree(stale, ignore_errors=True)
    partial = Path(tempfile.mkdtemp(prefix="fluent-partial-", dir=folder.parent))
    try:
        (partial / _GRAPH).write_bytes(made.graph)
        (partial / _TOKENISER).write_bytes(made.tokeniser)
        np.save(partial / _EMBEDDINGS, made.embeddings)
        index: dict[str, Any] = {path.name: _checksum(path) for path in partial.iterdir()}
        (partial / _INDEX).write_text(
            json.dumps(index | {"outputs": made.outputs, "familiar": made.familiar})
        )
        if folder.exists() and not _read(folder):
            shutil.rmtree(folder)
        partial.rename(folder)
    except OSError:
        if not _read(folder):
            raise
    finally:
        shutil.rmtree(partial, ignore_errors=True)


@contextlib.contextmanager
def _progress(steps: int) -> Iterator[Callable[[], None]]:
    from rich.console import Console
    from rich.progress import Progress

    console, title = Console(file=sys.stderr), "linas: preparing the model of the strategy fluent (done once)"
    if not console.is_terminal:
        print(title, file=sys.stderr, flush=True)
    with Progress(
        console=console, transient=True, disable=not console.is_terminal, redirect_stdout=False
    ) as bar:
        task = bar.add_task(title, total=steps)
        yield lambda: bar.advance(task)


def _convert(adapter: Path) -> Converted:
    try:
        with np.load(adapter) as file:
            weights = dict(file)
    except Exception as error:  # numpy passes on the errors of zipfile, zlib and pickle
        raise LinasError(f"the adapter {adapter} is damaged ({error}); reinstall LINAS") from error
    base = Base()
    with _progress(LAYERS + 1) as advance:
        tokeniser, outputs = tokeniser_file(base), output_tokens(base)
        base.fields.clear()
        advance()
        graph = build_graph(base, weights, outputs, advance)
    return Converted(
        graph, tokeniser, base.packed("token_embd.weight"), outputs, str(weights["familiar"]).split("\n")
    )
