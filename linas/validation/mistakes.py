"""Mistakes for which a lexicon is refused: names that do not exist, and words that do not inflect."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from linas.errors import LinasError, Origin, ResourceError
from linas.files.yaml_source import Text, expect, keyed, text_at, texts
from linas.generation.inflection import TAGS, Inflector, Word
from linas.lexicon.entries import Condition, LinkRule, Sense, as_list, read_link_rule, read_sense
from linas.lexicon.layers import LINK_SECTIONS, WORD_SECTIONS, IndexedWords, Layer
from linas.lexicon.lexicon import Lexicon
from linas.lexicon.pattern_rules import read_pattern
from linas.lexicon.uses import Use
from linas.transfer.conditions import FACTS

CATEGORIES = frozenset("N NAME NUM ADJ ADV V VING VEN AUX BE PRON WH WHADV DET POSS INTJ P".split())
_VALUE_SHAPES: dict[str, type] = {
    "suffixes": list,
    "guesses": dict,
    "attachment": dict,
    "classes": Text,
    "words": Text,
}


def sections_in(layers: Iterable[Layer]) -> Iterator[tuple[Text, Any]]:
    for file in (file for layer in layers for file in layer.files):
        if not isinstance(file, IndexedWords):
            yield from (item for item in file.items() if item[1])
            continue
        for section, rows in file.rows.items():
            for key, fields in (entry for name in rows for entry in file.entries(section, name)):
                yield text_at(section, key.origin), {key: fields}


def check_tables(layers: Iterable[Layer]) -> None:
    for section, body in sections_in(layers):
        for key, value in expect(body, dict, section).items():
            if section == "lists":
                _check_list(key, value)
            elif section == "uses":
                for use in as_list(value):
                    if expect(use, Text, key) not in set(map(str, Use)):
                        raise ResourceError(use.origin, f"unknown use '{use}'; expected {', '.join(Use)}")
            elif section in (*_VALUE_SHAPES, "conjugations", "irregular", "readings"):
                shape = dict if section == "conjugations" else _VALUE_SHAPES.get(section)
                inner = expect(value, shape, key) if shape else value
                for item in inner.values() if isinstance(inner, dict) and shape else as_list(inner):
                    if ">" not in expect(item, Text, key) and section == "suffixes":
                        raise ResourceError(item.origin, "a suffix rule is written like 'ied>y'")


def _check_list(name: Text, value: Any) -> None:
    if isinstance(value, dict):
        value = [item for _, items in keyed(value, name, ("add", "remove")) for item in as_list(items)]
    texts(value, name)


def check_layers(lexicon: Lexicon, layers: Iterable[Layer]) -> int:
    """Returns the number of senses and rules."""
    checker, count = _Checker(lexicon), 0
    for section, body in sections_in(layers):
        for key, value in body.items():
            if section == "patterns":
                for outcome in read_pattern(key, value).outcomes:
                    checker.sense(outcome.sense)
            elif section == "classes":
                checker.classes([value], value.origin)
            elif section == "conjugations" and value.get("like", key) not in lexicon.tables[section]:
                raise ResourceError(value["like"].origin, f"there is no conjugation '{value['like']}'")
            for item in as_list(value):
                if section in WORD_SECTIONS:
                    checker.sense(read_sense(section, key, item, WORD_SECTIONS[section]))
                elif section in LINK_SECTIONS:
                    checker.rule(read_link_rule(key, item))
                count += section in (*WORD_SECTIONS, *LINK_SECTIONS, "patterns")
    return count


class _Checker:
    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon
        self._inflector = Inflector(lexicon.tables["conjugations"])
        tables = lexicon.tables["conjugations"].values()
        self._forms = {
            " ".join(part for part in key.split() if part not in TAGS) for table in tables for key in table
        }

    def classes(self, names: Iterable[str], origin: Origin) -> None:
        for name in names:
            if name != "THING" and name not in self._lexicon.tables["classes"]:
                raise ResourceError(origin, f"unknown class '{name}'; classes.yaml lists them")

    def _conditions(self, conditions: Iterable[Condition], slots: Iterable[str] = ()) -> None:
        for condition in conditions:
            fact = condition.fact
            if fact not in FACTS and fact not in slots and not self._lexicon.has("prepositions", fact):
                raise ResourceError(
                    fact.origin,
                    f"unknown condition '{fact}'; use a preposition or one of: {', '.join(FACTS)}",
                )
            names = condition.wanted | condition.unwanted
            self.classes(
                (name for name in names - CATEGORIES if name.isascii() and name.isupper()), fact.origin
            )

    def _templates(self, templates: Iterable[str | None], origin: Origin) -> None:
        for template in templates:
            for name in re.findall(r"<([^<>:]+)", template or ""):
                if name not in (*self._forms, "word", "root", "head"):
                    raise ResourceError(
                        origin, f"unknown form '{name}' in '{template}'; conjugations.yaml lists them"
                    )

    def sense(self, sense: Sense) -> None:
        assert sense.origin is not None
        self.classes(sense.classes, sense.origin)
        self._conditions(sense.when, sense.particles)
        self._templates(sense.particles.values(), sense.origin)
        for name in (*sense.form, *filter(None, [sense.mood])):
            if name not in self._forms:
                raise ResourceError(
                    sense.origin, f"unknown form or mood '{name}'; conjugations.yaml lists them"
                )
        if sense.tense not in ("", "past", "present"):
            raise ResourceError(sense.origin, f"'tense' is past or present, not '{sense.tense}'")
        if sense.conj and (sense.ja or sense.section == "verbs"):
            try:
                self._inflector.inflect(Word(sense.ja, sense.conj), "<statement>")
            except LinasError as error:
                raise ResourceError(sense.origin, str(error)) from error

    def rule(self, rule: LinkRule) -> None:
        self._conditions(rule.when)
        self._templates((rule.verb, rule.noun, rule.chained, rule.alone, rule.open), rule.origin)
