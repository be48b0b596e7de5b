"""Two masses that attract each other, reduced to one fictitious particle at r = M1M2."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from physics.errors import PhysicsError, positive
from physics.kepler import KeplerOrbit
from physics.vectors import Array


@dataclass(frozen=True, eq=False)
class TwoBody:
    """`relative` is the motion of the fictitious particle. The barycentre is at `origin + drift t`."""

    m1: float
    m2: float
    relative: KeplerOrbit
    origin: Array
    drift: Array

    @classmethod
    def from_states(
        cls, m1: float, r1: ArrayLike, v1: ArrayLike, m2: float, r2: ArrayLike, v2: ArrayLike, g: float = 1.0
    ) -> Self:
        """From each body's mass, position and velocity at t = 0. `g` is the constant of gravitation."""
        positive(m1=m1, m2=m2, g=g)
        if len({np.shape(vector) for vector in (r1, v1, r2, v2)}) > 1:
            raise PhysicsError("The two positions and the two velocities need the same number of components.")
        first, second = np.array([r1, v1], dtype=float), np.array([r2, v2], dtype=float)
        (r, v), (origin, drift) = second - first, (m1 * first + m2 * second) / (m1 + m2)
        return cls(m1, m2, KeplerOrbit.from_state(r, v, g * (m1 + m2)), origin, drift)

    @classmethod
    def from_elements(
        cls, m1: float, m2: float, a: float, e: float, g: float = 1.0, *, drift: ArrayLike = (0.0, 0.0)
    ) -> Self:
        """A planar pair at its periapsis at t = 0, with M2 on +x and the barycentre at the origin."""
        positive(m1=m1, m2=m2, g=g)
        relative = KeplerOrbit.from_elements(a, e, g * (m1 + m2))
        return cls(m1, m2, relative, np.zeros(2), np.asarray(drift, dtype=float))

    @property
    def reduced_mass(self) -> float:
        return self.m1 * self.m2 / (self.m1 + self.m2)

    @property
    def ratios(self) -> tuple[float, float]:
        """GM1 and GM2 as multiples of M1M2: -m2/(m1 + m2) and m1/(m1 + m2)."""
        return -self.m2 / (self.m1 + self.m2), self.m1 / (self.m1 + self.m2)

    @property
    def energy(self) -> float:
        """The mechanical energy in the barycentric frame."""
        return self.reduced_mass * self.relative.energy

    def barycentre(self, t: ArrayLike) -> Array:
        return np.asarray(self.origin + np.asarray(t, dtype=float)[..., None] * self.drift)

    def positions(self, t: ArrayLike, *, barycentric: bool = False) -> tuple[Array, Array]:
        r, (first, second) = self.relative.position(t), self.ratios
        centre = 0.0 if barycentric else self.barycentre(t)
        return centre + first * r, centre + second * r

    def velocities(self, t: ArrayLike, *, barycentric: bool = False) -> tuple[Array, Array]:
        v, (first, second) = self.relative.state(t)[1], self.ratios
        drift = 0.0 if barycentric else self.drift
        return drift + first * v, drift + second * v
