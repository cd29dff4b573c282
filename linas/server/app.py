"""The ASGI application."""

from collections.abc import Awaitable, Callable, Mapping
from pathlib import Path

from starlette.routing import Router, WebSocketRoute
from starlette.types import ASGIApp
from starlette.websockets import WebSocket

from linas.server.access import Access, Guard
from linas.server.channels import FIRST_CHANNEL, Channels
from linas.server.engine import Engine
from linas.server.limits import Code, Limits, Refusal, Seats
from linas.server.lines import Lines
from linas.server.link import Link
from linas.server.pages import page_routes
from linas.server.session import Services, Session


def create_app(
    engine: Engine, access: Access, limits: Limits, lines: Lines, speech_model: Path | None = None
) -> ASGIApp:
    seats = Seats(limits.connections, Code.FULL, "connections")
    audio_seats = Seats(limits.audio_connections, Code.AUDIO_FULL, "audio connections")
    services = Services(engine, limits, Channels(), lines, audio_seats, speech_model)

    async def speak(link: Link, query: Mapping[str, str]) -> None:
        await Session(services, link).run(query)

    async def view(link: Link, query: Mapping[str, str]) -> None:
        with services.channels.viewing(query.get("channel", FIRST_CHANNEL), link, lines.width):
            await link.receive()
            raise Refusal(Code.BAD_REQUEST, "this socket only sends captions; speak on /ws")

    def route(path: str, work: Callable[[Link, Mapping[str, str]], Awaitable[None]]) -> WebSocketRoute:
        async def endpoint(socket: WebSocket) -> None:
            async def seated(link: Link) -> None:
                seats.take()
                try:
                    await work(link, socket.query_params)
                finally:
                    seats.give_back()

            await Link(socket, limits).serve(seated)

        return WebSocketRoute(path, endpoint)

    return Guard(Router([route("/ws", speak), route("/ws/captions", view), *page_routes()]), access)
