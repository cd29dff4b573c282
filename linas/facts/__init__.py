"""What a sentence states that no translation may change, and whether some Japanese still states it."""

from linas.facts.checking import lacking, unaccounted
from linas.facts.fact import Fact
from linas.facts.finding import facts_of

__all__ = ["Fact", "facts_of", "lacking", "unaccounted"]
