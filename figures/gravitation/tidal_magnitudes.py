"""The tidal terms of five bodies on a logarithmic scale, against the Earth's own gravity."""

from course.geometry import Window
from course.typesetting.markup import number
from course.values import Value, worked
from figures.kit import Bounded, Sheet, parameter
from figures.kit.givens import hand_out
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics.bodies import EARTH, JUPITER, MARS, MOON, SUN, VENUS, distance_from_earth
from physics.constants import G
from physics.tides import tidal_term

SIZE = (16, 8)
STEPS = ("data", "moon", "sun", "planets", "gravity")
BODIES = {MOON: "moon", SUN: "sun", VENUS: "venus", JUPITER: "planet", MARS: "mars"}
SPAN, ROWS = (3e-15, 1e2), (-4.6, 1.1)
TABLE = 0.4  # share of the width


class Parameters(Bounded):
    digits: int = parameter(2, 1, 4, "Significant digits of the tidal terms; their data have more")


def draw(sheet: Sheet, p: Parameters) -> None:
    context = sheet.context
    given = max(3, p.digits + 1)  # a cube triples the error of a rounded distance
    hand_out(sheet, Value(G, "m3/kg/s2", given, "G"), Value(EARTH.radius, "m", given, "R_Earth"))
    table = sheet.panel(Window(sheet.area((0, 0, TABLE, 1), left=8, bottom=32, top=2), (0, 1), ROWS))
    chart = sheet.panel(Window(sheet.area((TABLE, 0, 1, 1), 0, 32, 8, 2), SPAN, ROWS, (True, False)))
    chart.line([(SPAN[0], ROWS[0]), (SPAN[1], ROWS[0])], "ink", THIN)
    chart.ticks({10.0**n: "" if n % 3 else f"$10^({n})$" for n in range(-14, 3)}, {})
    chart.label(sheet.text("axis"), chart.offset((5e-7, ROWS[0]), 0, -24))
    table.label("$M_i$ (kg)", (0.43, 0.8))
    table.label("$D_i$ (m)", (0.8, 0.8))
    for y in (0.5, ROWS[0]):
        table.line([(0, y), (0.97, y)], "ink", THIN)
    size = "norm(vec(G_field)_i (P_point) - vec(G_field)_i (T_centre))"
    table.label(f"$display({size} lt.tilde (2 G M_i R_Earth)/D_i^3)$", table.offset((0.48, ROWS[0]), 0, -17))

    sheet.step("planets")
    with sheet.answer():
        chart.note(sheet.text("aligned"), (1e-4, -3.4), role="muted", size=SMALL, italic=True, align="center")

    sheet.step("gravity")
    gravity = worked(context, "surface-gravity-earth")
    chart.line([(gravity.value, ROWS[0]), (gravity.value, 0.5)], context.colour("field"), name="gravity")
    chart.label(sheet.text("gravity", g=gravity.math), (SPAN[1], 0.8), "W", "field", gap=0, pinned=True)

    for row, (body, role) in enumerate(BODIES.items()):
        data = G, body.mass, distance_from_earth(body), EARTH.radius
        g, mass, distance, radius = (float(f"{datum:.{given}g}") for datum in data)
        term = float(tidal_term(g * mass, distance, radius))  # as a student finds it, from the printed data
        sheet.step("data")
        table.label(sheet.text(body.name), (0, -row), "E", gap=0, pinned=True)
        table.label(f"${number(mass, given)}$", (0.43, -row), size=SMALL)
        table.label(f"${number(distance, given)}$", (0.8, -row), size=SMALL)
        with sheet.given():
            chart.guide((SPAN[0], -row), (1e-4, -row), role="faint")
        chart.blank("", (gravity.value / 2, 0.1 - row), "W", length=55)
        sheet.step(body.name if body in (MOON, SUN) else "planets")
        with sheet.answer():
            chart.line([(SPAN[0], -row), (term, -row)], context.colour(role), 0.9, name="stem")
            chart.dot((term, -row), role=role, radius=4.5, name="term")
            chart.label(f"${number(term, p.digits)}$", (term, -row), "N", gap=6)
            if body in (MOON, SUN):
                sheet.step("gravity")
                ratio = sheet.text("ratio", millions=round(gravity.value / term / 1e6))
                chart.label(ratio, (gravity.value, -row - 0.12), "W", "muted", gap=6, size=SMALL, italic=True)
