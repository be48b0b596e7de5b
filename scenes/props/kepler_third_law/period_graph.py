"""The graph of period against semi-major axis, in years and astronomical units, and the systems on it."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from course.geometry import Array, Box, Points, Window, points
from physics.bodies import Orbiter
from physics.constants import AU, YEAR, G
from physics.satellites import orbital_period, third_law_fit
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock, Dial
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, SMALL, SMALLEST, THIN


def measured(body: Orbiter) -> tuple[float, float]:
    return body.semi_major_axis / AU, body.period / YEAR


class PeriodGraph:
    """`stretch` runs from linear scales (0) to logarithmic ones (1), then widens them to hold moons (2)."""

    def __init__(self, draw: Diagram, box: Box, stretch: Dial) -> None:
        self.draw, self.box, self.stretch = draw, box, stretch
        self._windows = (
            Window(box, (0, 36), (0, 190)),
            Window(box, (0.2, 130), (0.09, 400), (True, True)),
            Window(box, (3e-4, 130), (1e-3, 400), (True, True)),
        )

    def __call__(self, data: Points) -> Array:
        """Where data is on the screen now."""
        step = min(int(self.stretch()), 1)
        before, after = (window(data) for window in self._windows[step : step + 2])
        return points(before + (self.stretch() - step) * (after - before))

    def axes(self, x_text: str, y_text: str) -> list[Part]:
        draw, (x0, y0, x1, y1) = self.draw, self.box
        parts: list[Part] = [
            draw.vector([(x0, y0)] * 2, np.diag([x1 - x0 + 0.2, y1 - y0 + 0.2]), "muted", 2.6, layer=GUIDE),
            draw.write(x_text, (x1 + 0.2, y0 + 0.2), align="right", size=SMALL),
            draw.write(y_text, (x0 + 0.22, y1 - 0.05), size=SMALL),
        ]
        scales = (
            (0, (20, 30), lambda: 1 - 4 * self.stretch()),
            (1, (50, 150), lambda: 1 - 4 * self.stretch()),
            (0, (10,), lambda: 1.0),
            (1, (100,), lambda: 1.0),
            (0, (1, 100), lambda: 8 * self.stretch() - 7),
            (1, (0.1, 1, 10), lambda: 8 * self.stretch() - 7),
            (0, (0.001, 0.01, 0.1), lambda: 8 * self.stretch() - 15),
            (1, (0.01,), lambda: 8 * self.stretch() - 15),
        )
        for axis, values, opacity in scales:
            parts += [part for value in values for part in self._tick(axis, value, opacity)]
        return parts

    def point(self, body: Orbiter, role: str) -> Part:
        return self.draw.dot(lambda: self(measured(body)), role, 0.075, name=f"point {body.name}")

    @staticmethod
    def period(bodies: Sequence[Orbiter], a: float) -> float:
        """The third law for the mass that those bodies go round."""
        mass = third_law_fit([body.semi_major_axis for body in bodies], [body.period for body in bodies])[1]
        return orbital_period(G * mass, a * AU) / YEAR

    def law(self, bodies: Sequence[Orbiter], role: str) -> Part:
        curve = [(a, self.period(bodies, a)) for a in np.geomspace(3e-4, 60, 70)]
        return self.draw.line(lambda: self(curve), role, 3, within=self.box, name="law")

    def _tick(self, axis: int, value: float, opacity: Callable[[], float]) -> list[Part]:
        def at() -> Array:
            spot = np.array(self.box[:2])
            spot[axis] = np.clip(self((value, value))[axis], self.box[axis], self.box[axis + 2])
            return spot

        half, text = 0.06 * np.eye(2)[1 - axis], f"${value:g}$"
        shift, align = (((0, -0.4), "center"), ((-0.15, -0.09), "right"))[axis]
        return [
            self.draw.line(lambda: [at() - half, at() + half], "muted", THIN, opacity=opacity, name="tick"),
            self.draw.write(text, lambda: at() + shift, "muted", align=align, size=SMALLEST, opacity=opacity),
        ]


def orrery(
    draw: Diagram, bodies: Sequence[Orbiter], roles: Sequence[str], view: Window, t: Clock
) -> list[Part]:
    """Real orbits in astronomical units. Each body crosses the +x axis at t = 0, in years."""

    def one(body: Orbiter, role: str) -> list[Part]:
        orbit = body.orbit(AU, YEAR)
        start = orbit.time_at_anomaly(-math.atan2(orbit.axes[0, 1], orbit.axes[0, 0]))
        return [
            draw.line(view(orbit.path(n=121)), role, THIN, opacity=0.6, layer=GUIDE, name="orbit"),
            draw.dot(lambda: view(orbit.position(start + t())), role, 0.11, name=body.name),
        ]

    return [part for body, role in zip(bodies, roles, strict=True) for part in one(body, role)]
