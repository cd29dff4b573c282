import asyncio
import socket
from contextlib import suppress

import pytest
from websockets.exceptions import ConnectionClosed

from linas.server.limits import Allowance, Code, Limits
from linas.server.link import Link
from tests.helpers import ROOT, heard
from tests.server.serving import REQUEST, ask, closing, japanese, receive, serving, until


def assert_serves(client):
    assert japanese(ask(client, "words", text="thank you\n")) == heard("thank you")


def test_a_message_may_be_as_large_as_the_limit_and_no_larger(server):
    with server.client() as client:
        client.send(" " * Limits().message_bytes)
        assert_serves(client)
        client.send(" " * (Limits().message_bytes + 1))
        assert closing(client)[0] == 1009


@pytest.mark.parametrize(
    ("limits", "reason"),
    [
        ({"messages_per_second": 0.01, "message_burst": 5}, "messages a second"),
        ({"backlog_bytes": 1024, "words_per_second": 10, "word_burst": 1}, "wait to be interpreted"),
    ],
)
def test_a_flood_closes_only_its_own_connection(limits, reason):
    with serving(**limits) as server, server.client() as flooder, server.client() as other:
        with suppress(ConnectionClosed):
            for _ in range(20):
                flooder.send(REQUEST)
        code, why = closing(flooder)
        assert code == 4429 and reason in why
        assert_serves(other)


def test_an_allowance_refills_up_to_its_burst():
    times = iter([0, 0, 0, 0, 100, 100])
    allowance = Allowance(per_second=2, burst=2, clock=lambda: next(times))
    assert [allowance.spend(amount) for amount in (1, 1, 1, 2, 2)] == [0, 0, 0.5, 0, 1]


def test_a_long_text_does_not_make_others_wait_for_its_end(server):
    with server.client() as paster, server.client() as other:
        paster.send(f"{REQUEST}\n" * 1000)
        receive(paster)
        assert_serves(other)
        with pytest.raises(TimeoutError):
            for _ in range(10_000):
                paster.recv(0)


def test_connections_are_counted_and_a_vanished_client_frees_its_place():
    with serving(connections=2) as server, server.client("/ws/captions") as viewer:
        with server.client("/ws?channel=1&strategy=sentence") as speaker:
            with server.socket() as third:
                assert "limit of connections (2)" in until(third, "error")[0]["message"]
                assert closing(third)[0] == 4503
            ask(speaker, "words", text="i need a room")
            speaker.socket.shutdown(socket.SHUT_RDWR)  # with no closing handshake
        receive(viewer)  # the rest of the sentence: the server has noticed
        with server.client() as successor:
            assert_serves(successor)


def test_a_client_that_stops_reading_is_dropped_while_others_go_on():
    with (
        serving(message_burst=10**6, backlog_bytes=2**30) as server,
        server.client("/ws/captions") as viewer,
        server.client() as other,
        server.socket("/ws?channel=1&strategy=sentence", max_queue=1) as deaf,
    ):
        deaf.send("i need a room")
        for _ in range(10_000):
            deaf.send("{")  # each is answered with an error
        assert_serves(other)
        receive(viewer)  # the rest of the sentence: the client has been dropped
        assert closing(deaf)[0] == 4408


class StuckSocket:
    """A client that has stopped reading, with all buffers on the way full."""

    async def accept(self):
        pass

    async def receive(self):
        await asyncio.Event().wait()

    async def send_text(self, _):
        await asyncio.Event().wait()

    async def close(self, code, _):
        self.code = code
        await asyncio.Event().wait()


@pytest.mark.parametrize("count", [1, 100], ids=["timeout", "full queue"])
def test_a_client_that_does_not_read_is_dropped_and_posting_never_waits(count):
    async def work(link):
        for _ in range(count):
            link.post({})
        await link.receive()

    stuck = StuckSocket()
    asyncio.run(Link(stuck, Limits(unsent_messages=10, send_seconds=0.01)).serve(work))
    assert stuck.code == 4408


def test_the_manual_lists_every_close_code():
    manual = (ROOT / "docs" / "server.md").read_text("utf-8")
    assert [code for code in Code if code != Code.NORMAL and f"| {code} |" not in manual] == []
