"""For n < 0 the effective potential rises without limit on both sides: every state is bound."""

from course.examples.power_laws import swinging
from figures.kit import Bounded, Sheet, parameter
from figures.kit.power_laws import LAW, RATIO, asked_sum, bound_level, name_state, named_terms, radial_energy

SIZE, PROJECTED_SIZE = (8, 6.2), (11, 6.4)
STEPS = ("terms", "sum", "level", "motion")


class Parameters(Bounded):
    exponent: float = parameter(-1.2, -8, -0.1, "Exponent n of the potential energy -K/r^n")
    ratio: float = RATIO


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = swinging(p.exponent, p.ratio)
    curve, energy, (inner, outer) = orbit.effective, orbit.energy, orbit.turning_points
    (bottom,) = curve.circular_orbits((inner, outer))
    reach, top = max(1.45, 2 * bottom.radius), 1.65 * energy
    graph = sheet.graph((0, reach), (0, top), "$r$", "$E_eff$")
    case = f"{LAW}\n{sheet.text('case')}"
    graph.note(case, (max(0.68, bottom.radius), top), "S", "muted", align="center")
    named_terms(graph, curve, (0.82, "right"), (0.9, "left"))
    asked_sum(sheet, graph, curve, energy, "orbit")
    with sheet.answer():
        bound_level(graph, orbit)
        sheet.step("motion")
        radial_energy(graph, curve, bottom.radius, energy)
    name_state(sheet, graph, "bound", ((inner + outer) / 2, energy), "N", "orbit")
