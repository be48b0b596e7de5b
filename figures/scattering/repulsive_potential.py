"""Under repulsion both terms of the effective potential fall with distance: no well, so no bound state."""

import numpy as np

from course.drawing import shapes
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from figures.kit.wells import level, well
from physics import KeplerOrbit

SIZE = (8, 6.2)


class Parameters(Bounded):
    eccentricity: float = parameter(1.8, 1.3, 3.0, "Eccentricity of the path, which sets its energy level")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_periapsis(1.0, p.eccentricity, gm=-1.0)
    energy, reach = orbit.energy, 3.6
    graph = sheet.graph((0, reach), (0, 1.9 * energy), "$r$", "$E_eff$")
    graph.label("$n = 1$, $K_any < 0$", (reach, 1.9 * energy), "SW", "muted")

    r = shapes.radii(graph.window)
    graph.line(np.column_stack([r, orbit.potential(r)]), "potential", MEDIUM, name="repulsion")
    graph.line(np.column_stack([r, orbit.centrifugal(r)]), "centrifugal", MEDIUM, name="centrifugal")
    graph.label("$E_p$", (1.45, orbit.potential(1.45)), "SW", "potential", gap=1.5, size=SMALL)
    graph.label(
        "$(m C_area^2)/(2 r^2)$", (0.8, orbit.centrifugal(0.8)), "SW", "centrifugal", gap=2, size=SMALL
    )
    graph.y_mark(energy, "$E_m$", "hyperbola", to=1.0)

    with sheet.answer():
        well(graph, orbit.effective_potential)
        level(graph, energy, orbit.turning_points, "hyperbola")
        graph.label(sheet.text("free"), (reach, energy), "NW", "hyperbola")
        graph.x_mark(orbit.periapsis, "$r_min$", "hyperbola", to=energy)
        graph.dimension(
            (2.5, orbit.effective_potential(2.5)), (2.5, energy), r"$m dot(r)^2\/2$", "kinetic", side="right"
        )
