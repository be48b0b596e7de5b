"""For 0 < n < 2 the effective potential has a well: the sign of the energy tells bound from free."""

import math

from course.examples.power_laws import swinging
from figures.kit import Bounded, Sheet
from figures.kit.power_laws import (
    FREE_ENERGY,
    RATIO,
    WELL_EXPONENT,
    bound_level,
    law_note,
    name_state,
    named_terms,
)
from figures.kit.wells import level, well

SIZE, PROJECTED_SIZE = (8, 6.6), (11.5, 6.6)
STEPS = ("terms", "sum", "bound", "free")


class Parameters(Bounded):
    exponent: float = WELL_EXPONENT
    ratio: float = RATIO
    free_energy: float = FREE_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = swinging(p.exponent, p.ratio)
    curve, (inner, outer) = orbit.effective, orbit.turning_points
    (bottom,) = curve.circular_orbits((inner, outer))
    depth, reach = -bottom.energy, max(1.8, 3.5 * bottom.radius)
    free, top = p.free_energy * depth, max(1.4, 1.3 * p.free_energy + 0.6) * depth
    graph = sheet.graph((0, reach), (-max(1.5 * depth, 0.3 * top), top), "$r$", "$E_eff$", left=40)
    law_note(graph, sheet.text("case"))
    named_terms(graph, curve, (0.3, "right"), (0.08, "left"))

    sheet.step("sum")
    well(graph, curve.energy)

    sheet.step("bound")
    graph.y_mark(orbit.energy, "$E_m < 0$", "orbit", to=reach)
    with sheet.answer():
        bound_level(graph, orbit, ("NE", "N"))
    middle = graph.offset(((inner + outer) / 2, orbit.energy), 4, 0)  # clear of the steep wall
    name_state(sheet, graph, "bound", middle, "N", "orbit")

    sheet.step("free")
    graph.y_mark(free, "$E_m > 0$", "free", to=reach)
    with sheet.answer():
        (nearest,) = curve.crossings(free, (inner / 1e3, inner))
        level(graph, free, (nearest, math.inf), "free", solid=True)
    name_state(sheet, graph, "free", (reach, free), "NW", "free")
