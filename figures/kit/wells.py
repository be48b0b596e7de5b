"""The graph of an effective potential, and energy levels on it."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike

from course.drawing import shapes
from course.geometry import Array
from figures.kit.panel import Panel


def well(graph: Panel, energy: Callable[[Array], ArrayLike], *, forbidden: str = "") -> Array:
    """Draw a potential over the shaded region that no motion reaches, and return its curve."""
    r = shapes.radii(graph.window)
    curve = np.column_stack([r, energy(r)])
    graph.fill(shapes.under(curve, graph.window), "shade", 1, layer=0.5, name="forbidden")
    graph.line(curve, name="potential")
    graph.label("$0$", graph.origin, "W" if graph.window.y[0] < 0 else "SW")
    if forbidden:
        graph.label(forbidden, (graph.window.x[1], graph.window.y[0]), "NW", "muted", gap=6, italic=True)
    return curve


def level(graph: Panel, energy: float, reach: tuple[float, float], role: str, *, solid: bool = False) -> None:
    """The stretch of r that a body of that energy covers, with a dot at each turning point.

    Over a dashed guide it must be `solid`, or in print the two patterns would run together.
    """
    low, high = reach
    graph.line([(low, energy), (min(high, graph.window.x[1]), energy)], role, name="level", main=solid)
    for radius in dict.fromkeys(reach):
        if 0 < radius < math.inf:
            graph.dot((radius, energy), role=role, name="turning point")
