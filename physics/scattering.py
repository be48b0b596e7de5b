"""A body that comes from far away at `speed`, aimed at a distance b from the centre. gm < 0 repels."""

import math

import numpy as np

from physics.errors import PhysicsError, finite, positive
from physics.vectors import Real, like


def _semi_axis(speed: float, gm: float) -> float:
    positive(speed=speed)
    finite(gm=gm)
    return gm / speed**2


def deflection(speed: float, impact_parameter: Real, gm: float) -> Real:
    """Rutherford's law, tan(D/2) = |gm| / (v0² b), the same for attraction and repulsion."""
    return like(impact_parameter, 2 * np.arctan2(abs(_semi_axis(speed, gm)), np.abs(impact_parameter)))


def closest_approach(speed: float, impact_parameter: Real, gm: float) -> Real:
    """r_min = -gm/v0² + √((gm/v0²)² + b²)."""
    a = _semi_axis(speed, gm)
    c = np.hypot(a, impact_parameter)
    return like(impact_parameter, impact_parameter * impact_parameter / (c + a) if a > 0 else c - a)


def impact_parameter_for(speed: float, eccentricity: float, gm: float) -> float:
    """The b that gives a hyperbola of this eccentricity."""
    if not eccentricity >= 1:
        raise PhysicsError(
            "A body from far away has an eccentricity of 1 or more, not {eccentricity:g}.",
            eccentricity=eccentricity,
        )
    return abs(_semi_axis(speed, gm)) * math.sqrt(eccentricity**2 - 1)


def critical_impact_parameter(speed: float, radius: float, gm: float) -> float:
    """The b below which the body hits a ball of this radius."""
    positive(radius=radius)
    square = radius * (radius + 2 * _semi_axis(speed, gm))
    if square < 0:
        raise PhysicsError("The repulsion turns the body back before it reaches this radius, even head on.")
    return math.sqrt(square)


def shadow_edge(speed: float, y: Real, gm: float) -> Real:
    """x on the parabola that a repelled beam coming along +x never enters, at height y."""
    if gm >= 0:
        raise PhysicsError("Only a repulsive centre (gm < 0) casts a shadow in a beam.")
    a = -_semi_axis(speed, gm)
    return y * y / (8 * a) - 2 * a
