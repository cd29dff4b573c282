"""Reads grammars/fluent.yaml."""

from functools import cache
from typing import Any

import yaml

from linas.resources import GRAMMARS


@cache
def knowledge() -> dict[str, Any]:
    table: dict[str, Any] = yaml.safe_load((GRAMMARS / "fluent.yaml").read_text(encoding="utf-8"))
    return table
