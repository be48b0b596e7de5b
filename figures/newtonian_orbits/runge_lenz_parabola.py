"""On a parabola the Runge-Lenz vector is a unit vector, and the closest approach is half the parameter."""

import math

from figures.kit import Sheet
from figures.kit.conics import lenz_frame
from figures.kit.labels import SMALL
from physics import KeplerOrbit

SIZE = (8, 6.6)


def draw(sheet: Sheet, _p: object) -> None:
    orbit = KeplerOrbit.from_periapsis(0.5, 1.0)
    o, vertex, side = (0, 0), (orbit.periapsis, 0), (0, orbit.semi_latus_rectum)
    space = sheet.space([(-1.2, -0.85), (1.2, 1.32)], margin=0)
    space.line(orbit.path(6), "parabola", arrows=[0.07, 0.94], name="path")
    lenz_frame(sheet, space, orbit, math.radians(58), 0.38)

    with sheet.answer():
        space.dimension(o, side, "$p$", "ink", name="latus")
        space.dimension(o, vertex, "", "ink", offset=-24, name="nearest")
        space.label(r"$r_min = p \/ 2$", space.offset(vertex, 0, -24), "E", gap=5)
        space.label("$norm(vec(A_lenz)) = e = 1$", (-0.75, 0.5), role="lenz")
        space.label(sheet.text("escape"), (-0.35, -0.45), "W", "muted", size=SMALL, align="center")
        space.label(sheet.text("parabola"), (0.3, space.window.y[1]), "S", "muted", gap=4, size=SMALL)
