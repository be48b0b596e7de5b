"""Views and scales that follow their subject, so that a picture fits whatever its parameters."""

import math

import numpy as np

from course.geometry import Array, Box, Points, Window, points
from scenes.kit.live import Live, Moving, Timeline


class Framing:
    """Maps data to the screen as a `Window` does. It moves as smoothly as the contents that it shows."""

    def __init__(
        self, timeline: Timeline, box: Box, contents: tuple[Moving[Points], ...], margin: float, most: float
    ) -> None:
        def window() -> Window:
            cloud = np.concatenate(
                [points(each() if callable(each) else each).reshape(-1, 2) for each in contents]
            )
            middle, size = (cloud.min(axis=0) + cloud.max(axis=0)) / 2, np.subtract(box[2:], box[:2])
            least = (size - 2 * margin) / (2 * most)
            return Window.around(box, cloud, middle - least, middle + least, margin=margin)

        self.box, self.window = box, Live(timeline, window)

    @property
    def scale(self) -> float:
        return self.window().scale

    def __call__(self, data: Points) -> Array:
        return self.window()(data)


def arrow_scale(box: Box, origins: Points, vectors: Points, longest: float = math.inf) -> float:
    """The largest common scale at which arrows from those places stay in the box, and within a length."""
    tails, steps = np.broadcast_arrays(points(origins).reshape(-1, 2), points(vectors).reshape(-1, 2))
    room = np.where(steps > 0, box[2:] - tails, tails - box[:2])
    with np.errstate(divide="ignore", invalid="ignore"):
        limits = np.append((room / np.abs(steps))[room > 0], longest / np.hypot(*steps.T).max())
    return float(limits.min())
