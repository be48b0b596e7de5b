"""Plays a scene through the renderer alone, with no build around it."""

import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

from apsides.build.crew import Crew
from apsides.build.worker import execute
from apsides.video.display import Log
from apsides.video.painter import Painter
from apsides.video.record import Recorder
from apsides.video.stage import Order, play


def perform(make_scene, quality, see):
    """Call `see(picture, changed)` for each frame."""

    class Director:
        def begin(self, name):
            self.log, self.painter = Log(), Painter(quality)
            return Order()

        def frame(self, snapshot, sample):
            changed = self.painter.paint(self.log.note(snapshot))
            see(self.painter.canvas.picture, changed)

        def end(self, frames):
            return True

    play(make_scene, quality, Director())


@dataclass
class Take:
    name: str
    video: Path
    frames: int = 0


def record(make_scene, folder, quality):
    """An MP4 in `folder` for each section."""
    takes = []

    class Director:
        def begin(self, name):
            takes.append(Take(name, folder / f"{len(takes)}.mp4"))
            self.log, self.recorder = Log(), Recorder(takes[-1].video, quality)
            return Order()

        def frame(self, snapshot, sample):
            self.recorder.frame(self.log.note(snapshot))

        def end(self, frames):
            takes[-1].frames = frames
            self.recorder.close()
            return True

    folder.mkdir(parents=True, exist_ok=True)
    play(make_scene, quality, Director())
    return takes


def filmed(job, *earlier):
    """The result of a film's job, done in this process with these earlier results at hand."""
    with tempfile.TemporaryDirectory() as folder:
        return execute(replace(job, crew=Crew(Path(folder), earlier)), {})[0]
