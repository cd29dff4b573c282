"""Interprets a stream of English audio: voice activity, recognition, stable words, the interpreter."""

from collections import deque
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from linas.events import Event, Read
from linas.interpreter import Interpreter
from linas.speech.activity import FRAME_SECONDS, Frame, VoiceActivity
from linas.speech.agreement import Agreement
from linas.speech.native import Samples
from linas.speech.recogniser import Recogniser
from linas.speech.utterance import Utterance
from linas.timed_words import timed

_LEAD = round(0.3 / FRAME_SECONDS)  # frames; the detector is late for a soft first sound
_REACH = 8  # words; correcting an older one would confuse more than it mends


class LiveInterpreter:
    """`hear` audio in chunks of any size, then `end`. A pause ends the utterance by itself.

    Every event has `seconds`: how much audio had been heard when it was decided. How the audio is divided
    into chunks changes nothing. Instances share nothing, so each may run in a thread of its own.
    `model` is the folder of a Moonshine model to use instead of the tiny one.
    """

    def __init__(self, interpreter: Interpreter, model: Path | None = None) -> None:
        self._interpreter = interpreter
        self._activity, self._recogniser = VoiceActivity(), Recogniser(model)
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
            self._seconds = round(frame.stop, 3)
            if frame.is_voice and not self._utterance:
                self._utterance = Utterance(self._recogniser.words, self._lead)
            self._lead.append(frame)
            if self._utterance and self._utterance.add(frame):
                events += self._commit(self._utterance, is_final=False)
            if self._utterance and self._utterance.is_over:
                events += self._finish()
        return events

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
