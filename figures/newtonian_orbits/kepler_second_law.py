"""An orbit cut into sectors of equal duration: short and wide near the Sun, long and thin far from it."""

import numpy as np

from course.geometry import along, normal
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit

SIZE = (16, 7.8)
STEPS = ("marks", "sectors", "near", "far", "law")


class Parameters(Bounded):
    eccentricity: float = parameter(0.6, 0.01, 0.98, "Eccentricity of the orbit")
    sectors: int = parameter(12, 2, 60, "Number of sectors of equal duration")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    step, o = orbit.period / p.sectors, np.zeros(2)
    starts = step * (np.arange(p.sectors) - 0.5)
    shown = ((0, "near", "area_alt", 1), (p.sectors // 2, "far", "area", -1))
    arcs = [orbit.arc(starts[index], starts[index] + step) for index, *_ in shown]
    arrows = [places - 0.07 * np.array([*map(normal, np.gradient(places, axis=0))]) for places in arcs]
    if p.sectors == 2:  # the two would make a ring
        arrows = [each[4:-4] for each in arrows]

    space, page = sheet.space(orbit.path(), *arrows, box=(0.185, 0, 0.815, 1), margin=6), sheet.plain()
    space.line(orbit.path(), "ink", MEDIUM, name="orbit")
    space.star(o, radius=float(np.clip(0.3 * orbit.periapsis * space.window.scale, 2, 5)))
    space.label("$O$", o, "S", gap=11, backed=p.sectors > 16)
    page.note("$Delta t = T \\/ " + f"{p.sectors}$", (0.11, 0.13), size=10.5, blank="$Delta t =$")
    for index, start in enumerate(starts):
        space.dot(orbit.position(start), radius=2.1 if p.sectors < 30 else 1.5, name="mark")
        with sheet.answer(), sheet.step("sectors"):
            space.line([o, orbit.position(start)], "faint", THIN, layer=1.5)
            wedge = np.vstack([o, orbit.arc(start, start + step)])
            space.fill(wedge, "shade", 0.9 if index % 2 else 0.3, layer=0.5, name="sector", plain=True)

    for count, ((_, where, role, out), places, arrow) in enumerate(zip(shown, arcs, arrows, strict=True), 1):
        sheet.step(where)
        colour, wedge = sheet.context.colour(role), np.vstack([o, places, o])
        space.line(places, colour, 2.4)
        space.line(arrow, colour, MEDIUM, arrows=[0.99])
        middle, heading = along(arrow, 0.5)
        space.label("$Delta t$", middle, -normal(heading), role, size=11)
        with sheet.answer():
            space.fill(wedge, role, 0.38, name="shown")
            space.line(wedge, colour, MEDIUM)
            inside = (0.6 if out > 0 else 0.72) * along(places, 0.5)[0]
            if out > 0 and orbit.periapsis < 0.3:  # the sector then lies mostly behind the Sun
                inside = 0.6 * along(places, 0.25)[0]
            space.label(f"$S_area{count}$", inside, size=11, leader=True)
            page.note(sheet.text(where), (0.5 + 0.39 * out, 0.86), role=role, align="center")
        page.blank(sheet.text("speed"), (0.5 + 0.39 * out, 0.86))

    sheet.step("law")
    law = "$tint(area_alt, S_area1) = tint(area, S_area2) = C_area/2 Delta t$"
    page.note(law, (0.89, 0.13), size=10.5, blank=r"$S_area1 \/ S_area2 =$")
