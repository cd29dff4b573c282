"""What a lexicon may hold, but cannot have meant: senses that never fire, and names that nothing has."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from difflib import get_close_matches
from typing import Any, NamedTuple

from linas.errors import Origin
from linas.files.yaml_source import Text
from linas.lexicon.entries import Condition, LinkRule, Sense, as_list, normal_key, spellings
from linas.lexicon.layers import LINK_SECTIONS, WORD_SECTIONS, Layer
from linas.lexicon.lexicon import Lexicon
from linas.lexicon.pattern_rules import Pattern
from linas.lexicon.uses import FORMER_LISTS
from linas.transfer.conditions import YES_OR_NO
from linas.transfer.nodes import RELATIONS
from linas.validation.mistakes import CATEGORIES, sections_in

MOODS = "statement question request favour offer confirm invite wonder longing hoping exclaim".split()
_SCRIPTS = ("kanji", "katakana", "other")
_KINDS = (*CATEGORIES, *WORD_SECTIONS, "quantities", "patterns", "glossary", "written", "unknown", "literal")
_CLOSED_FACTS: dict[str, Collection[str]] = {
    **dict.fromkeys(YES_OR_NO, ("yes", "no")),
    **dict.fromkeys(("role", "head role", "clause role"), RELATIONS),
    **dict.fromkeys(("script", "head script"), _SCRIPTS),
    **dict.fromkeys(("kind", "head kind"), _KINDS),
    "mood": MOODS,
}
_ALWAYS_KNOWN = ("any", "none", "plural", "several")
_FORMS = ("verb", "noun", "chained", "alone", "open", "rank")
_SHOWN = 5  # words of a list


class Suspect(NamedTuple):
    origin: Origin
    problem: str

    def __str__(self) -> str:
        return f"{self.origin}:{self.origin.column}: {self.problem}"


def _unknown(what: str, name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name, list(known), n=1)
    return f"unknown {what} '{name}'" + (f"; did you mean '{close[0]}'?" if close else "")


def _unknown_classes(lexicon: Lexicon, names: Iterable[str], origin: Origin) -> Iterator[Suspect]:
    classes = lexicon.tables["classes"]
    for name in names:
        if name.isascii() and name.isupper() and name not in (*classes, *CATEGORIES, "THING"):
            yield Suspect(origin, _unknown("class", name, classes))


def suspect_tables(lexicon: Lexicon, shipped: Lexicon, layers: Sequence[Layer]) -> Iterator[Suspect]:
    for layer in layers:
        tables = [file for file in layer.files if isinstance(file, dict)]
        for name, value in (item for file in tables for item in (file.get(Text("lists")) or {}).items()):
            yield from _suspect_list(lexicon, shipped, name, value, layer.is_users)
        for name in (name for file in tables for name in file.get(Text("words")) or ()):
            if name not in shipped.tables["words"] and not name.startswith("counter "):
                yield Suspect(name.origin, _unknown("word", name, shipped.tables["words"]))
        for name in (name for file in tables for name in file.get(Text("attachment")) or ()):
            yield from _unknown_classes(lexicon, [name], name.origin)


def _suspect_list(
    lexicon: Lexicon, shipped: Lexicon, name: Text, value: Any, is_users: bool
) -> Iterator[Suspect]:
    if name in FORMER_LISTS:
        earlier = shipped.uses[FORMER_LISTS[name]]
    elif name in shipped.tables["lists"]:
        earlier = shipped.lists[name]
    else:
        yield Suspect(name.origin, f"{_unknown('list', name, shipped.tables['lists'])}, so it does nothing")
        return
    items = (
        value if isinstance(value, list) else [item for items in value.values() for item in as_list(items)]
    )
    yield from _unknown_classes(lexicon, items, name.origin)
    if is_users and isinstance(value, list) and (dropped := sorted(earlier.difference(value))):
        shown = ", ".join(dropped[:_SHOWN]) + ", ..." * (len(dropped) > _SHOWN)
        advice = f"to keep them, write '{name}: {{add: [{', '.join(w for w in value if w not in earlier)}]}}'"
        yield Suspect(name.origin, f"this list replaces the shipped one and drops {shown}; {advice}")


def suspect_entries(lexicon: Lexicon, layers: Sequence[Layer]) -> Iterator[Suspect]:
    """Tables of words (.tsv) are fallbacks, made to be hidden, unless they are the user's own."""
    files: dict[str, Layer] = {}
    keys: set[tuple[str, str]] = set()
    for layer in layers:
        places: dict[tuple[str, str], Origin] = {}
        watched = Layer([file for file in layer.files if layer.is_users or isinstance(file, dict)])
        for section, body in sections_in([watched]):
            files[section.origin.file] = layer
            if section in (*WORD_SECTIONS, *LINK_SECTIONS, "patterns"):
                for key, value in body.items():
                    found = (spelling for item in as_list(value) for spelling in spellings(key, item))
                    for spelling in [key] if section == "patterns" else dict.fromkeys(found):
                        first = places.setdefault((section, spelling), key.origin)
                        if first.file != key.origin.file:
                            yield Suspect(key.origin, f"'{spelling}' is also at {first}; give it one place")
        keys.update(places)
    entries: list[Sequence[Sense | LinkRule]] = [
        lexicon.senses(section, key) if section in WORD_SECTIONS else lexicon.link_rules(section, key)
        for section, key in keys
        if section != "patterns"
    ]
    alike: dict[object, list[Pattern]] = {}
    for pattern in lexicon.patterns.all:
        alike.setdefault((pattern.pieces, pattern.opens_clause, pattern.closes_clause), []).append(pattern)
        if pattern.key.origin.file in files:
            kinds = (kind for piece in pattern.pieces for kind in piece.kinds)
            yield from _unknown_classes(lexicon, kinds, pattern.key.origin)
    entries += [[outcome.sense for one in group for outcome in one.outcomes] for group in alike.values()]
    hidden, live = {}, set()
    for tried in entries:
        for at, entry in enumerate(tried):
            if entry.origin and entry.origin.file in files:
                yield from _suspect_names(lexicon, entry, entry.origin, files[entry.origin.file].is_users)
                hider = next((other for other in tried[:at] if _hides(lexicon, other, entry)), None)
                if hider is None or (hider.is_users and not entry.is_users):
                    live.add(entry.origin)
                else:
                    hidden[entry.origin] = hider.origin
    for origin in hidden.keys() - live:  # a sense with several keys may fire under another
        yield Suspect(
            origin, f"this can never fire: {hidden[origin]} is tried first and always holds where it would"
        )


def _hides(lexicon: Lexicon, earlier: Sense | LinkRule, later: Sense | LinkRule) -> bool:
    if isinstance(earlier, LinkRule) and isinstance(later, LinkRule):
        if any(getattr(earlier, form) is None and getattr(later, form) is not None for form in _FORMS):
            return False  # it fills in what the earlier leaves out
        if later.lead and not earlier.lead:
            return False
    return all(any(_implies(lexicon, own, other) for own in later.when) for other in earlier.when)


def _implies(lexicon: Lexicon, narrow: Condition, wide: Condition) -> bool:
    if narrow.fact != wide.fact or not wide.unwanted <= narrow.unwanted:
        return False
    if not wide.wanted:
        return True
    wanted = narrow.wanted or {"any", "none"}
    return all(
        ("any" in wide.wanted and name != "none") or not wide.wanted.isdisjoint(lexicon.with_wider((name,)))
        for name in wanted
    )


def _suspect_names(
    lexicon: Lexicon, entry: Sense | LinkRule, origin: Origin, is_users: bool
) -> Iterator[Suspect]:
    for condition in entry.when:
        closed = _CLOSED_FACTS.get(condition.fact)
        for value in condition.wanted | condition.unwanted:
            if value in _ALWAYS_KNOWN:
                continue
            if closed is not None and value not in closed:
                yield Suspect(
                    origin, f"'{condition.fact}' is never '{value}'; it is one of {', '.join(closed)}"
                )
            elif closed is None and is_users and condition.fact != "beside" and not _is_word(lexicon, value):
                yield Suspect(origin, f"the value '{value}' of '{condition.fact}' is no class or known word")
    for role in entry.particles if isinstance(entry, Sense) else ():
        is_marker = any(lexicon.has(section, role) for section in LINK_SECTIONS)
        if not is_marker and not role.isupper():
            yield Suspect(origin, _unknown("relation or preposition", role, lexicon.keys("relations")))


def _is_word(lexicon: Lexicon, value: str) -> bool:
    """Japanese, numbers and classes are not judged here. Words are matched in lower case."""
    if not value.isascii() or value.isupper() or not value[:1].isalpha():
        return bool(value)
    is_listed = any(lemma in lexicon.sections_of for lemma, _ in lexicon.lemmas.of(normal_key(value)))
    is_month_or_day = value in lexicon.lists["never in names"]
    return value.islower() and (is_listed or is_month_or_day)
