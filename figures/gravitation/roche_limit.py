"""A pebble between the tide and its own moon's gravity, above the graph of both against distance."""

import math

import numpy as np

from course.examples.missions import kilometres
from course.examples.tides import rubble
from course.geometry import Window, arc, polar, rectangle
from course.values import Value, worked
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.givens import hand_out
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics.bodies import EARTH, MOON
from physics.satellites import surface_gravity
from physics.tides import roche_mass_ratio, tidal_term

SIZE = (16, 8.6)
STEPS = ("moon", "gravity", "tide", "limit", "debris")
TOP = 3.1


class Parameters(Bounded):
    distance: float = parameter(1.42, 1, 5, "Distance of the intact moon, in Roche limits")


def draw(sheet: Sheet, p: Parameters) -> None:
    """The Roche limit is the unit of length, and the moon's own gravity that of the fields."""
    moon, far = p.distance, max(1.72, 1.15 * p.distance)
    graph = sheet.graph((0, far), (0, TOP), "$D_i$", "", box=(0, 0, 1, 0.56), left=46)
    graph.label(sheet.text("field"), (0, TOP), "W", gap=5, align="right")
    x0, _, x1, _ = graph.window.box
    _, y0, _, y1 = sheet.area((0, 0.56, 1, 1))
    scale = graph.window.scale
    half, radius = (y1 - y0) / 2 / scale, min(0.2, 27 / scale)
    space = sheet.panel(Window((0, y0, x1, y1), (-x0 / scale, far), (-half, half)))
    distances = np.geomspace(0.6, far, 150)
    gm, gravity = 1 / roche_mass_ratio(radius, 1.0), surface_gravity(1.0, radius)
    tide = tidal_term(gm, moon, radius) / gravity
    masses = Value(EARTH.mass, "kg", 3, "M_i"), Value(MOON.mass, "kg", 3, "M_Moon")
    hand_out(sheet, *masses, Value(MOON.radius, "m", 3, "R_Moon"))
    sheet.bind(moon_limit=kilometres(worked(sheet.context, "roche-moon-by-earth").value, 2))

    planet = min(0.3, 42 / scale)
    space.ball((0, 0), planet, "planet")
    space.dot((0, 0), "$O_i$", "S", "on_planet")
    space.label(sheet.text("planet"), polar(planet, 0.8), "NE")
    body(space, moon, radius)
    space.label(sheet.text("body"), (moon, radius), "N")
    space.dimension((moon, 0), polar(radius, -0.6) + np.array([moon, 0]), "$R_Moon$", side="right")
    space.label("$P_point$", (moon - radius, 0), "SW", gap=4)
    both = sheet.panel(
        Window((x0, graph.window.box[1], x1, (y0 + y1) / 2 - radius * scale), (0, far), (0, 1))
    )
    both.guide((moon, 1), (moon, 0))

    sheet.step("gravity")
    graph.line([(0, 1), (far, 1)], "field", name="gravity")
    graph.label(sheet.text("gravity"), (0.02, 1.04) if far < 2.6 else (1.2, 1.04), "NE", "field")
    with sheet.answer():
        space.vector((moon - radius, 0), (0.85 * radius, 0), "field", name="hold")
        inside = (moon - 0.1 * radius, 0)
        space.label(sheet.text("hold"), inside, "N", "field", size=SMALL, gap=5)
        graph.dot((moon, 1), role="field")

        sheet.step("tide")
        space.vector((moon - radius, 0), (-0.85 * radius * tide, 0), "tide", name="lift")
        space.label(sheet.text("lift"), (moon - radius, 0), (-1, 0.8), "tide", size=SMALL, gap=5)
        curve = np.column_stack([distances, tidal_term(gm, distances, radius) / gravity])
        graph.line(curve, "tide", name="tide")
        graph.label(sheet.text("tide"), (0.74, 2.45), "W" if far < 2.1 else "E", "tide", gap=12)
        graph.dot((moon, tide), role="tide")

        sheet.step("limit")
        both.line([(1, 0), (1, 1)], "ink", THIN, dashed=True)
        graph.x_mark(1, sheet.text("limit"))
        graph.dot((1, 1), name="crossing", radius=2.6)
        if moon - 1 > 3.4 * radius:  # there is room for the same moon at the limit
            body(space, 1, radius)
            space.label(sheet.text("balanced"), (1, radius), "N", "muted", size=SMALL, italic=True)
            for way, role, name in ((1, "field", "limit hold"), (-1, "tide", "limit lift")):
                space.vector((1 - radius, 0), (0.85 * radius * way, 0), role, name=name)
        graph.note(sheet.text("holds"), (1 + 0.28 * (far - 1), 1.4), role="muted", italic=True)

        sheet.step("debris")
        graph.fill(rectangle((0, 0, 1, TOP)), "tide", 0.06)
        upright = scale < 100  # the zone is too narrow for these words, which must not leave it
        at, turn = ((0.35, TOP / 2), math.pi / 2) if upright else ((0.5, 0.45), 0.0)
        graph.label(sheet.text("breaks"), at, role="muted", italic=True, turn=turn, backed=upright)
        near, away = planet + 0.08, 0.93 - 2 * radius
        for x, y in rubble(round(0.7 * scale * (away - near))):
            at = ((near + away + (away - near) * x) / 2, 0.6 * radius * y)
            space.dot(at, role="moon", radius=1.5 + 0.7 * np.sin(90 * x), name="rubble")
        space.label(
            sheet.text("broken"), ((near + away) / 2, -0.7 * radius), "S", "muted", size=SMALL, italic=True
        )
    sheet.step("limit")
    law = r"$display(d = R_Moon ((2 M_i)/M_Moon)^(1\/3))$"
    with sheet.answer():
        graph.note(law, (1.03, 2.45) if far < 2.1 else (0.6 * far, 2.3), "E")
    space.blank("$d =$", (planet + 0.1, -0.1 * half), "E", length=75)
    space.blank(sheet.text("value"), (planet + 0.1, -0.7 * half), "E", length=55)


def body(space: Panel, distance: float, radius: float) -> None:
    """The moon, with its centre and the pebble that faces the planet."""
    space.fill(arc((distance, 0), radius), "moon", 0.22)
    space.line(arc((distance, 0), radius), "moon", MEDIUM)
    space.dot((distance, 0), radius=1.4)
    space.dot((distance - radius, 0))
