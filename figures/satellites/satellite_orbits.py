"""Low, medium and geostationary orbits to scale, with the way that each satellite goes in an hour."""

import math

import numpy as np

from course.drawing.globe import ABOVE_POLE, Globe
from course.examples.missions import kilometres
from course.geometry import arc, bearing
from course.typesetting.markup import quantity
from course.values import Value
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth, satellite
from figures.kit.givens import hand_out
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics import KeplerOrbit, satellites
from physics.bodies import EARTH
from physics.constants import EARTH_ROTATION, HOUR

SIZE = (16, 8)
STEPS = ("earth", "low", "medium", "stationary")
SHELF = -0.52  # under this height, each orbit has its column of words
LOW_CEILING = 2.0e6  # m: where low orbits end, by convention


class Parameters(Bounded):
    low: float = parameter(satellites.IMAGING_ALTITUDE / 1e3, 100, 2000, "Altitude of the low orbit", "km")
    medium: float = parameter(
        satellites.NAVIGATION_ALTITUDE / 1e3, 2000, 35000, "Altitude of the medium orbit", "km"
    )


def draw(sheet: Sheet, p: Parameters) -> None:
    metres = EARTH.radius
    stationary = satellites.synchronous_altitude(EARTH.gm, EARTH_ROTATION, metres)
    space = sheet.space([(-1.35, -2.45), (8.85, 2.5)], margin=1)
    earth(space, globe=Globe(ABOVE_POLE))
    space.fill(arc((0, 0), 1 + LOW_CEILING / metres), "orbit", 0.1)
    hand_out(sheet, Value(EARTH.gm, "m3/s2", 3, "G M_Earth"), Value(metres, "m", 3, "R_Earth"))

    space.axis((1, 0), (8.8, 0))
    space.label(sheet.text("altitude"), (8.8, 0), "NW", gap=5, size=SMALL)
    for thousands in range(10, 50, 10):
        x = 1 + thousands * 1e6 / metres
        space.line([space.offset((x, 0), 0, 2), space.offset((x, 0), 0, -2)], "ink", THIN)
        space.label(
            f"${thousands * 1000}$", (x, 0), "S", "muted", gap=5, size=SMALL, backed=True, pinned=True
        )

    for name, altitude, role, column in (
        ("low", p.low * 1e3, "orbit", 1.4),
        ("medium", p.medium * 1e3, "strand", 4.2),
        ("stationary", stationary, "circle", 6.7),
    ):
        sheet.step(name)
        radius, colour = 1 + altitude / metres, space.context.colour(role)
        orbit = KeplerOrbit.from_elements(radius, 0.0, EARTH.gm / metres**3)
        # A wide orbit is broken where the words are.
        ends = (math.asin(SHELF / radius), math.tau - math.acos(1.3 / radius)) if radius > 1.4 else ()
        space.line(arc((0, 0), radius, *ends), colour, THIN, name=f"{name} orbit")
        shelf = SHELF - 0.2 * (name == "low")
        if abs((foot := math.sqrt(radius**2 - shelf**2)) - column) > 0.2:
            space.line([(foot, shelf), (column - 0.05, shelf)], colour, THIN, dashed=True)
        space.label(sheet.text(name), (column, -0.72), "E", role, size=10, pinned=True)
        space.label(f"$h = {kilometres(altitude, 3)}$", (column, -1.1), "E", pinned=True)
        with sheet.answer():
            way = orbit.position(np.linspace(0, HOUR, 90))
            space.line(way, colour, 2, arrows=[0.55], name=f"{name} hour")
            # Near the ground, its panels lie along the orbit, or one would be buried.
            satellite(space, way[-1], bearing(way[-1]) + math.pi / 2 * (name == "low"), role)
            speed = quantity(orbit.speed_at_radius(radius) * metres / 1e3, "km/s", 2)
            beside = way[min(63, int(89 * orbit.period / HOUR / (12 if name == "low" else 6)))]
            space.label(f"${speed}$", beside, (1, 0.3), role, gap=14 if name == "low" else 6)
            hours, minutes = divmod(round(orbit.period / 60), 60)
            space.label(f'$T = {hours} "h" {minutes:02} "min"$', (column, -1.4), "E", pinned=True)
            uses = sheet.text(f"{name}_uses")
            space.label(uses, (column, -1.65), "SE", "muted", size=SMALL, italic=True, wrap=80, pinned=True)
        for prompt, y in (("$T =$", -1.5), ("$v =$", -1.9), (sheet.text("use"), -2.3)):
            space.blank(prompt, (column + 0.06, y), "E", length=62)
    with sheet.step("low"), sheet.answer():
        space.note(sheet.text("hour"), (-1.3, 2.4), "E", "muted", size=SMALL, italic=True)
