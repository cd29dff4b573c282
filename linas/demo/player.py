"""Types a script into a session at speaking pace."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from linas.demo.script import Cue
from linas.demo.session import Session


class Player:
    """`pace` is in words a minute, and `pause` is the seconds after each line."""

    def __init__(self, session: Session, cues: Sequence[Cue], pace: float, pause: float) -> None:
        self._session, self._cues, self._gap, self._pause = session, cues, 60 / pace, pause
        self._moves = self._play()
        self.due = 0.0
        self.progress = f"1/{len(cues)}"
        self.is_paused = self.is_over = False

    def _play(self) -> Iterator[float]:
        """Makes one move at a time, and yields the seconds until the next."""
        session, scripted = self._session, None
        for number, cue in enumerate(self._cues, 1):
            session.new_line()
            # A strategy chosen by key holds until the script asks for another.
            strategy = (
                session.settings.strategy if cue.settings.strategy == scripted else cue.settings.strategy
            )
            session.settings, scripted = replace(cue.settings, strategy=strategy), cue.settings.strategy
            session.note, self.progress = cue.note, f"{number}/{len(self._cues)}"
            for word in cue.words:
                session.type(word + " ")
                yield self._gap
            session.end()
            yield self._pause

    def advance(self, now: float) -> None:
        wait = next(self._moves, None)
        self.due, self.is_over = now + (wait or 0), wait is None
