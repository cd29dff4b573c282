"""The pages and their files, read once, and the QR code. No request names a path on disk."""

import io
from importlib.resources import files
from pathlib import PurePath

import segno
from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

_PAGES = {"speaker.html": "/", "audience.html": "/read", "captions.html": "/captions"}
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_POLICY = (
    "default-src 'none'; script-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; style-src 'self'"
)
HEADERS = {
    "Content-Security-Policy": f"{_POLICY}; require-trusted-types-for 'script'; trusted-types 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",  # an address may hold the token
    "X-Content-Type-Options": "nosniff",
}
# OBS applies Custom CSS with an inline style element, which its older versions fill through innerHTML.
_OWN_HEADERS = {"captions.html": {**HEADERS, "Content-Security-Policy": f"{_POLICY} 'unsafe-inline'"}}
_LONGEST_LINK = 500


async def _qr_code(request: Request) -> Response:
    link, image = request.query_params.get("link", ""), io.BytesIO()
    if not (0 < len(link) <= _LONGEST_LINK and link.isascii()):
        return PlainTextResponse(f"Give a link of at most {_LONGEST_LINK} ASCII characters.\n", 400, HEADERS)
    segno.make_qr(link, error="m").save(image, kind="svg", light="#fff", omitsize=True)
    return Response(image.getvalue(), headers=HEADERS, media_type=_TYPES[".svg"])


def page_routes() -> list[Route]:
    static = [
        Route(
            _PAGES.get(file.name, f"/static/{file.name}"),
            Response(file.read_bytes(), headers=_OWN_HEADERS.get(file.name, HEADERS), media_type=media_type),
            methods=["GET"],
        )
        for file in (files("linas.server") / "static").iterdir()
        if (media_type := _TYPES.get(PurePath(file.name).suffix))
    ]
    return [*static, Route("/qr.svg", _qr_code, methods=["GET"])]
