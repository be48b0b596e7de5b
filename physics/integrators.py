"""The fixed-step methods that students program, and the dimensionless system of the syllabus."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from physics.central import CentralOrbit
from physics.errors import PhysicsError, finite, positive
from physics.kepler import KeplerOrbit
from physics.potentials import PowerLaw
from physics.vectors import Array, norm

Acceleration: TypeAlias = Callable[[Array], Array]
MAX_STEPS = 1_000_000


def euler(acceleration: Acceleration, x: Array, v: Array, dt: float) -> tuple[Array, Array]:
    """One step of the explicit method of order 1."""
    return x + dt * v, v + dt * acceleration(x)


def verlet(acceleration: Acceleration, x: Array, v: Array, dt: float) -> tuple[Array, Array]:
    """One step of velocity Verlet, of order 2. Its error in the energy does not drift."""
    half = v + dt / 2 * acceleration(x)
    x = x + dt * half
    return x, half + dt / 2 * acceleration(x)


def rk4(acceleration: Acceleration, x: Array, v: Array, dt: float) -> tuple[Array, Array]:
    """One step of the classical Runge-Kutta method, of order 4."""
    a1 = acceleration(x)
    v2, a2 = v + dt / 2 * a1, acceleration(x + dt / 2 * v)
    v3, a3 = v + dt / 2 * a2, acceleration(x + dt / 2 * v2)
    v4, a4 = v + dt * a3, acceleration(x + dt * v3)
    return x + dt / 6 * (v + 2 * v2 + 2 * v3 + v4), v + dt / 6 * (a1 + 2 * a2 + 2 * a3 + a4)


METHODS = {"euler": euler, "verlet": verlet, "rk4": rk4}


class Run(NamedTuple):
    """One row for the start and one for each step. `energy_error` is (E - E0) / |E0|, or E - E0 if E0 = 0."""

    t: Array
    position: Array
    velocity: Array
    energy_error: Array


def integrate(method: str, orbit: KeplerOrbit, dt: float, steps: int) -> Run:
    """Step in Cartesian coordinates from the state of `orbit` at t = 0; `orbit` is the exact answer."""
    if method not in METHODS:
        raise PhysicsError(
            'There is no method "{method}": choose from {names}.', method=method, names=", ".join(METHODS)
        )
    finite(dt=dt)
    if not 0 <= steps <= MAX_STEPS:
        raise PhysicsError(
            "The number of steps must lie between 0 and {max_steps}: got {steps}.",
            max_steps=MAX_STEPS,
            steps=steps,
        )

    def acceleration(x: Array) -> Array:
        return np.asarray(-orbit.gm / x.dot(x) ** 1.5 * x)

    states = [orbit.state(0.0)]
    with np.errstate(all="ignore"):
        for _ in range(steps):
            states.append(METHODS[method](acceleration, *states[-1], dt))
        x, v = np.array(states).swapaxes(0, 1)
        energy = (norm(v) ** 2 / 2 + orbit.potential(norm(x)))[:, 0]
    if not np.isfinite(energy).all():
        raise PhysicsError("A step landed on the centre or overflowed: take a smaller one.")
    return Run(dt * np.arange(steps + 1.0), x, v, (energy - energy[0]) / (abs(orbit.energy) or 1.0))


def round_trip(method: str, orbit: KeplerOrbit, dt: float, steps: int) -> tuple[Run, Run]:
    """A run, and as many steps again from its end with the velocity reversed."""
    out = integrate(method, orbit, dt, steps)
    turned = KeplerOrbit.from_state(out.position[-1], -out.velocity[-1], orbit.gm)
    return out, integrate(method, turned, dt, steps)


def characteristic_scales(gm: float, areal_constant: float) -> tuple[float, float]:
    """r0 = C²/GM and τ = r0²/C, the units in which Y = r/r0 and X = t/τ."""
    positive(gm=gm, areal_constant=abs(areal_constant))
    r0 = areal_constant**2 / gm
    return r0, r0 * r0 / abs(areal_constant)


def dimensionless_slope(state: ArrayLike) -> Array:
    """The derivative of (Y, Y', θ) with respect to X: (Y', 1/Y³ - 1/Y², 1/Y²)."""
    y, dy, _ = np.asarray(state, dtype=float)
    return np.array([dy, 1 / y**3 - 1 / y**2, 1 / y**2])


class PolarRun(NamedTuple):
    """X, Y, Y' and θ at the start and after each step. `energy_error` is as in `Run`."""

    x: Array
    y: Array
    dy: Array
    angle: Array
    energy_error: Array

    @property
    def position(self) -> Array:
        return np.column_stack([self.y * np.cos(self.angle), self.y * np.sin(self.angle)])


def step_dimensionless(
    method: Literal["euler", "verlet"], state: ArrayLike, dx: float, steps: int
) -> PolarRun:
    """Step the system from (Y, Y', θ). A negative `dx` goes back in time.

    For θ, Euler takes 1/Y² at the start of each step, and Verlet the mean of its two ends.
    """
    start, speed, angle = np.asarray(state, dtype=float).tolist()
    positive(y=start, dx=abs(dx))
    late = {"euler": 0.0, "verlet": 0.5}[method]
    step: Callable[..., Any] = METHODS[method]  # on plain floats, which are far quicker than arrays
    states = [(start, speed)]
    for _ in range(steps):
        states.append(step(lambda y: 1 / y**3 - 1 / y**2, *states[-1], dx))
    y, dy = np.array(states).T
    if not y.min() > 0:
        raise PhysicsError("A step landed on the centre or overflowed: take a smaller one.")
    turns = dx * ((1 - late) / y[:-1] ** 2 + late / y[1:] ** 2)
    energy = dy**2 / 2 + 1 / (2 * y**2) - 1 / y
    error = (energy - energy[0]) / (abs(energy[0]) or 1.0)
    return PolarRun(dx * np.arange(steps + 1.0), y, dy, np.cumsum([angle, *turns]), error)


def dimensionless_orbit(y: float = 1.0, dy: float = 0.3) -> KeplerOrbit:
    """The exact solution that starts from Y, Y' and θ = 0. In these units GM = 1 and C = 1."""
    positive(y=y)
    return KeplerOrbit.from_state([y, 0.0], [dy, 1 / y], 1.0)


def solve_dimensionless(x: ArrayLike, y: float = 1.0, dy: float = 0.3) -> tuple[Array, Array, Array]:
    """Y, Y' and θ at the times `x`, as the students' script finds them. θ keeps growing past 2π."""

    positive(y=y)
    return CentralOrbit(PowerLaw(1, 1), [y, 0.0], [dy, 1 / y]).polar(x)
