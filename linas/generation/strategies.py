"""The strategies by name, the default first, and the patience of each."""

from linas.generation.inversion import Inversion
from linas.generation.monotonic import Monotonic
from linas.generation.repeat import Repeat
from linas.generation.sentence import WholeSentence
from linas.generation.speaker import Speaker
from linas.generation.strict import Strict
from linas.strategy import Strategy

STRATEGIES: dict[str, type[Speaker]] = {
    "monotonic": Monotonic,
    "inversion": Inversion,
    "strict": Strict,
    "repeat": Repeat,
    "sentence": WholeSentence,
}

DEFAULT_PATIENCE = 0.35
# The papers' strategies restate a head that gets a late dependent, so they wait longer.
_PATIENCES = {"monotonic": 0.3, "inversion": 0.8, "strict": 0.8, "repeat": 0.8}


def default_patience(strategy: str | type[Strategy]) -> float:
    return _PATIENCES.get(strategy, DEFAULT_PATIENCE) if isinstance(strategy, str) else strategy.patience
