"""Reading and changing the course."""

from collections.abc import Callable
from itertools import count
from pathlib import Path, PureWindowsPath
from typing import Any

from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from apsides.clips.beat_names import file_name
from apsides.studio import arranging
from apsides.studio.course_file import ConflictError, Version
from apsides.studio.editing import Change, value_at
from apsides.studio.session import Asked, Session, body, session
from apsides.studio.views import as_json
from course.errors import InputError
from course.outline import Kind
from course.settings.logo import read_logo

_TABLES = (".csv", ".tsv", ".xlsx", ".ods", ".rw3")


class _Edit(BaseModel):
    changes: list[Asked]


class _Arrangement(BaseModel):
    revision: str
    kind: Kind = "figure"
    id: str = ""
    chapter: str = ""
    rank: int = 0
    order: list[str] = []
    title: str = ""
    restore: bool = False
    values: dict[str, Any] = {}
    upload: str = ""


async def course(request: Request) -> Response:
    return session(request).course()


async def pulse(request: Request) -> Response:
    studio = session(request)
    return JSONResponse(
        {"pulse": studio.pulse(), "errands": [each.view() for each in studio.errands.values()]}
    )


async def edit(request: Request) -> Response:
    """Each value holds only against the one that the page saw, so edits of other keys never clash with it."""
    studio, asked = session(request), (await body(request, _Edit)).changes
    changes = [each.change for each in asked]

    def unless_changed(version: Version) -> list[Change]:
        if any(as_json(value_at(version.values, each.path)) not in (each.was, each.value) for each in asked):
            raise ConflictError
        return changes

    await studio.edit(unless_changed)
    return studio.course()


async def arrange(request: Request) -> Response:
    studio, asked, made = session(request), await body(request, _Arrangement), ""

    def changes(version: Version) -> list[Change]:
        nonlocal made
        if version.revision != asked.revision:
            raise ConflictError
        found, made = _arranged(request.path_params["action"], asked, version)
        return found

    studio.sound_settings()
    await studio.edit(changes)
    return studio.course(made)


def _arranged(action: str, asked: _Arrangement, version: Version) -> arranging.Edit:
    if action == "outline":
        return arranging.outline(version, asked.order)
    if action == "orbit":
        return arranging.added(version, "orbits", asked.title, asked.values)
    item = version.settings.item(asked.kind, asked.id)
    match action:
        case "place":
            return arranging.place(version, item, asked.chapter, asked.rank)
        case "chapter":
            return arranging.chapter(version, asked.title, item)
        case "variant":
            return arranging.variant(version, item, asked.title, asked.restore)
        case "forget":
            return arranging.forget(version, item)
    raise HTTPException(404)


async def step(request: Request) -> Response:
    """The answer names the places that have changed."""
    studio = session(request)
    async with studio.writing:
        changes = (studio.file.undo if request.url.path.endswith("undo") else studio.file.redo)()
    return studio.course(" ".join("/".join(each.path[:2]) for each in changes))


async def logo(request: Request) -> Response:
    """It is kept as every output shows it, so nothing but a plain picture enters the course's folder."""
    studio = session(request)
    upload = await studio.received(request, "logo")
    try:
        content = (await run_in_threadpool(read_logo, upload)).content
    except InputError as error:
        raise InputError(str(error).replace(str(upload), request.query_params.get("name", "logo"))) from None
    finally:
        upload.unlink()

    def changes(version: Version, name: str) -> list[Change]:
        if version.revision != request.query_params.get("revision"):
            raise ConflictError
        return [Change(("logo",), name)]

    await _with_file(studio, Path("logo.png"), content, changes)
    return studio.course()


async def trial(request: Request) -> Response:
    """A file of measurements, which stays outside the course until it is added."""
    studio, given = session(request), PureWindowsPath(request.query_params.get("name", ""))
    suffix = given.suffix.lower() if given.suffix.lower() in _TABLES else ".txt"  # never that of a program
    upload = await studio.received(request, "measurements", file_name(given.stem) + suffix)
    studio.trials[upload.parent.name] = upload
    return JSONResponse({"upload": upload.parent.name})


async def measurement(request: Request) -> Response:
    studio, asked, made = session(request), await body(request, _Arrangement), ""
    upload = studio.trial(asked.upload)

    def changes(version: Version, name: str) -> list[Change]:
        nonlocal made
        found, made = arranging.added(version, "measurements", asked.title, asked.values)
        return [Change(("measurements", made, "file"), name), *found]

    await _with_file(studio, Path(f"data-{upload.name}"), upload.read_bytes(), changes)
    return studio.course(made)


async def _with_file(
    studio: Session, name: Path, content: bytes, changes: Callable[[Version, str], list[Change]]
) -> None:
    """Put a file beside course.toml under a free name, for as long as the edit that names it succeeds."""
    for number in count(1):
        path = studio.file.path.with_name(name.name if number == 1 else f"{name.stem}-{number}{name.suffix}")
        try:
            with path.open("xb") as file:
                file.write(content)
        except FileExistsError:
            if path.is_file() and not path.is_symlink() and path.read_bytes() == content:
                return await studio.edit(lambda version: changes(version, path.name))  # noqa: B023
        else:
            break
    try:
        await studio.edit(lambda version: changes(version, path.name))
    except BaseException:
        path.unlink()
        raise


ROUTES = [
    Route("/course", course),
    Route("/pulse", pulse),
    Route("/edit", edit, methods=["POST"]),
    Route("/trial", trial, methods=["POST"]),
    Route("/arrange/measurement", measurement, methods=["POST"]),
    Route("/arrange/{action}", arrange, methods=["POST"]),
    Route("/undo", step, methods=["POST"]),
    Route("/redo", step, methods=["POST"]),
    Route("/logo", logo, methods=["POST"]),
]
