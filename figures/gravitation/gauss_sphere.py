"""Only the mass inside a Gauss sphere counts: the field grows as r in a ball, and falls as 1/r² outside."""

import math

import numpy as np

from course.geometry import Box, arc, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics.fields import Ball

SIZE = (16, 7)
BALL = Ball(1.0, 1.0)
SCALE = 0.6  # the drawn length of the field at the surface
FAR = 2.8


class Parameters(Bounded):
    inner: float = parameter(0.7, 0.62, 0.8, "Radius of the inner Gauss sphere, in radii of the ball")
    outer: float = parameter(1.45, 1.35, 1.6, "Radius of the outer Gauss sphere, in radii of the ball")


def draw(sheet: Sheet, p: Parameters) -> None:
    case(sheet, p, (0, 0, 0.26, 1), "inside")
    case(sheet, p, (0.25, 0, 0.64, 1), "outside")

    graph = sheet.graph((0, FAR), (-1.35, 0.16), "$r$", "$G_field (r)$", box=(0.63, 0, 1, 1), left=40)
    graph.fill([(0, 0), (1, 0), (1, -1.35), (0, -1.35)], "rock", 0.16)
    graph.x_mark(1, "$R$", to=-1)
    with sheet.answer():
        r = np.union1d([0], np.linspace(1, FAR, 80))
        graph.line(np.column_stack([r, BALL.radial_field(r)]), "field", name="field")
        graph.y_mark(-1, "$-(G M_tot)/R^2$", to=1)
        for radius in (p.inner, p.outer):
            graph.dot((radius, BALL.radial_field(radius)), role="surface", radius=2.5, name="reading")
        graph.label("$-4/3 pi rho G r$", (0.5, -1.17), role="field", size=SMALL)
        graph.label("$-(G M_tot)/r^2$", (1.7, BALL.radial_field(1.7)), "SE", "field", gap=8)


def case(sheet: Sheet, p: Parameters, box: Box, where: str) -> None:
    """The ball, cut through its centre, and one Gauss sphere. Both cases are to one scale."""
    o, inside = (0, 0), where == "inside"
    r = p.inner if inside else p.outer
    words = sheet.plain(box)
    words.label("$r < R$" if inside else "$r > R$", (0.5, 0.965))
    space = sheet.space([(0, -p.outer), (0, p.outer)], box=(box[0], 0.15, box[2], 0.92), margin=2)
    space.fill(arc(o, 1), "rock", 0.16, name="ball")
    space.line(arc(o, 1), "rock", MEDIUM)
    space.dot(o, "$O$", "W", radius=1.6)
    space.line(arc(o, r), "surface", 1.2, dashed=True, name=f"{where} surface")
    space.label("$Sigma$", polar(r, -1.62), "N", "surface", gap=2)
    foot, point = polar(1, -0.1), polar(r, 0.7)
    space.line([o, foot], "ink", THIN)
    space.label_along("$R$", [o, foot], 0.45, "right")
    space.dot(point, radius=1.8, name="point")
    space.label("$P$", point, (0.05, 1), gap=4)
    space.line([o, point], "ink", THIN)
    space.label_along("$r$", [o, point], 0.25 if inside else 0.4, "left")
    space.vector(point, polar(0.45, 0.7), "basis", width=1.0, name="normal")
    space.label("$vec(n) = vec(u_r)$" if inside else "$vec(n)$", polar(r + 0.45, 0.7), "N", "basis")

    with sheet.answer():
        space.fill(arc(o, min(r, 1)), "rock", 0.3, name=f"{where} mass")
        for index, at in enumerate(polar(r, 0.7 + np.arange(4) * math.tau / 4)):
            space.vector(at, SCALE * BALL.field(at), "field", width=1.4, name=f"{where} field")
            if index == 2:
                space.label("$vec(G_field)$", at + SCALE * BALL.field(at) / 2, "NW", "field", gap=3.5)
        mass = "4/3 pi r^3 rho" if inside else "4/3 pi R^3 rho = M_tot"
        words.label(f"$M_int = {mass}$", (0.5, 0.07))
