"""The graph of an effective potential, and a body's energy level on it."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from course.drawing import shapes
from course.geometry import Array, Window
from scenes.kit.diagram import Diagram, derive
from scenes.kit.live import Moving, present
from scenes.kit.part import Part


def well(
    draw: Diagram, window: Window, energy: Callable[[Array], ArrayLike], *, moves: bool = False
) -> list[Part]:
    """A potential over the shaded region that no motion reaches. Say `moves` if `energy` reads a dial."""
    r = shapes.radii(window, 160)

    def sample() -> Array:
        return np.column_stack([r, energy(r)])

    curve = sample if moves else sample()
    shade = derive(lambda points: window(shapes.under(points, window)), curve)
    return [
        draw.fill(shade, "shade", 1, layer=0.5, name="forbidden"),
        draw.line(derive(window, curve), "ink", 4.5, within=window.box, name="potential"),
    ]


def level(
    draw: Diagram,
    window: Window,
    energy: Moving[float],
    reach: Moving[tuple[float, float]],
    role: Moving[str],
) -> list[Part]:
    """The stretch of r that a body of that energy covers, with a dot at each turning point in view."""

    def ends(limit: float) -> Array:
        return window([(min(radius, limit), present(energy)) for radius in present(reach)])

    right = window.x[1]
    line = derive(lambda *_: ends(right), energy, reach)
    dots = derive(lambda _, radii: ends(2 * right)[np.array(radii) > 0], energy, reach)
    return [
        draw.line(line, role, name="level"),
        draw.dot(dots, role, 0.075, within=window.box, layer=4.5, name="turning point"),
    ]
