"""The tidal terms of five bodies on a logarithmic scale, against the Earth's own gravity."""

from course.geometry import Window
from course.typesetting.markup import number
from course.values import worked
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics.bodies import JUPITER, MARS, MOON, SUN, VENUS, distance_from_earth

SIZE = (16, 7.5)
BODIES = {MOON: "moon", SUN: "sun", VENUS: "venus", JUPITER: "planet", MARS: "mars"}
SPAN, ROWS = (3e-16, 1e2), (-4.6, 1.1)
TABLE = 0.38  # share of the width


class Parameters(Bounded):
    digits: int = parameter(2, 1, 3, "Significant digits of the masses, the distances and the tidal terms")


def draw(sheet: Sheet, p: Parameters) -> None:
    context = sheet.context
    table = sheet.panel(Window(sheet.area((0, 0, TABLE, 1), bottom=32, top=2), (0, 1), ROWS))
    chart = sheet.panel(Window(sheet.area((TABLE, 0, 1, 1), 0, 32, 4, 2), SPAN, ROWS, (True, False)))
    chart.line([(SPAN[0], ROWS[0]), (SPAN[1], ROWS[0])], "ink", THIN)
    chart.ticks({10.0**n: "" if n % 3 else f"$10^({n})$" for n in range(-15, 3)}, {})
    chart.label(sheet.text("axis"), chart.offset((2e-7, ROWS[0]), 0, -24))
    table.label("$M_i$ (kg)", (0.46, 0.8))
    table.label("$D_i$ (m)", (0.81, 0.8))
    for y in (0.5, ROWS[0]):
        table.line([(0, y), (0.97, y)], "ink", THIN)
    size = "norm(vec(G_field)_i (P_point) - vec(G_field)_i (T_centre))"
    table.label(f"$display({size} approx (2 G M_i R_Earth)/D_i^3)$", table.offset((0.48, ROWS[0]), 0, -17))

    gravity = worked(context, "surface-gravity-earth")
    chart.line([(gravity.value, ROWS[0]), (gravity.value, 0.5)], context.colour("field"), name="gravity")
    chart.label(sheet.text("gravity", g=gravity.math), (SPAN[1], 0.8), "W", "field", gap=0, pinned=True)

    # A logarithmic scale has no zero: stems start from gravity, so that their length is a ratio.
    for row, (body, role) in enumerate(BODIES.items()):
        term = worked(context, f"tide-{body.name}").value
        table.label(sheet.text(body.name), (0, -row), "E", pinned=True)
        table.label(f"${number(body.mass, p.digits)}$", (0.46, -row), size=SMALL)
        table.label(f"${number(distance_from_earth(body), p.digits)}$", (0.81, -row), size=SMALL)
        chart.dot((gravity.value, -row), role="field", radius=1.8)
        with sheet.answer():
            chart.line([(term, -row), (gravity.value, -row)], context.colour(role), 0.9, name="stem")
            chart.dot((term, -row), role=role, radius=4.5, name="term")
            chart.label(f"${number(term, p.digits)}$", (term, -row), "W", gap=8, pinned=True)
            if body in (MOON, SUN):
                ratio = sheet.text("ratio", millions=round(gravity.value / term / 1e6))
                chart.label(ratio, (gravity.value / 1.5, 0.06 - row), "NW", "muted", size=SMALL, pinned=True)
