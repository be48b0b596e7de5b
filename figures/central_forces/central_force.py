"""A central force at several points: attractive on the left, repulsive on the right."""

import numpy as np

from course.geometry import arc, normal, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import THIN
from physics.mechanics import inverse_square, unit_radial

SIZE = (16, 7.6)
STEPS = ("points", "basis", "attractive", "repulsive")
RADII = [0.9, 0.8, 0.86, 0.93, 1.15, 1.1, 1.0, 1.12, 1.05, 0.85, 1.1, 0.8]
PLACES = polar(RADII, np.radians([8, 108, 312, 210, 160, 55, 240, 338, 134, 81, 288, 185]))
FRAME = [(-1.4, -1.0), (1.4, 1.2)]
STRENGTH, UNIT = 0.32, 0.24  # drawn lengths of the force at r = 1 and of a unit vector


class Parameters(Bounded):
    points: int = parameter(6, 1, 12, "Number of points at which the force is drawn")


def draw(sheet: Sheet, p: Parameters) -> None:
    o, places = np.zeros(2), PLACES[: p.points]
    outward, sizes = unit_radial(places), np.hypot(*inverse_square(places, STRENGTH).T)
    reach = places + outward * (sizes[:, None] + 0.08)

    for key, sign, left in (("attractive", -1, 0.0), ("repulsive", 1, 0.5)):
        space = sheet.space(FRAME, reach, box=(left, 0.08, left + 0.5, 0.94), margin=5)
        given, basis = ("points", "basis") if sign < 0 else (key, key)
        sheet.step(given)
        space.dot(o, radius=3, name="centre")
        space.label("$O$", o, "S", gap=7)
        for radius in np.linspace(0.12, 1.1, 16):
            space.fill(arc(o, radius), sheet.context.colour("force"), 0.008, name="halo")
        for index, (m, u_r, size) in enumerate(zip(places, outward, sizes, strict=True)):
            aside = -normal(u_r)
            sheet.step(given)
            space.dot(m, radius=2.4, name=f"{key} point")
            if index == 0:
                space.label("$M$", m, -aside - 0.5 * sign * u_r, gap=5)
            sheet.step(basis)
            beside = space.offset(m, *(6 * aside))
            space.vector(beside, UNIT * u_r, "basis", width=0.9, name="u_r")
            if index in (0, 3):
                space.label("$vec(u_r)$", beside + 0.6 * UNIT * u_r, aside, "basis")
            if index == 0:
                space.dimension(o, m, "$r$", offset=-15, side="right", name="distance")
            with sheet.answer(), sheet.step(key):
                space.line([o, reach[index]], "muted", THIN, dashed=True, layer=2, name="line of action")
                space.vector(m, sign * size * u_r, "force", width=1.7, name=key)
                if index in (0, 3):
                    space.label("$vec(F)$", m + 0.7 * sign * size * u_r, -aside, "force", gap=4)
        sheet.step(key)
        words = sheet.plain((left, 0, left + 0.5, 1))
        words.label(sheet.text(key), (0.5, 0.99), "S", gap=0, pinned=True)
        with sheet.answer():
            formula = f"$vec(F) = F thin vec(u_r), quad F {'<' if sign < 0 else '>'} 0$"
            words.note(formula, (0.5, 0.04), role="force", blank="$vec(F) = F thin vec(u_r), quad F$")
