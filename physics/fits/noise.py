"""The scatter of measured points, and the uncertainty that it leaves on a fitted value."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.optimize import least_squares
from scipy.special import fdtri, stdtrit

from physics.vectors import Array

CONFIDENCE = 0.95
RISK = 0.002  # of taking noise for an effect
FLOOR = 1e-10  # the least noise, in sizes of the track
_MOST_STRAYS = 3


class Estimate(NamedTuple):
    """The truth is within `uncertainty` of `value` 95 times in 100."""

    value: float
    uncertainty: float

    def times(self, factor: float) -> "Estimate":
        return Estimate(self.value * factor, self.uncertainty * abs(factor))


class Noise(NamedTuple):
    """The standard deviation of one coordinate, with the degrees of freedom of that estimate."""

    deviation: float
    freedom: float

    def exceeds(self, other: "Noise") -> bool:
        """Whether chance cannot explain how much larger it is, by Fisher's test."""
        return bool(self.deviation**2 > fdtri(self.freedom, other.freedom, 1 - RISK) * other.deviation**2)


class Fit:
    """The parameters of least squares, near `start`."""

    def __init__(
        self, residuals: Callable[[Array], Array], start: Sequence[float] | Array, steps: int = 20
    ) -> None:
        found = least_squares(
            residuals, start, method="lm", xtol=1e-12, ftol=1e-6, max_nfev=steps * len(start)
        )
        self.parameters: Array = found.x
        self.squares, self._residuals = 2 * float(found.cost), residuals
        freedom = len(found.fun) - len(start)
        self.noise = Noise(max(math.sqrt(self.squares / freedom), FLOOR), freedom)
        self.errors: Array = found.fun

    @cached_property
    def slopes(self) -> Array:
        """Of each residual, with each parameter."""
        return _slopes(self._residuals, self.parameters)

    def estimates(self, values: Callable[[Array], Sequence[float] | Array]) -> list[Estimate]:
        """Functions of the parameters, with Student's intervals."""
        _, gains, axes = np.linalg.svd(self.slopes, full_matrices=False)
        with np.errstate(all="ignore"):
            spread = np.linalg.norm(
                _slopes(values, self.parameters) @ axes.T / np.maximum(gains, 1e-30), axis=1
            )
        widths = np.nan_to_num(spread, nan=math.inf) * self.noise.deviation * student(self.noise.freedom)
        return [Estimate(float(a), float(b)) for a, b in zip(values(self.parameters), widths, strict=True)]

    def improves_on(self, simpler: "Fit") -> bool:
        """Whether its one further parameter explains more than chance would."""
        return Noise(math.sqrt(max(simpler.squares - self.squares, 0)), 1).exceeds(self.noise)


def lengths(vectors: Array) -> Array:
    return np.hypot.reduce(vectors, axis=-1)  # type: ignore[no-any-return]


def student(freedom: float) -> float:
    return float(stdtrit(freedom, (1 + CONFIDENCE) / 2))


def roughness(times: Array, points: Array) -> Noise:
    """The noise of the points, whatever the motion: what no polynomial through a few neighbours follows.

    A coarse record bends too fast for that in places, so the largest departures are left out.
    """
    found = []
    for order in (4, 6) if len(times) >= 12 else (4,):
        squares = _departures(times, points, order) ** 2
        kept = squares[squares <= 16 * np.median(squares)]
        # Neighbouring departures share most of their points, and count for fewer independent ones.
        freedom = max(2.0, 2 * len(kept) / math.sqrt(1.6 * order))
        found.append(Noise(max(math.sqrt(kept.mean() / 2), FLOOR), freedom))
    return found[-1] if found[-1].deviation < 0.7 * found[0].deviation else found[0]


def strays(times: Array, points: Array) -> list[int]:
    """The few points, each far off the path, without which the path is smooth there: slips of the mouse."""
    kept = np.arange(len(times))
    found: list[int] = []
    while len(found) < _MOST_STRAYS and len(kept) >= 12:
        departures = _departures(times[kept], points[kept], 4)
        worst, usual = int(departures.argmax()), float(np.median(departures))
        if departures[worst] < max(6 * usual, 1e-3):
            break
        near = kept[max(0, worst - 4) : worst + 9]
        left = {
            int(index): _departures(times[others], points[others], 4).max()
            for index in kept[worst : worst + 5]
            for others in [near[near != index]]
        }
        stray = min(left, key=lambda index: left[index])
        if left[stray] > min(3.5 * usual + 1e-4, departures[worst] / 4):
            break
        found.append(stray)
        kept = kept[kept != stray]
    return sorted(found)


def _departures(times: Array, points: Array, order: int) -> Array:
    """The lengths of the divided differences, scaled so that noise passes through unchanged."""
    nodes = sliding_window_view(times, order + 1)
    gaps = (nodes[:, :, None] - nodes[:, None, :]) / np.ptp(nodes, axis=1)[:, None, None]
    weights = 1 / (gaps + np.eye(order + 1)).prod(axis=2)
    weights /= np.linalg.norm(weights, axis=1, keepdims=True)
    sums = np.einsum("ik,idk->id", weights, sliding_window_view(points, order + 1, axis=0))
    return lengths(sums)


def _slopes(function: Callable[[Array], Sequence[float] | Array], at: Array) -> Array:
    here, steps = np.array(function(at)), 1e-7 * np.maximum(np.abs(at), 1)
    return np.column_stack([(np.array(function(at + step)) - here) / step.max() for step in np.diag(steps)])
