"""Long runs and their errors, made fit to draw."""

import math

import numpy as np

from course.typesetting.markup import quantity
from physics.integrators import PolarRun
from physics.vectors import spread

_POINTS = 1300


def thinned(run: PolarRun) -> PolarRun:
    """Enough of the steps for a smooth path."""
    if len(run.x) <= _POINTS:
        return run
    kept = np.unique(spread(np.arange(float(len(run.x))), run.angle, _POINTS).round().astype(int))
    return PolarRun(*(column[kept] for column in run))


def rounded(value: float) -> float:
    """Down to 1, 2 or 5 times a power of ten."""
    decade = 10.0 ** math.floor(math.log10(value))
    return max((each for each in (2, 5) if each * decade <= value), default=1) * decade


def percent(share: float, digits: int = 2) -> str:
    """In full where that is short."""
    value = float(f"{100 * share:.{digits}g}")
    if not 1e-4 <= value < 1e5:
        return f"${quantity(value, '%', digits)}$"
    return f'${value:.{max(0, digits - 1 - math.floor(math.log10(value)))}f} "%"$'
