"""The tidal terms of five bodies on a logarithmic scale, against the Earth's own gravity."""

from course.geometry import Window, rectangle
from course.markup import number
from course.values import worked
from figures.kit import Bounded, Sheet
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics.bodies import JUPITER, MARS, MOON, SUN, VENUS, distance_from_earth

SIZE = (16, 7.5)
BODIES = {MOON: "moon", SUN: "sun", VENUS: "venus", JUPITER: "planet", MARS: "mars"}
SPAN, ROWS = (1e-13, 1e2), (-4.6, 1.1)
TABLE = 0.38  # share of the width


def draw(sheet: Sheet, _: Bounded) -> None:
    context = sheet.context
    table = sheet.panel(Window(sheet.area((0, 0, TABLE, 1), bottom=29, top=2), (0, 1), ROWS))
    chart = sheet.panel(Window(sheet.area((TABLE, 0, 1, 1), 0, 29, 4, 2), SPAN, ROWS, (True, False)))
    chart.line([(SPAN[0], 0.5), (SPAN[0], ROWS[0]), (SPAN[1], ROWS[0])], "ink", THIN)
    chart.ticks({10.0**n: "" if n % 3 else f"$10^({n})$" for n in range(-12, 3)}, {})
    chart.label(sheet.text("axis"), chart.offset((3e-6, ROWS[0]), 0, -22))
    table.label("$M_i$ (kg)", (0.46, 0.8))
    table.label("$D_i$ (m)", (0.81, 0.8))
    table.line([(0, 0.5), (0.97, 0.5)], "ink", THIN)

    terms = {body: worked(context, f"tide-{body.name}") for body in BODIES}
    for row, (body, role) in enumerate(BODIES.items()):
        term = terms[body]
        table.label(sheet.text(body.name), (0, -row), "E", pinned=True)
        table.label(f"${number(body.mass, 2)}$", (0.46, -row), size=SMALL)
        table.label(f"${number(distance_from_earth(body), 2)}$", (0.81, -row), size=SMALL)
        chart.line([(SPAN[0], -row), (5 * SPAN[0], -row)], "faint", THIN, layer=0.5)
        with sheet.answer():
            chart.fill(rectangle((SPAN[0], -row - 0.27, term.value, -row + 0.27)), role, 0.9, name="bar")
            chart.label(f"${term.number}$", (term.value, -row), "E", gap=5, pinned=True)

    gravity = worked(context, "surface-gravity-earth")
    chart.line([(gravity.value, ROWS[0]), (gravity.value, 0.5)], "field", name="gravity")
    chart.label(sheet.text("gravity", g=gravity.math), (SPAN[1], 0.8), "W", "field", gap=0, pinned=True)
    size = "norm(vec(G_field)_i (P_point) - vec(G_field)_i (T_centre))"
    chart.label(f"$display({size} approx (2 G M_i R_Earth)/D_i^3)$", (1e-3, -3.4))
    with sheet.answer():
        lunar = terms[MOON].value
        chart.guide((lunar, 0.27), (lunar, 0.5))
        chart.dimension((lunar, 0.42), (gravity.value, 0.42), "", "muted")
        ratio = sheet.text("ratio", millions=round(gravity.value / lunar / 1e6))
        chart.label(ratio, (0.1, 0.38), "S", "muted", size=SMALL, align="center")
