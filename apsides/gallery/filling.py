"""The gallery of a build that is running. The build's own process writes it, as no worker is free.

An open page looks every two seconds at a script of one line, and loads the new page only when that says so.
"""

import json
import time
from collections.abc import Callable, Collection
from contextlib import suppress
from typing import Self

from apsides.build.entries import GALLERY, MANIFEST, VERSIONS, gather, manifest_file
from apsides.build.files import digest, place
from apsides.build.folder import STATE, Folder, InTheWayError
from apsides.build.manifest import Manifest
from apsides.build.runner import Runner
from course.context import Context
from course.messages import tr
from course.settings import Settings

INDEX = "index.html"
_NEWS, _PAGE = f"{STATE}/news.js", f"{STATE}/page.js"
_HEARTBEAT = 3.0  # s between two signs of life


class Filling:
    """Keeps the page in step with a runner, from when the figures are there until the block ends.

    `decks` names the chapters whose decks are asked for.
    """

    def __init__(
        self,
        folder: Folder,
        settings: Settings,
        runner: Runner,
        say: Callable[[str], None],
        decks: Collection[str] = (),
    ) -> None:
        self._folder, self._settings, self._runner = folder, settings, runner
        self._say, self._decks = say, decks
        self._seen: object = None
        self._version = ""  # of the page that is out, if one is
        self._told = 0.0

    def __enter__(self) -> Self:
        self._runner.on_progress = self._follow
        return self

    def __exit__(self, error: type[BaseException] | None, *details: object) -> None:
        if not self._version:
            return
        with suppress(OSError, InTheWayError):
            if error or GALLERY not in self._runner.results:
                from apsides.gallery.page import gallery

                manifest = gather(self._folder, self._settings)
                self._publish(manifest, gallery(manifest, self._folder.root))
            page = (self._folder.root / INDEX).read_bytes()
            self._hand_over(digest(page)[:12], page.decode())
            self._tell("stopped" if error else "failed" if self._runner.failures else "finished")
        if GALLERY in self._runner.restored:  # it only took the place of ours
            self._runner.restored.remove(GALLERY)

    def _follow(self, seconds_left: float) -> None:
        runner = self._runner
        coming = _items(runner.pending)
        if GALLERY in runner.pending or any(name.startswith("figure ") for name in coming):
            return
        if not self._version and not (coming and len([*coming, *_items(runner.results)]) > 1):
            return  # a lone item has nothing to show before its end
        seen = coming, len(runner.failures), sum(bool(result.public) for result in runner.results.values())
        with suppress(OSError, InTheWayError):  # if the fault lasts, the finished gallery reports it
            if seen != self._seen:
                self._seen, self._told = seen, 0.0
                self._show(coming)
            if self._version and time.time() - self._told > _HEARTBEAT:
                self._tell("running", seconds_left)

    def _show(self, coming: list[str]) -> None:
        from apsides.gallery.page import Awaited, gallery

        manifest, first = gather(self._folder, self._settings, coming), not self._version
        version = f"{time.time_ns():x}"
        decks = [name for name in self._decks if f"deck {name}" not in self._runner.failures]
        page = gallery(manifest, self._folder.root, Awaited(coming, decks, version, _NEWS, _PAGE))
        self._publish(
            manifest.model_copy(update={"items": [each for each in manifest.items if each.files]}), page
        )
        self._hand_over(version, page)
        if first:
            index = self._folder.root / INDEX
            figures = tr("The figures are ready. ") if any(map(_is_figure, self._runner.results)) else ""
            self._say(
                tr(
                    "{figures}Open {index} now: the gallery fills in as the rest is made.",
                    figures=figures,
                    index=index,
                )
            )

    def _publish(self, manifest: Manifest, page: str) -> None:
        self._folder.write(MANIFEST, manifest_file(manifest), self._runner.force)
        self._folder.write(GALLERY, {INDEX: page.encode()}, self._runner.force)

    def _hand_over(self, version: str, page: str) -> None:
        self._version = version
        self._script(_PAGE, html=page)

    def _tell(self, state: str, seconds_left: float = 0.0) -> None:
        context, minutes = Context(None, self._settings.choices(None)), round(seconds_left / 60)
        text = context.words("gallery", f"building.{'minutes' if minutes else 'seconds'}", number=minutes)
        self._told = time.time()
        self._script(_NEWS, state=state, time=round(1000 * self._told), text=context.plain(text))

    def _script(self, name: str, **news: object) -> None:
        script = f"window.news = {json.dumps(news | {'version': self._version})};\n"
        place(script.encode(), self._folder.root / name)


def _items(jobs: Collection[str]) -> list[str]:
    return [name for name in jobs if name.partition(" ")[0] in VERSIONS]


def _is_figure(job: str) -> bool:
    return job.startswith("figure ")
