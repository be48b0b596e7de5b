"""The shape of a Kepler orbit: all that does not depend on time."""

import math
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from physics.errors import PhysicsError, finite
from physics.universal import g_arrays
from physics.vectors import Array, Real, plane_normal, spread

ConicKind: TypeAlias = Literal["circle", "ellipse", "parabola", "hyperbola", "radial"]


class Asymptotes(NamedTuple):
    """Where the asymptotes cross, and the unit directions of travel long before and long after."""

    crossing: Array
    incoming: Array
    outgoing: Array


class Circle(NamedTuple):
    centre: Array
    radius: float


class Conic:
    """A path under the acceleration -gm u_r / r², with the centre of force at the origin.

    Energies and angular momenta are per unit mass. Lengths are positive, on a hyperbola too.
    """

    def __init__(self, gm: float, energy: float, h: float, eccentricity: float, axes: Array) -> None:
        """`h` is |r ∧ v|. The rows of `axes` point to the periapsis and along the velocity there."""
        self.gm, self.energy, self.eccentricity, self.axes = gm, energy, eccentricity, axes
        self._h, self._beta, self._a = h, -2 * energy, abs(gm) * eccentricity
        self.periapsis = h * h / (gm + self._a) if gm > 0 else (self._a - gm) / (2 * energy)
        self.semi_latus_rectum = h * h / abs(gm)
        self.semi_major_axis = a = abs(gm / self._beta) if energy else math.inf
        self.bound = energy < 0
        self.period = math.tau * a * math.sqrt(a / gm) if self.bound else math.inf
        self.apoapsis = max(a * (1 + eccentricity), self.periapsis) if self.bound else math.inf
        if not math.isfinite(energy + self._a + self.periapsis) or self.period == 0:
            raise PhysicsError("This orbit is beyond the range of floating point: choose other units.")

    @property
    def kind(self) -> ConicKind:
        if self._h == 0:
            return "radial"
        if self.bound:
            return "ellipse" if self.eccentricity else "circle"
        return "hyperbola" if self.energy else "parabola"

    @property
    def semi_minor_axis(self) -> float:
        """b. On a hyperbola it is the impact parameter."""
        return self._h / math.sqrt(abs(self._beta)) if self.energy else math.inf

    @property
    def focal_distance(self) -> float:
        """c = a e, from the centre of the conic to a focus."""
        return self.semi_major_axis * self.eccentricity

    @property
    def centre(self) -> Array:
        """The centre of the conic. The second focus is at twice this vector."""
        if not self.energy:
            raise PhysicsError("A parabola has no centre.")
        return np.asarray(-self._a / self._beta * self.axes[0])

    @property
    def turning_points(self) -> tuple[float, float]:
        return self.periapsis, self.apoapsis

    @property
    def angular_momentum(self) -> Array:
        """r ∧ v. It has three components even for a planar orbit; `areal_constant` is the number."""
        return self._h * plane_normal(self.axes)

    @property
    def areal_constant(self) -> float:
        """C = r² dθ/dt, negative when the motion is clockwise seen from +z."""
        (px, py, *_), (qx, qy, *_) = self.axes.tolist()
        return self._h if px * qy >= py * qx else -self._h

    @property
    def runge_lenz(self) -> Array:
        """v ∧ (r ∧ v) / gm - u_r, of length e: towards the periapsis, or away from it under repulsion."""
        return np.asarray(self._a / self.gm * self.axes[0])

    @property
    def hodograph(self) -> Circle:
        """The circle on which the tip of the velocity moves."""
        if self._h == 0:
            raise PhysicsError("The velocity of a radial motion stays on a line, not on a circle.")
        return Circle(self._a / self._h * self.axes[1], abs(self.gm) / self._h)

    @property
    def speed_at_infinity(self) -> float:
        if self.bound:
            raise PhysicsError("A bound orbit (E < 0) never reaches infinity.")
        return math.sqrt(abs(self._beta))

    @property
    def deflection(self) -> float:
        """The angle through which the velocity turns from long before to long after, in (0, π]."""
        return 2 * math.atan2(abs(self.gm), self.speed_at_infinity * self._h)

    @property
    def asymptotes(self) -> Asymptotes:
        if self.energy <= 0:
            raise PhysicsError("Only an orbit with E > 0 has asymptotes.")
        along = self.gm / self._a * self.axes[0]
        across = self._h * self.speed_at_infinity / self._a * self.axes[1]
        return Asymptotes(self.centre, across + along, across - along)

    @property
    def well(self) -> tuple[float, float]:
        """The radius r0 and the energy of the bottom of the effective potential."""
        if self.gm < 0 or self._h == 0:
            raise PhysicsError("The effective potential has a well only under attraction and with L ≠ 0.")
        return self.semi_latus_rectum, -self.gm / (2 * self.semi_latus_rectum)

    def potential(self, r: Real) -> Real:
        return -self.gm / r

    def centrifugal(self, r: Real) -> Real:
        """C² / 2r², the kinetic energy of the turning motion."""
        return self._h * self._h / (2 * r * r)

    def effective_potential(self, r: Real) -> Real:
        return self.centrifugal(r) + self.potential(r)

    def speed_at_radius(self, r: float) -> float:
        self._anomaly_at_radius(r)
        return math.sqrt(max(2 * (self.energy + self.gm / r), 0.0)) if r else math.inf

    def path(self, r_max: float = math.inf, n: int = 361) -> Array:
        """`n` points of the conic within `r_max` of the origin, in the order of travel, dense where it bends.

        A whole ellipse runs from apoapsis to apoapsis. With no `r_max`, an open orbit stops at 20 periapses.
        """
        if r_max == math.inf and not self.bound:
            if self.periapsis == 0:
                raise PhysicsError("A radial escape has no size of its own: give r_max.")
            r_max = 20 * self.periapsis
        whole = r_max >= self.apoapsis
        end = math.pi / math.sqrt(self._beta) if whole else self._anomaly_at_radius(r_max)
        return self._sample(-end, end, n)

    def _anomaly_at_radius(self, r: float) -> float:
        finite(r=r)
        if not self.periapsis * (1 - 1e-12) <= r <= self.apoapsis * (1 + 1e-12):
            raise PhysicsError(
                "The orbit never reaches r = {r:g}: it stays between {periapsis:g} and {apoapsis:g}.",
                r=r,
                periapsis=self.periapsis,
                apoapsis=self.apoapsis,
            )
        rise, k = max(r - self.periapsis, 0.0), math.sqrt(abs(self._beta))
        if self.bound:
            return 2 * math.atan2(math.sqrt(rise), math.sqrt(max(self.apoapsis - r, 0.0))) / k
        half = math.sqrt(rise / (2 * self._a))
        return 2 * math.asinh(k * half) / k if k else 2 * half

    def _sample(self, start: float, end: float, n: int) -> Array:
        s = np.linspace(start, end, 2 * max(n, 1) + 1)
        g1, g2, _ = g_arrays(s, self._beta)
        s = spread(s, np.arctan2(self._h * (1 - self._beta * g2), -self.gm * g1), n)
        g1, g2, _ = g_arrays(s, self._beta)
        return np.stack([self.periapsis - self.gm * g2, self._h * g1], axis=-1) @ self.axes
