"""Optional packages, imported only when a feature needs them."""

from importlib import import_module
from types import ModuleType

from linas.errors import LinasError


def require(module: str, extra: str, purpose: str) -> ModuleType:
    try:
        return import_module(module)
    except ImportError as error:
        remedy = f'in the LINAS folder, run: pip install ".[{extra}]"'
        raise LinasError(
            f"{purpose} needs the '{extra}' extra ({error.name or module} is missing); {remedy}"
        ) from error
