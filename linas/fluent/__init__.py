"""The strategy `fluent`: a learned model words each chunk beside the rules, which stay in charge of facts.

Importing this package loads nothing heavy.
"""

from collections.abc import Callable
from importlib.util import find_spec
from typing import TYPE_CHECKING

from linas.errors import LinasError

if TYPE_CHECKING:
    from linas.fluent.chunks import Wording

NAME = "fluent"
_LIBRARIES = ("gguf", "onnx", "onnxruntime", "platformdirs", "sentencepiece")


def is_installed() -> bool:
    from linas.fluent.base import base_pieces

    try:
        return all(map(find_spec, _LIBRARIES)) and bool(base_pieces())
    except LinasError:
        return False


def wordings(style: str, url: str | None, model: str | None) -> "Callable[[], Wording]":
    """Makes the wording of each stream: the engine's, if one is named, or else the shipped model's."""
    if url is not None:
        from linas.fluent.engine import Engine, EngineWording

        engine = Engine(url, model)
        return lambda: EngineWording(engine, style)
    if model is not None:
        raise LinasError("an engine model needs an engine: give its address with --engine")

    def tuned() -> "Wording":
        from linas.fluent.tuned import TunedWording

        return TunedWording(style)

    return tuned
