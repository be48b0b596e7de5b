"""On a parabola the Runge-Lenz vector is a unit vector, and the closest approach is half the parameter."""

from figures.kit import Sheet
from figures.kit.conics import lenz_frame, lenz_sum
from figures.kit.labels import SMALL
from physics import KeplerOrbit

SIZE = (16, 8)
STEPS = ("path", "terms", "sum", "projection", "apsides")


def draw(sheet: Sheet, _p: object) -> None:
    orbit = KeplerOrbit.from_periapsis(0.5, 1.0)
    o, vertex, side = (0, 0), (orbit.periapsis, 0), (0, -orbit.semi_latus_rectum)
    space = sheet.space([(-1.5, -1.3), (1.4, 1.8)], box=(0, 0, 0.54, 1), margin=0)
    space.line(orbit.path(6), "free", arrows=[0.05, 0.93], name="path")
    lenz_frame(sheet, space, orbit, [104, -70], 0.43)
    lenz_sum(sheet, orbit, "$r = p/(1 + cos theta)$")

    with sheet.answer():
        sheet.step("sum")
        space.note("$norm(vec(A_lenz)) = e = 1$", (-0.85, 0.6), role="lenz", blank="$norm(vec(A_lenz)) =$")
        sheet.step("apsides")
        space.dimension(o, side, "$p$", side="right", name="latus")
        space.dimension(o, vertex, "", offset=-23, name="nearest")
        space.label(r"$r_min = p \/ 2$", space.offset(vertex, 0, -23), "E", gap=5)
        space.note(sheet.text("escape"), (-0.9, -0.3), role="muted", size=SMALL, align="center")
