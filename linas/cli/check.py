"""Validates a grammar, a lexicon and a glossary. Without options it checks the shipped ones."""

import argparse
from pathlib import Path

from linas.cli.options import add_resources
from linas.english.grammar import load_grammar
from linas.english.scoring import new_scorer
from linas.lexicon.glossary import Glossary
from linas.lexicon.layers import user_layers
from linas.resources import LEXICON
from linas.validation import check_layers, load_lexicon

EXAMPLES = """
  linas check --glossary terms.csv
  linas check --grammar mine.grammar --lexicon my-words/
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_resources(parser)


def run(options: argparse.Namespace) -> None:
    grammar = load_grammar(options.grammar)
    new_scorer(grammar)
    lexicon = load_lexicon(options.lexicon)
    entries = check_layers(lexicon, user_layers(Path(options.lexicon or LEXICON))[1])
    terms = len(Glossary(lexicon, options.glossary))
    print(f"grammar {options.grammar or '(shipped)'}: fine, {len(grammar.initial)} kinds of phrase")
    print(f"lexicon {options.lexicon or '(shipped)'}: fine, {entries} senses and rules")
    if options.glossary:
        print(f"glossary {options.glossary}: fine, {terms} terms")
