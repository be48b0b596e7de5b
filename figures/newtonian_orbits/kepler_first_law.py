"""An ellipse with the Sun at a focus; then real ones: Halley's long orbit, and the planets' round ones."""

from contextlib import nullcontext

import numpy as np

from course.geometry import Array, Window, bearing, distances, rectangle
from course.typesetting.markup import number
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.planets import COLOURS, name_ring
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.bodies import HALLEY, MARS, PLANETS, Orbiter
from physics.constants import AU, YEAR
from physics.vectors import rotate

SIZE = (16, 14)
PROJECTED_SIZE = (16, 16.4)
MAPS = 7.8  # cm, the height of the real orbits
SLIDES = [(0, MAPS / PROJECTED_SIZE[1], 1, 1), (0, 0, 1, MAPS / PROJECTED_SIZE[1])]
STEPS = ("ellipse", "foci", "apsides", "planets", "comet")
NEAR = 1.82  # au, half the side of the enlarged square
# Degrees round each orbit at which its name and its eccentricity are written.
BEARINGS = {"mercury": (104, -150), "venus": (150, -112), "earth": (122, -140), "mars": (128, -128)}


class Parameters(Bounded):
    eccentricity: float = parameter(0.6, 0.01, 0.98, "Eccentricity of the ellipse")


def draw(sheet: Sheet, p: Parameters) -> None:
    split = MAPS / (PROJECTED_SIZE if sheet.projected else SIZE)[1]
    _law(sheet, KeplerOrbit.from_elements(1.0, p.eccentricity), split)
    _real_orbits(sheet, split)


def _law(sheet: Sheet, orbit: KeplerOrbit, bottom: float) -> None:
    o, empty, near, far = np.zeros(2), 2 * orbit.centre, orbit.position(0.0), (-orbit.apoapsis, 0)
    here, level = orbit.position(0.17 * orbit.period), -orbit.semi_minor_axis - 0.1
    frame = [(far[0] - 0.7, level - 0.16), (near[0] + 0.7, -level)]
    space = sheet.space(frame, box=(0, bottom, 1, 1), margin=6)
    space.line(orbit.path(), "ellipse", 1.6, arrows=[0.25, 0.9], name="ellipse")
    space.line([far, near], "faint", THIN, layer=1.5)
    space.dot(here, sheet.text("planet"), "N", "ellipse", radius=3, name="planet")

    sheet.step("foci")
    space.star(o, radius=float(np.clip(0.3 * orbit.periapsis * space.window.scale, 1.5, 4.5)))
    space.label(sheet.text("sun") + " $S$", o, "S", "accent", gap=8)
    with sheet.answer():
        space.dot(empty, "$F'$", "S", hollow=True, name="second focus")
        space.guide(o, here, empty)

    sheet.step("apsides")
    for at, name, key, side in ((near, "P", "perihelion", "E"), (far, "A", "aphelion", "W")):
        space.dot(at, name=key)
        space.label(f"${name}$ " + sheet.text(key), at, side, gap=5, blank=f"${name}$")
    with sheet.answer():
        space.dimension((far[0], level), (near[0], level), "$2 a$", side="right", name="major axis")
        for at in (near, far):
            space.guide(at, (at[0], level - 0.03))


def _real_orbits(sheet: Sheet, top: float) -> None:
    sheet.step("planets")
    comet = HALLEY.orbit(AU, YEAR)
    turn, o, au = -bearing(comet.axes[0]), np.zeros(2), sheet.text("au")

    def path(body: Orbiter) -> Array:
        return rotate(body.orbit(AU, YEAR).path(), turn)

    wide = sheet.space([(-36, 0), (10.8, 1)], box=(0, 0, 0.512, top), margin=0)
    _, y0, x1, y1 = sheet.area((0, 0, 1, top))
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
        name_ring(wide, 1.02 * path(planet), o, degrees, sheet.text(planet.name), "muted")
    for planet in PLANETS[:4]:
        role = COLOURS[planet.name]
        ring = path(planet)
        rightmost = distances(ring)[ring[:, 0].argmax()] / distances(ring)[-1]
        close.line(ring, role, 1.1, arrows=[(rightmost - 0.04) % 1], name=planet.name)  # clear of P
        name_ring(close, ring, o, BEARINGS[planet.name][0], sheet.text(planet.name), role)
    wide.dimension((-35, -16.5), (-30, -16.5), f"5 {au}", "muted", name="scale")
    close.dimension((1.2, -1.69), (1.7, -1.69), f'$0.5 "{au}"$', "muted", name="scale")
    wide.star(o, radius=2)
    close.star(o, radius=3.5)
    close.label(sheet.text("sun"), (0.04, 0), "S", "accent", size=SMALL, gap=7)
    for planet in PLANETS[:4]:
        with sheet.answer() if planet is MARS else nullcontext():
            text = f"$e = {planet.eccentricity:.2f}$"
            name_ring(close, path(planet), o, BEARINGS[planet.name][1], text, COLOURS[planet.name])
    with sheet.given():
        for apsis in (np.argmin, np.argmax):
            close.dot(path(MARS)[apsis(np.hypot(*path(MARS).T))], name="apsis of mars")
        close.dot(o, radius=0.8)
    close.blank(sheet.text("mars") + ", $e =$", (1.74, 1.68), "W", length=36)

    sheet.step("comet")
    for panel, arrows in ((wide, [0.2, 0.8]), (close, [0.06, 0.95])):
        panel.line(path(HALLEY), "strand", arrows=arrows, name="halley")
    wide.label(sheet.text("halley"), (-24, 7.6), role="strand", align="center")
    wide.label(f"$e = {number(HALLEY.eccentricity)}$", (-24.5, 0), role="strand", size=SMALL)
    with sheet.answer():
        close.dot((comet.periapsis, 0), role="strand", radius=1.6)
        close.label("$P$", (comet.periapsis, 0), (1, 0.6), "strand", gap=2, tied=True)
        wide.label("$A$", (-comet.apoapsis, 0.6), "N", "strand", gap=4)
        wide.dot(rotate(2 * comet.centre, turn), role="strand", radius=1.5, hollow=True, name="empty focus")
        wide.line([(-34.5, -0.5), (-33.4, -4)], "muted", THIN)
        wide.label(sheet.text("empty"), (-33.2, -4), "S", "strand", size=SMALL, gap=2, align="center")
