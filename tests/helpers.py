"""Shorthands for tests that run the whole interpreter."""

import re
from functools import cache
from pathlib import Path

from linas import Interpreter, Say

ROOT = Path(__file__).resolve().parents[1]


@cache
def _interpreter(settings):
    return Interpreter(**dict(settings))


def interpreter(**settings):
    return _interpreter(tuple(settings.items()))


def events(text, **settings):
    speaker = interpreter(**settings)
    return [*(event for word in text.split() for event in speaker.feed(word)), *speaker.end()]


def says(text, **settings):
    return [event for event in events(text, **settings) if isinstance(event, Say)]


def heard(text, **settings):
    return "".join(say.text for say in says(text, **settings))


def timeline(text, **settings):
    """What each word causes to be said; `$` is the end, `*` marks a restatement, `+` a repetition."""
    words, steps = [*text.split(), "$"], {}
    for say in says(text, **settings):
        mark = {"restatement": "*", "repetition": "+"}.get(say.kind, "")
        steps.setdefault(say.t, []).append(mark + say.text)
    return [(words[t - 1], " ".join(texts)) for t, texts in steps.items()]


def table(name):
    """The rows of a case file: English, patterns that must match, and patterns that must not."""
    rows = (ROOT / "tests" / "cases" / name).read_text(encoding="utf-8").splitlines()
    return [[*row.split("\t"), ""][:3] for row in rows if row and not row.startswith("#")]


def faults(japanese, wanted, banned):
    lacking = [f"lacks {pattern}" for pattern in wanted.split(" & ") if not re.search(pattern, japanese)]
    return lacking + [
        f"has {pattern}" for pattern in banned.split(" & ") if pattern and re.search(pattern, japanese)
    ]
