"""Motion in any central potential."""

import math
from collections.abc import Callable
from functools import cached_property
from typing import Literal, Self, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from physics.effective import EffectivePotential
from physics.errors import PhysicsError, finite, positive
from physics.potentials import Potential
from physics.radial import Epicycle, Passage
from physics.vectors import Array, Real, finite_times, launch, norm, plane_normal, rotate, spread

MotionKind: TypeAlias = Literal["circular", "bound", "scattering", "falls"]


class CentralOrbit:
    """A body of some mass, at `position` with `velocity` (2- or 3-vectors) at t = 0, in a potential E_p(r).

    Energies and angular momenta are those of the body, not per unit mass.
    """

    def __init__(
        self,
        potential: Potential | Callable[[float], float],
        position: ArrayLike,
        velocity: ArrayLike,
        mass: float = 1.0,
    ) -> None:
        positive(mass=mass)
        r, radial, transverse, self._basis = launch(position, velocity)
        self.effective = curve = EffectivePotential(potential, mass * r * transverse, mass)
        self.potential, self.mass, self._h = curve.potential, mass, r * transverse
        try:
            self.energy = float(mass * radial * radial / 2 + curve.energy(r))
            push, stiffness = curve.push(r) / mass, curve.stiffness(r) / mass
        except ArithmeticError:
            self.energy = push = stiffness = math.nan
        if not math.isfinite(self.energy + push + stiffness):
            raise PhysicsError("The potential has no finite value or slope at the start, r = {r:g}.", r=r)
        scale = max(abs(radial), transverse, math.sqrt(abs(push) * r)) or 1.0
        slight = min(1e-6 * r, curve.room(r) / 2)
        self._motion: Epicycle | Passage
        if math.hypot(radial / scale, push * r / scale / scale) < 1e-12:
            self._motion = Epicycle(curve, r, 0.0, 0.0)
        elif stiffness > 0 and math.hypot(push / stiffness, radial / math.sqrt(stiffness)) < slight:
            self._motion = Epicycle(curve, r + push / stiffness, -push / stiffness, radial)
        else:
            inner, outer = (curve.turning_point(self.energy, r, outward=side) for side in (False, True))
            self._motion = Passage(curve, r, radial, scale, self.energy, inner)
        if isinstance(self._motion, Epicycle):
            centre, amplitude = self._motion.centre, self._motion.amplitude
            inner, outer = centre - amplitude, centre + amplitude
        #: (r_min, r_max) of the region where the body starts; 0 and infinity where nothing turns it back.
        self.turning_points = (float(inner), float(outer))

    @classmethod
    def from_energy(
        cls,
        potential: Potential | Callable[[float], float],
        energy: float,
        angular_momentum: float,
        mass: float = 1.0,
        *,
        radius: float | None = None,
        inbound: bool = True,
        angle: float = 0.0,
    ) -> Self:
        """A planar orbit that starts at `angle` from +x: at `radius`, or else at its outermost periapsis."""
        finite(energy=energy, angle=angle)
        curve, radial = EffectivePotential(potential, angular_momentum, mass), 0.0
        if radius is None:
            radii = [r for r in curve.crossings(energy) if curve.force(r) > 0]
            radii += [
                c.radius for c in curve.circular_orbits() if math.isclose(c.energy, energy, rel_tol=1e-14)
            ]
            if not radii:
                raise PhysicsError(
                    "With E = {energy:g} there is no periapsis: either E is below the effective "
                    "potential everywhere, or nothing keeps the body from the centre and it needs a "
                    "starting radius.",
                    energy=energy,
                )
            radius = max(radii)
        else:
            positive(radius=radius)
            gap = energy - curve.energy(radius)
            if not gap >= -1e-12 * (abs(energy) + curve.centrifugal(radius)):
                raise PhysicsError(
                    "E = {energy:g} is below the effective potential at r = {radius:g}.",
                    energy=energy,
                    radius=radius,
                )
            radial = (-1 if inbound else 1) * math.sqrt(2 * max(gap, 0.0) / mass)
        cos, sin, across = math.cos(angle), math.sin(angle), angular_momentum / (mass * radius)
        velocity = [radial * cos - across * sin, radial * sin + across * cos]
        return cls(potential, [radius * cos, radius * sin], velocity, mass)

    @classmethod
    def from_apsides(
        cls, potential: Potential, inner: float, outer: float, mass: float = 1.0, *, angle: float = 0.0
    ) -> Self:
        """The planar orbit that swings between two distances. It starts at the outer, `angle` from +x."""
        positive(inner=inner, width=outer - inner, mass=mass)
        rise = potential.energy(outer) - potential.energy(inner)
        if rise > 0:
            speed = inner * math.sqrt(2 * rise / mass / (outer * outer - inner * inner))
            orbit = cls(potential, rotate([outer, 0.0], angle), rotate([0.0, speed], angle), mass)
            if np.allclose(orbit.turning_points, (inner, outer), rtol=1e-6, atol=0):
                return orbit
        raise PhysicsError(
            "No orbit of this potential swings between r = {inner:g} and r = {outer:g}.",
            inner=inner,
            outer=outer,
        )

    @property
    def kind(self) -> MotionKind:
        """What becomes of the body. One that moves outwards with nothing to turn it back is scattering."""
        inner, outer = self.turning_points
        if isinstance(self._motion, Epicycle):
            return "bound" if self._motion.amplitude else "circular"
        if inner > 0:
            return "bound" if outer < math.inf else "scattering"
        return "scattering" if outer == math.inf and self._motion.ahead.side > 0 else "falls"

    @property
    def angular_momentum(self) -> Array:
        """m r ∧ v, with three components even for a planar orbit."""
        return self.mass * self._h * plane_normal(self._basis)

    @property
    def areal_constant(self) -> float:
        """C = r² dθ/dt, negative when the motion is clockwise seen from +z."""
        return self._h if plane_normal(self._basis)[2] >= 0 else -self._h

    @property
    def radial_period(self) -> float:
        """The time from one periapsis to the next."""
        return 2 * self._half_turn()[0]

    @property
    def apsidal_angle(self) -> float:
        """The angle from one apsis to the next. For a stable circle, that of the orbits close to it."""
        return self._half_turn()[1]

    @cached_property
    def deflection(self) -> float:
        """The angle through which the velocity turns, in all. It exceeds π if the body loops the centre."""
        inner, outer = self.turning_points
        if inner == 0 or outer < math.inf:
            raise PhysicsError("Only a body that comes from infinity and returns there has a deflection.")
        return abs(math.pi - 2 * self.effective.angle_from_periapsis(inner, math.inf, self.energy))

    @property
    def collision_time(self) -> float:
        """When the body reaches the centre; infinite if it never does."""
        return self._centre_times()[1] if self.kind == "falls" else math.inf

    def effective_potential(self, r: Real) -> Real:
        return self.effective.energy(r)

    def centrifugal(self, r: Real) -> Real:
        return self.effective.centrifugal(r)

    def swept_area(self, t0: Real, t1: Real) -> Real:
        """The area that the radius sweeps from t0 to t1, whichever way it turns."""
        return self._h * (t1 - t0) / 2

    def polar(self, t: ArrayLike) -> tuple[Array, Array, Array]:
        """r, dr/dt, and the angle turned since t = 0, which keeps growing past 2π."""
        times = finite_times(t)
        rows = self._motion(times.ravel()) if times.size else np.empty((3, 0))
        r, speed, angle = rows.reshape(3, *times.shape)
        return r, speed, angle

    def state(self, t: ArrayLike) -> tuple[Array, Array]:
        """Position and velocity at one time or many, of either sign. Each has the shape (..., 2 or 3)."""
        r, speed, angle = (row[..., None] for row in self.polar(t))
        cos, sin, (first, second) = np.cos(angle), np.sin(angle), self._basis
        outward = cos * first + sin * second
        return r * outward, speed * outward + self._h / r * (cos * second - sin * first)

    def position(self, t: ArrayLike) -> Array:
        return self.state(t)[0]

    def acceleration(self, t: ArrayLike) -> Array:
        position = self.position(t)
        r = norm(position)
        return self.potential.force(r) / self.mass * position / r

    def time_at_radius(self, r: float, *, inbound: bool = False) -> float:
        """When the body is at distance `r` on its way out, or in, next to the periapsis nearest to t = 0."""
        inner, outer = self.turning_points
        finite(r=r)
        if not inner * (1 - 1e-9) <= r <= outer * (1 + 1e-9):
            raise PhysicsError(
                "The body never reaches r = {r:g}: it stays between {inner:g} and {outer:g}.",
                r=r,
                inner=inner,
                outer=outer,
            )
        passage = self._passage()
        t = passage.time_at(r)
        if inbound == (passage.ahead.side < 0):
            return t
        if inner == 0 and outer == math.inf:
            if inbound:
                raise PhysicsError("This motion is never inbound.")
            raise PhysicsError("This motion is never outbound.")
        return 2 * passage.end_time(inner=inner > 0) - t

    def arc(self, t0: float, t1: float, n: int = 601) -> Array:
        """`n` points of the path from time t0 to time t1, dense where it bends."""
        finite(t0=t0, t1=t1)
        t = np.linspace(t0, t1, max(n, 2))
        for attempt in range(40, 0, -1):
            r, speed, angle = self.polar(t)
            heading = angle + np.arctan2(self._h / r, speed)
            coarse = (np.abs(np.diff(angle)) + np.abs(np.diff(heading)) > 0.1) & (self._h > 0)
            if not coarse.any() or attempt == 1 or len(t) > 8 * n:
                break
            t = np.insert(t, np.flatnonzero(coarse) + 1, (t[:-1] + t[1:])[coarse] / 2)
        return self.position(spread(t, heading, n))

    def path(self, r_max: float = math.inf, n: int = 601, *, periods: float = 1.0) -> Array:
        """`n` points in the order of travel: so many radial `periods` from t = 0 (turns, for a circle) if the
        motion is bound, and otherwise all of it that lies within `r_max`."""
        inner, outer = self.turning_points
        if self.kind == "circular":
            return self.arc(0.0, periods * math.tau * inner * inner / self._h if self._h else 0.0, n)
        if r_max >= outer and outer < math.inf:
            return self.arc(*((0.0, periods * self.radial_period) if inner else self._centre_times()), n)
        if r_max == math.inf:
            raise PhysicsError("This motion goes to infinity: give r_max.")
        if inner > 0:
            return self.arc(self.time_at_radius(r_max, inbound=True), self.time_at_radius(r_max), n)
        start, end = self._centre_times()
        if self.kind == "falls":
            return self.arc(self.time_at_radius(r_max, inbound=True), end, n)
        return self.arc(start, self.time_at_radius(r_max), n)

    def _passage(self) -> Passage:
        if isinstance(self._motion, Epicycle):
            raise PhysicsError("On an orbit so close to a circle, the distance does not tell the time.")
        return self._motion

    def _half_turn(self) -> tuple[float, float]:
        if self.kind not in ("bound", "circular"):
            raise PhysicsError("Only a bound motion goes from one apsis to another.")
        return self._motion.half_turn()

    def _centre_times(self) -> tuple[float, float]:
        """When a motion with no periapsis left the centre, and when it gets there."""
        passage = self._passage()
        one = passage.end_time(inner=True)
        if self.turning_points[1] < math.inf:
            other = 2 * passage.end_time(inner=False) - one
        else:
            other = math.copysign(math.inf, -one)
        return min(one, other), max(one, other)
