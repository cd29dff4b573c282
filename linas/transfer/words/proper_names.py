"""Runs of capitalised words that name one thing: a hotel, a street, a person."""

from collections.abc import Sequence

from linas.english.analysis import Word
from linas.english.tokens import Token, as_written
from linas.lexicon.entries import Sense, normal_key
from linas.lexicon.lexicon import Lexicon

_OPEN_CLASS = frozenset({"NAME", "N", "ADJ", "NUM"})


class NameRuns:
    def __init__(self, lexicon: Lexicon, tokens: Sequence[Token], words: Sequence[Word]) -> None:
        self._lexicon, self._tokens, self._words = lexicon, tokens, words
        # In a heading or a shout, capitals say nothing.
        small = sum(token.text.islower() for token in tokens)
        self._trusts_capitals = small > 0 or all(word.category in _OPEN_CLASS for word in words[:2])

    def _is_name_word(self, index: int) -> bool:
        if index >= len(self._tokens):
            return False
        token, lists = self._tokens[index], self._lexicon.lists
        if token.kind or not token.text[0].isupper() or token.word in lists["never in names"]:
            return False
        category = self._words[index].category
        return category == "NAME" or (index > 0 and self._trusts_capitals and not token.text.isupper())

    def may_go_on(self, end: int) -> bool:
        """Whether a capitalised name ends here, with nothing after it that could not join another part."""
        rest = [token.word for token in self._tokens[end : end + 2]]
        is_open = not rest or (
            len(rest) == 1 and (rest[0] == "," or rest[0] in self._lexicon.lists["name joiners"])
        )
        return is_open and self._is_name_word(end - 1)

    def end_of_run(self, start: int) -> int:
        """Where the name that begins here ends; `start` if there is none of two words or more."""
        tokens, words, lists = self._tokens, self._words, self._lexicon.lists
        counts = words[start].relation == "nummod" and not self._is_name_word(start + 2)
        is_numbered = tokens[start].text.isdecimal() and not counts
        if not (self._is_name_word(start) or is_numbered):
            return start
        end = start + 1
        while end < len(tokens):
            is_flat = words[end].relation == "flat"
            joins = tokens[end].word in lists["name joiners"] or (
                is_flat and not tokens[end].text[0].isupper()
            )
            has_number = (
                tokens[end].text.isdecimal() and not is_numbered and (is_flat or self._is_name_word(end + 1))
            )
            if self._is_name_word(end) or has_number:
                end += 1
            elif joins and self._is_name_word(end + 1) and tokens[end].word not in lists["name breaks"]:
                end += 2
            else:
                break
        run = range(start, end)
        is_marked = start > 0 and words[start - 1].category in ("P", "DET") and not is_numbered
        is_proper = any(words[index].category == "NAME" for index in run) or (
            is_marked and all(tokens[index].text.istitle() for index in run)
        )
        return (
            end
            if len(run) > 1 and is_proper and not self._is_known(start + is_numbered, end, is_numbered)
            else start
        )

    def _is_known(self, start: int, end: int, is_counted: bool) -> bool:
        """ "Paris France" and "2 Delta Airlines" are names of the lexicon side by side."""
        kinds = {"AIRLINE"} if is_counted else {"CITY", "REGION", "AIRPORT", "AIRLINE"}
        for middle in range(end, start, -1):
            key = normal_key(" ".join(token.word for token in self._tokens[start:middle]))
            if any(kinds.intersection(sense.classes) for sense in self._lexicon.senses("names", key)):
                return middle == end or self._is_known(middle, end, False)
        return False

    def sense(self, start: int, end: int) -> Sense:
        """Names that the lexicon knows as people are said in Japanese; anything else stays as written."""
        lexicon, tokens = self._lexicon, self._tokens[start:end]
        title = lexicon.word("title") if tokens[0].word in lexicon.lists["titles"] else ""
        parts = tokens[1:] if title else tokens
        known = [next(iter(lexicon.senses("names", normal_key(token.word))), None) for token in parts]
        people = [sense.ja for sense in known if sense and "PERSON" in sense.classes]
        japanese = lexicon.word("name dot").join(people) if len(people) == len(parts) else as_written(parts)
        nouns = (sense for token in parts for sense in lexicon.senses("nouns", token.word) if not sense.when)
        kinds = [
            name for sense in nouns for name in sense.classes if name in lexicon.lists["classes in names"]
        ]
        classes = ["PERSON"] if title or len(people) == len(parts) else kinds[:1]
        key = " ".join(token.word for token in tokens)
        return Sense("written", key, japanese.replace(" ", "\u00a0") + title, classes=(*classes, "NAMED"))
