"""Tycho's world beside the heliocentric one, on one day: from a still Earth, Mars is seen to loop."""

import numpy as np

from course.geometry import Array, arc, polar
from figures.kit import Panel, Sheet
from figures.kit.labels import SMALL
from figures.kit.planets import COLOURS, name_ring
from figures.kit.strokes import THIN
from physics.bodies import EARTH, MARS, MERCURY, VENUS
from physics.constants import AU, YEAR

SIZE = (16, 9.8)
PROJECTED_SIZE = (16, 8.6)
STEPS = ("earth", "planets", "loops", "copernicus")
DATE = 10.21  # years after 2000: a day when the bodies stand well apart
SPAN = (9.62, 12.62)  # two oppositions of Mars
DATES = DATE + np.arange(-4, 3) * 40 / 365.25  # for students, round the opposition of January 2010
# Degrees round each orbit at which it is named: clear of the Sun's path, and of the dated positions.
BEARINGS = {"venus": -42, "earth": -60, "mars": 50}
MOON_ORBIT = 0.13  # au, far too large


def draw(sheet: Sheet, _p: object) -> None:
    earth, mars = EARTH.orbit(AU, YEAR), MARS.orbit(AU, YEAR)
    home, times = earth.position(DATE), np.linspace(*SPAN, 721)
    left, right = -home, np.array([4.5, 0.0])  # where the Sun is drawn
    loops = mars.position(times) - earth.position(times)
    space = sheet.space(loops, right + mars.path(), box=(0, 0, 1, 0.93), margin=4)
    page = sheet.plain()
    titles = [(page.window.data(space.window(at))[0], 0.97) for at in ((0, 0), right - 0.15)]
    page.label(sheet.text("tycho"), titles[0], size=10)

    space.line(-earth.path(), "sun", 1.4, arrows=[0.52], name="path of the sun")
    name_ring(space, -1.04 * earth.path(), np.zeros(2), -138, sheet.text("suns_path"), "accent")
    _system(sheet, space, left, home, 0.5, "planets")
    space.label(sheet.text("earth"), (0, 0), "S", "earth", size=SMALL, gap=10)
    space.label(sheet.text("sun"), left, "S", "accent", size=SMALL, gap=7, backed=True, pinned=True)

    sheet.step("copernicus")
    page.label(sheet.text("copernicus"), titles[1], size=10)
    space.line(right + earth.path(), "earth", 1.4, arrows=[0.6], name="path of the earth")
    space.line(right + mars.path(), "mars", 1.6, arrows=[0.25], name="path of mars")
    _system(sheet, space, right, home, 0.8, "copernicus")
    space.label(sheet.text("sun"), right, "S", "accent", size=SMALL, gap=6)
    for orbit, name in ((earth, "earth"), (mars, "mars")):
        name_ring(space, right + 1.03 * orbit.path(), right, BEARINGS[name], sheet.text(name), name)
    space.label(sheet.text("moon"), right + home, (-1, -0.9), "moon", size=SMALL, gap=9)

    sheet.step("planets")
    space.label(sheet.text("mars"), mars.position(DATE) - home, (1, 0.1), "mars", size=SMALL, gap=6)
    page.guide((0.575, 0.075), (0.615, 0.075), role="ink")
    page.label(sheet.text("sight"), (0.615, 0.075), "E", size=SMALL, gap=5)
    page.label(sheet.text("moon_scale"), (0.615, 0.025), "E", "muted", size=SMALL, italic=True, gap=5)

    page.blank(sheet.text("backwards"), (0.02, 0.05), "E", length=70)
    with sheet.given():
        for orbit, role in ((earth, "earth"), (mars, "mars")):
            for count, at in enumerate(orbit.position(DATES), 1):
                space.dot(right + at, f"${count}$", at, role, radius=1.8, hollow=True, name=f"dated {role}")
    with sheet.answer(), sheet.step("loops"):
        space.line(loops, "mars", 1.6, arrows=[0.03, 0.3, 0.68, 0.97], name="loops")
        space.label(sheet.text("loops"), loops[loops[:, 1].argmin()], "N", "mars", gap=9)


def _system(sheet: Sheet, space: Panel, sun: Array, home: Array, width: float, step: str) -> None:
    """All that the two models share."""
    space.star(sun)
    space.dot(sun + home, role="earth", radius=3.2, name="earth")
    space.line(arc(sun + home, MOON_ORBIT), "moon", THIN)
    space.dot(sun + home + polar(MOON_ORBIT, -2.3), role="moon", radius=1.5)
    with sheet.step(step):
        for planet in (MERCURY, VENUS, MARS):
            orbit, role = planet.orbit(AU, YEAR), COLOURS[planet.name]
            here = sun + orbit.position(DATE)
            ring = sun + orbit.path()
            space.line(ring, role, width, opacity=0.75)
            if planet is VENUS and step == "planets":
                name_ring(
                    space,
                    sun + 1.03 * orbit.path(),
                    sun,
                    BEARINGS[planet.name],
                    sheet.text(planet.name),
                    role,
                )
            elif planet is not MARS:  # named on its orbit: there is no room between two
                top = ring[ring[:, 1].argmax()] + (0, 0.03 if planet is MERCURY else 0)
                space.label(sheet.text(planet.name), top, role=role, size=SMALL, backed=True)
            space.dot(here, role=role, radius=2.8, name=planet.name)
        space.guide(sun + home, here, role="ink", name="sight")
