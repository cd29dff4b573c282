"""Reads grammar files: our own format with lark, and NLTK's `.cfg` with NLTK."""

import os
import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import lark

from linas.english.limits import MAX_NESTING, MAX_NUMBER, Allowance, check_length, check_total
from linas.english.rules import (
    Attachment,
    Expression,
    Group,
    Item,
    Rule,
    RuleSet,
    is_word,
    items,
    word_symbol,
)
from linas.errors import Origin, ResourceError
from linas.files.text import as_typed
from linas.resources import GRAMMARS

_SYNTAX = r"""
    start: _NEWLINE? (_statement _NEWLINE)*
    _statement: rule | shorthand | start_symbol | learned | weights | include | attach
    rule: NAME "->" choice
    shorthand: NAME "=" choice
    start_symbol: "%start" NAME
    learned: "%learned" NAME+
    weights: "%weights" (NAME | WORD)
    include: "%include" (NAME | WORD)
    attach: "%attach" WORD WORD NUMBER
    choice: sequence ("|" sequence)*
    sequence: marked+
    marked: (NAME | WORD | "(" choice ")" | optional | repeat) [HEAD | LABELS] [COST]
    optional: "[" choice "]"
    repeat: "{" choice "}"
    NAME: /[^\W\d]\w*/
    WORD: /"[^"\n]+"/
    HEAD: "*"
    LABELS: /:[a-z][a-z0-9_:\/]*/
    COST: /~\d+(\.\d+)?/
    NUMBER: /-?\d+(\.\d+)?/
    _NEWLINE: /\n([^\S\n]*(#[^\n]*)?\n)*/
    CONTINUATION.2: /\n([^\S\n]*(#[^\n]*)?\n)*[^\S\n]+(?=[^\s#%])(?!\w+[^\S\n]*(->|=))/
    %ignore CONTINUATION
    %ignore /[^\S\n]+/
    %ignore /#[^\n]*/
"""
_TERMINAL_NAMES = {
    "NAME": "a name",
    "WORD": 'a "word"',
    "LABELS": "a :label",
    "COST": "a ~cost",
    "NUMBER": "a number",
    "_NEWLINE": "the end of the line",
}

Node = lark.Tree[lark.Token] | lark.Token


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_SYNTAX, parser="lalr", propagate_positions=True)


def _parse(path: Path, text: str) -> lark.Tree[lark.Token]:
    text = as_typed(text) + "\n"
    try:
        return _parser().parse(text)
    except (lark.UnexpectedToken, lark.UnexpectedCharacters) as error:
        names = error.accepts if isinstance(error, lark.UnexpectedToken) else error.allowed
        expected = sorted(
            _TERMINAL_NAMES.get(name) or f"'{_parser().get_terminal(name).pattern.value}'"
            for name in names - {"$END"}
        )
        line = text.split("\n")[error.line - 1]
        problem = f"expected {', '.join(expected)}\n{line}\n{' ' * (error.column - 1)}^"
        raise ResourceError(Origin(str(path), error.line, error.column), problem) from error


class _Reader:
    def __init__(self) -> None:
        self.rule_set = RuleSet()
        self._shorthands: dict[str, tuple[Path, Node]] = {}
        self._rules: list[tuple[Path, lark.Token, Node]] = []
        self._files: set[str] = set()
        self._allowance = Allowance()
        self._depth = self._symbols = self._symbols_before_rule = 0

    def read(self, path: Path) -> None:
        if (name := os.path.realpath(path)) in self._files:
            return
        self._files.add(name)
        self._depth += 1
        for statement in _parse(path, self._allowance.read(path)).children:
            assert isinstance(statement, lark.Tree)
            self._statement(path, statement)
        self._depth -= 1

    def _statement(self, path: Path, statement: lark.Tree[lark.Token]) -> None:
        tokens = [child for child in statement.children if isinstance(child, lark.Token)]
        first = Item(tokens[0].strip('"'), _origin(path, tokens[0]))
        match statement.data:
            case "rule":
                self._rules.append((path, tokens[0], statement.children[1]))
            case "shorthand":
                self._shorthands[first.symbol] = (path, statement.children[1])
            case "start_symbol":
                self.rule_set.start = first
            case "learned":
                self.rule_set.learned += [Item(str(token), _origin(path, token)) for token in tokens]
            case "weights":
                beside = str(path.parent / first.symbol)
                self.rule_set.weights = replace(first, symbol=beside) if tokens[0].type == "WORD" else first
            case "include":
                shipped = GRAMMARS / f"{first.symbol}.grammar"
                included = path.parent / first.symbol if tokens[0].type == "WORD" else shipped
                if not os.path.isfile(included):
                    raise ResourceError(first.origin, f"no grammar {included}")
                if self._depth > MAX_NESTING:
                    raise ResourceError(first.origin, f"includes are nested more than {MAX_NESTING} deep")
                self.read(included)
            case "attach":
                phrase, head = tuple(first.symbol.lower().split()), tokens[1].strip('"').lower()
                self.rule_set.attachments.append(Attachment(phrase, head, _number(path, tokens[2])))

    def finish(self) -> RuleSet:
        """Shorthands are written out last, so that they may be defined after their use."""
        for path, category, choice in self._rules:
            assert isinstance(choice, lark.Tree)
            if category in self._shorthands:
                raise ResourceError(_origin(path, category), f"{category} is both a shorthand and a category")
            for alternative in choice.children:
                self._symbols_before_rule = self._symbols
                origin = _origin(path, alternative)
                body = self._expression(path, alternative, ())
                check_total(self._symbols, origin)
                self.rule_set.rules.append(Rule(str(category), _with_one_head(body, origin), origin))
        return self.rule_set

    def _expression(self, path: Path, node: Node, inside: tuple[str, ...]) -> Expression:
        if len(inside) > MAX_NESTING:
            raise ResourceError(_origin(path, node), "this rule is nested too deeply")
        if isinstance(node, lark.Token):
            if node in inside:
                raise ResourceError(_origin(path, node), f"the shorthand {node} contains itself")
            if node in self._shorthands:
                return self._expression(*self._shorthands[node], (*inside, node))
            self._symbols += 1
            check_length(self._symbols - self._symbols_before_rule, _origin(path, node))
            if any(map(str.isspace, node)):
                raise ResourceError(_origin(path, node), "a word has no spaces: quote each word separately")
            symbol = word_symbol(node[1:-1].lower()) if node.type == "WORD" else str(node)
            return Item(symbol, _origin(path, node))
        if node.data == "marked":
            body, mark, cost = node.children
            extra = _number(path, cost) if isinstance(cost, lark.Token) else 0.0
            return _marked(self._expression(path, body, inside), str(mark or ""), extra)
        inside = (*inside, "") if node.data == "choice" else inside
        parts = tuple(self._expression(path, child, inside) for child in node.children)
        return (
            parts[0] if len(parts) == 1 and node.data in ("choice", "sequence") else Group(node.data, parts)
        )


def _origin(path: Path, node: Node) -> Origin:
    place = node if isinstance(node, lark.Token) else node.meta
    return Origin(str(path), place.line or 1, place.column or 1)


def _number(path: Path, token: lark.Token) -> float:
    number = float(token.removeprefix("~"))
    if abs(number) > MAX_NUMBER:
        raise ResourceError(_origin(path, token), f"this number is beyond the limit of {MAX_NUMBER:,}")
    return number


def _marked(expression: Expression, mark: str, cost: float) -> Expression:
    if not mark and not cost:
        return expression
    if isinstance(expression, Group):
        return Group(expression.kind, tuple(_marked(part, mark, cost) for part in expression.parts))
    labels = tuple(filter(None, mark[1:].split("/"))) or expression.labels
    return Item(
        expression.symbol,
        expression.origin,
        expression.is_head or mark == "*",
        labels,
        expression.cost + cost,
    )


def _head_counts(expression: Expression) -> tuple[int, int]:
    """The fewest and the most heads that a use of the expression can have."""
    if isinstance(expression, Item):
        return int(expression.is_head), int(expression.is_head)
    fewest, most = zip(*map(_head_counts, expression.parts), strict=True)
    if expression.kind == "sequence":
        return sum(fewest), sum(most)
    if expression.kind == "choice":
        return min(fewest), max(most)
    return 0, most[0] * (2 if expression.kind == "repeat" else 1)


def _with_one_head(body: Expression, origin: Origin) -> Expression:
    if isinstance(body, Item) and is_word(body.symbol):
        return replace(body, is_head=True)
    fewest, most = _head_counts(body)
    if most > 1:
        last = [item for item in items(body) if item.is_head][-1]
        raise ResourceError(last.origin, "two heads in one rule: mark exactly one part with *")
    if fewest == 0:
        raise ResourceError(origin, "no head in this rule: mark one part that is always there with *")
    return body


def _read_cfg(path: Path) -> RuleSet:
    """NLTK's rules have no heads, so the first symbol serves."""
    import nltk  # slow to import, and needed only here

    text = Allowance().read(path, fallback="latin-1")  # the encoding of NLTK's own grammars
    try:
        start, productions = nltk.grammar.read_grammar(text, nltk.grammar.standard_nonterm_parser)
    except ValueError as error:
        number = re.search(r"line (\d+)", str(error))
        origin = Origin(str(path), int(number[1]) if number else 1)
        raise ResourceError(origin, f"not an NLTK grammar: {' '.join(str(error).split())}") from error
    numbered = reversed(list(enumerate(text.split("\n"), 1)))
    lines = {line.split("->")[0].strip(): number for number, line in numbered}
    rule_set = RuleSet(Item(str(start), Origin(str(path), 1)), keeps_case=True)
    total = 0
    for production in productions:
        category = str(production.lhs())
        origin = Origin(str(path), lines.get(category, 1))
        symbols = [word_symbol(part) if isinstance(part, str) else str(part) for part in production.rhs()]
        check_length(len(symbols), origin)
        total += len(symbols)
        check_total(total, origin)
        parts = tuple(Item(symbol, origin, is_head=index == 0) for index, symbol in enumerate(symbols))
        rule_set.rules.append(
            Rule(category, parts[0] if len(parts) == 1 else Group("sequence", parts), origin)
        )
    return rule_set


def read_rules(path: Path) -> RuleSet:
    if path.suffix.lower() == ".cfg":
        return _read_cfg(path)
    reader = _Reader()
    reader.read(path)
    rule_set = reader.finish()
    if not rule_set.rules:
        raise ResourceError(Origin(str(path), 1), "the grammar has no rules")
    defined = {rule.category for rule in rule_set.rules} | {item.symbol for item in rule_set.learned}
    used = [item for rule in rule_set.rules for item in items(rule.body)]
    for item in filter(None, [rule_set.start, *used]):
        if item.symbol not in defined and not is_word(item.symbol):
            raise ResourceError(item.origin, f"undefined category {item.symbol}")
    return rule_set
