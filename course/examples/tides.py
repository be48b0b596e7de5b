"""Shapes that the pictures of tides share: the level of the ocean, and a moon made of rubble."""

import math

import numpy as np

from course.geometry import Array, polar
from physics.bodies import EARTH, Body, distance_from_earth
from physics.tides import equilibrium_tide
from physics.vectors import Real

__all__ = ["AROUND", "level", "rubble"]

AROUND = np.linspace(0, math.tau, 97)
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


def level(body: Body, angle: Real) -> Real:
    """The tide of `body` on the equator, at `angle` from its direction: in metres above mid-tide."""
    setting = body.gm, distance_from_earth(body), EARTH.gm, EARTH.radius
    return equilibrium_tide(angle, *setting) - equilibrium_tide(math.pi / 4, *setting)


def rubble(count: int) -> Array:
    """Points spread evenly over the unit disc, like the seeds of a sunflower."""
    index = np.arange(count)
    return polar(np.sqrt((index + 0.5) / count), index * _GOLDEN_ANGLE)
