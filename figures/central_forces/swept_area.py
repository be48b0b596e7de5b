"""The area that the radius sweeps in dt is half the parallelogram on r and dl."""

from course.geometry import bearing, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics import KeplerOrbit

SIZE = (8, 6.2)


class Parameters(Bounded):
    step: float = parameter(0.42, 0.34, 0.5, "Length of the displacement, as a share of the radius")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_state((1, 0), polar(1.35, 1.08), 1.0)
    dt = p.step / 1.25
    o, m, later = (0, 0), orbit.position(0.0), orbit.position(dt)
    step, path = later - m, orbit.arc(-0.19, dt + 0.33)

    space = sheet.space([(-0.04, 0), (later[0] + 0.25, 0)], path, margin=6)
    space.line(path, "orbit", arrows=[0.92], name="path")
    space.dot(o, "$O$", "S")
    space.dot(m, "$M(t)$", "SE")
    space.dot(later, "$M(t + dif t)$", "E")
    space.vector(o, m, "ink", "$vec(r)(t)$", "right", name="radius")
    space.label(sheet.text("enlarged"), (0, path[0, 1]), "NE", "muted", size=SMALL, italic=True, gap=0)

    with sheet.answer():
        space.fill([o, m, later, step], sheet.context.colour("area"), 0.17, name="parallelogram")
        space.line([o, step, later], "area", 0.7, dashed=True)
        space.fill([o, m, later], "ink", 0, hatch="/////", layer=1.2, name="triangle")
        space.line([o, later], width=MEDIUM)
        space.vector(m, step, "velocity", width=1.6, name="displacement")
        space.label("$dif vec(l) = vec(v) dif t$", m + 0.45 * step, "E", "velocity", gap=7)
        space.label("$dif S_area$", (m + later) / 2.7, backed=True, size=11)
        space.angle(o, 0, bearing(later), radius=46)
        space.label("$dif theta$", space.offset(o, 58, 9), backed=True)
        formula = "$dif vec(S_area) = 1/2 thin vec(r) cross tint(velocity, dif vec(l))$"
        space.label(formula, (0.5, (later[1] + path[-1, 1]) / 2 + 0.02), size=11)
