"""Observed periods against semi-major axes: a line of slope 3/2 for each central body, which weighs it."""

import numpy as np

from course.values import worked
from figures.kit import Sheet
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics.bodies import GALILEAN_MOONS, PLANETS
from physics.constants import G
from physics.satellites import orbital_period, third_law_fit

SIZE = (16, 9)
PROJECTED_SIZE = (16, 8.6)
STEPS = ("planets", "line", "moons", "slope", "masses")
AXES, PERIODS = (1e8, 2e13), (3e4, 2e10)


def draw(sheet: Sheet, _p: object) -> None:
    chart = sheet.chart(
        AXES, PERIODS, sheet.text("axis"), sheet.text("period"), log=(True, True), squared=True
    )
    families = (
        (PLANETS, "sun", "accent", (1, -0.6), (1.5e12, 2e6)),
        (GALILEAN_MOONS, "jupiter", "orbit", (-1, 0.45), (7e8, 8e7)),
    )
    masses = []
    for bodies, centre, role, side, corner in families:
        axes, periods = [body.semi_major_axis for body in bodies], [body.period for body in bodies]
        sheet.step("planets" if centre == "sun" else "moons")
        for body in bodies:
            at = (body.semi_major_axis, body.period)
            chart.dot(at, role=role, radius=2.6, hollow=centre == "jupiter", name=f"round {centre}")
            chart.label(sheet.text(body.name), at, side, size=SMALL, gap=4.5)
        with sheet.answer(), sheet.step("line" if centre == "sun" else "moons"):
            masses.append(mass := third_law_fit(axes, periods)[1])
            ends = [(a, orbital_period(G * mass, a)) for a in AXES]
            chart.line(ends, role, MEDIUM, name=f"line of {centre}")
            weighed = worked(sheet.context, f"mass-{centre}")
            prompt = sheet.text(f"round_{centre}") + f"\n${weighed.symbol} ="
            sheet.step("masses")
            chart.note(f"{prompt} {weighed.math_in('kg', 3)}$", corner, role=role, align="center")
            chart.blank(prompt + "$", corner, length=55)

    with sheet.answer():
        sheet.step("slope")
        start = np.array([5e9, orbital_period(G * mass, 5e9)])
        corner, end = start * (1, 1000), start * (100, 1000)
        chart.guide(start, corner, end, role="muted", name="slope")
        chart.label("$a times 100$", np.sqrt(corner * end), "S", "muted", size=SMALL)
        chart.label("$T times 1000$", np.sqrt(start * corner), "E", "muted", size=SMALL)
        chart.note(sheet.text("slope"), (2.2e10, 1.1e9), role="muted", blank=sheet.text("slope_blank"))
        sheet.step("masses")
        low, high = ((2e10, orbital_period(G * each, 2e10)) for each in masses)
        chart.dimension(low, high, f"$T times {high[1] / low[1]:.0f}$", "muted", name="gap")
        chart.note("$T^2/a^3 = (4 pi^2)/(G m')$", (7e8, 4e9), size=11)
    chart.blank(sheet.text("law"), (1.5e8, 4e9), "E", length=70)
