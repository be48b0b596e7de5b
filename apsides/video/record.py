"""Draws and encodes a section of a scene: a take."""

import zlib
from pathlib import Path

from PIL import Image

from apsides.video.display import Change
from apsides.video.encoder import Encoder
from apsides.video.painter import Painter
from apsides.video.quality import Quality
from apsides.video.tiles import Pixels
from apsides.video.yuv import YuvFrame


class Recorder:
    """Writes an MP4, whose bytes depend on the changes alone."""

    def __init__(self, video: Path, quality: Quality) -> None:
        self._painter = Painter(quality)
        self._yuv = YuvFrame(quality.width, quality.height)
        self._encoder = Encoder(video, quality)

    def frame(self, change: Change) -> None:
        canvas, encoder = self._painter.canvas, self._encoder
        fades = canvas.fades
        changed = self._painter.paint(change)
        if not encoder.frames:
            changed = canvas.grid.places(canvas.grid.all)
        if canvas.fades > fades:
            encoder.wipe()
        if len(changed[0]):
            self._yuv.update(canvas.picture, changed)
        encoder.write(self._yuv.frame, changed)

    def close(self) -> None:
        self._encoder.close()


def write_png(picture: Pixels, path: Path) -> None:
    image = Image.frombytes("RGB", picture.shape[::-1], picture.tobytes(), "raw", "RGBX")
    image.save(path, "PNG", compress_level=1, compress_type=zlib.Z_RLE)
