"""A pebble between the tide and its own moon's gravity, above the graph of both against distance."""

import numpy as np

from course.examples.missions import kilometres
from course.examples.tides import rubble
from course.geometry import Window, arc, polar, rectangle
from course.values import worked
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics.satellites import surface_gravity
from physics.tides import roche_mass_ratio, roche_rigid, tidal_term

SIZE = (16, 10)
RADIUS, PLANET = 0.2, 0.25  # the Roche limit is the unit of length
GM = 1 / roche_mass_ratio(RADIUS, 1.0)  # of the planet, the moon's being 1
FAR, TOP = 1.72, 3.1
ARROW = 0.16  # the drawn length of the surface gravity


class Parameters(Bounded):
    distance: float = parameter(1.42, 1.4, 1.5, "Distance of the intact moon, in Roche limits")


def draw(sheet: Sheet, p: Parameters) -> None:
    graph = sheet.graph((0, FAR), (0, TOP), "$D_i$", "", box=(0, 0, 1, 0.54), left=58)
    graph.label(sheet.text("field"), (0, TOP), "W", gap=5, align="right")
    x0, floor, x1, _ = graph.window.box
    _, y0, _, y1 = sheet.area((0, 0.55, 1, 1))
    scale = graph.window.scale
    half = (y1 - y0) / 2 / scale
    space = sheet.panel(Window((0, floor, x1, y1), (-x0 / scale, FAR), (half - (y1 - floor) / scale, half)))
    gravity, limit, moon = surface_gravity(1.0, RADIUS), roche_rigid(GM, 1.0, RADIUS), p.distance
    tide, pebble = tidal_term(GM, moon, RADIUS) / gravity, (moon - RADIUS, 0)

    space.ball((0, 0), PLANET, "planet")
    space.dot((0, 0), "$O_i$", "S", "on_planet")
    space.label(sheet.text("planet"), polar(PLANET, 0.7), "NE")
    space.fill(arc((moon, 0), RADIUS), "moon", 0.22)
    space.line(arc((moon, 0), RADIUS), "moon", 0.9)
    space.dot((moon, 0), "$T_centre$", "NE")
    space.label(sheet.text("body"), (moon, RADIUS), "N")
    space.dimension((moon, 0), polar(RADIUS, -0.9) + np.array([moon, 0]), "$R_T$", side="right")
    space.dot(pebble, "$P_point$", "SW")
    for x, y in rubble(90):
        space.dot((0.58 + 0.23 * x, 0.1 * y), role="moon", radius=1.7 + 0.8 * np.sin(90 * x), name="rubble")
    space.label(sheet.text("broken"), (0.58, -0.11), "S", "muted", size=SMALL, italic=True)
    space.guide((moon, -RADIUS), (moon, -2))
    graph.line([(0, 1), (FAR, 1)], "field", name="gravity")
    graph.label(sheet.text("gravity"), (0.02, 1.04), "NE", "field")

    with sheet.answer():
        space.vector(pebble, (ARROW, 0), "field", name="hold")
        space.label("$vec(G_field)_T (P_point)$", (moon - 0.08, 0), "N", "field", gap=5)
        space.vector(pebble, (-ARROW * tide, 0), "tide", name="lift")
        space.label(sheet.text("lift"), (moon - RADIUS - 0.065, 0.02), "N", "tide", size=SMALL, backed=True)
        space.line([(limit, -2), (limit, 1)], "ink", THIN, dashed=True)
        distances = np.linspace(0.6, FAR, 150)
        curve = np.column_stack([distances, tidal_term(GM, distances, RADIUS) / gravity])
        graph.fill(rectangle((0, 0, limit, TOP)), "tide", 0.07)
        graph.line(curve, "tide", name="tide")
        graph.label(sheet.text("tide"), (0.68, 2.4), "W", "tide")
        graph.x_mark(limit, sheet.text("limit"))
        graph.dot((limit, 1), name="crossing", radius=2.6)
        graph.dot((moon, 1), role="field")
        graph.dot((moon, tide), role="tide")
        graph.label(sheet.text("breaks"), (0.5, 0.45), role="muted", italic=True)
        graph.label(sheet.text("holds"), (1.2, 1.35), role="muted", italic=True)
        graph.label(r"$display(d = R_T ((2 M_i)/M_T)^(1\/3))$", (1.01, 2.4), "E", pinned=True)
    sheet.bind(moon_limit=kilometres(worked(sheet.context, "roche-moon-by-earth").value, 2))
