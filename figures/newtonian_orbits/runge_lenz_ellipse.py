"""On an ellipse the Runge-Lenz vector is shorter than a unit vector, and points to the periapsis."""

import math

from figures.kit import Bounded, Sheet, parameter
from figures.kit.conics import lenz_frame
from figures.kit.labels import SMALL
from physics import KeplerOrbit

SIZE = (8, 6.6)


class Parameters(Bounded):
    eccentricity: float = parameter(0.55, 0.45, 0.65, "Eccentricity of the ellipse")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    near, far = (orbit.periapsis, 0), (-orbit.apoapsis, 0)
    space = sheet.space(orbit.path(), [(far[0] - 0.15, 0), (near[0] + 0.18, 1.1)], margin=2)
    space.line(orbit.path(), "ellipse", arrows=[0.2, 0.85], name="path")
    lenz_frame(sheet, space, orbit, math.radians(68), 0.47)

    with sheet.answer():
        space.dot(far, "$A$", "SW", "ellipse", name="far vertex")
        space.dimension((0, 0), near, "$r_min$", "accent", offset=-24, side="right", name="nearest")
        space.dimension(far, (0, 0), "$r_max$", "accent", offset=-24, side="right", name="farthest")
        space.label("$norm(vec(A_lenz)) = e < 1$", (orbit.centre[0] - 0.15, 0.36), role="lenz")
        space.label(sheet.text("ellipse"), (orbit.centre[0], space.window.y[1]), "S", "muted", size=SMALL)
