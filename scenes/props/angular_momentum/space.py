"""Parts that stand in space, seen through a camera that can turn and zoom. Places have three components."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from course.drawing import shapes
from course.geometry import Array, Box, Perspective, Points, Side, arc, normal, points, straight
from course.themes import blend
from scenes.kit.diagram import Diagram
from scenes.kit.live import Live, Moving, present
from scenes.kit.part import NOTHING, Coat, Part
from scenes.kit.screen import GUIDE, THIN, WASH

Spot = Moving[Array]
ORIGIN = np.zeros(3)
_RING = arc((0, 0), 1.0)


class Space:
    """`camera()` gives the perspective, where the origin is on the screen, and the scale there."""

    def __init__(self, draw: Diagram, camera: Callable[[], tuple[Perspective, Array, float]]) -> None:
        self.draw, self._camera = draw, Live(draw.timeline, camera)

    def __call__(self, places: Points) -> Array:
        view, origin, scale = self._camera()
        return points(origin + scale * view(places))

    def at(self, places: Spot) -> Callable[[], Array]:
        """Where some places are seen, frame after frame."""
        return lambda: self(present(places))

    def nearness(self, places: Points) -> Array:
        """How much larger a thing looks at these places than at the origin."""
        view = self._camera()[0]
        return 1 / (1 - view.depth(places) / view.distance)

    def vector(self, tail: Spot, vector: Spot, role: str, width: float = 6.5, **options: Any) -> Part:
        return self.draw.vector(self.at(tail), self._step(tail, vector), role, width, **options)

    def name(self, text: str, tail: Spot, vector: Spot, role: str, side: Side, **style: Any) -> Part:
        """A label on one `side` of the tip of a vector."""
        tip = self.at(lambda: present(tail) + present(vector))
        return self.draw.label(text, tip, side, role, gap=0.12, **style)

    def beside(
        self, text: str, tail: Spot, vector: Spot, role: str, *, side: float = 1, at: float = 0.6
    ) -> Part:
        """A label on the left of a vector's shaft (`side=-1`: on its right)."""
        step = self._step(tail, vector)
        middle = self.at(lambda: present(tail) + at * present(vector))
        return self.draw.label(text, middle, lambda: side * normal(step()), role, gap=0.17)

    def _step(self, tail: Spot, vector: Spot) -> Callable[[], Array]:
        return lambda: self(present(tail) + present(vector)) - self(present(tail))

    def square(self, one: Spot, other: Spot, role: str = "ink", size: float = 0.1) -> Part:
        """The mark of a right angle at the origin, between two directions."""

        def corners() -> Array:
            a, b = (size * each / np.linalg.norm(each) for each in (present(one), present(other)))
            return self([a, a + b, b])

        return self.draw.line(corners, role, THIN, name="right angle")

    def parallelogram(self, one: Spot, other: Spot, role: str, name: str) -> list[Part]:
        """The parallelogram on two vectors from the origin."""

        def corners() -> Array:
            a, b = present(one), present(other)
            return self([a, a + b, b, ORIGIN])

        return [
            self.draw.fill(corners, role, 0.36, layer=WASH + 0.5, name=name),
            self.draw.line(corners, role, THIN, opacity=0.8, layer=GUIDE + 0.2),
        ]

    def curve(
        self, path: Spot, role: str, glow: Moving[float] = 1.0, *, name: str, layer: float = WASH + 0.2
    ) -> Part:
        """A path that grows thinner and darker with distance. A `glow` under 1 dims it all."""
        colour, night = self.draw.context.colour(role), self.draw.context.colour("background")
        shares = np.linspace(0, 1, 12)

        def paint(_entrance: float) -> list[Coat]:
            places = present(path)
            if len(places) < 2:
                return [Coat(NOTHING, colour)]
            curves, depth = straight(self(places)), self._camera()[0].depth(places[1:])
            bands = np.rint((depth + 1) / 2 * (len(shares) - 1)).clip(0, len(shares) - 1)
            tones = [
                (blend(colour, night, 1 - present(glow) * (1 - 0.55 * (1 - share) ** 1.3)), 2.6 + 4.4 * share)
                for share in shares
            ]
            return [
                Coat(curves, tones[0][0], width=tones[0][1]),
                *(Coat(curves[bands == k], tone, width=width) for k, (tone, width) in enumerate(tones) if k),
            ]

        return self.draw.part(paint, paint, name=name, layer=layer)

    def disc(self, axes: Spot, radius: Moving[float], role: str, *, name: str) -> Part:
        """A translucent plane through the origin, with rings and spokes, along two `axes`."""
        colour = self.draw.context.colour(role)

        def paint(_entrance: float) -> list[Coat]:
            ring = present(radius) * _RING @ present(axes)
            rim = straight(self(ring))
            web = [straight(self(share * ring)) for share in (1 / 3, 2 / 3)]
            web += [straight(self([end / 3, end])) for end in ring[:-1:12]]
            return [
                Coat(rim, colour, 0.11),
                Coat(np.concatenate(web), colour, 0.17, 1.6),
                Coat(rim, colour, 0.6, THIN),
            ]

        return self.draw.part(paint, paint, name=name, layer=WASH, wash=True)

    def floor(self, height: float, radius: float, within: Box, step: float = 0.25) -> Part:
        """A horizontal grid that fades away from its middle, and towards the edges of `within`."""
        marks = step * np.arange(-math.floor(radius / step), math.floor(radius / step) + 1)
        cuts = np.arange(-radius, radius, step / 3)
        rules = np.array([[(x, y, height), (x, y + step / 3, height)] for x in marks for y in cuts])
        rules = np.concatenate([rules, rules[..., [1, 0, 2]]])
        inside = 1 - np.hypot(*rules.mean(axis=1)[:, :2].T) / radius
        colour, night = self.draw.context.colour("faint"), self.draw.context.colour("background")

        def paint(_entrance: float) -> list[Coat]:
            seen = self(rules)
            room = np.minimum(seen - within[:2], within[2:] - seen).min(axis=(1, 2))
            levels = np.ceil(5 * np.minimum(2.2 * inside, room / 0.5)).clip(0, 5)
            curves = seen[:, :1] + (seen[:, 1:] - seen[:, :1]) * np.linspace(0, 1, 4)[:, None]
            return [Coat(curves[levels == k], blend(night, colour, 0.14 * k), width=1.8) for k in range(1, 6)]

        return self.draw.part(paint, paint, name="floor", layer=0.2, wash=True)

    def shadow(self, place: Spot, height: float) -> Part:
        """The spot on the floor under a body, and the plumb line down to it."""
        colour = self.draw.context.colour("muted")

        def paint(_entrance: float) -> list[Coat]:
            above = present(place)
            foot = np.array([above[0], above[1], height])
            spot = self(foot + 0.04 * _RING[::8] @ np.eye(3)[:2])
            return [Coat(straight(spot), colour, 0.5), Coat(straight(self([above, foot])), colour, 0.4, 1.8)]

        return self.draw.part(paint, paint, name="shadow", layer=0.4, wash=True)

    def bead(self, place: Spot, radius: float, role: str, *, layer: float, name: str) -> Part:
        """A shaded ball that looks larger when it is nearer."""
        shades = shapes.ball_shades(self.draw.context.colour(role), 7)

        def paint(entrance: float) -> list[Coat]:
            centre, size = (
                self(present(place)),
                radius * entrance * float(self.nearness(present(place))) ** 1.5,
            )
            return [
                Coat(shapes.disc_curves(centre + at * size, share * size), tone) for at, share, tone in shades
            ]

        return self.draw.part(paint, paint, name=name, layer=layer, traced=True)
