"""Only the mass inside a Gauss sphere counts: the field grows as r in a ball, and falls as 1/r² outside."""

import math

import numpy as np

from course.geometry import Box, Window, arc, polar
from course.themes import blend
from course.values import worked
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics.fields import Ball

SIZE = (16, 8)
STEPS = ("inner", "inside", "outer", "outside", "graph")
BALL = Ball(1.0, 1.0)
SCALE = 0.5  # the drawn length of the field at the surface
REACH = 1.48  # the half height of a panel, unless its Gauss sphere is larger
TILT = 0.32  # an equator's height over its width
RAYS = np.radians([45, 90, 135, 225, 270, 315])


class Parameters(Bounded):
    inner: float = parameter(0.7, 0.05, 0.99, "Radius of the inner Gauss sphere, in radii of the ball")
    outer: float = parameter(1.45, 1.01, 6, "Radius of the outer Gauss sphere, in radii of the ball")


def draw(sheet: Sheet, p: Parameters) -> None:
    case(sheet, p, (0, 0, 0.29, 1), "inside")
    case(sheet, p, (0.29, 0, 0.71, 1), "outside")

    sheet.bind(
        g=worked(sheet.context, "surface-gravity-earth").math,
        times=worked(sheet.context, "surface-gravity-ratio").number,
    )

    sheet.step("graph")
    far = max(2.8, 1.3 * p.outer)
    graph = sheet.graph((0, far), (-1.1, 0.14), "$r$", "$G_field (r)$", box=(0.7, 0.15, 1, 1))
    graph.fill([(0, 0), (1, 0), (1, -1.1), (0, -1.1)], sheet.context.colour("rock"), 0.16, plain=True)
    graph.x_mark(1, "$R$", to=-1.1)
    law = "$G_field (r) = -(G M_int)/r^2$"
    sheet.plain((0.69, 0, 1, 1)).note(law, (0.55, 0.07), role="field", blank="$G_field (r) =$")
    with sheet.answer():
        r = np.union1d([0], np.geomspace(1, far, 80))
        graph.line(np.column_stack([r, BALL.radial_field(r)]), "field", name="field")
        graph.dot((1, -1), radius=1.6)
        graph.label("$-(G M_tot)/R^2$", (1, -1), "E", gap=6, size=SMALL)
        for k, radius in enumerate((p.inner, p.outer), 1):
            at = (radius, BALL.radial_field(radius))
            graph.dot(at, f"$P_{k}$", "W" if k == 1 else "SE", "surface", radius=2.5, name="reading")
        graph.label("$prop r$", (0.25, -0.25), "E", "field")
        graph.label(r"$prop 1\/r^2$", (1.9, BALL.radial_field(1.9)), "SE", "field", gap=5)


def case(sheet: Sheet, p: Parameters, box: Box, where: str) -> None:
    """The ball and one Gauss sphere, with the mass that it holds in a stronger tone."""
    o, inside = (0, 0), where == "inside"
    r, words = p.inner if inside else p.outer, sheet.plain(box)
    sheet.step("inner" if inside else "outer")
    words.label("$r < R$" if inside else "$r > R$", (0.5, 0.965))
    reach = REACH if inside else max(1.02 * r, REACH)
    gain = SCALE if inside else max(SCALE, 0.12 * r**3)  # far away, the true arrows would be specks
    if reach > 1.1 * REACH:
        words.note(sheet.text("rescaled"), (0.5, 0.14), role="muted", size=SMALL, italic=True)
    space = sheet.panel(Window.around(sheet.area((box[0], 0.16, box[2], 0.93)), [(0, -reach), (0, reach)]))
    if not inside:
        shaded(space, r, "surface", 0.16, "bubble")
    shaded(space, 1, "rock", 0.24, "ball")
    space.line(arc(o, 1), "rock", MEDIUM)
    gauss_surface(space, r, where)
    space.dot(o, radius=1.6)
    space.label("$O$", o, "S", gap=3, size=SMALL)
    in_shell = r < 0.74  # there is room for a letter between the two spheres
    for end, name, share, role in ((r, "r", 0.4, "surface"), (-1, "R", 0.86 if in_shell else 0.35, "ink")):
        space.vector(o, (end, 0), role, width=0.6, name=name)
        space.label(f"${name}$", (share * end, 0), "N", role, gap=2)
    point = polar(r, RAYS[0])
    space.dot(point, radius=1.8, name="point")
    space.label("$P_1$" if inside else "$P_2$", point, (-0.15, 1), gap=4)
    normal = 0.31 * reach
    space.vector(point, polar(normal, RAYS[0]), "basis", width=1.0, name="normal")
    space.label(
        "$vec(n) = vec(u_r)$" if inside else "$vec(n)$", polar(r + normal, RAYS[0]), (-0.2, 1), "basis", gap=5
    )

    sheet.step(where)
    with sheet.answer():
        shaded(space, min(r, 1), "rock", 0.58, f"{where} mass")
        if sheet.context.fact("print"):  # a photocopier loses the tone
            space.fill(arc(o, min(r, 1)), "rock", 0, hatch="..", layer=1.1, plain=True)
        for at in polar(r, RAYS):
            space.vector(at, gain * BALL.field(at), "field", width=1.5, name=f"{where} field")
        at = polar(r, RAYS[2])
        space.label("$vec(G_field)$", at + 0.4 * gain * BALL.field(at), "NE", "field")
    mass = "4/3 pi r^3 rho" if inside else "4/3 pi R^3 rho = M_tot"
    words.note(f"$M_int = {mass}$", (0.5, 0.06), blank="$M_int =$")


def gauss_surface(space: Panel, r: float, where: str) -> None:
    """Its outline and its equator, whose far half is dashed and passes behind a smaller ball."""
    colour, near = space.context.colour("surface"), arc((0, 0), r, math.pi, math.tau) * (1, TILT)
    space.line(arc((0, 0), r), colour, 1.2, name=f"{where} surface")
    space.line(near, colour, THIN)
    space.line(np.where((np.hypot(*near.T)[:, None] < 1) & (r > 1), np.nan, -near), colour, THIN, dashed=True)
    space.label("$Sigma$", polar(r, -1.15), polar(1, -1.15), "surface", gap=2.5)


def shaded(space: Panel, radius: float, role: str, strength: float, name: str) -> None:
    """A sphere in tones pale enough to write on, lit from the upper left."""
    paper, colour = space.context.colour("background"), space.context.colour(role)
    for share in np.linspace(1, 0.08, 20):
        tone = blend(paper, colour, strength * (0.2 + 0.8 * share**1.8))
        outline = arc(polar(0.42 * radius * (1 - share), 2.1), radius * share)
        space.fill(outline, tone, 1, name=name if share == 1 else "shading", plain=share < 1)
