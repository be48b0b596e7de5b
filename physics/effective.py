"""The effective potential: its circular orbits, and where a level of energy meets it."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from physics.errors import PhysicsError, finite, positive
from physics.potentials import Potential, as_potential, derivative
from physics.vectors import ROUNDING, Real

# Values of |ln(r / start)| at which to look for a wall: 1 % apart up to a factor 22 000, then out to 1e30.
_FINE_RANGE = 10.0
_STEPS = np.concatenate(
    [[0.0], np.geomspace(1e-7, 5e-3, 16), np.arange(0.01, _FINE_RANGE, 0.01), np.arange(_FINE_RANGE, 69, 0.2)]
)
BESIDE = 1e-13  # this far from a kink, as a fraction of its radius, the force is that of one side


class CircularOrbit(NamedTuple):
    radius: float
    energy: float
    speed: float
    stable: bool


def root(function: Callable[[float], float], a: float, b: float) -> float:
    """The zero that `a` and `b` bracket. If rounding has put it on one of them, that one."""
    from scipy.optimize import brentq

    at_a, at_b = function(a), function(b)
    if np.sign(at_a) * np.sign(at_b) >= 0:
        return float(a if abs(at_a) <= abs(at_b) else b)
    return float(brentq(function, a, b, xtol=1e-300, rtol=ROUNDING, disp=False))


class EffectivePotential(Potential):
    """E_p(r) + L² / 2mr², in which the distance r moves like a bead on a wire."""

    def __init__(
        self, potential: Potential | Callable[[float], float], angular_momentum: float, mass: float = 1.0
    ) -> None:
        finite(angular_momentum=angular_momentum)
        positive(mass=mass)
        self.potential, self.angular_momentum, self.mass = as_potential(potential), angular_momentum, mass

    def centrifugal(self, r: Real) -> Real:
        momentum = self.angular_momentum / r
        return momentum * momentum / (2 * self.mass)

    def energy(self, r: Real) -> Real:
        return self.centrifugal(r) + self.potential.energy(r)

    def force(self, r: Real) -> Real:
        return 2 * self.centrifugal(r) / r + self.potential.force(r)

    @property
    def kinks(self) -> tuple[float, ...]:
        return self.potential.kinks

    def room(self, r: float) -> float:
        """The distance to the nearest kink: 0 on one, and infinite if there is none."""
        distance = min((abs(kink - r) for kink in self.kinks), default=math.inf)
        return distance if distance > BESIDE * r / 2 else 0.0

    def push(self, r: float) -> float:
        """The force on a body at rest in the curve. It stays on a kink whose two sides disagree."""
        if self.room(r):
            return self.force(r)
        sides = self.force(r * (1 - BESIDE)), self.force(r * (1 + BESIDE))
        return float(np.clip(0.0, min(sides), max(sides)))

    def stiffness(self, r: float) -> float:
        """The second derivative: positive in a well. A kink has none, and gives 0."""
        room = self.room(r) if self.kinks else None
        if room == 0:
            return 0.0
        return 6 * self.centrifugal(r) / (r * r) - derivative(self.potential.force, r, room)

    def circular_orbits(self, within: tuple[float, float] = (1e-15, 1e15)) -> list[CircularOrbit]:
        """The wells (stable) and the tops of barriers (unstable) between two radii, innermost first."""
        positive(inner=within[0], outer=within[1])
        count = 2 + int(100 * abs(math.log(within[1]) - math.log(within[0])))
        r = np.geomspace(min(within), max(within), count)
        with np.errstate(all="ignore"):
            force = self.force(r)
            clear = np.abs(force) > 1e-11 * self.centrifugal(r) / r
        r, outward = r[clear], force[clear] > 0
        found = []
        for i in np.flatnonzero(outward[:-1] != outward[1:]):
            radius = root(self.force, r[i], r[i + 1])
            speed = abs(self.angular_momentum) / (self.mass * radius)
            found.append(CircularOrbit(radius, float(self.energy(radius)), speed, bool(outward[i])))
        return found

    def crossings(self, energy: float, within: tuple[float, float] = (1e-15, 1e15)) -> list[float]:
        """Every radius at which the level `energy` crosses the curve, innermost first."""
        finite(energy=energy)
        extrema = [circle.radius for circle in self.circular_orbits(within)]
        r = np.sort(np.concatenate([np.geomspace(within[0], within[1], 200), extrema]))
        with np.errstate(all="ignore"):
            gap = energy - self.energy(r)
            clear = np.abs(gap) > ROUNDING * (abs(energy) + self.centrifugal(r))
        r, above = r[clear], gap[clear] > 0
        changes = np.flatnonzero(above[:-1] != above[1:])
        return [root(lambda x: energy - self.energy(x), r[i], r[i + 1]) for i in changes]

    def turning_point(self, energy: float, start: float, *, outward: bool) -> float:
        """The first radius on one side of `start` at which the body turns back; 0 or infinity if none."""
        side = 1 if outward else -1
        r = start * np.exp(side * _STEPS)
        size = abs(energy) + self.centrifugal(start) + abs(self.potential.energy(start))

        def gap(x: Real) -> Real:
            return energy - self.energy(x)

        with np.errstate(all="ignore"):
            gaps, noise = gap(r), 2 * ROUNDING * size + 2 * ROUNDING * self.centrifugal(r)
            stops = np.flatnonzero(np.isnan(gaps) | (gaps < -noise))
            stop = int(stops[0]) if len(stops) else len(r)
            # The top of a barrier can rise above the level between two points of the grid.
            ahead = side * self.force(r[: stop + 1])
            for i in np.flatnonzero((ahead[:-1] < 0) & (ahead[1:] >= 0)):
                top = root(self.force, r[i], r[i + 1])
                if gap(top) < -noise[i]:
                    return root(gap, r[i], top)
            if stop < len(r) and not np.isnan(gaps[stop]):
                allowed = np.flatnonzero(gaps[:stop] > noise[:stop])
                return root(gap, r[allowed[-1] if len(allowed) else 0], r[stop])
        if stop < len(r) and _STEPS[stop] < _FINE_RANGE and not np.abs(gaps[stop - 1]) > 1e100:
            raise PhysicsError(
                "The potential has no value at r = {r:g}, which the body can reach.", r=r[stop]
            )
        return math.inf if outward else 0.0

    def angle_from_periapsis(self, periapsis: float, r: float, energy: float) -> float:
        """The angle through which the body turns from its periapsis out to `r`, which may be infinite."""
        from scipy.integrate import quad

        def rate(x: float) -> float:
            """dθ / d(ln r)."""
            gap = energy - self.energy(x)
            return math.sqrt(self.centrifugal(x) / gap) if gap > 0 else 0.0

        def integral(function: Callable[[float], float], end: float) -> float:
            return float(quad(function, 0, end, epsabs=1e-11, epsrel=1e-11, limit=100, full_output=1)[0])

        # r = periapsis exp(w²) removes the singularity at the turning point.
        middle = 2 * periapsis if r == math.inf else max(r, periapsis)
        reach = math.sqrt(math.log(middle / periapsis))
        near = integral(lambda w: 2 * w * rate(periapsis * math.exp(w * w)), reach)
        return near + (integral(lambda u: rate(middle / u) / u, 1.0) if r == math.inf else 0.0)


def circular_orbit(
    potential: Potential | Callable[[float], float], radius: float, mass: float = 1.0
) -> CircularOrbit:
    """The circular orbit of a given radius. On a kink, the fastest of them."""
    positive(radius=radius, mass=mass)
    bare = EffectivePotential(potential, 0.0, mass)
    sides = (1.0,) if bare.room(radius) else (1 - BESIDE, 1 + BESIDE)
    force = min(bare.potential.force(radius * side) for side in sides)
    if not force < 0:
        raise PhysicsError(
            "No circular orbit has r = {radius:g}: the force there does not attract.", radius=radius
        )
    speed = math.sqrt(-force * radius / mass)
    curve = EffectivePotential(potential, mass * radius * speed, mass)
    stable = curve.stiffness(radius) > -1e-9 * force / radius
    return CircularOrbit(radius, float(curve.energy(radius)), speed, bool(stable))
