"""A repelled body slows down, touches its circle of closest approach, and leaves for good."""

import numpy as np

from course.geometry import arc
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit

SIZE = (8, 6.6)


class Parameters(Bounded):
    eccentricity: float = parameter(2.2, 1.5, 3.0, "Eccentricity of the path")


def draw(sheet: Sheet, p: Parameters) -> None:
    aim = float(np.sqrt(p.eccentricity**2 - 1))
    orbit = KeplerOrbit.from_flyby(1.0, -aim, -1.0)
    q, o, nearest = orbit.periapsis, np.zeros(2), orbit.position(0.0)
    times = [orbit.time_at_radius(1.9 * q, inbound=True), 0.0, orbit.time_at_radius(1.55 * q)]
    places, speeds = orbit.state(times)
    speeds, forces = 0.8 * q * speeds, 0.8 * q**3 * orbit.acceleration(times)
    space = sheet.space(arc(o, q), places + speeds, places + forces, margin=12)

    space.dot(o, "$O$", "SE", radius=2.8, name="centre")
    space.guide((space.window.x[0], aim), (-0.9 * q, aim), name="line of approach")
    space.guide((-1.4 * q, 0), o)
    space.dimension((-1.3 * q, 0), (-1.3 * q, aim), "$b_impact$")
    space.line(orbit.path(6 * q), sheet.context.colour("hyperbola"), 1.1, arrows=[0.08], name="path")
    for place in places:
        space.dot(place, name="body")
    space.label("$M$", places[2], "SE", gap=4)

    with sheet.answer():
        space.fill(arc(o, q), "shade", 1, layer=0.5)
        space.line(arc(o, q), "accent", THIN, dashed=True, name="closest circle")
        space.label(sheet.text("forbidden"), (0, -0.5 * q), "C", "muted", italic=True, size=SMALL)
        space.line([o, nearest], "accent", MEDIUM, name="closest approach")
        space.label_along("$r_min$", [o, nearest], 0.4, "right", "accent")
        space.right_angle(nearest, o, nearest + speeds[1], "ink")
        for index, (place, speed, force) in enumerate(zip(places, speeds, forces, strict=True)):
            space.vector(
                place, speed, "velocity", "$vec(v)$", ("N", "E", "SE")[index], width=1.5, name="velocity"
            )
            space.vector(place, force, "force", "$vec(F)$", name="force")
