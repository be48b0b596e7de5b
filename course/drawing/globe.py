"""The Earth as a unit sphere seen from far away: its coasts, its grid, and what it hides.

Space has the polar axis along +z. Lengths are in Earth radii, and so are the projected points.
"""

import json
import math
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

from course.context import Context
from course.drawing import shapes
from course.geometry import Array, Perspective, polar
from course.themes import blend
from physics.satellites import surface_point
from physics.vectors import rotate

__all__ = ["ABOVE_POLE", "Globe", "paints", "parallel"]

ABOVE_POLE = Perspective(-90, 90)  # shows the plane z = 0 as it is: x to the right, y upwards
_LIMB_STEP = math.tau / 120
_BREAK = np.full((1, 3), np.nan)


def parallel(latitude: float, radius: float = 1.0, count: int = 181) -> Array:
    """The circle of a latitude in radians, eastwards from +x."""
    return surface_point(radius, latitude, np.linspace(0, math.tau, count))


def paints(context: Context, steps: int, pale: float) -> tuple[list[tuple[Array, float, str]], str]:
    """The discs that shade the sea, as `shapes.ball_shades` gives them, and the colour of the land."""
    sea, paper = context.colour("earth"), context.colour("background")
    shades = [
        (shift, share, blend(blend(tone, sea, 0.45 * (1 - share) ** 0.5), paper, pale))
        for shift, share, tone in shapes.ball_shades(sea, steps)
    ]
    return shades, blend(blend(context.colour("land"), "#FFFFFF", 0.38), paper, 0.9 * pale)


@dataclass(frozen=True)
class Globe:
    """Greenwich lies `turn` radians east of +x. At 0, the view faces the longitude `azimuth`."""

    view: Perspective = Perspective(-15, 20)  # noqa: RUF009
    turn: float = 0.0

    def place(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """The point of space where a place on the ground now is. Radians."""
        return surface_point(1.0, latitude, np.add(longitude, self.turn))

    def hides(self, space: ArrayLike) -> NDArray[np.bool_]:
        """Which points lie behind the globe or inside it."""
        outside = np.linalg.norm(np.asarray(space, dtype=np.float64), axis=-1) > 1 - 1e-6
        covered = np.linalg.norm(self.view(space), axis=-1) < 1 + 1e-9
        return np.asarray(covered & ~(outside & (self.view.depth(space) >= 0)))

    def split(self, path: ArrayLike) -> tuple[Array, Array]:
        """A projected curve as its visible and its hidden stretches. NaNs stand for the rest of each."""
        space = np.asarray(path, dtype=np.float64)
        hidden = self.hides(space)
        edges = np.flatnonzero(hidden[1:] != hidden[:-1])
        shares = np.linspace(0, 1, 33)[:, None]
        steps = space[edges, None] + shares * (space[edges + 1] - space[edges])[:, None]
        sizes = np.linalg.norm(space[edges, None], axis=-1, keepdims=True)
        steps = np.where(abs(sizes - 1) < 1e-6, steps / np.linalg.norm(steps, axis=-1, keepdims=True), steps)
        cuts = steps[np.arange(len(edges)), (self.hides(steps) != hidden[edges, None]).argmax(axis=1)]
        flat = self.view(np.insert(space, edges + 1, cuts, axis=0))
        seen, unseen = (np.insert(shown, edges + 1, True)[:, None] for shown in (~hidden, hidden))
        return np.where(seen, flat, np.nan), np.where(unseen, flat, np.nan)

    def grid(self) -> Array:
        """The visible meridians and parallels, every 30°, as one curve broken by NaNs."""
        return self.split(rotate(_grid(), self.turn))[0]

    def land(self) -> list[Array]:
        """The closed outlines of the visible land, to be filled together: a lake winds the other way."""
        coasts, starts = _coasts()
        space = rotate(coasts, self.turn)
        flat, depth = self.view(space), self.view.depth(space)
        nearest, farthest = np.maximum.reduceat(depth, starts[:-1]), np.minimum.reduceat(depth, starts[:-1])
        rings = [(slice(starts[k], starts[k + 1]), farthest[k] > 0) for k in np.flatnonzero(nearest > 0)]
        return [flat[ring] if whole else _cut_at_limb(flat[ring], depth[ring]) for ring, whole in rings]


def _cut_at_limb(ring: Array, depth: Array) -> Array:
    """A closed outline with each hidden stretch replaced by the arc of the limb in front of it."""
    order = np.arange(len(ring)) + depth.argmax()
    ring, depth = ring[order % (len(ring) - 1)], depth[order % (len(ring) - 1)]
    edges = np.flatnonzero(np.diff(depth > 0))
    share = (depth[edges] / (depth[edges] - depth[edges + 1]))[:, None]
    cuts = ring[edges] + share * (ring[edges + 1] - ring[edges])

    def outline(extra: float) -> Array:
        pieces, since = [], 0
        for k in range(0, len(edges), 2):
            behind = np.vstack([cuts[k], ring[edges[k] + 1 : edges[k + 1] + 1], cuts[k + 1]])
            start, end = np.unwrap(np.arctan2(behind[:, 1], behind[:, 0]))[[0, -1]]
            pieces += [ring[since : edges[k] + 1], _limb(start, end + (0 if k else extra))]
            since = edges[k + 1] + 1
        return np.vstack([*pieces, ring[since:]])

    x, y = (plain := outline(0.0)).T
    # A coast that encloses the farthest point of the globe comes out one turn short, with the sea inside.
    return outline(math.tau) if x[:-1] @ y[1:] - y[:-1] @ x[1:] < -math.pi else plain


def _limb(start: float, end: float) -> Array:
    """An arc through fixed points of the limb, so that two arcs of opposite sense cancel exactly."""
    low, high = sorted((start, end))
    between = np.arange(math.ceil(low / _LIMB_STEP), math.floor(high / _LIMB_STEP) + 1) * _LIMB_STEP
    return polar(1.0, np.concatenate([[start], between if end > start else between[::-1], [end]]))


@cache
def _coasts() -> tuple[Array, NDArray[np.intp]]:
    """The points of all the closed coastlines, and the index at which each begins and the last one ends."""
    rings = json.loads(Path(__file__).with_name("land.json").read_text(encoding="utf-8"))["rings"]
    longitude, latitude = (
        np.radians(np.concatenate([ring + ring[:2] for ring in rings]) / 10).reshape(-1, 2).T
    )
    return surface_point(1.0, latitude, longitude), np.cumsum([0, *(len(ring) // 2 + 1 for ring in rings)])


@cache
def _grid() -> Array:
    meridians = [surface_point(1.0, np.radians(np.arange(-90, 91, 6)), k * math.tau / 12) for k in range(12)]
    parallels = [parallel(math.radians(latitude), count=61) for latitude in range(-60, 61, 30)]
    return np.vstack([piece for line in meridians + parallels for piece in (line, _BREAK)])
