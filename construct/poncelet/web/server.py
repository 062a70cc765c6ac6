"""The HTTP side of the page: fixed routes, for this machine only."""

import mimetypes
import socket
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any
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

from poncelet.errors import InputError, Refusal
from poncelet.files import MEGABYTE
from poncelet.sheet.text.glyphs import font_file
from poncelet.web import answers, photograph
from poncelet.web.messages import refusal_for_page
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
    routes += [
        Route("/api/words", _words),
        Route("/api/solve", _post(lambda body: answers.solved(answers.parse(body))), methods=["POST"]),
        Route("/api/check", _post(lambda body: answers.checked(answers.parse(body))), methods=["POST"]),
        Route("/api/download", _post(lambda body: answers.download(answers.parse(body))), methods=["POST"]),
        Route("/api/convert", _post(lambda body: answers.in_units(answers.parse(body))), methods=["POST"]),
        Route("/api/upload", _post(answers.uploaded), methods=["POST"]),
        Route("/api/prompts", _post(photograph.prompts), methods=["POST"]),
        Route("/api/registered", _post(photograph.registered), methods=["POST"]),
    ]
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
    return _json(answers.wording(_language(request)) | {"lang": _language(request)})


def _post(answer: Callable[[bytes], Any]) -> Endpoint:
    async def endpoint(request: Request) -> Response:
        own = f"http://{request.headers['host']}"
        if request.headers.get("origin", own) != own:
            return _refused(request, InputError("foreign-origin"), 403)
        try:
            body = await _body(request)
            if body is None:
                return _refused(request, InputError("file-too-large", limit=_LARGEST_REQUEST / MEGABYTE), 413)
            reply = await run_in_threadpool(answer, body)
        except ClientDisconnect:
            return Response(status_code=400)
        except Refusal as error:
            return _refused(request, error, 422)
        if not isinstance(reply, answers.Download):
            return _json(reply)
        saving = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(reply.name)}"}
        media_type = mimetypes.guess_type(reply.name)[0] or "application/octet-stream"
        return Response(reply.data, media_type=media_type, headers=_HEADERS | saving)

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


def _refused(request: Request, error: Refusal, status: int) -> Response:
    return _json({"error": refusal_for_page(error, _language(request))}, status)


def _json(value: Any, status: int = 200) -> Response:
    return Response(msgspec.json.encode(value), status, _HEADERS, "application/json")
