"""Times the answers of `linas serve` to many typing clients, beside an echo server on the same stack.

python -m benchmarks.server [--clients 20] [--seconds 30] [--text FILE]
"""

import argparse
import asyncio
import itertools
import json
import random
import sys
import time
from pathlib import Path

import numpy as np
from starlette.routing import Router, WebSocketRoute
from starlette.websockets import WebSocket
from websockets.asyncio.client import ClientConnection, connect

from benchmarks.serving import machine, started
from linas.server.access import Access
from linas.server.hosting import address_of, create_server, listen
from linas.server.limits import Limits

CASES = Path(__file__).resolve().parents[1] / "tests" / "cases" / "travel.tsv"
WORD_SECONDS = 0.4  # 150 words a minute
GRACE_SECONDS = 30
TARGET_MILLISECONDS = 100
SERVERS = {"echo": ["-m", "benchmarks.server", "--echo"], "linas": ["-m", "linas", "serve", "--port", "0"]}


def serve_echo() -> None:
    async def echo(socket: WebSocket) -> None:
        await socket.accept()
        async for message in socket.iter_json():
            await socket.send_json({**message, "event": "done"})

    with listen(Access(), 0) as listener:
        print(address_of(listener), flush=True)
        create_server(Router([WebSocketRoute("/ws", echo)]), Limits()).run([listener])


async def type_words(socket: ClientConnection, words: list[str], offset: float) -> list[float]:
    """Seconds from when each word was due to its whole answer, so a stall counts against every word in it."""
    start, waits = time.perf_counter() + offset, []
    for number, word in enumerate(words):
        due = start + number * WORD_SECONDS
        await asyncio.sleep(due - time.perf_counter())
        await socket.send(json.dumps({"type": "words", "text": word, "id": number}))
        while (event := json.loads(await socket.recv()))["event"] != "done":
            if event["event"] == "error":
                raise RuntimeError(event["message"])
        waits.append(time.perf_counter() - due)
    return waits


async def measure(url: str, scripts: list[list[str]]) -> list[float]:
    chance = random.Random(0)
    async with asyncio.timeout(len(scripts[0]) * WORD_SECONDS + GRACE_SECONDS):
        sockets = [await connect(url) for _ in scripts]
        typists = (
            type_words(socket, words, chance.uniform(0, WORD_SECONDS))
            for socket, words in zip(sockets, scripts, strict=True)
        )
        waits = await asyncio.gather(*typists)
        await asyncio.gather(*(socket.close() for socket in sockets))
    return [1000 * wait for wait in itertools.chain(*waits)]


def script(lines: list[str], seed: int, length: int) -> list[str]:
    """The last word of a line also ends it."""
    chosen = random.Random(seed).choices(lines, k=length)
    return [word for line in chosen for word in (" ".join(line.split()) + "\n").split(" ")][:length]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--clients", type=int, default=20)
    parser.add_argument("--seconds", type=float, default=30, help="for each server")
    parser.add_argument("--text", type=Path, default=CASES, help="one utterance a line")
    parser.add_argument("--echo", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.echo:
        return serve_echo()
    rows = (row.split("\t")[0] for row in options.text.read_text("utf-8").splitlines())
    lines = [row for row in rows if row.strip() and not row.startswith("#")]
    length = max(1, round(options.seconds / WORD_SECONDS))
    scripts = [script(lines, seed, length) for seed in range(options.clients)]
    print(f"{options.clients} clients; {machine()}\n")
    print(f"| Server | Words | p50, ms | p99, ms | Within {TARGET_MILLISECONDS} ms |\n|---|---|---|---|---|")
    for name, arguments in SERVERS.items():
        with started(arguments) as address:
            url = f"ws://{address}/ws?channel=auto"  # with a channel, captions are made too
            try:
                waits = np.array(asyncio.run(measure(url, scripts)))
            except TimeoutError:
                sys.exit(f"{name} fell more than {GRACE_SECONDS} seconds behind")
        median, tail = np.percentile(waits, [50, 99])
        share = np.mean(waits <= TARGET_MILLISECONDS)
        print(f"| {name} | {len(waits)} | {median:.1f} | {tail:.1f} | {share:.1%} |", flush=True)


if __name__ == "__main__":
    main()
