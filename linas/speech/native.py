"""Loads the native libraries, and keeps their chatter away from the user."""

import io
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from types import ModuleType
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from linas.errors import LinasError
from linas.extras import require

Samples: TypeAlias = NDArray[np.float32]

_REMEDIES = {
    "sounddevice": "install PortAudio (on Debian or Ubuntu: apt install libportaudio2)",
    "soundfile": "install libsndfile (on Debian or Ubuntu: apt install libsndfile1)",
}
_redirection = threading.RLock()


@contextmanager
def quietly() -> Iterator[None]:
    """Discards what C code writes to standard error. It affects every thread, so keep the block short."""
    if sys.stderr is None:  # closed, so its number may be another file's
        yield
        return
    with _redirection, open(os.devnull, "wb") as nowhere:
        sys.stderr.flush()
        saved = os.dup(2)
        try:
            os.dup2(nowhere.fileno(), 2)
            yield
        finally:
            os.dup2(saved, 2)
            os.close(saved)


def load(module: str, purpose: str, extra: str = "speech") -> ModuleType:
    os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
    # The models are so small that more threads mostly spin, and take the core of the voice.
    os.environ.setdefault("MOONSHINE_ORT_SINGLE_THREAD", "1")
    try:
        with quietly(), redirect_stdout(io.StringIO()):
            return require(module, extra, purpose)
    except LinasError:
        raise
    except Exception as error:  # each library has its own, as sounddevice does where no sound server runs
        remedy = _REMEDIES.get(module, f"reinstall {module}")
        if type(error).__name__ == "PortAudioError":
            remedy = "start the sound server (PipeWire or PulseAudio), or use files"
        raise LinasError(f"{purpose} needs a library that did not load ({error}); {remedy}") from error
