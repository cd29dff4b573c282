"""Turns a few seconds of audio into words, with Moonshine."""

import json
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from linas.errors import LinasError
from linas.speech.activity import FRAME_SECONDS, LEVEL, RATE, Frame
from linas.speech.native import load, quietly
from linas.timed_words import Word, bare, shares

_WHOLE_FILES = ("encoder_model.ort", "decoder_model_merged.ort", "tokenizer.bin")
_STREAMING_CONFIG = "streaming_config.json"
_TINY_ENCODER_BYTES = 16 * 2**20  # at most; that of the base model is larger
_STREAMING_BY_DEPTH = {6: "TINY_STREAMING", 10: "SMALL_STREAMING", 14: "MEDIUM_STREAMING"}
# Voice activity is found before the audio gets here.
_OPTIONS = {"vad_threshold": 0, "return_audio_data": "false"}
_HUSH = [0.0] * (RATE // 5)  # after audio that breaks off, the model would go on inventing
_LOOP = 3  # a phrase heard more often than this in a row is the decoder going round


def _architectures(folder: Path) -> list[str]:
    """The likeliest first. A model's folder does not name its architecture."""
    try:
        if (folder / _STREAMING_CONFIG).is_file():
            depth = json.loads((folder / _STREAMING_CONFIG).read_bytes())["depth"]
            return [_STREAMING_BY_DEPTH.get(depth, "BASE_STREAMING")]
        encoder, *_ = [(folder / name).stat().st_size for name in _WHOLE_FILES]
    except (OSError, ValueError, LookupError, TypeError) as error:
        raise LinasError(
            f"{folder}: not a Moonshine model; give a folder that holds {', '.join(_WHOLE_FILES)}, "
            f"or a streaming model with its {_STREAMING_CONFIG}"
        ) from error
    return ["TINY", "BASE"] if encoder <= _TINY_ENCODER_BYTES else ["BASE", "TINY"]


def without_loops(texts: Sequence[str]) -> list[str]:
    """Keeps one turn of a phrase that the decoder repeats to the end. Digits do come in runs."""
    keys = [bare(text) for text in texts]
    for start in range(len(keys)):
        for size in range(1, (len(keys) - start) // (_LOOP + 1) + 1):
            is_loop = keys[start : -size - 1] == keys[start + size : -1]  # the last word may be cut short
            if is_loop and not keys[start].isdigit() and len(keys) - start > 2 * _LOOP:
                return list(texts[: start + size])
    return list(texts)


class Recogniser:
    def __init__(self, model: Path | None = None) -> None:
        moonshine = load("moonshine_voice", "recognising speech")
        folder = Path(model or moonshine.get_assets_path() / "tiny-en")
        for name in _architectures(folder):
            try:
                with quietly():
                    self._model = moonshine.Transcriber(folder, moonshine.ModelArch[name], options=_OPTIONS)
                    # The wrong architecture loads, and fails only when it runs.
                    self._model.transcribe_without_streaming([0.0] * (RATE // 4), RATE)
                return
            except moonshine.MoonshineError:
                continue
        raise LinasError(f"{folder}: the model could not be loaded; copy or install it again")

    def words(self, frames: Sequence[Frame]) -> list[Word]:
        """The model gives no times, so the words are spread over the frames that hold a voice."""
        voiced = [frame.stop for frame in frames if frame.is_voice]
        if not voiced:
            return []
        audio = np.concatenate([frame.samples for frame in frames])
        audio -= audio.mean()
        audio *= LEVEL / max(float(np.abs(audio).max()), 1e-6)
        lines = self._model.transcribe_without_streaming(audio.tolist() + _HUSH, RATE).lines
        texts = without_loops([text for line in lines for text in line.text.split() if bare(text)])
        last = len(voiced) - 1
        return [
            Word(text, voiced[round(start * last)] - FRAME_SECONDS, voiced[round(stop * last)])
            for text, (start, stop) in zip(texts, shares(texts), strict=True)
        ]

    def close(self) -> None:
        self._model.close()
