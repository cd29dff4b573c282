"""Parses English, one line at a time, and shows the final analysis."""

import argparse
from collections.abc import Iterator
from decimal import Decimal

from linas.cli.options import add_input
from linas.english.analysis import Analysis
from linas.english.conllu import conllu_rows
from linas.english.grammar import load_grammar
from linas.english.parser import count_parses, parse
from linas.english.sentence_ends import sentences_of
from linas.files.text import read_lines

EXAMPLES = """
  echo "He met her in the park." | linas parse --format tree
  linas parse --tokenized --format conllu sentences.txt
  linas parse --grammar toy.cfg --tokenized --exact --format count sentences.txt
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_input(parser, "English text")
    parser.add_argument(
        "--format",
        choices=("triples", "tree", "conllu", "count"),
        default="triples",
        help="count is the number of complete parses (default: triples)",
    )
    parser.add_argument("--tokenized", action="store_true", help="one sentence a line, split on spaces only")
    parser.add_argument("--grammar", metavar="F", help="a grammar to use instead; .cfg is NLTK's format")
    parser.add_argument("--exact", action="store_true", help="turn pruning off")


def _sentences(line: str, is_tokenized: bool, guesses: bool) -> list[list[str]]:
    if is_tokenized:
        return [line.split()] if line.split() else []
    return [[token.text for token in tokens] for tokens in sentences_of(line, guesses)]


def _shown(analyses: list[Analysis], form: str) -> Iterator[str]:
    if form == "conllu":
        for analysis in analyses:
            yield from (*conllu_rows(analysis), "")
    elif form == "tree":
        yield " ".join(analysis.show_trees() for analysis in analyses)
    else:
        yield " ".join(triple for analysis in analyses for triple in analysis.show_triples())


def run(options: argparse.Namespace) -> None:
    grammar = load_grammar(options.grammar)
    for line in read_lines(options.file):
        sentences = _sentences(line, options.tokenized, guesses=grammar.network_path is not None)
        if options.format == "count":
            count = count_parses(grammar, [text for texts in sentences for text in texts], options.exact)
            print(Decimal(count), flush=True)  # an int of over 4,300 digits refuses to be printed
            continue
        for row in _shown([parse(grammar, texts, options.exact) for texts in sentences], options.format):
            print(row, flush=True)
