"""The setting of the Kepler problem: a mass fixed at O attracts the point M, in the plane of the motion."""

import math

import numpy as np

from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM
from physics import KeplerOrbit
from physics.mechanics import polar_basis

SIZE = (8, 5.8)
STEPS = ("bodies", "position", "force", "nearer")
PULL = 0.27  # the one scale of the forces
START, NOW, END = -197, -154, -86  # degrees from the periapsis
LATER = (-128, -110)  # where the force is drawn again


class Parameters(Bounded):
    angle: float = parameter(36, -360, 360, "Polar angle of the point", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(0.8, 0.45, angle=math.radians(p.angle - NOW))
    start, now, end, *later = (orbit.time_at_anomaly(math.radians(at)) for at in (START, NOW, END, *LATER))
    here, path = orbit.position(now), orbit.arc(start, end)
    radial, angular = polar_basis(here)
    subject = np.vstack([path, here + 0.36 * radial, here + 0.36 * angular, (-0.2, -0.15), (0.5, 0.4)])
    low, high = subject.min(axis=0), subject.max(axis=0) + 0.05

    space = sheet.space([low, high], margin=4)
    space.axis((low[0], 0), (high[0], 0), "$X$", "S")
    space.axis((0, low[1]), (0, high[1]), "$Y$", "SW")
    space.ball((0, 0), 0.058, "sun", layer=5)
    space.label("$O$", (0, 0), "SW", gap=10)
    space.label("$m'$", (0, 0), "NW", gap=10)
    space.line(path, "orbit", MEDIUM, arrows=[0.17, 0.6], name="path")
    space.dot(here, radius=2.8, name="body")
    space.label("$M (m)$", here, 0.6 * radial - angular, gap=8)

    sheet.step("position")
    space.line([(0, 0), here], "ink", 0.7, name="radius")
    space.label_along("$r$", [(0, 0), here], 0.48, "right")
    space.angle((0, 0), 0, math.radians(p.angle), "$theta$", radius=26 if abs(p.angle) < 90 else 13)
    space.vector(here, 0.23 * radial, "basis", "$vec(u_r)$", name="radial")
    space.vector(here, 0.23 * angular, "basis", "$vec(u_theta)$", name="angular")
    space.right_angle(here, here + radial, here + angular, "basis")

    sheet.step("force")
    space.vector(here, PULL * orbit.acceleration(now), "force", width=1.7, name="force")
    space.label_along("$vec(F)$", [(0, 0), here], 0.86, "right", "force")
    law = "$vec(F) = -(G m m')/r^2 vec(u_r)$"
    space.note(law, 0.7 * radial - 0.33 * angular, role="force", blank="$vec(F) =$")

    sheet.step("nearer")
    for time in later:
        space.dot(orbit.position(time), role="muted")
        with sheet.answer():
            space.guide((0, 0), orbit.position(time), role="faint")
            space.vector(orbit.position(time), PULL * orbit.acceleration(time), "force", name="later force")
