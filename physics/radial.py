"""r(t) and θ(t) in any effective potential.

A central motion is its own mirror image about each apsis. So only one passage, from one end of the allowed
region to the other, is ever integrated: the error in the energy does not grow with the number of turns.
"""

import math
from typing import TYPE_CHECKING, Any, Literal

import numpy as np

from physics.effective import BESIDE, EffectivePotential, root
from physics.errors import PhysicsError
from physics.vectors import Array

if TYPE_CHECKING:
    from scipy.integrate import OdeSolution

_TOLERANCE = 1e-13
_MAX_EVALUATIONS = 150_000
# A leg ends when r/|ṙ|, the time left to reach the centre or infinity, is this fraction of the time so far.
_INSTANT = 1e-11


class Leg:
    """From the start to the next apsis, the centre or infinity, integrated only as far as it is asked for."""

    def __init__(
        self, curve: EffectivePotential, radius: float, speed: float, scale: float, side: int
    ) -> None:
        """`speed` is ṙ, `scale` a typical speed, and `side` is +1 on the way out and -1 on the way in."""
        self.curve, self.side, self._length, self._speed = curve, side, radius, scale
        self._time = radius / scale
        self.end: Literal["apsis", "centre", "infinity"] | None = None
        self.duration, self.angle, self.radius = 0.0, 0.0, radius
        self._state = np.array([1.0, speed / scale, 0.0])
        self._units = np.array([[radius], [scale], [1.0]])
        self._solution: OdeSolution | None = None
        self._evaluations = 0

    def reach(self, t: float) -> None:
        while self.end is None and self.duration < t:
            self._extend()

    def time_at(self, r: float) -> float:
        while self.end is None and self.side * (r - self.radius) > 0:
            self._extend()
        return root(lambda t: float(self(np.array([t]))[0, 0]) - r, 0.0, self.duration)

    def __call__(self, t: Array) -> Array:
        """The rows r, ṙ and θ."""
        if self._solution is None:
            return np.repeat(self._state[:, None] * self._units, len(t), axis=1)
        scaled = t / self._time
        rows = self._solution(scaled[0])[:, None] if len(t) == 1 else self._solution(scaled)
        return np.asarray(rows * self._units, dtype=float)

    def _extend(self) -> None:
        from scipy.integrate import OdeSolution, solve_ivp

        curve, length = self.curve, self._length
        pull = self._time / (self._speed * curve.mass)
        spin = abs(curve.angular_momentum) / (curve.mass * length * self._speed)
        # No step may span a jump of the force. This stretch ends at the next kink, and sees none beyond.
        here = self.radius * (1 + 10 * self.side * BESIDE)
        low = max((kink for kink in curve.kinks if kink < here), default=0.0)
        high = min((kink for kink in curve.kinks if kink > here), default=math.inf)
        kink, low, high = (high if self.side > 0 else low) / length, low * (1 + BESIDE), high * (1 - BESIDE)

        def slope(_: float, y: Any) -> list[float]:
            r, v, _ = y.tolist()
            self._evaluations += 1
            if self._evaluations > _MAX_EVALUATIONS:
                raise PhysicsError("The motion cannot be followed: the potential is too rough or too stiff.")
            force = curve.force(min(max(abs(r) * length, low), high))
            return [v, math.copysign(1, r) * pull * force, spin / r / r]

        def clearance(y: Any) -> float:
            return float(self.side * (kink - y[0])) if kink else math.inf

        def apsis(_: float, y: Any) -> float:
            return min(float(self.side * y[1]), clearance(y))

        def edge(t: float, y: Any) -> float:
            return float(min(y[0] - _INSTANT * max(t, 1e-3) * abs(y[1]), 1e60 - y[0]))

        for event in (apsis, edge):
            event.__dict__.update(terminal=True, direction=-1)
        start = self._solution.t_max if self._solution else 0.0
        try:
            with np.errstate(all="ignore"):
                result: Any = solve_ivp(
                    slope,
                    (start, max(16 * start, 64.0)),
                    self._state,
                    method="DOP853",
                    rtol=_TOLERANCE,
                    atol=[1e-30, _TOLERANCE / 100, _TOLERANCE / 10],
                    events=[apsis, edge],
                    dense_output=True,
                )
        except ArithmeticError as error:
            raise PhysicsError(
                "The force along this motion is beyond the range of floating point."
            ) from error
        if not result.success:
            raise PhysicsError(
                "The force is too rough to follow the motion past r = {r:g}.", r=result.y[0, -1] * length
            )
        new, old = result.sol, self._solution
        self._solution = (
            OdeSolution([*old.ts, *new.ts[1:]], [*old.interpolants, *new.interpolants]) if old else new
        )
        self._state = result.y[:, -1]
        self.duration = float(result.t[-1] * self._time)
        self.radius, self.angle = float(self._state[0] * length), float(self._state[2])
        if len(result.t_events[0]) and clearance(self._state) < self.side * self._state[1]:
            self.radius = kink * length
        elif len(result.t_events[0]):
            self.end = "apsis"
        elif len(result.t_events[1]):
            self.end = "infinity" if self.side > 0 else "centre"


class Passage:
    """The whole motion, from the leg ahead of the start and the leg behind it."""

    def __init__(
        self,
        curve: EffectivePotential,
        radius: float,
        speed: float,
        scale: float,
        energy: float,
        periapsis: float,
    ) -> None:
        if abs(speed) < 1e-14 * scale:
            speed = 0.0
        side = 1 if (speed or curve.push(radius)) > 0 else -1
        self.ahead = Leg(curve, radius, speed, scale, side)
        self.behind = Leg(curve, radius, -speed, scale, -side)
        if speed == 0:
            self.behind.end = "apsis"
        self._energy, self._periapsis, self._start = energy, periapsis, radius

    def _reach(self, leg: Leg, t: float) -> None:
        leg.reach(t)
        if leg.end == "centre" and self._periapsis > 0:
            # A periapsis so close that passing it takes no time that can be told: only its angle counts.
            leg.end = "apsis"
            leg.angle += leg.curve.angle_from_periapsis(self._periapsis, leg.radius, self._energy)

    def half_turn(self) -> tuple[float, float]:
        """The time and the angle from one apsis to the next, in a bound motion."""
        for leg in (self.ahead, self.behind):
            self._reach(leg, math.inf)
            if leg.end != "apsis":
                raise PhysicsError("This motion is too close to the top of a barrier to have a period.")
        return self.ahead.duration + self.behind.duration, self.ahead.angle + self.behind.angle

    def end_time(self, *, inner: bool) -> float:
        """When the passage through the start meets its inner or its outer end, which must exist."""
        leg = self.ahead if (self.ahead.side < 0) == inner else self.behind
        self._reach(leg, math.inf)
        return leg.duration if leg is self.ahead else -leg.duration

    def time_at(self, r: float) -> float:
        """When the passage through the start is at distance `r`."""
        ahead = self.ahead.side * (r - self._start) >= 0
        return self.ahead.time_at(r) if ahead else -self.behind.time_at(r)

    def __call__(self, t: Array) -> Array:
        """The rows r, ṙ and θ at times of either sign."""
        ahead, behind, first, last = self.ahead, self.behind, float(t.min()), float(t.max())
        for _ in range(2):
            self._reach(ahead, max(last, -first - 2 * behind.duration) if behind.end == "apsis" else last)
            self._reach(behind, max(-first, last - 2 * ahead.duration) if ahead.end == "apsis" else -first)
        local, offset, sign = t, np.zeros_like(t), np.ones_like(t)
        if ahead.end == behind.end == "apsis":
            time, angle = self.half_turn()
            turns = np.floor((t + behind.duration) / (2 * time))
            local, offset = np.maximum(t - 2 * time * turns, -behind.duration), 2 * angle * turns
        for leg, way in ((ahead, 1), (behind, -1)):
            if leg.end == "apsis" and (past := way * local > leg.duration).any():
                local = np.where(past, 2 * way * leg.duration - local, local)
                offset = np.where(past, offset + 2 * way * sign * leg.angle, offset)
                sign = np.where(past, -sign, sign)
        rows = np.empty((3, len(t)))
        for leg, way, chosen in ((ahead, 1, local >= 0), (behind, -1, local < 0)):
            if chosen.any():
                times = way * local[chosen]
                if leg.end != "apsis" and times.max() > leg.duration + 1e-14 * max(last, -first):
                    raise self._ended(leg, float(t[chosen][times.argmax()]), float(times.max()))
                rows[:, chosen] = leg(np.minimum(times, leg.duration)) * [[1], [way], [way]]
        return np.array([rows[0], sign * rows[1], offset + sign * rows[2]])

    @staticmethod
    def _ended(leg: Leg, t: float, along: float) -> PhysicsError:
        values = {"when": t - math.copysign(along - leg.duration, t), "t": t}
        if leg.end == "centre" and t > 0:
            return PhysicsError(
                "The body reaches the centre at t = {when:g}: it has no state at t = {t:g}.", **values
            )
        if leg.end == "centre":
            return PhysicsError(
                "The body came from the centre at t = {when:g}: it has no state at t = {t:g}.", **values
            )
        if t > 0:
            return PhysicsError(
                "The body reaches infinity at t = {when:g}: it has no state at t = {t:g}.", **values
            )
        return PhysicsError(
            "The body came from infinity at t = {when:g}: it has no state at t = {t:g}.", **values
        )


class Epicycle:
    """A circle, or an oscillation about one so small that it is harmonic to twelve digits."""

    def __init__(self, curve: EffectivePotential, centre: float, offset: float, speed: float) -> None:
        self.centre, self._offset, self._speed = centre, offset, speed
        self._spin = abs(curve.angular_momentum) / (curve.mass * centre * centre)
        square = curve.stiffness(centre) / curve.mass
        self._rate = math.sqrt(square) if square > 1e-9 * self._spin**2 else 0.0
        self.amplitude = math.hypot(offset, speed / self._rate) if self._rate else 0.0

    def half_turn(self) -> tuple[float, float]:
        if not self._rate:
            raise PhysicsError("This circular orbit is not stable: nothing oscillates about it.")
        return math.pi / self._rate, math.pi * self._spin / self._rate

    def __call__(self, t: Array) -> Array:
        if not self.amplitude:
            return np.array([np.full_like(t, self.centre), np.zeros_like(t), self._spin * t])
        rate, a, b = self._rate, self._offset, self._speed / self._rate
        cos, sin = np.cos(rate * t), np.sin(rate * t)
        lag = 2 * (a * sin + b * (1 - cos)) / (rate * self.centre)
        return np.array([self.centre + a * cos + b * sin, rate * (b * cos - a * sin), self._spin * (t - lag)])
