"""The Moon's field over the Earth, the subtraction of its value at the centre, and what is left."""

import math

import numpy as np

from course.drawing.globe import ABOVE_POLE, Globe
from course.examples.tides import AROUND, level
from course.geometry import Array, polar
from course.typesetting.markup import number
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth
from figures.kit.labels import SMALL
from physics.bodies import EARTH, MOON
from physics.fields import point_mass
from physics.tides import tidal_field, tidal_term

SIZE = (16, 11.3)
PLACES = np.array([(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)])  # near side, flank, far side
PULL, STRETCH = 0.55, 0.56  # drawn lengths, in Earth radii: the field at the centre, the enlarged tide
AT_CENTRE = "$vec(G_field)_i (T_centre)$"


class Parameters(Bounded):
    distance: float = parameter(6.0, 5.0, 7.0, "Distance at which the Moon is drawn, in Earth radii")
    bulge: float = parameter(0.32, 0.2, 0.4, "Drawn height of the bulges, in Earth radii")


def draw(sheet: Sheet, p: Parameters) -> None:
    moon = np.array([p.distance, 0.0])
    first, second, third = attraction(sheet, moon), subtraction(sheet, moon), remainder(sheet, p.bulge)
    page = sheet.plain()
    for key, x, y, gain in (
        ("attraction", 0, 0.975, 1),
        ("subtraction", 0, 0.51, second / first),
        ("remainder", 0.54, 0.51, third / first),
    ):
        page.label(sheet.text(key), (x, y), "E", pinned=True)
        note = sheet.text(f"{key}_scale", gain=number(gain, 2))
        at, side = ((1, y), "W") if gain == 1 else ((x + 0.028, y - 0.045), "E")
        page.label(note, at, side, "muted", size=SMALL, italic=True, pinned=True)


def attraction(sheet: Sheet, moon: Array) -> float:
    """Each panel returns the length that the field at the centre has at the scale of its arrows."""
    space = sheet.space([(-1.4, -1.2), (moon[0] + 0.6, 1.3)], box=(0, 0.55, 1, 0.95), margin=1)
    field = point_mass(PULL * moon[0] ** 2, moon).field
    earth(space, globe=Globe(ABOVE_POLE), grid=False, pale=0.65)
    space.ball(moon, MOON.radius / EARTH.radius, "moon")
    space.dot(moon, name="moon")
    space.label(sheet.text("source"), (moon[0], 0.3), "N")
    space.dimension((0, -1.15), (moon[0], -1.15), "$D_i$")
    for x in (0, moon[0]):
        space.guide((x, 0), (x, -1.2))
    for at in polar(1.0, np.arange(8) * math.tau / 8):
        space.vector(at, field(at), "field", width=1.1, name="field")
    for at in ((0, 1), (0, -1), (1, 0)):
        space.guide(at, moon, role="faint")
    space.vector((0, 0), field((0, 0)), "ink", name="central")
    space.label(AT_CENTRE, (0.3, 0), "N", gap=5)
    space.dot((0, 0), "$T_centre$", "SW")
    space.label("$vec(G_field)_i (P_point)$", (1.45, 0.5), "E", "field")
    for index, (at, side) in enumerate(zip(PLACES, ("SE", "N", "W"), strict=True), 1):
        space.dot(at, f"$P_point{index}$", side)
    return PULL * space.window.scale


def subtraction(sheet: Sheet, moon: Array) -> float:
    space = sheet.space([(-0.2, -0.02), (1.6, 1.02)], box=(0, 0, 0.5, 0.43), margin=1)
    field = point_mass(moon[0] ** 2, moon).field
    central = field((0, 0))
    space.guide((1, 0), (1, 0.92))
    for index, (at, y) in enumerate(zip(PLACES, (0.86, 0.53, 0.13), strict=True), 1):
        start, pull = np.array([0, y]), field(at)
        aside = np.array([0, 0 if at[1] else -0.045])  # keeps parallel arrows apart
        space.dot(start + aside / 2, f"$P_point{index}$", "W")
        space.vector(start, central, "ink", width=1.1)
        space.vector(start + aside, pull, "field", width=1.1, name="pull")
        space.label(
            sheet.text(f"place{index}"), start + aside + (0.02, -0.08 * at[1]), "SE", "muted", size=SMALL
        )
        with sheet.answer():
            lift = aside * (at[0] < 0)
            space.vector(start + central + lift, pull - central, "tide", width=1.7, name="difference")
            space.label(
                sheet.text(f"effect{index}"),
                (1.04, y + (0.07, -0.08, -0.045)[index - 1]),
                "E",
                "tide",
                size=SMALL,
            )
    space.label(AT_CENTRE, (0.5, 0.86), "N", gap=4)
    return space.window.scale


def remainder(sheet: Sheet, bulge: float) -> float:
    """At the Moon's true distance, in Earth radii."""
    space = sheet.space([(-1.8, -1.2), (1.8, 1.2)], box=(0.52, 0, 1, 0.43), margin=1)
    distance = MOON.semi_major_axis / EARTH.radius
    gm = STRETCH / tidal_term(1.0, distance, 1.0)
    earth(space, globe=Globe(ABOVE_POLE), grid=False, pale=0.65)
    space.dot((0, 0), "$T_centre$", "SW")
    space.vector((1.25, -1.12), (0.5, 0), "muted", width=0.7)
    space.label(sheet.text("moon"), (1.5, -1.1), "N", "muted", size=SMALL, pinned=True)
    with sheet.answer():
        ocean = polar(1.05 + bulge * (1 + level(MOON, AROUND) / level(MOON, 0.0)) / 2, AROUND)
        space.fill(ocean, sheet.context.colour("water"), 0.35)
        space.line(ocean, "water", 0.8, name="ocean")
        for at in polar(1.0, np.arange(16) * math.tau / 16):
            space.vector(at, tidal_field(at, gm, (distance, 0)), "tide", width=1.1, name="tide")
        space.label(sheet.text("bulge"), (-1.5, -1.05), role="earth", size=SMALL, align="center")
        space.line([(-1.45, -0.78), polar(1.02 + bulge * 0.8, -2.68)], "earth", 0.55)
    return float(point_mass(gm, (distance, 0)).field((0, 0))[0]) * space.window.scale
