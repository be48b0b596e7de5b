"""Motion under an inverse-square force, in closed form."""

import math
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from physics.conic import Conic
from physics.errors import PhysicsError, finite, positive
from physics.universal import anomalies, anomaly, g_arrays, g_functions
from physics.vectors import ROUNDING, Array, Real, finite_times, launch, norm


def _check_gm(gm: float) -> None:
    finite(gm=gm)
    if gm == 0:
        raise PhysicsError("gm = 0 means no force: give gm > 0 to attract or gm < 0 to repel.")


def _axes(angle: float, sense: float = 1.0) -> Array:
    finite(angle=angle)
    cos, sin = math.cos(angle), math.sin(angle)
    return np.array([[cos, sin], [-sin, cos] if sense >= 0 else [sin, -cos]])


class KeplerOrbit(Conic):
    """A conic and the motion along it, in any consistent units. gm < 0 repels.

    Build one with a `from_…` method. All but `from_state` give a planar orbit with its periapsis at t = 0.
    """

    #: The time of the periapsis passage nearest to t = 0.
    periapsis_time = 0.0
    #: The motion exists strictly between these times. They are finite only on a line through the centre.
    lifetime = (-math.inf, math.inf)

    @classmethod
    def from_state(cls, position: ArrayLike, velocity: ArrayLike, gm: float) -> Self:
        """The orbit through this position and velocity (2- or 3-vectors) at t = 0."""
        _check_gm(gm)
        r, radial, transverse, basis = launch(position, velocity)
        square, h, sigma = radial * radial + transverse * transverse, r * transverse, r * radial
        beta = 2 * gm / r - square
        if abs(beta) < ROUNDING * square:
            beta = 0.0
        k = math.sqrt(abs(beta))
        if beta > 0:
            a, s = math.hypot(gm - beta * r, k * sigma), math.atan2(k * sigma, gm - beta * r) / k
            if a <= 4 * ROUNDING * gm:
                a = s = 0.0
        else:
            a = math.hypot(gm, k * h)
            s = math.asinh(k * sigma / a) / k if k else sigma / a
        orbit = cls(gm, -beta / 2 + 0.0, h, a / abs(gm) if h else 1.0, basis)
        # The axes come from the anomaly, not from the Runge-Lenz vector, which is all noise near a circle.
        g1, g2, g3 = g_functions(s, beta)
        orbit.axes = _axes(-math.atan2(h * g1, orbit.periapsis - gm * g2)) @ basis
        orbit.periapsis_time = -(orbit.periapsis * s + a * g3)
        return orbit._on_leg(outbound=s > 0)

    @classmethod
    def from_periapsis(cls, periapsis: float, e: float, gm: float = 1.0, *, angle: float = 0.0) -> Self:
        """Any conic, run anticlockwise, with its periapsis at `angle` from +x."""
        _check_gm(gm)
        positive(periapsis=periapsis)
        finite(e=e)
        if e < 0:
            raise PhysicsError("An eccentricity cannot be negative: got {e}.", e=e)
        if gm < 0 and e <= 1:
            raise PhysicsError("A repulsive force gives only hyperbolas, so e must exceed 1: got {e}.", e=e)
        sign, size = math.copysign(1, gm), abs(gm)
        energy, h = size * (e - sign) / (2 * periapsis), math.sqrt(size * periapsis * (e + sign))
        return cls(gm, energy, h, e, _axes(angle))

    @classmethod
    def from_elements(cls, a: float, e: float, gm: float = 1.0, *, angle: float = 0.0) -> Self:
        """As `from_periapsis`, from the semi-major axis. For a hyperbola, `a` may have either sign."""
        finite(a=a, e=e)
        if e == 1:
            raise PhysicsError("A parabola (e = 1) has no semi-major axis: use from_periapsis.")
        positive(a=abs(a) if e > 1 else a)
        return cls.from_periapsis(abs(a * (e - math.copysign(1, gm))), e, gm, angle=angle)

    @classmethod
    def from_energy(
        cls, energy: float, angular_momentum: float, gm: float = 1.0, *, angle: float = 0.0
    ) -> Self:
        """From E and L per unit mass, with the periapsis at `angle` from +x. L < 0 runs clockwise."""
        _check_gm(gm)
        finite(energy=energy, angular_momentum=angular_momentum)
        if gm < 0 and energy <= 0:
            raise PhysicsError(
                "Under a repulsive force the energy is above zero: got {energy:g}.", energy=energy
            )
        ratio = angular_momentum / gm
        square = 1 + 2 * energy * ratio * ratio
        if square < -4 * ROUNDING:
            raise PhysicsError(
                "E = {energy:g} is below the bottom of the well, {bottom:g}: no motion has so little "
                "energy with this angular momentum.",
                energy=energy,
                bottom=-0.5 / ratio**2,
            )
        e = math.sqrt(square) if square > ROUNDING else 0.0
        return cls(gm, energy, abs(angular_momentum), e, _axes(angle, angular_momentum))._on_leg(
            outbound=True
        )

    @classmethod
    def from_flyby(cls, speed: float, impact_parameter: float, gm: float) -> Self:
        """A body that comes from x = -∞ along the line y = -impact_parameter, at `speed`."""
        _check_gm(gm)
        positive(speed=speed)
        finite(impact_parameter=impact_parameter)
        h = speed * impact_parameter
        axes = _axes(-math.atan2(h * speed, gm), h)
        return cls(gm, speed * speed / 2, abs(h), math.hypot(1, h * speed / gm), axes)._on_leg(outbound=False)

    def _on_leg(self, *, outbound: bool) -> Self:
        if self.periapsis == 0:
            at = self.periapsis_time
            self.lifetime = (at, at + self.period) if outbound else (at - self.period, at)
        return self

    def __repr__(self) -> str:
        return f"<KeplerOrbit {self.kind}, q={self.periapsis:g}, e={self.eccentricity:g}, gm={self.gm:g}>"

    @property
    def collision_time(self) -> float:
        """When a radial motion reaches the centre; infinite if it never does."""
        return self.lifetime[1]

    def state(self, t: ArrayLike) -> tuple[Array, Array]:
        """Position and velocity at one time or many, of either sign. Each has the shape (..., 2 or 3)."""
        q, gm, h, beta = self.periapsis, self.gm, self._h, self._beta
        if isinstance(t, float | int):
            self._check_time(t)
            g1, g2, _ = g_functions(self._anomaly(t), beta)
            r = q + self._a * g2
            both = np.array([[q - gm * g2, h * g1], [-gm * g1 / r, h * (1 - beta * g2) / r]]).dot(self.axes)
            return both[0], both[1]
        times = finite_times(t)
        if q == 0 and times.size:
            self._check_time(times.min())
            self._check_time(times.max())
        times = times - self.periapsis_time
        if self.bound:
            times = np.fmod(times, self.period)
            times = times - self.period * np.round(times / self.period)
        u1, u2, _ = g_arrays(anomalies(times, q, self._a, beta), beta)
        radii = q + self._a * u2
        position = np.stack([q - gm * u2, h * u1], axis=-1)
        velocity = np.stack([-gm * u1 / radii, h * (1 - beta * u2) / radii], axis=-1)
        return position @ self.axes, velocity @ self.axes

    def position(self, t: ArrayLike) -> Array:
        return self.state(t)[0]

    def acceleration(self, t: ArrayLike) -> Array:
        position = self.position(t)
        return -self.gm * position / norm(position) ** 3

    def swept_area(self, t0: Real, t1: Real) -> Real:
        """The area that the radius sweeps from t0 to t1, whichever way it turns."""
        return self._h * (t1 - t0) / 2

    def arc(self, t0: float, t1: float, n: int = 121) -> Array:
        """`n` points of the path from time t0 to time t1, dense where it bends."""
        ends = []
        for t in (t0, t1):
            if t not in self.lifetime or math.isinf(t):
                self._check_time(t)
            s = self._anomaly(t)
            if self.bound:
                turns = round((t - self._time(s)) / self.period)
                s += turns * math.tau / math.sqrt(self._beta)
            ends.append(s)
        return self._sample(ends[0], ends[1], n)

    def time_at_radius(self, r: float, *, inbound: bool = False) -> float:
        """When the body is at distance `r`, just after `periapsis_time`, or just before it if `inbound`."""
        s = self._anomaly_at_radius(r)
        t = self._time(-s if inbound else s)
        if not self.lifetime[0] <= t <= self.lifetime[1]:
            if not self.bound and inbound:
                raise PhysicsError("This radial motion is never inbound.")
            if not self.bound:
                raise PhysicsError("This radial motion is never outbound.")
            t += self.period if inbound else -self.period
        return t

    def time_at_anomaly(self, nu: float) -> float:
        """When the body has turned by the angle `nu` from the periapsis. Each whole turn adds a period."""
        finite(nu=nu)
        if self._h == 0:
            raise PhysicsError("A radial motion does not turn: use time_at_radius.")
        k, scale = math.sqrt(abs(self._beta)), self.periapsis / self._h
        if self.bound:
            rest = math.remainder(nu, math.tau)
            s = 2 * math.atan2(k * scale * math.sin(rest / 2), math.cos(rest / 2)) / k
            return self._time(s) + round((nu - rest) / math.tau) * self.period
        half = scale * math.tan(nu / 2)
        if abs(nu) >= math.pi or abs(k * half) >= 1:
            limit = math.acos(-self.gm / self._a)
            raise PhysicsError(
                "This open orbit turns by less than {limit:g} rad from its periapsis: got {nu:g}.",
                limit=limit,
                nu=nu,
            )
        return self._time(2 * math.atanh(k * half) / k if k else 2 * half)

    def _time(self, s: float) -> float:
        return self.periapsis_time + self.periapsis * s + self._a * g_functions(s, self._beta)[2]

    def _anomaly(self, t: float) -> float:
        since = math.remainder(t - self.periapsis_time, self.period)
        return anomaly(since, self.periapsis, self._a, self._beta)

    def _check_time(self, t: float) -> None:
        start, end = self.lifetime
        if not start < t < end:
            finite(t=t)
            if t >= end:
                raise PhysicsError(
                    "With no angular momentum the body collides with the centre at t = {end:g}: it has "
                    "no state at t = {t:g}.",
                    end=end,
                    t=t,
                )
            raise PhysicsError(
                "With no angular momentum the body left the centre at t = {start:g}: it has no state at "
                "t = {t:g}.",
                start=start,
                t=t,
            )
