"""The HTTP side of the page: fixed routes, for this machine only."""

import mimetypes
import socket
from collections.abc import Awaitable, Callable
from pathlib import Path
from urllib.parse import quote

import msgspec
import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.routing import Route

from poncelet.errors import InputError
from poncelet.files import MEGABYTE
from poncelet.sheet.text.glyphs import font_file
from poncelet.web.answers import wording
from poncelet.web.routes import ROUTES, Reply, refused, reply
from poncelet.words import languages

HOST = "127.0.0.1"
_LARGEST_REQUEST = MEGABYTE
_STATIC = Path(__file__).with_name("static")
_FILES = {
    "/": (_STATIC / "index.html", "text/html"),
    **{f"/{sheet.name}": (sheet, "text/css") for sheet in _STATIC.glob("*.css")},
    "/icon.svg": (_STATIC / "icon.svg", "image/svg+xml"),
    "/serif.ttf": (font_file(), "font/ttf"),
    **{f"/{script.name}": (script, "text/javascript") for script in _STATIC.glob("*.js")},
}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}

Endpoint = Callable[[Request], Awaitable[Response]]


def application() -> Starlette:
    routes = [Route(address, _file(*found)) for address, found in _FILES.items()]
    routes += [Route("/api/words", _words)]
    routes += [Route(f"/api/{name}", _post(name), methods=["POST"]) for name in ROUTES]
    # A foreign Host is how another site would reach this one through its own name.
    guard = Middleware(TrustedHostMiddleware, allowed_hosts=[HOST, "localhost"], www_redirect=False)
    return Starlette(routes=routes, middleware=[guard])


def listen(port: int) -> socket.socket:
    """Port 0 takes any that is free."""
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        raise InputError("port-taken", "port", value=port, reason=error.strerror) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def run(listener: socket.socket) -> None:
    config = uvicorn.Config(application(), log_level="warning", lifespan="off", timeout_graceful_shutdown=1)
    uvicorn.Server(config).run([listener])


def _file(path: Path, media_type: str) -> Endpoint:
    async def endpoint(_: Request) -> Response:
        return Response(path.read_bytes(), media_type=media_type, headers=_HEADERS)

    return endpoint


def _language(request: Request) -> str:
    asked = request.query_params.get("lang", "")
    return asked if asked in languages() else "en"


async def _words(request: Request) -> Response:
    return _response(Reply(200, msgspec.json.encode(wording(_language(request)))))


def _post(route: str) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        own, lang = f"http://{request.headers['host']}", _language(request)
        if request.headers.get("origin", own) != own:
            return _response(refused(InputError("foreign-origin"), lang, 403))
        try:
            body = await _body(request)
        except ClientDisconnect:
            return Response(status_code=400)
        if body is None:
            return _response(
                refused(InputError("file-too-large", limit=_LARGEST_REQUEST / MEGABYTE), lang, 413)
            )
        return _response(await run_in_threadpool(reply, route, body, lang))

    return endpoint


async def _body(request: Request) -> bytes | None:
    """None as soon as it is known to be too large."""
    if int(request.headers.get("content-length", 0)) > _LARGEST_REQUEST:
        return None
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > _LARGEST_REQUEST:
            return None
    return bytes(body)


def _response(answer: Reply) -> Response:
    if answer.name is None:
        return Response(answer.data, answer.status, _HEADERS, "application/json")
    saving = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(answer.name)}"}
    media_type = mimetypes.guess_type(answer.name)[0] or "application/octet-stream"
    return Response(answer.data, media_type=media_type, headers=_HEADERS | saving)
