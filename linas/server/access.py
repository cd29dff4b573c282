"""Who may use the server: checks on the Host and Origin headers, on the token, and on readers' keys."""

import base64
import hashlib
import hmac
import re
import secrets
from dataclasses import dataclass, field
from ipaddress import IPv4Address, IPv6Address, ip_address

from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from linas.errors import LinasError
from linas.server.channels import FIRST_CHANNEL

SHORTEST_TOKEN = 16
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9._-]+))(?::[0-9]{1,5})?")
_TOKEN_REMEDY = (
    "set LINAS_TOKEN, for example to the output of: "
    'python -c "import secrets; print(secrets.token_urlsafe())"'
)
_AUDIENCE_PATHS = ("/read", "/ws/read")
_READERS_PATHS = (*_AUDIENCE_PATHS, "/captions", "/ws/captions", "/transcript.txt")
_KEY_BYTES = 12
_STRETCH = 200_000  # rounds; everyone in the room has a key, and could guess at the token behind it
_BAD_KEY = (
    "このリンクは使えません。会場のQRコードをもう一度読み取ってください。\n"
    "This link is not valid here. Scan the speaker's QR code again."
)


def _address(host: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(host)
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    """Names are not looked up: what they point to can change."""
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


@dataclass(frozen=True, slots=True)
class Access:
    """`host` is the address to bind, and `names` are further names under which clients reach it.

    There is no `Access` that lets anyone speak from beyond loopback without a token. Readers have a key
    instead, which opens one channel. Keys last as long as the token; without one, as long as the `Access`.
    """

    host: str = "127.0.0.1"
    token: str | None = field(default=None, repr=False)
    names: tuple[str, ...] = ()
    _secret: bytes = field(default_factory=secrets.token_bytes, init=False, repr=False)

    def __post_init__(self) -> None:
        for name in self.names:
            if not re.fullmatch(r"[A-Za-z0-9._-]+", name):
                raise LinasError(f"--allow-host takes a name without scheme or port, not {name!r}")
        if self.token is None:
            for name in (self.host, *self.names):
                if not is_loopback(name):
                    raise LinasError(f"serving on {name!r}, beyond loopback, needs a token; {_TOKEN_REMEDY}")
        elif not re.fullmatch(rf"[A-Za-z0-9._~-]{{{SHORTEST_TOKEN},}}", self.token):
            wanted = f"at least {SHORTEST_TOKEN} characters, all letters, digits or . _ ~ -"
            raise LinasError(f"the token must have {wanted}; {_TOKEN_REMEDY}")
        else:
            secret = hashlib.pbkdf2_hmac("sha256", self.token.encode(), b"linas readers", _STRETCH)
            object.__setattr__(self, "_secret", secret)

    def key(self, channel: str) -> str:
        digest = hmac.digest(self._secret, channel.encode(errors="replace"), "sha256")
        return base64.urlsafe_b64encode(digest[:_KEY_BYTES]).decode()

    def objection(self, request: HTTPConnection, is_in_room: bool = False) -> tuple[int, str] | None:
        """The HTTP status and the reason, if the request is to be refused. The room has only readers."""
        host, path = request.headers.get("host", "").lower(), request.scope["path"]
        if not self._is_own(host, is_in_room):
            return 403, "This server does not answer to that host name. See --allow-host."
        # Browsers always send an Origin with a WebSocket; other clients need none.
        origin = request.headers.get("origin")
        if origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}"):
            return 403, "Pages from other origins may not use this server."
        # Scripts and styles hold nothing private, and a page cannot pass its token on to them.
        if request.scope["type"] == "http" and path.startswith("/static/"):
            return None
        if is_in_room or "key" in request.query_params or path in _AUDIENCE_PATHS:
            return None if path in _READERS_PATHS and self._has_key(request) else (403, _BAD_KEY)
        if not self._has_token(request):
            return 401, "The token is missing or wrong. Add ?token=... to the address."
        return None

    def _is_own(self, host: str, is_in_room: bool) -> bool:
        match = _HOST.fullmatch(host)
        if not match:
            return False
        name = match[1] or match[2]
        if is_loopback(name) or name in (own.lower() for own in (self.host, *self.names)):
            return True
        # DNS rebinding needs a name, so any numeric address of a public server is safe.
        return (is_in_room or not is_loopback(self.host)) and _address(name) is not None

    def _has_key(self, request: HTTPConnection) -> bool:
        query = request.query_params
        wanted = self.key(query.get("channel", FIRST_CHANNEL))
        return hmac.compare_digest(query.get("key", "").encode(errors="replace"), wanted.encode())

    def _has_token(self, request: HTTPConnection) -> bool:
        if self.token is None:
            return True
        scheme, _, bearer = request.headers.get("authorization", "").partition(" ")
        given = bearer if scheme.lower() == "bearer" else request.query_params.get("token", "")
        return hmac.compare_digest(given.encode(), self.token.encode())


class Guard:
    """ASGI middleware that applies an `Access` to every request. The room is known by its port."""

    def __init__(self, app: ASGIApp, access: Access, room_port: int | None = None) -> None:
        self._app, self._access, self._room_port = app, access, room_port

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        _, port = scope.get("server") or (None, self._room_port)
        objection = self._access.objection(
            HTTPConnection(scope), bool(self._room_port) and port == self._room_port
        )
        if objection is None:
            await self._app(scope, receive, send)
        elif scope["type"] == "websocket":
            await send({"type": "websocket.close"})  # before the handshake, this is HTTP 403
        else:
            status, reason = objection
            headers = {"WWW-Authenticate": "Bearer"} if status == 401 else None
            await PlainTextResponse(reason + "\n", status, headers)(scope, receive, send)
