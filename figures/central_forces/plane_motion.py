"""A constant angular momentum keeps the path in the plane through O that is normal to it."""

import numpy as np

from course.geometry import Perspective, rectangle
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.solid import UP, arrow, lifted, slab, square
from physics import KeplerOrbit

SIZE = (8, 6)
STEPS = ("point", "vectors", "momentum", "plane", "path")
VIEW = Perspective(18, 30, 8)


class Parameters(Bounded):
    eccentricity: float = parameter(0.35, 0.01, 0.98, "Eccentricity of the path")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity, angle=-np.pi / 2)
    o, t = np.zeros(3), orbit.time_at_anomaly(max(2.62, np.arccos(-p.eccentricity)))
    m, v = lifted(orbit.state(t))
    plate = (-1.2, min(-1.0, -orbit.periapsis - 0.2), 1.2, max(1.6, orbit.apoapsis + 0.25))
    ends = np.diag([1.75, plate[3] + 0.35, 1.55])

    space = sheet.space(VIEW(lifted(rectangle(plate))), VIEW(ends), margin=6)
    with sheet.step("plane"):
        slab(space, VIEW, plate, 0.4)
    for end, name, side in zip(ends, "XYZ", ("W", "N", "SE"), strict=True):
        space.axis(VIEW(o), VIEW(end), f"${name}$", side)
    space.dot(VIEW(o), "$O$", "W", name="centre")
    space.ball(VIEW(m), 0.045, "orbit", layer=5, name="point")
    space.label("$M$", VIEW(m), "S", gap=6)
    space.line(VIEW([o, m]), width=0.8, name="radius")
    sheet.step("vectors")
    arrow(space, VIEW, m, 0.9 * v, "velocity", "velocity")
    space.label("$vec(v)$", VIEW(m + 0.6 * v), "S", "velocity", gap=5)
    force = lifted(orbit.acceleration(t)) * 0.58 * (m @ m)
    space.label("$vec(F)$", arrow(space, VIEW, m, force, "force", "force"), (-1, -1.6), "force", gap=5)

    with sheet.answer():
        sheet.step("path")
        path = VIEW(lifted(orbit.path()))
        space.fill(path, sheet.context.colour("orbit"), 0.08)
        space.line(path, "orbit", arrows=[0.14, 0.55], name="path")
        sheet.step("momentum")
        tip = arrow(
            space, VIEW, o, 1.17 * np.sign(orbit.angular_momentum[2]) * UP, "momentum", "momentum", 2.1
        )
        space.label(
            f'$vec(L)_O = vec("{sheet.text("constant")}")$',
            tip,
            (-1, -0.2),
            "momentum",
            gap=6,
            blank="$vec(L)_O =$",
        )
        square(space, VIEW, o, m, UP, "ink")
        sheet.step("plane")
        space.label(
            sheet.text("plane"), VIEW((plate[0], 0.95, 0)), "N", "muted", size=SMALL, italic=True, gap=7
        )
