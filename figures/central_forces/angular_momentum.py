"""Two moments about O, built alike: that of the momentum, and that of a force."""

import math

import numpy as np

from course.geometry import Array, Box, Perspective, arc, polar, rectangle
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.solid import UP, arrow, lifted, slab, square
from physics.mechanics import moment

SIZE = (16, 6.1)
SLIDES = [(0.0, 0.0, 0.5, 1.0), (0.5, 0.0, 1.0, 1.0)]
STEPS = ("velocity", "momentum", "force", "moment", "lever")
VIEW = Perspective(-76, 33, 7)
CENTRE, POINT = np.zeros(3), np.array([1.0, 0.0, 0.0])
LENGTH, SCALE = 0.8, 1.45  # of the vector at M; of a moment, for a parallelogram of unit area


class Parameters(Bounded):
    momentum_angle: float = parameter(75, -180, 180, "Angle from the radius to the momentum", "°")
    force_angle: float = parameter(125, -180, 180, "Angle from the radius to the force", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    momentum, force = lifted(polar(LENGTH, np.radians([p.momentum_angle, p.force_angle])))
    x, y, _ = np.array([momentum, force]).T
    plate = (
        min(-0.6, x.min() - 0.14),
        min(-0.45, y.min() - 0.3),
        max(1.5, x.max() + 1.2),
        max(0.6, y.max() + 0.42),
    )
    tips = [1.17 * UP, *(1.1 * SCALE * moment(POINT, each).clip(max=0) for each in (momentum, force))]
    frame = VIEW(lifted(rectangle(plate))), VIEW(tips)
    left, right = (sheet.space(*frame, box=box, margin=6) for box in SLIDES)

    for space, vector, role, result, name, symbol, factor in (
        (left, momentum, "velocity", "momentum", "vec(p_momentum) = m vec(v)", "vec(L)_O", "vec(p_momentum)"),
        (right, force, "force", "accent", "vec(F)", "vec(M_torque)_O", "vec(F)"),
    ):
        sheet.step(role)
        factors(space, plate, vector, role, name)
        with sheet.answer(), sheet.step("momentum" if space is left else "moment"):
            tip = product(space, vector, result)
            law = f"tint({result}, {symbol}) = vec(O M) cross tint({role}, {factor})"
            law += "" if tip.any() else " = vec(0)"
            at = VIEW(tip if tip[2] < -0.8 or tip[2] > 0.8 else UP)
            space.note(f"${law}$", space.offset(at, 8, -3), "E", size=10.5, blank=f"${symbol} =$")
    with sheet.answer(), sheet.step("lever"):
        heading = force / LENGTH
        reach = float(-POINT @ heading)
        foot, ends = (
            POINT + reach * heading,
            np.array([min(0, reach - 0.15), max(1.25 * (reach > 0), LENGTH)]),
        )
        right.guide(*VIEW(POINT + np.outer(ends, heading)), role="force", name="line of action")
        if np.linalg.norm(foot) > 1e-6:
            right.line(VIEW([CENTRE, foot]), width=0.7, name="lever arm")
            right.label_along("$d$", VIEW([CENTRE, foot]), 0.6)
            square(right, VIEW, foot, -foot, -heading)


def factors(space: Panel, plate: Box, vector: Array, role: str, name: str) -> None:
    """OM and a vector at M, on their plane."""
    slab(space, VIEW, plate)
    space.dot(VIEW(CENTRE), "$O$", "SW")
    space.dot(VIEW(POINT), "$M$", "S", radius=2.6)
    arrow(space, VIEW, CENTRE, 0.975 * POINT, "ink", "radius", 1.2)
    space.label_along("$vec(O M)$", VIEW([CENTRE, POINT]), 0.5, "right" if vector[1] >= 0 else "left")
    space.label(f"${name}$", arrow(space, VIEW, POINT, vector, role, role), (0.3, 1), role, gap=4)


def product(space: Panel, vector: Array, role: str) -> Array:
    """The parallelogram on OM and a vector, and their cross product, which is returned."""
    normal: Array = SCALE * moment(POINT, vector)
    if abs(normal[2]) < 1e-6:
        return np.zeros(3)
    corners = VIEW([CENTRE, POINT, POINT + vector, vector])
    space.fill(corners, role, 0.2, name="parallelogram")
    space.guide(corners[0], corners[3], corners[2], role=role)
    above = normal[2] > 0  # else the plane veils it
    space.vector(corners[0], VIEW(normal), role, width=2.0, layer=4 if above else 0.7, name=role)
    if not above:
        space.line(VIEW([CENTRE, 0.9 * normal]), role, 1.2, dashed=True, name="hidden")
    if normal[2] > 0.15:
        square(space, VIEW, CENTRE, POINT, UP)
    if abs(normal[2]) > 0.5:
        turn = lifted(arc((0, 0), 0.16, 0.75 * math.pi, 2.42 * math.pi))
        curl = VIEW((turn if above else turn[::-1]) + 0.72 * normal)
        if above:
            space.line(curl[48:62], "background", 2.4, layer=4.4, name="curl")
        space.line(curl, role, 0.8, arrows=[0.97], layer=4.5, name="curl")
    return normal
