"""The setting of the Kepler problem: a mass fixed at O attracts the point M, in the plane of the motion."""

import math

from course.geometry import bearing
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM
from physics import KeplerOrbit
from physics.mechanics import polar_basis

SIZE = (8, 5.8)
PULL = 0.27  # the one scale of the forces
LATER = (62, 80)  # degrees: where the force is drawn again


class Parameters(Bounded):
    angle: float = parameter(36, 30, 45, "Polar angle of the point", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(0.8, 0.45, angle=math.radians(190))
    start, now, end = (orbit.time_at_anomaly(math.radians(at - 190)) for at in (-7, p.angle, 104))
    here = orbit.position(now)
    radial, angular = polar_basis(here)

    space = sheet.space([(-0.24, -0.17), (1.42, 1.02)], margin=0)
    space.axis((-0.2, 0), (1.38, 0), "$X$", "S")
    space.axis((0, -0.15), (0, 1.0), "$Y$", "SW")
    space.line(orbit.arc(start, end), "orbit", MEDIUM, arrows=[0.17, 0.6], name="path")
    space.line([(0, 0), here], "ink", 0.7, name="radius")
    space.label_along("$r$", [(0, 0), here], 0.48, "right")
    space.angle((0, 0), 0, bearing(here), "$theta$", radius=26)
    space.ball((0, 0), 0.058, "sun", layer=5)
    space.label("$O$", (0, 0), "SW", gap=10)
    space.label("$m'$", (0, 0), "NW", gap=10)
    space.dot(here, radius=2.8, name="body")
    space.label("$M (m)$", here, (1, -0.35), gap=8)
    space.vector(here, 0.23 * radial, "basis", "$vec(u_r)$", name="radial")
    space.vector(here, 0.23 * angular, "basis", "$vec(u_theta)$", "N", name="angular")
    space.right_angle(here, here + radial, here + angular, "basis")
    later = [orbit.time_at_anomaly(math.radians(at - 190)) for at in LATER]
    for time in later:
        space.dot(orbit.position(time), role="muted")

    with sheet.answer():
        space.vector(here, PULL * orbit.acceleration(now), "force", width=1.7, name="force")
        space.label_along("$vec(F)$", [(0, 0), here], 0.86, "right", "force")
        for time in later:
            space.guide((0, 0), orbit.position(time), role="faint")
            space.vector(orbit.position(time), PULL * orbit.acceleration(time), "force", name="later force")
        space.label("$vec(F) = -(G m m')/r^2 vec(u_r)$", (0.76, 0.15), role="force")
