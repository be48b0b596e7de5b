"""The meteorite's effective potential: it turns back at r_min, which is not the bottom of the well."""

from course.examples.meteorite import Approach, Meteorite
from figures.kit import Sheet
from figures.kit.labels import SMALL
from figures.kit.wells import level, well

SIZE = (8, 6.4)


class Parameters(Approach):
    pass


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = Meteorite.of(sheet.context, p).orbit
    (r0, bottom), q, energy = orbit.well, orbit.periapsis, orbit.energy
    reach = min(3.2 * r0, 10 * q)
    low, high = min(1.45 * bottom, -0.4 * energy), 1.9 * energy - 0.55 * bottom
    graph = sheet.graph((0, reach), (low, high), "$r$", "$E_eff$")

    well(graph, orbit.effective_potential)

    with sheet.answer():
        graph.label(sheet.text("forbidden"), (reach, low), "NW", "muted", gap=5, italic=True, size=SMALL)
        level(graph, energy, orbit.turning_points, "hyperbola")
        graph.label(r"$E_m = m v_0^2\/2$", (reach, energy), "NW", "hyperbola", gap=3)
        graph.x_mark(q, "$r_min$", "hyperbola", to=energy, side=(-0.6, -1))
        if r0 < 0.85 * reach:
            graph.x_mark(r0, "$r_0$", to=bottom)
            graph.dot((r0, bottom), name="bottom")
        r = 0.55 * reach
        graph.dimension((r, orbit.effective_potential(r)), (r, energy), "", "kinetic", name="radial energy")
        middle = energy / 2 if energy > -bottom / 2 else orbit.effective_potential(r) / 2
        graph.label(r"$m dot(r)^2\/2$", (r, middle), "E", "kinetic")
        graph.label(sheet.text("nearest"), (0.3 * reach, high), "SE", "hyperbola", gap=0, size=SMALL)
        graph.label(sheet.text("bottom"), graph.offset((0.3 * reach, high), 0, -12), "SE", gap=0, size=SMALL)
