"""A free state for 1 < n < 2: the body swings farther round the centre than Kepler's hyperbola does."""

import math

import numpy as np

from course.examples.power_laws import from_the_left
from course.geometry import polar
from figures.kit import Bounded, Panel, Sheet
from figures.kit.labels import SMALL
from figures.kit.power_laws import CENTRE, FREE_ENERGY, WELL_EXPONENT, aim, limit, passing, radius_mark
from figures.kit.strokes import MEDIUM

SIZE = (16, 8)


class Parameters(Bounded):
    exponent: float = WELL_EXPONENT
    free_energy: float = FREE_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit, conic = from_the_left(p.exponent, p.free_energy)
    q, b = orbit.turning_points[0], conic.semi_minor_axis
    sheet.bind(deflection=round(math.degrees(orbit.deflection)), kepler=round(math.degrees(conic.deflection)))
    space = sheet.space([(-4.0 * b, -1.1 * b), (1.3 * b, 1.5 * b)], margin=2)
    space.dot(CENTRE, "$O$", "N", radius=2.8, name="centre")
    aim(space, b, 0.95 * b)
    space.label(sheet.text("incoming"), (-1.2 * b, -b), "N", "muted", italic=True, size=SMALL)
    space.line(conic.path(5 * b), "muted", MEDIUM, arrows=[0.95], name="hyperbola")
    space.label(sheet.text("newton"), conic.position(conic.time_at_radius(1.15 * b)), "E", "muted", gap=7)

    with sheet.answer():
        space.line(orbit.path(5 * b), "free", arrows=[0.15, 0.93], name="path")
        named = orbit.position(orbit.time_at_radius(1.3 * b))
        space.label(f"$n = {p.exponent:g}$", named, "SW", "free", gap=5)
        limit(space, q)
        radius_mark(space, polar(q, math.radians(170)), "")
        space.label("$r_min$", polar(q, math.radians(170)), "W", "accent")
        times = [0.0, orbit.time_at_radius(1.45 * q)]
        passing(space, orbit, times, 0.95 * q * q, 0.85 * q / abs(orbit.potential.force(q)))
        headings(sheet, space, b, orbit.deflection, conic.deflection)


def headings(sheet: Sheet, space: Panel, b: float, turn: float, kepler: float) -> None:
    """The velocity long before and long after, drawn from one point."""
    hub, length = np.array([-2.8 * b, 0.05 * b]), 1.15 * b
    space.vector(hub, (length, 0), "velocity", sheet.text("before"), "E", name="before")
    space.vector(hub, polar(length, kepler), "muted", width=MEDIUM, name="after the hyperbola")
    space.vector(hub, polar(length, turn), "velocity", sheet.text("after"), "N", name="after")
    for angle, role, share, key in ((turn, "free", 0.22, "turn"), (kepler, "muted", 0.85, "kepler_turn")):
        space.angle(hub, 0, angle, role=role, radius=share * length * space.window.scale, name=key)
        space.label(sheet.text(key), hub + polar(share * length, 0.55), "E", role, gap=4)
    space.label(sheet.text("far"), space.offset(hub, 0, -8), "S", "muted", italic=True, size=SMALL)
