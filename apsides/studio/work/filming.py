"""A clip or a card: the end of one beat, one beat as a draft, or its script."""

import base64
import io
from collections.abc import Callable
from itertools import accumulate
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from PIL import Image

from apsides.build.job import Work
from apsides.clips.beat_names import file_name, no_such_beat, same_beat
from apsides.clips.performance import Performance
from apsides.lectures.card import furnish
from apsides.studio.work.texts import noting
from apsides.video.display import Log, Snapshot
from apsides.video.painter import picture
from apsides.video.quality import QUALITIES, Quality
from apsides.video.record import Recorder, write_png
from apsides.video.stage import Order
from scenes.kit.clip import Clip

_SMALL = Quality(320, 180, 5)


class _Director:
    """Takes one frame in `every` of each beat that is `wanted`. If `once`, it stops after the first."""

    def __init__(self, work: Work, quality: Quality, every: int, once: bool) -> None:
        self.work, self.every, self.once = work, every, once
        self.performance = Performance(work.context, {}, quality, brief="card" in work.contexts)
        self.wanted: Callable[[str], bool] = lambda name: True
        self.on_frame: Callable[[Snapshot], None] = lambda snapshot: None
        self.names: list[str] = []
        self.lengths: list[int] = []  # in frames
        self.last: dict[int, Snapshot] = {}  # by the rank of its beat

    def play(self, beat: str = "") -> None:
        if beat:
            self.wanted = lambda name: same_beat(beat, name, len(self.names))
        with TemporaryDirectory() as scratch:
            if "card" in self.work.contexts:
                furnish(self.work.contexts, self.work.inputs, Path(scratch), self.performance.quality.height)
            self.performance.play(self)
        if not self.last:
            raise no_such_beat(self.performance.item, beat, self.names)

    @property
    def poster(self) -> str:
        scene = self.performance.scene
        return scene.poster.replace("_", "-") if isinstance(scene, Clip) else ""

    def begin(self, name: str) -> Order:
        self.names.append(name)
        return Order(self.every if self.wanted(name) else None, self.performance.least(name))

    def frame(self, snapshot: Snapshot, sample: bool) -> None:
        self.last[len(self.lengths)] = snapshot
        self.on_frame(snapshot)

    def end(self, frames: int) -> bool:
        self.lengths.append(frames)
        return not (self.once and self.last)


def still(work: Work, beat: str, height: int) -> dict[str, str]:
    """With no `beat`, that of the poster."""
    quality = Quality(height * 16 // 9, height, 5)
    director = _Director(work, quality, 0, once=bool(beat))

    def is_poster(name: str) -> bool:
        director.once = director.poster == name
        return director.once or not director.poster

    director.wanted = is_poster
    director.play(beat)
    write_png(picture(director.last[max(director.last)], quality), work.path("still.png"))
    return {"background": work.context.colour("background")}


def draft(work: Work, beat: str) -> None:
    quality = QUALITIES["draft"]
    director = _Director(work, quality, 1, once=True)
    recorder, log = Recorder(work.path("draft.mp4"), quality), Log()
    director.on_frame = lambda snapshot: recorder.frame(log.note(snapshot))
    try:
        director.play(beat)
    finally:
        recorder.close()


def script(work: Work) -> dict[str, Any]:
    """Each beat with its sentences as markup, timed from its start."""
    director, texts = _Director(work, _SMALL, 0, once=False), noting(work.context)
    director.play()
    performance, marks = (
        director.performance,
        [each / _SMALL.fps for each in accumulate(director.lengths, initial=0)],
    )
    told = {
        beat.name: beat
        for beat in performance.beats(list(zip(director.names, marks, marks[1:], strict=False)))
    }
    beats: dict[str, dict[str, Any]] = {}
    for rank, section in enumerate(director.names):
        if (beat := told.get(name := file_name(section))) and name not in beats:
            lines = [[line.start - beat.start, line.end - beat.start, line.markup] for line in beat.lines]
            beats[name] = {"name": name, "lines": lines, "picture": _thumbnail(director.last[rank])}
    poster = director.poster if director.poster in beats else next(reversed(beats))
    return {"beats": list(beats.values()), "poster": poster, "texts": texts, "bound": performance.bound}


def _thumbnail(snapshot: Snapshot) -> str:
    pixels, file = picture(snapshot, _SMALL), io.BytesIO()
    Image.frombytes("RGB", pixels.shape[::-1], pixels.tobytes(), "raw", "RGBX").save(file, "JPEG", quality=85)
    return "data:image/jpeg;base64," + base64.b64encode(file.getvalue()).decode()
