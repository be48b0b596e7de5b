"""A horizontal plane in perspective, and what stands on it. Places are points of space."""

import numpy as np

from course.geometry import Array, Box, Perspective, Points, rectangle
from figures.kit.panel import Panel
from figures.kit.strokes import THIN

UP = np.array([0.0, 0.0, 1.0])
THICKNESS = 0.035


def lifted(flat: Points) -> Array:
    """Points of the plane z = 0 as points of space."""
    xy = np.asarray(flat, dtype=float)
    return np.concatenate([xy, np.zeros_like(xy[..., :1])], axis=-1)


def slab(space: Panel, view: Perspective, extent: Box, step: float = 0.25) -> None:
    """A translucent ruled plate, with the edges that face the viewer. It veils the layers under 0.8."""
    corners, (x0, y0, x1, y1) = lifted(rectangle(extent)), extent
    space.fill(view(corners), "shade", 0.72, layer=0.8, name="plane", plain=True)
    rules = [[(x, y0), (x, y1)] for x in np.arange(np.ceil(x0 / step + 0.01) * step, x1 - 0.01, step)]
    rules += [[(x0, y), (x1, y)] for y in np.arange(np.ceil(y0 / step + 0.01) * step, y1 - 0.01, step)]
    space.ruling(view(lifted(rule)) for rule in rules)
    for a, b, shade in zip(corners, corners[1:], (0.9, 0.55, 0.9, 0.55), strict=False):
        if view(b)[0] > view(a)[0]:
            side = [a, b, b - THICKNESS * UP, a - THICKNESS * UP]
            space.fill(view(side), "faint", shade, layer=0.9, name="edge", plain=True)
    space.line(view(corners), "faint", THIN, layer=0.9, name="rim")


def square(
    space: Panel, view: Perspective, corner: Array, one: Array, other: Array, role: str = "muted"
) -> None:
    """The mark of a right angle between two directions of space."""
    a, b = (0.1 * each / np.linalg.norm(each) for each in (one, other))
    space.line(view(corner + np.array([a, a + b, b])), role, THIN, layer=2, name="right angle")


def arrow(
    space: Panel, view: Perspective, tail: Array, vector: Array, role: str, name: str, width: float = 1.5
) -> Array:
    """Draw a vector of space, and return where its tip is seen."""
    tip = view(tail + vector)
    space.vector(view(tail), tip - view(tail), role, width=width, name=name)
    return tip
