"""A real server on loopback, in a thread, and shorthands for its clients."""

import http.client
import json
import threading
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from socket import SO_SNDBUF, SOL_SOCKET

import pytest
from websockets.exceptions import ConnectionClosed
from websockets.sync.client import connect

from linas.server.access import Access
from linas.server.app import Room, create_app
from linas.server.engine import Engine
from linas.server.hosting import create_server, listen
from linas.server.limits import Limits
from linas.server.lines import Lines

PATIENCE = 60  # seconds; only a failing test waits this long
TOKEN = "a-token-for-the-tests"
REQUEST = "show me flights from tampa to reno on monday morning"
CORRECTED = "show me flights to denver no to boston"
DOUBTED = "I need a frobnicator."
shared_engine = cache(lambda: Engine("monotonic"))


@dataclass
class Server:
    port: int
    room: "Server | None" = None

    def url(self, path="/"):
        return f"http://127.0.0.1:{self.port}{path}"

    def get(self, path="/", **headers):
        client = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        client.request("GET", path, headers=headers)
        response = client.getresponse()
        response.text = response.read().decode()
        client.close()
        return response

    def socket(self, path="/ws", **options):
        return connect(f"ws://127.0.0.1:{self.port}{path}", proxy=None, open_timeout=PATIENCE, **options)

    @contextmanager
    def client(self, path="/ws", **options):
        """A socket whose greeting has been read into `ready`."""
        with self.socket(path, max_queue=None, **options) as socket:
            socket.ready = receive(socket)
            assert socket.ready["event"] == "ready"
            yield socket


@contextmanager
def serving(port=0, token=None, names=(), engine=None, **limits):
    access, limits = Access("127.0.0.1", token, names), Limits(**limits)
    with listen(access, port) as listener, listen(access, 0) as readers:
        room = Server(readers.getsockname()[1])
        app = create_app(
            engine or shared_engine(), access, limits, Lines(), room=Room(room.url(""), room.port)
        )
        server = create_server(app, limits)
        for one in (listener, readers):  # so that a client who does not read soon fills it
            one.setsockopt(SOL_SOCKET, SO_SNDBUF, 2**14)
        thread = threading.Thread(target=server.run, args=([listener, readers],), daemon=True)
        thread.start()
        try:
            yield Server(listener.getsockname()[1], room)
        finally:
            server.should_exit = True
            thread.join(PATIENCE)


def receive(socket):
    return json.loads(socket.recv(PATIENCE))


def until(socket, event):
    received = [receive(socket)]
    while received[-1]["event"] != event:
        received.append(receive(socket))
    return received


def ask(socket, kind, **fields):
    """Everything that the server sends up to its answer to this message."""
    socket.send(json.dumps({"type": kind, "id": 1, **fields}))
    return until(socket, "done")[:-1]


def closing(socket):
    """The code and the reason with which the server closes."""
    with pytest.raises(ConnectionClosed) as closed:
        until(socket, None)
    return closed.value.rcvd.code, closed.value.rcvd.reason


def japanese(events):
    return "".join(event["text"] for event in events if event["event"] == "say")


def reading(speaker, path="/ws/read"):
    return f"{path}?channel={speaker.ready['channel']}&key={speaker.ready['key']}"


def follow(reader, last):
    """The sentences as English and Japanese, once the Japanese ends with `last`; and the cursor."""
    sentences = {}
    while True:
        message = until(reader, "sentences")[-1]
        for one in message["sentences"]:
            sentences[one["number"]] = " ".join(one["words"]), "".join(say["text"] for say in one["phrases"])
        if "".join(text for _, text in sentences.values()).endswith(last):
            return list(sentences.values()), message["cursor"]
