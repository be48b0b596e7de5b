"""All round an ellipse two terms add up to one Runge-Lenz vector, which is shorter than a unit vector."""

from figures.kit import Bounded, Sheet, parameter
from figures.kit.conics import lenz_frame, lenz_sum
from figures.kit.labels import SMALL
from physics import KeplerOrbit

SIZE = (16, 8)


class Parameters(Bounded):
    eccentricity: float = parameter(0.55, 0.45, 0.65, "Eccentricity of the ellipse")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    near, far = (orbit.periapsis, 0), (-orbit.apoapsis, 0)
    corners = [(far[0], -1.12), (near[0] + 0.4, 1.12)]
    space = sheet.space(corners, box=(0, 0, 0.56, 1), margin=4)
    space.fill(orbit.path(), "ellipse", 0.04)
    space.line(orbit.path(), "ellipse", arrows=[0.36, 0.66], name="path")
    lenz_frame(sheet, space, orbit, [155, -150, -70], 0.5)
    lenz_sum(sheet, orbit, "$r = p/(1 + e cos theta)$")

    with sheet.answer():
        space.dot(far, name="far vertex")
        space.label(sheet.text("apoapsis"), far, "NE", "muted", size=SMALL, gap=5)
        space.dimension((0, 0), near, "$r_min$", offset=-22, side="right", name="nearest")
        space.dimension(far, (0, 0), "$r_max$", offset=-22, side="right", name="farthest")
        space.label("$norm(vec(A_lenz)) = e < 1$", (orbit.centre[0], 0.33), role="lenz")
