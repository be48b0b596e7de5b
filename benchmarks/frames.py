"""`python -m benchmarks.frames CLIP QUALITY MP4`: x264's own time on a clip, and the PSNR of its MP4."""

import json
import math
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import av
import numpy as np
from av.video.frame import PictureType
from numpy.typing import NDArray

from apsides.video.encoder import configure
from apsides.video.join import open_video
from apsides.video.quality import QUALITIES, Quality
from apsides.video.stage import perform
from apsides.video.tiles import Pixels, Places
from apsides.video.yuv import YuvFrame
from course.context import Choices, Context
from course.outline import CLIPS
from scenes.kit.staging import stage

_BATCH = 30  # Frames encoded back to back, so that drawing does not push x264 out of the processor's cache.


class Meter:
    """Feeds every lossless frame to a bare encoder, and compares it with the decoded one."""

    def __init__(self, quality: Quality, decoded: Iterator[av.VideoFrame]) -> None:
        self.seconds = 0.0
        self.errors: list[float] = []
        self._quality, self._decoded = quality, decoded
        self._yuv = YuvFrame(quality.width, quality.height)
        self._codec = configure(av.CodecContext.create("libx264", "w"), quality)
        self._waiting: list[av.VideoFrame] = []

    def section(self, name: str) -> None:
        pass

    def faded(self) -> None:
        pass

    def frame(self, picture: Pixels, changed: Places) -> None:
        self._yuv.update(picture, changed)
        copy = av.VideoFrame(self._quality.width, self._quality.height, self._yuv.frame.format.name)
        for plane, source in zip(copy.planes, self._yuv.frame.planes, strict=True):
            plane.update(bytes(source))
        copy.pts = len(self.errors)
        decoded = next(self._decoded)
        if decoded.key_frame:
            copy.pict_type = PictureType.I
        self._waiting.append(copy)
        if len(self._waiting) == _BATCH:
            self.encode()
        ours, theirs = _luma(copy), _luma(decoded)
        error = np.square(np.maximum(ours, theirs) - np.minimum(ours, theirs), dtype=np.uint16)
        self.errors.append(int(error.sum(axis=1, dtype=np.uint32).sum()) / error.size)

    def encode(self) -> None:
        start = time.thread_time()
        for frame in self._waiting:
            self._codec.encode(frame)
        self.seconds += time.thread_time() - start
        self._waiting.clear()


def _luma(frame: av.VideoFrame) -> NDArray[np.uint8]:
    return np.frombuffer(memoryview(frame.planes[0]), np.uint8).reshape(frame.height, -1)[:, : frame.width]


def _psnr(error: float) -> float:
    return 10 * math.log10(255**2 / error) if error else math.inf


def main(clip: str, quality: str, mp4: str) -> None:
    item = CLIPS[clip]
    context = Context(item, Choices(theme="dark"))
    with open_video(Path(mp4)) as file:
        decoded = file.decode(video=0)
        meter = Meter(QUALITIES[quality], decoded)
        perform(lambda renderer: stage(item, context, renderer), QUALITIES[quality], meter, Path())
        meter.encode()
        if next(decoded, None) is not None:
            sys.exit(f"{mp4} has more frames than its scene.")
    errors = meter.errors
    mean, worst = _psnr(sum(errors) / len(errors)), _psnr(max(errors))
    print(json.dumps({"frames": len(errors), "x264": meter.seconds, "psnr": mean, "worst": worst}))


if __name__ == "__main__":
    main(*sys.argv[1:])
