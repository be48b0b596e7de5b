"""Who may speak to the studio, and how much they may send."""

import secrets
from collections.abc import AsyncIterator
from pathlib import Path

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from course.messages import language, tr
from course.messages.choice import browser_language

HOST = "127.0.0.1"
LIMITS = {
    "request": 1_000_000,
    "logo": 20_000_000,
    "take": 50_000_000,
    "deck": 500_000_000,
    "measurements": 5_000_000,
}  # bytes
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "SAMEORIGIN",
}


class Guard:
    """The secret is the first folder of every address. A cookie would go to this host's other ports too."""

    def __init__(self, app: ASGIApp, port: int) -> None:
        self._app, self._secret, self._ticket = app, secrets.token_urlsafe(24), secrets.token_urlsafe(24)
        self._hosts = [f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")]
        self.address = f"http://{self._hosts[0]}/{self._secret}/"
        self.entrance = f"http://{self._hosts[0]}/{self._ticket}/"
        """It leads to the address, once: other users can read the command that starts a browser."""

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def answer(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        with language(browser_language(headers.get("accept-language", ""))):
            handler = self._refusal(scope, headers) or self._app
            await handler({**scope, "root_path": f"/{self._secret}"}, receive, answer)

    def _refusal(self, scope: Scope, headers: Headers) -> Response | None:
        given, slash, _ = scope["path"][1:].partition("/")
        host = headers.get("host")
        if host in self._hosts and headers.get("origin", f"http://{host}") == f"http://{host}":
            if _same(given, self._secret):
                return None if slash else RedirectResponse(self.address)
            if _same(given, self._ticket):
                self._ticket = secrets.token_urlsafe(24)
                return RedirectResponse(self.address)
        text = tr("Use the whole address that the studio's window shows. It changes at each start.")
        return PlainTextResponse(text, 403, {"Connection": "close"})


def _same(given: str, secret: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), secret.encode())


async def limited(request: Request, kind: str) -> AsyncIterator[bytes]:
    """A request's body. One that declares too much is refused unread; any other, as it passes the limit."""
    limit, size = LIMITS[kind], 0
    text = tr("This is larger than the limit of {megabytes:g} MB.", megabytes=limit / 1e6)
    if int(request.headers.get("content-length", 0)) > limit:
        raise HTTPException(413, text, {"Connection": "close"})
    async for chunk in request.stream():
        if (size := size + len(chunk)) > limit:
            raise HTTPException(413, text, {"Connection": "close"})
        yield chunk


def within(root: Path, name: str) -> Path:
    """The file of that name under `root`, whatever the name's dots, drives and links."""
    try:
        # Checked before the disk is asked: on Windows, merely resolving //host/share would call that host.
        if not any(sign in name for sign in "\\:") and not {"", ".."} & set(name.split("/")):
            path = (root / name).resolve()
            if path.is_relative_to(root.resolve()) and path.is_file():
                return path
    except (OSError, ValueError, RuntimeError):
        pass
    raise HTTPException(404, tr("There is no such file."))
