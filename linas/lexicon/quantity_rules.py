"""Checks and compiles the `quantities` sections. lexicon/core/quantities.yaml explains the notation."""

import re
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from linas.errors import ResourceError
from linas.files.yaml_source import Text, expect, keyed, texts
from linas.lexicon.numerals import Numerals

NUMERAL_SLOTS = frozenset({"number", "integer", "spelled", "ordinal", "spaced", "scaled", "negative"})
WRITTEN, CAPITALS = "written", "capitals"
MAX_CONTEXT = 3
FAR_CONTEXT = 10  # tokens
_ANYWHERE, _DOUBT = "...", " ?? "

_SLOT = re.compile(r"<(([a-z_]+)\d?)(?::(\d{1,9})(?:-(\d{1,9}))?)?(:above)?>", re.ASCII)
_ANGLED = re.compile(r"(<[^<>]*>)")
_CONTEXT = re.compile(r"\((\S.*?)\) +(.+)")
_KEYS = ("numerals", "shapes", "parts", "rules", "ranges", "impossible")
_NUMBER_TABLES = ("cardinals", "ordinals", "scales", "suffixes", "groups", "fractions")
_WORD_LISTS = ("ordinal_endings", "articles", "joiners", "points", "zeros")

# What a token can be recognised by: its word, a shape, or the tables of numerals (None).
Opener = str | re.Pattern[str] | None


@dataclass(slots=True, eq=False)
class Element:
    """One item of a pattern: a choice of `words`, a slot for a `part`, or the `pieces` of one token."""

    words: frozenset[str] = frozenset()
    part: str = ""
    pieces: "tuple[Element | str, ...]" = ()
    name: str = ""
    bounds: tuple[int, int] | None = None
    above: bool = False
    negated: bool = False
    optional: bool = False
    repeated: bool = False


@dataclass(slots=True, eq=False)
class Rule:
    """The template alternates between text and slot names. The `far` context may stand anywhere before."""

    context: tuple[Element, ...]
    elements: tuple[Element, ...]
    template: tuple[str, ...]
    source: Text
    kind: str = ""
    is_range: bool = False
    far: tuple[Element, ...] = ()
    doubt: str = ""


def _regex(source: Text) -> re.Pattern[str]:
    try:
        return re.compile(source, re.ASCII)
    except (re.error, ValueError, OverflowError) as error:
        raise ResourceError(source.origin, f"bad regular expression: {error}") from error


def _slot(text: str, source: Text) -> Element:
    found = _SLOT.fullmatch(text)
    if not found:
        raise ResourceError(source.origin, f"bad slot '{text}'; expected <part>, <part2> or <part:1-12>")
    name, part, low, high, above = found.groups()
    bounds = (int(low), int(high or low)) if low else None
    return Element(part=part, name=name, bounds=bounds, above=bool(above))


def _element(text: str, source: Text) -> Element:
    negated = len(text) > 1 and text[0] == "!"
    mark = text[-1] if len(text) > 1 and text[-1] in "?+*" else ""
    text = text[negated : len(text) - len(mark)]
    pieces = [piece for piece in _ANGLED.split(text) if piece]
    if "<" not in text:
        element = Element(words=frozenset(text.split("|")))
    elif len(pieces) == 1:
        element = _slot(text, source)
    else:
        element = Element(pieces=tuple(_slot(piece, source) if "<" in piece else piece for piece in pieces))
    element.negated, element.optional, element.repeated = negated, mark in ("?", "*"), mark in ("+", "*")
    return element


def _slots(elements: Sequence[Element]) -> list[Element]:
    return [
        slot for element in elements for slot in element.pieces or [element]
        if isinstance(slot, Element) and slot.part
    ]  # fmt: skip


class RuleBook:
    """All layers together. `parts[""]` holds the rules for whole quantities, the preferred first."""

    def __init__(self, sections: Sequence[Mapping[Text, Any]], classes: Container[str] | None) -> None:
        self.numerals = Numerals()
        self.shapes: dict[str, re.Pattern[str]] = {}
        self.impossible: list[re.Pattern[str]] = []
        self.parts: dict[str, list[Rule]] = {"": []}
        self.tables: dict[str, dict[str, str]] = {}  # Parts that only list words need no search.
        self.openers: dict[Rule, frozenset[Opener]] = {}
        self._classes = classes
        self._elements: dict[str, Element] = {}
        self._part_openers: dict[str, frozenset[Opener] | None] = {}
        for section in sections:
            self._add(section)
        for name in self.parts:
            self._open_part(name)

    def _add(self, section: object) -> None:
        whole: list[Rule] = []
        for key, value in keyed(section, "quantities", _KEYS):
            if key == "numerals":
                self._add_numerals(value)
            elif key == "impossible":
                self.impossible += map(_regex, texts(value, key))
            else:
                for name, body in expect(value, dict, key).items():
                    if key in ("shapes", "parts"):
                        self._define(name, body, key == "shapes")
                    elif self._classes is not None and name not in self._classes:
                        raise ResourceError(name.origin, f"unknown class '{name}'")
                    else:
                        whole += self._rules(name, body, str(name), key == "ranges")
        self.parts[""][:0] = whole

    def _add_numerals(self, section: object) -> None:
        for key, value in keyed(section, "numerals", _NUMBER_TABLES + _WORD_LISTS):
            if key in _WORD_LISTS:
                getattr(self.numerals, key).update(map(str, texts(value, key)))
                continue
            for word, number in expect(value, dict, key).items():
                digits = expect(number, Text, word)
                if not re.fullmatch(r"[0-9]{1,18}", digits) or (key == "groups" and not int(digits)):
                    raise ResourceError(digits.origin, f"expected a whole number, not '{digits}'")
                getattr(self.numerals, key)[str(word)] = int(digits)

    def _define(self, name: Text, body: object, is_shape: bool) -> None:
        if not re.fullmatch("[a-z_]+", name):
            raise ResourceError(name.origin, f"'{name}' must be made of small letters and '_'")
        if name in {*NUMERAL_SLOTS, WRITTEN, CAPITALS} or name in (self.parts if is_shape else self.shapes):
            raise ResourceError(name.origin, f"the name '{name}' is taken")
        if is_shape:
            self.shapes[str(name)] = _regex(expect(body, Text, name))
        else:
            self.parts.setdefault(str(name), [])[:0] = self._rules(name, body)

    def _rules(self, name: Text, body: object, kind: str = "", is_range: bool = False) -> list[Rule]:
        rules = []
        pairs = [(text, None) for text in texts(body, name)] if isinstance(body, list) else None
        for pattern, given in expect(body, dict, name).items() if pairs is None else pairs:
            found = _CONTEXT.fullmatch(pattern)
            context, elements = (
                self._pattern(text, pattern) for text in (found.groups() if found else ("", pattern))
            )
            gap = next((at for at, element in enumerate(context) if element.words == {_ANYWHERE}), -1)
            far, context = context[: max(gap, 0)], context[gap + 1 :]
            said = f"<{WRITTEN}>" if given is None else expect(given, Text, pattern)
            template, _, doubt = said.partition(_DOUBT)
            pieces = tuple(re.split(r"<([^<>]*)>", template))
            if len(context) > MAX_CONTEXT or any(item.optional or item.repeated for item in context):
                raise ResourceError(pattern.origin, f"a context is up to {MAX_CONTEXT} single tokens")
            if all(element.optional or element.negated for element in elements):
                raise ResourceError(pattern.origin, "a pattern must match at least one token")
            for slot in pieces[1::2]:
                if slot not in (WRITTEN, CAPITALS) and all(slot != known.name for known in _slots(elements)):
                    raise ResourceError(
                        pattern.origin, f"the template uses <{slot}>, which the pattern lacks"
                    )
            rules.append(Rule(context, elements, pieces, pattern, kind, is_range, far, doubt))
        return rules

    def _pattern(self, text: str, source: Text) -> tuple[Element, ...]:
        items = text.split()
        for item in items:
            if item not in self._elements:
                self._elements[item] = _element(item, source)
        return tuple(self._elements[item] for item in items)

    def _open_part(self, name: str) -> frozenset[Opener]:
        """All that can open a part. Also checks its rules, and tabulates it if it only lists words."""
        if name in NUMERAL_SLOTS:
            return frozenset({None})
        if name in self.shapes:
            return frozenset({self.shapes[name]})
        if (known := self._part_openers.get(name)) is not None:
            return known
        self._part_openers[name] = None
        rules = self.parts[name]
        for rule in rules:
            self._check(rule)
            self.openers[rule] = self._open_rule(rule)
        if name and all(map(_is_word_rule, rules)):
            self.tables[name] = {
                word: "".join(rule.template) if len(rule.template) == 1 else word
                for rule in reversed(rules)
                for word in rule.elements[0].words
            }
        openers = self._part_openers[name] = frozenset[Opener]().union(
            *(self.openers[rule] for rule in rules)
        )
        return openers

    def _check(self, rule: Rule) -> None:
        for slot in _slots(rule.far + rule.context + rule.elements):
            if (
                slot.part not in self.parts
                and slot.part not in self.shapes
                and slot.part not in NUMERAL_SLOTS
            ):
                raise ResourceError(rule.source.origin, f"unknown part <{slot.part}>")
            if self._part_openers.get(slot.part, ()) is None:
                raise ResourceError(rule.source.origin, f"<{slot.part}> contains itself; repeat it with '+'")
            self._open_part(slot.part)

    def _open_rule(self, rule: Rule) -> frozenset[Opener]:
        openers: set[Opener] = set()
        for element in rule.elements:
            if element.negated:
                continue
            if element.pieces:
                openers.add(_outline(element.pieces))
            else:
                openers |= self._open_part(element.part) if element.part else element.words
            if not element.optional:
                break
        return frozenset(openers)


def _is_word_rule(rule: Rule) -> bool:
    first = rule.elements[0]
    plain = len(rule.template) == 1 or rule.template == ("", WRITTEN, "")
    return (
        plain
        and len(rule.elements) == 1
        and bool(first.words)
        and not (rule.context or rule.far or rule.doubt or first.repeated)
    )


def _outline(pieces: Sequence[Element | str]) -> re.Pattern[str]:
    """A cheap first test of a token made of pieces. Slots with nothing between them follow a digit."""
    marks = [piece for piece in pieces if isinstance(piece, str)]
    return re.compile(f"(?i).*{re.escape(marks[-1])}.*" if marks else r"[-+.]*\d.+")
