"""What one strategy made of a line, in the form that the screen needs."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from statistics import fmean

from linas.events import Event, Say
from linas.generation.readings import Readings
from linas.interpreter import Interpreter
from linas.steps import Step


@dataclass(frozen=True, slots=True)
class Settings:
    """The arguments of `Interpreter`."""

    strategy: str = "monotonic"
    style: str = "polite"
    glossary: str | None = None
    grammar: str | None = None
    lexicon: str | None = None
    patience: float | None = None
    fillers: bool = False
    engine: str | None = None
    engine_model: str | None = None


@dataclass(frozen=True, slots=True)
class Spoken:
    say: Say
    romaji: str

    @property
    def kind(self) -> str:
        """The event's kind, with new bunsetsu divided further."""
        say = self.say
        if say.kind != "new":
            return say.kind
        return "inversion" if say.inverted else "unknown" if say.unknown else "new"

    @property
    def marks(self) -> list[str]:
        """Its kind, and a doubt of which that does not tell already."""
        return [self.kind] + ["doubt"] * bool(self.say.doubt and self.kind != "unknown")


@dataclass(frozen=True, slots=True)
class Interpretation:
    """A line so far. `step` is the latest pass over its current sentence."""

    words: tuple[str, ...] = ()
    is_ended: bool = False
    spoken: tuple[Spoken, ...] = ()
    step: Step | None = None

    @property
    def heard(self) -> str:
        return "".join(item.say.text for item in self.spoken)

    @property
    def doubts(self) -> list[str]:
        """The English of each phrase in doubt, with the reason."""
        says = (item.say for item in self.spoken if item.say.doubt)
        return list(dict.fromkeys(f"{say.gloss} ({say.doubt})" for say in says))

    def delays(self) -> list[tuple[int, bool]]:
        """For each word, its delay so far and whether it still waits."""
        says = (item.say for item in self.spoken if item.say.kind in ("new", "restatement"))
        said_at = {position: say.t for say in says for position in say.source}
        now = len(self.words) + self.is_ended
        return [
            (said_at.get(position, now) - position, position not in said_at and not self.is_ended)
            for position in range(1, len(self.words) + 1)
        ]

    def mean_delay(self) -> float:
        return fmean(delay for delay, _ in self.delays()) if self.words else 0.0

    def phrases(self) -> list[list[Spoken]]:
        """Bunsetsu that render the same words at the same step belong together: they have one gloss."""
        groups: list[list[Spoken]] = []
        previous = None
        for item in self.spoken:
            key = item.say.t, item.say.source, item.marks
            if key != previous:
                groups.append([])
            groups[-1].append(item)
            previous = key
        return groups


class Follower:
    """Keeps an interpreter in step with a line that can also shrink."""

    def __init__(self, settings: Settings) -> None:
        self._interpreter = Interpreter(**asdict(settings))
        self._readings = Readings(self._interpreter._lexicon)
        self._line = Interpretation()

    def follow(self, words: Sequence[str], is_ended: bool) -> Interpretation:
        line = self._line
        if (line.words, line.is_ended) == (tuple(words), is_ended):
            return line
        if line.is_ended or line.words != tuple(words[: len(line.words)]):
            # An interpreter never takes anything back, so it hears the line again.
            if not line.is_ended:
                self._interpreter.end()
            self._line = Interpretation()
        for word in words[len(self._line.words) :]:
            self._record(self._interpreter.feed(word))
            self._line = replace(self._line, words=(*self._line.words, word))
        if is_ended:
            self._record(self._interpreter.end())
            self._line = replace(self._line, is_ended=True)
        return self._line

    def _record(self, events: list[Event]) -> None:
        steps, line = self._interpreter.steps, self._line
        phrases = {bunsetsu.id: bunsetsu.phrase for step in steps for bunsetsu in step.said}
        spoken = [
            Spoken(event, self._readings.read(event.text, None if event.by else phrases.get(event.id)).romaji)
            for event in events
            if isinstance(event, Say)
        ]
        self._line = replace(line, spoken=(*line.spoken, *spoken), step=steps[-1] if steps else line.step)


class Followers(dict[Settings, Follower]):
    """Loading a grammar and a lexicon takes time, so each follower is made once."""

    def __missing__(self, settings: Settings) -> Follower:
        follower = self[settings] = Follower(settings)
        return follower
