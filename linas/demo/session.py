"""The state of the demo, and the edits that keys and scripts make to it."""

from dataclasses import replace
from statistics import fmean

from linas.demo.interpretation import Followers, Interpretation, Settings
from linas.demo.text import printable
from linas.files.text import MAX_WORD
from linas.interpreter import usable_strategies


class Session:
    """A line that has ended stays on show until the next begins, so that strategies can be tried on it."""

    def __init__(self, settings: Settings, followers: Followers) -> None:
        self.settings, self._followers = settings, followers
        self.earlier: list[Interpretation] = []
        self.words: list[str] = []
        self.typing = ""
        self.is_ended = self.is_comparing = self.shows_help = False
        self.note = self.problem = ""
        self.strategies = usable_strategies(settings.engine)

    def line(self, strategy: str | None = None) -> Interpretation:
        settings = replace(self.settings, strategy=strategy or self.settings.strategy)
        return self._followers[settings].follow(self.words, self.is_ended)

    def lines(self) -> list[Interpretation]:
        return [*self.earlier, self.line()] if self.words else self.earlier

    def mean_delay(self) -> float:
        return fmean([line.mean_delay() for line in self.lines()] or [0])

    def type(self, text: str) -> None:
        for character in printable(text):
            if character == " ":
                self._send()
                continue
            if self.is_ended:
                self.new_line()
            self.typing += character

    def _send(self) -> None:
        word, self.typing = self.typing, ""
        if len(word) > MAX_WORD:
            self.problem = f"A word of more than {MAX_WORD} characters was refused."
        elif word:
            self.words.append(word)

    def end(self) -> None:
        self._send()
        self.is_ended = bool(self.words)

    def new_line(self) -> None:
        """A line that has ended joins the earlier ones; any other is dropped."""
        if self.is_ended:
            self.earlier.append(replace(self.line(), step=None))
        self.words, self.typing, self.is_ended = [], "", False
        self.note = self.problem = ""

    def erase_character(self) -> None:
        """Erasing the space after a word takes the word back, to be edited."""
        if self.typing:
            self.typing = self.typing[:-1]
        elif self.words:
            self.typing, self.is_ended = self.words.pop(), False

    def erase_word(self) -> None:
        if not self.typing:
            self.erase_character()
        self.typing = ""

    def switch_strategy(self, by: int) -> None:
        names = self.strategies
        name = names[(names.index(self.settings.strategy) + by) % len(names)]
        self.settings = replace(self.settings, strategy=name)
