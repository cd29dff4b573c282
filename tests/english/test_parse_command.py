"""`linas parse`, with its CoNLL-U output."""

import sys

import pytest

from linas.cli.main import main
from tests.english.support import AB, MATSUBARA, is_one_tree


@pytest.fixture
def run(tmp_path, capsys):
    def run(text, *arguments, rules=None):
        (tmp_path / "input.txt").write_text(text, encoding="utf-8")
        if rules:
            (tmp_path / "toy.grammar").write_text(rules)
            arguments = (*arguments, "--grammar", tmp_path / "toy.grammar")
        status = main(["parse", str(tmp_path / "input.txt"), *map(str, arguments)])
        output = capsys.readouterr()
        assert (status, output.err) == (0, "")
        return output.out

    return run


def heads(conllu):
    rows = [line.split("\t") for line in conllu.splitlines() if line and not line.startswith("#")]
    return [None if row[6] == "0" else int(row[6]) - 1 for row in rows]


def test_triples_are_the_default_and_each_line_gives_one(run):
    assert run("He met her\n\nHe", "--grammar", MATSUBARA).split("\n") == [
        "<subj, He, met> <obj, her, met> <null, ?, met>",
        "",
        "<subj, He, ?>",
        "",
    ]


def test_tree_shows_fragments_side_by_side(run):
    assert run("a b zorb\n", "--format", "tree", rules="S -> A* B" + AB) == "[[a]a [b]b]s [zorb]x\n"


def test_conllu_has_ten_columns_and_universal_tags(run):
    assert run("We didn't order oysters.\n", "--format", "conllu").split("\n") == [
        "# text = We did n't order oysters .",
        "1\tWe\t_\tPRON\tPRON\t_\t4\tnsubj\t_\t_",
        "2\tdid\t_\tAUX\tAUX\t_\t4\taux\t_\t_",
        "3\tn't\t_\tADV\tADV\t_\t4\tadvmod\t_\t_",
        "4\torder\t_\tVERB\tV\t_\t0\troot\t_\t_",
        "5\toysters\t_\tNOUN\tN\t_\t4\tobj\t_\t_",
        "6\t.\t_\tPUNCT\tPUNCT\t_\t4\tpunct\t_\t_",
        "",
        "",
    ]


def test_conllu_joins_fragments_and_fills_in_missing_labels(run):
    rows = run("a b zorb", "--format", "conllu", rules="S -> A* B" + AB).splitlines()[1:-1]
    assert [row.split("\t")[3:8] for row in rows] == [
        ["X", "A", "_", "0", "root"],
        ["X", "B", "_", "1", "dep"],
        ["X", "X", "_", "1", "parataxis"],
    ]


@pytest.mark.parametrize(
    ("options", "sentences"),
    [((), ["It 's soggy .", "Hang it up ."]), (("--tokenized",), ["It's soggy. Hang it up."])],
)
def test_tokenized_input_is_split_on_spaces_only(run, options, sentences):
    lines = run("It's soggy.  Hang it up.\n\n", "--format", "conllu", *options).splitlines()
    assert [line.removeprefix("# text = ") for line in lines if line.startswith("#")] == sentences


def test_count_with_a_cfg(run, tmp_path):
    (tmp_path / "toy.cfg").write_text("S -> S S | 'a'")
    options = ("--format", "count", "--exact", "--tokenized", "--grammar", tmp_path / "toy.cfg")
    assert run("a\na a a a\na zorb\n\n", *options) == "1\n5\n0\n0\n"


def test_a_count_of_thousands_of_digits_is_printed_whole(run):
    rules = f"S -> S* X | A*\nX -> {' | '.join(f'C{n}*' for n in range(10))}\n"
    rules += "".join(f'C{n} -> "c"\n' for n in range(10)) + AB
    assert run("a" + " c" * 4400, "--format", "count", "--exact", rules=rules) == "1" + "0" * 4400 + "\n"


def test_standard_input_is_read(tmp_path, monkeypatch, capsys):
    (tmp_path / "input.txt").write_text("He\n")
    with open(tmp_path / "input.txt") as file:
        monkeypatch.setattr(sys, "stdin", file)
        assert main(["parse", "--grammar", str(MATSUBARA)]) == 0
    assert capsys.readouterr().out == "<subj, He, ?>\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["absent.txt"], "absent.txt: No such file"),
        (["--format", "xml"], "invalid choice: 'xml'"),
        (["--grammar", "absent.grammar"], "absent.grammar: No such file"),
        (["--grammar", "bad.grammar"], "bad.grammar:1:6: no head"),
    ],
)
def test_bad_usage_exits_2_with_one_message(tmp_path, monkeypatch, capsys, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bad.grammar").write_text("S -> A B" + AB)
    assert main(["parse", *arguments]) == 2
    output = capsys.readouterr()
    assert (output.out, output.err.count("\n")) == ("", 1)
    assert message in output.err


def test_a_line_of_3000_words_with_the_shipped_grammar(run):
    found = heads(
        run("we left and then they stayed , but it rained " * 300, "--tokenized", "--format", "conllu")
    )
    assert len(found) == 3000 and is_one_tree(found)


@pytest.mark.parametrize(("form", "mark"), [("tree", "[a]a"), ("conllu", "\ta\t"), ("triples", "<null")])
def test_a_line_of_3000_words_with_deep_trees(run, form, mark):
    rules = "S -> T0* A | A*\n" + "".join(f"T{n} -> T{n + 1}*\n" for n in range(8)) + "T8 -> S*" + AB
    fragments = 3000 // 120 if form == "triples" else 0  # their heads depend on nothing
    assert run("a " * 3000, "--format", form, rules=rules).count(mark) == 3000 - fragments


def test_counting_a_line_of_3000_words(run):
    line, rules = "a " * 2999 + "b", "S -> A S* | B*" + AB
    assert run(line, "--format", "count", "--exact", rules=rules) == "1\n"
    with pytest.warns(UserWarning, match="no parse of more than 120 tokens; --exact"):
        assert run(line, "--format", "count", rules=rules) == "0\n"


def test_the_longest_wait_for_a_head_fits_the_stack(run):
    found = heads(run("a " * 239 + "b", "--format", "conllu", rules="S -> A S* | B*" + AB))
    assert found[120:] == [239] * 119 + [119]
