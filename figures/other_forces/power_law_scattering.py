"""A free state for 0 < n < 2, beside Kepler's hyperbola: for n > 1 it swings farther round the centre."""

import math

from course.examples.power_laws import from_the_left
from course.geometry import polar
from figures.kit import Bounded, Sheet
from figures.kit.flybys import aim, deflection, outgoing, views
from figures.kit.labels import SMALL
from figures.kit.power_laws import (
    CENTRE,
    FREE_ENERGY,
    WELL_EXPONENT,
    flight,
    law_note,
    limit,
    passing,
    radius_mark,
)
from figures.kit.strokes import MEDIUM

SIZE = (16, 8.4)
STEPS = ("approach", "nearest", "path", "vectors", "deflection", "kepler")
CROSSING = 2.0  # the farthest from O, in units of b, that the asymptotes are followed to meet


class Parameters(Bounded):
    exponent: float = WELL_EXPONENT
    free_energy: float = FREE_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit, conic = from_the_left(p.exponent, p.free_energy)
    q, b, turn = orbit.turning_points[0], conic.semi_minor_axis, orbit.deflection
    sheet.bind(deflection=round(math.degrees(turn)), kepler=round(math.degrees(conic.deflection)))
    later = orbit.time_at_radius(1.3 * q)
    (nearest, fastest), facing = orbit.state(0.0), (turn - math.pi) / 2
    bend = [1.4 * nearest, nearest + q * q * fastest, orbit.position(later)]
    whole, close = views(sheet, b, q, turn, bend, footer=0.06, farthest=CROSSING)
    left = whole.window.x[0]

    law_note(whole, f"$n = {p.exponent:g}$", "SE")
    close.dot(CENTRE, "$O$", polar(1.0, facing + 2), radius=2.8, name="centre")
    if close is not whole:
        whole.dot(CENTRE, "$O$", "NW", radius=min(2.0, max(0.8, 0.4 * q * whole.window.scale)))
    aim(whole, b, -1.7 * b)
    whole.vector((left + 0.05 * b, -b), (0.7 * b, 0), "velocity", name="before")
    whole.label(sheet.text("before"), (left + 0.4 * b, -b), "S", "velocity", gap=4)
    whole.label(sheet.text("incoming"), (-0.7 * b, -b), "S", "muted", italic=True, size=SMALL)

    sheet.step("nearest")
    limit(close, q)
    radius_mark(close, polar(q, facing - 2.4), "$r_min$", 0.55)

    sheet.step("path")
    flight(sheet, whole, orbit, 12 * b)
    if close is not whole:
        flight(sheet, close, orbit, 8 * q, "bend")

    sheet.step("vectors")
    passing(sheet, close, orbit, later, (0.95 * q, 0.7 * q))

    with sheet.answer():
        sheet.step("deflection")
        deflection(whole, b, turn, sheet.text("turn"), CROSSING)
        if turn > 1:  # else it would lie on the force
            whole.dimension(CENTRE, outgoing(b, turn, 0), "", name="miss")
            whole.label_along("$b_impact$", [CENTRE, outgoing(b, turn, 0)], 0.8, "right")
        start, tip = outgoing(b, turn, 0.48), outgoing(b, turn, 1.18)
        whole.vector(start, tip - start, "velocity", sheet.text("after"), "right", name="after")
        sheet.plain().note(sheet.text("far"), (0.01, 0.01), "NE", "velocity")

        sheet.step("kepler")
        whole.line(conic.path(12 * b), "muted", MEDIUM, name="hyperbola")
        path = conic.arc(0, conic.time_at_radius(12 * b))
        name = f"{sheet.text('newton')}\n{sheet.text('kepler_turn')}"
        whole.label_along(name, path, 0.8, "right" if p.exponent > 1 else "left", "muted", size=SMALL)
    corner = ((0.01, 0.01), "NE") if close is not whole else ((0.99, 0.99), "SW")
    sheet.plain().blank(sheet.text("asked"), *corner)
