"""Like charges repel and unlike charges attract, along the line that joins them."""

import math

import numpy as np

from course.geometry import rectangle
from figures.kit import Bounded, Panel, Sheet
from figures.kit.pairs import CENTRE, POINT, UNIT, mutual_forces
from physics.mechanics import coulomb_constant

SIZE = (8, 7.2)
STEPS = ("charges", "like", "unlike", "law")
RADIUS, FORCE = 0.075, 0.39


class Parameters(Bounded):
    positive_centre: bool = True


def draw(sheet: Sheet, p: Parameters) -> None:
    first = 1 if p.positive_centre else -1
    for key, second, bottom in (("like", first, 0.585), ("unlike", -first, 0.17)):
        space = sheet.space([(-0.54, -0.28), (1.54, 0.43)], box=(0, bottom, 1, bottom + 0.415), margin=1)
        sheet.step("charges" if key == "like" else key)
        (x0, x1), (y0, y1) = space.window.x, space.window.y
        space.fill(rectangle((x0, y0, x1, y1)), "shade", 0.6, name="card")
        space.guide(CENTRE, POINT)
        charge(space, CENTRE[0], first, "$O (q_1)$")
        charge(space, POINT[0], second, "$M (q_2)$")
        space.dimension(CENTRE, POINT, "$r$", offset=-21)
        space.vector((1.08, -0.13), UNIT * POINT, "basis", "$vec(u_r)$", width=1.1, name="u_r")
        space.label(f"$q_1 q_2 {'>' if first == second else '<'} 0$", (-0.48, 0.355), "E", gap=0, pinned=True)
        with sheet.answer(), sheet.step(key):
            space.label(
                sheet.text(key), (1.48, 0.355), "W", "force", gap=0, pinned=True, italic=True, blank=True
            )
            mutual_forces(space, math.copysign(FORCE, coulomb_constant(first, second)))
    with sheet.answer(), sheet.step("law"):
        law = "$tint(force, vec(F)_(O -> M)) = (q_1 q_2)/(4 pi epsilon_0 r^2) thin vec(u_r)$"
        sheet.plain((0, 0, 1, 0.17)).note(law, (0.5, 0.5), blank="$vec(F)_(O -> M) =$")


def charge(space: Panel, x: float, sign: int, name: str) -> None:
    """A ball that bears its sign."""
    space.ball((x, 0), RADIUS, "positive" if sign > 0 else "negative", layer=5, name="charge")
    for stroke in [(1, 0), (0, 1)][: 2 if sign > 0 else 1]:
        ends = np.outer([-0.5, 0.5], stroke) * RADIUS + (x, 0)
        space.line(ends, "background", 1.3, layer=5.5, name="sign")
    space.label(name, (x, RADIUS), "N", gap=2.5)
