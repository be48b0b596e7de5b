"""A few outsize steps of the system in Y and θ: on the graph of Y against X, and on the orbit."""

from typing import Literal

import numpy as np

from course.geometry import Array, Box, Window
from physics import KeplerOrbit
from physics.integrators import step_dimensionless
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, SMALL, THIN
from scenes.kit.trails import between, trail

Method = Literal["euler", "verlet"]
METHODS: tuple[Method, Method] = "euler", "verlet"
COUNT = 6
GRAPH: Box = (-6.1, -3.3, -0.3, 1.2)
INSET: Box = (0.8, -3.7, 6.5, -0.75)
RULES = {
    "euler": [
        "$Y_(k+1) = Y_k + tint(velocity, Y'_k) thin Delta X$",
        "$tint(velocity, Y'_(k+1)) = tint(velocity, Y'_k) + tint(force, Y''_k) thin Delta X$",
        r"$theta_(k+1) = theta_k + Delta X \/ Y_k^2$",
    ],
    "verlet": [
        r"$tint(velocity, W) = tint(velocity, Y'_k) + tint(force, Y''_k) thin Delta X \/ 2$",
        "$Y_(k+1) = Y_k + tint(velocity, W) thin Delta X$",
        r"$tint(velocity, Y'_(k+1)) = tint(velocity, W) + tint(force, Y''_(k+1)) thin Delta X \/ 2$",
        r"$theta_(k+1) = theta_k + (1 \/ Y_k^2 + 1 \/ Y_(k+1)^2) thin Delta X \/ 2$",
    ],
}


class Strides:
    """They start at the periapsis, where Y bends most. Both methods are drawn to one scale."""

    def __init__(self, draw: Diagram, orbit: KeplerOrbit, method: Method, t: Clock) -> None:
        self.draw, self.method, self.t = draw, method, t
        self.stride = round(0.85 * orbit.periapsis**2, 1)
        runs = [step_dimensionless(each, (orbit.periapsis, 0, 0), self.stride, COUNT) for each in METHODS]
        self.run = run = runs[METHODS.index(method)]
        self.exact = KeplerOrbit.from_elements(orbit.semi_major_axis, orbit.eccentricity)
        heights = np.append([each.y for each in runs], np.hypot(*self.exact.position(run.x).T))
        low, high = heights.min() - 0.25 * np.ptp(heights), heights.max() + 0.1 * np.ptp(heights)
        self.graph = Window(GRAPH, (0, 1.05 * run.x[-1]), (low, high))
        self.corners = self.graph(np.column_stack([run.x, run.y]))
        self.view = Window.around(
            INSET, self.exact.arc(0, run.x[-1]), *(each.position for each in runs), margin=0.3
        )

    def scenery(self) -> list[Part]:
        draw, run, t, method = self.draw, self.run, self.t, self.method
        x = np.linspace(0, run.x[-1], 80)
        curve, places = (
            self.graph(np.column_stack([x, np.hypot(*self.exact.position(x).T)])),
            self.view(run.position),
        )
        centre, both = self.view((0, 0)), np.stack([self.corners, places], axis=1)
        low, high = self.graph.y
        heights = {y: f"${y:g}$" for y in (1, 1.5, 2) if low < y < high - 0.1 * (high - low)}
        return [
            *draw.axes(self.graph, "$X$", "$Y$"),
            *draw.ticks(self.graph, dict.fromkeys(run.x[2:], "") | {run.x[1]: "$Delta X$"}, heights),
            draw.line(curve, "muted", 3, layer=GUIDE, name="exact"),
            *trail(draw, t, run.x, self.corners, method, 5.5, name="polygon"),
            draw.star(centre, 0.1),
            draw.line(self.view(self.exact.path()), "muted", 3, within=INSET, layer=GUIDE),
            *trail(draw, t, run.x, places, method, 4.5, name="path"),
            draw.line(lambda: [centre, between(t(), run.x, places)], "ink", THIN),
            draw.dot(lambda: both[run.x <= t() + 1e-9], method, 0.075),
            draw.dot(lambda: [between(t(), run.x, each) for each in (self.corners, places)], name="body"),
        ]

    def key(self) -> list[Part]:
        """The curves run too close together to be named where they are."""
        draw, x = self.draw, GRAPH[0] + 0.3
        rows = (("exact", "muted", 0.95), ("kept_slope", "velocity", 0.55), ("correction", "force", 0.15))
        return [
            draw.line([(x, 1.03), (x + 0.45, 1.03)], "muted", 3),
            draw.line([(x, 0.63), (x + 0.45, 0.63)], "velocity", 3, dashed=True),
            draw.vector((x + 0.22, 0.05), (0, 0.38), "force", 4.5),
            *(draw.write(draw.context.text(key), (x + 0.6, y), role, size=SMALL) for key, role, y in rows),
        ]

    def ahead(self, k: int) -> Array:
        """Where step k would end if the slope that Y arrives with were kept."""
        here = self.corners[k]
        return np.asarray(2 * here - self.corners[k - 1] if k else (self.corners[1, 0], here[1]))

    def straight(self, k: int) -> Part:
        return self.draw.line([self.corners[k], self.ahead(k)], "velocity", 3, dashed=True, layer=2.5)

    def kick(self, k: int) -> Part:
        """What the change of slope adds to Y."""
        return self.draw.vector(self.ahead(k), self.corners[k + 1] - self.ahead(k), "force", 4.5, name="kick")
