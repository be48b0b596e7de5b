"""All round an ellipse two terms add up to one Runge-Lenz vector, which is shorter than a unit vector."""

from figures.kit import Bounded, Sheet, parameter
from figures.kit.conics import lenz_frame, lenz_sum, overview
from figures.kit.labels import SMALL
from physics import KeplerOrbit

SIZE = (16, 8)
STEPS = ("path", "terms", "sum", "projection", "apsides")


class Parameters(Bounded):
    eccentricity: float = parameter(0.55, 0.01, 0.98, "Eccentricity of the ellipse")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    latus, whole = orbit.semi_latus_rectum, p.eccentricity <= 0.8  # a longer one is seen near its focus
    near, far = (orbit.periapsis, 0), (-orbit.apoapsis if whole else -2.2 * latus, 0)
    height = (1.6 if whole else 1.35) * latus
    corners = [(far[0], -height), (near[0] + 0.57 * latus, height)]
    space = sheet.space(corners, box=(0, 0 if whole else 0.15, 0.56, 1), margin=4, follow=True)
    if not whole:
        overview(sheet, space, orbit.path(), (0.05, 0, 0.5, 0.14))
    space.fill(orbit.path(), "ellipse", 0.04)
    space.line(orbit.path(), "ellipse", arrows=[0.3, 0.7] if whole else [0.12, 0.88], name="path")
    others, unit = ([155.0, -150.0, -70.0], 0.72) if whole else ([102.0, -95.0], 0.44)
    lenz_frame(sheet, space, orbit, others, unit * latus)
    lenz_sum(sheet, orbit, "$r = p/(1 + e cos theta)$")

    with sheet.answer():
        sheet.step("sum")
        space.note(
            f"$norm(vec(A_lenz)) = e = {p.eccentricity:g} < 1$",
            (0.4 * far[0], 0.5 * latus),
            role="lenz",
            blank="$norm(vec(A_lenz)) =$",
        )
        sheet.step("apsides")
        space.dimension((0, 0), near, "$r_min$", offset=-22, side="right", name="nearest")
        if whole:
            space.dot(far, name="far vertex")
            space.label(sheet.text("apoapsis"), far, "NE", "muted", size=SMALL, gap=5)
            space.dimension(far, (0, 0), "$r_max$", offset=-22, side="right", name="farthest")
