"""Gravitational fields, at points of shape (..., 2 or 3). A plane is a cut through the centres.

A source is given by its gm. A negative one removes mass, or stands for a positive charge.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from physics.errors import PhysicsError, finite, positive
from physics.vectors import Array, Real, like, norm


class Source(ABC):
    """Sources add with `+`."""

    @abstractmethod
    def field(self, points: ArrayLike) -> Array: ...

    @abstractmethod
    def potential(self, points: ArrayLike) -> Array:
        """Φ, zero at infinity. Its contours are the equipotentials."""

    def __add__(self, other: "Source") -> "Source":
        return Superposition(self, other)


@dataclass(frozen=True)
class Superposition(Source):
    first: Source
    second: Source

    def field(self, points: ArrayLike) -> Array:
        return self.first.field(points) + self.second.field(points)

    def potential(self, points: ArrayLike) -> Array:
        return self.first.potential(points) + self.second.potential(points)


@dataclass(frozen=True)
class Ball(Source):
    """A uniform ball. With no radius it is a point mass."""

    gm: float
    radius: float = 0.0
    centre: ArrayLike = 0.0

    def __post_init__(self) -> None:
        finite(gm=self.gm)
        if self.radius:
            positive(radius=self.radius)

    def enclosed(self, r: Real) -> Real:
        """G times the mass inside a Gauss sphere of radius r."""
        return self.gm * (r / self._outside(r)) ** 3

    def flux(self, r: Real) -> Real:
        """The outward flux through that sphere."""
        return -4 * math.pi * self.enclosed(r)

    def radial_field(self, r: Real) -> Real:
        """The component along u_r: -gm r/R³ inside and -gm/r² outside."""
        return -self.gm * r / self._outside(r) ** 3

    def field(self, points: ArrayLike) -> Array:
        offset = self._offset(points)
        return -self.gm * offset / self._outside(norm(offset)) ** 3

    def potential(self, points: ArrayLike) -> Array:
        r = norm(self._offset(points))[..., 0]
        reach = self._outside(r)
        return -self.gm * (3 - (r / reach) ** 2) / (2 * reach)

    def hollowed(self, radius: float, centre: ArrayLike) -> "Superposition":
        """This ball less a spherical cavity. `first` is the full ball and `second` the negative one."""
        positive(radius=radius)
        if not norm(self._offset(centre))[0] + radius <= self.radius * (1 + 1e-12):
            raise PhysicsError("The cavity must lie wholly inside the ball.")
        return Superposition(self, Ball(-self.enclosed(radius), radius, centre))

    def _offset(self, points: ArrayLike) -> Array:
        return np.asarray(np.subtract(points, self.centre), dtype=float)

    def _outside(self, r: Real) -> Real:
        reach = np.maximum(r, self.radius)
        if not np.all(reach > 0):
            raise PhysicsError("There is no field at a point mass itself, or at a point that is NaN.")
        return like(r, reach)


def point_mass(gm: float, position: ArrayLike = 0.0) -> Ball:
    return Ball(gm, 0.0, position)


def equipotential_radii(inner: float, outer: float, count: int) -> Array:
    """The radii of `count` equipotentials of a point source, at equal steps of potential."""
    positive(inner=inner, outer=outer)
    return 1 / np.linspace(1 / inner, 1 / outer, count)


def field_line(field: Callable[[Array], Array], start: ArrayLike, length: float, n: int = 200) -> Array:
    """Up to `n` evenly spaced points along the field, or against it if `length` is negative.

    The line stops short at a point mass, and where the field vanishes.
    """
    finite(length=length)
    points, step = [np.asarray(start, dtype=float)], length / max(n - 1, 1)

    def direction(point: Array) -> Array:
        vector = field(point)
        return vector / (float(norm(vector)[0]) or 1.0)

    for _ in range(n - 1):
        here = points[-1]
        k1 = direction(here)
        try:
            k2 = direction(here + step / 2 * k1)
            k3 = direction(here + step / 2 * k2)
            k4 = direction(here + step * k3)
        except PhysicsError:
            break
        if min(k1.dot(k2), k1.dot(k4)) <= 0:
            break
        points.append(here + step / 6 * (k1 + 2 * k2 + 2 * k3 + k4))
    return np.array(points)
