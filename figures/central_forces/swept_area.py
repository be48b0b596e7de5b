"""The area that the radius sweeps in dt is half the parallelogram on r and dl."""

import numpy as np

from course.geometry import Array, bearing, polar, unit
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics import KeplerOrbit

SIZE = (8, 5.7)
STEPS = ("positions", "displacement", "triangle", "parallelogram", "area")
DOT = 2.1  # pt


class Parameters(Bounded):
    step: float = parameter(0.46, 0.02, 1, "Length of the displacement, as a share of the radius")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_state((1, 0), polar(1.1, 1.1), 1.0)
    o, m, later = np.zeros(2), orbit.position(0.0), orbit.position(p.step)
    step, path = later - m, orbit.arc(-0.2, max(0.88, 1.3 * p.step + 0.28))

    tall = p.step > 0.6  # the words then go above and below the path, for want of room beside it
    top, bottom = (
        (path[-1, 1] + 0.2, path[0, 1] - 0.1) if tall else ((later[1] + path[-1, 1]) / 2, path[0, 1])
    )
    space = sheet.space([(-0.05, bottom - 0.05 * tall), (1.47, top + 0.15 * tall)], path, margin=4)
    space.line(path, "orbit", 1.1, arrows=[0.9], name="path")
    space.dot(o, "$O$", "S")
    space.dot(m, "$M(t)$", "SE", name="point")
    space.dot(later, "$M(t + dif t)$", (1, 0.3), name="point")
    space.vector(o, space.offset(m, -DOT, 0), "ink", "$vec(r)(t)$", "right", name="radius")
    space.note(sheet.text("enlarged"), (-0.03, bottom), "E", "muted", size=SMALL, italic=True)
    space.towards_reader((1.4 if tall else 1.33, path[0, 1]), "$vec(u_z)$")

    with sheet.answer():
        sheet.step("parallelogram")
        space.fill([o, m, later, step], sheet.context.colour("area"), 0.17, name="parallelogram")
        space.line([o, step, later], "area", 0.7, dashed=True)
        sheet.step("triangle")
        space.fill([o, m, later], sheet.context.colour("area"), 0.1, name="triangle")
        space.line([o, later], width=MEDIUM)
        sheet.step("displacement")
        space.vector(m, space.offset(step, *(-DOT * unit(step))), "velocity", width=1.6, name="displacement")
        space.label("$dif vec(l) = vec(v) dif t$", m + 0.45 * step, "E", "velocity", gap=8)
        sheet.step("triangle")
        reach = min(46, 0.33 * space.window.scale)
        space.angle(o, 0, bearing(later), radius=reach)
        area, angle = (m + later) / 2.7, space.offset(o, *polar(reach + 10, bearing(later) / 2))
        space.label("$dif S_area$", area, size=11, leader=True)
        space.label("$dif theta$", angle, leader=True)
        hatch(space, m, later, {12.5: area, 9.5: angle} if p.step > 0.3 else {})
        sheet.step("area")
        half = "dif vec(S_area) = 1/2 thin vec(r) cross tint(velocity, dif vec(l))"
        space.note(
            f"${half} = 1/2 r^2 dif theta thin vec(u_z)$", (0.5, top), size=10.5, blank="$dif vec(S_area) =$"
        )


def hatch(space: Panel, m: Array, later: Array, clearings: dict[float, Array]) -> None:
    """Fine lines across the triangle, parallel to its short side, that leave room for its labels."""
    shares, across = np.linspace(0, 1, 42)[1:-1, None, None], np.linspace(0, 1, 90)[:, None]
    lines = shares * (m + across * (later - m))
    for radius, centre in clearings.items():
        lines[np.linalg.norm(lines - centre, axis=-1) * space.window.scale < radius] = np.nan
    broken = np.pad(lines, ((0, 0), (0, 1), (0, 0)), constant_values=np.nan).reshape(-1, 2)
    space.line(broken, "ink", 0.35, opacity=0.75, layer=1.2, name="hatching")
