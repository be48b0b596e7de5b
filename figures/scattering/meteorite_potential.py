"""The meteorite's effective potential: it turns back at r_min, which is not the bottom of the well."""

from course.examples.meteorite import Meteorite
from figures.kit import Sheet
from figures.kit.hyperbolas import Sighting
from figures.kit.labels import SMALL
from figures.kit.wells import level, well

SIZE, PROJECTED_SIZE = (8, 6.4), (11, 6.4)
STEPS = ("curve", "level", "nearest", "bottom")


class Parameters(Sighting):
    pass


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = Meteorite.of(sheet.context, p).orbit
    (r0, bottom), q, energy = orbit.well, orbit.periapsis, orbit.energy
    reach = min(3.2 * r0, 10 * q)
    low, high = min(1.45 * bottom, -0.4 * energy), 1.9 * energy - 0.55 * bottom
    graph = sheet.graph((0, reach), (low, high), "$r$", "$E_eff$")

    with sheet.given():
        graph.label("$0$", (0, 0), "W")
    for row, (prompt, length) in enumerate(
        (("$E_m =$", 50), (sheet.text("asked_state"), 50), ("$r_min =$", 105))
    ):
        graph.blank(prompt, graph.offset((0.25 * reach, high), 0, -19 * row), "SE", length=length)

    with sheet.answer():
        well(graph, orbit.effective_potential)
        corner = graph.offset((reach, low), -4, 4)
        graph.note(sheet.text("forbidden"), corner, "NW", "muted", italic=True, size=SMALL)

        sheet.step("level")
        level(graph, energy, orbit.turning_points, "hyperbola")
        graph.label(r"$E_m = m v_0^2\/2$", (reach, energy), "NW", "hyperbola", gap=3)
        r = 0.55 * reach
        ground = orbit.effective_potential(r)
        graph.dimension((r, ground), (r, energy), "", "kinetic", name="radial energy")
        middle = energy / 2 if energy > -bottom / 2 else ground / 2
        graph.label(r"$m dot(r)^2\/2$", (r, middle), "E", "kinetic")

        sheet.step("nearest")
        graph.x_mark(q, "$r_min$", "hyperbola", to=energy, side=(-0.6, -1))
        graph.note(sheet.text("nearest"), (0.3 * reach, high), "SE", "hyperbola", size=SMALL)

        sheet.step("bottom")
        if r0 < 0.85 * reach:
            graph.x_mark(r0, "$r_0$", to=bottom)
            graph.dot((r0, bottom), name="bottom")
        graph.note(sheet.text("bottom"), graph.offset((0.3 * reach, high), 0, -13), "SE", size=SMALL)
