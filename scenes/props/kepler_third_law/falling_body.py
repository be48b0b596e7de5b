"""A body on a circular orbit, seen as falling away from its tangent."""

import math
from collections.abc import Callable

import numpy as np

from course.geometry import Array, Points, points, polar, rectangle
from physics import KeplerOrbit
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock, Moving
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, LEFT, SMALL, THIN, to_the_foot

TURN = 0.65  # radians: the stretch of orbit over which the fall is drawn
SKY = to_the_foot(LEFT)
TILE = 0.9  # the side of the square that stands for the field at unit radius


class Faller:
    """It is at the top of its circle when `t` is 0. `lens` says where places are on the screen now."""

    def __init__(
        self, draw: Diagram, radius: float, role: str, t: Clock, lens: Callable[[Points], Array]
    ) -> None:
        self.draw, self.role, self.t, self.lens = draw, role, t, lens
        self.orbit = KeplerOrbit.from_elements(radius, 0, angle=math.pi / 2)
        self.start, self.velocity = self.orbit.state(0.0)
        self.end = self.orbit.time_at_anomaly(TURN)

    def body(self) -> Array:
        return self.lens(self.orbit.position(self.t()))

    def ghost(self) -> Array:
        """The point of the tangent from which it has fallen, along the field at the start."""
        return self.lens((self.orbit.position(self.t())[0], self.start[1]))

    def laps(self) -> float:
        return self.t() / self.orbit.period

    def circle(self) -> list[Part]:
        ring = self.orbit.path(n=181)
        return [
            self.draw.line(lambda: self.lens(ring), self.role, 3, within=SKY, opacity=0.6, layer=GUIDE),
            self.draw.dot(self.body, self.role, 0.12, name=f"runner {self.t.name}"),
        ]

    def fall(self) -> list[Part]:
        draw, lens = self.draw, self.lens
        return [
            draw.guide(lambda: lens([(0, 0), self.orbit.position(self.end)])),
            draw.line(lambda: [lens(self.start), self.ghost()], "muted", THIN),
            draw.dot(self.ghost, "muted", 0.06),
            draw.line(lambda: lens(self.orbit.arc(0, self.t() + 1e-9, 24)), self.role),
            draw.line(lambda: [self.ghost(), self.body()], "accent", layer=4, name="fall"),
        ]

    def names(self, height: str, duration: Moving[str], radius: str) -> list[Part]:
        draw, lens, rim = self.draw, self.lens, polar(self.orbit.periapsis, 1.15)
        halfway = self.start + 0.42 * self.velocity * self.end
        return [
            draw.label(height, lambda: (self.ghost() + self.body()) / 2, "W", "accent", gap=0.22),
            draw.label(duration, lambda: lens(halfway), "N", self.role, size=SMALL),
            draw.label(radius, lambda: lens(rim), (1, 0.7), self.role, size=SMALL, gap=0.2),
        ]

    def pull(self, text: str) -> list[Part]:
        """The field at the start."""
        step = 0.62 * self.orbit.acceleration(0.0)

        def top() -> Array:
            return self.lens(self.start)

        return [
            self.draw.vector(top, lambda: self.lens(self.start + step) - top(), "field", name="pull"),
            self.draw.label(text, lambda: top() - np.array([0, 0.36]), "E", "field"),
        ]

    def tile(self, corner: Points, text: str) -> list[Part]:
        """The strength of the field as the lit part of sixteen squares: too wide a range for arrows."""
        draw, (x, y) = self.draw, points(corner)
        side = TILE * math.sqrt(math.hypot(*self.orbit.acceleration(0.0)))
        cuts = np.linspace(0, TILE, 5)
        rules = np.array([point for cut in cuts for point in ((cut, 0), (cut, TILE), (np.nan, np.nan))])
        return [
            draw.fill(rectangle((x, y, x + side, y + side)), "field", 0.85, name="strength"),
            draw.line(np.vstack([rules, rules[:, ::-1]]) + points(corner), "faint", THIN),
            draw.label(text, (x + TILE / 2, y), "S", "field", size=SMALL),
        ]
