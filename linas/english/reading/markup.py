"""Resolves HTML tags and entities, Markdown and terminal colours."""

import html
import re
from collections.abc import Sequence
from functools import cache

from linas.english.reading.words import InputWord, Stage
from linas.english.tokens import reading_rules

_LONGEST_TAG, _LONGEST_LINK = 30, 8  # words
_GAP = "\n"  # between the words of one tag, so that each keeps its place
_ATTRIBUTES = r"""(?:\.[\w.-]+)?(?:\s+[\w:-]+=(?:"[^"]*"|'[^']*'|[^\s"'<>]*))*"""
_COLOUR = re.compile(r"\x1b\[[\d;]*m")
_ENTITY = re.compile(r"&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|[A-Za-z]\w{1,30});")
_LINK = re.compile(r"!?\[([^\[\]]+)\]\((?:\w+:|[./#]|\w+[./])[^\s()]*\)")
_OPEN_LINK = re.compile(r"""[("']*\[[^\[\]]*""")
_EMPHASIS = re.compile(
    r"""(?<![^\s("'])(?:\*\*+(?=[^\W\d]|[$€£¥"]|\d\d?\d?\b|\S+\*\*)|~~(?=\w))"""
    r"""|(?:(?<=\w\w|[\w%)"][.,:!?%])|(?<=\d))(?:\*\*\*?|~~)(?=[.,:;!?)"']*(?:\s|$))"""
)
_UNDERLINED = re.compile(r"^(\W*)_([^\W\d_]+)_(\W*)$")
_SCRIPT = re.compile(r"<sup>(-?\d+)</sup>", re.IGNORECASE)
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_MAY_BE_MARKUP = re.compile(r"[<&*_~\[\x1b]")


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    """A whole tag, and the beginning of one."""
    tags = reading_rules()["tags"]
    names = "|".join((*tags["inline"], *tags["space"], *tags["block"]))
    whole = (
        rf"<({'|'.join(tags['with their text'])})>[^<]*(?:</\1>)?|<!--.*?-->"
        r"|<(?:v|lang)(?:\.[\w.-]+)?\s[^<>]*>"
        rf"|</?(?P<name>{names}){_ATTRIBUTES}\s*/?>|</[\w:-]+>|<[\w:-]+\s[\w:-]+=[^<>]*>"
    )
    begun = (
        rf"""<(?:{names}|[\w:-]+(?=\s[\w:-]+=)){_ATTRIBUTES}(?:\s+[\w:-]+=["'][^"'<>]*)?\Z"""
        r"|<!--(?:(?!-->).)*\Z"
    )
    return re.compile(whole, re.IGNORECASE | re.DOTALL), re.compile(begun, re.IGNORECASE | re.DOTALL)


def _in_place_of(tag: re.Match[str]) -> str:
    name, gaps = (tag["name"] or "").lower(), _GAP * tag[0].count(_GAP)
    if name in reading_rules()["tags"]["block"]:
        ends_text = tag[0].startswith("</") and tag.string[tag.start() - 1 : tag.start()].isalnum()
        return (". " if ends_text else " ") + gaps
    return " " * (name in reading_rules()["tags"]["space"]) + gaps


def without_tags(text: str) -> str:
    """Only known tags go: `<12` and `<desk@example.com>` are text."""
    text = _SCRIPT.sub(lambda power: power[1].translate(_SUPERSCRIPTS), _COLOUR.sub("", text))
    return _patterns()[0].sub(_in_place_of, text)


def without_entities(text: str) -> str:
    """An entity needs its semicolon here, or the `&copy=1` of an address would become a sign."""
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)


class Markup(Stage):
    def settle(self, words: Sequence[InputWord], may_wait: bool) -> Sequence[InputWord]:
        if not _MAY_BE_MARKUP.search(words[0].text):
            return words[:1]
        count = self._extent(words, may_wait)
        text = without_tags(_GAP.join(word.text for word in words[:count]))
        cleaned = [
            " ".join(without_entities(_EMPHASIS.sub("", _UNDERLINED.sub(r"\1\2\3", part))).split())
            for part in _LINK.sub(r"\1", text).split(_GAP)
        ]
        return [InputWord(word.position, part) for word, part in zip(words[:count], cleaned, strict=False)]

    def _extent(self, words: Sequence[InputWord], may_wait: bool) -> int:
        """How many words the tag or link that begins in the first one fills; 0 if that is not known yet."""
        for count in range(1, len(words) + 1):
            text = _GAP.join(word.text for word in words[:count])
            in_tag = count < _LONGEST_TAG and _patterns()[1].search(text)
            if not (in_tag or (count < _LONGEST_LINK and _OPEN_LINK.fullmatch(text))):
                return count
        return 0 if may_wait else 1
