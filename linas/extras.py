"""Optional packages, imported only when a feature needs them."""

from importlib import import_module
from types import ModuleType

from linas.errors import LinasError


def missing_extra(missing: str, extra: str, purpose: str) -> LinasError:
    remedy = f'in the LINAS folder, run: pip install ".[{extra}]"'
    return LinasError(f"{purpose} needs the '{extra}' extra ({missing} is missing); {remedy}")


def require(module: str, extra: str, purpose: str) -> ModuleType:
    try:
        return import_module(module)
    except ImportError as error:
        raise missing_extra(error.name or module, extra, purpose) from error
