import shutil

import pytest

from linas.english import limits
from linas.english.grammar import load_grammar
from linas.english.parser import Parser, parse
from linas.errors import LinasError, ResourceError
from linas.resources import MODELS
from tests.english.support import AB, cfg, count, grammar, tree, triples


@pytest.mark.parametrize(
    ("text", "line", "column", "problem"),
    [
        ("# no head\nS -> A B" + AB, 2, 6, "no head"),
        ("S -> A* | B" + AB, 1, 11, "no head"),
        ("S -> [A*] B" + AB, 1, 6, "no head"),
        ("S -> A*\n   | A* B*" + AB, 2, 9, "two heads"),
        ("S -> {A*}" + AB, 1, 7, "two heads"),
        ("S -> A* Missing" + AB, 1, 9, "undefined category Missing"),
        ("S -> A* tail\ntail = B | Missing" + AB, 2, 12, "undefined category Missing"),
        ("%start Top" + AB, 1, 8, "undefined category Top"),
        ("S -> A* | [B] S*" + AB, 1, 15, "rule cycle S -> S"),
        ("S -> T*\nT -> A* | S*" + AB, 1, 6, "rule cycle S -> T -> S"),
        ("S A*" + AB, 1, 3, "expected '->', '='"),
        ("S -> (A* B" + AB, 1, 11, "expected"),
        ("\n\nS -> A* @" + AB, 3, 9, "S -> A* @\n        ^"),
        ('S -> "open', 1, 6, "expected"),
        ("%begin S" + AB, 1, 1, "'%start'"),
        ("# nothing\n", 1, 1, "no rules"),
        ("x = A x\nS -> B* x" + AB, 1, 7, "shorthand x contains itself"),
        ("S -> A*\nA = B" + AB, 3, 1, "both a shorthand and a category"),
        ('S -> "new york"', 1, 6, "no spaces"),
        ('%include "absent.grammar"', 1, 10, "no grammar"),
        (f'%include "{"x" * 5000}"', 1, 10, "no grammar"),
        ("%weights absent" + AB, 1, 10, "no weights"),
        (f"%weights {'x' * 5000}" + AB, 1, 10, "no weights"),
        ("%learned N" + AB, 1, 10, "%learned needs"),
        (f"S -> A*~{'9' * 400}" + AB, 1, 8, "limit of 1,000,000"),
        (f"S -> A* {'[' * 2000}B{']' * 2000}" + AB, 1, 50, "nested too deeply"),
        (f"S -> A*{' B' * 500}" + AB, 1, 1007, "limit of 500 symbols"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_mistake_is_reported_with_file_line_and_column(tmp_path, text, line, column, problem):
    path = tmp_path / "mine.grammar"
    path.write_text(text)
    with pytest.raises(ResourceError) as caught:
        load_grammar(path)
    assert str(caught.value).startswith(f"{path}:{line}:{column}: ")
    assert problem in caught.value.problem


@pytest.mark.parametrize(
    ("rules", "accepted", "refused"),
    [
        ("S -> A* [B]", ["a", "a b", "A B"], ["b", "a b b"]),
        ("S -> {B} A*", ["a", "b b b a"], ["b", "a a"]),
        ("S -> A* {B A}", ["a", "a b a b a"], ["a b", "a a"]),
        ("S -> (A | B)* (A B | B)", ["a b", "b a b"], ["a a", "b"]),
        ("S -> A* [{B} A] B", ["a b", "a b b a b"], ["a b b"]),
        ('S -> A* "And" B', ["a and b"], ["a b"]),
        ("S -> A* tail\ntail = B | A A", ["a b", "a a a"], ["a a"]),
        ("S -> A*  # first\n\n  # between\n  B\n  | B*", ["a b", "b"], ["a"]),
        ("S -> A*\r\nS -> B* B\r\n", ["a", "b b"], ["b"]),
        ("%start B\nS -> A*", ["b"], ["a"]),
    ],
)
def test_the_notation(rules, accepted, refused):
    compiled = grammar(rules + AB)
    assert [text for text in accepted + refused if count(compiled, text)] == accepted


def test_a_label_on_a_group_reaches_each_of_its_parts():
    rules = grammar("S -> A* (A B):nmod:poss B" + AB)
    assert triples(rules, "a a b b") == ["<nmod:poss, a, a>", "<nmod:poss, b, a>", "<null, b, a>"]


def test_without_weights_the_first_label_is_taken():
    assert triples(grammar("S -> A* B:obj/obl" + AB), "a b") == ["<obj, b, a>"]


@pytest.mark.parametrize(("costs", "expected"), [((1, 2), "<right, b, a>"), ((2, 0.5), "<left, a, b>")])
def test_the_cheaper_rule_wins(costs, expected):
    assert triples(grammar("S -> A* B:right~{} | A:left~{} B*".format(*costs) + AB), "a b") == [expected]


def test_a_word_listed_twice_has_its_lower_cost():
    assert tree(grammar('S -> (A | B)*\nA -> "x"~1 | "x"~3\nB -> "x"~2'), "x") == "[[x]a]s"


def test_includes_are_relative_to_their_file_and_read_once(tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "main.grammar").write_text('S -> A* B\n%include "parts/a.grammar"')
    (tmp_path / "parts" / "a.grammar").write_text('%include "b.grammar"\nA -> "a"')
    (tmp_path / "parts" / "b.grammar").write_text('%include "../main.grammar"\nB -> "b"')
    assert count(load_grammar(tmp_path / "main.grammar"), "a b") == 1


def test_a_mistake_in_an_included_file_names_that_file(tmp_path):
    (tmp_path / "main.grammar").write_text('%include "part.grammar"' + AB)
    (tmp_path / "part.grammar").write_text("\nS -> A B")
    with pytest.raises(ResourceError, match=r"part\.grammar:2:6: no head"):
        load_grammar(tmp_path / "main.grammar")


def test_a_later_shorthand_replaces_an_earlier_one():
    rules = grammar("S -> A* tail\ntail = A\ntail = B" + AB)
    assert (count(rules, "a a"), count(rules, "a b")) == (0, 1)


def test_the_shipped_grammar_can_be_extended():
    words = ["we", "saw", "the", "quickly"]
    assert parse(load_grammar(), words).words[3].category != "N"
    assert parse(grammar('%include english\nN -> "quickly"'), words).words[3].category == "N"


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(LinasError, match="absent.grammar: No such file"):
        load_grammar(tmp_path / "absent.grammar")


def test_a_learned_category_must_be_known_to_the_weights():
    with pytest.raises(ResourceError, match=":2:12: the weights have no category Q"):
        Parser(grammar("%weights english\n%learned N Q\nS -> N* Q"))


@pytest.mark.parametrize("content", [b"", b"plain text", b"PK\x03\x04 cut short"])
def test_damaged_weights_are_refused(tmp_path, content):
    (tmp_path / "mine.npz").write_bytes(content)
    (tmp_path / "mine.grammar").write_text('%weights "mine.npz"' + AB)
    with pytest.raises(LinasError, match="mine.npz: not a LINAS weights file"):
        Parser(load_grammar(tmp_path / "mine.grammar"))


@pytest.mark.parametrize("content", ["{", "[]", '{"S A *": null}', '{"S A *": 2}', '{"S A *": NaN}'])
def test_damaged_rule_weights_are_refused(tmp_path, content):
    shutil.copy(MODELS / "english.npz", tmp_path / "mine.npz")
    (tmp_path / "mine.rules.json").write_text(content)
    (tmp_path / "mine.grammar").write_text('%weights "mine.npz"' + AB)
    with pytest.raises(ResourceError, match=r"mine\.grammar:1:10: .*mine\.rules\.json"):
        load_grammar(tmp_path / "mine.grammar")


def test_a_cfg_rule_is_headed_by_its_first_symbol():
    rules = cfg("# a comment\n%start S\nVP -> 'sleeps'\nS -> NP VP\nNP -> 'Kim' | \"the\" 'cat'")
    assert tree(rules, "the cat sleeps") == "[[the cat]np [sleeps]vp]s"
    assert triples(rules, "Kim sleeps") == ["<null, sleeps, Kim>"]


def test_a_cfg_keeps_case():
    rules = cfg("S -> 'Kim'")
    assert (count(rules, "Kim"), count(rules, "kim")) == (1, 0)


def test_a_cfg_may_be_latin_1(tmp_path):
    (tmp_path / "old.CFG").write_bytes("S -> 'café'".encode("latin-1"))
    assert count(load_grammar(tmp_path / "old.CFG"), "café") == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("S -> A\nA => 'a'", ":2:1: not an NLTK grammar"),
        ("# nothing", ":1:1: not an NLTK grammar"),
        ("T -> S\nS -> S S | 'a' |", ":2:1: rule cycle S -> S"),
        ("S ->" + " 'a'" * 501, ":1:1: a rule has more than the limit of 500 symbols"),
    ],
    ids=["syntax", "empty", "cycle", "length"],
)
def test_mistakes_in_a_cfg(text, message):
    with pytest.raises(ResourceError, match=r"toy\.cfg" + message):
        cfg(text)


@pytest.mark.parametrize("suffix", [".grammar", ".cfg"])
def test_too_large_a_grammar_is_refused_before_it_is_parsed(suffix):
    with pytest.raises(ResourceError, match="larger than the limit of 2 MB"):
        grammar("@" * (limits.MAX_BYTES + 1), suffix)
    with pytest.raises(ResourceError, match=":25002:1: .* limit of 50,000 rules"):
        grammar("@\n" + 'A -> "a" | "b"\n' * 25_001, suffix)


def test_only_whole_alternatives_count_as_rules(monkeypatch):
    monkeypatch.setattr(limits, "MAX_RULES", 4)
    text = 'S -> A* [A | B] x | "|"  # -> |\nx = A | B' + AB
    assert count(grammar(text), "|") == 1
    with pytest.raises(ResourceError, match="limit of 4 rules"):
        grammar(text + 'B -> "c"')


def test_included_files_share_the_limits(tmp_path):
    padding = "#" * (limits.MAX_BYTES // 2)
    (tmp_path / "main.grammar").write_text('%include "part.grammar"\n' + padding)
    (tmp_path / "part.grammar").write_text(AB + padding)
    with pytest.raises(ResourceError, match=r"part\.grammar:1:1: .* 2 MB"):
        load_grammar(tmp_path / "main.grammar")


def test_shorthands_count_as_written_out(monkeypatch):
    doubling = "".join(f"x{n} = x{n + 1} x{n + 1}\n" for n in range(15))
    with pytest.raises(ResourceError, match="limit of 500 symbols"):
        grammar(f"S -> A* x0\n{doubling}x15 = B" + AB)
    monkeypatch.setattr(limits, "MAX_SYMBOLS", 9)
    with pytest.raises(ResourceError, match=":2:13: .* limit of 9 symbols"):
        grammar("x = A B A B\nS -> A* x | B* x" + AB)


def test_includes_cannot_nest_without_end(tmp_path):
    for n in range(50):
        (tmp_path / f"{n}.grammar").write_text(f'%include "{n + 1}.grammar"')
    with pytest.raises(ResourceError, match="includes are nested more than 40 deep"):
        load_grammar(tmp_path / "0.grammar")
