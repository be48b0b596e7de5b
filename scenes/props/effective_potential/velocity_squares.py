"""Pythagoras on a velocity: the squares of its components are the two parts of the kinetic energy."""

import math
from collections.abc import Callable

import numpy as np

from course.geometry import Array, normal
from scenes.kit.diagram import Diagram
from scenes.kit.part import Part

_LEGS = (("kinetic", "$dot(r)$", "$dot(r)^2$"), ("centrifugal", "$r dot(theta)$", "$(r dot(theta))^2$"))


def velocity_squares(
    draw: Diagram,
    start: Array,
    radial: Array,
    whole: Array,
    corner: tuple[float, float],
    size: float,
    grown: Callable[[], float],
) -> tuple[list[Part], list[Part], list[Part]]:
    """The triangle of a velocity whose radial part points right, the names of its sides, and the squares.

    As `grown` goes to one it leaves `start`, to fill a box of side `size` whose bottom left is `corner`.
    """
    small = start + np.array([(0, 0), radial, whole])
    large = (small - start) * size / whole.sum()
    large += (corner[0], corner[1] + large[1, 0])

    def side(i: int, j: int, role: str, width: float) -> Part:
        def at(k: int) -> Array:
            return np.asarray(small[k] + grown() * (large[k] - small[k]))

        return draw.vector(lambda: at(i), lambda: at(j) - at(i), role, width)

    arrows = [side(0, 2, "velocity", 8)]
    names: list[Part] = [draw.label("$vec(v)$", large[::2].mean(axis=0), normal(whole), "velocity")]
    squares: list[Part] = []
    for k, (role, name, squared) in enumerate(_LEGS):
        one, other = large[k : k + 2]
        out = -normal(other - one) * math.dist(one, other)
        outline = np.array([one, other, other + out, one + out])
        arrows.append(side(k, k + 1, role, 4))
        names.append(draw.label(name, (one + other) / 2, out, role, gap=0.2))
        small_one = math.dist(one, other) < 0.7  # its name goes under it
        at = outline[2:].mean(axis=0) if small_one else outline.mean(axis=0)
        squares += [
            draw.fill(outline, role, 0.3, name="square"),
            draw.label(squared, at, "S" if small_one else "C", role),
        ]
    return arrows, names, squares
