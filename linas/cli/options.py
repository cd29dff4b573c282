"""Options that several commands share."""

import argparse
from typing import Any

from linas.errors import LinasError
from linas.files.text import STANDARD_INPUT
from linas.generation.strategies import DEFAULT_PATIENCE, default_patience
from linas.interpreter import STRATEGY_NAMES, STYLES
from linas.plugins import load_strategy, names_a_class
from linas.strategy import Strategy

ANY_STRATEGY = f"{', '.join(STRATEGY_NAMES)}, or your own package.module:Class"
_PATIENCES = "".join(
    f"; {name} {default_patience(name)}"
    for name in STRATEGY_NAMES
    if default_patience(name) != DEFAULT_PATIENCE
)


def add_input(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument(
        "file",
        nargs="?",
        default=STANDARD_INPUT,
        metavar="FILE",
        help=f"{what}; standard input if - or not given",
    )


def add_resources(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--grammar", metavar="F", help="a grammar to use instead of the shipped one")
    parser.add_argument("--lexicon", metavar="DIR", help="a folder of YAML files to add to the lexicon")
    parser.add_argument("--glossary", metavar="F", help="your own terms: a TSV or CSV table, or YAML")


def any_strategy(text: str) -> str | type[Strategy]:
    """The type of a --strategy that may be the user's own."""
    if text not in STRATEGY_NAMES and not names_a_class(text):
        raise argparse.ArgumentTypeError(f"invalid choice: {text!r} (choose from {ANY_STRATEGY})")
    try:
        return text if text in STRATEGY_NAMES else load_strategy(text)
    except LinasError as error:
        raise argparse.ArgumentTypeError(str(error)) from error


def add_interpreter(
    parser: argparse.ArgumentParser, with_strategy: bool = True, may_be_own: bool = False
) -> None:
    purpose = "when and how to speak; fluent suits conversation and talks (default: monotonic)"
    if may_be_own:
        parser.add_argument(
            "--strategy",
            type=any_strategy,
            default="monotonic",
            metavar="S",
            help=f"{ANY_STRATEGY}: {purpose}",
        )
    elif with_strategy:
        parser.add_argument("--strategy", choices=STRATEGY_NAMES, default="monotonic", help=purpose)
    parser.add_argument(
        "--style", choices=STYLES, default=STYLES[0], help="です/ます or plain (default: polite)"
    )
    parser.add_argument(
        "--patience",
        type=float,
        metavar="P",
        help=f"0 speaks at once and corrects; 1 waits until sure (default: {DEFAULT_PATIENCE}{_PATIENCES})",
    )
    parser.add_argument("--fillers", action="store_true", help="cover waits with ええと")
    parser.add_argument(
        "--engine",
        metavar="URL",
        help="an OpenAI-compatible server to word for fluent; it is sent the English",
    )
    parser.add_argument("--engine-model", metavar="NAME", help="the model to ask that server for")
    add_resources(parser)


def interpreter_settings(options: argparse.Namespace) -> dict[str, Any]:
    """The arguments for `Interpreter`, other than the strategy."""
    return {
        name: getattr(options, name)
        for name in (
            "style",
            "glossary",
            "grammar",
            "lexicon",
            "patience",
            "fillers",
            "engine",
            "engine_model",
        )
    }
