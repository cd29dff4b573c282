"""Sends the voice to a WAV file, to the speakers, or to both."""

import wave
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from linas.errors import LinasError
from linas.events import Event
from linas.files.output import replacing
from linas.speech.devices import Speakers
from linas.speech.native import Samples
from linas.speech.voice import VOICE_RATE, Voice, as_pcm

_LONGEST = 24 * 3600  # seconds; a WAV file holds 4 GB


class _Recording:
    def __init__(self, file: wave.Wave_write, name: str) -> None:
        self._file, self._name = file, name
        file.setparams((1, 2, VOICE_RATE, 0, "NONE", ""))

    def add(self, start: float, samples: Samples) -> None:
        if start > _LONGEST:
            raise LinasError(f"{self._name}: a WAV file cannot hold more than 24 hours; divide the input")
        try:
            while (gap := round(start * VOICE_RATE) - self._file.tell()) > 0:
                self._file.writeframesraw(bytes(2 * min(gap, VOICE_RATE)))
            self._file.writeframes(as_pcm(samples))
        except OSError as error:
            raise LinasError(f"{self._name}: {error.strerror}") from error


@contextmanager
def _recording(output: str) -> Iterator[_Recording]:
    if Path(output).suffix.lower() != ".wav":
        raise LinasError(f"{output}: the voice is written as WAV; give a name that ends in .wav")
    is_interrupted = False
    with replacing(output) as unfinished:
        file = wave.open(str(unfinished), "wb")  # noqa: SIM115
        try:
            yield _Recording(file, output)
        except KeyboardInterrupt:  # the usual end of a live session: the file is complete so far
            is_interrupted = True
        except BaseException:
            with suppress(OSError):  # a full disk has been reported once already
                file.close()
            raise
        file.close()
    if is_interrupted:
        raise KeyboardInterrupt


@contextmanager
def speaking(output: str | None, play: bool) -> Iterator[Callable[[Iterable[Event]], None]]:
    """Gives a function that voices events. At the end it waits for the speakers to finish."""
    voice = Voice()
    with ExitStack() as stack:
        speakers = stack.enter_context(closing(Speakers(VOICE_RATE))) if play else None
        recording = None if output is None else stack.enter_context(_recording(output))

        def speak(events: Iterable[Event]) -> None:
            for phrase in voice.say(events):
                if recording:
                    recording.add(phrase.start, phrase.samples)
                if speakers:
                    speakers.add(phrase.start, phrase.samples)

        yield speak
        if speakers:
            speakers.wait()
