"""Live captions of Japanese text. Needs the `ja` extra."""

from linas.captions.breaker import DEFAULT_WIDTH, LineBreaker, break_lines
from linas.captions.width import text_width

__all__ = ["DEFAULT_WIDTH", "LineBreaker", "break_lines", "text_width"]
