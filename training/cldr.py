"""Writes lexicon/derived/cldr.yaml: the world's currencies and units, from Unicode CLDR through Babel.

python -m training.cldr
"""

import re
from collections.abc import Iterator
from datetime import date
from typing import Literal

import yaml
from babel import Locale, numbers, units
from babel.core import get_cldr_version, get_global

from linas.resources import LEXICON

OUT = LEXICON / "derived" / "cldr.yaml"
_IN_USE_ON = date(2025, 1, 1)
_MEASURED = (
    "area",
    "digital",
    "electric",
    "energy",
    "frequency",
    "length",
    "mass",
    "power",
    "pressure",
    "volume",
)
# Mostly ordinary words, or units whose usual sense the lexicon has.
_LEFT_OUT = re.compile(
    r"point|drop|dash|pinch|jigger|grain|cup|bar$|henry|gray|siemens|pascal$|atmosphere|dram|barrel|rod|chain|solar|earth|dalton|foodcalorie|-jp|imperial|troy|metric"
    r"|scandinavian|therm|slug|dunam|ofhg|pound$|stone|spoon|^bit$|^(rin|sun|bu|se|cho|ken|jo|ri|to|sai|fun|koku|shaku|osaji|kosaji)$"
)
_WORDS = frozenset("all top cup try pen mad gel sos bob cop ron amd bam php mop fur atm gal".split())
# Other symbols of two letters are likelier something else after a number: "5 pm", "2 CD".
_SHORT_SYMBOLS = frozenset(
    "cm km mm μm nm mi yd ft m² m³ kg mg μg oz mL dL cL qt kB MB GB TB PB mA kW MW GW mW hp Hz kJ".split()
)
_PLAIN = re.compile(r"[A-Za-z][A-Za-z -]*")
_ENGLISH, _JAPANESE = Locale("en"), Locale("ja")


def _spellings(*names: str) -> Iterator[str]:
    return (name.lower() for name in dict.fromkeys(names) if _PLAIN.fullmatch(name))


def _pattern(names: list[str]) -> Iterator[str]:
    """Names that differ only in their last word share a pattern: `thai baht|bahts`."""
    by_beginning: dict[str, list[str]] = {}
    for name in dict.fromkeys(names):
        beginning, _, last = name.rpartition(" ")
        by_beginning.setdefault(beginning, []).append(last)
    return (f"{beginning} {'|'.join(lasts)}".strip() for beginning, lasts in by_beginning.items())


def currencies() -> tuple[dict[str, str], dict[str, str]]:
    """What stands before an amount, and what follows one."""
    territories = get_global("territory_currencies")
    codes = {code for place in territories for code in numbers.get_territory_currencies(place, _IN_USE_ON)}
    symbols, names = {}, {}
    for code in sorted(codes):
        japanese = re.sub(r"[\s・]|\(.*", "", numbers.get_currency_name(code, locale=_JAPANESE))
        signs = [code] * (code.lower() not in _WORDS)
        symbol = numbers.get_currency_symbol(code, _ENGLISH)
        if symbol != code and not symbol[-1].isalpha() and symbol[-1] != ".":
            signs.append(symbol)
        if signs:
            symbols["|".join(signs)] = japanese
        spelt = _spellings(*(numbers.get_currency_name(code, count, _ENGLISH) for count in (1, 2)))
        names.update(dict.fromkeys(_pattern(list(spelt)), japanese))
    return symbols, names


def _unit_name(
    unit: str, count: int, length: Literal["short", "long"] = "long", locale: Locale = _ENGLISH
) -> str:
    return units.format_unit(count, unit, length, locale=locale).removeprefix(str(count)).strip()


def measures() -> dict[str, str]:
    found = {}
    for unit in sorted(_ENGLISH._data["unit_patterns"]):
        kind, _, name = unit.partition("-")
        if kind not in _MEASURED or _LEFT_OUT.search(name) or "-per-" in name:
            continue
        one, many, short = _unit_name(unit, 1), _unit_name(unit, 2), _unit_name(unit, 2, "short")
        japanese = _unit_name(unit, 2, locale=_JAPANESE)
        names = list(_spellings(one, many))
        names += [name.replace("meter", "metre").replace("liter", "litre") for name in names]
        if short in _SHORT_SYMBOLS or (re.fullmatch(r"[\w ]{3,}", short) and short.lower() not in _WORDS):
            names.append(short)
        if not japanese.isascii() and "2" not in japanese:
            found.update(dict.fromkeys(_pattern(names), japanese.replace(" ", "")))
    return found


def main() -> None:
    symbols, names = currencies()
    parts = {"symbol": symbols, "currency": names, "measure": measures()}
    header = (
        f"# Made by training/cldr.py from Unicode CLDR {get_cldr_version()}. Correct it in core/, not here.\n"
    )
    body = yaml.safe_dump({"quantities": {"parts": parts}}, allow_unicode=True, sort_keys=False)
    OUT.write_text(header + body, encoding="utf-8")


if __name__ == "__main__":
    main()
