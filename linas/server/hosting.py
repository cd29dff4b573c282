"""Opens the port and runs uvicorn on it."""

import errno
import os
import socket
import sys
from contextlib import suppress

import uvicorn
from starlette.types import ASGIApp

from linas.errors import LinasError
from linas.server.access import Access
from linas.server.limits import Limits

_PING_SECONDS = 20
_SPARE_CONNECTIONS = 256  # for browsers that fetch the pages
_CONNECTIONS_A_READER = 7  # a browser opens six for a page's files, and a room scans the code all at once


def listen(access: Access, port: int) -> socket.socket:
    return open_port(access.host, port, "--port")


def open_port(name: str, port: int, option: str) -> socket.socket:
    host = "127.0.0.1" if name.lower() == "localhost" else name
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    # asyncio turns off Nagle's algorithm, and its waits of 40 ms, only if the protocol is named.
    listener = socket.socket(family, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        if os.name == "posix":  # on Windows this would allow two servers on one port
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        if hasattr(socket, "TCP_USER_TIMEOUT"):  # frees the socket of a dropped client that never reads
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, 2000 * _PING_SECONDS)
        listener.bind((host, port))
        listener.listen()
    except (OSError, TypeError) as error:  # a name that cannot be encoded is a TypeError
        listener.close()
        if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
            remedy = f"choose another with {option}, or any free one with {option} 0"
            raise LinasError(f"port {port} is in use; {remedy}") from error
        cause = getattr(error, "strerror", error)
        raise LinasError(f"cannot listen on {name!r}, port {port}: {cause}") from error
    return listener


def address_of(listener: socket.socket) -> str:
    """Where a browser on this computer finds the server."""
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _allow_open_files(count: int) -> None:
    """macOS starts a program with 256, and many a Linux with 1,024."""
    if sys.platform != "win32":
        import resource

        usual, most = resource.getrlimit(resource.RLIMIT_NOFILE)
        if 0 <= usual < count:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (min(count, most) if most > 0 else count, most))


def create_server(app: ASGIApp, limits: Limits) -> uvicorn.Server:
    connections = limits.connections + _CONNECTIONS_A_READER * limits.readers + _SPARE_CONNECTIONS
    _allow_open_files(connections + _SPARE_CONNECTIONS)
    config = uvicorn.Config(
        app,
        lifespan="off",
        # uvicorn logs addresses, which may hold the token, at lower levels.
        log_config=None,
        log_level="error",
        access_log=False,
        server_header=False,
        proxy_headers=False,
        limit_concurrency=connections,
        timeout_graceful_shutdown=5,
        ws_max_size=limits.message_bytes,
        ws_per_message_deflate=False,
        ws_ping_interval=_PING_SECONDS,
        ws_ping_timeout=_PING_SECONDS,
    )
    return uvicorn.Server(config)
