"""An orbit cut into sectors of equal duration: short and wide near the Sun, long and thin far from it."""

import numpy as np

from course.geometry import normal
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit

SIZE = (16, 7.8)


class Parameters(Bounded):
    eccentricity: float = parameter(0.6, 0.3, 0.7, "Eccentricity of the orbit")
    sectors: int = parameter(12, 8, 16, "Number of sectors of equal duration")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    step, o = orbit.period / p.sectors, np.zeros(2)
    starts = step * (np.arange(p.sectors) - 0.5)
    space = sheet.space(orbit.path(), margin=6)
    space.line(orbit.path(), "ink", MEDIUM, name="orbit")
    space.star(o, radius=5)
    for index, start in enumerate(starts):
        space.dot(orbit.position(start), name="mark")
        with sheet.answer():
            space.line([o, orbit.position(start)], "faint", THIN, layer=1.5)
            wedge = np.vstack([o, orbit.arc(start, start + step)])
            space.fill(wedge, "shade", 0.9 if index % 2 else 0.3, layer=0.5, name="sector")
    space.label("$O$", o, "S", gap=11)

    shown = ((0, "near", "area_alt", 1), (p.sectors // 2, "far", "area", -1))
    for count, (index, where, role, out) in enumerate(shown, 1):
        times = starts[index] + step * np.linspace(0, 1, 61)
        places, velocities = orbit.state(times)
        outside = places - 0.07 * np.array([normal(velocity) for velocity in velocities])
        colour, wedge = sheet.context.colour(role), np.vstack([o, places, o])
        space.line(places, colour, 2.4)
        space.line(outside, colour, MEDIUM, arrows=[0.99])
        space.label("$Delta t$", outside[30], (out, 0), role, size=11)
        with sheet.answer():
            space.fill(wedge, role, 0.38, name="shown")
            space.line(wedge, colour, MEDIUM)
            middle = (0.6 if out > 0 else 0.72) * places[30]
            space.label(f"$S_area{count}$", middle, size=11, backed=bool(sheet.context.fact("print")))
            side = sheet.plain()
            side.label(sheet.text(where), (0.5 + 0.39 * out, 0.86), role=role, align="center")

    with sheet.answer():
        side.label("$Delta t = T \\/ " + f"{p.sectors}$", (0.11, 0.13), size=10.5)
        law = "$tint(area_alt, S_area1) = tint(area, S_area2) = C_area/2 Delta t$"
        side.label(law, (0.89, 0.13), size=10.5)
