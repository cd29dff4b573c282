"""Finds what a transcript holds besides speech: speaker labels, sounds and bullets."""

import re
from collections.abc import Sequence

from linas.english.reading.words import InputWord, Stage, Vocabulary
from linas.english.tokens import reading_rules

_LONGEST_LABEL, _LONGEST_SOUND = 3, 6  # words
_SHORTEST_NAME = 4  # letters; a shorter unknown word is likelier an abbreviation: "ETA:"
_CLOSERS = {"[": "]", "(": ")", "*": "*"}
_LABEL_WORD = re.compile(
    r"[A-ZÀ-Þ][^\W\d]*(?:['.-][^\W\d]*)*|#?\d{1,2}|[A-Z][A-Za-z]*_?\d{1,2}|&|\([\w.']+\)"
)
_SENTENCE_END = re.compile(r"""(?<!\bMr|\bMs|\bDr)(?<!Mrs)[.?!]["')]*$""")


def is_sound(description: str) -> bool:
    """ "Door closes" and "soft music playing", but not "no music" or "closes at 9"."""
    words = re.findall(r"[\w']+", description.lower())
    if any(word[0].isdigit() or word in reading_rules()["never_in_a_sound"] for word in words):
        return False
    while words and words[-1] in reading_rules()["after_a_sound"]:
        words.pop()
    return bool(words) and words[-1] in reading_rules()["sounds"]


def names_speaker(words: Sequence[str], vocabulary: Vocabulary) -> bool:
    """Whether these words, before a colon, say who speaks rather than what follows: not "Total"."""
    if not all(_LABEL_WORD.fullmatch(word) for word in words):
        return False
    names = [word.lower().rstrip("_0123456789") for word in words if word[0].isalpha()]
    names = [name for name in names if name not in reading_rules()["speaker_qualifiers"]]
    kinds = [_kind_of(name, vocabulary) for name in names]
    has_title = len(names) == 2 and (kinds[0] == "person" or names[0].endswith("."))
    return bool(names) and (has_title or all(kinds))


def _kind_of(name: str, vocabulary: Vocabulary) -> str:
    if name in reading_rules()["speakers"]:
        return "role"
    if "person" in vocabulary(name):
        return "person"
    is_unknown = name.isalpha() and not vocabulary(name) and name not in reading_rules()["headings"]
    return "unknown" if is_unknown and len(name) >= _SHORTEST_NAME else ""


class Asides(Stage):
    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__()
        self._vocabulary = vocabulary
        self._is_line_begun = self._is_sentence_begun = False

    def settle(self, words: Sequence[InputWord], may_wait: bool) -> Sequence[InputWord]:
        first = words[0]
        if first.text[:1] in _CLOSERS and len(first.text) > 1:
            settled = self._bracketed(words, may_wait)
        elif first.text and not self._is_sentence_begun:
            settled = self._opening(words, may_wait)
        else:
            settled = words[:1]
        for word in settled:
            if word.text:
                self._is_line_begun, self._is_sentence_begun = True, not _SENTENCE_END.search(word.text)
        return settled

    def _bracketed(self, words: Sequence[InputWord], may_wait: bool) -> Sequence[InputWord]:
        opener, closer = words[0].text[0], _CLOSERS[words[0].text[0]]
        for count in range(1, min(len(words), _LONGEST_SOUND) + 1):
            inside, closed, rest = " ".join(word.text for word in words[:count])[1:].partition(closer)
            if not re.fullmatch(r"[^\W\d][\w ,'.!-]*|", inside) or re.search(r"\w", rest):
                return words[:1]
            if not closed:
                continue
            # In mid-sentence, round brackets mostly explain: "the symptoms (dry cough)".
            is_explanation = opener == "(" and self._is_sentence_begun and not _is_surely_sound(inside)
            is_label = rest == ":" and names_speaker(inside.split(), self._vocabulary)
            if is_label or (is_sound(inside) and not is_explanation):
                texts = [""] * (count - 1) + [rest * self._is_sentence_begun]
            elif opener == "*":  # emphasis
                texts = [word.text.replace("*", "") for word in words[:count]]
            else:
                return words[:1]
            return [InputWord(word.position, text) for word, text in zip(words, texts, strict=False)]
        return () if may_wait and len(words) < _LONGEST_SOUND else words[:1]

    def _opening(self, words: Sequence[InputWord], may_wait: bool) -> Sequence[InputWord]:
        if words[0].text in reading_rules()["bullets"] and not self._is_line_begun:
            if len(words) == 1:
                return () if may_wait else words
            is_sign = words[0].text in "-+#" and re.match(r"\W?\d", words[1].text)
            return words[:1] if is_sign else [InputWord(words[0].position, "")]
        for count in range(1, min(len(words), _LONGEST_LABEL) + 1):
            label = [word.text for word in words[:count]]
            is_closed, label[-1] = label[-1].endswith(":"), label[-1].removesuffix(":")
            may_qualify = not is_closed and label[-1].lower() in reading_rules()["speaker_qualifiers"]
            if not (names_speaker(label, self._vocabulary) or (may_qualify and label[-1][0].isupper())):
                return words[:1]
            if is_closed:
                return self._without_label(words, count, may_wait)
        return () if may_wait and len(words) < _LONGEST_LABEL else words[:1]

    def _without_label(self, words: Sequence[InputWord], count: int, may_wait: bool) -> Sequence[InputWord]:
        """ "Child: $5" and "Doctor: none" are rows of a table. A speaker's words begin as a sentence does."""
        if len(words) == count and may_wait:
            return ()
        following = words[count].text[:1] if len(words) > count else ""
        is_shouted = words[0].text.isupper() and len(words[0].text) > len("A:")
        is_row = following in "$€£¥" or following.isdigit() if following else False
        if (is_row and not (is_shouted and following.isdigit())) or (following.islower() and not is_shouted):
            return words[:1]
        return [InputWord(word.position, "") for word in words[:count]]


def _is_surely_sound(description: str) -> bool:
    return description.isupper() or description.lower() in reading_rules()["sounds_in_mid_sentence"]
