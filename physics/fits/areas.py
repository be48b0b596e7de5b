"""The law of areas fitted to a track, with no law of force assumed.

Lengths are in sizes of the track, and times run from 0 to 1. A centre is (x w, y w, w), so that a fit can
pass through w = 0: a force that keeps one direction has its centre at infinity.
"""

import math
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.linalg import cholesky_banded, solve_banded
from scipy.ndimage import maximum_filter1d
from scipy.special import exprel

from physics.fits.noise import Estimate, Fit, Noise
from physics.vectors import Array

_NODES = 6  # the path between two points is the polynomial through this many
_WIDTH = 2 * _NODES - 2  # of the points that an interval may use, near an end


class Sweep:
    """The area swept between each point and the next, with the sliver beyond the chord, and its errors."""

    def __init__(self, times: Array, points: Array, noise: float) -> None:
        self.times, self.points, self.noise = times, points, noise
        nodes, form = _area_forms(times, _NODES)
        x, y = points[nodes, 0], points[nodes, 1]
        on_x, on_y, on_one = (np.einsum("iab,ib->ia", form, each) for each in (x, y, np.ones_like(x)))
        steps = np.diff(points, axis=0)
        self._terms = np.column_stack([-steps[:, 1] / 2, steps[:, 0] / 2, (x * on_y).sum(axis=1)])
        # How an area changes with each coordinate of its points, for each component of the centre.
        self._slopes = np.zeros((len(x), _WIDTH, 2, 3))
        rows = np.arange(len(x))[:, None]
        places = nodes - rows + _NODES - 2
        for axis, component, slope in ((0, 1, -on_one), (0, 2, on_y), (1, 0, on_one), (1, 2, -on_x)):
            self._slopes[rows, places, axis, component] = slope
        nodes, form = _area_forms(times, _NODES - 2)
        rougher = np.einsum("ia,iab,ib->i", points[nodes, 0], form, points[nodes, 1])
        #: How far each sliver may be wrong, where the points are too far apart to show the bend.
        self.doubt: Array = 1.5 * maximum_filter1d(np.abs(self._terms[:, 2] - rougher), 3)

    def areas(self, centre: Array) -> Array:
        return self._terms @ centre

    def covariance(self, centre: Array) -> Array:
        """That of the areas for a unit noise, as its diagonals: neighbours share points."""
        slopes = (self._slopes @ centre).reshape(len(self._terms), -1)
        bands = np.zeros((min(_NODES, len(slopes)), len(slopes)))
        for lag, band in enumerate(bands):
            count = len(slopes) - lag
            band[:count] = np.einsum(
                "ij,ij->i", slopes[:count, 2 * lag :], slopes[lag:, : 2 * (_WIDTH - lag)]
            )
        bands[0] = bands[0] * (1 + 1e-10) + (centre[2] * self.doubt / self.noise) ** 2 + 1e-20
        return bands

    def whitened(self, centre: Array, errors: Array) -> Array:
        """Errors of the areas, turned into independent errors of position."""
        root = cholesky_banded(self.covariance(centre), lower=True, check_finite=False)
        return np.asarray(solve_banded((len(root) - 1, 0), root, errors, check_finite=False), dtype=float)

    def spreads(self, centre: Array, bounds: list[int]) -> list[float]:
        """The standard deviation of the area swept from each of these points to the next."""
        bands, found = self.covariance(centre), []
        for first, last in pairwise(bounds):
            shared = sum(band[first : max(first, last - lag)].sum() for lag, band in enumerate(bands))
            found.append(self.noise * math.sqrt(max(2 * shared - bands[0, first:last].sum(), 0)))
        return found


class AreaLaw(NamedTuple):
    """C is the mean over the record, counted anticlockwise. It varies as exp(-decay t)."""

    fit: Fit
    centre: tuple[Estimate, Estimate]
    constant: Estimate
    decay: Estimate
    nearness: Estimate  # w, which is about one over the distance of a far centre
    misfit: Array  # of each area, as a share of the mean area in unit time
    doubt: Array  # of each sliver, likewise
    patterned: bool  # whether the misfit varies slowly, or twice a turn, as noise does not


def fit_areas(sweep: Sweep, centre: Array | None, *, drifting: bool, near: AreaLaw | None = None) -> AreaLaw:
    """The law about a given centre, or about the best one. `near` is a fit to start from."""

    def unpacked(p: Array) -> tuple[Array, float, float]:
        place = p[-3:] if centre is None else np.append(centre, 1.0)
        return place, p[0], float(np.clip(p[1], -30, 30)) if drifting else 0.0

    def misfit(p: Array) -> Array:
        place, constant, decay = unpacked(p)
        return sweep.areas(place) - constant / 2 * np.diff(swept_share(sweep.times, decay))

    def residuals(start: Array, p: Array) -> Array:
        errors = sweep.whitened(unpacked(p)[0], misfit(p))
        return errors if centre is not None else np.append(errors, (p[-3:] - start[-3:]) @ start[-3:])

    def results(p: Array) -> list[float]:
        (x, y, w), constant, decay = unpacked(p)
        w = w or 1e-100
        return [x / w, y / w, constant / w, decay, w / math.hypot(x, y, w)]

    if centre is not None:
        places = [np.append(centre, 1.0)]
    else:
        places = (
            [near.fit.parameters[-3:] / np.linalg.norm(near.fit.parameters[-3:]), np.array([0.0, 0.0, 1.0])]
            if near
            else _first_centres(sweep)
        )
    starts = [
        np.array([2 * sweep.areas(place).sum(), *[0.0] * drifting, *(place if centre is None else ())])
        for place in places
    ]
    fits: list[Fit] = []
    for start in sorted(starts, key=lambda start: float(np.square(residuals(start, start)).sum())):
        fits.append(Fit(partial(residuals, start), start))
        if fits[-1].noise.deviation < 1.3 * sweep.noise or fits[-1].noise.deviation < 1e-5:
            break
    fit = min(fits, key=lambda each: each.squares)
    x, y, constant, decay, nearness = fit.estimates(results)
    mean = abs(fit.parameters[0]) / 2 + 1e-300
    doubt = abs(unpacked(fit.parameters)[0][2]) * sweep.doubt / mean
    left = misfit(fit.parameters)
    patterned = _patterned(sweep, unpacked(fit.parameters)[0], fit, drifting)
    return AreaLaw(fit, (x, y), constant, decay, nearness, left / mean, doubt, patterned)


def _patterned(sweep: Sweep, centre: Array, fit: Fit, drifting: bool) -> bool:
    steps, middles = np.diff(sweep.times), (sweep.times[1:] + sweep.times[:-1]) / 2
    x, y = (centre[2] * (sweep.points[1:] + sweep.points[:-1]) / 2 - centre[:2]).T
    angles = 2 * np.arctan2(y, x)
    patterns = [
        *((middles - 0.5) ** power for power in range(1 + drifting, 4)),
        np.cos(angles),
        np.sin(angles),
    ]
    if (freedom := fit.noise.freedom - len(patterns)) < 4:
        return False
    white = sweep.whitened(centre, (steps * np.array(patterns)).T)
    terms, errors = np.column_stack([fit.slopes[: len(steps)], white]), fit.errors[: len(steps)]
    explained = terms @ np.linalg.lstsq(terms, errors, rcond=1e-6)[0]
    gain = Noise(math.sqrt(explained @ explained / len(patterns)), len(patterns))
    return gain.exceeds(Noise(math.sqrt(np.square(errors - explained).sum() / freedom), freedom))


def swept_share(times: Array, decay: float) -> Array:
    """The share of the whole area that is swept by each time."""
    share: Array = times * exprel(-decay * times) / exprel(-decay)
    return share


def _first_centres(sweep: Sweep) -> list[Array]:
    """The middle of the points, and the centres about which the total area is most nearly linear in time."""
    totals = np.cumsum(np.column_stack([sweep.areas(axis) for axis in np.eye(3)]), axis=0)
    line = np.column_stack([np.ones(len(totals)), sweep.times[1:]])
    bends = totals - line @ np.linalg.lstsq(line, totals)[0]
    finite = np.append(np.linalg.lstsq(bends[:, :2], -bends[:, 2])[0], 1.0)
    return [np.array([0.0, 0.0, 1.0]), finite / np.linalg.norm(finite), np.linalg.svd(bends.T @ bends)[2][-1]]


def _area_forms(times: Array, count: int) -> tuple[np.ndarray, Array]:
    """For each interval its nodes, and the matrix Q for which x Q y is the integral of (x dy - y dx) / 2."""
    intervals, powers = np.arange(len(times) - 1), np.arange(count)
    nodes = np.clip(intervals - count // 2 + 1, 0, len(times) - count)[:, None] + powers
    span = np.ptp(times[nodes], axis=1)
    basis = np.linalg.inv(((times[nodes] - times[:-1, None]) / span[:, None])[..., None] ** powers)
    sums = powers[:, None] + powers
    monomials = (
        (powers - powers[:, None]) / np.maximum(2 * sums, 1) * (np.diff(times) / span)[:, None, None] ** sums
    )
    return nodes, basis.transpose(0, 2, 1) @ monomials @ basis
