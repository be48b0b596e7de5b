"""State a.1: short of the energy to cross the barrier, the body is turned back and escapes."""

import math

from course.geometry import arc, polar
from course.power_laws import launched
from figures.kit import Bounded, Sheet
from figures.kit.labels import SMALL
from figures.kit.power_laws import (
    BARRIER_EXPONENT,
    CENTRE,
    LOW_ENERGY,
    corner_note,
    limit,
    passing,
    radius_mark,
)
from figures.kit.strokes import THIN

SIZE = (8, 6.6)


class Parameters(Bounded):
    exponent: float = BARRIER_EXPONENT
    low_energy: float = LOW_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = launched(p.exponent, p.low_energy, angle=math.pi / 2)
    q = orbit.turning_points[0]
    space = sheet.space([(-1.7 * q, -1.2 * q), (1.7 * q, 1.4 * q)], margin=2)
    corner_note(space, sheet.text("case"))
    space.dot(CENTRE, "$O$", "E", radius=2.8, name="centre")
    space.line(arc(CENTRE, 1.0), "muted", THIN, dashed=True, name="summit")
    space.label(sheet.text("summit"), (0, -1.0), "N", "muted", italic=True, size=SMALL, align="center", gap=9)
    space.line(orbit.path(5 * q), "free", 1.1, arrows=[0.1, 0.9], name="path")

    with sheet.answer():
        limit(space, q)
        radius_mark(space, polar(q, math.radians(180)), "$r_min$", 0.35, "right")
        times = [orbit.time_at_radius(1.2 * q, inbound=True), 0.0]
        passing(space, orbit, times, 0.6 * q * q, 0.62 * q / abs(orbit.potential.force(q)))
        space.label("$M$", orbit.position(0.0), "NE", gap=4)
