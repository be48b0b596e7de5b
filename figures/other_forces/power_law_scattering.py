"""A free state for 0 < n < 2: the body swings once round its circle of closest approach, and leaves."""

import math

from course.geometry import polar
from course.power_laws import launched
from figures.kit import Bounded, Sheet
from figures.kit.power_laws import (
    CENTRE,
    FREE_ENERGY,
    WELL_EXPONENT,
    corner_note,
    limit,
    passing,
    radius_mark,
)

SIZE = (8, 4.8)


class Parameters(Bounded):
    exponent: float = WELL_EXPONENT
    free_energy: float = FREE_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = launched(p.exponent, p.free_energy, angle=math.pi / 2)
    q = orbit.turning_points[0]
    space = sheet.space(orbit.path(2.8 * q, 20), [(0, 1.5 * q), (0, -1.1 * q)], margin=2)
    corner_note(space, sheet.text("case"))
    space.dot(CENTRE, "$O$", "E", radius=2.8, name="centre")
    space.line(orbit.path(9 * q), "free", 1.1, arrows=[0.12, 0.94], name="path")
    sheet.bind(deflection=round(math.degrees(orbit.deflection)))

    with sheet.answer():
        limit(space, q)
        radius_mark(space, polar(q, math.radians(200)), "$r_min$", 0.4, "left")
        times = [orbit.time_at_radius(1.45 * q, inbound=True), 0.0, orbit.time_at_radius(1.55 * q)]
        passing(space, orbit, times, 1.1 * q * q, 0.88 * q / abs(orbit.potential.force(q)))
        space.label("$M$", orbit.position(0.0), "NE", gap=4)
