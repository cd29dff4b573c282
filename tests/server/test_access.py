import socket

import pytest
from starlette.requests import HTTPConnection
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from linas import LinasError
from linas.server.access import Access
from tests.server.serving import TOKEN, serving


def assert_refused(open_socket):
    with pytest.raises(InvalidStatus, match="403"), open_socket():
        pass


@pytest.mark.parametrize("path", ["/", "/captions", "/static/pcm.js"])
def test_pages_may_load_nothing_from_elsewhere(server, path):
    response = server.get(path)
    policy = response.headers["Content-Security-Policy"]
    assert response.status == 200 and "//" not in response.text.replace("// ", "")
    assert "default-src 'none'" in policy and "*" not in policy
    assert (
        "unsafe" not in policy.replace("style-src 'self' 'unsafe-inline'", "")
        and "script-src 'self';" in policy
    )


@pytest.mark.parametrize("path", ["/nothing", "/static/../app.py", "/static/speaker.html"])
def test_nothing_else_is_served(server, path):
    assert server.get(path).status == 404


@pytest.mark.parametrize(
    "origin", ["http://other.test", "null", "http://127.0.0.1:1", "{own}.other.test", ""]
)
def test_a_foreign_origin_is_refused(server, origin):
    origin = origin.format(own=server.url(""))
    assert server.get(Origin=origin).status == 403
    for path in ("/ws", "/ws/captions"):
        assert_refused(lambda path=path: server.socket(path, origin=origin))


@pytest.mark.parametrize("name", ["other.test", "localhost.other.test", "127.0.0.1.other.test", "192.0.2.1"])
def test_a_foreign_host_is_refused_even_with_its_own_origin(server, name):
    host = f"{name}:{server.port}"
    assert server.get(Host=host).status == 403
    # The name goes into the headers only: the connection is already made, to our server.
    with socket.create_connection(("127.0.0.1", server.port)) as connected:
        assert_refused(lambda: connect(f"ws://{host}/ws", sock=connected, origin=f"http://{host}"))


@pytest.mark.parametrize("name", ["localhost", "LocalHost", "[::1]", "127.0.0.1"])
def test_every_name_of_loopback_is_accepted(server, name):
    host = f"{name}:{server.port}"
    assert server.get(Host=host, Origin=f"http://{host}").status == 200


def test_a_token_guards_both_pages_and_both_sockets():
    with serving(token=TOKEN, names=("captions.test",)) as server:
        for query in ("", "?token=", f"?token={TOKEN}x", "?token=%E3%81%82%FF"):
            assert [server.get(path + query).status for path in ("/", "/captions")] == [401, 401]
            for path in ("/ws", "/ws/captions"):
                assert_refused(lambda address=path + query: server.socket(address))
        assert (
            server.get(f"/?token={TOKEN}", Host="captions.test", Origin="https://captions.test").status == 200
        )
        assert_refused(lambda: server.socket(f"/ws?token={TOKEN}", origin="http://other.test"))
        with server.client(additional_headers={"Authorization": f"Bearer {TOKEN}"}):
            pass


# An `Access` opens no socket, so none of the tests below binds anything.
@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "0", "192.0.2.1", "captions.test"])
def test_beyond_loopback_needs_a_token(host):
    with pytest.raises(LinasError, match="needs a token"):
        Access(host)
    assert TOKEN not in repr(Access(host, TOKEN))


def test_a_public_name_needs_a_token_too():
    with pytest.raises(LinasError, match="needs a token"):
        Access(names=("captions.test",))


@pytest.mark.parametrize("token", ["short", "long enough, but with spaces"])
def test_a_weak_or_awkward_token_is_refused_without_being_shown(token):
    with pytest.raises(LinasError, match="at least 16") as refusal:
        Access(token=token)
    assert token not in str(refusal.value)


@pytest.mark.parametrize(
    ("host", "is_accepted"), [(b"192.0.2.1:80", True), (b"other.test", False), (b"", False)]
)
def test_a_public_server_answers_to_addresses_but_not_to_unknown_names(host, is_accepted):
    scope = {
        "type": "http",
        "path": "/",
        "headers": [(b"host", host)],
        "query_string": f"token={TOKEN}".encode(),
    }
    assert (Access("0.0.0.0", TOKEN).objection(HTTPConnection(scope)) is None) == is_accepted
