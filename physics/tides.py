"""Tides on a body whose centre is the origin, the Roche limit, and the ring that a broken moon makes."""

import math

import numpy as np
from numpy.typing import ArrayLike

from physics.errors import PhysicsError, finite, positive
from physics.fields import point_mass
from physics.mechanics import unit_radial
from physics.vectors import Array, Real, like, norm

#: Roche's coefficient for a fluid moon that always shows the same face.
FLUID_COEFFICIENT = 2.44


def tidal_field(points: ArrayLike, gm: float, source: ArrayLike) -> Array:
    """The field of a mass at `source`, less its value at the origin. Exact."""
    mass = point_mass(gm, source)
    return mass.field(points) - mass.field(np.zeros(np.shape(source)))


def linear_tidal_field(points: ArrayLike, gm: float, source: ArrayLike) -> Array:
    """The same to first order in r/D: it stretches along the axis, and squeezes half as hard across it."""
    r, axis, distance = (
        np.asarray(points, dtype=float),
        unit_radial(source),
        norm(np.asarray(source, dtype=float)),
    )
    return np.asarray(gm / distance**3 * (3 * np.vecdot(r, axis)[..., None] * axis - r))


def tidal_term(gm: float, distance: Real, radius: float) -> Real:
    """2 GM R / D³, the size of the first-order field at the nearest and at the farthest point."""
    positive(distance=float(np.min(distance)))
    return 2 * gm * radius / (distance * distance * distance)


def equilibrium_tide(angle: Real, gm: float, distance: float, body_gm: float, radius: float) -> Real:
    """The height of a still ocean above its mean, at `angle` from the direction of the source.

    The tides of several sources add. The ocean's own attraction and the give of the ground are left out.
    """
    positive(distance=distance, body_gm=body_gm, radius=radius)
    return like(angle, gm / body_gm * radius**4 / distance**3 * (3 * np.cos(angle) ** 2 - 1) / 2)


def roche_rigid(mass: float, body_mass: float, body_radius: float) -> float:
    """The distance from `mass` at which its tide equals the body's surface gravity: R (2M/m)^⅓.

    Only the ratio of the masses counts, so two values of gm do as well.
    """
    positive(mass=mass, body_mass=body_mass, body_radius=body_radius)
    return body_radius * math.cbrt(2 * mass / body_mass)


def roche_mass_ratio(body_radius: float, limit: float) -> float:
    """The mass of a moon over its planet's, if its rigid Roche limit lies at the distance `limit`."""
    positive(body_radius=body_radius, limit=limit)
    return 2 * (body_radius / limit) ** 3


def roche_fluid(mass: float, body_mass: float, body_radius: float) -> float:
    """The limit for a body that the tide is free to stretch: 2.44 R (M/m)^⅓."""
    return roche_rigid(mass, body_mass, body_radius) * FLUID_COEFFICIENT / math.cbrt(2)


class Swarm:
    """Many pebbles, each on its own Kepler ellipse from its state at t = 0, solved together."""

    def __init__(self, positions: ArrayLike, velocities: ArrayLike, gm: float) -> None:
        """`positions` has the shape (n, 2 or 3); `velocities` has it too, or is one vector for all."""
        positive(gm=gm)
        self._r, self._v = np.broadcast_arrays(np.asarray(positions, float), np.asarray(velocities, float))
        self._radius = r = np.vecdot(self._r, unit_radial(self._r))
        inverse = 2 / r - np.vecdot(self._v, self._v) / gm
        if not np.all(inverse > 0):
            raise PhysicsError("Every pebble of a swarm must be bound: one is at escape speed or above.")
        self._a, self._rate = 1 / inverse, np.sqrt(gm * inverse**3)
        cos, sin = 1 - r * inverse, np.vecdot(self._r, self._v) * np.sqrt(inverse / gm)
        self._e, self._start = np.hypot(cos, sin), np.arctan2(sin, cos)
        self.periods: Array = math.tau / self._rate

    def positions(self, t: float) -> Array:
        finite(t=t)
        e, start = self._e, self._start
        mean = (start - e * np.sin(start) + self._rate * t + math.pi) % math.tau - math.pi
        anomaly = np.copysign(np.minimum(np.abs(mean) + e, math.pi), mean)
        for _ in range(100):
            residual = anomaly - e * np.sin(anomaly) - mean
            if np.all(np.abs(residual) < 1e-14):
                break
            anomaly -= residual / (1 - e * np.cos(anomaly))
        turned = anomaly - start
        f = 1 - self._a / self._radius * (1 - np.cos(turned))
        g = (np.sin(turned) - e * (np.sin(anomaly) - np.sin(start))) / self._rate
        return np.asarray(f[..., None] * self._r + g[..., None] * self._v)
