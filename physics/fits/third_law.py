"""Kepler's third law fitted to the periods and sizes of several orbits."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from physics.errors import PhysicsError
from physics.fits.noise import Estimate, student
from physics.fits.track import Verdict
from physics.satellites import central_mass
from physics.vectors import Array

MOST_APART = 1.3  # between an orbit's T²/a³ and the others': a is then 9 % off, or T 14 %
_SLOPE_TOLERANCE = 0.02


@dataclass(frozen=True)
class ThirdLaw:
    """An uncertainty is NaN where the orbits are too few to give one."""

    axes: Array
    periods: Array
    exponent: Estimate | None  # of a in T
    ratio: Estimate  # T²/a³
    odd: list[int]  # the orbits whose ratio is far from the others'
    verdict: Verdict

    def mass(self, metres: float = 1.0, seconds: float = 1.0) -> Estimate:
        """The central mass in kg, given the units of the axes and the periods."""
        value = central_mass(metres, seconds * math.sqrt(self.ratio.value))
        return Estimate(value, value * self.ratio.uncertainty / self.ratio.value)


def fit_third_law(axes: ArrayLike, periods: ArrayLike) -> ThirdLaw:
    """Least squares on the logarithms, so that each orbit has the same relative error."""
    a, t = np.asarray(axes, dtype=float), np.asarray(periods, dtype=float)
    if (
        a.ndim != 1
        or a.shape != t.shape
        or not a.size
        or not ((a > 1e-30) & (a < 1e30) & (t > 1e-30) & (t < 1e30)).all()
    ):
        raise PhysicsError("Each orbit needs a period and a semi-major axis, both above zero.")
    x, y, count = np.log(a) - np.log(a).mean(), np.log(t) - np.log(t).mean(), len(a)
    ratios = 2 * np.log(t) - 3 * np.log(a)
    mean = math.exp(ratios.mean())
    width = student(count - 1) * float(ratios.std(ddof=1)) / math.sqrt(count) if count > 1 else math.nan
    odd = np.flatnonzero(np.abs(ratios - np.median(ratios)) > math.log(MOST_APART)).tolist()
    exponent = None
    verdict: Verdict = "fails" if odd else "unclear"
    if np.ptp(x) > 0.05:
        slope = float(x @ y / (x @ x))
        spread = math.sqrt(np.square(y - slope * x).sum() / (count - 2) / (x @ x)) if count > 2 else math.nan
        exponent = Estimate(slope, student(count - 2) * spread)
        allowed = _SLOPE_TOLERANCE + 2 * exponent.uncertainty if count > 2 else 0.1
        verdict = "fails" if odd or abs(slope - 1.5) > allowed else "holds" if allowed < 0.5 else "unclear"
    return ThirdLaw(a, t, exponent, Estimate(mean, mean * width), odd, verdict)
