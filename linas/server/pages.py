"""The two pages and their files, read once. No request names a path on disk."""

from importlib.resources import files
from pathlib import PurePath

from starlette.responses import Response
from starlette.routing import Route

_PAGES = {"speaker.html": "/", "captions.html": "/captions"}
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
    "require-trusted-types-for 'script'; trusted-types 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",  # an address may hold the token
    "X-Content-Type-Options": "nosniff",
}


def page_routes() -> list[Route]:
    return [
        Route(
            _PAGES.get(file.name, f"/static/{file.name}"),
            Response(file.read_bytes(), headers=_HEADERS, media_type=media_type),
            methods=["GET"],
        )
        for file in (files("linas.server") / "static").iterdir()
        if (media_type := _TYPES.get(PurePath(file.name).suffix))
    ]
