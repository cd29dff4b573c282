"""What the transfer made of each word and of each of the user's rules: the material of the trace."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from linas.errors import Origin
from linas.lexicon.entries import normal_key
from linas.lexicon.layers import LINK_SECTIONS, WORD_SECTIONS
from linas.lexicon.lexicon import Lexicon
from linas.lexicon.pattern_rules import Pattern
from linas.transfer.conditions import FACTS, fact
from linas.transfer.nodes import Node
from linas.transfer.products import Heard, Structure, Words
from linas.transfer.structure.pattern_matching import Matcher
from linas.transfer.words.multiwords import find_multiwords


@dataclass(frozen=True, slots=True)
class Reading:
    """A content word. `facts` are those that a condition could test, unless they are absent or `no`."""

    english: str
    japanese: str
    classes: tuple[str, ...]
    facts: tuple[tuple[str, str], ...]
    tree_rules: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Attempt:
    """One of the user's senses, rules or patterns at the token `start`, and what came of it."""

    start: int
    english: str
    origin: Origin
    outcome: str


@dataclass(frozen=True, slots=True)
class Explanation:
    readings: tuple[Reading, ...]
    attempts: tuple[Attempt, ...]


def explain(lexicon: Lexicon, heard: Heard, words: Words, structure: Structure) -> Explanation:
    kept = [node for top in (*structure.tops, *structure.floating) for node in top.subtree()]
    kept.sort(key=lambda node: node.start)
    attempts = {
        (node.start, note.origin): Attempt(node.start, node.text, note.origin, note.text)
        for node in (*words.nodes, *kept)
        for note in node.notes
        if note.origin
    }
    if lexicon.has_users:
        tried = {origin for _, origin in attempts}
        for attempt in (*_unreached_words(lexicon, heard, kept), *_unmatched_patterns(lexicon, heard, kept)):
            if attempt.origin not in tried:
                attempts.setdefault((attempt.start, attempt.origin), attempt)
    keys = {node.key for node in kept}
    readings = tuple(_reading(lexicon, node, keys) for node in kept)
    return Explanation(readings, tuple(sorted(attempts.values(), key=lambda attempt: attempt.start)))


def _reading(lexicon: Lexicon, node: Node, keys: set[str]) -> Reading:
    markers = [child.slot or child.preposition.key for child in node.children if child.preposition]
    facts = []
    for name in dict.fromkeys([*FACTS, *markers]):
        names = fact(node, name)
        if name not in ("is", "sentence") and names and names != {"no"}:
            # Another word is shown by its lemma: its classes are in its own row.
            shown = names & keys or {value for value in names if not value.partition(" ")[2]} or names
            facts.append((name, "|".join(sorted(filter(None, shown)))))
    classes = sorted(name for name in node.names if name in lexicon.tables["classes"])
    rules = tuple(note.text for note in node.notes if not note.origin)
    return Reading(node.key or node.text, node.sense.ja, tuple(classes), tuple(facts), rules)


def _fate(kept: Sequence[Node], index: int) -> str:
    """How the token was read, where one of the user's rules never came to be tried on it."""
    for node in kept:
        if index in node.content:
            kind = {"patterns": "pattern", "quantities": "quantity"}.get(node.sense.section, "word")
            place = f" ({node.sense.origin})" if node.sense.origin else ""
            return f"'{node.text}' was read as one {kind}, {node.category} {node.sense.ja}{place}"
        if index in node.silent:
            return f"it was taken as part of the phrase of '{node.text}'"
    return "it has no place in the tree"


def _unreached_words(lexicon: Lexicon, heard: Heard, kept: Sequence[Node]) -> Iterator[Attempt]:
    for start, token in enumerate(heard.tokens):
        keys = [lemma for lemma, _ in lexicon.lemmas.of(normal_key(token.word))]
        keys += [entry.key for entry in find_multiwords(lexicon, heard.tokens, start)[0]]
        for key in keys:
            for section in lexicon.sections_of.get(key, ()):
                rules = lexicon.link_rules(section, key) if section in LINK_SECTIONS else ()
                for entry in lexicon.senses(section, key) if section in WORD_SECTIONS else rules:
                    if entry.is_users and entry.origin:
                        yield Attempt(
                            start, key, entry.origin, f"not tried in {section}: {_fate(kept, start)}"
                        )


def _unmatched_patterns(lexicon: Lexicon, heard: Heard, kept: Sequence[Node]) -> Iterator[Attempt]:
    forms = [lexicon.lemmas.forms(token.word) for token in heard.tokens]
    matcher = Matcher(forms, (), lexicon.lists["asides"])
    for start, token in enumerate(heard.tokens):
        for pattern in lexicon.patterns.opened_by(True, forms[start]):
            if pattern.is_users:
                outcome = _mismatch(matcher, pattern, start)
                if not outcome and pattern.opens_clause and start:
                    outcome = "it begins with ^, and no clause begins here"
                yield Attempt(start, token.word, pattern.key.origin, outcome or _taken(kept, start, pattern))


def _taken(kept: Sequence[Node], start: int, pattern: Pattern) -> str:
    indices = range(start, start + len(pattern.pieces))
    settled = [node for node in kept if node.sense.section in ("patterns", "glossary")]
    index = next((index for index in indices for node in settled if index in node.content), start)
    return f"its words match, but {_fate(kept, index)}"


def _mismatch(matcher: Matcher, pattern: Pattern, start: int) -> str:
    for count, piece in enumerate(pattern.pieces, 1):
        if all(match.lacks for match in matcher.matches(pattern.pieces[:count], start)):
            return f"the words stop matching at '{'|'.join(sorted(piece.words)) or f'<{piece.slot}>'}'"
    return ""
