"""Conics of one focus and one periapsis: the parabola parts the closed ones from the open ones."""

import numpy as np

from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import THIN
from physics import KeplerOrbit

SIZE = (8, 7.4)
HEIGHT = 3.75  # where the open conics are cut, in periapses


class Parameters(Bounded):
    inner: float = parameter(0.5, 0.45, 0.55, "Eccentricity of the smaller ellipse")
    outer: float = parameter(0.7, 0.68, 0.72, "Eccentricity of the larger ellipse")
    widest: float = parameter(2.0, 1.9, 2.6, "Eccentricity of the wider hyperbola")


def draw(sheet: Sheet, p: Parameters) -> None:
    space = sheet.space([(-6.3, -3.85), (2.5, 4.35)], margin=0)
    space.line([(-6.3, 0), (2.2, 0)], "muted", THIN, layer=1.5)
    space.dot((0, 0), "$O$", "S", radius=2.6, name="focus")
    space.dot((1, 0), "$P$", "SE", name="periapsis")

    for e in (0, p.inner, p.outer, 1, 1.3, p.widest):
        orbit = KeplerOrbit.from_periapsis(1.0, e)
        kind, path = orbit.kind, orbit.path(8, n=721)
        path = path[np.abs(path[:, 1]) <= HEIGHT]
        arrows = [0.12] if orbit.bound else [0.92]
        space.line(path, kind, 1.2, arrows=arrows, name=kind)
        with sheet.answer():
            if orbit.bound:
                space.fill(path, kind if e == 0 else "orbit", 0.06)
                space.label_along(f"$e = {e:g}$", path, 0.9 if e else 0.95, "right", kind)
            else:
                side = "W" if e == 1 else "N" if e < p.widest else "E"
                space.label(f"$e = {e:g}$", path[-1], side, kind)

    with sheet.answer():
        space.label(sheet.text("circle"), (-1, 0), "SW", "circle")
        space.label(sheet.text("ellipses"), (-4.1, -1.1), role="ellipse")
        space.label(sheet.text("parabola"), (-2.0, 3.1), "W", "parabola", gap=8)
        space.label(sheet.text("hyperbolas"), (0, -3.5), "E", "hyperbola", gap=1)
        space.label("$r = p/(1 + e cos theta)$", (-4.75, -3.2))
