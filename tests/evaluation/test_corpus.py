import gzip

import pytest

from linas import LinasError
from linas.evaluation.corpus import read_corpus, sample
from linas.evaluation.running import spread


def row(number, form, head="_", relation="_", misc="_"):
    return f"{number}\t{form}\t_\t_\t_\t_\t{head}\t{relation}\t_\t{misc}\n"


TREE = (
    row(1, "I", 4, "nsubj")
    + row("2-3", "don't")
    + row(2, "do", 4, "aux")
    + row(3, "n't", 4, "advmod")
    + row("3.1", "unsaid")
    + row(4, "know", 0, "root", "SpaceAfter=No")
    + row(5, ".", 4, "punct")
)


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return str(tmp_path / name)

    return write


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("name", ["a.conllu", "a.txt", "a.conllu.gz"])
def test_a_treebank_gives_the_written_text_and_the_words_of_the_tree(write, name, encoding):
    data = f"# newdoc\n\n{TREE}\n# text = Café!\n{row(1, 'Café')}".replace("\n", "\r\n").encode(encoding)
    first, second = read_corpus(write(name, gzip.compress(data) if name.endswith("gz") else data)).items
    assert (first.text, [word.form for word in first.gold]) == ("I don't know.", "I do n't know .".split())
    assert (second.number, second.text, second.gold) == (2, "Café!", ())


@pytest.mark.parametrize("references", ["あ\n\nい\n", "あ\nい", "あ\nい\n\n\n"])
def test_references_pair_up_with_or_without_blank_lines(write, references):
    items = read_corpus(write("en", "# a\n \nb\n"), write("ja", references)).items
    assert [(item.number, item.text, item.reference) for item in items] == [(1, "# a", "あ"), (3, "b", "い")]


@pytest.mark.parametrize(
    ("name", "content", "references", "message"),
    [
        ("a.txt", "\n \n", None, "a.txt: no sentences"),
        ("a.txt", "x" * 10_001, None, "sentence 1 has a word of more than"),
        ("a.txt", "a\nb\nc\n", "あ\nい\n", "has 2 references, but .* has 3 sentences"),
        ("a.txt", "a\nb\n", "あ\n\n", "ja:2: the reference is blank"),
        ("a.gz", "plain", None, "a.gz: not a whole gzip file"),
        ("a.gz", gzip.compress(b"hello", mtime=0)[:-6], None, "a.gz: not a whole gzip file"),
        ("a.gz", gzip.compress(b"ab\0\1\2cd", mtime=0), None, "a.gz: not a text file"),
        ("a.conllu", "1 a b\n", None, "a.conllu:1: .* 10 tab-separated columns, not 1"),
        ("a.conllu", row(1, "a") + row(1, "b"), None, "a.conllu:2: expected word number 2"),
        ("a.conllu", row(1, "a", 7), None, "a.conllu:1: the head must be"),
    ],
    ids=range(10),
)
def test_bad_input_is_named(write, name, content, references, message):
    with pytest.raises(LinasError, match=message):
        read_corpus(write(name, content), references and write("ja", references))


def test_the_sample_has_a_reference_for_each_sentence():
    assert [bool(item.words and item.reference) for item in sample().items] == [True] * 30


def test_the_sweep_takes_an_even_spread():
    assert spread(range(600), 100) == list(range(0, 600, 6))
    assert spread(range(3), 100) == [0, 1, 2]
