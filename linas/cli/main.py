"""The `linas` command: picks the subcommand, and turns every failure into one message."""

import argparse
import gc
import io
import os
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from linas.errors import LinasError
from linas.files.text import assuming

# Each is a module of this package, with `add_arguments` and `run`. Only the one asked for is imported.
COMMANDS = {
    "translate": "interpret English into Japanese as the words arrive",
    "parse": "show the English analysis",
    "demo": "type English and watch it being interpreted",
    "eval": "measure the delay of each strategy on a text",
    "parse-ja": "show the bunsetsu dependencies of Japanese text",
    "caption": "break Japanese text into caption lines",
    "speech": "interpret English speech into Japanese text, subtitles or speech",
    "serve": "serve live captions to a browser",
    "lookup": "show every sense and pattern of a word, in the order tried",
    "check": "validate a grammar, a lexicon or a glossary",
}
_EXAMPLES = """examples:
  echo "show me flights to denver" | linas translate
  linas translate requests.txt --strategy inversion --format trace
  linas check --glossary terms.tsv
"""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise LinasError(f"{message} (see {self.prog} --help)")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object) -> None:
        from importlib.metadata import version  # slow to import

        print(f"linas {version('linas')}")
        parser.exit()


def _parser(wanted: str | None) -> argparse.ArgumentParser:
    raw = argparse.RawDescriptionHelpFormatter
    description = "A simultaneous English-to-Japanese interpreter."
    parser = _Parser(prog="linas", description=description, epilog=_EXAMPLES, formatter_class=raw)
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, formatter_class=raw, allow_abbrev=False)
        if name == wanted:
            module = import_module(f"linas.cli.{name.replace('-', '_')}")
            command.description, command.epilog = module.__doc__, f"examples:{module.EXAMPLES}"
            module.add_arguments(command)
            command.add_argument(
                "--encoding",
                metavar="NAME",
                help="of files that are not Unicode, such as cp1252 or shift_jis",
            )
            command.set_defaults(run=module.run)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    # The matrices are small: more threads only add waiting.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(50_000)  # each word makes many short-lived objects; the default collects too often
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    warnings.formatwarning = lambda message, *_, **__: f"linas: warning: {message}\n"
    arguments = sys.argv[1:] if arguments is None else arguments
    try:
        options = _parser(next(iter(arguments), None)).parse_args(arguments)
        with assuming(options.encoding):
            status: int = options.run(options) or 0
        sys.stdout.flush()
        return status
    except LinasError as error:
        print(f"linas: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        # Python flushes standard output once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return 0
        print(f"linas: {error.filename or 'output'}: {error.strerror}", file=sys.stderr)
        return 2
