"""Loads the class that `--strategy package.module:Class` names.

That runs the module's code. So only the command line calls this, and `Interpreter` takes no such string.
"""

import importlib.util
import os
import sys
import traceback
from importlib import import_module
from pathlib import Path
from types import ModuleType

from linas.errors import LinasError
from linas.strategy import Strategy


def names_a_class(text: str) -> bool:
    return ":" in text


def checked_strategy(found: object, name: str) -> type[Strategy]:
    if not isinstance(found, type) or not issubclass(found, Strategy):
        raise LinasError(f"{name} is not a subclass of linas.Strategy")
    if found.choose is Strategy.choose:
        raise LinasError(f"{name} has no method choose")
    if not isinstance(found.patience, int | float) or not 0 <= found.patience <= 1:
        raise LinasError(f"the patience of {name} must be a number from 0 to 1, not {found.patience!r}")
    return found


def load_strategy(text: str) -> type[Strategy]:
    """Before the colon stands a module, installed or in the current folder, or the path of a .py file."""
    source, _, name = text.rpartition(":")
    if not source or source.startswith(".") and not source.endswith(".py") or not name.isidentifier():
        raise LinasError(f"{text}: write a strategy of your own as package.module:Class or file.py:Class")
    if source.endswith(".py") and not Path(source).is_file():
        raise LinasError(f"{source}: No such file")
    try:
        module = _run_file(Path(source).resolve()) if source.endswith(".py") else _import(source)
    except Exception as error:
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.name == "<module>"]
        where = f" at {frames[-1].filename}:{frames[-1].lineno}" if frames else ""
        raise LinasError(f"{source} could not be loaded{where}: {type(error).__name__}: {error}") from error
    if not hasattr(module, name):
        raise LinasError(f"{source} has no class {name}")
    return checked_strategy(getattr(module, name), text)


def _import(module: str) -> ModuleType:
    _search(os.getcwd())
    return import_module(module)


def _run_file(path: Path) -> ModuleType:
    _search(str(path.parent))
    name = f"<{path}>"
    if name not in sys.modules:
        spec = importlib.util.spec_from_file_location(name, path)
        assert spec and spec.loader
        sys.modules[name] = importlib.util.module_from_spec(spec)  # dataclasses look it up there
        try:
            spec.loader.exec_module(sys.modules[name])
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]


def _search(folder: str) -> None:
    """Last, so that a file of the user's cannot take the place of a package that LINAS needs."""
    if folder not in sys.path:
        sys.path.append(folder)
        importlib.invalidate_caches()
