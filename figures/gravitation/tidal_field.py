"""The Moon's field over the Earth, the subtraction of its value at the centre, and what is left."""

import math

import numpy as np

from course.drawing.globe import ABOVE_POLE, Globe
from course.examples.tides import AROUND, level
from course.geometry import Array, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth
from figures.kit.labels import SMALL
from physics.bodies import EARTH, MOON
from physics.fields import point_mass
from physics.tides import tidal_field, tidal_term

SIZE, PROJECTED_SIZE = (16, 11.3), (21, 13)
STEPS = ("attraction", "subtraction", "difference", "remainder", "bulges")
SLIDES = [(0, 0.54, 1, 1), (0, 0, 0.52, 0.54), (0.52, 0, 1, 0.54)]
FARTHEST = 7.0  # a Moon that is farther is drawn here, beyond a break
TRUE = 60  # the Moon's distance, in round figures
PLACES = np.array([(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0)])  # near side, flank, far side
PULL, STRETCH = 0.55, 0.56  # drawn lengths, in Earth radii: the field at the centre, the enlarged tide
AT_CENTRE = "$vec(G_field)_i (T_centre)$"


class Parameters(Bounded):
    distance: float = parameter(6.0, 2.0, TRUE, "Distance at which the Moon is drawn, in Earth radii")
    bulge: float = parameter(0.32, 0.02, 1.0, "Drawn height of the bulges, in Earth radii")


def draw(sheet: Sheet, p: Parameters) -> None:
    moon, page = np.array([p.distance, 0.0]), sheet.plain()
    for key, x, y in (("attraction", 0, 0.975), ("subtraction", 0, 0.51), ("remainder", 0.54, 0.51)):
        sheet.step(key)
        page.label(sheet.text(key), (x, y), "E", pinned=True)
        note = sheet.text("true_scale" if y > 0.6 and p.distance == TRUE else f"{key}_scale")
        at, side = ((1, y), "W") if y > 0.6 else ((x + 0.028, y - 0.045), "E")
        page.label(note, at, side, "muted", size=SMALL, italic=True, pinned=True)
    attraction(sheet, moon)
    subtraction(sheet, moon)
    remainder(sheet, p.bulge)


def attraction(sheet: Sheet, moon: Array) -> None:
    sheet.step("attraction")
    distance, drawn = moon[0], np.minimum(moon, FARTHEST)
    space = sheet.space([(-1.4, -1.25), (drawn[0] + 0.6, 1.3)], box=(0, 0.55, 1, 0.95), margin=1)
    pull = min(PULL, 0.62 * (distance - 1) ** 3 / distance**2)  # no arrow reaches the Moon
    field = point_mass(pull * distance**2, moon).field
    earth(space, globe=Globe(ABOVE_POLE), grid=False, pale=0.65)
    space.ball(drawn, MOON.radius / EARTH.radius, "moon")
    space.dot(drawn, name="moon")
    space.label(sheet.text("source"), (drawn[0], 0.3), "N")
    space.dimension((0, -1.2), (drawn[0], -1.2), "$D_i$")
    for x in (0, drawn[0]):
        space.guide((x, 0), (x, -1.25))
    for at in polar(1.0, np.arange(8) * math.tau / 8):
        space.vector(at, field(at), "field", width=1.1, name="field")
    broken = distance > FARTHEST
    for at in np.array([(0, 1), (0, -1), (1, 0)]):
        share = (FARTHEST - 1.5 - at[0]) / (distance - at[0]) if broken else 1
        space.guide(at, at + share * (moon - at), role="faint")
    for x in (FARTHEST - 1.4, FARTHEST - 1.3) if broken else ():
        space.line([(x - 0.15, -1.3), (x + 0.15, 1.1)], "muted", 0.7, name="break")
    space.vector((0, 0), field((0, 0)), "ink", name="central")
    space.label(AT_CENTRE, (0.3, 0), "N", gap=5)
    space.dot((0, 0), "$T_centre$", "SW")
    diagonal = polar(1.0, math.pi / 4)
    space.label("$vec(G_field)_i (P_point)$", diagonal + field(diagonal), (1, -0.2), "field")
    for index, (at, side) in enumerate(zip(PLACES, ("SE", "N", "W"), strict=True), 1):
        space.dot(at, f"$P_point{index}$", side)


def subtraction(sheet: Sheet, moon: Array) -> None:
    """The field at the centre is dashed, so that the three kinds of arrow differ without their colours."""
    space = sheet.space([(-0.2, -0.06), (1.6, 1.02)], box=(0, 0, 0.5, 0.43), margin=1)
    field = point_mass(min(moon[0] ** 2, 1.57 * (moon[0] - 1) ** 2), moon).field
    central = field((0, 0))
    for index, (at, y) in enumerate(zip(PLACES, (0.88, 0.53, 0.13), strict=True), 1):
        sheet.step("subtraction")
        start, pull = np.array([0, y]), field(at)
        aside = np.array([0, 0 if at[1] else -0.045])  # keeps parallel arrows apart
        space.dot(start + aside / 2, f"$P_point{index}$", "W")
        neck = space.offset(start + central, -9, 0)
        space.line([start, neck], "ink", 1.1, dashed=True)
        space.vector(neck, start + central - neck, "ink", width=1.1)
        space.vector(start + aside, pull, "field", width=1.1, name="pull")
        if index == 1:
            space.guide((central[0], 0.1), (central[0], y))
            space.label(AT_CENTRE, start + central / 2, "N", gap=4)
            space.label("$vec(G_field)_i (P_point)$", start + aside + pull, (-0.3, -1), "field", gap=4)
        under = start + aside + (0.02, 0.5 * pull[1] / max(pull[0], 0.5))
        with sheet.answer():
            space.label(sheet.text(f"place{index}"), under, "SE", "muted", size=SMALL)
            sheet.step("difference")
            lift = aside * (at[0] < 0)
            space.vector(start + central + lift, pull - central, "tide", width=2, name="difference")
        beside = (central[0] + 0.04, y + (0.08, -0.08, -0.045)[index - 1])
        space.label(sheet.text(f"effect{index}"), beside, "E", "tide", size=SMALL, blank=True)


def remainder(sheet: Sheet, bulge: float) -> None:
    """At the Moon's true distance, in Earth radii."""
    sheet.step("remainder")
    reach = max(1.8, 1.15 + bulge)
    space = sheet.space([(-reach, -1.25), (reach, 1.15)], box=(0.52, 0, 1, 0.43), margin=1)
    distance = MOON.semi_major_axis / EARTH.radius
    gm = STRETCH / tidal_term(1.0, distance, 1.0)
    earth(space, globe=Globe(ABOVE_POLE), grid=False, pale=0.65)
    space.dot((0, 0), "$T_centre$", "SW")
    space.vector((reach - 0.55, -1.2), (0.5, 0), "muted", width=0.7)
    space.label(sheet.text("moon"), (reach - 0.3, -1.18), "N", "muted", size=SMALL)
    with sheet.given():
        for at in polar(1.0, np.arange(8) * math.tau / 8):
            space.dot(at, radius=1.6)
    with sheet.answer():
        for at in polar(1.0, np.arange(16) * math.tau / 16):
            space.vector(at, tidal_field(at, gm, (distance, 0)), "tide", width=1.1, name="tide")
        sheet.step("bulges")
        ocean = polar(1.05 + bulge * (1 + level(MOON, AROUND) / level(MOON, 0.0)) / 2, AROUND)
        space.fill(ocean, sheet.context.colour("water"), 0.35)
        space.line(ocean, "water", 0.8, name="ocean")
        space.label(sheet.text("bulge"), ocean[57], "SW", "earth", size=SMALL, align="center")
