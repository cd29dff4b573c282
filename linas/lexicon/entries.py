"""The entries of lexicon files: senses of words, rules for particles, and the conditions on both."""

import re
from dataclasses import dataclass, field
from typing import Any

from linas.errors import Origin, ResourceError
from linas.files.yaml_source import Text, expect, keyed

_SPACE_IN_A_NAME = re.compile(r"(?<=[!-~]) (?=[!-~])")  # other spaces separate bunsetsu
NO_PARTICLE = "-"
SENSE_KEYS = (
    "ja say reading plain is counter unit also conj state particles particle when form mood tense "
    "negative asks early lead"
).split()
LINK_KEYS = "verb noun chained alone open lead firm rank when".split()


@dataclass(frozen=True, slots=True)
class Condition:
    """`fact` must be one of `wanted`, if any are given, and none of `unwanted`."""

    fact: Text
    wanted: frozenset[str]
    unwanted: frozenset[str]

    def __str__(self) -> str:
        values = [*sorted(self.wanted), *(f"!{name}" for name in sorted(self.unwanted))]
        return f"{self.fact}: {'|'.join(values)}"


@dataclass(frozen=True, slots=True, eq=False)
class Sense:
    """One way to say a word. docs/lexicon.md explains the fields. An empty `ja` is not said."""

    section: str
    key: str
    ja: str
    origin: Origin | None = None
    conj: str = "noun"
    reading: str = ""
    plain: str = ""
    classes: tuple[str, ...] = ()
    counter: str = ""
    is_unit: bool = False
    is_state: bool = False
    particles: dict[str, str] = field(default_factory=dict)
    particle: str = ""
    when: tuple[Condition, ...] = ()
    form: tuple[str, ...] = ()
    mood: str = ""
    tense: str = ""
    negative: bool | None = None
    asks: bool = False
    is_early: bool = False
    lead: str = ""
    is_users: bool = False  # from the user's lexicon or glossary
    doubt: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class LinkRule:
    """How a phrase ends before a `verb` or a `noun`, and `alone`, when its head has been said."""

    origin: Origin
    when: tuple[Condition, ...]
    verb: str | None
    noun: str | None
    chained: str | None
    alone: str | None
    open: str | None
    lead: str
    is_firm: bool
    rank: int | None
    is_users: bool = False


def normal_key(text: str) -> str:
    return " ".join(text.lower().replace("’", "'").replace("-", " ").split()) or text


def ending(text: str) -> str:
    return "" if text == NO_PARTICLE else str(text)


def as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _words(fields: dict[Text, Any], name: str, owner: Text) -> tuple[str, ...]:
    return tuple(str(expect(item, Text, owner)) for item in as_list(fields.get(Text(name), [])))


def _text(fields: dict[Text, Any], name: str) -> str | None:
    key = next((key for key in fields if key == name), None)
    return None if key is None else str(expect(fields[key], Text, key))


def _flag(fields: dict[Text, Any], name: str) -> bool | None:
    if (value := _text(fields, name)) is None:
        return None
    if value.lower() not in ("yes", "no", "true", "false"):
        raise ResourceError(fields[Text(name)].origin, f"'{name}' is yes or no, not '{value}'")
    return value.lower() in ("yes", "true")


def _mapping(fields: dict[Text, Any], name: str) -> dict[Text, Text]:
    key = next((key for key in fields if key == name), None)
    given = {} if key is None else expect(fields[key], dict, key)
    return {inner: expect(value, Text, inner) for inner, value in given.items()}


def read_condition(fact: Text, value: str) -> Condition:
    options = [option.strip() for option in value.split("|")]
    return Condition(
        fact,
        frozenset(option for option in options if not option.startswith("!")),
        frozenset(option[1:] for option in options if option.startswith("!")),
    )


def _conditions(fields: dict[Text, Any]) -> tuple[Condition, ...]:
    return tuple(read_condition(fact, value) for fact, value in _mapping(fields, "when").items())


def _place(key: Text, body: Any) -> Origin:
    return next(iter(body)).origin if isinstance(body, dict) and body else key.origin


def read_sense(section: str, key: Text, body: Any, default_conj: str, is_users: bool = False) -> Sense:
    """`body` is a mapping of fields, or just the Japanese."""
    fields = {Text("ja"): body} if isinstance(body, Text) else dict(keyed(body, key, SENSE_KEYS))
    japanese = _text(fields, "say") or _text(fields, "ja")
    if japanese is None and section != "auxiliaries":
        raise ResourceError(_place(key, body), f"'{key}' needs its Japanese, as 'ja: ...'")
    return Sense(
        section=section,
        key=normal_key(key),
        ja=_SPACE_IN_A_NAME.sub("\u00a0", japanese or "") if section != "patterns" else japanese or "",
        origin=_place(key, body),
        conj=_text(fields, "conj") or default_conj,
        reading=_text(fields, "reading") or "",
        plain=_text(fields, "plain") or "",
        classes=_words(fields, "is", key),
        counter=_text(fields, "counter") or "",
        is_unit=bool(_flag(fields, "unit")),
        is_state=bool(_flag(fields, "state")),
        particles={str(role): ending(particle) for role, particle in _mapping(fields, "particles").items()},
        particle=_text(fields, "particle") or "",
        when=_conditions(fields),
        form=_words(fields, "form", key),
        mood=_text(fields, "mood") or "",
        tense=_text(fields, "tense") or "",
        negative=_flag(fields, "negative"),
        asks=bool(_flag(fields, "asks")),
        is_early=bool(_flag(fields, "early")),
        lead=_text(fields, "lead") or "",
        is_users=is_users,
    )


def spellings(key: Text, body: Any) -> list[str]:
    """The keys under which a sense is found."""
    others = _words(body, "also", key) if isinstance(body, dict) and "also" in body else ()
    return [normal_key(spelling) for spelling in (*key.split("|"), *others)]


def read_link_rule(key: Text, body: Any, is_users: bool = False) -> LinkRule:
    fields = dict(keyed(body, key, LINK_KEYS))
    rank = _text(fields, "rank")
    if rank is not None and not rank.isdecimal():
        raise ResourceError(fields[Text("rank")].origin, f"'rank' is a whole number, not '{rank}'")
    given = (_text(fields, name) for name in ("verb", "noun", "chained", "open"))
    verb, noun, chained, open_ = (text and ending(text) for text in given)
    return LinkRule(
        origin=_place(key, body),
        when=_conditions(fields),
        verb=verb,
        noun=noun,
        chained=chained,
        alone=_text(fields, "alone"),
        open=open_,
        lead=_text(fields, "lead") or "",
        is_firm=bool(_flag(fields, "firm")),
        rank=None if rank is None else int(rank),
        is_users=is_users,
    )
