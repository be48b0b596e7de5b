"""How a figure, or each part of it, is fitted to a 16:9 slide. Lengths are in points."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from course.geometry import Array, Box

SLIDE = (960.0, 540.0)  # 13.33 by 7.5 inches
LABEL, NOTE = 20.0, 16.0  # the least sizes there
ROOM = (960.0, 516.0)
# A figure of 16 cm just spans the slide, with labels of 20 pt. Past 26 pt, the drawing alone grows.
_ZOOMS = (960 / (16 * 72 / 2.54), 2.75)


@dataclass(frozen=True)
class Slide:
    size: tuple[float, float]  # of the whole figure, as it is drawn for this slide
    view: Box
    zoom: float
    parts: Array  # the boxes of all the figure's slides
    index: int

    def holds(self, place: Array) -> bool:
        """What lies in no part goes with the nearest, so that nothing is lost."""
        away = np.hypot(*(place - place.clip(self.parts[:, :2], self.parts[:, 2:])).T)
        return bool(away[self.index] <= away.min())


def fitted(size: Array, boxes: Sequence[Box], index: int, room: tuple[float, float] = ROOM) -> Slide:
    """The slide of one of `boxes`, which are in fractions of a figure of that size."""
    share = np.subtract(boxes[index][2:], boxes[index][:2])
    fits = np.array(room) / (size * share)
    zoom = float(np.clip(fits.min(), *_ZOOMS))
    drawn = size * np.minimum(fits / zoom, max(1.0, fits.min() / zoom))
    parts = np.array(boxes, dtype=np.float64) * np.tile(drawn, 2)
    middle, half = (parts[index, :2] + parts[index, 2:]) / 2, np.array(SLIDE) / zoom / 2
    x0, y0, x1, y1 = map(float, (*(middle - half), *(middle + half)))
    return Slide((float(drawn[0]), float(drawn[1])), (x0, y0, x1, y1), zoom, parts, index)
