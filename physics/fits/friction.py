"""Friction over a turn or so, where the areas cannot tell a drift of C from a shift of the centre.

The distances can, if the force depends on the distance alone. So the whole motion is fitted, with a drag.
"""

import math
import warnings
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev
from scipy.integrate import ODEintWarning, odeint
from scipy.special import exprel

from physics.fits.noise import Estimate, Fit, lengths
from physics.vectors import Array

# Of the distance: a spring and its length at rest, Newton's law, and the inertia of a hanging weight.
_POWERS = (1, 0, -2, -3)
_SKEW = 0.02  # by which a tilted camera may stretch the track. That alone must not look like friction


class Dragged(NamedTuple):
    """As in `AreaLaw`: times run from 0 to 1, and C is the mean of one that varies as exp(-decay t)."""

    fit: Fit
    centre: tuple[Estimate, Estimate]
    constant: Estimate
    decay: Estimate


def fit_dragged(times: Array, points: Array, centre: Array, noise: float) -> Dragged | None:
    """The motion in a central force and a linear drag, from a guess of its centre."""
    curves = [Chebyshev.fit(times, each, min(14, len(times) // 2)) for each in (points - centre).T]
    place, velocity, acceleration = (
        np.column_stack([curve.deriv(order)(times) for curve in curves]) for order in range(3)
    )
    radii, inner = lengths(place), np.abs(times - 0.5) < 0.4
    pace = float(np.sqrt(np.mean(lengths(velocity) ** 2)))  # parameters are then all near 1
    # Over a short range of distances the powers are much alike: fewer do, and they are made orthogonal.
    powers = _POWERS if radii.max() > 1.3 * radii.min() else _POWERS[:2]
    terms = radii[:, None] ** np.array(powers, dtype=float)
    _, gains, axes = np.linalg.svd(terms / math.sqrt(len(terms)), full_matrices=False)
    mixtures = axes.T / np.maximum(gains, 0.03 * gains[0])
    pulls = -(acceleration * place).sum(axis=1) / radii / pace**2
    force = np.linalg.lstsq((terms @ mixtures)[inner], pulls[inner])[0]
    start = len(times) // 2

    def errors(p: Array) -> Array:
        factors, drag = (mixtures @ p[9:]).tolist(), p[6] / pace

        def slope(state: Array, _: float) -> list[float]:
            x, y, u, v = state.tolist()
            r = math.hypot(x, y)
            pull = sum(factor * r ** (power - 1) for factor, power in zip(factors, powers, strict=True))
            return [u, v, -pull * x - drag * u, -pull * y - drag * v]

        before, after = (
            odeint(slope, p[:4], pace * (each - times[start]), rtol=1e-10, atol=1e-10, mxstep=2000)[:, :2]
            for each in (times[start::-1], times[start:])
        )
        seen = p[4:6] + np.vstack([before[:0:-1], after]) @ [[1 + p[7], p[8]], [p[8], 1 - p[7]]]
        return np.append(seen - points, p[7:9] * noise / _SKEW)

    def results(p: Array) -> list[float]:
        constant = pace * (p[0] * p[3] - p[1] * p[2]) * math.exp(p[6] * times[start]) * exprel(-p[6])
        return [p[4], p[5], constant, p[6]]

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error", ODEintWarning)
            fit = Fit(errors, [*place[start], *velocity[start] / pace, *centre, 0.0, 0.0, 0.0, *force], 8)
            x, y, constant, decay = fit.estimates(results)
    except (ODEintWarning, ArithmeticError, ValueError):  # the guess fell on the centre
        return None
    return Dragged(fit, (x, y), constant, decay)
