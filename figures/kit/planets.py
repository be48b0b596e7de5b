"""Real bodies on a map of the solar system, in astronomical units and years."""

import math

import numpy as np

from course.geometry import Array, bearing, normal, polar
from figures.kit.labels import SMALL
from figures.kit.panel import Panel

COLOURS = {"mercury": "moon", "venus": "venus", "earth": "earth", "mars": "mars"}


def name_ring(space: Panel, ring: Array, centre: Array, degrees: float, text: str, role: str) -> None:
    """Write `text` along the outside of an anticlockwise orbit, in that direction from its centre."""
    towards = polar(1.0, math.radians(degrees))
    spokes = ring - centre
    index = int(np.argmax(spokes @ towards / np.hypot(*spokes.T)))
    angle = bearing(normal(ring[index - 1] - ring[(index + 1) % len(ring)]))
    upright = angle - math.copysign(math.pi / 2, angle)
    space.label(text, space.offset(ring[index], *polar(7.1, angle)), role=role, size=SMALL, turn=upright)
