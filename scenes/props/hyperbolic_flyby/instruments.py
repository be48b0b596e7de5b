"""Three instruments that follow a flyby: its energies, its angular momentum, its effective potential.

Each takes an orbit in units of b and v0, and a function that gives the present position and velocity.
"""

from collections.abc import Callable

import numpy as np

from course.drawing import shapes
from course.geometry import Array, Box, Window, rectangle, unit
from physics import KeplerOrbit
from scenes.kit.diagram import Diagram
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, SMALL, THIN
from scenes.kit.wells import well

State = Callable[[], tuple[Array, Array]]


def foot(position: Array, velocity: Array) -> Array:
    """The point of the velocity's line that is nearest to the centre: the end of the lever arm."""
    return position - unit(velocity) * float(position @ unit(velocity))


def energy_bars(draw: Diagram, orbit: KeplerOrbit, state: State, box: Box) -> list[Part]:
    """E_p hangs from zero, and E_c stands on its lower end: the top of E_c is the total."""
    total, view = orbit.energy, Window(box, (0, 3), (orbit.potential(orbit.periapsis), orbit.energy))

    def potential() -> float:
        return orbit.potential(float(np.hypot(*state()[0])))

    def bar(column: int, low: float, high: float) -> Array:
        return view(rectangle((column + 0.17, low, column + 0.83, high)))

    def kinetic() -> Array:
        return bar(1, potential(), potential() + float(state()[1] @ state()[1]) / 2)

    names = (("E_p", "potential"), ("+ thin E_c", "kinetic"), ("= E_m", "hyperbola"))
    return [
        draw.fill(lambda: bar(0, potential(), 0), "potential", 0.8, name="potential bar"),
        draw.fill(kinetic, "kinetic", 0.5, name="kinetic bar"),
        draw.vector(
            lambda: view((1.5, potential())), lambda: view((1.5, total)) - view((1.5, potential())), "ink"
        ),
        draw.fill(bar(2, 0, total), "hyperbola", 0.8, name="total bar"),
        draw.line(view([(0, 0), (3, 0)]), "muted", THIN, name="zero"),
        draw.line(view([(0, total), (3, total)]), "hyperbola", MEDIUM, name="total"),
        draw.line(lambda: view([(0.17, potential()), (1.83, potential())]), "ink", THIN),
        draw.label("$0$", view((0, 0)), "W", "muted", size=SMALL),
        *(
            draw.write(f"${name}$", view((k + 0.5, total)) + np.array([0, 0.32]), role, align="center")
            for k, (name, role) in enumerate(names)
        ),
    ]


def lever_rectangle(draw: Diagram, orbit: KeplerOrbit, state: State, box: Box) -> list[Part]:
    """Lever arm by speed, over the rectangle b by v0 that it was at infinity."""
    fastest = orbit.speed_at_radius(orbit.periapsis)
    view = Window(box, (0, 1), (0, fastest))
    arms = np.geomspace(orbit.periapsis, 1, 40)

    def corner() -> Array:
        return view((np.hypot(*foot(*state())), np.hypot(*state()[1])))

    x0, y0 = box[:2]
    return [
        draw.guide(view(rectangle((0, 0, 1, 1)))[1:4], name="at infinity"),
        draw.fill(view(rectangle((0, 0, 1, 1))), "momentum", 0.12),
        draw.line(view(np.column_stack([arms, 1 / arms])), "faint", MEDIUM, layer=GUIDE),
        draw.fill(
            lambda: rectangle((x0, y0, corner()[0], corner()[1])), "momentum", 0.42, name="upright rectangle"
        ),
        draw.line(lambda: [(x0, y0), (corner()[0], y0)], "accent"),
        draw.line(lambda: [(x0, y0), (x0, corner()[1])], "velocity"),
        draw.dot(corner, "momentum", 0.06),
        draw.label("$d$", lambda: ((x0 + corner()[0]) / 2, y0), "S", "accent"),
        draw.label("$v$", lambda: (x0, 0.25 * y0 + 0.75 * corner()[1]), "W", "velocity"),
        draw.label("$b_impact$", view((1, 0)), "S", "muted"),
        draw.label("$v_0$", view((1, 0.5)), "E", "muted"),
    ]


class Barrier:
    """The graph of the effective potential, with r to the scale of the flight drawn beside it."""

    def __init__(self, draw: Diagram, orbit: KeplerOrbit, state: State, box: Box, scale: float) -> None:
        self.reach = reach = (box[2] - box[0]) / scale
        energy, depth = orbit.energy, -orbit.well[1]
        pull = min(-2 * float(orbit.potential(reach)), 2 * energy)  # room for the attraction's own curve
        low, high = -max(2.0 * depth, 0.35 * energy, pull), 1.7 * energy + 0.9 * depth
        self.view = view = Window(box, (0, reach), (low, high))
        r = shapes.radii(view, 120)

        def radius() -> float:
            return min(float(np.hypot(*state()[0])), reach)

        def term(values: Array, role: str) -> Part:
            return draw.line(view(np.column_stack([r, values])), role, 3, within=box, layer=GUIDE)

        def column() -> Array:
            return view([(radius(), orbit.effective_potential(radius())), (radius(), energy)])

        self.axes = [
            *draw.axes(view, "$r$", "$E_eff$")[:2],
            draw.write("$r$", view((reach, 0)) + np.array([0.2, -0.45])),
        ]
        self.attraction = term(orbit.potential(r), "potential")
        self.turning = term(orbit.centrifugal(r), "centrifugal")
        text, bend = draw.context.text, 0.66 * reach
        floor = low + 0.1 * (high - low)  # leaves room for a name under the curve
        above, below = view(
            [(bend, min(orbit.centrifugal(bend), high)), (bend, max(orbit.potential(bend), floor))]
        )
        self.names = [
            draw.label(text("turning"), above, "NE", "centrifugal", size=SMALL, gap=0.1),
            draw.label(text("attraction"), below, "SE", "potential", size=SMALL, gap=0.1, halo=True),
        ]
        self.sum = [
            *well(draw, view, orbit.effective_potential),
            draw.label("$E_eff$", (box[0], box[3] + 0.32), "E", gap=0.2),
        ]
        self.level = [
            draw.line(view([(orbit.periapsis, energy), (reach, energy)]), "hyperbola", name="level"),
            draw.write("$E_m$", view((reach, energy)) + np.array([0.14, 0.1]), "hyperbola", size=SMALL),
            draw.remark(text("far"), (box[2] - 0.1, box[1] + 0.12), align="right"),
        ]
        self.bead = [
            draw.line(lambda: view([(0, 0), (radius(), 0)]), "accent", 4.5, layer=3.2, name="abscissa"),
            draw.line(column, "kinetic", 9, layer=3.3, name="radial energy"),
            draw.dot(lambda: view((radius(), energy)), radius=0.105, name="bead"),
        ]
        self.spare = draw.label(
            r"$m dot(r)^2\/2$", lambda: view((radius(), energy)), "N", "kinetic", size=SMALL, gap=0.2
        )
