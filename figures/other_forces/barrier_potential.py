"""For n > 2 attraction beats the centrifugal term near the centre: a barrier, with a chasm behind it."""

import math

from course.examples.power_laws import landscape
from figures.kit import Bounded, Sheet
from figures.kit.labels import SMALL
from figures.kit.power_laws import BARRIER_EXPONENT, CENTRIFUGAL, HIGH_ENERGY, LOW_ENERGY, two_terms
from figures.kit.wells import level, well

SIZE = (8, 6.6)


class Parameters(Bounded):
    exponent: float = BARRIER_EXPONENT
    low_energy: float = LOW_ENERGY
    high_energy: float = HIGH_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    curve, reach = landscape(p.exponent), 2.9
    summit = curve.energy(1.0)
    low, high, top = p.low_energy * summit, p.high_energy * summit, (p.high_energy + 0.5) * summit
    inner, outer = curve.crossings(low, (0.1, 10.0))
    graph = sheet.graph((0, reach), (-0.55 * summit, top), "$r$", "$E_eff$", left=26)
    graph.label(sheet.text("case"), (reach, top), "SW", "muted")

    potential, centrifugal = two_terms(graph, curve)
    graph.label_along("$E_p$", potential, 0.3, "right", "potential", size=SMALL)
    graph.label_along(CENTRIFUGAL, centrifugal, 0.05, "right", "centrifugal", size=SMALL)
    graph.y_mark(low, "$E_ma$")
    graph.y_mark(high, "$E_mb$")

    with sheet.answer():
        well(graph, curve.energy)
        graph.guide((inner, low), (outer, low))
        for name, energy, span, role, at in (
            ("a.1", low, (outer, math.inf), "free", 2.45),
            ("a.2", low, (0.0, inner), "capture", 0.42 * inner),
            ("b", high, (0.0, math.inf), "capture", 2.45),
        ):
            level(graph, energy, span, role)
            graph.label(
                sheet.text("state", name=name), (at, energy), "N" if energy == high else "S", role, gap=4
            )
        for energy, at in ((low, 0.3 * inner), (high, 0.3 * inner), (high, 1.9)):
            graph.vector((at + 0.1, energy), (-0.2, 0), "capture", name="heading")
        for way in (-0.25, 0.25):
            graph.vector((2.45, low), (way, 0), "free", name="heading")
        graph.x_mark(inner, "$r_max$", "capture", to=low, side="S")
        graph.x_mark(outer, "$r_min$", "free", to=low, side=(0.9, -1))
