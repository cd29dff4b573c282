"""Generated quantities and literals go into varied sentences, and must be read back from the Japanese."""

import random
import re
import string
from decimal import Decimal

import pytest

from linas.generation.strategies import STRATEGIES
from tests.helpers import heard

CURRENCIES = {
    "${}": "ドル",
    "€{}": "ユーロ",
    "{} yen": "円",
    "HK${}": "香港ドル",
    "{} THB": "タイバーツ",
    "₩{}": "ウォン",
}
UNITS = {
    "{} kg": "キロ",
    "{}ml": "ミリリットル",
    "{} mg": "ミリグラム",
    "{}%": "%",
    "{} GB": "ギガバイト",
    "{} ft": "フィート",
}
FRAMES = [
    "It is {}.",
    "The limit was {} yesterday.",
    "We did not need {}.",
    "Is {} enough for you?",
    "She said that it rose by {}, but I don't know.",
    "please change it to {} tomorrow",
]
LITERAL_FRAMES = [
    "Please check {} today.",
    "I cannot find {}.",
    "{} is not here.",
    "Did you send {} to Tom?",
    "We talked about {}, and then we left.",
]
ONES = "zero one two three four five six seven eight nine".split()
SIZES = {"": 1, "万": 10**4, "億": 10**8, "兆": 10**12}


def notations(chance):
    """Ways to write a number, each with its value."""
    whole, cents, digit = chance.randrange(1000, 10**7), chance.randrange(1, 100), chance.randrange(2, 10)
    decimal = Decimal(whole) + Decimal(cents) / 100
    return [
        (f"{whole:,}", whole),
        (f"{decimal:,.2f}", decimal),
        (f"{decimal:,.2f}".translate(str.maketrans(",.", ".,")), decimal),
        (f"{cents * 1000:,}".replace(",", " "), cents * 1000),
        (f".{cents:02}", Decimal(cents) / 100),
        (f"{cents}½", cents + Decimal("0.5")),
        (f"{cents} 3/4", cents + Decimal("0.75")),
        (f"{cents}.{digit} million", (cents * 10 + digit) * 10**5),
        (f"{ONES[digit]} hundred and {ONES[digit - 1]}", digit * 101 - 1),
    ]


def quantity(chance):
    """Its English, the values that it states, and their unit."""
    (text, value), (form, unit) = (
        chance.choice(notations(chance)),
        chance.choice([*CURRENCIES.items(), *UNITS.items()]),
    )
    if not text[0].isdigit() or " " in text or not text.isascii():
        form, unit = chance.choice([("{} dollars", "ドル"), ("{} km", "キロ"), ("{} percent", "%")])
    low, high = sorted(chance.sample(range(1, 999), 2))
    return chance.choice(
        [
            *[(form.format(text), [value], unit)] * 3,
            ("-" + form.format(low), [-low], unit),
            (
                f"{form.format(low)}-{form.format(high)}".replace("-", chance.choice([" - ", " to "])),
                [low, high],
                unit,
            ),
            (f"${low}.5k", [low * 1000 + 500], "ドル"),
        ]
    )


def values_in(japanese):
    found = []
    for sign, number in re.findall(r"(マイナス)?((?:[\d.]+[万億兆]?)+)", japanese):
        value = sum(
            Decimal(digits) * SIZES[size] for digits, size in re.findall(r"([\d.]+)([万億兆]?)", number)
        )
        found.append(-value if sign else value)
    return found


def literal(chance):
    one, other = ("".join(chance.choices(string.ascii_lowercase, k=chance.randint(3, 6))) for _ in range(2))
    number = chance.randrange(10, 9999)
    forms = "{a}.pdf /{a}/{b} {a}_{b} @{a} #{a} {{{a}}} {a}*{n} {a}@{b}.org"
    forms += " C:\\{a}\\{b}.txt {a}.{b}() *{n}# --{a} 1.{n}.x"
    return chance.choice(forms.split()).format(a=one, b=other, n=number)


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_a_quantity_keeps_its_value_and_its_unit(strategy):
    chance = random.Random(strategy)
    for _ in range(30):
        text, values, unit = quantity(chance)
        japanese = heard(english := chance.choice(FRAMES).format(text), strategy=strategy)
        assert set(values_in(japanese)) == set(values) and unit in japanese, (english, japanese)


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_a_literal_passes_whole(strategy):
    chance = random.Random(strategy)
    for _ in range(15):
        text = literal(chance)
        japanese = heard(english := chance.choice(LITERAL_FRAMES).format(text), strategy=strategy)
        assert text in re.findall("[!-~]+", japanese), (english, japanese)
