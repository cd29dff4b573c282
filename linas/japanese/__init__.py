"""Analysis of Japanese text: bunsetsu, dependencies and clause fragments. Needs the `ja` extra."""

from linas.japanese.incremental import IncrementalParser
from linas.japanese.parsing import METHODS, Parse, parse
from linas.japanese.segmenter import Segmenter, segment

__all__ = ["METHODS", "IncrementalParser", "Parse", "Segmenter", "parse", "segment"]
