"""The effective potential as the sum of two terms: each wins at one end, and a well lies between."""

import numpy as np

from course.drawing import shapes
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from physics import KeplerOrbit

SIZE = (16, 8.4)
STEPS = ("attraction", "barrier", "sum", "well")


class Parameters(Bounded):
    reach: float = parameter(4.5, 2, 30, "Largest distance on the graph, in radii of the circular orbit")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, 0.0)
    r0, bottom = orbit.well
    low, high = -1.3, 1.15
    graph = sheet.graph((0, p.reach), (low, high), "$r$", sheet.text("energy"), left=37)
    r = shapes.radii(graph.window)
    barrier, attraction, total = (
        np.column_stack([r, term(r)])
        for term in (orbit.centrifugal, orbit.potential, orbit.effective_potential)
    )

    graph.label("$0$", (0, 0), "W")
    sheet.step("barrier")
    graph.line(barrier, "centrifugal", 1.2, name="centrifugal")
    at = (0.8, orbit.centrifugal(0.8))
    graph.label(sheet.text("barrier"), at, (1, 0.3), "centrifugal", gap=7)
    sheet.step("attraction")
    graph.line(attraction, "potential", 1.2, name="attraction")
    near, side = (1.2, "SE") if p.reach > 3.2 else (0.87, "W")  # clear of the formulas in the corner
    graph.label(sheet.text("attraction"), (near, orbit.potential(near)), side, "potential", gap=5)
    with sheet.given():  # the wall, where the two terms are out of the frame
        graph.line(total[r <= 0.8], width=2.0, name="wall")
        graph.label("$E_eff (r)$", (0.62, orbit.effective_potential(0.62)), "SW")
        for x in (x for x in (0.8, 1, 1.25, 1.5, 2, 3, 4) if x < p.reach):
            graph.guide((x, orbit.potential(x)), (x, orbit.centrifugal(x)))

    with sheet.answer():
        sheet.step("sum")
        # The two washes have the same height at every r.
        beyond = np.linspace(r0, p.reach, 120)
        for floor in (0 * beyond, orbit.potential(beyond)):
            under, over = (np.column_stack([beyond, floor + lift]) for lift in (0, orbit.centrifugal(beyond)))
            graph.fill(np.vstack([under, over[::-1]]), "centrifugal", 0.14, name="band")
        graph.line(total, width=2.0, name="potential")
        for foot in (0.0, orbit.potential(r0)):
            graph.vector((r0, foot), (0, orbit.centrifugal(r0)), "centrifugal", width=1.1, name="term")
        sheet.step("well")
        graph.dot((r0, bottom), role="accent", radius=2.7, name="minimum")
        graph.x_mark(r0, "$r_0$", "accent", to=bottom, side="SE")
        graph.y_mark(bottom, "$E_0$", "accent", to=r0)
        graph.y_mark(orbit.potential(r0), "$2 E_0$", "potential", to=r0)
        graph.y_mark(orbit.centrifugal(r0), "$-E_0$", "centrifugal", to=r0)

        sheet.step("sum")
        graph.label("$E_eff (r)$", (1.4, orbit.effective_potential(1.4)), "N", gap=6, size=10.5)
        right = 0.8 * p.reach
        total_text = "$E_eff (r) = tint(centrifugal, (m C_area^2)/(2 r^2)) tint(potential, - (G m m')/r)$"
        graph.note(total_text, (right, 0.55 * high), size=11, blank="$E_eff (r) =$")
        sheet.step("well")
        graph.note(sheet.text("minimum"), (right, 0.68 * low), role="accent", size=SMALL, italic=True)
        graph.note(
            "$r_0 = C_area^2/(G m')$", (0.69 * p.reach, 0.87 * low), role="accent", size=10, blank="$r_0 =$"
        )
        graph.note(
            "$E_0 = -(G m m')/(2 r_0)$", (0.89 * p.reach, 0.87 * low), role="accent", size=10, blank="$E_0 =$"
        )
