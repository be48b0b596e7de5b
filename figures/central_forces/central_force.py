"""A central force at several points: attractive on the left, repulsive on the right."""

import numpy as np

from course.geometry import arc, normal, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import THIN
from physics import PowerLaw
from physics.mechanics import unit_radial

SIZE = (16, 7)
PLACES = polar([0.92, 0.8, 1.22, 0.95, 0.76, 1.3], np.radians([22, 108, 163, 212, 285, 338]))
LONGEST, UNIT = 0.52, 0.24  # drawn lengths of the strongest force and of a unit vector


class Parameters(Bounded):
    power: float = parameter(2, 0, 2, "The size of the force varies as 1/r to this power")


def draw(sheet: Sheet, p: Parameters) -> None:
    o, outward, r = np.zeros(2), unit_radial(PLACES), np.hypot(*PLACES.T)
    law = PowerLaw(1.0, (p.power - 1) or 1e-9)  # no power of r has the slope 1/r, but this is near enough
    sizes = LONGEST * law.force(r) / law.force(r.min())
    reach = PLACES + outward * (sizes[:, None] + 0.08)

    for key, sign, left in (("attractive", -1, 0.0), ("repulsive", 1, 0.5)):
        space = sheet.space(reach, box=(left, 0.1, left + 0.5, 1), margin=5)
        space.dot(o, radius=3, name="centre")
        space.label("$O$", o, polar(1, 1.15), gap=6)
        for radius in (0.3, 0.5, 0.7, 0.9, 1.1):
            space.fill(arc(o, radius), sheet.context.colour("force"), 0.022, name="halo")
        for index, (m, u_r, size) in enumerate(zip(PLACES, outward, sizes, strict=True)):
            aside = -normal(u_r)
            space.dot(m, radius=2.4, name=f"{key} point")
            beside = space.offset(m, *(6 * aside))
            space.vector(beside, UNIT * u_r, "basis", width=0.9, name="u_r")
            if index in (0, 3):
                space.label("$vec(u_r)$", beside + 0.6 * UNIT * u_r, aside, "basis")
            if index == 0:
                space.label("$M$", m, -aside - 0.5 * sign * u_r, gap=5)
            with sheet.answer():
                space.line([o, reach[index]], "muted", THIN, dashed=True, layer=2, name="line of action")
                space.vector(m, sign * size * u_r, "force", width=1.7, name=key)
                if index in (0, 3):
                    space.label("$vec(F)$", m + 0.7 * sign * size * u_r, -aside, "force", gap=4)
        foot = sheet.plain((left, 0, left + 0.5, 0.1))
        foot.label(sheet.text(key), (0.47, 0.5), "W", gap=0, pinned=True)
        with sheet.answer():
            formula = f"$vec(F) = F thin vec(u_r), quad F {'<' if sign < 0 else '>'} 0$"
            foot.label(formula, (0.51, 0.55), "E", "force", gap=0, pinned=True)
