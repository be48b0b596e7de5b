"""Two moments about O, built alike: that of the momentum, and that of a force."""

import math

import numpy as np

from course.geometry import Array, Perspective, arc, polar, rectangle
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.solid import UP, arrow, lifted, slab, square
from physics.mechanics import moment

SIZE = (16, 6.1)
VIEW = Perspective(-76, 33, 7)
PLATE = (-0.6, -0.45, 1.5, 1.2)
CENTRE, POINT = np.zeros(3), np.array([1.0, 0.0, 0.0])
LENGTH, SCALE = 0.8, 1.45  # of the vector at M; of a moment, for a parallelogram of unit area


class Parameters(Bounded):
    momentum_angle: float = parameter(75, 60, 100, "Angle from the radius to the momentum", "°")
    force_angle: float = parameter(125, 115, 135, "Angle from the radius to the force", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    momentum, force = lifted(polar(LENGTH, np.radians([p.momentum_angle, p.force_angle])))
    frame = VIEW(lifted(rectangle(PLATE))), VIEW(1.17 * UP)
    left, right = (sheet.space(*frame, box=(x, 0, x + 0.5, 1), margin=6) for x in (0, 0.5))

    product(sheet, left, momentum, "velocity", "momentum", "vec(p_momentum) = m vec(v)")
    product(sheet, right, force, "force", "accent", "vec(F)")
    with sheet.answer():
        for space, vector, role, name, factor in (
            (left, momentum, "momentum", "vec(L)_O", "tint(velocity, vec(p_momentum))"),
            (right, force, "accent", "vec(M_torque)_O", "tint(force, vec(F))"),
        ):
            tip = VIEW(SCALE * moment(POINT, vector))
            space.label(
                f"$tint({role}, {name}) = vec(O M) cross {factor}$", tip, (1, -0.15), gap=8, size=10.5
            )
        heading = force / LENGTH
        foot = POINT - (POINT @ heading) * heading
        right.guide(*VIEW([POINT, POINT + 1.25 * heading]), role="force", name="line of action")
        right.line(VIEW([CENTRE, foot]), width=0.7, name="lever arm")
        right.label_along("$d$", VIEW([CENTRE, foot]), 0.6)
        square(right, VIEW, foot, -foot, -heading)


def product(sheet: Sheet, space: Panel, vector: Array, role: str, result: str, name: str) -> None:
    """OM, a vector at M, the parallelogram on them, and their cross product standing on it."""
    slab(space, VIEW, PLATE)
    space.dot(VIEW(CENTRE), "$O$", "SW")
    space.dot(VIEW(POINT), "$M$", "S", radius=2.6)
    arrow(space, VIEW, CENTRE, 0.975 * POINT, "ink", "radius", 1.2)
    space.label_along("$vec(O M)$", VIEW([CENTRE, POINT]), 0.5, "right")
    space.label(f"${name}$", arrow(space, VIEW, POINT, vector, role, role), (0.3, 1), role, gap=4)
    with sheet.answer():
        corners = VIEW([CENTRE, POINT, POINT + vector, vector])
        space.fill(corners, result, 0.2, name="parallelogram")
        space.guide(corners[0], corners[3], corners[2], role=result)
        normal = SCALE * moment(POINT, vector)
        arrow(space, VIEW, CENTRE, normal, result, result, 2.0)
        square(space, VIEW, CENTRE, POINT, UP)
        curl = VIEW(lifted(arc((0, 0), 0.16, 0.75 * math.pi, 2.42 * math.pi)) + 0.72 * normal)
        space.line(curl[48:62], "background", 2.4, layer=4.4, name="curl")
        space.line(curl, result, 0.8, arrows=[0.97], layer=4.5, name="curl")
