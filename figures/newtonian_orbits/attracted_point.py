"""The setting of the Kepler problem: a mass fixed at O attracts the point M, in the plane of the motion."""

import math

from course.geometry import bearing
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM
from physics import KeplerOrbit
from physics.mechanics import polar_basis

SIZE = (8, 5.8)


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
    space.line(orbit.arc(start, end), "orbit", MEDIUM, arrows=[0.14, 0.76], name="path")
    space.line([(0, 0), here], "ink", 0.7, name="radius")
    space.label_along("$r$", [(0, 0), here], 0.36)
    space.angle((0, 0), 0, bearing(here), "$theta$", radius=34)
    space.ball((0, 0), 0.058, "sun", layer=5)
    space.label("$O$", (0, 0), "SW", gap=10)
    space.label("$m'$", (0, 0), "NW", gap=10)
    space.dot(here, radius=2.8, name="body")
    space.label("$M (m)$", here, (1, -0.35), gap=8)
    space.vector(here, 0.23 * radial, "basis", "$vec(u_r)$", name="radial")
    space.vector(here, 0.23 * angular, "basis", "$vec(u_theta)$", "N", name="angular")

    with sheet.answer():
        space.vector(here, 0.32 * orbit.acceleration(now), "force", width=1.7, name="force")
        space.label_along("$vec(F)$", [(0, 0), here], 0.76, "left", "force")
        space.label("$vec(F) = -(G m m')/r^2 vec(u_r)$", (0.7, 0.17), role="force")
