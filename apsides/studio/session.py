"""What one run of the studio holds, and what all its routes share."""

import asyncio
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar
from uuid import uuid4

from pydantic import BaseModel, Field
from starlette.requests import Request
from starlette.responses import JSONResponse

from apsides.build.files import fingerprint
from apsides.build.job import Job
from apsides.studio import arranging, jobs, takes, views
from apsides.studio.course_file import CourseFile, Version
from apsides.studio.editing import Change, allowed
from apsides.studio.errands import Errand
from apsides.studio.guard import LIMITS, limited
from apsides.studio.workshop import FaultError, Made, Workshop
from course.errors import InputError
from course.measurements.options import MERCURY
from course.messages import tr
from course.outline import FIGURES, Item
from course.settings import Settings

Body = TypeVar("Body", bound=BaseModel)


class Asked(BaseModel):
    """A change, with what the page last saw in its place."""

    path: tuple[str, ...] = Field(min_length=1)
    value: Any = None
    was: Any = None

    @property
    def change(self) -> Change:
        return allowed(Change(self.path, self.value))


@dataclass
class Session:
    file: CourseFile
    out: Path
    scratch: Path
    workshop: Workshop
    errands: dict[str, Errand] = field(default_factory=dict)
    trials: dict[str, Path] = field(default_factory=dict)  # uploads that previews may use
    writing: asyncio.Lock = field(default_factory=asyncio.Lock)

    async def make(self, job: Job, channel: str = "", background: bool = False) -> Made:
        return await asyncio.wrap_future(self.workshop.order(job, channel, background))

    def trial(self, upload: str) -> Path:
        """With no upload, our example."""
        if upload and upload not in self.trials:
            raise InputError(tr("There is no such file."))
        return self.trials.get(upload, MERCURY)

    def sound_settings(self) -> Settings:
        """The settings, for work that must not be done on older ones."""
        version = self.file.read()
        if version.error:
            raise InputError(version.error)
        return version.settings

    def pulse(self) -> str:
        """What changes whenever the page should ask for the course again."""
        version = self.file.read()
        settings = version.settings
        files = self.file.stamps(version)
        steps = len(self.file.done), len(self.file.undone)
        return fingerprint(
            [version.revision, bool(version.error), steps, files, list(takes.folders(settings).values())]
        )

    def course(self, made: str = "") -> JSONResponse:
        history = {"undo": bool(self.file.done), "redo": bool(self.file.undone)}
        more = {"pulse": self.pulse(), "limits": LIMITS, "made": made, **history}
        return JSONResponse(views.course(self.file.read()) | more)

    async def edit(self, changes_to: Callable[[Version], Sequence[Change]]) -> None:
        """Save the changes, if the settings and the items that they touch take them."""
        async with self.writing:
            version = self.file.read()
            step = self.file.prepare(version, changes_to(version))
            await self._vet(version.settings, step.after.settings)
            self.file.save(step)

    async def _vet(self, before: Settings, after: Settings) -> None:
        if before.choices().data != after.choices().data:
            await self.make(jobs.exercises(after))
        for kind in arranging.KINDS:
            known = before.items(kind)
            for name, item in after.items(kind).items():
                was, now = before.choices(item), after.choices(item)
                try:
                    if (item, now.width) != (known.get(name), was.width):
                        await self._vet_values(after, item)
                    if after.has_drawn_labels(item) and (item, now.texts) != (known.get(name), was.texts):
                        await self._vet_labels(after, item)
                except FaultError:
                    if not item.module.endswith(".py"):  # a fault in the teacher's code is no bad value
                        raise

    async def _vet_values(self, settings: Settings, item: Item) -> None:
        if error := (await self.make(jobs.parameters(settings, item))).data["error"]:
            raise InputError(error)
        if item.kind == "figure":  # the preview has most often just drawn it
            await self.make(jobs.figure(settings, item))

    async def _vet_labels(self, settings: Settings, item: Item) -> None:
        """As a build does: a label is one that the figure has as it is set, or by default."""
        shown = [
            await self.make(jobs.script(settings, each)) for each in (item, FIGURES.get(item.source, item))
        ]
        settings.check_labels(item, [*(shown[1].data["labels"] | shown[0].data["labels"])])

    async def received(self, request: Request, kind: str, name: str = "upload") -> Path:
        """An upload, as a file in a temporary folder of its own."""
        path = self.scratch / uuid4().hex[:8] / name
        path.parent.mkdir()
        try:
            with path.open("xb") as file:
                async for chunk in limited(request, kind):
                    file.write(chunk)
        except BaseException:
            path.unlink(missing_ok=True)
            raise
        return path


def session(request: Request) -> Session:
    found: Session = request.app.state.session
    return found


async def body(request: Request, model: type[Body]) -> Body:
    return model.model_validate_json(b"".join([chunk async for chunk in limited(request, "request")]))
