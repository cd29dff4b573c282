"""Accuracy on the public corpora, which are not part of the repository."""

import gzip

import pytest

from linas.english.grammar import load_grammar
from linas.english.parser import Parser, count_parses, parse


def treebank(path):
    with gzip.open(path, "rt", encoding="utf-8") as file:
        blocks = file.read().strip().split("\n\n")
    tables = ([line.split("\t") for line in block.split("\n")] for block in blocks)
    return [[(row[1], int(row[6])) for row in rows if row[0].isdigit()] for rows in tables]


def test_all_98_counts_of_the_atis_grammar(corpora):
    grammar = load_grammar(corpora / "atis-cfg" / "atis.cfg")
    lines = (corpora / "atis-cfg" / "atis_sentences.txt").read_text(encoding="latin-1").splitlines()
    cases = [line.split(":", 1) for line in lines if line[:1].isdigit()]
    assert len(cases) == 98
    assert [count_parses(grammar, text.split(), exact=True) for _, text in cases] == [
        int(n) for n, _ in cases
    ]


@pytest.mark.parametrize(("name", "step", "size", "least"), [("atis", 1, 572, 92), ("ewt", 4, 501, 80)])
def test_unlabelled_attachment_from_words_alone(corpora, name, step, size, least):
    sentences = treebank(corpora / name / "dev.conllu.gz")[::step]
    assert len(sentences) == size
    right = [
        head == (0 if word.head is None else word.head + 1)
        for sentence in sentences
        for word, (_, head) in zip(
            parse(load_grammar(), [text for text, _ in sentence]).words, sentence, strict=True
        )
    ]
    assert 100 * sum(right) / len(right) >= least


def test_provisional_scores_leave_no_trace_in_long_sentences(corpora):
    sentences = [
        sentence for sentence in treebank(corpora / "ewt" / "dev.conllu.gz")[::8] if len(sentence) > 20
    ]
    for sentence in sentences[:20]:
        texts, parser = [text for text, _ in sentence], Parser(load_grammar())
        for text in texts:
            parser.feed(text)
            parser.analysis()
        assert parser.end().words == parse(load_grammar(), texts).words
