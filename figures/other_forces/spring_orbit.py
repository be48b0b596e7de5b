"""A mass on a spring that has a rest length: its effective potential, beside its path."""

import numpy as np

from course.geometry import Array, arc, normal, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.power_laws import CENTRE, CENTRIFUGAL, bound_level, rosette, two_terms, widest_gap
from figures.kit.strokes import THIN
from figures.kit.wells import well
from physics import CentralOrbit, Spring

SIZE = (16, 7.4)


class Parameters(Bounded):
    stretched: float = parameter(1.8, 1.65, 2.0, "Greatest length of the spring, in rest lengths")
    compressed: float = parameter(0.65, 0.55, 0.75, "Least length of the spring, in rest lengths")
    swings: int = parameter(6, 3, 7, "Number of oscillations of the distance that are drawn")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = CentralOrbit.from_apsides(Spring(1.0, 1.0), p.compressed, p.stretched)
    energy, reach = orbit.energy, 1.3 * p.stretched
    graph = sheet.graph((0, reach), (0, 2 * energy), "$r$", "$E_eff$", box=(0, 0, 0.52, 1))
    graph.label(r"$E_p = k (r - ell_0)^2 \/ 2$", (0.5 * reach, 2 * energy), "S", "potential")
    two_terms(graph, orbit.effective)
    far = 0.9 * reach
    graph.label("$E_p$", (far, orbit.potential.energy(far)), "SE", "potential", gap=2, size=SMALL)
    graph.label(CENTRIFUGAL, (far, orbit.centrifugal(far)), "N", "centrifugal", size=SMALL)
    graph.x_mark(1.0, "$ell_0$", "potential")
    graph.y_mark(energy, "$E_m$", "orbit", to=p.compressed)
    with sheet.answer():
        well(graph, orbit.effective_potential)
        bound_level(graph, orbit)
        graph.label(sheet.text("bound"), ((p.compressed + p.stretched) / 2, energy), "N", "orbit")

    space, apoapses = rosette(sheet, orbit, p.swings, box=(0.53, 0, 1, 1))
    body, free = apoapses[0], widest_gap(apoapses)
    space.line(arc(CENTRE, 1.0), sheet.context.colour("potential"), THIN, name="rest length")
    space.label("$ell_0$", polar(1.0, free), polar(1.0, free), "potential", gap=2)
    space.label("$O$", CENTRE, "N", gap=5)
    space.line(coil(body), "muted", 0.7, layer=3.5, name="spring")
    space.dot(body, "$M$", "NE", radius=3, name="body")
    with sheet.answer():
        for radius, name, angle in (
            (p.compressed, "$r_min$", -np.pi / 2),
            (p.stretched, "$r_max$", np.pi / 4),
        ):
            space.label(name, polar(radius, angle), polar(radius - 1, angle), "accent")
        pull = 0.6 * orbit.acceleration(0.0)
        space.vector(body, pull, "force", "$vec(F)$", "left", width=1.6, name="force")


def coil(end: Array, turns: int = 8) -> Array:
    """A helical spring from the centre to `end`, seen from a little to one side."""
    phase = np.linspace(0, np.pi * (2 * turns + 1), 24 * turns)
    along = 0.1 + 0.58 * phase / phase[-1] - 0.028 * np.cos(phase)
    return np.vstack([CENTRE, np.outer(along, end) + np.outer(0.085 * np.sin(phase), normal(end)), end])
