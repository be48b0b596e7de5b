"""A repelled body slows down, touches its circle of closest approach, and leaves for good."""

import numpy as np

from course.geometry import arc
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.power_laws import limit
from figures.kit.strokes import MEDIUM
from physics import KeplerOrbit
from physics.scattering import impact_parameter_for

SIZE, PROJECTED_SIZE = (8, 7.6), (11.5, 7.6)
STEPS = ("approach", "path", "forces", "nearest", "deflection")


class Parameters(Bounded):
    eccentricity: float = parameter(1.7, 1.01, 20, "Eccentricity of the path")


def draw(sheet: Sheet, p: Parameters) -> None:
    aim = impact_parameter_for(1.0, p.eccentricity, -1.0)
    orbit = KeplerOrbit.from_flyby(1.0, -aim, -1.0)
    q, o, nearest = orbit.periapsis, np.zeros(2), orbit.position(0.0)
    crossing, incoming, outgoing = orbit.asymptotes
    times = orbit.time_at_radius(1.3 * q) * np.array([-1, 0, 1])
    places = orbit.position(times)
    pace = 0.5 * q  # the length of the arrow of v0
    before, after = crossing - 1.5 * q * incoming, crossing + 0.95 * q * outgoing
    space = sheet.space([before, after + pace * outgoing, 1.6 * nearest], arc(o, q), margin=6)
    left, (bottom, top) = space.window.x[0], space.window.y

    space.dot(o, "$O$", "SE", radius=2.8, name="centre")
    space.guide((left, aim), (0.9 * q, aim), name="line of approach")
    space.guide((-1.25 * q, 0), o)
    space.dimension((-1.15 * q, 0), (-1.15 * q, aim), "$b_impact$")
    space.vector(before, pace * incoming, "velocity", "$vec(v)_0$", "right", name="velocity")

    sheet.step("path")
    space.line(orbit.path(6 * q), "hyperbola", arrows=[0.08], name="path")
    for place in places:
        space.dot(place, name="body")
    space.label("$M$", places[2], "W", gap=4)

    with sheet.answer():
        sheet.step("forces")
        for place, push in zip(places, orbit.acceleration(times), strict=True):
            space.vector(place, 0.55 * q**3 * push, "force", "$vec(F)$", name="force")

        sheet.step("nearest")
        limit(space, q)
        space.note(sheet.text("forbidden"), (0, -0.42 * q), "C", "muted", italic=True, size=SMALL)
        space.line([o, nearest], "accent", MEDIUM, name="closest approach")
        space.label_along("$r_min$", [o, nearest], 0.25, "left", "accent")
        space.vector(nearest, pace * orbit.state(0.0)[1], "velocity", "$vec(v)$", name="velocity")
        corner = space.offset((left, bottom), 3, 8)
        space.note("$r_min > b_impact$", corner, "NE", "accent", size=11)

        sheet.step("deflection")
        turn = abs(orbit.deflection)
        space.guide(crossing, crossing + 6 * q * outgoing)
        space.angle(crossing, 0, turn, "$D_turn$", radius=float(np.clip(16 / turn, 12, 45)))
        space.vector(after, pace * outgoing, "velocity", "$vec(v)_oo$", "right", name="velocity")
        corner = space.offset((left, top), 3, -8)
        space.note("$v_oo = v_0$", corner, "SE", "velocity", size=11, blank="$v_oo =$")
    with sheet.given():
        space.note(f"$r_min$ {'.' * 8} $b_impact$", space.offset((left, bottom), 3, 8), "NE")
