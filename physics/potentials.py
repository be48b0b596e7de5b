"""Potential energies that depend on the distance to the centre alone."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from physics.errors import PhysicsError, finite, positive
from physics.vectors import Real, like


def derivative(function: Callable[[Any], Any], r: Real, room: float | None = None) -> Real:
    """The slope of `function` at r > 0, by central differences of order eight, within `room` of r."""
    h = r / 256 if room is None else np.minimum(r / 256, room / 5)
    weights = enumerate((4 / 5, -1 / 5, 4 / 105, -1 / 280), start=1)
    return like(r, sum(w * (function(r + i * h) - function(r - i * h)) for i, w in weights) / h)


class Potential(ABC):
    """E_p(r). Potentials add with `+`, and take a float or an array."""

    @property
    def kinks(self) -> tuple[float, ...]:
        """The radii at which the force may jump, innermost first."""
        return ()

    @abstractmethod
    def energy(self, r: Real) -> Real: ...

    def force(self, r: Real) -> Real:
        """The component along u_r, -dE_p/dr: negative when it attracts."""
        return -derivative(self.energy, r)

    def __add__(self, other: "Potential | Callable[[float], float]") -> "Potential":
        return Sum(self, as_potential(other))

    def __radd__(self, other: Callable[[float], float]) -> "Potential":
        return Sum(as_potential(other), self)


@dataclass(frozen=True)
class PowerLaw(Potential):
    """E_p = -k / rⁿ. It attracts when n k > 0; n = 1 is Newton's law and n = -2 the harmonic well."""

    k: float
    n: float

    def __post_init__(self) -> None:
        finite(k=self.k, n=self.n)

    @classmethod
    def pulling(cls, force: float, r: float, n: float) -> "PowerLaw":
        """The law of exponent n that attracts with that force at the distance r."""
        positive(r=r, n=abs(n))
        return cls(force * r ** (n + 1) / n, n)

    def energy(self, r: Real) -> Real:
        return like(r, -self.k * r ** -float(self.n))

    def force(self, r: Real) -> Real:
        return like(r, -self.n * self.k * r ** (-self.n - 1.0))


@dataclass(frozen=True)
class Spring(Potential):
    """E_p = k (r - l0)² / 2."""

    k: float
    rest_length: float = 0.0

    def __post_init__(self) -> None:
        positive(k=self.k)
        if self.rest_length:
            positive(rest_length=self.rest_length)

    def energy(self, r: Real) -> Real:
        stretch = r - self.rest_length
        return self.k * stretch * stretch / 2

    def force(self, r: Real) -> Real:
        return self.k * (self.rest_length - r)


@dataclass(frozen=True)
class Yukawa(Potential):
    """E_p = -k exp(-r / length) / r, a screened Newtonian potential."""

    k: float
    length: float

    def __post_init__(self) -> None:
        finite(k=self.k)
        positive(length=self.length)

    def energy(self, r: Real) -> Real:
        return like(r, -self.k * np.exp(-r / self.length) / r)

    def force(self, r: Real) -> Real:
        return self.energy(r) * (1 / r + 1 / self.length)


@dataclass(frozen=True)
class Sum(Potential):
    first: Potential
    second: Potential

    def energy(self, r: Real) -> Real:
        return self.first.energy(r) + self.second.energy(r)

    def force(self, r: Real) -> Real:
        return self.first.force(r) + self.second.force(r)


@dataclass(frozen=True)
class Function(Potential):
    """A smooth Python function of one float, and dE_p/dr if it is known. Where it has no value, it is NaN."""

    function: Callable[[float], float]
    slope: Callable[[float], float] | None = None

    def force(self, r: Real) -> Real:
        return -Function(self.slope).energy(r) if self.slope else super().force(r)

    def energy(self, r: Real) -> Real:
        if isinstance(r, np.ndarray):
            return np.array([self._at(x) for x in r.ravel().tolist()]).reshape(r.shape)
        return self._at(r)

    def _at(self, r: float) -> float:
        try:
            value = self.function(r)
        except (ArithmeticError, ValueError):
            return math.nan
        return math.nan if isinstance(value, complex) else float(value)


def as_potential(potential: Potential | Callable[[float], float]) -> Potential:
    if isinstance(potential, Potential):
        return potential
    if not callable(potential):
        raise PhysicsError(
            "A potential is a PowerLaw, a Spring, a Yukawa or a function of r: got {potential!r}.",
            potential=potential,
        )
    return Function(potential)
