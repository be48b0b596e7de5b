"""For n < 0 the effective potential rises without limit on both sides: every state is bound."""

from course.examples.power_laws import swinging
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.power_laws import CENTRIFUGAL, RATIO, bound_level, two_terms
from figures.kit.wells import well

SIZE = (8, 6.2)


class Parameters(Bounded):
    exponent: float = parameter(-1.2, -2.5, -0.8, "Exponent n of the potential energy -K/r^n")
    ratio: float = RATIO


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = swinging(p.exponent, p.ratio)
    energy, (inner, outer), reach = orbit.energy, orbit.turning_points, 1.45
    top = 1.65 * energy
    graph = sheet.graph((0, reach), (0, top), "$r$", "$E_eff$")
    graph.label(sheet.text("case"), (0.68, top), "S", "muted")

    two_terms(graph, orbit.effective)
    graph.label("$E_p$", (1.2, orbit.potential.energy(1.2)), "SE", "potential", gap=2, size=SMALL)
    graph.label(CENTRIFUGAL, (1.2, orbit.centrifugal(1.2)), "N", "centrifugal", size=SMALL)
    graph.y_mark(energy, "$E_m$", "orbit", to=inner)

    with sheet.answer():
        well(graph, orbit.effective_potential)
        bound_level(graph, orbit)
        graph.label(sheet.text("bound"), ((inner + outer) / 2, energy), "N", "orbit")
        (bottom,) = orbit.effective.circular_orbits((inner, outer))
        graph.dimension(
            (bottom.radius, bottom.energy),
            (bottom.radius, energy),
            r"$m dot(r)^2\/2$",
            "kinetic",
            side="right",
        )
