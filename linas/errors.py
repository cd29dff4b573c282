"""The errors that LINAS reports to users."""

from dataclasses import dataclass


class LinasError(ValueError):
    """Bad input or usage. The message names the cause and is fit to show as it is."""


@dataclass(frozen=True, slots=True)
class Origin:
    """Where an entry or a rule is written. Lines and columns count from 1."""

    file: str
    line: int
    column: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class ResourceError(LinasError):
    """A mistake at a known place in a grammar, a lexicon or a glossary."""

    def __init__(self, origin: Origin, problem: str) -> None:
        super().__init__(origin, problem)
        self.origin = origin
        self.problem = problem

    def __str__(self) -> str:
        return f"{self.origin}:{self.origin.column}: {self.problem}"
