"""What a recogniser must do, and which one a model's folder is for."""

from collections.abc import Sequence
from pathlib import Path
from typing import Protocol

from linas.errors import LinasError
from linas.speech import moonshine, whisper
from linas.speech.activity import Frame
from linas.speech.native import Samples
from linas.speech.utterance import Utterance


class Recogniser(Protocol):
    """Serves one stream."""

    def voice_likelihood(self, samples: Samples) -> float:
        """Of the stream's next frame."""

    def utterance(self, lead: Sequence[Frame]) -> Utterance: ...

    def close(self) -> None: ...


def is_whisper(folder: Path) -> bool:
    """False for a Moonshine model. Any other folder is an error."""
    if not folder.is_dir():
        raise LinasError(f"{folder}: --model needs a folder; docs/speech.md says how to get one")
    if (folder / whisper.FILES[0]).is_file():
        # Without its tokenizer, faster-whisper would try to download one.
        if missing := [name for name in whisper.FILES if not (folder / name).is_file()]:
            raise LinasError(f"{folder}: the Whisper model lacks {' and '.join(missing)}; get it again")
        return True
    if any((folder / name).is_file() for name in (moonshine.STREAMING_CONFIG, *moonshine.WHOLE_FILES)):
        return False
    raise LinasError(
        f"{folder}: not a Moonshine model ({', '.join(moonshine.WHOLE_FILES)}, or "
        f"{moonshine.STREAMING_CONFIG}) and not a faster-whisper model ({', '.join(whisper.FILES)})"
    )


def open_recogniser(folder: Path | None, terms: Sequence[str] = (), whole: bool = False) -> Recogniser:
    """Whisper listens out for `terms`, and with `whole` guesses only once an utterance is over."""
    if folder and is_whisper(folder):
        return whisper.Whisper(folder, terms, whole)
    return moonshine.Moonshine(folder)
