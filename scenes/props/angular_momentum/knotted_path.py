"""A plane path that looks like a knot, set at a slant in space, and the camera that goes round it."""

import math
from functools import cache

import numpy as np

from course.geometry import Array, Perspective
from physics import CentralOrbit, PowerLaw
from physics.vectors import rotate

FRONT, HIGH, LOW = -90.0, 20.0, 8.0  # degrees: the usual azimuth and elevation, and the edge-on elevation
LEANS, FIRST_LOBE = -28.0, -100.0  # degrees: the bearings of the plane's normal and of the nearest lobe
DISTANCE = 6.0  # of the camera, in units of the greatest radius
SPEED = 0.6  # at r = 1, where the force is 1


def _flat(n: float) -> CentralOrbit:
    return CentralOrbit(PowerLaw(1 / n, n), (1.0, 0.0), (0.0, SPEED))


@cache
def exponent() -> float:
    """The n of the potential in which the path closes after three lobes and two turns."""
    from scipy.optimize import brentq

    return float(brentq(lambda n: _flat(n).apsidal_angle - math.tau / 3, -0.2, -0.16, xtol=1e-8))


class Trefoil:
    """`axes` holds, as rows, the direction of the first lobe, the one a quarter turn on, and the normal."""

    def __init__(self, inclination: float) -> None:
        cos, sin = math.cos(inclination), math.sin(inclination)
        leaning = rotate([(cos, 0, -sin), (0, 1, 0), (sin, 0, cos)], math.radians(LEANS))
        self.axes = rotate(np.eye(3), math.radians(FIRST_LOBE - LEANS)) @ leaning
        self.orbit = CentralOrbit(_flat(exponent()).potential, self.axes[0], SPEED * self.axes[1])
        self.period = 3 * self.orbit.radial_period
        self._low = min(LOW, 0.45 * math.degrees(inclination))  # no line of the plane is steeper than it is
        rise = math.tan(math.radians(self._low)) * cos / sin if sin else 0.45
        self._edge_on = LEANS - math.degrees(math.acos(-rise))
        self._drop = float(np.interp(math.degrees(inclination), (22, 40), (0, 0.3)))

    def camera(self, turn: float, zoom: float) -> tuple[Perspective, Array, float]:
        """At `turn` = 1 the camera lies in the plane of the path. At `zoom` = 1 it has come closer."""
        view = Perspective(FRONT + turn * (self._edge_on - FRONT), HIGH + turn * (self._low - HIGH), DISTANCE)
        return view, np.array([-2.15 - 0.55 * zoom, -0.36 - self._drop - 0.1 * zoom]), 3.75 + 0.35 * zoom
