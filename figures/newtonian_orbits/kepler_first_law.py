"""Real orbits with the Sun at a focus: Halley's long ellipse, and the nearly round ones of the planets."""

import numpy as np

from course.geometry import Array, Window, bearing, distances, rectangle
from course.typesetting.markup import number
from figures.kit import Sheet
from figures.kit.labels import SMALL
from figures.kit.planets import COLOURS, name_ring
from figures.kit.strokes import MEDIUM, THIN
from physics.bodies import HALLEY, PLANETS, Orbiter
from physics.constants import AU, YEAR
from physics.vectors import rotate

SIZE = (16, 7.8)
NEAR = 1.82  # au, half the side of the enlarged square
# Degrees round each orbit at which its name and its eccentricity are written.
BEARINGS = {"mercury": (104, -150), "venus": (150, -112), "earth": (122, -140), "mars": (128, -128)}


def draw(sheet: Sheet, _p: object) -> None:
    comet = HALLEY.orbit(AU, YEAR)
    turn, o, au = -bearing(comet.axes[0]), np.zeros(2), sheet.text("au")

    def path(body: Orbiter) -> Array:
        return rotate(body.orbit(AU, YEAR).path(), turn)

    wide = sheet.space([(-36, 0), (10.8, 1)], box=(0, 0, 0.512, 1), margin=0)
    _, y0, x1, y1 = sheet.area()
    close = sheet.panel(Window((x1 - (y1 - y0), y0, x1, y1), (-NEAR, NEAR), (-NEAR, NEAR)))
    square = rectangle((-NEAR, -NEAR, NEAR, NEAR))
    page = sheet.plain()
    for panel in (wide, close):
        panel.line(square, "muted", THIN)
    for y in (-NEAR, NEAR):
        page.guide(*page.window.data([wide.window((NEAR, y)), close.window((-NEAR, y))]), role="faint")

    for planet in PLANETS[4:]:
        wide.line(path(planet), "faint", MEDIUM, name=planet.name)
        degrees = {"jupiter": 90, "saturn": 110, "uranus": 143, "neptune": 158}[planet.name]
        name_ring(wide, path(planet), o, degrees, sheet.text(planet.name), "muted")
    for planet in PLANETS[:4]:
        role = COLOURS[planet.name]
        ring = path(planet)
        rightmost = distances(ring)[ring[:, 0].argmax()] / distances(ring)[-1]
        close.line(ring, role, 1.1, arrows=[rightmost], name=planet.name)
        name_ring(close, ring, o, BEARINGS[planet.name][0], sheet.text(planet.name), role)
    for panel, arrows in ((wide, [0.2, 0.8]), (close, [0.06, 0.95])):
        panel.line(path(HALLEY), "strand", arrows=arrows, name="halley")
    wide.label(sheet.text("halley"), (-24, 7.6), role="strand", align="center")
    wide.dimension((-35, -16.5), (-30, -16.5), f"5 {au}", "muted", name="scale")
    close.dimension((1.2, -1.69), (1.7, -1.69), f'$0.5 "{au}"$', "muted", name="scale")

    with sheet.answer():
        wide.star(o, radius=2)
        close.star(o, radius=3.5)
        close.label(sheet.text("sun"), (0.04, 0), "S", "accent", size=SMALL, gap=7, pinned=True)
        wide.dot(rotate(2 * comet.centre, turn), role="strand", radius=1.5, hollow=True, name="empty focus")
        wide.line([(-34.5, -0.5), (-33.4, -4)], "muted", THIN)
        wide.label(sheet.text("empty"), (-33.2, -4), "S", "strand", size=SMALL, gap=2, align="center")
        wide.label(f"$e = {number(HALLEY.eccentricity)}$", (-24.5, 0), role="strand", size=SMALL)
        for planet in PLANETS[:4]:
            text = f"$e = {planet.eccentricity:.2f}$"
            name_ring(close, path(planet), o, BEARINGS[planet.name][1], text, COLOURS[planet.name])
