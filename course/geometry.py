"""Plane geometry for drawing, shared by figures and clips. Points are arrays of shape (..., 2)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Box = tuple[float, float, float, float]  # x0, y0, x1, y1
Points = ArrayLike | Sequence[object]  # a point or a list of points, tuples and arrays mixed freely
Side = str | Points  # a compass point such as "NE", or any vector

_COMPASS = {"E": 0, "NE": 45, "N": 90, "NW": 135, "W": 180, "SW": 225, "S": 270, "SE": 315}


def points(values: Points) -> Array:
    return np.asarray(values, dtype=np.float64)[..., :2]


def polar(radius: ArrayLike, angle: ArrayLike) -> Array:
    r, theta = np.asarray(radius, dtype=np.float64), np.asarray(angle, dtype=np.float64)
    return np.stack([r * np.cos(theta), r * np.sin(theta)], axis=-1)


def unit(vector: Points) -> Array:
    """The direction of `vector`; the null vector stays null."""
    value = points(vector)
    return value / (math.hypot(*value) or 1.0)


def normal(vector: Points) -> Array:
    """The unit vector a quarter turn to the left of `vector`."""
    x, y = unit(vector)
    return np.array([-y, x])


def bearing(vector: Points) -> float:
    x, y = points(vector)
    return math.atan2(y, x)


def direction(side: Side) -> Array:
    if isinstance(side, str):
        return np.zeros(2) if side == "C" else polar(1.0, math.radians(_COMPASS[side]))
    return unit(side)


def arc(centre: Points, radius: float, start: float = 0.0, end: float = math.tau) -> Array:
    """Points of a circle, or of its arc between two angles."""
    count = max(8, math.ceil(abs(end - start) / math.radians(2.5))) + 1
    return points(centre) + polar(radius, np.linspace(start, end, count))


def rectangle(box: Box) -> Array:
    x0, y0, x1, y1 = box
    return np.array([[x0, y0], [x1, y0], [x1, y1], [x0, y1], [x0, y0]], dtype=np.float64)


def straight(line: Array) -> Array:
    """A polyline as cubic curves, shape (n, 4, dimension)."""
    starts, ends = line[:-1], line[1:]
    third = (ends - starts) / 3
    return np.concatenate([starts, starts + third, ends - third, ends], axis=1).reshape(-1, 4, line.shape[1])


def chords(curves: Array) -> tuple[Array, Array]:
    """The starts and ends of segments that follow cubic curves, two to a curve."""
    middles = (curves[:, 0] + 3 * curves[:, 1] + 3 * curves[:, 2] + curves[:, 3]) / 8
    return np.concatenate([curves[:, 0], middles]), np.concatenate([middles, curves[:, 3]])


def distances(line: Array) -> Array:
    """The length of a polyline up to each of its points."""
    return np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])


def along(line: Array, fraction: float) -> tuple[Array, Array]:
    """The point at `fraction` of a polyline's length, and the direction of travel there."""
    lengths = distances(line)
    wanted = fraction * lengths[-1]
    index = int(np.clip(np.searchsorted(lengths, wanted), 1, len(line) - 1))
    heading = unit(line[index] - line[index - 1])
    return line[index] - heading * (lengths[index] - wanted), heading


def dashes(line: Array, pattern: tuple[float, ...]) -> list[Array]:
    """A polyline cut into dashes; `pattern` gives the lengths drawn and skipped, in turn."""
    lengths = distances(line)
    marks = np.concatenate([[0.0], np.cumsum(np.tile(pattern, math.ceil(lengths[-1] / sum(pattern))))])
    on, off = marks[:-1:2], np.minimum(marks[1::2], lengths[-1])
    steps = np.linspace(on[on < off], off[on < off], 2 if len(line) == 2 else 3, axis=1)
    return list(np.stack([np.interp(steps, lengths, line[:, 0]), np.interp(steps, lengths, line[:, 1])], -1))


def arrow_head(tip: Array, heading: Array, length: float) -> Array:
    """The closed outline of a swept-back arrowhead."""
    back, side = tip - heading * length, np.array([-heading[1], heading[0]]) * 0.36 * length
    return np.array([tip, back + side, tip - heading * 0.8 * length, back - side, tip])


def spans(starts: Array, ends: Array, boxes: Array) -> tuple[Array, Array]:
    """Where each segment enters and leaves each box, as fractions of it; it misses if enter > leave."""
    step = (ends - starts)[:, None]
    step = np.where(np.abs(step) < 1e-300, 1e-300, step)
    with np.errstate(over="ignore"):
        near, far = (boxes[:, :2] - starts[:, None]) / step, (boxes[:, 2:] - starts[:, None]) / step
    return np.minimum(near, far).max(axis=2).clip(min=0), np.maximum(near, far).min(axis=2).clip(max=1)


def clip_line(line: Array, box: Box) -> list[Array]:
    """The pieces of a polyline that lie in `box`. A point that is not finite breaks the line."""
    if len(line) < 2:
        return []
    low, high = np.array(box[:2]) - 1e-9, np.array(box[2:]) + 1e-9
    inside = ((line >= low) & (line <= high)).all(axis=1)
    if inside.all():
        return [line]
    starts, ends = line[:-1], line[1:]
    with np.errstate(invalid="ignore"):
        enter, leave = (span[:, 0] for span in spans(starts, ends, np.array([[*low, *high]])))
    kept = np.flatnonzero((enter < leave) & np.isfinite(starts + ends).all(axis=1))
    breaks = np.flatnonzero((np.diff(kept) > 1) | ~inside[kept[1:]]) + 1
    pieces = []
    for run in np.split(kept, breaks) if len(kept) else []:
        first, last = run[0], run[-1]
        piece = line[first : last + 2].copy()
        piece[0] = starts[first] + enter[first] * (ends[first] - starts[first])
        piece[-1] = starts[last] + leave[last] * (ends[last] - starts[last])
        pieces.append(piece)
    return pieces


def clip_polygon(polygon: Array, box: Box) -> Array:
    """The part of a polygon that lies in `box`, one side of the box at a time."""
    for axis, limit, sign in ((0, box[0], 1), (1, box[1], 1), (0, box[2], -1), (1, box[3], -1)):
        depth = sign * (polygon[:, axis] - limit)
        if (depth >= 0).all():
            continue
        following, next_depth = np.roll(polygon, -1, axis=0), np.roll(depth, -1)
        crosses = (depth >= 0) != (next_depth >= 0)
        share = depth / np.where(crosses, depth - next_depth, 1.0)
        cuts = polygon + share[:, None] * (following - polygon)
        polygon = np.stack([polygon, cuts], axis=1)[np.stack([depth >= 0, crosses], axis=1)]
    return polygon


@dataclass(frozen=True)
class Window:
    """Maps a range of data onto a box of the page or the screen. Calling it converts points."""

    box: Box
    x: tuple[float, float]
    y: tuple[float, float]
    log: tuple[bool, bool] = (False, False)

    @classmethod
    def around(cls, box: Box, *contents: Points, margin: float = 0.0) -> "Window":
        """The largest view of equal aspect that shows all `contents`, `margin` inside the box."""
        cloud = np.concatenate([points(content).reshape(-1, 2) for content in contents])
        low, high = cloud.min(axis=0), cloud.max(axis=0)
        size = np.array([box[2] - box[0], box[3] - box[1]])
        half = size / 2 * np.max((high - low) / (size - 2 * margin))
        (x0, y0), (x1, y1) = (low + high) / 2 - half, (low + high) / 2 + half
        return cls(box, (x0, x1), (y0, y1))

    def _linear(self, data: Array) -> Array:
        if not any(self.log):
            return data
        return np.where(self.log, np.log10(np.where(self.log, data, 1.0)), data)

    @cached_property
    def _affine(self) -> tuple[Array, Array]:
        low, high = self._linear(np.array([self.x, self.y], dtype=np.float64).T)
        gain = (np.array(self.box[2:]) - self.box[:2]) / (high - low)
        return gain, self.box[:2] - gain * low

    @property
    def scale(self) -> float:
        """Page or screen length of one unit of x."""
        return float(self._affine[0][0])

    def __call__(self, data: Points) -> Array:
        gain, offset = self._affine
        drawn: Array = self._linear(points(data)) * gain + offset
        return drawn

    def data(self, drawn: Points) -> Array:
        """The data that drawn points stand for."""
        gain, offset = self._affine
        linear = (points(drawn) - offset) / gain
        return np.where(self.log, 10 ** np.where(self.log, linear, 0.0), linear)


@dataclass(frozen=True)
class Perspective:
    """A camera that looks at the origin with z upwards. Calling it projects points of space."""

    azimuth: float  # degrees from +x towards +y
    elevation: float  # degrees above the plane z = 0
    distance: float = math.inf

    @cached_property
    def _axes(self) -> Array:
        a, e = math.radians(self.azimuth), math.radians(self.elevation)
        right = np.array([-math.sin(a), math.cos(a), 0.0])
        towards = np.array([math.cos(a) * math.cos(e), math.sin(a) * math.cos(e), math.sin(e)])
        return np.array([right, np.cross(towards, right), towards])

    def depth(self, space: Points) -> Array:
        """How far points stand out towards the viewer; negative behind the origin."""
        depths: Array = np.asarray(space, dtype=np.float64) @ self._axes[2]
        return depths

    def __call__(self, space: Points) -> Array:
        seen = np.asarray(space, dtype=np.float64) @ self._axes.T
        return points(seen / (1 - seen[..., 2:] / self.distance))
