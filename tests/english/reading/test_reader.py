import pytest
from hypothesis import given
from hypothesis import strategies as st

from linas.english.reading.reader import Reader, read_line
from linas.english.tokens import split_word
from linas.lexicon.lexicon import shipped_lexicon


def read(line):
    """Literals are in ‹›."""
    tokens = read_line(line, shipped_lexicon().word_kinds)
    return " ".join(f"‹{token.text}›" if token.kind else token.word for token in tokens)


def given_back(line):
    """Each word, with the position of the word that had just been read."""
    reader, words = Reader(shipped_lexicon().word_kinds), line.split()
    found = [(t, word) for t, text in enumerate(words, 1) for word in reader.feed(text, t)]
    return found + [(len(words) + 1, word) for word in reader.end()]


@pytest.mark.parametrize(
    "literal",
    r"""notes.txt /var/log/app ~/.profile C:\Users\Kim ../a.b *.tmp .NET 2.4.x v1.2.3-rc1
    @desk #trip #00ff7f *67
    4821# {name} {{user}} ${HOME} %s %1$d <guest> max_size __init__ std::map run() --force
    key=value Ctrl+Z C++
    F# AB- p@ss*9 3f2a9c getName 10.0.0.1:8080 shop.example.jp/a?b=1&c=2 python3.12 1-800-FLOWERS""".split(),
)
@pytest.mark.parametrize("frame", ["Use {} now", "Use ({}), please.", "Is it {}?"])
def test_a_literal_is_one_token(literal, frame):
    assert f"‹{literal}›" in read(frame.format(literal))


@pytest.mark.parametrize(
    "line",
    ["at 5 p.m. in the U.S.", "tea and/or cake", "one room(s) at A$35", "it is 3.5 km/h", "the 10-year-old",
     "fine.Thanks", "i 'd say it 's 5", 'He said, "Wait here."', 'a "free" lunch', "AT&T or R&D"],
)  # fmt: skip
def test_english_is_no_literal(line):
    assert "‹" not in read(line)


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("it&#39;s 5&nbsp;km &amp; more", "it 's 5 km & more"),
        ('the <a href="a b.html" class=x>map</a> is <i>old</i>', "the map is old"),
        ("<li>tea</li><li>milk</li>", "tea . milk ."),
        ("a **big**, *very old* _red_ [town map](http://a.jp/m)", "a big , very old red town map"),
        ("10<sup>3</sup> <!-- a note --> cells", "10^3 cells"),
        ("ages <5 and >70", "ages less than 5 and more than 70"),
        ("if a <b and c", "if a less than b and c"),
        ("NURSE: Sit. Dr. Ito: Wait.", "sit . wait ."),
        ("Speaker 2: Go", "go"),
        ("Total: Five", "total : five"),
        ("Child: $5", "child : $ 5"),
        ("[soft music playing] Go (laughs) on *sighs*", "go on"),
        ("a cold (dry cough) (no music)", "a cold ( dry cough ) ( no music )"),
        ('tap "Sign In," then wait', "tap ‹「Sign In」› , then wait"),
        ("run `ls -l` here", "run ‹ls -l› here"),
        ("good 👍 work. Bye", "good work . ‹👍› bye"),
        ("I ❤️ tea", "i love tea"),
        ("はい, it is 東京", "‹はい、› it is ‹東京›"),
        ("3½ -$4 6'1\"", "3 1⁄2 $ -4 6 feet 1 inches"),
        ('he said "take 5" twice', 'he said " take 5 " twice'),
        ("5 lbs. of rice", "5 lbs of rice"),
        ("It is 5 lbs. Thanks", "it is 5 lbs . thanks"),
    ],
)
def test_what_a_line_is_read_as(line, expected):
    assert read(line) == expected


@pytest.mark.parametrize("line", ["what 's the fare i 'd pay", "We booked two rooms. Is that right?"])
def test_plain_words_are_not_held_back(line):
    assert all(t == word.position for t, word in given_back(line))


def test_each_word_has_its_clean_text():
    assert [word.text for _, word in given_back('ANN: <b class="x">Don&#39;t</b> [coughs] go')] == [
        *("", "", "Don't", "", "go")
    ]


PIECES = [
    *"\"'`[](){}<>*:.,-#",
    "<a",
    "href=",
    "&amp;",
    "MAN",
    "no",
    "5",
    "is",
    "password",
    "東京",
    "😀",
    "tea",
]
WORDS = st.lists(st.sampled_from(PIECES), min_size=1, max_size=3).map("".join)


@given(st.lists(WORDS, max_size=12))
def test_every_word_comes_back_once_and_in_order(words):
    found = [word for _, word in given_back(" ".join(words))]
    assert [word.position for word in found[: len(words)]] == list(range(1, len(words) + 1))
    assert all(token.text and min(token.positions) >= 1 for word in found for token in word.tokens)


@pytest.mark.parametrize("word", ["a," * 4999, "a," * 30, "(" * 9998, "x." * 4999])
def test_a_run_of_data_is_one_token(word):
    assert [token.text for token in split_word(word)] == [word]
