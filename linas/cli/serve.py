"""Serves a page on which to type or speak English, a caption page for OBS, and a WebSocket."""

import argparse
import gc
import logging
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from linas.cli.options import add_interpreter, interpreter_settings
from linas.errors import LinasError
from linas.server.access import Access
from linas.server.app import create_app
from linas.server.engine import Engine
from linas.server.hosting import address_of, create_server, listen
from linas.server.limits import Limits
from linas.server.lines import Lines

EXAMPLES = """
  linas serve
  linas serve --port 0 --glossary names.tsv --style plain
  LINAS_TOKEN=$(cat token.txt) linas serve --host 0.0.0.0
"""


def _between(least: int, most: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        if not (text.isdecimal() and least <= int(text) <= most):
            raise argparse.ArgumentTypeError(f"must be a number from {least} to {most}, not {text!r}")
        return int(text)

    return number


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add, limits = parser.add_argument, Limits()
    add("--host", default="127.0.0.1", help="beyond loopback needs a token (default: %(default)s)")
    add("--port", type=_between(0, 65535), default=8000, metavar="N", help="0 picks one (default: 8000)")
    add("--token", metavar="T", help="what clients must give; LINAS_TOKEN keeps it off the process list")
    add("--allow-host", action="append", default=[], metavar="NAME", help="a name by which clients reach it")
    for option, least, default, what in (
        ("--max-connections", 1, limits.connections, "WebSockets at a time"),
        ("--max-audio", 0, limits.audio_connections, "how many of them may send audio"),
    ):
        add(
            option,
            type=_between(least, 500),
            default=default,
            metavar="N",
            help=f"{what} (default: {default})",
        )
    add("--width", type=_between(8, 80), default=20, metavar="N", help="of a caption line (default: 20)")
    add("--model", type=Path, metavar="DIR", help="a speech model to use instead of the shipped one")
    add_interpreter(parser)


class _OneLine(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        cause = f": {record.exc_info[1]}" if record.exc_info else ""
        return f"linas: warning: {record.getMessage().strip()}{cause}"


def run(options: argparse.Namespace) -> None:
    token = options.token or os.environ.get("LINAS_TOKEN") or None
    access = Access(options.host, token, tuple(options.allow_host))
    limits = Limits(connections=options.max_connections, audio_connections=options.max_audio)
    if options.model and not options.model.is_dir():
        raise LinasError(f"{options.model}: --model needs a folder")
    handler = logging.StreamHandler()
    handler.setFormatter(_OneLine())
    logging.basicConfig(handlers=[handler])
    with listen(access, options.port) as listener:
        engine = Engine(options.strategy, **interpreter_settings(options))
        app = create_app(engine, access, limits, Lines(options.width), options.model)
        server = create_server(app, limits)
        gc.freeze()  # or every full collection walks the lexicon while all clients wait
        address, query = address_of(listener), "?token=YOUR_TOKEN" if token else ""
        with suppress(KeyboardInterrupt):
            print(f"Speaker's page: {address}/{query}")
            print(f"Caption page:   {address}/captions{query}", flush=True)
            server.run([listener])
