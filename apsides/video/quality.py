"""Picture sizes and frame rates."""

from dataclasses import dataclass

__all__ = ["QUALITIES", "Quality"]


@dataclass(frozen=True)
class Quality:
    """A size in pixels, both sides even, and a whole number of frames a second."""

    width: int
    height: int
    fps: int


QUALITIES = {
    "draft": Quality(854, 480, 15),
    "hd": Quality(1920, 1080, 30),
    "high": Quality(1920, 1080, 60),
    "4k30": Quality(3840, 2160, 30),
    "4k": Quality(3840, 2160, 60),
}
