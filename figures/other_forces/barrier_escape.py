"""State a.1: short of the energy to cross the barrier, the body turns round it, and then escapes."""

import math

from course.examples.power_laws import from_the_left, landscape
from course.geometry import arc, polar
from figures.kit import Bounded, Sheet
from figures.kit.flybys import aim, deflection, extent
from figures.kit.labels import SMALL
from figures.kit.power_laws import (
    BARRIER_EXPONENT,
    CENTRE,
    LAW,
    LOW_ENERGY,
    flight,
    limit,
    passing,
    radius_mark,
)
from figures.kit.strokes import THIN

SIZE, PROJECTED_SIZE = (8, 6.8), (11, 6.4)
STEPS = ("approach", "barrier", "path", "vectors", "deflection")
CROSSING = 1.4  # the farthest from O, in units of b, that the asymptotes are followed to meet


class Parameters(Bounded):
    exponent: float = BARRIER_EXPONENT
    low_energy: float = LOW_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit, conic = from_the_left(p.exponent, p.low_energy)
    behind, q = landscape(p.exponent).crossings(orbit.energy, (0.1, 1e3))
    b, turn = conic.semi_minor_axis, orbit.deflection
    sheet.bind(deflection=round(math.degrees(turn)), share=round(100 * p.low_energy))
    space = sheet.space(extent(b, turn, CROSSING), arc(CENTRE, 1.35 * q), box=(0, 0.07, 1, 1), margin=3)
    facing = (turn - math.pi) / 2  # the bearing of the nearest point
    sheet.plain().note(f"{LAW}, {sheet.text('case')}", (0.01, 0.01), "NE", "muted")
    space.dot(
        CENTRE, "$O$", polar(1.0, facing - 1.7), radius=min(2.8, 0.3 * space.window.scale), name="centre"
    )
    aim(space, b, 1.3 * q if turn > 2 else -1.3 * q)
    start, pace = space.offset((space.window.x[0], -b), 3, 0), 0.85 * q / math.hypot(*orbit.state(0.0)[1])
    space.vector(
        start, (pace * math.sqrt(2 * orbit.energy), 0), "velocity", "$vec(v)_0$", "right", name="before"
    )

    sheet.step("barrier")
    limit(space, q, solid=True)
    space.fill(arc(CENTRE, behind), "background", 1, layer=0.6, name="behind the barrier")
    space.line(arc(CENTRE, behind), "faint", THIN, name="inner edge")
    space.line(arc(CENTRE, 1.0), "muted", THIN, dashed=True, name="summit")
    radius_mark(space, polar(q, facing + 2.25), "$r_min$", 0.45 if q < 1.3 else 0.75)
    away = polar(1.0, facing + math.pi)
    space.line([away, away * (q + 7 / space.window.scale)], "muted", THIN, name="pointer")
    space.label(sheet.text("summit"), q * away, away, "muted", italic=True, size=SMALL, gap=9)

    sheet.step("path")
    flight(sheet, space, orbit, 8 * b)
    sheet.step("vectors")
    passing(sheet, space, orbit, orbit.time_at_radius(1.15 * q, inbound=True), (0.85 * q, 0.7 * q))
    sheet.step("deflection")
    with sheet.answer():
        deflection(space, b, turn, f"$D_turn = {round(math.degrees(turn))}°$", CROSSING)
