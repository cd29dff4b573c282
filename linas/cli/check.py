"""Validates a grammar, a lexicon and a glossary. Without options it checks the shipped ones."""

import argparse
import sys

from linas.cli.options import add_resources
from linas.english.grammar import load_grammar
from linas.english.scoring import new_scorer
from linas.lexicon.glossary import Glossary
from linas.validation import check_lexicon

EXAMPLES = """
  linas check --glossary terms.csv
  linas check --grammar mine.grammar --lexicon my-words/
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_resources(parser)


def run(options: argparse.Namespace) -> None:
    grammar = load_grammar(options.grammar)
    new_scorer(grammar)
    lexicon, entries, suspects = check_lexicon(options.lexicon)
    for suspect in suspects:
        print(f"linas: warning: {suspect}", file=sys.stderr)
    terms = len(Glossary(lexicon, options.glossary))
    print(f"grammar {options.grammar or '(shipped)'}: fine, {len(grammar.initial)} kinds of phrase")
    verdict = f"usable, with {len(suspects)} warning{'s' * (len(suspects) > 1)}" if suspects else "fine"
    print(f"lexicon {options.lexicon or '(shipped)'}: {verdict}, {entries} senses and rules")
    if options.glossary:
        print(f"glossary {options.glossary}: fine, {terms} terms")
