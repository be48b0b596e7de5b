"""Simulated records, worked out with no code of ours."""

import numpy as np
from scipy.integrate import solve_ivp

CENTRE = np.array([0.3, -0.2])


def kepler(count, e=0.5, turns=1.0, start=0.3):
    """a = 1 and T = 2π, so that C = sqrt(1 - e²)."""
    times = np.linspace(0, 2 * np.pi * turns, count, endpoint=False)
    anomaly = times + start
    for _ in range(400):
        anomaly = times + start + e * np.sin(anomaly)
    z = (np.cos(anomaly) - e + 1j * np.sqrt(1 - e * e) * np.sin(anomaly)) * np.exp(0.6j)
    return times, CENTRE + np.column_stack([z.real, z.imag])


def moved(force, count, duration, speed=0.6, drag=0.0):
    """From (1, 0) at right angles, so that C starts at `speed`."""
    times = np.linspace(0, duration, count)

    def slope(_, s):
        return [*s[2:], *(force(s[:2]) - drag * s[2:])]

    found = solve_ivp(slope, (0, duration), [1, 0, 0, speed], "DOP853", times, rtol=1e-10, atol=1e-12)
    return times, CENTRE + found.y[:2].T


def hooke(p):
    return -p


def spring(p):
    """With a length at rest, as on an air table: the path is a rosette."""
    return -1.5 * p * (1 - 0.35 / np.hypot(*p))


def newton(p):
    return -p / np.hypot(*p) ** 3


def noisy(track, noise, seed=0):
    times, points = track
    return times, points + np.random.default_rng(seed).normal(0, noise, points.shape)
