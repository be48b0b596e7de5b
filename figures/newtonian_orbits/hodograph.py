"""The velocities round an ellipse, carried to one origin: their tips lie on a circle that is off centre."""

import math

import numpy as np

from course.geometry import arc, normal, unit
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.mechanics import polar_basis

SIZE = (16, 7.8)
STEPS = ("orbit", "velocities", "carried", "circle", "offset")
POINTS, SHOWN = 8, 1  # points at equal angles, and the one whose velocity is taken apart
RADIUS = 0.92  # of the circle of velocities, in semi-major axes


class Parameters(Bounded):
    eccentricity: float = parameter(0.5, 0.01, 0.98, "Eccentricity of the orbit")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    angles = math.tau * np.arange(POINTS) / POINTS
    places, velocities = orbit.state([orbit.time_at_anomaly(angle) for angle in angles])
    scale = RADIUS / orbit.hodograph.radius
    arrows, offset = scale * velocities, scale * orbit.hodograph.centre
    centre = np.array([2.75, 0.28])
    origin, (right, up) = centre - offset, np.eye(2)

    space = sheet.space(orbit.path(), places + arrows, [centre + 1.25, (0, -1.1)], margin=9)
    space.line(orbit.path(), "ellipse", MEDIUM, name="ellipse")
    space.dot((0, 0), radius=2.6, name="focus")
    space.label("$O$", (0, 0), (-0.42, -1), gap=8)
    space.angle((0, 0), 0, angles[SHOWN], "$theta$", radius=15)
    sheet.step("carried")
    space.axis(origin - 1.2 * right, origin + 1.3 * right, "$v_x$", "S")
    space.axis(centre - 1.05 * up, centre + 1.25 * up, "$v_y$", "SE")

    for index, (place, arrow) in enumerate(zip(places, arrows, strict=True)):
        width, number = 1.7 if index == SHOWN else 0.8, f"${index + 1}$"
        sheet.step("orbit")
        space.line([(0, 0), place], "ink" if index == SHOWN else "faint", THIN, layer=1.5)
        space.dot(place, radius=1.8, name="place")
        sheet.step("velocities")
        if p.eccentricity > 0.8 and index != POINTS // 2:  # the points crowd round the focus
            space.label(number, place + arrow, -normal(arrow), size=SMALL)
        else:
            with sheet.step("orbit"):
                space.label(number, place, -normal(arrow), size=SMALL, gap=4)
        space.vector(place, arrow, "velocity", "$vec(v)$" * (index == SHOWN), width=width, name="velocity")
        with sheet.answer(), sheet.step("carried"):
            space.vector(origin, arrow, "velocity", width=width, name="carried")
            outwards = unit(arrow - offset) if index % 4 else unit(arrow - offset) - 0.8 * right
            space.label(number, origin + arrow, outwards, size=SMALL)

    sheet.step("offset")
    angular = polar_basis(places[SHOWN])[1]
    space.vector(places[SHOWN], 0.36 * angular, "basis", width=1.0, name="angular")
    space.label("$vec(u_theta)$", places[SHOWN] + 0.27 * angular, "SW", "basis", gap=1.5)

    with sheet.answer():
        sheet.step("circle")
        space.label("$vec(v)$", origin + 0.62 * arrows[SHOWN], "SW", "velocity")
        spoke = arrows[SHOWN] - offset
        space.line(arc(centre, RADIUS), space.context.colour("velocity"), MEDIUM, name="hodograph")
        space.fill(arc(centre, RADIUS), "velocity", 0.05)
        sheet.step("offset")
        space.fill([origin, centre, centre + spoke], "lenz", 0.1)
        space.vector(origin, offset, "lenz", width=1.9, layer=4.5, name="offset")
        space.label("$V vec(e_vector)$", centre, (1, -0.35), "lenz", gap=4)
        space.vector(centre, spoke, "basis", "$V vec(u_theta)$", "right", name="spoke")
        space.angle(centre, math.pi / 2, math.pi / 2 + angles[SHOWN], "$theta$", radius=13)
        law = "$tint(velocity, vec(v)) = V (tint(basis, vec(u_theta)) + tint(lenz, vec(e_vector)))"
        space.note(law + r" wide V = G m' \/ C_area$", (centre[0], -1.03), size=10.5)
        space.blank(sheet.text("curve"), (centre[0] - 0.1, -1.03), "W")
        space.blank("$e =$", (centre[0] + 0.3, -1.03), "E")
