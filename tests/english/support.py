"""Shorthands for the parser's tests."""

from pathlib import Path
from tempfile import TemporaryDirectory

from linas.english.grammar import load_grammar
from linas.english.parser import Parser, count_parses, parse
from linas.resources import GRAMMARS

RYU = GRAMMARS / "examples" / "ryu.grammar"
MATSUBARA = GRAMMARS / "examples" / "matsubara.grammar"
AB = '\nA -> "a"\nB -> "b"\n'


def grammar(text, suffix=".grammar"):
    with TemporaryDirectory() as folder:
        path = Path(folder, f"toy{suffix}")
        path.write_bytes(text.encode(errors="surrogatepass"))
        return load_grammar(path)


def cfg(text):
    return grammar(text, ".cfg")


def count(rules, sentence):
    return count_parses(rules, sentence.split())


def tree(rules, sentence):
    return parse(rules, sentence.split()).show_trees()


def triples(rules, sentence):
    return parse(rules, sentence.split()).show_triples()


def steps(rules, sentence, exact=False):
    """The analysis after each word."""
    parser, analyses = Parser(rules, exact), []
    for word in sentence.split():
        parser.feed(word)
        analyses.append(parser.analysis())
    return analyses


def is_one_tree(heads):
    """Whether one word has the head `None` and all others lead up to it."""
    reached = [word for word, head in enumerate(heads) if head is None]
    if len(reached) != 1:
        return False
    for above in reached:
        reached += [word for word, head in enumerate(heads) if head == above]
    return len(reached) == len(heads)
