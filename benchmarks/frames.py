"""`python -m benchmarks.frames CLIP QUALITY MP4`: the PSNR of a clip against its lossless frames."""

import json
import math
import sys
from collections.abc import Iterator
from pathlib import Path

import av
import numpy as np
from numpy.typing import NDArray

from apsides.clips.performance import Performance
from apsides.video.display import Snapshot
from apsides.video.join import open_video
from apsides.video.painter import picture
from apsides.video.quality import QUALITIES, Quality
from apsides.video.stage import Order
from apsides.video.tiles import Grid
from apsides.video.yuv import YuvFrame
from course.context import Choices, Context
from course.outline import CLIPS


class Meter:
    """Compares the last frame of each play, which bears all its traces, with a fresh drawing."""

    def __init__(self, performance: Performance, decoded: Iterator[av.VideoFrame]) -> None:
        self.errors: list[float] = []
        self._performance, self._decoded = performance, enumerate(decoded)

    def begin(self, name: str) -> Order:
        return Order(0)

    def frame(self, snapshot: Snapshot, sample: bool) -> None:
        quality = self._performance.quality
        due = round(self._performance.scene.time * quality.fps)
        decoded = next(frame for number, frame in self._decoded if number == due)
        difference = _luma(_lossless(snapshot, quality)).astype(np.float32) - _luma(decoded)
        self.errors.append(float(np.mean(difference**2)))

    def end(self, frames: int) -> bool:
        return True


def _lossless(snapshot: Snapshot, quality: Quality) -> av.VideoFrame:
    yuv, grid = YuvFrame(quality.width, quality.height), Grid(quality.width, quality.height)
    yuv.update(picture(snapshot, quality), grid.places(grid.all))
    return yuv.frame


def _luma(frame: av.VideoFrame) -> NDArray[np.uint8]:
    return np.frombuffer(memoryview(frame.planes[0]), np.uint8).reshape(frame.height, -1)[:, : frame.width]


def _psnr(error: float) -> float:
    return 10 * math.log10(255**2 / error) if error else math.inf


def main(clip: str, quality: str, mp4: str) -> None:
    performance = Performance(Context(CLIPS[clip], Choices(theme="dark")), {}, QUALITIES[quality])
    with open_video(Path(mp4)) as file:
        performance.play(meter := Meter(performance, file.decode(video=0)))
    errors = meter.errors
    print(json.dumps({"psnr": _psnr(sum(errors) / len(errors)), "worst": _psnr(max(errors))}))


if __name__ == "__main__":
    main(*sys.argv[1:])
