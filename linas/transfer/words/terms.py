"""Finds the glossary's terms in a sentence, and leaves ordinary words that only resemble them."""

from collections.abc import Sequence

from linas.english.analysis import Word
from linas.english.tokens import Token, is_stray_mark, stand_in
from linas.lexicon.entries import Sense, normal_key
from linas.lexicon.glossary import Entry, Glossary, matched_word
from linas.lexicon.lexicon import Lexicon
from linas.lexicon.uses import Use

Terms = dict[int, tuple[int, dict[str, Sense]]]

_NOUNS = ("N", "NAME")


def find_terms(
    lexicon: Lexicon, glossary: Glossary, tokens: Sequence[Token], words: Sequence[Word]
) -> tuple[Terms, int]:
    """The terms by first token, longest and leftmost first; and where an unfinished one begins."""
    found: Terms = {}
    unfinished, start = len(tokens), 0
    while len(glossary) and start < len(tokens):
        begun, longest = [""], None
        for end in range(start + 1, len(tokens) + 1):
            if tokens[end - 1].word == "-" and begun != [""]:
                continue
            keys = [
                f"{before} {form}".strip() for before in begun for form in _forms(lexicon, tokens[end - 1])
            ]
            entries = (entry for key in keys for entry in glossary.entries(key))
            longest = next(
                ((end, entry) for entry in entries if _is_meant(lexicon, entry, tokens, words, start)),
                longest,
            )
            if not (begun := [key for key in keys if key in glossary.prefixes]):
                break
        if begun:
            unfinished = min(unfinished, start)
        if longest:
            found[start] = (longest[0], glossary.senses(longest[1]))
        start = longest[0] if longest else start + 1
    return found, unfinished


def word_to_parse(lexicon: Lexicon, glossary: Glossary, tokens: Sequence[Token]) -> str:
    """What the parser weighs in place of the last token. After "Open" or "Press", a name would mislead it."""
    token = tokens[-1]
    role: str = token.kind or ("code" if _is_marked_term(glossary, tokens) else "")
    if (
        role in ("code", "name")
        and len(tokens) == 2
        and "verbs" in lexicon.sections_of.get(tokens[0].word, ())
    ):
        role = "object of a command"
    if len(tokens) > 1 and token.word in lexicon.uses[Use.AGE]:
        is_after_plural = any(form == "s" for _, form in lexicon.lemmas.of(tokens[-2].word))
        role = "limit" if is_after_plural and not lexicon.has("auxiliaries", tokens[-2].word) else role
    return stand_in(token, role)


def _is_marked_term(glossary: Glossary, tokens: Sequence[Token]) -> bool:
    """Whether the last token is "Go" or "IT" in a place where its capitals can only mean the term."""
    entries = glossary.entries(tokens[-1].word)
    return any(entry.cased == tokens[-1].text for entry in entries) and _has_own_capitals(
        tokens, len(tokens) - 1
    )


def _forms(lexicon: Lexicon, token: Token) -> list[str]:
    """ "Suites" is a form of "suite", but "united" is none of "unit"."""
    return [
        lemma
        for lemma, inflection in lexicon.lemmas.of(normal_key(matched_word(token)))
        if not inflection
        or (inflection == "s" and len(lemma) > 2)
        or (inflection in ("past", "ing") and lexicon.has("verbs", lemma))
    ]


def _has_own_capitals(tokens: Sequence[Token], at: int) -> bool:
    """Not those of a sentence's first word, or of a shout."""
    others = [token.text for index, token in enumerate(tokens) if index != at and token.text[:2].isalpha()]
    if tokens[at].text.isupper():
        return any(not text.isupper() for text in others)
    return at > 0 and tokens[at - 1].text not in "\"'(" and any(text.islower() for text in others)


def _is_meant(
    lexicon: Lexicon, entry: Entry, tokens: Sequence[Token], words: Sequence[Word], at: int
) -> bool:
    if not entry.cased or tokens[at].kind:
        return True
    token, category = tokens[at], words[at].category
    if token.text in (entry.cased, entry.cased + "s" * entry.cased.isupper()):
        is_subject = at + 1 < len(words) and words[at + 1].category in ("BE", "AUX") and category == "V"
        is_alone = all(other is token or is_stray_mark(other) for other in tokens) and token.text.isupper()
        return _has_own_capitals(tokens, at) or category in _NOUNS or is_subject or is_alone
    # Where all letters are small, or all capitals, only the part of speech can tell.
    is_caseless = all(
        other.text.islower() == token.text.islower() for other in tokens if other.text.isalpha()
    )
    is_named = category == "NAME" or (category == "N" and "nouns" not in lexicon.word_kinds(token.word))
    return is_caseless and token.word == entry.cased.lower() and is_named
