"""The studio's server, on this computer only."""

import errno
import os
import socket
import threading
import tomllib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

import uvicorn
from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, HTMLResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route

from apsides.build.worker import cause
from apsides.slides.look import palette, render
from apsides.speech import store
from apsides.studio import jobs, views
from apsides.studio.course_file import ConflictError, CourseFile
from apsides.studio.editing import leaves
from apsides.studio.guard import HOST, Guard, within
from apsides.studio.routes import changing, making, showing
from apsides.studio.session import Session, session
from apsides.studio.workshop import DroppedError, Workshop
from course.context import TEXTS
from course.errors import InputError
from course.messages import tr
from course.themes import ROLES
from course.typesetting.markup import french_spacing

PAGE = Path(__file__).parent / "page"
_POLICY = (
    "default-src 'self'; img-src 'self' blob: data:; media-src blob:; style-src 'self' 'unsafe-inline'; "
    "object-src 'none'; base-uri 'none'; form-action 'none'"
)
# The registry of Windows may say that a script is plain text.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".html": "text/html", ".svg": "image/svg+xml"}


async def _page(request: Request) -> Response:
    lang = views.page_context().lang
    texts = leaves(tomllib.loads((TEXTS / "studio.toml").read_text(encoding="utf-8"))[lang])
    words = {".".join(path): french_spacing(text) if lang == "fr" else text for path, text in texts}
    html = render("studio.html", PAGE, lang=lang, words=words, stage=palette(ROLES["background"].dark))
    return HTMLResponse(html, headers={"Content-Security-Policy": _POLICY})


async def _page_file(request: Request) -> Response:
    return _file(PAGE, request)


async def _built_file(request: Request) -> Response:
    return _file(session(request).out, request)


def _file(root: Path, request: Request) -> Response:
    path = within(root, request.path_params["name"])
    return FileResponse(path, media_type=_TYPES.get(path.suffix))


async def _refuse(request: Request, error: Exception) -> Response:
    if isinstance(error, DroppedError | ClientDisconnect):
        return Response(status_code=204)
    if isinstance(error, ValidationError):
        return PlainTextResponse(tr("The studio does not understand this request. Reload the page."), 400)
    status = 409 if isinstance(error, ConflictError) else 422
    return PlainTextResponse(session(request).file.brief(cause(error)), status)


def _application(studio: Session) -> Starlette:
    routes = [
        Route("/", _page),
        Mount("/api", routes=[*changing.ROUTES, *showing.ROUTES, *making.ROUTES]),
        Route("/page/{name:path}", _page_file),
        Route("/build/{name:path}", _built_file),
    ]
    refused = (InputError, OSError, ValidationError, DroppedError, ClientDisconnect)
    application = Starlette(routes=routes, exception_handlers=dict.fromkeys(refused, _refuse))
    application.state.session = studio
    return application


@contextmanager
def serving(config: Path, out: Path, port: int = 0) -> Iterator[Guard]:
    """Within this, the studio answers at the guard's address. With no `port`, the system chooses one."""
    with ExitStack() as stack:
        listener = stack.enter_context(_listener(port))
        scratch = stack.enter_context(
            TemporaryDirectory(prefix="apsides-studio-", ignore_cleanup_errors=True)
        )
        workshop = stack.enter_context(Workshop(store.home() / "studio", jobs.MODULES))
        studio = Session(CourseFile(config), out, Path(scratch), workshop)
        guard = Guard(_application(studio), listener.getsockname()[1])
        options = uvicorn.Config(
            guard,
            loop="asyncio",
            http="h11",
            ws="none",
            lifespan="off",
            log_config=None,
            log_level="warning",
            access_log=False,
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=1,
        )
        server = uvicorn.Server(options)
        thread = threading.Thread(target=server.run, args=([listener],), name="studio", daemon=True)
        thread.start()
        try:
            yield guard
        finally:
            server.should_exit = True
            thread.join()
            for errand in studio.errands.values():
                errand.stop()


def _listener(port: int) -> socket.socket:
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        why = tr(os.strerror(error.errno or errno.EINVAL))
        text = tr(
            "The studio cannot use port {port}: {cause}. Choose another, or leave --port out.",
            port=port,
            cause=why,
        )
        raise InputError(text) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each answer waits 40 ms
    return listener
