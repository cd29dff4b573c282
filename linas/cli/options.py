"""Options that several commands share."""

import argparse
from typing import Any

from linas.files.text import STANDARD_INPUT
from linas.interpreter import DEFAULT_PATIENCE, STRATEGY_NAMES, STYLES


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


def add_interpreter(parser: argparse.ArgumentParser, with_strategy: bool = True) -> None:
    if with_strategy:
        parser.add_argument(
            "--strategy",
            choices=STRATEGY_NAMES,
            default="monotonic",
            help="when and how to speak; fluent suits conversation and talks (default: monotonic)",
        )
    parser.add_argument(
        "--style", choices=STYLES, default=STYLES[0], help="です/ます or plain (default: polite)"
    )
    parser.add_argument(
        "--patience",
        type=float,
        metavar="P",
        help=f"0 speaks at once and corrects; 1 waits until sure (default: {DEFAULT_PATIENCE})",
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
