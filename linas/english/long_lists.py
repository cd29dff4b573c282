"""Lists that are too long for one sentence. What governs them must hold for every part."""

from collections.abc import Sequence

from linas.english.analysis import Word
from linas.english.tokens import Token, spelling

_LONGEST_ITEM, _FEWEST_ITEMS = 4, 3
_VERBS = frozenset({"V", "VING", "VEN", "BE"})


def list_start(tokens: Sequence[Token]) -> int | None:
    """If the tokens end in a run of short items between commas: the index of its first comma."""
    commas = [index for index, token in enumerate(tokens) if token.word == ","]
    first, count = len(tokens), 0
    while commas and first - commas[-1] <= _LONGEST_ITEM + 1:
        first, count = commas.pop(), count + 1
    return first if count >= _FEWEST_ITEMS else None


def list_opening(tokens: Sequence[Token], words: Sequence[Word]) -> Sequence[Token]:
    """The "I can not eat" of "I can not eat eggs, nuts, fish, ..."; nothing if no verb leads up to a list."""
    before = [word.category for word in words[: list_start(tokens) or 0]]
    if _VERBS.isdisjoint(before[:-1]):
        return ()
    last = max(index for index, category in enumerate(before[:-1]) if category in (*_VERBS, "P"))
    has_quantifier = before[last + 1] == "DET" and tokens[last + 1].word in spelling()["cover_a_list"]
    return tokens[: last + 1 + has_quantifier]
