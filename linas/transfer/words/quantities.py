"""Recognises numbers, times, dates, prices, codes and addresses, by the rules of quantities.yaml."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from linas.english.tokens import Token, as_written
from linas.errors import Origin
from linas.lexicon.numerals import Numerals
from linas.lexicon.quantity_rules import (
    CAPITALS,
    FAR_CONTEXT,
    NUMERAL_SLOTS,
    WRITTEN,
    Element,
    Rule,
    RuleBook,
)

_MAX_TOKENS = 40
_MAX_COMPOUND = 40  # Characters in a token that is cut into pieces.
_CACHE_SIZE = 4096
_FIGURE = re.compile(r"\d+(?:\.\d+)?", re.ASCII)
_NOTATIONS = {
    "spaced": Numerals.read_spaced,
    "scaled": Numerals.read_scaled,
    "negative": Numerals.read_negative,
}

_Values = dict[str, str]
_Plan = dict[str, list[Rule]]


@dataclass(frozen=True, slots=True)
class Quantity:
    """`length` counts tokens, `kind` is a noun class, `origin` is where the rule is written."""

    length: int
    kind: str
    japanese: str
    origin: Origin
    is_range: bool
    doubt: str = ""


class _Outcome(NamedTuple):
    """Holds for any input that starts with `seen`, or if `is_open`, for exactly `seen`."""

    seen: tuple[Token, ...]
    is_open: bool
    quantities: list[Quantity]


class Quantities:
    def __init__(self, rules: RuleBook) -> None:
        self._index = _Index(rules)
        self._outcomes: dict[tuple[str, ...], _Outcome] = {}

    def may_begin(self, token: Token) -> bool:
        return "" in self._index.plan(token.text, token.word)

    def match(self, tokens: Sequence[Token], start: int, kind: str | None = None) -> Quantity | None:
        """The longest quantity at `start`, of this kind if one is given. Earlier tokens are context."""
        if start < len(tokens) and self.may_begin(tokens[start]):
            for quantity in self._outcome(tokens, start).quantities:
                if kind is None or quantity.kind == kind:
                    return quantity
        return None

    def may_continue(self, tokens: Sequence[Token], start: int) -> bool:
        """Whether another token could lengthen or otherwise change the match at `start`."""
        if start < len(tokens) and self.may_begin(tokens[start]):
            return self._outcome(tokens, start).is_open
        return False

    def _outcome(self, tokens: Sequence[Token], start: int) -> _Outcome:
        # The same question comes again after every word, and the answer soon stops changing.
        first = max(0, start - FAR_CONTEXT)
        key = tuple([token.text for token in tokens[first : start + 1]])
        known = self._outcomes.get(key)
        if known and known.seen == tuple(tokens[start : start + len(known.seen) + known.is_open]):
            return known
        window = tokens[first : start + _MAX_TOKENS]
        search = _Search(self._index, window)
        quantities = search.quantities(start - first)
        is_open = search.reach > len(window) and len(tokens) < start + _MAX_TOKENS
        if len(self._outcomes) >= _CACHE_SIZE:
            self._outcomes.clear()
        seen = tuple(window[start - first : search.reach])
        outcome = self._outcomes[key] = _Outcome(seen, is_open, quantities)
        return outcome


class _Index:
    """What can be known from a single token, remembered."""

    def __init__(self, book: RuleBook) -> None:
        self.book = book
        self._named_rules = [(name, rule) for name, rules in book.parts.items() for rule in rules]
        self._openers: dict[object, list[int]] = {}
        for index, (_, rule) in enumerate(self._named_rules):
            for opener in book.openers[rule]:
                self._openers.setdefault(opener, []).append(index)
        self._shapes = [opener for opener in self._openers if isinstance(opener, re.Pattern)]
        self.plan = lru_cache(_CACHE_SIZE)(self._plan)
        self.cut = lru_cache(_CACHE_SIZE)(self._cut)
        self._rules = lru_cache(_CACHE_SIZE)(self._opened_by)

    def _plan(self, text: str, word: str) -> _Plan:
        """For each part, the rules that can open with this token."""
        openers: list[object] = [shape for shape in self._shapes if shape.fullmatch(text)]
        openers += [spelling for spelling in (text, word) if spelling in self._openers]
        if self.book.numerals.may_start(word):
            openers.append(None)
        return self._rules(frozenset(openers))

    def _opened_by(self, openers: frozenset[object]) -> _Plan:
        plan: _Plan = {}
        for index in sorted({index for opener in openers for index in self._openers.get(opener, ())}):
            name, rule = self._named_rules[index]
            plan.setdefault(name, []).append(rule)
        return plan

    def _cut(self, pieces: tuple[Element | str, ...], text: str) -> list[tuple[tuple[Element, str], ...]]:
        """The ways in which one token is these pieces, as (slot, value) pairs."""
        if not pieces or not text or len(text) > _MAX_COMPOUND:
            return [] if pieces or text else [()]
        piece, rest = pieces[0], pieces[1:]
        if isinstance(piece, str):
            return self.cut(rest, text[len(piece) :]) if text.lower().startswith(piece) else []
        ways = []
        for end in range(1, len(text)) if rest else [len(text)]:
            if tails := self._cut(rest, text[end:]):
                head = [Token(text[:end], text[:end].lower(), 1)]
                for _, value in _Search(self, head).part(piece.part, 0):
                    ways += [((piece, value), *tail) for tail in tails]
        return ways


def _figures(value: str) -> list[float]:
    return [float(figure) for figure in _FIGURE.findall(value)]


def _fits(slot: Element, value: str, values: _Values) -> bool:
    if slot.bounds:
        figure = _FIGURE.match(value)
        if not figure or not slot.bounds[0] <= float(figure[0]) <= slot.bounds[1]:
            return False
    return not slot.above or _figures(value) > _figures(values.get(slot.part, ""))


class _Search:
    """A memoised top-down search. `reach` is one past the last token it asked for, present or not."""

    def __init__(self, index: _Index, tokens: Sequence[Token]) -> None:
        self._index = index
        self._book = index.book
        self._tokens = tokens
        self._found: dict[tuple[str, int], list[tuple[int, str]]] = {}
        self.reach = 0

    def quantities(self, start: int) -> list[Quantity]:
        """The best of each kind: the longest first, then in the order of the rules."""
        found = [
            (end, rule, japanese)
            for rule in self._index.plan(self._tokens[start].text, self._tokens[start].word)[""]
            for end, japanese in self._apply(rule, start)
        ]
        best: dict[str, Quantity] = {}
        for end, rule, japanese in sorted(found, key=lambda item: -item[0]):
            if rule.kind not in best and not any(shape.search(japanese) for shape in self._book.impossible):
                best[rule.kind] = Quantity(
                    end - start, rule.kind, japanese, rule.source.origin, rule.is_range, rule.doubt
                )
        self.reach = max(self.reach, start + 1)
        return list(best.values())

    def part(self, name: str, at: int) -> list[tuple[int, str]]:
        """Each (end, value) with which the part matches at a token that exists."""
        found = self._found.get((name, at))
        if found is None:
            token = self._tokens[at]
            if table := self._book.tables.get(name):
                value = table.get(token.text, table.get(token.word))
                found = [] if value is None else [(at + 1, value)]
            elif shape := self._book.shapes.get(name):
                found = [(at + 1, token.text)] if shape.fullmatch(token.text) else []
            elif name in _NOTATIONS:
                found = self._read_notation(name, at)
            elif name in NUMERAL_SLOTS:
                self._read_numeral(at)
                return self._found[name, at]
            else:
                rules = self._index.plan(token.text, token.word).get(name, ())
                found = [match for rule in rules for match in self._apply(rule, at)]
            self._found[name, at] = found
        return found

    def _read_numeral(self, at: int) -> None:
        numerals, word = self._book.numerals, self._tokens[at].word
        values: _Values = {}
        end = at
        if numerals.may_start(word):
            numeral, seen = numerals.read([token.word for token in self._tokens[at:]])
            self.reach = max(self.reach, at + seen)
            if numeral:
                end += numeral.length
                values["ordinal" if numeral.is_ordinal else "number"] = numerals.regroup(numeral)
                if not numeral.is_ordinal and "." not in numeral.digits and "," not in word:
                    values["integer"] = numeral.digits.lstrip("0") or "0"
                    if not word[0].isdigit():
                        values["spelled"] = numeral.digits
        for name in NUMERAL_SLOTS - _NOTATIONS.keys():
            self._found[name, at] = [(end, values[name])] if name in values else []

    def _read_notation(self, name: str, at: int) -> list[tuple[int, str]]:
        numerals = self._book.numerals
        numeral, seen = _NOTATIONS[name](numerals, [token.word for token in self._tokens[at:]])
        self.reach = max(self.reach, at + seen)
        return [(at + numeral.length, numerals.regroup(numeral))] if numeral else []

    def _apply(self, rule: Rule, start: int) -> Iterator[tuple[int, str]]:
        if rule.context and not self._follows(rule.context, start):
            return
        states: list[tuple[int, _Values]] = [(start, {})]
        for element in rule.elements:
            states = self._advance(element, states)
            if not states:
                return
        if not all(self._has_been_heard(element, start) for element in rule.far):
            return
        for end, values in states:
            pieces = list(rule.template)
            for index in range(1, len(pieces), 2):
                if pieces[index] == WRITTEN:
                    pieces[index] = as_written(self._tokens[start:end])
                elif pieces[index] == CAPITALS:
                    pieces[index] = "".join(token.text for token in self._tokens[start:end]).upper()
                else:
                    pieces[index] = values.get(pieces[index], "")
            yield end, "".join(pieces)

    def _has_been_heard(self, element: Element, start: int) -> bool:
        """Whether the element stands anywhere before; if it is negated, nowhere."""
        check = all if element.negated else any
        return check(self._follows([element], end) for end in range(start, 0, -1))

    def _follows(self, context: Sequence[Element], start: int) -> bool:
        for at, element in enumerate(context, start - len(context)):
            # The token is judged alone, so that a context never depends on what comes later.
            found = at >= 0 and bool(_Search(self._index, self._tokens[at : at + 1])._step(element, 0, {}))
            if found == element.negated:
                return False
        return True

    def _advance(self, element: Element, states: list[tuple[int, _Values]]) -> list[tuple[int, _Values]]:
        if element.negated:
            return [state for state in states if not self._step(element, *state)]
        moved = []
        for at, values in states:
            moved += self._step(element, at, values)
        latest = moved
        while element.repeated and latest:
            # One state per end, or an ambiguous part would double the states at every token.
            latest = list(dict(step for state in latest for step in self._step(element, *state)).items())
            moved = moved + latest
        return moved + states if element.optional else moved

    def _step(self, element: Element, at: int, values: _Values) -> list[tuple[int, _Values]]:
        if at >= self.reach:
            self.reach = at + 1
        if at >= len(self._tokens):
            return []
        token = self._tokens[at]
        if element.words:
            return [(at + 1, values)] if token.word in element.words or token.text in element.words else []
        steps = []
        if element.pieces:
            for way in self._index.cut(element.pieces, token.text):
                filled = values | {slot.name: value for slot, value in way}
                if all(_fits(slot, value, filled) for slot, value in way):
                    steps.append((at + 1, filled))
        else:
            for end, value in self.part(element.part, at):
                if _fits(element, value, values):
                    earlier = values.get(element.name, "") if element.repeated else ""
                    steps.append((end, values | {element.name: earlier + value}))
        return steps
