"""Previews and sounds. Each may carry changes that are not saved."""

import asyncio
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Literal
from zipfile import ZIP_DEFLATED, ZipFile

from pydantic import BaseModel
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from apsides.build.job import Job
from apsides.studio import jobs, views
from apsides.studio.editing import Change
from apsides.studio.session import Asked, Session, body, session
from apsides.studio.takes import Takes
from apsides.studio.workshop import DroppedError, Made
from apsides.video.quality import QUALITIES
from course.errors import InputError
from course.messages import tr
from course.outline import Item
from course.settings import Settings

_TYPES = {"svg": "image/svg+xml", "png": "image/png", "pdf": "application/pdf"}


class _Wish(BaseModel):
    kind: Literal["figure", "clip", "card"] = "figure"
    id: str = ""
    beat: str = ""
    line: int = 0
    format: Literal["svg", "png", "pdf"] = "svg"
    version: Literal["", "student", "projected", "steps"] = ""
    upload: str | None = None  # of measurements, which `id` then stands for
    large: bool = False
    changes: list[Asked] = []
    channel: str = ""
    background: bool = False


@dataclass(frozen=True)
class _Preview:
    studio: Session
    wish: _Wish
    settings: Settings

    @property
    def subject(self) -> jobs.Subject:
        return jobs.subject(self.settings, self.wish.kind, self.wish.id)

    @property
    def item(self) -> Item:
        return jobs.item_of(self.subject)

    async def make(self, job: Job) -> Made:
        return await self.studio.make(job, self.wish.channel, self.wish.background)

    async def lines(self) -> list[str]:
        """The sentences of the beat, which is thereby known to be one of the course."""
        for beat in (await self.make(jobs.script(self.settings, self.subject))).data["beats"]:
            if beat["name"] == self.wish.beat:
                return [markup for _, _, markup in beat["lines"]]
        raise InputError(tr('There is no beat "{name}".', name=self.wish.beat))

    async def takes(self) -> Takes:
        await self.lines()
        return Takes(self.settings, self.item.id, self.wish.beat)


def _route(path: str, answer: Callable[[_Preview], Awaitable[Response]]) -> Route:
    """What a page no longer waits for is dropped."""

    async def endpoint(request: Request) -> Response:
        studio, wish = session(request), await body(request, _Wish)
        changes = [each.change for each in wish.changes]
        if wish.upload is not None:
            changes.append(Change(("measurements", wish.id, "file"), str(studio.trial(wish.upload))))
        settings = studio.file.tried(changes, logo=wish.kind == "card")
        work, gone = (
            asyncio.ensure_future(answer(_Preview(studio, wish, settings))),
            asyncio.ensure_future(request.receive()),
        )
        try:
            await asyncio.wait([work, gone], return_when=asyncio.FIRST_COMPLETED)
            if not work.done():
                raise DroppedError
            return work.result()
        finally:
            work.cancel()
            gone.cancel()

    return Route(path, endpoint, methods=["POST"])


async def picture(preview: _Preview) -> Response:
    settings, wish = preview.settings, preview.wish
    if wish.kind == "figure":
        suffix, job = wish.format, jobs.figure(settings, preview.item, wish.format, wish.version)
    else:
        height = (
            max(QUALITIES[settings.quality].height, QUALITIES["hd"].height) if wish.large else jobs.HEIGHT
        )
        suffix, job = "png", jobs.still(settings, preview.subject, wish.beat, height)
    made = await preview.make(job)
    return Response(made.file, media_type=_TYPES[suffix], headers={"Background": made.data["background"]})


async def figure(preview: _Preview) -> Response:
    """The file that a build writes, or an archive if it writes several."""
    wish, item = preview.wish, preview.settings.item("figure", preview.wish.id)
    made = await preview.make(jobs.files(preview.settings, item, wish.version))
    files = {Path(name).name: content for name, content in made.files.items() if name.endswith(wish.format)}
    if len(files) > 1:
        with ZipFile(packed := BytesIO(), "w", ZIP_DEFLATED) as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        files = {f"{item.id}-{wish.version}.zip": packed.getvalue()}
    ((name, content),) = files.items()
    return Response(content, media_type="application/octet-stream", headers={"File-Name": name})


async def draft(preview: _Preview) -> Response:
    made = await preview.make(jobs.draft(preview.settings, preview.subject, preview.wish.beat))
    return Response(made.file, media_type="video/mp4")


async def script(preview: _Preview) -> Response:
    made = await preview.make(jobs.script(preview.settings, preview.subject))
    return JSONResponse(views.script(preview.settings, preview.item, made.data))


async def parameters(preview: _Preview) -> Response:
    made = await preview.make(jobs.parameters(preview.settings, preview.item))
    return JSONResponse(views.parameters(made.data["fields"]))


async def values(preview: _Preview) -> Response:
    made = await preview.make(jobs.exercises(preview.settings))
    return JSONResponse(views.exercises(preview.settings, made.data))


async def orbit(preview: _Preview) -> Response:
    return JSONResponse((await preview.make(jobs.orbit(preview.settings, preview.item))).data)


async def measured(preview: _Preview) -> Response:
    return JSONResponse((await preview.make(jobs.measured(preview.settings, preview.item))).data)


async def say(preview: _Preview) -> Response:
    sentence = " ".join((await preview.lines())[preview.wish.line :][:1])
    return Response(
        (await preview.make(jobs.sentence(preview.settings, sentence))).file, media_type="audio/wav"
    )


async def hear(preview: _Preview) -> Response:
    if not (path := (await preview.takes()).present):
        raise InputError(tr("This beat has no recording."))
    return Response((await preview.make(jobs.recording(path))).file, media_type="audio/wav")


async def remove(preview: _Preview) -> Response:
    (await preview.takes()).remove()
    return preview.studio.course()


async def restore(preview: _Preview) -> Response:
    (await preview.takes()).restore()
    return preview.studio.course()


async def keep(request: Request) -> Response:
    studio = session(request)
    upload = await studio.received(request, "take")
    try:
        wish = _Wish.model_validate(dict(request.query_params))
        takes = await _Preview(studio, wish, studio.file.read().settings).takes()
        takes.keep((await studio.make(jobs.recording(upload, new=True))).file)
    finally:
        upload.unlink()
    return studio.course()


ROUTES = [
    *(
        _route(f"/{each.__name__}", each)
        for each in (picture, figure, draft, script, parameters, values, orbit, measured, say)
    ),
    *(_route(f"/takes/{each.__name__}", each) for each in (hear, remove, restore)),
    Route("/takes/keep", keep, methods=["POST"]),
]
