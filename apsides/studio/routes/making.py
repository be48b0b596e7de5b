"""Builds, clips to download and decks to fill."""

from collections.abc import Callable
from functools import partial
from pathlib import Path, PureWindowsPath
from typing import Literal

from pydantic import BaseModel, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Route

from apsides.actions import build as action
from apsides.actions.outputs import request_fields
from apsides.build.files import read_json
from apsides.build.manifest import Manifest
from apsides.build.runner import Watcher
from apsides.clips.beat_names import file_name
from apsides.studio.errands import Errand, fill_deck, make
from apsides.studio.guard import within
from apsides.studio.session import Session, body, session
from course.errors import InputError
from course.messages import tr

_DECKS = (".pptx", ".pptm", ".ppsx", ".ppsm", ".potx", ".potm")


class _Build(BaseModel):
    chapters: list[str]
    outputs: set[
        Literal[
            "figures",
            "student",
            "projected",
            "steps",
            "clips",
            "decks",
            "lectures",
            "proofs",
            "labs",
            "values",
        ]
    ]


class _Clip(BaseModel):
    id: str
    format: Literal["mp4", "webm", "gif", "srt", "vtt"]


def _running(studio: Session, name: str) -> bool:
    return any(each.name == name and each.state == "running" for each in studio.errands.values())


def _side_folder(studio: Session) -> Path:
    """The build folder, which may hold the work already; but a build keeps that to itself until it ends."""
    return studio.scratch / "build" if _running(studio, "build") else studio.out


def _start(studio: Session, errand: Errand, work: Callable[[Watcher], object]) -> Response:
    if _running(studio, errand.name):
        raise InputError(tr("This is already being made. Wait for it, or stop it."))
    errand.start(work)
    studio.errands[errand.id] = errand
    return JSONResponse({"id": errand.id, "errands": [each.view() for each in studio.errands.values()]})


async def build(request: Request) -> Response:
    studio, asked = session(request), await body(request, _Build)
    settings, outputs = studio.sound_settings(), asked.outputs
    chapters = [each for each in settings.chapters if each.id in asked.chapters]
    wanted = action.Request(**request_fields(chapters, outputs, len(chapters) == len(settings.chapters)))
    return _start(studio, Errand("build"), partial(make, wanted, settings, studio.out))


async def clip(request: Request) -> Response:
    studio, asked = session(request), await body(request, _Clip)
    settings, out = studio.sound_settings(), _side_folder(studio)
    item = settings.item("clip", asked.id)
    wanted = action.Request(clips=[item], formats=[asked.format])
    errand = Errand(f"clip {item.id}", out / "clips" / f"{item.id}.{asked.format}")
    return _start(studio, errand, partial(make, wanted, settings, out))


async def deck(request: Request) -> Response:
    studio, given = session(request), PureWindowsPath(request.query_params.get("name", ""))
    settings, stem, ending = studio.sound_settings(), file_name(given.stem), given.suffix.lower()
    suffix = ending if ending in _DECKS else ".pptx"
    upload = await studio.received(request, "deck")
    filled = upload.with_name(f"{stem.removesuffix('-apsides')}-apsides{suffix}")
    work = partial(fill_deck, upload, given.name, filled, settings, _side_folder(studio))
    return _start(studio, Errand("deck", filled), work)


def _errand(request: Request) -> Errand:
    if not (errand := session(request).errands.get(request.path_params["id"])):
        raise HTTPException(404, tr("There is no such file."))
    return errand


async def stop(request: Request) -> Response:
    await run_in_threadpool(_errand(request).stop)
    return JSONResponse({})


async def file(request: Request) -> Response:
    path = _errand(request).file or Path()
    return FileResponse(within(path.parent, path.name), filename=path.name)


async def built(request: Request) -> Response:
    """The lectures and the documents that the build folder holds. Its gallery has the rest."""
    out = session(request).out
    try:
        manifest = Manifest.model_validate(read_json(out / "manifest.json"))
    except ValidationError:
        manifest = Manifest()
    titles = {f"slides/{each.id}": each.title.plain for each in manifest.chapters}
    files = [
        {"path": path, "kind": "lecture", "title": each.title}
        for each in manifest.of("lecture")
        if (path := each.file(".mp4"))
    ]
    for path in manifest.documents:
        stem, _, suffix = path.rpartition(".")
        if suffix in ("pptx", "pdf", "md") and stem.count("/") < 2:
            kind = f"chapter_{suffix}" if stem in titles else path.replace("/", "_").replace(".", "_")
            files.append({"path": path, "kind": kind, "title": titles.get(stem, "")})
    return JSONResponse({"gallery": (out / "index.html").is_file(), "folder": str(out), "files": files})


ROUTES = [
    *(Route(f"/errands/{each.__name__}", each, methods=["POST"]) for each in (build, clip, deck)),
    Route("/errands/{id}/stop", stop, methods=["POST"]),
    Route("/errands/{id}/file", file),
    Route("/built", built),
]
