"""Tycho's world beside the heliocentric one, on one day: only the body held still differs."""

import numpy as np

from course.geometry import Array, arc, polar
from figures.kit import Panel, Sheet
from figures.kit.labels import SMALL
from figures.kit.planets import COLOURS, name_ring
from figures.kit.strokes import THIN
from physics.bodies import EARTH, MARS, MERCURY, VENUS
from physics.constants import AU, YEAR

SIZE = (16, 8.4)
DATE = 10.21  # years after 2000: a day when the bodies stand well apart
MOON_ORBIT = 0.13  # au, far too large


def draw(sheet: Sheet, _p: object) -> None:
    earth = EARTH.orbit(AU, YEAR)
    home, mars = earth.position(DATE), MARS.orbit(AU, YEAR).path()
    left, right = np.zeros(2), np.array([3.5, 0.0])  # where the Sun is drawn
    suns_path = left + home - earth.path()
    space = sheet.space(mars, suns_path, right + mars, [(0, 2.0), (0, -1.8)], margin=3)

    for sun, model in ((left, "tycho"), (right, "copernicus")):
        middle = sun[0] - 0.5 * (model == "tycho")
        space.label(sheet.text(model), (middle, 1.9), size=10)
        if model == "tycho":
            space.line(suns_path, "sun", 1.6, arrows=[0.76], name="path of the sun")
            name_ring(space, suns_path, sun + home, 215, sheet.text("suns_path"), "accent")
            _system(sheet, space, sun, home)
        else:
            with sheet.answer():
                space.line(sun + earth.path(), "earth", 1.6, arrows=[0.6], name="path of the earth")
                _system(sheet, space, sun, home)
            space.star(sun)
    space.star(left)
    space.label(sheet.text("moon_scale"), (1.65, -1.74), role="muted", size=SMALL, italic=True)


def _system(sheet: Sheet, space: Panel, sun: Array, home: Array) -> None:
    """All that the two models share."""
    for planet in (MERCURY, VENUS, MARS):
        orbit, role = planet.orbit(AU, YEAR), COLOURS[planet.name]
        ring, here = sun + orbit.path(), sun + orbit.position(DATE)
        space.line(sun + orbit.arc(DATE, DATE + orbit.period, 241), role, 0.8, arrows=[0.1])
        space.dot(here, role=role, radius=2.8, name=planet.name)
        name_ring(space, ring, sun, -64, sheet.text(planet.name), role)
    space.label(sheet.text("sun"), sun, "S", "accent", size=SMALL, gap=7, backed=True, pinned=True)
    space.dot(sun + home, role="earth", radius=3.2, name="earth")
    space.line(arc(sun + home, MOON_ORBIT), "moon", THIN)
    space.dot(sun + home + polar(MOON_ORBIT, -2.3), role="moon", radius=1.5)
    space.label(sheet.text("earth"), sun + home, "W", "earth", size=SMALL, gap=10)
    space.label(sheet.text("moon"), sun + home, "SW", "moon", size=SMALL, gap=10)
    space.guide(sun + home, here, role="ink", name="sight")
