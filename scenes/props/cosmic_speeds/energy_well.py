"""The cannonball on the graph of its potential energy, under the level of its mechanical energy."""

from collections.abc import Callable

import numpy as np

from course.geometry import Array, Box, Window, arc
from physics import KeplerOrbit
from scenes.kit.diagram import Diagram
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, SMALL

BOX: Box = (1.4, -3.5, 6.25, 0.0)
_DEEPEST = 1.15


class Well:
    """`radius` is the ball's distance, and `reach` the greatest on the graph. `kind` names its conic."""

    def __init__(
        self,
        draw: Diagram,
        orbit: Callable[[], KeplerOrbit],
        radius: Callable[[], float],
        reach: Callable[[], float],
        kind: Callable[[], str],
    ) -> None:
        self.draw, self._reach = draw, reach
        potential = orbit().potential

        def curve() -> Array:
            radii = np.geomspace(1 / _DEEPEST, reach(), 60)
            return self.view(np.column_stack([radii, potential(radii)]))

        def bar() -> Array:
            r = min(radius(), reach())
            return self.view([(r, potential(r)), (r, orbit().energy)])

        def level() -> Array:
            return self.view([(0, orbit().energy), (reach(), orbit().energy)])

        def sign() -> str:
            return "$E_m = 0$" if kind() == "parabola" else "$E_m < 0$"

        def tall() -> float:
            return float(4 * (np.ptp(bar()[:, 1]) - 1.0))

        zero = self.view((0, 0))
        self.scenery = [
            *draw.axes(self.view, "$r$", "")[:3],
            draw.label("$E$", (BOX[0], BOX[3] + 0.2), "E"),
            draw.line(curve, "potential", name="well"),
            draw.label("$E_p$", lambda: curve()[12], "SE", "potential", halo=False),
            draw.label(
                "$0$", zero, "W", "muted", size=SMALL, pinned=True, opacity=lambda: -30 * orbit().energy - 4
            ),
        ]
        self.energies = [
            draw.line(level, kind, MEDIUM, name="level"),
            draw.label(sign, lambda: level()[0], "W", kind, gap=0.1, pinned=True),
            draw.line(bar, draw.context.colour("kinetic"), 11, layer=3.5, name="kinetic"),
            draw.dot(lambda: bar()[0], radius=0.08, name="bead"),
            draw.label(
                "$E_c$",
                lambda: bar()[1] - (0, 0.3),
                "E",
                "kinetic",
                gap=0.11,
                opacity=tall,
            ),
        ]

    @property
    def view(self) -> Window:
        return Window(BOX, (0, self._reach()), (-_DEEPEST, 0.12))

    def crossing(self, orbit: KeplerOrbit) -> list[Part]:
        """A ring where the level meets the curve, which the ball never reaches."""
        at = self.view((2 * orbit.semi_major_axis, orbit.energy))
        return [
            self.draw.line(arc(at, 0.15), "accent", MEDIUM, name="crossing"),
            self.draw.label(
                self.draw.context.text("unreached"), at, (0.5, -1), "accent", size=SMALL, gap=0.3
            ),
        ]

    def apogee(self, orbit: KeplerOrbit) -> list[Part]:
        """Where the distance turns back, short of the point where its level meets the curve."""
        draw, (x, y) = self.draw, self.view((orbit.apoapsis, orbit.potential(orbit.apoapsis)))
        top = self.view((0, 0))[1]
        return [
            draw.guide([(x, top), (x, y)], name="apogee"),
            draw.line(
                [(x, y), (x, self.view((0, orbit.energy))[1])],
                draw.context.colour("kinetic"),
                11,
                layer=3.4,
                name="left over",
            ),
            draw.label("$r_A$", (x, top), "N", "ellipse", size=SMALL, gap=0.1),
            draw.write(draw.context.text("left_over"), (3.2, -2.75), "kinetic", size=SMALL, fit=3.5),
        ]
