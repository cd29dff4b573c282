"""Times captions to a hall of readers on loopback, beside a bare broadcast on the same stack.

    python -m benchmarks.audience [--readers 300] [--stalled 10] [--seconds 20]

A speaker types 150 words a minute. Each word is timed from when it was due to when each reader has it, with
any Japanese that it set off, so the time includes interpreting. Stalled readers connect in the middle of
the talk, with a buffer of 1 KB, and never read. All readers share one process.
"""

import argparse
import asyncio
import json
import socket
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
from starlette.routing import Router, WebSocketRoute
from starlette.websockets import WebSocket, WebSocketDisconnect
from websockets.asyncio.client import ClientConnection, connect

from benchmarks.serving import machine, started
from linas.server.access import Access
from linas.server.hosting import address_of, create_server, listen
from linas.server.limits import Limits

WORDS = Path(__file__).with_name("talk.txt").read_text("utf-8").split()
WORD_SECONDS = 0.4
TARGET_MILLISECONDS = 200
SERVERS = {
    "broadcast": ["-m", "benchmarks.audience", "--broadcast"],
    "linas": ["-m", "linas", "serve", "--port", "0", "--room", "127.0.0.1", "--strategy", "monotonic"],
}


def serve_broadcast() -> None:
    readers: list[WebSocket] = []

    async def speak(speaker: WebSocket) -> None:
        await speaker.accept()
        await speaker.send_json({"key": "", "room": address})
        number = 0
        async for message in speaker.iter_json():
            sentence = {"number": (number := number + 1), "words": message["text"].split()}
            text = json.dumps({"sentences": [sentence]})
            for reader in readers:
                await reader.send_text(text)

    async def read(reader: WebSocket) -> None:
        await reader.accept()
        readers.append(reader)
        with suppress(WebSocketDisconnect):
            await reader.receive_text()

    with listen(Access(), 0) as listener:
        print(address := address_of(listener), flush=True)
        routes = [WebSocketRoute("/ws", speak), WebSocketRoute("/ws/read", read)]
        create_server(Router(routes), Limits()).run([listener])


async def stall(url: str, port: int) -> ClientConnection:
    narrow = socket.socket()
    narrow.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
    narrow.connect(("127.0.0.1", port))
    reader = await connect(url, sock=narrow)
    reader.transport.pause_reading()
    return reader


async def note(reader: ClientConnection, arrivals: list[tuple[float, str | bytes]]) -> None:
    async for message in reader:
        arrivals.append((time.perf_counter(), message))


def waits(arrivals: list[tuple[float, str | bytes]], before: int, due: list[float]) -> list[float]:
    """In milliseconds; infinite for a word that never came."""
    sizes: dict[int, int] = {}
    found: list[float] = []
    for moment, message in arrivals:
        sizes |= {one["number"]: len(one["words"]) for one in json.loads(message).get("sentences", ())}
        found += [1000 * (moment - start) for start in due[len(found) : max(0, sum(sizes.values()) - before)]]
    return found + [float("inf")] * (len(due) - len(found))


async def measure(address: str, readers: int, stalled: int, count: int) -> list[float]:
    speaker = await connect(f"ws://{address}/ws?channel=hall", max_queue=None, proxy=None)
    ready = json.loads(await speaker.recv())
    url = f"{ready['room'].replace('http', 'ws')}/ws/read?channel=hall&key={ready['key']}"
    before = WORDS[count:][:200] if stalled else []
    if before:
        await speaker.send(json.dumps({"type": "words", "text": " ".join(before) + "\n", "id": 1}))
        while json.loads(await speaker.recv())["event"] != "done":
            pass
    stuck = [await stall(url, int(ready["room"].rpartition(":")[2])) for _ in range(stalled)]
    hall = [await connect(url, proxy=None) for _ in range(readers)]
    arrivals: list[list[tuple[float, str | bytes]]] = [[] for _ in hall]
    tasks = [asyncio.create_task(note(*pair)) for pair in zip(hall, arrivals, strict=True)]
    due = [time.perf_counter() + 1 + number * WORD_SECONDS for number in range(count)]
    for word, moment in zip(WORDS, due, strict=False):
        await asyncio.sleep(moment - time.perf_counter())
        await speaker.send(json.dumps({"type": "words", "text": word}))
    await asyncio.sleep(2)
    for connection in (speaker, *hall, *stuck):
        connection.transport.abort()
    await asyncio.gather(*tasks, return_exceptions=True)
    return [wait for own in arrivals for wait in waits(own, len(before), due)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--readers", type=int, default=300)
    parser.add_argument("--stalled", type=int, default=10, help="besides them; the broadcast gets none")
    parser.add_argument("--seconds", type=float, default=20, help="for each server")
    parser.add_argument("--broadcast", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.broadcast:
        return serve_broadcast()
    count = min(len(WORDS) // 2, max(1, round(options.seconds / WORD_SECONDS)))
    print(f"{options.readers} readers; {machine()}\n")
    print(f"| Server | Deliveries | p50, ms | p99, ms | Within {TARGET_MILLISECONDS} ms |\n{'|---' * 5}|")
    for name, arguments in SERVERS.items():
        with started(arguments) as address:
            stalled = options.stalled * (name == "linas")
            found = np.array(asyncio.run(measure(address, options.readers, stalled, count)))
        median, tail = np.percentile(found, [50, 99], method="higher")
        share = np.mean(found <= TARGET_MILLISECONDS)
        print(f"| {name} | {len(found)} | {median:.1f} | {tail:.1f} | {share:.1%} |", flush=True)


if __name__ == "__main__":
    main()
