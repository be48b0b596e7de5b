"""Under repulsion both terms of the effective potential fall with distance: no well, so no bound state."""

from figures.kit import Bounded, Sheet, parameter
from figures.kit.power_laws import asked_sum, name_state, named_terms, radial_energy
from figures.kit.wells import level
from physics import KeplerOrbit, PowerLaw
from physics.effective import EffectivePotential

SIZE, PROJECTED_SIZE = (8, 6.2), (9.6, 6.4)
STEPS = ("terms", "sum", "level", "motion")


class Parameters(Bounded):
    eccentricity: float = parameter(1.8, 1.01, 20, "Eccentricity of the path, which sets its energy level")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_periapsis(1.0, p.eccentricity, gm=-1.0)
    energy, reach = orbit.energy, 3.6
    graph = sheet.graph((0, reach), (0, 1.9 * energy), "$r$", "$E_eff$")
    graph.note("$E_p = - K_any \\/ r$, $K_any < 0$", (reach, 1.9 * energy), "SW", "muted")
    curve = EffectivePotential(PowerLaw(-1.0, 1.0), orbit.areal_constant)
    named_terms(graph, curve, (0.55, "right"), (0.5, "right"))
    asked_sum(sheet, graph, curve, energy, "hyperbola")
    with sheet.answer():
        level(graph, energy, orbit.turning_points, "hyperbola", solid=True)
        graph.x_mark(orbit.periapsis, "$r_min$", "hyperbola", to=energy)
        sheet.step("motion")
        radial_energy(graph, curve, 2.5, energy)
    name_state(sheet, graph, "free", (reach, energy), "NW", "hyperbola")
