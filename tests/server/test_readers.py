import io
import socket
from contextlib import ExitStack
from types import SimpleNamespace
from urllib.parse import quote

import pytest
import segno
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from linas import LinasError
from linas.server import room
from linas.server.access import Access
from tests.helpers import heard
from tests.server.serving import REQUEST, TOKEN, ask, closing, follow, reading, serving, until


def assert_refused(server, path):
    with pytest.raises(InvalidStatus, match="403"), server.socket(path):
        pass


@pytest.mark.parametrize("token", [None, TOKEN])
def test_a_readers_link_can_neither_speak_nor_open_another_channel(token):
    own = f"&token={token}" if token else ""
    with serving(token=token) as server, server.client(f"/ws?channel=a{own}") as speaker:
        key = speaker.ready["key"]
        for door in (server, server.room):
            for path in ("/read", "/captions", "/transcript.txt"):
                assert door.get(reading(speaker, path)).status == 200
                assert door.get(f"{path}?channel=b&key={key}").status == 403
            for path in ("/", "/qr.svg", "/voice.wav", "/transcript.srt"):
                assert door.get(reading(speaker, path)).status == 403
            for query in (
                f"channel=b&key={key}",
                f"channel=a&channel=b&key={key}",
                f"key={key}",
                "channel=a",
            ):
                assert_refused(door, f"/ws/read?{query}")
            assert_refused(door, reading(speaker, "/ws"))
            with door.client(reading(speaker)) as reader:
                reader.send("hello\n")
                assert closing(reader)[0] == 4400
        if token:
            assert_refused(server, f"/ws?channel=a&token={key}")
        # In the room not even the token counts, whatever host the request claims to be for.
        for path in ("/ws", "/ws/captions"):
            assert_refused(server.room, f"{path}?channel=a{own}")
        assert server.room.get(f"/?{own}", Host=f"127.0.0.1:{server.port}").status == 403
        assert server.get(f"/transcript.txt?channel=a{own}").text == ""


def test_keys_outlast_the_server_only_with_a_token():
    assert Access(token=TOKEN).key("a") == Access(token=TOKEN).key("a")
    assert Access().key("a") != Access().key("a")


def test_a_reader_gets_only_what_changed_since_its_cursor(server):
    with server.client("/ws?channel=c") as speaker:
        ask(speaker, "words", text="hello\n")
        with server.room.client(reading(speaker)) as reader:
            _, cursor = follow(reader, heard("hello"))
        ask(speaker, "words", text="thank you\n")
        for since, count in ((cursor, 1), ("other-99", 2), (cursor + "x", 2), (cursor[:9] + "%C2%B2", 2)):
            with server.room.client(f"{reading(speaker)}&since={since}") as reader:
                assert len(follow(reader, heard("thank you"))[0]) == count


def test_readers_have_seats_of_their_own_and_the_speaker_is_told_of_them():
    with serving(connections=2, readers=3) as server, ExitStack() as stack:
        speaker = stack.enter_context(server.client("/ws?channel=1&since=start"))
        for count in range(4):
            assert until(speaker, "status")[-1]["readers"] == count
            reader = stack.enter_context(server.room.socket(reading(speaker)))
        assert closing(reader)[0] == 4503
        with server.client():
            pass


def test_a_stalled_reader_is_dropped_and_harms_no_other():
    with (
        serving(unsent_messages=40, heartbeat_seconds=0.02, words_per_second=10**6) as server,
        server.client("/ws?channel=1") as speaker,
        server.room.client(reading(speaker)) as reader,
        socket.socket() as narrow,
    ):
        narrow.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
        narrow.connect(("127.0.0.1", server.room.port))
        address = f"ws://127.0.0.1:{server.room.port}{reading(speaker)}"
        with connect(address, sock=narrow, max_queue=1) as stalled:
            ask(speaker, "words", text=f"https://example.test/{'a' * 70}\n" * 600 + REQUEST + "\n")
            assert follow(reader, heard(REQUEST))[0][-1] == (REQUEST, heard(REQUEST))
            while until(reader, "status")[-1]["readers"] > 1:
                pass
            with pytest.raises(ConnectionClosed):
                until(stalled, None)


def test_the_qr_code_is_that_of_the_link(server):
    link, expected = "http://127.0.0.1:1/read?channel=1&key=k", io.BytesIO()
    segno.make_qr(link, error="m").save(expected, kind="svg", light="#fff", omitsize=True)
    assert server.get(f"/qr.svg?link={quote(link)}").text == expected.getvalue().decode()
    assert server.get("/qr.svg?link=" + "x" * 5000).status == 400


def test_the_rooms_address_is_that_of_a_real_network(monkeypatch):
    def have(**adapters):
        found = [
            SimpleNamespace(nice_name=name, ips=[SimpleNamespace(ip=ip), SimpleNamespace(ip=("::1", 0, 0))])
            for name, ip in adapters.items()
        ]
        monkeypatch.setattr(room.ifaddr, "get_adapters", lambda: found)

    have(lo="127.0.0.1", docker0="192.0.2.1", eth0="169.254.0.9", wlan0="192.0.2.2")
    assert room.own_addresses() == ["192.0.2.2", "192.0.2.1"]
    have(lo="127.0.0.1")
    with pytest.raises(LinasError, match="no network"):
        room.room_address()
