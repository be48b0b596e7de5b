"""A full ball plus a ball of negative density: in the cavity the field is uniform, so a sea lies flat."""

import numpy as np

from course.examples.cavity import Cavity, CavityParameters
from course.geometry import Array, Window, arc, polar, rectangle
from figures.kit import Panel, Sheet
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN

SIZE, PROJECTED_SIZE = (16, 6.4), (30, 8.2)
SLIDES = [(0, 0, 0.5, 1), (0.5, 0, 1, 1)]
STEPS = ("full", "hole", "sum", "field", "sea")
Parameters = CavityParameters
SCALE = 0.6  # the drawn length of the field at the surface of the full ball
ORIGIN = np.zeros(2)
INSET = (0.83, 0.24, 1, 0.96)
SIGN = 18  # pt between two balls


def draw(sheet: Sheet, p: CavityParameters) -> None:
    cavity = Cavity(p.cavity_radius, p.offset)
    centre, source = cavity.centre, cavity.source
    rays = polar(0.85 * cavity.radius, np.radians([25, 68, 112, 155]))
    small = cavity.radius <= 0.2
    places = centre + (rays[-1:] if small else rays)
    full, hole, hollowed = stages(sheet, cavity.radius)

    sheet.step("full")
    law(full, "vec(G_field)_+", "-4/3 pi rho G thin vec(O P)", "positive", given=True)
    rock(full)
    full.line(cavity.wall, "muted", THIN, dashed=True)
    for at in (*places, *polar(0.94, np.radians([170, 208, 246, 294, 332, 10]))):
        arrow(full, at, source.first.field(at), "positive", "full")
    full.line([ORIGIN, (0, -1)], "ink", THIN)
    full.label("$R$", (0, -0.75), "E")
    full.note("$rho$", (-0.48, -0.52))

    sheet.step("hole")
    law(hole, "vec(G_field)_-", "+4/3 pi rho G thin vec(O' P)", "negative")
    hole.fill(cavity.wall, "negative", 0.14)
    hole.line(cavity.wall, "negative", MEDIUM, name="hole wall")
    hole.dot(centre, "$O'$", "N", radius=1.6)
    foot = centre + polar(cavity.radius, 0.0)
    hole.line([centre, foot], "ink", THIN)
    hole.label_along("$R'$", [centre, foot], 0.5, "right")
    hole.label(r"$-rho$", centre, (-1, -0.5), "negative", gap=5)
    with sheet.answer():
        for at in places:
            arrow(hole, at, source.second.field(at), "negative", "hole")
        for at in 2 * centre - places:
            arrow(hole, at, source.second.field(at), "negative", "opposite")

    sheet.step("sum")
    both = lens(sheet, hollowed, cavity) if small else hollowed
    rock(both, ".." if sheet.context.fact("print") else "")
    both.fill(cavity.wall, "background", 1, layer=1.1)
    both.line(cavity.wall, "rock", MEDIUM, name="cavity")
    both.dot(centre, "$O'$", "E", radius=1.6)
    both.guide(ORIGIN, centre)
    triangle(sheet, source.first.field(places[-1]), source.second.field(places[-1]))
    for panel, step in ((full, "full"), (hole, "hole"), (both, "sum")):
        sheet.step(step)
        panel.dot(places[-1], radius=1.6, name="P")
        side, gap = ((1, 0.7), 2) if panel is hole and not small else ((-1, 0.5), 7)
        panel.label("$P$", places[-1], side, gap=gap)
        with sheet.given():
            for at in places[:-1]:
                panel.dot(at, radius=1.2)

    sheet.step("field")
    law(hollowed, "vec(G_field)", "-4/3 pi rho G thin vec(O O')", "field")
    with sheet.answer():
        for at in centre + rays:
            arrow(both, at, source.field(at) * (full.window.scale / both.window.scale), "field", "sum")
        sheet.step("sea")
        sea = cavity.sea(0.27)
        both.fill(sea, "water", 0.5, layer=1.2, name="sea")
        both.line(sea[[0, -1]], "water", name="level")
        if (shore := sea[0, 1]) < 0:  # O is above the sea
            both.guide(ORIGIN, (0, shore))
        both.right_angle((sea[0] + sea[-1]) / 2, centre, sea[0], "ink")
        both.label(sheet.text("sea"), sea[-1], (1, -0.8), italic=True, size=SMALL, gap=6, align="center")


def stages(sheet: Sheet, radius: float) -> list[Panel]:
    """Three panels in a row, to one scale and with O at one height, and the signs between them."""
    x0, y0, x1, y1 = sheet.area((0, 0.17, INSET[0] - 0.01, 1))
    halves = np.array([1.02, max(1.4 * radius, 0.6), 1.02])
    scale = (x1 - x0 - 2 * SIGN) / (2 * halves.sum())
    middles = x0 + scale * (2 * halves.cumsum() - halves) + SIGN * np.arange(3)
    if sheet.projected:  # the two terms have a slide, and their sum the next
        width = sheet.page.frame[2]
        scale = min((y1 - y0) / 2.3, (width / 2 - 3 * SIGN) / (2 * halves[:2].sum()))
        first = width / 4 - scale * halves[1] - SIGN
        middles = np.array([first, first + scale * halves[:2].sum() + 2 * SIGN, 0.665 * width])
    height, panels = (y1 - y0) / scale / 2, []
    for middle, half, sign, step in zip(middles, halves, ("", "$+$", "$=$"), STEPS, strict=False):
        box = middle - half * scale, y0, middle + half * scale, y1
        panel = sheet.panel(Window(box, (-half, half), (-height, height)))
        sheet.step(step)
        panel.label(sign, panel.offset((-half, 0), -SIGN if sheet.projected else -SIGN / 2, 0), size=15)
        panels.append(panel)
    return panels


def lens(sheet: Sheet, ball: Panel, cavity: Cavity) -> Panel:
    """In place of the hollowed ball, the surroundings of a cavity that is too small to draw in."""
    (x0, y0), (x1, y1) = ball.window([(-0.95, -0.95), (0.95, 0.95)])
    reach = 1.7 * cavity.radius
    close = sheet.panel(
        Window((x0, y0, x1, y1), (-reach, reach), (cavity.offset - reach, cavity.offset + reach))
    )
    ball.line(rectangle((-0.95, -0.95, 0.95, 0.95)), "muted", THIN)
    ball.note(sheet.text("lens"), (0, 0.89), "S", size=SMALL, italic=True)
    if cavity.offset > reach:
        ball.label(sheet.text("below"), (0, -0.82), "E", size=SMALL, italic=True)
    return close


def law(panel: Panel, field: str, value: str, role: str, *, given: bool = False) -> None:
    under = panel.offset((0, panel.window.y[0]), 0, -15)
    panel.note(f"${field} = {value}$", under, role=role, blank=not given and f"${field} =$")


def triangle(sheet: Sheet, first: Array, second: Array) -> None:
    """The sum at P, in a frame of its own."""
    frame = sheet.plain(INSET)
    frame.line(rectangle((0.01, 0.01, 0.99, 0.99)), "muted", THIN, name="inset")
    frame.label(sheet.text("enlarged"), (0.5, 0.12), size=SMALL, italic=True, align="center")
    box = (INSET[0], INSET[1] + 0.11, INSET[2], INSET[3])
    panel = sheet.space([ORIGIN, second, first + second], box=box, margin=19)
    panel.dot(ORIGIN, "$P$", "E", radius=1.6)
    with sheet.answer():
        panel.vector(ORIGIN, second, "negative", "$vec(G_field)_-$", "right", width=1.1, name="term")
        panel.vector(second, first, "positive", "$vec(G_field)_+$", "right", width=1.1, name="term")
        panel.vector(ORIGIN, first + second, "field", "$vec(G_field)$", "left", name="total")


def rock(panel: Panel, hatch: str = "") -> None:
    panel.fill(arc(ORIGIN, 1), "rock", 0.24, hatch=hatch)
    panel.line(arc(ORIGIN, 1), "rock", MEDIUM)
    if panel.window.y[0] < 0:
        panel.dot(ORIGIN, "$O$", (1, -0.6), radius=1.6)


def arrow(panel: Panel, at: Array, field: Array, role: str, name: str) -> None:
    panel.vector(at, SCALE * field, role, width=1.3, name=name)
