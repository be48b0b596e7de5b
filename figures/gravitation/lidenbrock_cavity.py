"""A full ball plus a ball of negative density: in the cavity the field is uniform, so a sea lies flat."""

import numpy as np

from course.examples.cavity import Cavity, CavityParameters
from course.geometry import Array, Box, arc, polar
from figures.kit import Panel, Sheet
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN

SIZE = (16, 6.6)
Parameters = CavityParameters
SCALE = 0.6  # the drawn length of the field at the surface of the full ball
ORIGIN = np.zeros(2)
FULL, HOLE, SUM = (0, 0, 0.335, 1), (0.385, 0, 0.615, 1), (0.665, 0, 1, 1)


def draw(sheet: Sheet, p: CavityParameters) -> None:
    cavity = Cavity(p.cavity_radius, p.offset)
    centre, source = cavity.centre, cavity.source
    places = centre + polar(0.85 * cavity.radius, np.radians([25, 68, 112, 155]))
    signs = sheet.plain()
    for x, sign in ((0.37, "$+$"), (0.63, "$=$")):
        signs.label(sign, (x, 0.6), size=15)

    full = stage(sheet, FULL, r"$vec(G_field)_+ = -4/3 pi rho G thin vec(O P)$", "positive")
    rock(full)
    full.line(cavity.wall, "muted", THIN, dashed=True)
    with sheet.answer():
        around = polar(0.94, np.radians([170, 208, 246, 294, 332, 10]))
        for at in (*places, *around):
            arrow(full, at, source.first.field(at), "positive", "full")
    full.line([ORIGIN, (0, -1)], "ink", THIN)
    full.label("$R$", (0, -0.75), "E")
    full.label("$rho$", (-0.48, -0.52))

    hole = stage(sheet, HOLE, r"$vec(G_field)_- = +4/3 pi rho G thin vec(O' P)$", "negative", centre)
    hole.fill(cavity.wall, "negative", 0.14)
    hole.line(cavity.wall, "negative", MEDIUM)
    hole.dot(centre, "$O'$", "N", radius=1.6)
    foot = centre + polar(cavity.radius, 0.0)
    hole.line([centre, foot], "ink", THIN)
    hole.label_along("$R'$", [centre, foot], 0.5, "right")
    hole.label(r"$-rho$", centre, (-1, -0.5), "negative", gap=7)
    with sheet.answer():
        for at in places:
            arrow(hole, at, source.second.field(at), "negative", "hole")
        for at in 2 * centre - places:
            arrow(hole, at, source.second.field(at), "negative", "opposite")

    both = stage(sheet, SUM, r"$vec(G_field) = -4/3 pi rho G thin vec(O O')$", "field")
    rock(both)
    both.fill(cavity.wall, "background", 1, layer=1.1)
    both.line(cavity.wall, "rock", MEDIUM, name="cavity")
    both.dot(centre, "$O'$", "E", radius=1.6)
    both.guide(ORIGIN, centre)
    with sheet.answer():
        sea = cavity.sea(0.27)
        both.fill(sea, "water", 0.5, layer=1.2, name="sea")
        both.line(sea[[0, -1]], "water", name="level")
        both.right_angle((sea[0] + sea[-1]) / 2, ORIGIN, sea[0], "ink")
        both.label(sheet.text("sea"), sea[-1], (1, -0.5), italic=True, size=SMALL, gap=8, align="center")
        triangle(sheet, both, source.first.field(places[-1]), source.second.field(places[-1]))
        for at in places:
            arrow(both, at, source.field(at), "field", "sum")
    for panel in (full, hole, both):
        panel.dot(places[-1], radius=1.6)
        panel.label(
            "$P$", places[-1], (1, -0.5) if panel is hole else (-1, 0.5), gap=3 if panel is hole else 7
        )


def triangle(sheet: Sheet, panel: Panel, first: Array, second: Array) -> None:
    """The sum at P, enlarged."""
    start = np.array([-0.12, -0.38])
    panel.dot(start, "$P$", "NE", radius=1.6)
    panel.vector(start, second, "negative", width=1.1, name="term")
    panel.label("$vec(G_field)_-$", start + second * 0.6, (0.2, 1), "negative", gap=5)
    panel.vector(start + second, first, "positive", "$vec(G_field)_+$", "right", width=1.1, name="term")
    panel.vector(start, first + second, "field", "$vec(G_field)$", "left", name="total")
    panel.label(sheet.text("enlarged"), (0.42, -0.56), size=SMALL, italic=True, align="center")


def stage(sheet: Sheet, box: Box, formula: str, role: str, middle: Array = ORIGIN) -> Panel:
    """A panel over its formula. All three are to one scale."""
    with sheet.answer():
        sheet.plain(box).label(formula, (0.5, 0.075), role=role)
    return sheet.space(middle + np.array([(0, -1), (0, 1)]), box=(box[0], 0.17, box[2], 1), margin=2)


def rock(panel: Panel) -> None:
    panel.fill(arc(ORIGIN, 1), "rock", 0.24)
    panel.line(arc(ORIGIN, 1), "rock", MEDIUM)
    panel.dot(ORIGIN, "$O$", (1, -0.6), radius=1.6)


def arrow(panel: Panel, at: Array, field: Array, role: str, name: str) -> None:
    panel.vector(at, SCALE * field, role, width=1.3, name=name)
