"""Record a scene as one MP4 a section."""

import shutil
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image

from apsides.video.encoder import Encoder
from apsides.video.quality import Quality
from apsides.video.stage import MakeScene, perform
from apsides.video.tiles import Pixels, Places
from apsides.video.yuv import YuvFrame

__all__ = ["Take", "record"]


@dataclass(frozen=True)
class Take:
    """One recorded section: its MP4, its length, and its first and last frames as PNG."""

    name: str
    video: Path
    frames: int
    first: Path
    last: Path


def record(make_scene: MakeScene, folder: Path, quality: Quality) -> list[Take]:
    """Play `make_scene(renderer)` and write a take into `folder` for each section that has frames."""
    folder.mkdir(parents=True, exist_ok=True)
    with closing(_Recorder(folder, quality)) as recorder:
        perform(make_scene, quality, recorder, folder)
        recorder.cut()
    return recorder.takes


class _Recorder:
    def __init__(self, folder: Path, quality: Quality) -> None:
        self.takes: list[Take] = []
        self._folder = folder
        self._quality = quality
        self._yuv = YuvFrame(quality.width, quality.height)
        self._name = ""
        self._encoder: Encoder | None = None
        self._picture: Pixels = np.zeros((0, 0), np.uint32)

    def section(self, name: str) -> None:
        self.cut()
        self._name = name

    def faded(self) -> None:
        if self._encoder is not None:
            self._encoder.wipe()

    def frame(self, picture: Pixels, changed: Places) -> None:
        self._picture = picture
        if self._encoder is None:
            self._encoder = Encoder(self._path(".mp4"), self._quality)
            if self.takes and not len(changed[0]):
                shutil.copyfile(self.takes[-1].last, self._path("-first.png"))
            else:
                self._snapshot("-first.png")
        if len(changed[0]):
            self._yuv.update(picture, changed)
        self._encoder.write(self._yuv.frame, len(changed[0]) > 0)

    def cut(self) -> None:
        """End the take in progress, if there is one."""
        if self._encoder is not None:
            frames = self._encoder.frames
            self.close()
            last = self._snapshot("-last.png")
            self.takes.append(Take(self._name, self._path(".mp4"), frames, self._path("-first.png"), last))

    def close(self) -> None:
        encoder, self._encoder = self._encoder, None
        if encoder is not None:
            encoder.close()

    def _path(self, ending: str) -> Path:
        return self._folder / f"{len(self.takes):02}{ending}"

    def _snapshot(self, ending: str) -> Path:
        size = self._quality.width, self._quality.height
        path = self._path(ending)
        Image.frombytes("RGB", size, self._picture.tobytes(), "raw", "RGBX").save(path, compress_level=1)
        return path
