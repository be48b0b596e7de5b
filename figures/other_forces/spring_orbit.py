"""A mass on a spring that has a rest length: its effective potential, beside its path."""

from typing import Self

import numpy as np
from pydantic import model_validator

from course.drawing.shapes import coil
from course.geometry import arc, polar
from course.messages import tr
from figures.kit import Bounded, Sheet, parameter
from figures.kit.power_laws import (
    CENTRE,
    asked_sum,
    bound_level,
    name_state,
    named_terms,
    rosette,
    widest_gap,
)
from figures.kit.strokes import THIN
from physics import CentralOrbit, Spring

SIZE, PROJECTED_SIZE = (16, 7.4), (24, 7.4)
STEPS = ("terms", "sum", "level", "spring", "swing", "rosette")
GRAPH, PATH = SLIDES = (0, 0, 0.52, 1), (0.53, 0, 1, 1)


class Parameters(Bounded):
    stretched: float = parameter(1.8, 1.05, 5, "Greatest length of the spring, in rest lengths")
    compressed: float = parameter(0.65, 0.05, 4, "Least length of the spring, in rest lengths")
    swings: int = parameter(6, 1, 40, "Number of oscillations of the distance that are drawn")

    @model_validator(mode="after")
    def _can_swing(self) -> Self:
        if not abs(self.compressed - 1) < self.stretched - 1 - 1e-3:
            raise ValueError(
                tr(
                    "A spring that turns stores more energy at its greatest length than at its least: "
                    "with compressed = {compressed:g}, set stretched above {least:g}",
                    compressed=self.compressed,
                    least=1.001 + abs(self.compressed - 1),
                )
            )
        return self


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = CentralOrbit.from_apsides(Spring(1.0, 1.0), p.compressed, p.stretched)
    energy, reach = orbit.energy, 1.3 * p.stretched
    graph = sheet.graph((0, reach), (0, 2 * energy), "$r$", "$E_eff$", box=GRAPH)
    graph.note(r"$E_p = k (r - ell_0)^2 \/ 2$", (0.5 * reach, 2 * energy), "S", "potential")
    named_terms(graph, orbit.effective, (0.88, "right"), (0.93, "left"))
    graph.x_mark(1.0, "$ell_0$", "potential")
    asked_sum(sheet, graph, orbit.effective, energy, "orbit")
    with sheet.answer():
        bound_level(graph, orbit)
    name_state(sheet, graph, "bound", ((p.compressed + p.stretched) / 2, energy), "N", "orbit")

    sheet.step("spring")
    space, apoapses = rosette(sheet, orbit, p.swings, box=PATH)
    body, free, dense = apoapses[0], widest_gap(apoapses), p.swings > 9
    space.line(arc(CENTRE, 1.0), sheet.context.colour("potential"), THIN, name="rest length")
    space.label("$ell_0$", polar(1.0, free), polar(1.0, free), "potential", gap=2, backed=dense)
    space.label("$O$", CENTRE, "N", gap=5, backed=dense)
    spring = coil(CENTRE, 0.75 * body, 8, 0.045 * p.stretched)
    space.line([*spring, body], "muted", 0.7, layer=3.5, name="spring")
    space.dot(body, "$M$", "NE", radius=3, name="body")
    with sheet.blanks():
        space.label("$r_min$", (0, -p.compressed), "N", "accent", backed=dense)
        space.label("$r_max$", polar(p.stretched, np.pi / 4), "NE", "accent")
    with sheet.answer():
        pull = 0.28 * p.stretched * orbit.acceleration(0.0) / (p.stretched - 1)
        space.vector(body, pull, "force", width=1.6, name="force")
        space.label("$vec(F)$", body + pull / 2, "S", "force", backed=dense)
