"""State a.1: just short of the energy to cross the barrier, the body runs along it, and then escapes."""

import math

from course.examples.power_laws import from_the_left, landscape
from course.geometry import arc, polar
from figures.kit import Bounded, Sheet
from figures.kit.labels import SMALL
from figures.kit.power_laws import (
    BARRIER_EXPONENT,
    CENTRE,
    LOW_ENERGY,
    aim,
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
    orbit, conic = from_the_left(p.exponent, p.low_energy)
    behind, q = landscape(p.exponent).crossings(orbit.energy, (0.1, 10.0))
    b, turn = conic.semi_minor_axis, orbit.deflection
    sheet.bind(deflection=round(math.degrees(turn)), share=round(100 * p.low_energy))
    foot, onwards = polar(b, turn - math.pi / 2), polar(1.0, turn)
    far = foot + 2.0 * onwards
    space = sheet.space([(-3.0, -b - 0.15), (2.0, b + 0.3), far + 0.7 * onwards], margin=2)
    corner_note(space, sheet.text("case"))
    space.dot(CENTRE, "$O$", "S", radius=2.8, name="centre")
    aim(space, b, 1.7)
    space.line(arc(CENTRE, 1.0), "muted", THIN, dashed=True, name="summit")
    space.label(sheet.text("summit"), (-q, -0.1), "W", "muted", italic=True, size=SMALL, align="right", gap=9)
    space.line([space.offset((-q, -0.1), -7, 0), (-0.995, -0.1)], "muted", THIN, name="pointer")
    path = orbit.path(7.0)
    coming = path[: len(path) // 2, 0] < -1.5
    space.line(path[: coming.sum() + 1], "free", arrows=[0.5], name="approach")

    with sheet.answer():
        space.line(path[coming.sum() :], "free", arrows=[0.68], name="path")
        limit(space, q)
        space.fill(arc(CENTRE, behind), "background", 1, layer=0.6, name="behind the barrier")
        radius_mark(space, polar(q, math.radians(140)), "$r_min$", 0.45, "left")
        times = [orbit.time_at_radius(1.15 * q, inbound=True), 0.0]
        passing(space, orbit, times, 0.85 * q * q, 0.7 * q / abs(orbit.potential.force(q)))
        space.guide(foot - 0.4 * onwards, foot + 6 * onwards, name="outgoing line")
        space.guide(far, space.offset(far, 28, 0))
        space.angle(far, 0, turn, "$D_turn$", radius=13, name="deflection")
