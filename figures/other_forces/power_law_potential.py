"""For 0 < n < 2 the effective potential has a well: the sign of the energy tells bound from free."""

import math

from course.examples.power_laws import swinging
from figures.kit import Bounded, Sheet
from figures.kit.labels import SMALL
from figures.kit.power_laws import CENTRIFUGAL, FREE_ENERGY, RATIO, WELL_EXPONENT, bound_level, two_terms
from figures.kit.wells import level, well

SIZE = (8, 6.6)


class Parameters(Bounded):
    exponent: float = WELL_EXPONENT
    ratio: float = RATIO
    free_energy: float = FREE_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = swinging(p.exponent, p.ratio)
    curve, (inner, outer), reach = orbit.effective, orbit.turning_points, 1.8
    (bottom,) = curve.circular_orbits((inner, outer))
    depth = -bottom.energy
    free, top = p.free_energy * depth, 1.4 * depth
    graph = sheet.graph((0, reach), (-1.5 * depth, top), "$r$", "$E_eff$", left=40)
    graph.label(sheet.text("case"), (reach, top), "SW", "muted")

    potential, centrifugal = two_terms(graph, curve)
    graph.label_along("$E_p$", potential, 0.3, "right", "potential", size=SMALL)
    graph.label_along(CENTRIFUGAL, centrifugal, 0.08, "left", "centrifugal", size=SMALL)
    graph.y_mark(free, "$E_m > 0$", "free")
    graph.y_mark(orbit.energy, "$E_m < 0$", "orbit")

    with sheet.answer():
        well(graph, curve.energy)
        bound_level(graph, orbit, ("NE", "N"))
        graph.label(sheet.text("bound"), ((inner + outer) / 2, orbit.energy), "N", "orbit")
        (nearest,) = curve.crossings(free, (inner / 10, inner))
        level(graph, free, (nearest, math.inf), "free")
        graph.label(sheet.text("free"), (reach, free), "NW", "free")
        graph.guide((0, free), (nearest, free))
        graph.guide((0, orbit.energy), (inner, orbit.energy))
