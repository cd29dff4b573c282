"""Drops hesitations and stutters, and follows a speaker's own repairs, a token at a time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from linas.english.tokens import Token, spelling

_REACH = 6  # how many tokens back a repair may correct
_LONGEST_RESTART = 3
_PAUSE_MARKS = frozenset({",", "-", "--", "...", "…"})


@dataclass(frozen=True, slots=True)
class Edit:
    """Keep the sentence's first `keep` tokens, then add `added`. `dropped` tokens are not translated."""

    keep: int
    added: tuple[Token, ...] = ()
    dropped: tuple[Token, ...] = ()


@cache
def _terms() -> dict[tuple[str, ...], bool]:
    """Each editing term, and whether it is sure."""
    repairs = spelling()["repairs"]
    return {tuple(term.split()): kind == "sure" for kind in ("unsure", "sure") for term in repairs[kind]}


@cache
def _kinds() -> dict[str, str]:
    return {word: kind for kind, words in spelling()["alike"].items() for word in words}


class Disfluencies:
    """Words that may begin an editing term ("no", "I") are held back until the next one shows."""

    def __init__(self, is_name: Callable[[str], bool]) -> None:
        self._is_name = is_name
        self.held: list[Token] = []
        self._after_hesitation = False

    def flush(self) -> list[Token]:
        held, self.held = self.held, []
        return held

    def take(self, sentence: Sequence[Token], token: Token) -> Edit:
        size, was_hesitating = len(sentence), self._after_hesitation
        self._after_hesitation = token.word in spelling()["hesitations"] and not token.text[1:].isupper()
        if self._after_hesitation and size and sentence[-1].word[-1].isdigit():
            self._after_hesitation = token.word not in spelling()["units_like_hesitations"]
        if self._after_hesitation or (was_hesitating and token.word in _PAUSE_MARKS):
            return Edit(size, dropped=(token,))
        is_attached = sentence and sentence[-1].position == token.position and sentence[-1].word.isalpha()
        if token.word == "-" and is_attached and not self.held:
            return Edit(size - 1, dropped=(sentence[-1], token))  # a word broken off: "Bos- Boston"
        term = tuple(held.word for held in self.held if held.word not in _PAUSE_MARKS)
        longer = (*term, token.word)
        may_begin = size and (term or sentence[-1].word not in spelling()["no_repair_after"])
        if may_begin and (
            any(known[: len(longer)] == longer for known in _terms()) or (term and token.word in _PAUSE_MARKS)
        ):
            self.held.append(token)
            return Edit(size)
        held = tuple(self.flush())
        if term in _terms() and (start := self._corrected(sentence, token, term)) is not None:
            return Edit(start, (token,), (*sentence[start:], *held))
        if _terms().get(term):
            return Edit(size, (token,), held)
        return self._without_stutter(sentence, (*held, token))

    def _without_stutter(self, sentence: Sequence[Token], added: tuple[Token, ...]) -> Edit:
        tokens = [*sentence, *added]
        words = [token.word for token in tokens]
        for length in range(1, _LONGEST_RESTART + 1):
            again = words[-length:]
            if again != words[-2 * length : -length]:
                continue
            is_plain = all(
                word.replace("'", "").isalpha() and self._kind(word) not in ("number", "name")
                for word in again
            )
            is_letter = length == 1 and len(again[0]) == 1 and again[0] != "i"
            is_meant = (
                is_letter
                or (length == 1 and again[0] in spelling()["may_repeat"])
                or "and" in again[:1] * (length > 1)
            )
            if is_plain and not is_meant:
                kept = tokens[:-length]
                return Edit(
                    min(len(kept), len(sentence)), tuple(kept[len(sentence) :]), tuple(tokens[-length:])
                )
        return Edit(len(sentence), added)

    def _kind(self, word: str) -> str | None:
        if word[0].isdigit():
            return "number"
        return _kinds().get(word) or ("name" if self._is_name(word) else None)

    def _corrected(self, sentence: Sequence[Token], token: Token, term: tuple[str, ...]) -> int | None:
        """Where the words that `token` replaces begin."""
        if (
            term == ("no",)
            and token.word in spelling()["not_after_no"]
            and sentence[-1].word not in _PAUSE_MARKS
        ):
            return None
        recent = [i for i in range(len(sentence) - 1, -1, -1) if sentence[i].word not in _PAUSE_MARKS][
            :_REACH
        ]
        kind = self._kind(token.word)
        echoed = [i for i in recent if sentence[i].word == token.word and (kind or term != ("no",))]
        alike = [
            i
            for i in recent[: _REACH if _terms()[term] else 3]
            if kind and self._kind(sentence[i].word) == kind
        ]
        if echoed or not alike:
            is_one_word = (
                recent
                and (_terms()[term] or term[0] == "i")
                and not kind
                and token.word not in spelling()["breaks"]
            )
            return next(iter(echoed), recent[0] if is_one_word and len(sentence) > 2 else None)
        start = alike[0]
        while kind in ("number", "name") and start and self._kind(sentence[start - 1].word) == kind:
            start -= 1
        return start
