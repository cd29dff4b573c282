"""The ASGI application."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from starlette.routing import Router, WebSocketRoute
from starlette.types import ASGIApp
from starlette.websockets import WebSocket

from linas.server.access import Access, Guard
from linas.server.aloud import voice_route
from linas.server.channels import FIRST_CHANNEL, Channels
from linas.server.downloads import download_routes
from linas.server.engine import Engine
from linas.server.limits import Code, Limits, Refusal, Seats
from linas.server.lines import Lines
from linas.server.link import Link
from linas.server.pages import page_routes
from linas.server.session import Services, Session

_ONLY_SENDS = "this socket only sends; speak on /ws"


@dataclass(frozen=True, slots=True)
class Room:
    """Where phones reach the server. Whoever comes in on `readers_port` can only read."""

    origin: str
    readers_port: int | None = None


def create_app(
    engine: Engine,
    access: Access,
    limits: Limits,
    lines: Lines,
    speech_model: Path | None = None,
    room: Room | None = None,
) -> ASGIApp:
    seats = Seats(limits.connections, Code.FULL, "connections")
    readers_seats = Seats(limits.readers, Code.FULL, "readers")
    audio_seats = Seats(limits.audio_connections, Code.AUDIO_FULL, "audio connections")
    channels, origin = Channels(limits), room.origin if room else None
    services = Services(engine, limits, channels, lines, audio_seats, speech_model, access.key, origin)

    async def speak(link: Link, query: Mapping[str, str]) -> None:
        await Session(services, link).run(query)

    async def view(link: Link, query: Mapping[str, str]) -> None:
        with channels.viewing(query.get("channel", FIRST_CHANNEL), link, lines.width):
            await link.receive()
            raise Refusal(Code.BAD_REQUEST, _ONLY_SENDS)

    async def read(link: Link, query: Mapping[str, str]) -> None:
        name = query.get("channel", FIRST_CHANNEL)
        link.post({"event": "ready", "channel": name[:64], "heartbeat": limits.heartbeat_seconds})
        with channels.following(name, link, query.get("since", "")) as channel:
            while True:
                try:
                    async with asyncio.timeout(limits.heartbeat_seconds):
                        await link.receive()
                    raise Refusal(Code.BAD_REQUEST, _ONLY_SENDS)
                except TimeoutError:
                    link.post(channel.status())  # a page cannot see pings; this shows that the line is alive

    def route(path: str, work: Callable[[Link, Mapping[str, str]], Awaitable[None]]) -> WebSocketRoute:
        async def endpoint(socket: WebSocket) -> None:
            own = readers_seats if "key" in socket.query_params else seats

            async def seated(link: Link) -> None:
                own.take()
                try:
                    await work(link, socket.query_params)
                finally:
                    own.give_back()

            await Link(socket, limits).serve(seated)

        return WebSocketRoute(path, endpoint)

    sockets = [route("/ws", speak), route("/ws/captions", view), route("/ws/read", read)]
    routes = [*sockets, *page_routes(), *download_routes(channels, lines.width), voice_route()]
    return Guard(Router(routes), access, room.readers_port if room else None)
