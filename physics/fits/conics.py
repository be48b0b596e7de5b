"""The two motions on a conic, Kepler's and Hooke's, fitted to a track; and an ellipse by its shape alone."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from physics.errors import PhysicsError
from physics.fits.noise import Estimate, Fit, lengths
from physics.kepler import KeplerOrbit
from physics.vectors import Array, rotate

Place = Literal["focus", "middle", "both", "neither"]
Path = Callable[[Array], Array]
_HOPELESS = 0.15  # the relative misfit of a first guess that is not worth refining


@dataclass(frozen=True)
class FittedConic:
    """A conic through a track. `centre_at` says where on it the centre of force is; a circle has "both"."""

    eccentricity: Estimate
    semi_major_axis: Estimate | None  # None near a parabola
    period: Estimate | None
    centre_at: Place | None
    middle: Array
    axis: float  # the direction of the major axis, in radians

    @property
    def closed(self) -> bool:
        return self.eccentricity.value < 1 and self.semi_major_axis is not None

    def at(self, anomalies: Array) -> Array:
        """The points of an ellipse at some eccentric anomalies."""
        assert self.semi_major_axis
        flat = np.column_stack(
            [np.cos(anomalies), math.sqrt(1 - self.eccentricity.value**2) * np.sin(anomalies)]
        )
        return self.middle + rotate(self.semi_major_axis.value * flat, self.axis)

    @property
    def foci(self) -> Array:
        ends = self.at(np.array([0, math.pi]))
        return self.middle + self.eccentricity.value * (ends - self.middle)

    def scaled(self, length: float, duration: float, origin: Array) -> "FittedConic":
        return replace(
            self,
            semi_major_axis=self.semi_major_axis and self.semi_major_axis.times(length),
            period=self.period and self.period.times(duration),
            middle=origin + length * self.middle,
        )


@dataclass(frozen=True)
class ConicMotion:
    fit: Fit
    conic: FittedConic
    centre: tuple[Estimate, Estimate]
    constant: Estimate
    path: Path


def fit_kepler(times: Array, points: Array, centre: Array, *, fixed: bool) -> ConicMotion | None:
    """The motion in an inverse-square force, about `centre` if it is `fixed`, or else from that guess."""
    radii, angles = _polar(points - centre)
    # Binet: 1/r is linear in the cosine and the sine. And time is the integral of r² over the angle, by C.
    inverse_p, cos, sin = np.linalg.lstsq(np.column_stack([radii, points - centre]), np.ones(len(radii)))[0]
    if np.std(np.column_stack([radii, points - centre]) @ [inverse_p, cos, sin]) > _HOPELESS:
        return None
    steps = np.diff(angles) * radii[1:] * radii[:-1] / np.diff(times)
    constant, start = float(np.median(steps)), _pivot(angles)
    pace = abs(constant) / float(np.mean(radii**2)) + 1e-9  # parameters are then all near 1
    c, s = math.cos(angles[start]), math.sin(angles[start])
    velocity = constant * np.array([-inverse_p * s - sin, inverse_p * c + cos])
    guess = [*(points[start] - centre), *velocity / pace, inverse_p * (constant / pace) ** 2]

    def orbit(p: Array) -> KeplerOrbit:
        return KeplerOrbit.from_state(p[:2], pace * p[2:4], pace**2 * p[4])

    def path(p: Array, t: Array) -> Array:
        return (centre if fixed else p[5:]) + orbit(p).position(t - times[start])

    def results(p: Array) -> list[float]:
        o = orbit(p)
        place = centre if fixed else p[5:]
        return [*place, pace * (p[0] * p[3] - p[1] * p[2]), o.eccentricity, abs(o.semi_major_axis), o.period]

    try:
        fit = _grown(path, times, points, angles - angles[start], [*guess, *(() if fixed else centre)])
        with np.errstate(invalid="ignore"):
            x, y, areal, e, a, period = fit.estimates(results)
        best = orbit(fit.parameters)
    except (PhysicsError, ArithmeticError, ValueError):
        return None
    sized, axis = a.uncertainty < a.value / 2, math.atan2(best.axes[0][1], best.axes[0][0])
    middle = np.array([x.value, y.value]) + (best.centre if sized else 0)
    conic = FittedConic(
        e, a if sized else None, period if sized and best.bound else None, "focus", middle, axis
    )
    return ConicMotion(fit, conic, (x, y), areal, lambda t: path(fit.parameters, t))


def fit_hooke(times: Array, points: Array, centre: Array, *, fixed: bool) -> ConicMotion | None:
    """The motion in a force proportional to the distance. `centre` is as for Kepler's."""
    angles = _polar(points - centre)[1]
    start = _pivot(angles)
    # The ellipse is a quadratic form, and sweeps its area π a b in one period.
    x, y = (points - centre).T
    xx, xy, yy = np.linalg.lstsq(np.column_stack([x * x, 2 * x * y, y * y]), np.ones(len(x)))[0]
    if xx <= 0 or xx * yy <= xy * xy or np.std(xx * x * x + 2 * xy * x * y + yy * y * y) > 2 * _HOPELESS:
        return None
    phases = _polar((points - centre) @ np.linalg.cholesky([[xx, xy], [xy, yy]]))[1]
    pace = abs(float(np.median(np.diff(phases) / np.diff(times)))) + 1e-9
    near = np.abs(pace * (times - times[start])) <= max(
        math.tau, pace * np.sort(np.abs(times - times[start]))[4]
    )

    def waves(rate: float, t: Array) -> Array:
        return np.column_stack([np.cos(rate * (t - times[start])), np.sin(rate * (t - times[start]))])

    def path(p: Array, t: Array) -> Array:
        return (centre if fixed else p[5:]) + waves(pace * p[4], t) @ p[:4].reshape(2, 2)

    def results(p: Array) -> list[float]:
        a, b = np.linalg.svd(p[:4].reshape(2, 2), compute_uv=False)
        areal = pace * p[4] * (p[0] * p[3] - p[1] * p[2])
        return [
            *(centre if fixed else p[5:]),
            areal,
            math.sqrt(1 - (b / a) ** 2),
            a,
            math.tau / abs(pace * p[4]),
        ]

    guess = np.linalg.lstsq(waves(pace, times[near]), points[near] - centre)[0].ravel()
    fit = _grown(path, times, points, angles - angles[start], [*guess, 1.0, *(() if fixed else centre)])
    x0, y0, areal, e, a, period = fit.estimates(results)
    major = np.linalg.svd(fit.parameters[:4].reshape(2, 2))[2][0]
    conic = FittedConic(
        e, a, period, "middle", np.array([x0.value, y0.value]), math.atan2(major[1], major[0])
    )
    return ConicMotion(fit, conic, (x0, y0), areal, lambda t: path(fit.parameters, t))


def fit_ellipse(points: Array) -> tuple[Fit, FittedConic] | None:
    """The ellipse nearest to points whose mean is the origin, whenever they were reached."""
    x, y = points.T
    terms = np.column_stack([x * x, 2 * x * y, y * y, 2 * x, 2 * y])

    def distances(p: Array) -> Array:
        slopes = 2 * np.hypot(p[0] * x + p[1] * y + p[3], p[1] * x + p[2] * y + p[4])
        found: Array = (terms @ p - 1) / (slopes + 1e-12)
        return found

    def shape(p: Array) -> list[float]:
        form = np.array([p[:2], p[1:3]])
        middle = -np.linalg.solve(form, p[3:])
        (low, high), axes = np.linalg.eigh(form / (1 + middle @ form @ middle))
        return [math.sqrt(1 - low / high), 1 / math.sqrt(low), *middle, math.atan2(axes[1, 0], axes[0, 0])]

    try:
        fit = Fit(distances, np.linalg.lstsq(terms, np.ones(len(x)))[0])
        e, a, x0, y0, axis = fit.estimates(shape)
    except (ArithmeticError, ValueError):  # it is no ellipse
        return None
    return fit, FittedConic(e, a, None, None, np.array([x0.value, y0.value]), axis.value)


def _polar(offsets: Array) -> tuple[Array, Array]:
    """Distances, and angles that run on from turn to turn, always the same way round."""
    angles = np.arctan2(offsets[:, 1], offsets[:, 0])
    steps = (np.diff(angles) + math.pi) % math.tau - math.pi
    sense = np.sign(np.median(steps))
    steps = np.where(sense * steps < -1, steps + sense * math.tau, steps)
    return lengths(offsets), angles[0] + np.append(0, np.cumsum(steps))


def _pivot(angles: Array) -> int:
    """A point in the middle of the record where the body turns slowly, from which a fit is the steadiest."""
    count = len(angles)
    return count // 3 + int(np.abs(np.gradient(angles))[count // 3 : 2 * count // 3 + 1].argmin())


def _grown(
    path: Callable[[Array, Array], Array], times: Array, points: Array, angles: Array, guess: list[float]
) -> Fit:
    """A fit on two turns, then on ever more: a rough period would lose count of them."""
    reach, parameters = max(math.tau, float(np.sort(np.abs(angles))[5])), np.array(guess)
    while True:
        near = np.abs(angles) <= reach
        fit = Fit(lambda p, near=near: (path(p, times[near]) - points[near]).ravel(), parameters, 10)  # type: ignore[misc]
        if near.all() or fit.noise.deviation > _HOPELESS:
            return fit
        reach, parameters = 4 * reach, fit.parameters
