"""Cuts words into tokens, and finds the literals that only their neighbours show to be such."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from linas.english.reading.words import InputWord, Stage, Vocabulary
from linas.english.tokens import (
    Kind,
    Token,
    ends_sentence,
    is_emoji,
    is_japanese,
    is_stray_mark,
    literal,
    peel,
    reading_rules,
    split_word,
)

_LONGEST_LABEL, _LONGEST_GUESS = 10, 5  # words: where the words before announce one, and where they do not
_REMEMBERED, _NAMED_WITHIN = 8, 6  # tokens
_CLOSERS = {'"': '"”', "“": '”"', "'": "'’", "‘": "’'", "«": "»", "`": "`", "{": "}", "[": "]", "「": "」"}
_QUOTES = "\"“'‘«"
_ELISION = re.compile(
    r"(?i)['‘](s|d|m|re|ve|ll|t|n'?|em|til|till|cause|cos|bout|\d\ds?)\W*(?<!['’])"
)  # no quotation
_ITEM_NUMBER = re.compile(r"\(?\d\d?\)|\d\d?\.")
_CAMEL_CASE = re.compile(r"[a-z]+[A-Z]\w+")
_SMALL_CODE = re.compile(r"(?=.*[a-z])[A-Za-z]+\d[A-Za-z\d-]*|[a-z]+(-[a-z]+)*-\d+(-[a-z\d]+)*(?<!-old)")
_SLASHED = re.compile(r"[a-z][a-z\d-]+(?:/[a-z][a-z\d-]+)+")
_WITH_SIGNS = re.compile(r"(?![(\"']|[$€£¥][\d.,]+$)(?=.*\w).*[^\w'’()\"/:,.-].*")
_WITH_DIGITS = re.compile(r"(?=.*\d)(?=.*[^\W\d])[\w.-]+")
_NOUNS = frozenset({"nouns", "names", "person"})

_Settled = Sequence[InputWord] | None  # None: this is not such a literal


def _tokens(text: str, position: int) -> list[Token]:
    return [token for part in text.split() for token in split_word(part, position)]


def _as_one(words: Sequence[InputWord], before: str, text: str, after: str, kind: Kind) -> list[InputWord]:
    """The words as one literal, which the last of them carries."""
    last = words[-1]
    token = literal(text, last.position, kind, last.position - words[0].position + 1)
    tokens = (*_tokens(before, last.position), token, *_tokens(after, last.position))
    return [*words[:-1], replace(last, tokens=tokens)]


class Literals(Stage):
    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__()
        self._vocabulary = vocabulary
        self._before: list[Token] = []  # the last of the line, without brackets and quotation marks
        self._uses_capitals = False

    @property
    def _begins_sentence(self) -> bool:
        return not self._before or ends_sentence(self._before[-1])

    def _last(self, count: int) -> list[str]:
        return ([""] * count + [token.word for token in self._before])[-count:]

    def settle(self, words: Sequence[InputWord], may_wait: bool) -> Sequence[InputWord]:
        if not words[0].text:
            return words[:1]
        for find in (self._enclosed, self._secret, self._japanese, self._item_number, self._word):
            if (settled := find(words, may_wait)) is not None:
                break
        assert settled is not None
        for token in (token for word in settled for token in word.tokens):
            self._uses_capitals |= token.text.istitle()
            if token.text not in "\"'()":
                self._before = [*self._before[-_REMEMBERED:], token]
        return settled

    def _enclosed(self, words: Sequence[InputWord], may_wait: bool) -> _Settled:
        """A quoted label, a piece of code, or a placeholder of several words."""
        first = words[0].text.lstrip("(")
        if (opener := first[:1]) not in _CLOSERS or self._is_speech(opener) or _ELISION.fullmatch(first):
            return None
        is_announced = opener not in _QUOTES or self._announces_label()
        limit = _LONGEST_LABEL if is_announced else _LONGEST_GUESS
        ending = re.compile(rf"(.*?\w.*?|\S+?)[{re.escape(_CLOSERS[opener])}]((?:'s)?[.,;:!?)]*)")
        for count in range(1, min(len(words), limit) + 1):
            text = " ".join(filter(None, [first, *(word.text for word in words[1:count])]))
            if not (found := ending.fullmatch(text, 1)):
                continue
            inside, after = found.groups()
            if not is_announced and not after and len(words) == count and may_wait:
                return ()
            following = words[count].text if len(words) > count and not after else ""
            if not (is_announced or self._looks_like_label(inside, following)):
                return None
            return self._label(words[:count], opener, inside, after)
        return () if may_wait and len(words) < limit else None

    def _label(self, words: Sequence[InputWord], opener: str, inside: str, after: str) -> _Settled:
        before = words[0].text.partition(opener)[0]
        if opener == "`":
            return _as_one(words, before, inside.strip("`"), after, "code")
        if opener not in _QUOTES:
            if len(words) == 1 and any(token.kind for token in split_word(words[0].text)) and opener == "{":
                return None  # its shape tells what it stands for
            is_remark = opener == "[" and len(words) > _LONGEST_GUESS - 2
            text = opener + inside + _CLOSERS[opener]
            return (
                None
                if is_remark
                else _as_one(words, before, text, after, "name" if opener == "{" else "code")
            )
        if (
            "names" in self._vocabulary(inside.lower().rstrip(".,"))
            and self._last(1)[0] not in reading_rules()["quotes"]["after"]
        ):
            return None  # it has a Japanese name
        if inside[-1] in ".," and inside.count(inside[-1]) == 1:  # it belongs to the sentence
            inside, after = inside[:-1], inside[-1] + after
        return _as_one(words, before, f"「{inside}」", after, "code")

    def _is_speech(self, opener: str) -> bool:
        return (
            opener in _QUOTES
            and self._last(1)[0] in reading_rules()["quotes"]["speech"]
            and not self._announces_label()
        )

    def _announces_label(self) -> bool:
        quotes, (second, last) = reading_rules()["quotes"], self._last(2)
        is_linked = (
            last in (*reading_rules()["secret_links"], "on", "for", "the", "in") and second in quotes["after"]
        )
        return last in quotes["after"] or f"{second} {last}" in quotes["after_two"] or is_linked

    def _looks_like_label(self, inside: str, following: str) -> bool:
        if "," in inside[:-1]:
            return False
        if peel(following)[1].lower() in reading_rules()["quotes"]["before"]:
            return True
        if self._begins_sentence:
            return inside[-1].isalnum() and following in reading_rules()["secret_links"]
        return not inside.islower() and inside.split()[0].partition("'")[0] != "I"

    def _secret(self, words: Sequence[InputWord], may_wait: bool) -> _Settled:
        """Whatever follows "the password is", unless it is plainly English."""
        rules, text, (*earlier, last) = reading_rules(), words[0].text, self._last(_NAMED_WITHIN)
        names = set(earlier if last in rules["secret_links"] else [last]) & set(rules["secrets"])
        if not names:
            return None
        core = text.rstrip(".,;?!")
        if core.isalpha() and not _has_odd_capitals(core):
            if last in names or names.isdisjoint(rules["open_secrets"]):
                return None
            kinds, is_last = self._vocabulary(core.lower()), core != text or len(words) == 1
            is_noun = kinds <= _NOUNS or ("nouns" in kinds and core.istitle())
            if kinds and is_noun and core == text and len(words) == 1 and may_wait:
                return ()
            if kinds and not (is_noun and is_last):
                return None
        elif not core.isalpha():
            core = text.rstrip(".,;?")  # "Summer2026!"
            is_code = _WITH_SIGNS.fullmatch(core) or (self._uses_capitals and _WITH_DIGITS.fullmatch(core))
            if not is_code or (core.rstrip("!").isdecimal() and names.isdisjoint(rules["open_secrets"])):
                return None
        return _as_one(words[:1], "", core, text[len(core) :], "code")

    def _japanese(self, words: Sequence[InputWord], may_wait: bool) -> _Settled:
        """Japanese is a noun inside an English sentence, and otherwise a sentence of its own."""
        text = words[0].text
        if not is_japanese(text):
            return None
        is_closed = text[-1] in "。！？"
        if not (self._begins_sentence or (is_closed and len(text) > _LONGEST_LABEL)):
            return None
        if not (is_closed or text[-1] in ",.!?、:"):
            if len(words) == 1 and may_wait:
                return ()
            if len(words) > 1 and words[1].text[:1].islower():
                return None
        ending = {",": "、", ".": "。", "!": "！", "?": "？"}.get(text[-1], text[-1])
        is_inside = len(words) > 1 and text[-1].isalnum()
        return _as_one(words[:1], "", text[:-1] + ending + "、" * is_inside, "", "apart")

    def _item_number(self, words: Sequence[InputWord], may_wait: bool) -> _Settled:
        """The "1." of a numbered list."""
        if self._before or not _ITEM_NUMBER.fullmatch(words[0].text):
            return None
        if len(words) == 1:
            return () if may_wait else None
        return _as_one(words[:1], "", f"{words[0].text} ", "", "apart")

    def _word(self, words: Sequence[InputWord], may_wait: bool) -> Sequence[InputWord]:
        word = words[0]
        if word.text in reading_rules()["emoji"]["emoticons"]:
            is_number = word.text[-1].isdigit()  # "<3" may go on with "days"
            if is_number and len(words) == 1 and may_wait:
                return ()
            if not (is_number and len(words) > 1):
                return _as_one(words[:1], "", word.text, "", "apart")
        before, core, after = peel(word.text)
        if _SLASHED.fullmatch(core):
            if not after and len(words) == 1 and may_wait:
                return ()
            around = {*self._last(1), *(peel(later.text)[1] for later in words[1:2])}
            if not around.isdisjoint(reading_rules()["beside_a_path"]):
                return _as_one(words[:1], before, core, after, "code")
        if self._is_code(core):
            return _as_one(words[:1], before, core, after, "code")
        tokens = _tokens(word.text, word.position)
        if len(tokens) == 1 and is_emoji(word.text) and self._begins_sentence:
            if len(words) == 1 and may_wait:
                return ()
            if len(words) > 1 and words[1].text.islower() and not _shows_mood(word.text):
                return [replace(word, tokens=tuple(tokens))]
        if not word.text.isascii():
            tokens = [self._placed(token, tokens[:index]) for index, token in enumerate(tokens)]
        return [replace(word, tokens=tuple(tokens))]

    def _is_code(self, core: str) -> bool:
        """Small letters in a code are kept. But a writer who has no capitals may mean DC10 by dc10."""
        if core.isalpha() and core.islower():
            return False
        if core in ("*", "#"):
            return not set(self._last(2)).isdisjoint(reading_rules()["before_a_key"])
        if _SLASHED.fullmatch(core):
            return not all(self._vocabulary(part) or len(part) < len("src") for part in core.split("/"))
        is_code = _CAMEL_CASE.fullmatch(core) or (self._uses_capitals and _SMALL_CODE.fullmatch(core))
        return bool(is_code) and not self._vocabulary(core.lower())

    def _placed(self, token: Token, earlier: Sequence[Token]) -> Token:
        """An emoji is a word where the sentence needs one. Anywhere else it is said apart."""
        if not is_emoji(token.text):
            return token
        table = reading_rules()["emoji"]
        last = next(reversed([*self._before, *earlier]), None)
        if last is None or ends_sentence(last):
            return replace(token, kind="apart")
        if last.word in table["subjects"] and (verb := table["as_verb"].get(token.text)):
            return Token(verb, verb, token.position)
        is_listed = last.word == "," and any(
            is_emoji(other.text) and other.kind == "thing" for other in self._before[-2:]
        )
        known = self._vocabulary(last.word)
        is_object = last.word in table["before_an_object"] or ("verbs" in known and "nouns" not in known)
        is_thing = (is_object or last.word.isdecimal() or is_listed) and not _shows_mood(token.text)
        is_noun = last.word in table["before_a_noun"] or is_thing
        return (
            token if is_noun and not (is_stray_mark(last) and not is_listed) else replace(token, kind="apart")
        )


def _has_odd_capitals(word: str) -> bool:
    return not (word.islower() or word.istitle() or (word.isupper() and len(word) <= len("QX")))


def _shows_mood(emoji: str) -> bool:
    name = unicodedata.name(emoji[0], "")
    return any(mood in name for mood in reading_rules()["emoji"]["moods"])
