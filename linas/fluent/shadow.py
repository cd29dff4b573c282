"""Holds back what `monotonic` says, until `fluent` has decided who words that part of the line."""

from collections.abc import Collection, Iterable
from itertools import takewhile

from linas.events import Say


class Shadow:
    """`start` is the first position that the listener has not been given."""

    def __init__(self) -> None:
        self._held: list[Say] = []
        self.start = 1
        self._settled = 0

    def hold(self, says: Iterable[Say], settled: int) -> None:
        """The rules will say no more about the words up to `settled`, whose sentences have ended."""
        self._held += (say for say in says if say.kind != "filler")
        self._settled = settled

    def discard(self, positions: Collection[int]) -> None:
        self._held = [say for say in self._held if not set(say.source).intersection(positions)]

    def take_late(self) -> list[Say]:
        """What only closes or corrects a chunk that has been said."""
        late = list(takewhile(lambda say: all(at < self.start for at in say.source), self._held))
        del self._held[: len(late)]
        return late

    def _is_in_step(self) -> bool:
        """Whether what is held makes sense without anything that the rules were not allowed to say."""
        return all(at >= self.start for say in self._held for at in say.source if say.kind == "new")

    def _up_to(self, end: int) -> list[Say]:
        return list(takewhile(lambda say: all(at <= end for at in say.source), self._held))

    def wording(self, end: int) -> list[Say] | None:
        """All of the words up to `end` and no others, if the rules have got that far."""
        says = self._up_to(end)
        rendered = {at for say in says for at in say.source}
        is_whole = all(at in rendered or at <= self._settled for at in range(self.start, end + 1))
        is_apart = all(at > end for say in self._held[len(says) :] for at in say.source)
        return says if says and is_whole and is_apart and self._is_in_step() else None

    def last_pause(self) -> int:
        """The last position up to which the rules' wording is whole and ends in a mark, or else 0."""
        ends = sorted({max(say.source, default=0) for say in self._held}, reverse=True)
        return next(
            (end for end in ends if (says := self.wording(end)) and not says[-1].text[-1].isalnum()), 0
        )

    def is_behind(self, end: int) -> bool:
        """Whether waiting may yet give the rules' wording up to `end`."""
        return self._is_in_step() and self.wording(end) is None

    def pass_over(self, end: int) -> None:
        """The words up to `end` have been said, by whomever."""
        del self._held[: len(self._up_to(end))]
        self.start = end + 1
