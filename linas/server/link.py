"""One WebSocket, buffered both ways so that nothing else ever waits for its client."""

import asyncio
import json
import logging
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

from starlette.websockets import WebSocket, WebSocketDisconnect

from linas.server.limits import Allowance, Code, Limits, Refusal

_LEAST_COST = 256  # bytes of backlog, so that tiny messages cannot pile up either
_LONGEST_REASON = 123  # bytes; RFC 6455
# Starlette and uvicorn report a send on a closed socket in all these ways.
_GONE = (WebSocketDisconnect, OSError, RuntimeError)
_log = logging.getLogger(__name__)


def as_json(message: dict[str, Any]) -> str:
    return json.dumps(message, ensure_ascii=False)


class Link:
    def __init__(self, socket: WebSocket, limits: Limits) -> None:
        self._socket, self._limits = socket, limits
        self._inbox: asyncio.Queue[tuple[str | bytes, int]] = asyncio.Queue()
        self._backlog, self.most_backlog = 0, limits.backlog_bytes
        self._outbox: asyncio.Queue[dict[str, Any] | str] = asyncio.Queue(limits.unsent_messages)
        self._is_closed = False
        self._code, self._reason = Code.NORMAL, ""

    async def receive(self) -> str | bytes:
        frame, cost = await self._inbox.get()
        self.check_open()
        self._backlog -= cost
        return frame

    def check_open(self) -> None:
        if self._is_closed:
            raise Refusal(self._code, self._reason)

    def post(self, message: dict[str, Any] | str) -> None:
        """Never waits and never fails: a client that cannot keep up is dropped. A `str` is JSON already."""
        if self._outbox.full():
            self._drop_slow_client()
        elif not self._is_closed:
            self._outbox.put_nowait(message)

    def close(self, code: Code = Code.NORMAL, reason: str = "") -> None:
        if not self._is_closed:
            self._code, self._reason = code, reason
            self._is_closed = True
            self._inbox.put_nowait(("", 0))  # wakes `receive`

    async def serve(self, work: Callable[["Link"], Awaitable[None]]) -> None:
        """Runs `work` until either side closes, which `receive` and `check_open` tell it by raising.

        It is not cancelled: a word that is being interpreted should still reach the caption pages.
        """
        await self._socket.accept()
        pumps = [asyncio.create_task(self._watch(pump)) for pump in (self._read, self._write)]
        try:
            await self._watch(lambda: work(self))
        finally:
            for pump in pumps:
                pump.cancel()
            await asyncio.wait(pumps)
        with suppress(*_GONE):
            await asyncio.wait_for(self._take_leave(), self._limits.send_seconds)

    async def _watch(self, job: Callable[[], Awaitable[None]]) -> None:
        try:
            await job()
        except Refusal as refusal:
            self.close(refusal.code, refusal.reason)
        except Exception as error:  # one client's fault must not reach the others
            _log.error("a connection failed: %r", error)
            self.close(Code.SERVER_FAULT, "the server failed on this connection")
        finally:
            self.close()

    async def _read(self) -> None:
        limits = self._limits
        allowance = Allowance(limits.messages_per_second, limits.message_burst)
        while (message := await self._socket.receive())["type"] == "websocket.receive":
            frame = message["bytes"] if message.get("text") is None else message["text"]
            cost = max(len(frame if isinstance(frame, bytes) else frame.encode()), _LEAST_COST)
            self._backlog += cost
            if allowance.spend():
                raise Refusal(Code.TOO_FAST, f"more than {limits.messages_per_second:g} messages a second")
            if self._backlog > self.most_backlog:
                raise Refusal(Code.TOO_FAST, f"more than {self.most_backlog} bytes wait to be interpreted")
            self._inbox.put_nowait((frame, cost))

    async def _write(self) -> None:
        try:
            while True:
                message = await self._outbox.get()
                async with asyncio.timeout(self._limits.send_seconds):
                    await self._send(message)
        except TimeoutError:
            self._drop_slow_client()
        except _GONE:
            pass

    def _drop_slow_client(self) -> None:
        self.close(Code.TOO_SLOW, "the client does not read its messages")

    async def _send(self, message: dict[str, Any] | str) -> None:
        await self._socket.send_text(message if isinstance(message, str) else as_json(message))

    async def _take_leave(self) -> None:
        if self._code not in (Code.NORMAL, Code.TOO_SLOW):
            while not self._outbox.empty():
                await self._send(self._outbox.get_nowait())
            await self._send({"event": "error", "message": self._reason, "code": self._code})
        reason = self._reason.encode()[:_LONGEST_REASON].decode(errors="ignore")
        await self._socket.close(self._code, reason)
