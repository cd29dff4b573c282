"""Reads signs as the words that they stand for, so that none is lost as punctuation."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from linas.english.reading.words import InputWord, Stage
from linas.english.tokens import Token, ends_sentence, reading_rules, spelling

_NUMBER = re.compile(r"[+-]?\.?\d")
_REMEMBERED = 3  # tokens


def _begins_amount(token: Token | None) -> bool:
    if token is None or token.kind:
        return False
    return bool(_NUMBER.match(token.text)) or unicodedata.category(token.text[-1]) == "Sc"


def _spoken(words: str, token: Token) -> list[Token]:
    """One word keeps the sign as its text, so that a rule can tell "#7" from "number 7"."""
    parts = words.split()
    return [Token(token.text if len(parts) == 1 else word, word, token.position) for word in parts]


class Signs(Stage):
    def __init__(self) -> None:
        super().__init__()
        self._before: list[Token] = []
        self._open_quotes: set[str] = set()

    def settle(self, words: Sequence[InputWord], may_wait: bool) -> Sequence[InputWord]:
        word = words[0]
        if (
            len(word.tokens) == 1
            and word.text.isalpha()
            and word.text.lower() not in self._table("before_a_number")
        ):
            self._before = [*self._before[-_REMEMBERED:], *word.tokens]
            return words[:1]
        tokens = self._joined(word.tokens)
        following = next((token for later in words[1:] for token in later.tokens), None)
        if may_wait and tokens and following is None and self._hangs_on_next(tokens):
            return ()
        if self._has_dotted_unit(tokens) and following and not following.text[0].isupper():
            tokens.pop()
        read: list[Token] = []
        for token, after in zip(tokens, [*tokens[1:], following], strict=False):
            spoken = self._read(token, after)
            read += spoken
            self._before = [*self._before[-_REMEMBERED:], *spoken]
        return [replace(word, tokens=tuple(read))]

    def _table(self, name: str) -> dict[str, str]:
        table: dict[str, str] = reading_rules()["signs"][name]
        return table

    def _joined(self, tokens: Sequence[Token]) -> list[Token]:
        """With "no" and its full stop as one token, where that may be an abbreviation."""
        joined: list[Token] = []
        for token in tokens:
            word = joined[-1].word + token.word if joined else ""
            if token.word == "." and word in self._table("before_a_number") and self._may_abbreviate(joined):
                joined[-1] = Token(joined[-1].text + ".", word, token.position)
            elif found := re.fullmatch(r"(?i)(no\.)(\d\w*)", token.text):
                joined += [Token(text, text.lower(), token.position) for text in found.groups()]
            else:
                joined.append(token)
        return joined

    def _may_abbreviate(self, tokens: Sequence[Token]) -> bool:
        """Not the answer in "Is it six? No. 7." or the minutes in "10 min. 5 times"."""
        before = [*self._before, *tokens[:-1]]
        if not before:
            return True
        last = before[-1]
        named = before[-2] if len(before) > 1 and last.word in reading_rules()["secret_links"] else last
        is_answer = named.word in reading_rules()["answers_follow"] or "?" in last.text
        return not is_answer and not _NUMBER.match(last.text)

    def _has_dotted_unit(self, tokens: Sequence[Token]) -> bool:
        words = [token.word for token in (*self._before, *tokens)][-_REMEMBERED - 1 :]
        if not tokens or len(words) < 2 or words[-1] != ".":
            return False
        unit = words[-2].lstrip("0123456789.,")
        return unit in reading_rules()["dotted_units"] and any(map(_NUMBER.match, words[-4:-1]))

    def _hangs_on_next(self, tokens: Sequence[Token]) -> bool:
        last = tokens[-1].word
        return (
            self._has_dotted_unit(tokens)
            or last in self._table("before_a_number")
            or last in self._table("between_numbers")
            or (last in self._table("elsewhere") and not self._follows_amount(tokens[:-1]))
        )

    def _read(self, token: Token, following: Token | None) -> list[Token]:
        if token.kind:
            return [token]
        sign, last = token.word, self._before[-1] if self._before else None
        after_number = last is not None and not last.kind and bool(_NUMBER.match(last.text))
        is_attached = last is not None and last.position == token.position
        if after_number and is_attached and sign in self._table("after_a_number") and not self._closes(sign):
            return _spoken(self._table("after_a_number")[sign], token)
        if sign in ('"', "'"):
            return self._quotation_mark(token, is_attached, following)
        if _begins_amount(following):
            after_amount = after_number or (last is not None and last.text == "%")
            if after_amount and sign in self._table("between_numbers"):
                return _spoken(self._table("between_numbers")[sign], token)
            if sign in self._table("before_a_number"):
                return _spoken(self._table("before_a_number")[sign], token)
        if (
            sign[-1] == "."
            and sign in self._table("before_a_number")
            and sign not in spelling()["abbreviations"]
        ):
            return [Token(token.text[:-1], sign[:-1], token.position), Token(".", ".", token.position)]
        # Beside a number, a sign that is no arrow is left to the rules for quantities.
        is_in_amount = _begins_amount(following) or (following and following.text in ("-", "("))
        is_word = any(map(str.isalpha, sign)) or sign in self._table("between_numbers")
        if sign in self._table("elsewhere") and (is_word or not (is_in_amount or self._follows_amount())):
            return _spoken(self._table("elsewhere")[sign], token)
        return [token]

    def _follows_amount(self, tokens: Sequence[Token] = ()) -> bool:
        """In digits or in words, and perhaps with its unit: "five %", "$100+"."""
        words = [token.word for token in (*self._before, *tokens)][-2:]
        return any(_NUMBER.match(word) or word in spelling()["alike"]["number"] for word in words)

    def _closes(self, mark: str) -> bool:
        is_height = (
            mark == '"'
            and len(self._before) > 1
            and self._before[-2].word == self._table("after_a_number")["'"]
        )
        return mark in self._open_quotes and not is_height

    def _quotation_mark(self, token: Token, is_attached: bool, following: Token | None) -> list[Token]:
        """Reported speech is a sentence of its own, so it ends where the quotation does."""
        if not is_attached and following and following.position == token.position:
            self._open_quotes.add(token.text)
            is_reported = bool(self._before) and self._before[-1].word in reading_rules()["quotes"]["speech"]
            self._open_quotes.update(["speech"] if is_reported and following.text[0].isupper() else [])
        elif token.text in self._open_quotes:
            was_speech = "speech" in self._open_quotes
            self._open_quotes -= {token.text, "speech"}
            if (
                was_speech
                and not ends_sentence(self._before[-1])
                and not (following and ends_sentence(following))
            ):
                return [token, Token(".", ".", token.position)]
        return [token]
