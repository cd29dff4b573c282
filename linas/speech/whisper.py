"""Turns audio into words with their times, with faster-whisper.

Its `transcribe` pads all audio to 30 s, which costs several times what a live window needs. So the model's
three steps are called here: encode, generate and align.
"""

import math
import os
from collections.abc import Sequence
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from linas.errors import LinasError
from linas.speech.activity import FRAME_SECONDS, RATE, Frame, levelled, voice_after
from linas.speech.loops import without_echo, without_loops
from linas.speech.native import Samples, load, quietly
from linas.speech.utterance import Utterance
from linas.speech.whisper_window import WhisperWindow
from linas.timed_words import Word, bare

FILES = ("model.bin", "config.json", "tokenizer.json")
_LONGEST = 30  # seconds; the model's own window
_SHORTEST = 10  # it goes astray on much less
_HUSH = 3  # seconds of padding, by which it knows that the audio has ended
_HOP = 160  # samples a feature
_TOKENS_A_SECOND, _SPARE_TOKENS = 10, 10  # more than anyone says
_TERM_TOKENS = 120
_OPENING = " Well, let's begin."  # with no text before it, it often leaves out capitals and marks
_NO_SPEECH, _UNSURE = 0.6, -1.0  # the thresholds of Whisper's authors
_GAP = 0.15  # seconds; no word holds a longer silence
_MOST_THREADS = 4
_OVERLAP = 64  # samples of the frame before, which the voice detector wants too


class _Detector:
    """The Silero model that comes with faster-whisper, whose own wrapper cannot follow a stream."""

    def __init__(self, session: Any) -> None:
        self._session = session
        self._state = dict.fromkeys("hc", np.zeros((1, 1, 128), np.float32))
        self._before = np.zeros(_OVERLAP, np.float32)

    def __call__(self, samples: Samples) -> float:
        heard, self._before = np.concatenate([self._before, samples]), samples[-_OVERLAP:]
        likelihood, *state = self._session.run(None, {"input": heard[None], **self._state})
        self._state = dict(zip("hc", state, strict=True))
        return float(likelihood.item())


def load_library() -> ModuleType:
    return load("faster_whisper", "a Whisper model", "whisper")


def _threads(whole: bool) -> int:
    """Live, half of the cores are left to the interpreter and the browser."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(_MOST_THREADS, cores if whole else cores // 2))


class Whisper:
    def __init__(self, folder: Path, terms: Sequence[str] = (), whole: bool = False) -> None:
        library = load_library()
        try:
            with quietly():
                self._model = library.WhisperModel(
                    str(folder),
                    "cpu",
                    compute_type="int8",
                    cpu_threads=_threads(whole),
                    local_files_only=True,
                )
                is_multilingual = self._model.model.is_multilingual
                self._tokenizer = library.tokenizer.Tokenizer(
                    self._model.hf_tokenizer, is_multilingual, "transcribe", "en"
                )
                self.voice_likelihood = _Detector(library.vad.get_vad_model().session)
        except Exception as error:  # the tokenizer's library raises nothing narrower
            cause = " ".join(str(error).split())[:200]
            raise LinasError(f"{folder}: the model could not be loaded ({cause}); get it again") from error
        self._whole = whole
        self._terms = self._listed(terms)
        self._opening = self._tokenizer.encode(_OPENING)

    def _listed(self, terms: Sequence[str]) -> list[int]:
        """As many as fit, written as if they had just been said."""
        tokens: list[int] = []
        for term in terms:
            more = self._tokenizer.encode(f"{',' * bool(tokens)} {term}")
            if len(tokens) + len(more) > _TERM_TOKENS:
                break
            tokens += more
        return tokens + self._tokenizer.encode(".") if tokens else []

    def utterance(self, lead: Sequence[Frame]) -> Utterance:
        return WhisperWindow(self.words, lead, self._whole)

    def words(self, frames: Sequence[Frame], before: Sequence[Word], known: Sequence[Word]) -> list[Word]:
        """The words that follow `known`, with which the frames begin. `before` was said before them."""
        voice = voice_after(frames, known[-1].stop if known else 0)
        if not voice:
            return []
        audio = levelled(frames)[: _LONGEST * RATE]
        seconds = (
            _LONGEST if self._whole else min(_LONGEST, max(_SHORTEST, math.ceil(len(audio) / RATE) + _HUSH))
        )
        features = self._model.feature_extractor(np.pad(audio, (0, seconds * RATE - len(audio))))
        encoded = self._model.encode(features[:, : seconds * RATE // _HOP])
        start = self._tokens(known)
        tokens = self._generate(encoded, self._opening + self._terms + self._tokens(before), start, voice)
        if not tokens:
            return []
        pieces = self._model.find_alignment(self._tokenizer, [start + tokens], encoded, len(audio) // _HOP)[0]
        words = _joined(pieces, frames[0].stop - FRAME_SECONDS)
        words = without_echo(words[: len(without_loops([word.text for word in words]))], frames)
        return _within_voice(words[len(known) :], frames)

    def _tokens(self, words: Sequence[Word]) -> list[int]:
        return list(self._tokenizer.encode("".join(f" {word.text}" for word in words)))

    def _generate(self, encoded: Any, context: list[int], start: list[int], voice: float) -> list[int]:
        """The tokens after `start`, for so many seconds of `voice`."""
        tokenizer = self._tokenizer
        prompt = self._model.get_prompt(tokenizer, context, without_timestamps=True)
        most = len(start) + _SPARE_TOKENS + round(_TOKENS_A_SECOND * voice)
        (result,) = self._model.model.generate(
            encoded,
            [prompt + start],
            beam_size=1,
            # It stops at half of this, or when the prompt and the text together reach it.
            max_length=min(self._model.max_length, max(2 * most, len(prompt) + most)),
            return_scores=True,
            return_no_speech_prob=True,
        )
        if result.no_speech_prob > _NO_SPEECH and result.scores[0] < _UNSURE:
            return []
        return [token for token in result.sequences_ids[0][len(start) :] if token < tokenizer.eot]

    def close(self) -> None:
        self._model.model.unload_model()


def _joined(pieces: Sequence[dict[str, Any]], offset: float) -> list[Word]:
    """Marks, and the parts of `well-known` or `3.5`, come as pieces of their own."""
    words: list[Word] = []
    for piece in pieces:
        text, start, stop = piece["word"], offset + float(piece["start"]), offset + float(piece["end"])
        if words and not text[:1].isspace():
            last = words.pop()
            words.append(Word(last.text + text, last.start, stop if bare(text) else last.stop))
        else:
            words.append(Word(text.strip(), start, stop))
    return [word for word in words if bare(word.text)]


def _within_voice(words: Sequence[Word], frames: Sequence[Frame]) -> list[Word]:
    """Words after the last voice were invented."""
    voiced = np.array([frame.stop for frame in frames if frame.is_voice])
    return [_without_pause(word, voiced) for word in words if word.start <= voiced[-1]]


def _without_pause(word: Word, voiced: NDArray[np.float64]) -> Word:
    """The alignment gives a pause to a word beside it, so a word keeps only its longest run of voice."""
    own = voiced[(voiced > word.start) & (voiced <= word.stop + FRAME_SECONDS)]
    if not len(own):
        return word
    run = max(np.split(own, np.flatnonzero(np.diff(own) > _GAP) + 1), key=len)
    start = max(word.start, float(run[0]) - 2 * FRAME_SECONDS)
    return Word(word.text, start, max(start, min(word.stop, float(run[-1]))))
