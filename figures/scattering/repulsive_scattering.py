"""A repelled body slows down, touches its circle of closest approach, and leaves for good."""

import numpy as np

from course.geometry import arc
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.scattering import impact_parameter_for

SIZE = (8, 6.6)


class Parameters(Bounded):
    eccentricity: float = parameter(1.7, 1.5, 3.0, "Eccentricity of the path")


def draw(sheet: Sheet, p: Parameters) -> None:
    aim = impact_parameter_for(1.0, p.eccentricity, -1.0)
    orbit = KeplerOrbit.from_flyby(1.0, -aim, -1.0)
    q, o, nearest = orbit.periapsis, np.zeros(2), orbit.position(0.0)
    crossing, incoming, outgoing = orbit.asymptotes
    times = orbit.time_at_radius(1.3 * q) * np.array([-1, 0, 1])
    places = orbit.position(times)
    pace = 0.5 * q  # the length of the arrow of v0
    before, after = crossing - 1.5 * q * incoming, crossing + 0.95 * q * outgoing
    space = sheet.space([before, after + pace * outgoing, (q, -0.6 * q), 1.6 * nearest], margin=6)
    left, (bottom, top) = space.window.x[0], space.window.y

    space.dot(o, "$O$", "SE", radius=2.8, name="centre")
    space.guide((left, aim), (0.45 * q, aim), name="line of approach")
    space.guide((-1.25 * q, 0), o)
    space.dimension((-1.15 * q, 0), (-1.15 * q, aim), "$b_impact$")
    space.line(orbit.path(6 * q), sheet.context.colour("hyperbola"), name="path")
    space.vector(before, pace * incoming, "velocity", "$vec(v)_0$", "right", name="velocity")
    for place in places:
        space.dot(place, name="body")
    space.label("$M$", places[2], "W", gap=4)

    with sheet.answer():
        space.fill(arc(o, q), "shade", 1, layer=0.5)
        space.line(arc(o, q), "accent", THIN, dashed=True, name="closest circle")
        space.label(sheet.text("forbidden"), (0, -0.42 * q), "C", "muted", italic=True, size=SMALL)
        space.line([o, nearest], "accent", MEDIUM, name="closest approach")
        space.label_along("$r_min$", [o, nearest], 0.25, "left", "accent")
        space.guide(crossing, crossing + 6 * q * outgoing)
        space.angle(crossing, 0, abs(orbit.deflection), "$D_turn$", radius=14)
        slowest = pace * orbit.state(0.0)[1]
        space.vector(nearest, slowest, "velocity", "$vec(v)$", "E", name="velocity")
        space.vector(after, pace * outgoing, "velocity", "$vec(v)_oo$", "right", name="velocity")
        for place, push in zip(places, orbit.acceleration(times), strict=True):
            space.vector(place, 0.55 * q**3 * push, "force", "$vec(F)$", name="force")
        space.label("$v_oo = v_0$", (left, top - 0.15 * q), "SE", "velocity", size=11)
        space.label("$r_min > b_impact$", (left, bottom + 0.15 * q), "NE", "accent", size=11)
