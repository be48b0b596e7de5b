"""The recordings in `voice/`. None is ever deleted: one that gives way goes to a hidden folder beside it."""

import time
from collections.abc import Collection
from pathlib import Path

from apsides.build.files import insist, place, stamp
from apsides.speech.recordings import FOLDER, recordings
from course.errors import InputError
from course.messages import tr
from course.settings import Settings

PREVIOUS = ".previous"


class Takes:
    """Those of one beat of a clip or a card. Both names must come from the course, not from a request."""

    def __init__(self, settings: Settings, clip: str, beat: str) -> None:
        self._settings, self._clip, self._beat = settings, clip, beat
        root = settings.folder / FOLDER
        present = self.present
        self._folder = present.parent if present else root / settings.lang / clip
        for path in (self._folder / PREVIOUS, present or root):
            if not path.resolve().is_relative_to(root.resolve()):
                raise InputError(tr("{path} leads out of the folder {folder}.", path=path, folder=root))

    @property
    def present(self) -> Path | None:
        return recordings(self._settings, self._clip, [self._beat]).get(self._beat)

    def keep(self, sound: bytes) -> None:
        waiting = self._folder / f".{self._beat}.new"
        place(sound, waiting)
        self.remove()
        waiting.replace(self._folder / f"{self._beat}.wav")

    def remove(self) -> None:
        """Set aside every file of this beat, or an older one in another format would take its turn."""
        moment = time.time_ns()
        while present := self.present:
            moment -= 1
            target = self._folder / PREVIOUS / f"{self._beat}.{moment}{present.suffix}"
            target.parent.mkdir(exist_ok=True)
            insist(lambda: present.rename(target), present)  # noqa: B023

    def restore(self) -> None:
        """The take before and the present one change places."""
        if earlier := _previous(self._folder, self._beat):
            self.remove()
            earlier[-1].rename(self._folder / f"{self._beat}{earlier[-1].suffix}")


def listing(settings: Settings, clip: str, beats: Collection[str]) -> dict[str, list[str]]:
    present = recordings(settings, clip, beats)
    usual = settings.folder / FOLDER / settings.lang / clip
    previous = [beat for beat in beats if _previous(present[beat].parent if beat in present else usual, beat)]
    return {"present": list(present), "previous": previous}


def folders(settings: Settings) -> dict[Path, object]:
    """The folders of recordings, each with what changes when a file comes or goes."""
    return {path: stamp(path) for path in sorted((settings.folder / FOLDER / settings.lang).glob("*"))}


def _previous(folder: Path, beat: str) -> list[Path]:
    return sorted(path for path in (folder / PREVIOUS).glob("*.*.*") if path.stem.rpartition(".")[0] == beat)
