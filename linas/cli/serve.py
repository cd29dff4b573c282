"""Serves a page on which to type or speak English, pages for an audience and for OBS, and a WebSocket."""

import argparse
import gc
import logging
import os
import socket
import sys
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path

from linas.cli.options import add_interpreter, interpreter_settings
from linas.errors import LinasError
from linas.server.access import Access, is_loopback
from linas.server.app import Room, create_app
from linas.server.engine import Engine
from linas.server.hosting import address_of, create_server, listen, open_port
from linas.server.limits import Limits
from linas.server.lines import Lines
from linas.server.room import own_addresses, room_address
from linas.speech.recogniser import is_whisper
from linas.speech.whisper import load_library

EXAMPLES = """
  linas serve
  linas serve --room --model whisper-base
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
    add(
        "--room",
        nargs="?",
        const="",
        metavar="ADDRESS",
        help="let phones on this computer's network read along; ADDRESS chooses among its networks",
    )
    add("--room-port", type=_between(0, 65535), metavar="N", help="for them (default: the one after --port)")
    add("--token", metavar="T", help="what clients must give; LINAS_TOKEN keeps it off the process list")
    add("--allow-host", action="append", default=[], metavar="NAME", help="a name by which clients reach it")
    for option, least, most, default, what in (
        ("--max-connections", 1, 500, limits.connections, "WebSockets at a time, besides readers"),
        ("--max-audio", 0, 500, limits.audio_connections, "how many of them may send audio"),
        ("--max-readers", 0, 1000, limits.readers, "audience pages at a time"),
    ):
        add(
            option,
            type=_between(least, most),
            default=default,
            metavar="N",
            help=f"{what} (default: {default})",
        )
    add("--width", type=_between(8, 80), default=20, metavar="N", help="of a caption line (default: 20)")
    add("--model", type=Path, metavar="DIR", help="the folder of a faster-whisper or Moonshine model")
    add_interpreter(parser)
    parser.set_defaults(strategy=None)  # the speaker's page then starts in the best that is installed


class _OneLine(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        cause = f": {record.exc_info[1]}" if record.exc_info else ""
        return f"linas: warning: {record.getMessage().strip()}{cause}"


def _reachable(listener: socket.socket) -> str:
    """Where another device finds this socket."""
    host, port = listener.getsockname()[:2]
    if host in ("0.0.0.0", "::") and (addresses := own_addresses()) and listener.family == socket.AF_INET:
        return f"http://{addresses[0]}:{port}"
    return address_of(listener)


def _open_room(options: argparse.Namespace) -> socket.socket:
    port = options.room_port
    if port is None:
        port = (options.port + 1) % 2**16 if options.port else 0
    return open_port(options.room or room_address(), port, "--room-port")


def _announce(address: str, has_token: bool, room: Room | None, is_guessed: bool) -> None:
    query = "?token=YOUR_TOKEN" if has_token else ""
    print(f"Speaker's page: {address}/{query}")
    print(f"Caption page:   {address}/captions{query}")
    if room:
        print(f"Audience:       {room.origin}, by the QR code on the speaker's page")
    else:
        print("Audience:       this computer only; add --room for phones")
    if room and is_guessed and (others := own_addresses()[1:]):
        print(f"If phones are on another of this computer's networks, use --room {' or '.join(others)}")
    sys.stdout.flush()


def run(options: argparse.Namespace) -> None:
    token = options.token or os.environ.get("LINAS_TOKEN") or None
    access = Access(options.host, token, tuple(options.allow_host))
    limits = Limits(options.max_connections, options.max_readers, options.max_audio)
    if options.room_port is not None and options.room is None:
        raise LinasError("--room-port needs --room")
    if options.model and is_whisper(options.model):
        load_library()  # a missing extra is reported now, and not when the talk begins
    handler = logging.StreamHandler()
    handler.setFormatter(_OneLine())
    logging.basicConfig(handlers=[handler])
    with ExitStack() as stack:
        listeners = [stack.enter_context(listen(access, options.port))]
        room = None if is_loopback(options.host) else Room(_reachable(listeners[0]))
        if options.room is not None:
            listeners.append(stack.enter_context(_open_room(options)))
            room = Room(_reachable(listeners[1]), listeners[1].getsockname()[1])
        engine = Engine(options.strategy, **interpreter_settings(options))
        app = create_app(engine, access, limits, Lines(options.width), options.model, room)
        server = create_server(app, limits)
        gc.freeze()  # or every full collection walks the lexicon while all clients wait
        with suppress(KeyboardInterrupt):
            _announce(address_of(listeners[0]), bool(token), room, options.room == "")
            server.run(listeners)
