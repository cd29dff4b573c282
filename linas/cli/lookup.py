"""Prints every sense, particle rule and pattern of a word, in the order tried, with its file and line."""

import argparse
from collections.abc import Iterator, Sequence

from linas.cli.trace import place
from linas.english.tokens import split_word
from linas.errors import LinasError, Origin
from linas.lexicon.entries import LinkRule, Sense, normal_key
from linas.lexicon.glossary import Glossary
from linas.lexicon.layers import LINK_SECTIONS, WORD_SECTIONS
from linas.lexicon.lexicon import Lexicon
from linas.transfer.words.candidates import can_inflect
from linas.validation import load_lexicon

EXAMPLES = """
  linas lookup room
  linas lookup check in --lexicon my-words/
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("words", nargs="+", metavar="WORD", help="an English word in any form, or several")
    parser.add_argument("--lexicon", metavar="DIR", help="a folder of YAML files to add to the lexicon")
    parser.add_argument("--glossary", metavar="F", help="your own terms: a TSV or CSV table, or YAML")


def run(options: argparse.Namespace) -> None:
    text = " ".join(options.words)
    words = normal_key(" ".join(token.word for word in text.split() for token in split_word(word))).split()
    if not words:
        raise LinasError("give an English word to look up")
    lexicon = load_lexicon(options.lexicon)
    glossary, forms = Glossary(lexicon, options.glossary), _forms(lexicon, words)
    terms = [glossary.senses(entry)["nouns"] for key, _ in forms for entry in glossary.entries(key)]
    lines = [
        *_group("glossary", [_row(term.origin, term.ja) for term in terms]),
        *_entries(lexicon, forms),
        *_group("patterns (the one that matches most words wins, then the first)", _patterns(lexicon, words)),
        *_group("lists", _lists(lexicon, [key for key, _ in forms])),
        *_group("longer entries", _longer(lexicon, [key for key, _ in forms if key in lexicon.sections_of])),
    ]
    print("\n".join(lines).replace("\u00a0", " ") or f"'{text}' is not in the lexicon")


def _forms(lexicon: Lexicon, words: Sequence[str]) -> list[tuple[str, str]]:
    """The keys that the words may be a form of, each with its inflection. The first or the last inflects."""
    first = ((" ".join([lemma, *words[1:]]), form) for lemma, form in lexicon.lemmas.of(words[0]))
    last = ((" ".join([*words[:-1], lemma]), form) for lemma, form in lexicon.lemmas.of(words[-1]))
    return list(dict.fromkeys([*first, *last]))


def _group(title: str, rows: Sequence[str]) -> list[str]:
    return [title, *(f"  {row}" for row in rows)] if rows else []


def _row(origin: Origin | None, text: str) -> str:
    return f"{place(origin) if origin else ''}  {text}"


def _entries(lexicon: Lexicon, forms: Sequence[tuple[str, str]]) -> Iterator[str]:
    for section in (*WORD_SECTIONS, *LINK_SECTIONS):
        for key in dict.fromkeys(key for key, form in forms if can_inflect(section, form)):
            if section in WORD_SECTIONS:
                rows = [_row(sense.origin, _sense(sense, sense.ja)) for sense in lexicon.senses(section, key)]
            else:
                rows = [_row(rule.origin, _rule(rule)) for rule in lexicon.link_rules(section, key)]
            yield from _group(f"{section}: {key}", rows)


def _when(entry: Sense | LinkRule) -> str:
    return f"  when {{{', '.join(map(str, entry.when))}}}" if entry.when else ""


def _sense(sense: Sense, japanese: str) -> str:
    particles = [f"{role}: {particle or '-'}" for role, particle in sense.particles.items() if role.islower()]
    fields = {
        "is": " ".join(sense.classes),
        "particles": particles and f"{{{', '.join(particles)}}}",
        "counter": sense.counter,
        "form": " ".join(sense.form),
        "mood": sense.mood,
        "lead": sense.lead,
    }
    shown = "".join(f"  {name} {value}" for name, value in fields.items() if value)
    return f"{japanese or '(unsaid)'}{shown}{_when(sense)}"


def _rule(rule: LinkRule) -> str:
    forms = {name: getattr(rule, name) for name in ("verb", "noun", "chained", "alone", "open")}
    shown = [f"{name} {form or '-'}" for name, form in forms.items() if form is not None]
    return "  ".join([*shown, *[f"lead {rule.lead}"] * bool(rule.lead), *["firm"] * rule.is_firm]) + _when(
        rule
    )


def _patterns(lexicon: Lexicon, words: Sequence[str]) -> list[str]:
    """Those that have all the words, in order."""
    rows = []
    for pattern in lexicon.patterns.all:
        pieces = iter(pattern.pieces)
        if all(any(piece.words & lexicon.lemmas.forms(word) for piece in pieces) for word in words):
            for outcome in pattern.outcomes:
                sense = outcome.sense
                slots = [f"<{slot}>{ending}" for slot, ending in sense.particles.items() if slot.isupper()]
                japanese = " ".join([*slots, sense.ja]).strip()
                rows.append(_row(sense.origin, f"{pattern.key}  ->  {_sense(sense, japanese)}"))
    return rows


def _lists(lexicon: Lexicon, keys: Sequence[str]) -> list[str]:
    named = {**lexicon.lists, **{f"use '{use}'": words for use, words in lexicon.uses.items()}}
    found = [name for name, words in named.items() if not words.isdisjoint(keys)]
    return ["; ".join(sorted(found))] if found else []


def _longer(lexicon: Lexicon, keys: Sequence[str]) -> list[str]:
    found = [
        longer
        for key in keys
        for longer in lexicon.sections_of
        if longer != key and f" {key} " in f" {longer} "
    ]
    return ["; ".join(sorted(set(found)))] if found else []
