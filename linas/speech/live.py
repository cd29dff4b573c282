"""Interprets a stream of English audio: voice activity, recognition, stable words, the interpreter."""

import time
from collections import deque
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from linas.events import Event, Read
from linas.interpreter import Interpreter
from linas.speech.activity import Frame, VoiceActivity, frames_in
from linas.speech.agreement import Agreement
from linas.speech.native import Samples
from linas.speech.recogniser import open_recogniser
from linas.speech.utterance import Utterance
from linas.timed_words import timed

_LEAD = frames_in(0.3)  # the detector is late for a soft first sound
_REACH = 8  # words; correcting an older one would confuse more than it mends
_HEADROOM = 1.25  # times what the work took; the rest is for the voice, the output and other programs


class LiveInterpreter:
    """`hear` audio in chunks of any size, then `end`. A pause ends the utterance by itself.

    Every event has `seconds`: how much audio had been heard when it was decided. Instances share nothing,
    so each may run in a thread of its own.

    `model` is the folder of a Moonshine or a Whisper model. The rest concerns Whisper alone. It times its
    work by `clock`, and guesses again only when audio arriving in real time would have caught up. Without a
    clock, the same audio always gives the same events. With `whole`, it waits for the end of each utterance.
    """

    def __init__(
        self,
        interpreter: Interpreter,
        model: Path | None = None,
        clock: Callable[[], float] | None = time.perf_counter,
        whole: bool = False,
    ) -> None:
        self._interpreter, self._clock = interpreter, clock or float
        self._recogniser = open_recogniser(model, interpreter.terms, whole)
        self._activity = VoiceActivity(self._recogniser.voice_likelihood)
        self._free_at = 0.0  # in the audio's time
        self._lead: deque[Frame] = deque(maxlen=_LEAD)
        self._utterance: Utterance | None = None
        self._agreement = Agreement()
        self._positions: deque[int] = deque(maxlen=_REACH)  # of the last words that stand
        self._is_line_begun = False
        self._seconds = 0.0

    def hear(self, samples: Samples, rate: int) -> list[Event]:
        """`samples` are mono, and `rate` is in hertz."""
        return self._take(self._activity.frames(samples, rate))

    def end(self) -> list[Event]:
        """Ends the utterance in hand, if there is one. More audio may follow."""
        return self._take(self._activity.flush()) + self._finish()

    def close(self) -> None:
        self._recogniser.close()

    def _take(self, frames: Iterable[Frame]) -> list[Event]:
        events: list[Event] = []
        for frame in frames:
            began = self._clock()
            events += self._step(frame)
            if self._utterance and self._utterance.is_over:
                events += self._finish()
            self._free_at = max(self._free_at, frame.stop) + _HEADROOM * (self._clock() - began)
        return events

    def _step(self, frame: Frame) -> list[Event]:
        self._seconds = round(frame.stop, 3)
        if frame.is_voice and not self._utterance:
            self._utterance = self._recogniser.utterance(self._lead)
        self._lead.append(frame)
        if self._utterance and self._utterance.add(frame, is_busy=self._free_at > frame.stop):
            return self._commit(self._utterance, is_final=False)
        return []

    def _finish(self) -> list[Event]:
        utterance, self._utterance = self._utterance, None
        if not utterance:
            return []
        utterance.update()
        events = self._commit(utterance, is_final=True)
        if self._is_line_begun:
            events += self._stamped(self._interpreter.end())
        self._agreement, self._is_line_begun = Agreement(), False
        self._positions.clear()
        self._lead.clear()
        return events

    def _commit(self, utterance: Utterance, is_final: bool) -> list[Event]:
        change = self._agreement.take(utterance.guess, utterance.ripe, self._reach(), is_final)
        replaced = sorted(self._positions.pop() for _ in range(change.retracted))
        if replaced:
            self._interpreter.retract(sum(at >= replaced[0] for at in self._interpreter.retractable))
        events: list[Event] = []
        for word in change.added:
            for event in self._interpreter.feed(word.text):
                if isinstance(event, Read):
                    self._positions.append(event.t)
                    event, replaced = timed(event, word, replaced), []
                events.append(event)
            self._is_line_begun = True
        utterance.forget(self._agreement.forget(utterance.guess[: utterance.settled], _REACH))
        return self._stamped(events)

    def _reach(self) -> int:
        first = min(self._interpreter.retractable, default=None)
        return sum(first is not None and position >= first for position in self._positions)

    def _stamped(self, events: Iterable[Event]) -> list[Event]:
        return [replace(event, seconds=self._seconds) for event in events]
