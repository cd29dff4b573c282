"""What each phase made of a word: the material of a trace or a display."""

from collections.abc import Callable
from dataclasses import dataclass

from linas.english.analysis import Analysis
from linas.english.tokens import Token
from linas.generation.bunsetsu import Bunsetsu, Voice
from linas.transfer.draft import Draft, Phrase


@dataclass(frozen=True, slots=True)
class Step:
    """One pass over the current sentence. `held` is the first phrase that waits, with the reason."""

    tokens: tuple[Token, ...]
    analysis: Analysis
    draft: Draft
    said: tuple[Bunsetsu, ...]
    held: tuple[Phrase, str] | None
    voice: Voice
    is_announced: bool = False  # the sentence follows a colon


LazyStep = Callable[[], Step]
