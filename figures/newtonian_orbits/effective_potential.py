"""The effective potential as the sum of two terms: each wins at one end, and a well lies between."""

import numpy as np

from course.drawing import shapes
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from physics import KeplerOrbit

SIZE = (16, 8.4)


class Parameters(Bounded):
    reach: float = parameter(4.5, 4.0, 7.0, "Largest distance on the graph, in radii of the circular orbit")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, 0.0)
    r0, bottom = orbit.well
    graph = sheet.graph((0, p.reach), (-1.3, 1.15), "$r$", sheet.text("energy"), left=24)
    r = shapes.radii(graph.window)
    barrier, attraction, total = (
        np.column_stack([r, term(r)])
        for term in (orbit.centrifugal, orbit.potential, orbit.effective_potential)
    )

    graph.label("$0$", (0, 0), "W")
    graph.line(barrier, "centrifugal", 1.2, name="centrifugal")
    graph.line(attraction, "potential", 1.2, name="attraction")
    at = (0.8, orbit.centrifugal(0.8))
    graph.label(sheet.text("barrier"), at, (1, 0.3), "centrifugal", gap=7)
    graph.label(sheet.text("attraction"), (1.5, orbit.potential(1.5)), "SE", "potential", gap=5)

    with sheet.answer():
        # The two washes have the same height at every r.
        beyond = np.linspace(r0, p.reach, 120)
        for floor in (0 * beyond, orbit.potential(beyond)):
            low, high = (np.column_stack([beyond, floor + lift]) for lift in (0, orbit.centrifugal(beyond)))
            graph.fill(np.vstack([low, high[::-1]]), "momentum", 0.14, name="band")
        graph.line(total, width=2.0, name="potential")
        for foot in (0.0, orbit.potential(r0)):
            graph.vector((r0, foot), (0, orbit.centrifugal(r0)), "centrifugal", width=1.1, name="term")
        graph.dot((r0, bottom), role="accent", radius=2.7, name="minimum")
        graph.x_mark(r0, "$r_0$", "accent", to=bottom, side="SE")
        graph.y_mark(bottom, "$E_0$", "accent", to=r0)
        graph.y_mark(orbit.potential(r0), "$2 E_0$", "potential", to=r0)
        graph.y_mark(orbit.centrifugal(r0), "$-E_0$", "centrifugal", to=r0)
        graph.label("$E_eff (r)$", (1.5, orbit.effective_potential(1.5)), "N", gap=6, size=10.5)

        right = 0.8 * p.reach
        total_text = "$E_eff (r) = tint(centrifugal, (m C_area^2)/(2 r^2)) tint(potential, - (G m m')/r)$"
        graph.label(total_text, (right, 0.62), size=11)
        graph.label(sheet.text("minimum"), (right, -0.7), role="accent", size=SMALL, italic=True)
        graph.label(
            "$r_0 = C_area^2/(G m') wide E_0 = -(G m m')/(2 r_0)$", (right, -1.0), role="accent", size=10
        )
