"""The strategies by name, the default first."""

from linas.generation.inversion import Inversion
from linas.generation.monotonic import Monotonic
from linas.generation.repeat import Repeat
from linas.generation.sentence import WholeSentence
from linas.generation.speaker import Speaker
from linas.generation.strict import Strict

STRATEGIES: dict[str, type[Speaker]] = {
    "monotonic": Monotonic,
    "inversion": Inversion,
    "strict": Strict,
    "repeat": Repeat,
    "sentence": WholeSentence,
}
