"""A full ball plus a ball of negative density: in the cavity the field is uniform, so a sea lies flat."""

import numpy as np

from course.cavity import Cavity, CavityParameters
from course.geometry import Array, Box, arc, polar
from figures.kit import Panel, Sheet
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN

SIZE = (16, 6.6)
Parameters = CavityParameters
SCALE = 0.4  # the drawn length of the field at the surface of the full ball
ORIGIN = np.zeros(2)
FULL, HOLE, SUM = (0, 0, 0.335, 1), (0.385, 0, 0.615, 1), (0.665, 0, 1, 1)


def draw(sheet: Sheet, p: CavityParameters) -> None:
    cavity = Cavity(p.cavity_radius, p.offset)
    centre, source = cavity.centre, cavity.source
    places = centre + polar(0.64 * cavity.radius, np.radians([20, 90, 160]))
    signs = sheet.plain()
    for x, sign in ((0.37, "$+$"), (0.63, "$=$")):
        signs.label(sign, (x, 0.57), size=15)

    full = stage(sheet, FULL, r"$vec(G_field)_+ = -4/3 pi rho G thin vec(O P)$", "positive")
    rock(full)
    full.line(cavity.wall, "muted", THIN, dashed=True)
    with sheet.answer():
        around = polar(0.9, np.radians([165, 205, 245, 295, 335, 15]))
        for at in (*places, *around):
            arrow(full, at, source.first.field(at), "positive", "full")
    full.line([ORIGIN, (0, -1)], "ink", THIN)
    full.label("$R$", (0, -0.4), "E")
    full.label("$rho$", (-0.3, -0.3))

    hole = stage(sheet, HOLE, r"$vec(G_field)_- = +4/3 pi rho G thin vec(O' P)$", "negative")
    hole.fill(cavity.wall, "negative", 0.14)
    hole.line(cavity.wall, "negative", MEDIUM)
    hole.dot(centre, "$O'$", "SW", radius=1.6)
    foot = centre + polar(cavity.radius, -0.75)
    hole.line([centre, foot], "ink", THIN)
    hole.label_along("$R'$", [centre, foot], 0.62, "right")
    hole.label(r"$-rho$", centre + polar(cavity.radius, -2.4), "SW", "negative")
    with sheet.answer():
        for at in places:
            arrow(hole, at, source.second.field(at), "negative", "hole")
        triangle(sheet, hole, source.first.field(places[-1]), source.second.field(places[-1]))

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
        both.label(sheet.text("sea"), (0, -0.45), italic=True, size=SMALL, align="center")
        for at in places:
            arrow(both, at, source.field(at), "field", "sum")
    for panel in (full, hole, both):
        panel.dot(places[-1], radius=1.6)
        panel.label("$P$", places[-1], (0.3, 1), gap=3, size=SMALL)


def triangle(sheet: Sheet, panel: Panel, first: Array, second: Array) -> None:
    """The sum at P, enlarged."""
    start = np.array([0.02, -0.3])
    panel.dot(start, "$P$", "NE", radius=1.6)
    panel.vector(start, second, "negative", width=1.1, name="term")
    panel.label("$vec(G_field)_-$", start + second * 0.6, (0.2, 1), "negative", gap=5)
    panel.vector(start + second, first, "positive", "$vec(G_field)_+$", "right", width=1.1, name="term")
    panel.vector(start, first + second, "field", "$vec(G_field)$", "left", name="total")
    panel.label(sheet.text("enlarged"), (0, -0.96), role="muted", size=SMALL, italic=True)


def stage(sheet: Sheet, box: Box, formula: str, role: str) -> Panel:
    """A panel over its formula. All three are to one scale."""
    with sheet.answer():
        sheet.plain(box).label(formula, (0.5, 0.075), role=role)
    return sheet.space([(0, -1), (0, 1)], box=(box[0], 0.17, box[2], 1), margin=2)


def rock(panel: Panel) -> None:
    panel.fill(arc(ORIGIN, 1), "rock", 0.24)
    panel.line(arc(ORIGIN, 1), "rock", MEDIUM)
    panel.dot(ORIGIN, "$O$", "SW", radius=1.6)


def arrow(panel: Panel, at: Array, field: Array, role: str, name: str) -> None:
    panel.vector(at, SCALE * field, role, width=1.1, name=name)
