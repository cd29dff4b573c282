import random
import re
from pathlib import Path

import pytest

from linas.english.tokens import Token, split_word
from linas.errors import ResourceError
from linas.files.yaml_source import read_yaml
from linas.lexicon.quantity_rules import RuleBook
from linas.resources import LEXICON
from linas.transfer.words.quantities import Quantities

CORE = read_yaml(LEXICON / "core" / "quantities.yaml")["quantities"]
CLASSES = {*read_yaml(LEXICON / "core" / "classes.yaml")["classes"]}
FILES = ["derived/cldr", "core/measures", "core/money", "core/quantities", "core/spoken-digits", "core/times"]
SHIPPED = [read_yaml(LEXICON / f"{name}.yaml")["quantities"] for name in FILES]
QUANTITIES = Quantities(RuleBook(SHIPPED, CLASSES))

# The brackets hold exactly the match. A kind that ends in ~ is a range.
MATCHES = """
[three hundred and fifty] | NUMBER 350
[one] | NUMBER 1
[twenty-five] | NUMBER 25
[fifteen hundred] | NUMBER 1500
[two hundred and fifty thousand] | NUMBER 25万
[a hundred and one] | NUMBER 101
[two hundred] and three hundred | NUMBER 200
[1,200,000] | NUMBER 120万
[2.3 million] | NUMBER 230万
[one and a half billion] | NUMBER 15億
[12,345] | NUMBER 1万2345
[9,999] | NUMBER 9999
[483920] | NUMBER 483920
[007] | NUMBER 007
[four point oh five] | NUMBER 4.05
[3.5%] | MEASURE 3.5%
[a dozen] eggs | NUMBER 12
[4 or 5] | NUMBER 4か5
[two or three hundred] | NUMBER 200か300
[4.5 out of 5] | NUMBER 5点中4.5
[2-3] nights | NUMBER~ 2から3
at [3] hotels | NUMBER 3
after [6] hours | NUMBER 6
rated at [4] | NUMBER 4
[25:70] | NUMBER 25:70
[13] pm | NUMBER 13
at [1275] | NUMBER 1275
[2023-02-29] | NUMBER 2023-02-29
[twenty third] | ORDINAL 23番目
[3rd] | ORDINAL 3番目
take the [first] | ORDINAL 1番目
[530 pm] | CLOCK 午後5時30分
[5:05pm] | CLOCK 午後5時5分
[5.30 p.m.] | CLOCK 午後5時30分
[09:00] | CLOCK 9時
[seven thirty] | CLOCK 7時30分
[seven oh five am] | CLOCK 午前7時5分
[5 o'clock] | CLOCK 5時
[5 o'clock pm] | CLOCK 午後5時
[12 noon] | CLOCK 正午
[midnight] | CLOCK 午前0時
[12 am] | CLOCK 午前0時
[12 pm] | CLOCK 正午
[1230 pm] | CLOCK 昼の12時30分
[12:30 am] | CLOCK 深夜12時30分
[half past six] | CLOCK 6時30分
[quarter to 5] | CLOCK 4時45分
[a quarter to 1 in the afternoon] | CLOCK 昼の12時45分
[7 in the morning] | CLOCK 午前7時
[2 at night] | CLOCK 夜の2時
[evening 6:30] | CLOCK 午後6時30分
[morning 10] | CLOCK 午前10時
before [1700] | CLOCK 17時
before [1700 hours] | CLOCK 17時
after [6] | CLOCK 6時
[4 or 5 pm] | CLOCK 午後4時か5時
between [8 and 10 am] | CLOCK~ 午前8時から10時
between [10 and 2 pm] | CLOCK~ 10時から午後2時
between [10 and 12 pm] | CLOCK~ 10時から正午
between [8 am and 2 pm] | CLOCK~ 午前8時から午後2時
between [noon and 3] | CLOCK~ 正午から3時
[5 to 7 pm] | CLOCK~ 午後5時から7時
[11-1 pm] | CLOCK~ 11時から午後1時
[june twenty third] | DATE 6月23日
[June twenty-third] | DATE 6月23日
[March 3] | DATE 3月3日
[march the 4th] | DATE 3月4日
[3rd of March] | DATE 3月3日
the [twenty seventh of december] | DATE 12月27日
the [13th of this month] | DATE 今月13日
the [6th] | DATE 6日
on the [sixth] | DATE 6日
[august thirty first 1991] | DATE 1991年8月31日
[May 2, 2031] | DATE 2031年5月2日
[thursday june second] | DATE 6月2日の木曜日
[2024-02-29] | DATE 2024年2月29日
[July 4] 8 am | DATE 7月4日
[March 3 - 5] | DATE~ 3月3日から5日
[March 3-5] | DATE~ 3月3日から5日
[March 3rd] to the 2nd of April | DATE 3月3日
between [june first and third] | DATE~ 6月1日から3日
between the [3rd and 5th of May] | DATE~ 5月3日から5日
[june] thirty first | MONTH 6月
[February] 30 | MONTH 2月
in [march] 3 people came | MONTH 3月
we like [May] | MONTH 5月
[October 2027] | MONTH 2027年10月
in [nineteen ninety one] | YEAR 1991年
until [2027] | YEAR 2027年
[$189.50] | PRICE 189.50ドル
for [300 bucks] | PRICE 300ドル
[£20] | PRICE 20ポンド
[30,000 yen] | PRICE 3万円
[5 dollars and 20 cents] | PRICE 5ドル20セント
between [100 and 200 dollars] | PRICE~ 100ドルから200ドル
between [five hundred and one thousand dollars] | PRICE~ 500ドルから1000ドル
between [2 and 3 million dollars] | PRICE~ 200万から300万ドル
[$80-120] | PRICE~ 80ドルから120ドル
[4-star] | STARS 4つ星
[four stars] | STARS 4つ星
[4.5 stars] | STARS 星4.5
[flight number 417] | FLIGHT 417便
[flight dl 296] | FLIGHT DL296便
[flight 2 8 1] | FLIGHT 281便
[flight two eighty one] | FLIGHT 281便
[room three oh four] | ROOM 304号室
[gate 12] | PLACE 12番ゲート
[gate b7] | PLACE B7ゲート
[terminal 2] | PLACE 第2ターミナル
the [3rd floor] | PLACE 3階
[seat 14c] | TICKET 座席14C
[5 years old] | AMOUNT 5歳
[20kg] | MEASURE 20キロ
[AB7731] | CODE AB7731
[72s] | CODE 72S
[d f w] i think | CODE DFW
[ap 57] | CODE AP57
[d l 746] | CODE DL746
[0.85.2] | CODE 0.85.2
[Kim@example.org] | CODE Kim@example.org
[+1 562-555-0155] | PHONE +1 562-555-0155
[+44 20 7946 0660] | PHONE +44 20 7946 0660
[(415) 555 0100] | PHONE (415) 555 0100
at [210 Long Meadow Boulevard Northwest] | ADDRESS 210 Long Meadow Boulevard Northwest
[33 West 37th Street] I think | ADDRESS 33 West 37th Street
[12 Rue de Rivoli] | ADDRESS 12 Rue de Rivoli
at [9 elm street] | ADDRESS 9 elm street
"""


def tokenise(text: str) -> list[Token]:
    return [token for position, word in enumerate(text.split(), 1) for token in split_word(word, position)]


def marked(text: str) -> tuple[list[Token], int, int]:
    before, inside, after = re.split(r"[\[\]]", text)
    return tokenise(before + inside + after), len(tokenise(before)), len(tokenise(inside))


def said(text: str) -> list[str]:
    tokens, start, pieces = tokenise(text), 0, []
    while start < len(tokens):
        found = QUANTITIES.match(tokens, start)
        pieces.append(found.japanese if found else tokens[start].text)
        start += found.length if found else 1
    return pieces


@pytest.mark.parametrize("row", MATCHES.strip().splitlines())
def test_matches(row: str) -> None:
    text, expected = row.split(" | ")
    tokens, start, length = marked(text)
    # Word by word, as the interpreter asks: it must be told to wait until the match is whole.
    for end in range(start + 1, start + length):
        assert QUANTITIES.may_continue(tokens[:end], start)
    found = QUANTITIES.match(tokens, start)
    assert found
    assert (f"{found.kind}{'~' * found.is_range} {found.japanese}", found.length) == (expected, length)


@pytest.mark.parametrize(
    "text",
    ["[May] I go", "you [may] first ask", "we [march] on", "[a] few of", "[a] couple of", "[i] see",
     "[a] q fare",
     "code [y]", "a [flight] one way", "a [room] 2 nights", "give [us] 300", "[one-way]",
     "good [morning] 2", "several [hundred]"],
)  # fmt: skip
def test_leaves_other_words(text: str) -> None:
    tokens, start, _ = marked(text)
    assert QUANTITIES.match(tokens, start) is None


@pytest.mark.parametrize(
    ("text", "waits"),
    [("at [3]", True),
     ("[june twenty]", True), ("[5 pm] on", False), ("[3 nights]", False), ("[chair]", False),
     ("[4 stars] in", False), ("[flight to]", False), ("[june third at]", False)],
)  # fmt: skip
def test_may_continue(text: str, waits: bool) -> None:
    tokens, start, _ = marked(text)
    assert QUANTITIES.may_continue(tokens, start) is waits


def test_kind_restricts_the_match() -> None:
    found = QUANTITIES.match(tokenise("on the 6th"), 2, kind="ORDINAL")
    assert found
    assert found.japanese == "6番目"
    assert QUANTITIES.match(tokenise("6"), 0, kind="DATE") is None


def spell(number: int) -> str:
    names = {int(value): word for word, value in CORE["numerals"]["cardinals"].items()}
    for word, size in (("billion", 10**9), ("million", 10**6), ("thousand", 1000), ("hundred", 100)):
        if number >= size:
            count, rest = divmod(number, size)
            return f"{spell(count)} {word} {spell(rest) if rest else ''}"
    return names.get(number) or f"{names[number - number % 10]} {names[number % 10]}"


def value(japanese: str) -> int:
    sizes = {"": 1, "万": 10**4, "億": 10**8}
    return sum(int(digits) * sizes[group] for digits, group in re.findall(r"(\d+)([万億]?)", japanese))


def test_a_number_is_never_altered() -> None:
    chance = random.Random(7)
    for _ in range(500):
        number = chance.randrange(10 ** chance.randint(1, 8)) * 10 ** chance.randint(0, 4)
        for form in (str(number), f"{number:,}", spell(number)):
            for frame in ("{}", "$ {}", "for {} dollars"):
                assert value(said(frame.format(form))[-1]) == number, form


def test_no_number_is_dropped_in_any_company() -> None:
    chance = random.Random(11)
    words = ["at", "between", "and", "to", "or", "pm", "of", "$", "flight", "room", "stars", "-", ","]
    for _ in range(1500):
        numbers = [str(chance.choice([*range(1, 12), *range(13, 99)])) for _ in range(3)]
        text = " ".join(f"{' '.join(chance.sample(words, chance.randint(1, 2)))} {n}" for n in numbers)
        assert sorted(re.findall(r"\d+", " ".join(said(text)))) == sorted(numbers), text


@pytest.mark.parametrize(
    "digits", ["9" * 5000, "1" + ",000" * 40, "٣٤", "1." + "3" * 60, "৫th", "1-" * 50 + "1"]
)
def test_odd_digits_are_kept(digits: str) -> None:
    for frame in ("{}", "at {} pm", "june {}", "$ {} million", "flight {}"):
        assert digits.replace(",", "") in "".join(said(frame.format(digits))).replace(",", "")


def layered(tmp_path: Path, text: str) -> Quantities:
    path = tmp_path / "mine.yaml"
    path.write_text(f"quantities:\n  {text}\n", encoding="utf-8")
    return Quantities(RuleBook([*SHIPPED, read_yaml(path)["quantities"]], CLASSES))


def test_a_later_layer_adds_and_wins(tmp_path: Path) -> None:
    mine = layered(
        tmp_path, "parts: {currency: {baht: バーツ}}\n  rules: {PLACE: {gate <integer>: <integer>番口}}"
    )
    price, gate = mine.match(tokenise("40 baht"), 0), mine.match(tokenise("gate 4"), 0)
    assert price
    assert gate
    assert (price.japanese, gate.japanese, gate.origin.line) == ("40バーツ", "4番口", 3)


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("rule: {}", "unknown key"),
        ("rules: [x]", "expected lines"),
        ("rules: {PRIZE: {x: y}}", "unknown class"),
        ("rules: {CODE: {<nothing>: y}}", "unknown part"),
        ("rules: {CODE: {<number: y}}", "bad slot"),
        ("rules: {CODE: {x: <number>}}", "pattern lacks"),
        ("rules: {CODE: ['x?']}", "at least one"),
        ("parts: {loop: [<loop> x]}", "contains itself"),
        ("shapes: {odd: '('}", "regular expression"),
        ("numerals: {scales: {lakh: many}}", "whole number"),
    ],
)
def test_mistakes_name_their_place(tmp_path: Path, text: str, problem: str) -> None:
    with pytest.raises(ResourceError, match=rf"mine\.yaml:2:\d+: .*{problem}"):
        layered(tmp_path, text)
