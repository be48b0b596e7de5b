"""The geostationary orbit to scale, with the lengths and the angular speed that fix it."""

import math

import numpy as np

from course.drawing.globe import Globe, parallel
from course.examples.missions import Stationary, craft, kilometres
from course.geometry import Perspective
from course.values import datum, worked
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth, round_earth, spin
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics.constants import HOUR
from physics.satellites import inclined_orbit

SIZE = (16, 7.4)
GLOBE = Globe(Perspective(-90, 27), math.radians(-70))


class Parameters(Bounded):
    hours: int = parameter(4, 3, 5, "Hours between the two positions of the satellite")


def draw(sheet: Sheet, p: Parameters) -> None:
    data, view = Stationary.read(sheet.context), GLOBE.view
    r0 = data.orbit_radius
    orbit = inclined_orbit(data.gm, r0)
    ring = orbit.position(np.linspace(0, orbit.period, 241))
    space = sheet.space(view(ring), [(1.11 * r0, 0), (0, 2.1), (0, -2)], margin=5)
    lengths = {
        "R": datum(sheet.context, "geostationary.radius"),
        "h": worked(sheet.context, "geostationary-altitude"),
        "r0": worked(sheet.context, "geostationary-radius"),
    }
    sheet.bind(**{name: kilometres(length.value, length.figures) for name, length in lengths.items()})

    space.fill(view(ring), "circle", 0.06)
    earth(space, globe=GLOBE, pale=0.25)
    round_earth(space, GLOBE, ring, space.context.colour("circle"), arrows=(0.4, 0.68), name="orbit")
    round_earth(space, GLOBE, parallel(0), "ink", THIN, hidden=False)
    round_earth(space, GLOBE, np.linspace((0, 0, -1.9), (0, 0, 2.3), 30), "ink", THIN, hidden=False)
    spin(space, GLOBE, 1.8, 0.5, "$omega$")
    space.dot((0, 0), "$O$", "W", radius=1.7)
    space.label(sheet.text("plane"), (-0.4 * r0, 0.29 * r0), role="muted", italic=True)

    hours = min(p.hours, float(f"{0.2 * orbit.period / HOUR:.1g}"))
    before = orbit.position(-hours * HOUR)
    for position, role in ((before, "muted"), (ring[0], "ink")):
        space.dot(view(position / r0), role=role, radius=1.6, name="place")
        space.solid(craft(space.window(view(position)), 10, math.pi / 2), role, 5, "satellite")
    space.line(view([before / r0, before]), "muted", THIN, dashed=True, name="vertical")
    sheet.bind(hours=hours)
    space.label(sheet.text("earlier"), view(before), "SE", "muted", gap=8, size=SMALL, italic=True)
    space.label("$M$", (r0, 0), "E", gap=6)

    with sheet.answer():
        ahead = view(0.64 * ring[60])
        space.vector((r0, 0), ahead, "velocity", "$v_c = r_0 omega$", "N", name="velocity")
        space.label("$r_0^3 = (G M_Earth)/omega^2$", (-0.58 * r0, 0.03 * r0), size=11)
        space.dimension((-1, 0), (0, 0), "", offset=-space.window.scale - 8, name="R")
        space.label(sheet.text("radius"), space.offset((-1, -1), 0, -8), "W")
        space.dimension((1, 0), (r0, 0), sheet.text("altitude"), "accent", side="right", name="h")
        space.dimension((0, 0), (r0, 0), sheet.text("orbit"), offset=space.window.scale + 5, name="r0")
