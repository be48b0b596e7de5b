"""The graph of the well and the plane of the conics. Both draw back for a long ellipse or a high level."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from course.geometry import Array, Points, Window, arc, points, rectangle
from physics import KeplerOrbit
from scenes.kit import Clip
from scenes.kit.live import Moving, present
from scenes.kit.part import Part
from scenes.kit.wells import level, well

GRAPH = Window((-5.55, -3.6, -0.55, 1.95), (0, 4.4), (-0.71, 0.92))
SKY, SUN, SCALE = (0.1, -3.6, 6.7, 2.2), np.array([2.0, -0.7]), 1.25
FARTHEST, HIGHEST = 3.35, 0.48  # the apoapsis and the energy that the closest view shows


def conic(e: float) -> KeplerOrbit:
    return KeplerOrbit.from_periapsis(1 / (1 + e), e, angle=math.pi)


def position(orbit: KeplerOrbit, t: float | Array) -> Array:
    """Where the body is, a time `t` after the point of the kicks."""
    return orbit.position(t + orbit.time_at_anomaly(-math.pi / 2))


def edge(orbit: KeplerOrbit) -> float:
    """When the body of an open path reaches the bottom of the closest view."""
    times = np.linspace(0, 6, 301)
    return float(times[SUN[1] + SCALE * position(orbit, times)[:, 1] > SKY[1] + 0.1][-1])


class Views:
    """`bound` and `free` are dials: the eccentricities of the ellipse and the hyperbola that must fit."""

    def __init__(self, clip: Clip[Any], t: Callable[[], float], bound: float) -> None:
        self.draw, self.live, self.t = clip.draw, clip.live, t
        self.bound, self.free = clip.dial(bound), clip.dial(1.0)
        self.wide = clip.live(lambda: max(1.0, float(conic(self.bound()).apoapsis) / FARTHEST))
        self.tall = clip.live(lambda: max(1.0, float(conic(self.free()).energy) / HIGHEST))

    def graph(self, data: Points) -> Array:
        return GRAPH(points(data) / (self.wide(), self.tall()))

    def sky(self, places: Points) -> Array:
        return points(SUN + SCALE * points(places) / self.wide())

    def well(self) -> list[Part]:
        energy = conic(0.0).effective_potential
        return well(self.draw, GRAPH, lambda r: energy(r * self.wide()) / self.tall(), moves=True)

    def level(self, orbit: Moving[KeplerOrbit], role: Moving[str]) -> list[Part]:
        def reach() -> tuple[float, float]:
            return present(orbit).periapsis / self.wide(), present(orbit).apoapsis / self.wide()

        return level(self.draw, GRAPH, lambda: present(orbit).energy / self.tall(), reach, role)

    def pool(self, orbit: KeplerOrbit) -> Array:
        """The part of the well that lies under the level."""
        r = np.geomspace(orbit.periapsis, min(orbit.apoapsis, GRAPH.x[1] * self.wide()), 50)
        return self.graph(
            np.vstack([np.column_stack([r, orbit.effective_potential(r)]), (r[-1], orbit.energy)])
        )

    def path(self, orbit: Moving[KeplerOrbit], role: Moving[str], name: str, **style: Any) -> Part:
        def curve() -> Array:
            return self.sky(present(orbit).path(5.0 * self.wide(), 181))

        return self.draw.line(curve, role, within=SKY, name=name, **style)

    def body(self, orbit: Moving[KeplerOrbit], role: str, name: str) -> Part:
        return self.draw.dot(
            lambda: self.sky(position(present(orbit), self.t())), role, self.size, within=SKY, name=name
        )

    def size(self) -> float:
        """The radius of a body, which must not hide the circle."""
        return max(0.06, 0.12 / self.wide() ** 0.3)

    def bead(self, orbit: Moving[KeplerOrbit], role: str, name: str) -> list[Part]:
        """The body's radial kinetic energy, from the curve up to its level, and the bead on top."""
        r = self.live(lambda: math.hypot(*position(present(orbit), self.t())))
        ends = self.live(
            lambda: self.graph([(r(), present(orbit).effective_potential(r())), (r(), present(orbit).energy)])
        )
        return [
            self.draw.line(ends, "kinetic", 7, within=GRAPH.box, layer=2.8, name="radial energy"),
            self.draw.dot(lambda: ends()[1], role, 0.12, within=GRAPH.box, name=name),
        ]

    def allowed(self, orbit: Callable[[], KeplerOrbit]) -> list[Part]:
        """The plane, shaded like the graph wherever the body cannot go."""
        draw = self.draw

        def rim(k: int) -> Callable[[], Array]:
            return self.live(lambda: arc(SUN, SCALE * min(orbit().turning_points[k] / self.wide(), 6.0)))

        inner, outer = rim(0), rim(1)
        return [
            draw.fill(rectangle(SKY), "shade", 1, layer=0.4),
            draw.fill(outer, "background", 1, within=(SKY[0] - 0.02, -3.62, 6.72, 2.22), layer=0.5),
            draw.fill(inner, "shade", 1, layer=0.6),
            *(draw.guide(each, within=SKY, name="limit") for each in (inner, outer)),
        ]
