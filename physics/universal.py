"""Kepler's equation in the universal anomaly s (ds = dt/r), counted from the periapsis.

With beta = -2E, q the periapsis, A = |gm| e and the functions G_k(s) = s^k c_k(beta s²) of Stumpff:

    t = q s + A G3      r = q + A G2      x = q - gm G2      y = h G1

One set of formulas covers every conic, repulsion and L = 0. The terms of t share one sign, so nothing
cancels near e = 1, and t(s) is convex, so Newton's method started above the root cannot fail.
Each function comes twice: in plain floats, for one instant, and in numpy, for many.
"""

import math

import numpy as np

from physics.errors import PhysicsError
from physics.vectors import Array, Real

_SERIES_BELOW = 0.25
_TOLERANCE = 1e-9  # Convergence is quadratic: the step after one this small is below rounding.
_MAX_STEPS = 60


def _c3(z: Real) -> Real:
    return (1 - z / 20 * (1 - z / 42 * (1 - z / 72 * (1 - z / 110 * (1 - z / 156 * (1 - z / 210)))))) / 6


def g_functions(s: float, beta: float) -> tuple[float, float, float]:
    """G1, G2 and G3 at one anomaly."""
    if beta == 0:
        return s, s * s / 2, s * s * s / 6
    k, z = math.sqrt(abs(beta)), beta * s * s
    sine = math.sin if beta > 0 else math.sinh
    g1, half = sine(k * s) / k, sine(k * s / 2) / k
    return g1, 2 * half * half, s * s * s * _c3(z) if abs(z) < _SERIES_BELOW else (s - g1) / beta


def g_arrays(s: Array, beta: float) -> tuple[Array, Array, Array]:
    """G1, G2 and G3 at many anomalies."""
    if beta == 0:
        return s, s * s / 2, s * s * s / 6
    k, z = math.sqrt(abs(beta)), beta * s * s
    sine = np.sin if beta > 0 else np.sinh
    g1, half = sine(k * s) / k, sine(k * s / 2) / k
    return g1, 2 * half * half, np.where(np.abs(z) < _SERIES_BELOW, s * s * s * _c3(z), (s - g1) / beta)


def anomaly(t: float, q: float, a: float, beta: float) -> float:
    """The anomaly at time `t` from the periapsis; on an ellipse, |t| is at most half a period."""
    if a == 0 or t == 0:
        return t and t / q
    time, k = abs(t), math.sqrt(abs(beta))
    s = min(math.cbrt((math.pi**2 if beta > 0 else 6) * time / a), time / q if q else math.inf)
    if beta:
        s = min(s, (math.pi if beta > 0 else math.asinh(time * k * k * k / a + k * s)) / k)
    try:
        for _ in range(_MAX_STEPS):
            _, g2, g3 = g_functions(s, beta)
            step = (q * s + a * g3 - time) / (q + a * g2)
            s -= step
            if abs(step) <= _TOLERANCE * s:
                return math.copysign(s, t)
    except (ArithmeticError, ValueError) as error:
        raise _too_far() from error
    raise _too_far()


def anomalies(t: Array, q: float, a: float, beta: float) -> Array:
    """`anomaly` at many times."""
    if a == 0:
        return t / q
    time, k = np.abs(t), math.sqrt(abs(beta))
    with np.errstate(all="ignore"):
        s = np.fmin(np.cbrt((math.pi**2 if beta > 0 else 6) * time / a), time / q)
        if beta:
            s = np.minimum(s, (math.pi if beta > 0 else np.arcsinh(time * k * k * k / a + k * s)) / k)
        for _ in range(_MAX_STEPS):
            _, g2, g3 = g_arrays(s, beta)
            step = (q * s + a * g3 - time) / (q + a * g2)
            s = s - step
            if np.all(np.abs(step) <= _TOLERANCE * s):
                return np.asarray(np.copysign(s, t))
    raise _too_far()


def _too_far() -> PhysicsError:
    return PhysicsError(
        "Kepler's equation has no solution in floating point: the time or the orbit is too large."
    )
