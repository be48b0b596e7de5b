"""All that a record of positions says: its centre of force, the law of areas, and its conic."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.interpolate import make_interp_spline

from physics.errors import PhysicsError
from physics.fits.areas import AreaLaw, Sweep, fit_areas, swept_share
from physics.fits.conics import ConicMotion, FittedConic, Path, Place, fit_ellipse, fit_hooke, fit_kepler
from physics.fits.friction import fit_dragged
from physics.fits.noise import Estimate, Noise, lengths, roughness, strays, student
from physics.vectors import Array

Verdict = Literal["holds", "drifts", "fails", "unclear"]
Finding = Literal[
    "holds", "drifts", "grows", "varies", "parallel", "twisted", "straight", "short", "scattered"
]
VERDICTS: dict[Finding, Verdict] = {
    "holds": "holds",
    "drifts": "drifts",
    "grows": "fails",  # something drives the body
    "varies": "fails",
    "parallel": "fails",  # the force keeps one direction
    "twisted": "fails",  # the motion leaves its plane
    "straight": "unclear",
    "short": "unclear",
    "scattered": "unclear",
}
FEWEST = 6  # points
# No lens or table is perfect, and no planet is alone. Smaller effects are let pass, however sure.
AREA_TOLERANCE, DRIFT_TOLERANCE, SHAPE_TOLERANCE = 0.02, 0.01, 0.005


class Sector(NamedTuple):
    first: int
    last: int  # indices of points
    rate: Estimate  # the area swept in unit time, in the sense of the motion


@dataclass(frozen=True)
class Track:
    """Positions are in the plane of the motion. `in_space` gives them back in the axes of the record."""

    times: Array
    points: Array
    strays: list[int]  # the indices, in the record, of the points that were left out
    noise: float
    finding: Finding
    path: Path  # the position at any times of the record
    plane: Array  # the origin and the two axes of the plane, as rows
    centre: tuple[Estimate, Estimate] | None = None  # for a motion that fails, the best that there is
    areal_constant: Estimate | None = None  # positive; with a drift, its mean
    drift: Estimate | None = None  # the relative change of C from the first point to the last
    scatter: float = 0.0  # of the sectors about the law, relative to their mean
    sectors: tuple[Sector, ...] = ()
    conic: FittedConic | None = None

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[self.finding]

    def in_space(self, point: tuple[Estimate, Estimate]) -> list[Estimate]:
        values, widths = np.array(point).T
        place, spread = self.plane[0] + values @ self.plane[1:], np.sqrt(widths**2 @ self.plane[1:] ** 2)
        return [Estimate(float(a), float(b)) for a, b in zip(place, spread, strict=True)]

    def areal_speed(self, times: Array) -> Array:
        """C / 2 by the fitted law, with its drift."""
        assert self.areal_constant
        decay = -math.log1p(self.drift.value) if self.drift else 0.0
        share = (times - self.times[0]) / np.ptp(self.times)
        slope = (swept_share(share + 1e-6, decay) - swept_share(share - 1e-6, decay)) / 2e-6
        return self.areal_constant.value / 2 * slope


def fit_track(times: ArrayLike, positions: ArrayLike, centre: ArrayLike | None = None) -> Track:
    """Fit positions of two or three coordinates, at increasing times. The noise is found from the points."""
    t, space = np.asarray(times, dtype=float), np.asarray(positions, dtype=float)
    given = None if centre is None else np.asarray(centre, dtype=float)
    _check(t, space, given)
    size = float(np.sqrt(space.var(axis=0).sum()))
    left_out = strays(t, (space - space[0]) / size)
    track = _fit(t, space, given, left_out)
    if left_out and track.conic and track.conic.period:  # a sharp periapsis looks like a stray
        flat = (space[left_out] - track.plane[0]) @ track.plane[1:].T
        far = lengths(flat - track.path(t[left_out])) > 6 * track.noise
        if not far.all():
            return _fit(t, space, given, np.array(left_out)[far].tolist())
    return track


def _fit(t: Array, space: Array, given: Array | None, left_out: list[int]) -> Track:
    t, space = np.delete(t, left_out), np.delete(space, left_out, axis=0)
    plane = _plane(space)
    flat = (space - plane[0]) @ plane[1:].T
    origin, size, span = flat.mean(axis=0), float(np.sqrt(flat.var(axis=0).sum())), float(np.ptp(t))
    known = None if given is None else ((given - plane[0]) @ plane[1:].T - origin) / size
    study = _Study((t - t[0]) / span, (flat - origin) / size, known)
    finding = study.finding
    for each in (space, *([] if given is None or study.straight else [given[None]])):
        height = np.sqrt(np.mean(lengths(each - plane[0] - (each - plane[0]) @ plane[1:].T @ plane[1:]) ** 2))
        if height / size > max(AREA_TOLERANCE, 3 * study.noise.deviation):
            finding = "twisted"

    conic = study.conic() if study.centre and finding != "twisted" else None
    curve = study.motions[0].path if conic and conic.period and finding == "holds" else study.path

    def path(at: Array) -> Array:
        return np.asarray(origin + size * curve((at - t[0]) / span), dtype=float)

    track = Track(t, flat, left_out, size * study.noise.deviation, finding, path, plane)
    if study.centre is None:
        return track
    x, y = (
        Estimate(float(o + size * c.value), size * c.uncertainty)
        for o, c in zip(origin, study.centre, strict=True)
    )
    decay = study.law.decay
    change = Estimate(math.expm1(-decay.value), math.exp(-decay.value) * decay.uncertainty)
    return replace(
        track,
        centre=(x, y),
        areal_constant=study.constant.times(math.copysign(size**2 / span, study.constant.value)),
        drift=change if finding in ("drifts", "grows") else None,
        scatter=study.scatter,
        sectors=tuple(each._replace(rate=each.rate.times(size**2 / span)) for each in study.sectors()),
        conic=conic and conic.scaled(size, span, origin),
    )


class _Study:
    """The fits, on a track of unit size and duration, and the choices between them."""

    def __init__(self, times: Array, points: Array, given: Array | None) -> None:
        self.times, self.points, self.given = times, points, given
        self.noise = roughness(times, points)
        self.path: Path = make_interp_spline(times, points, k=3)
        self.centre: tuple[Estimate, Estimate] | None = None
        self.motions: list[ConicMotion] = []
        self.exact = False  # whether the areas are those under a fitted conic
        self.finding: Finding = self._judge()

    def _judge(self) -> Finding:
        _, widths, axes = np.linalg.svd(self.points, full_matrices=False)
        across = Noise(widths[1] / math.sqrt(len(self.times) - 2), len(self.times) - 2)
        self.straight = across.deviation < 0.002 or (
            across.deviation < 0.1 and not across.exceeds(self.noise)
        )
        if self.straight and (self.given is None or abs(self.given @ axes[1]) < 5 * across.deviation + 0.002):
            return "straight"
        self.sweep = Sweep(self.times, self.points, self.noise.deviation)
        self.bounds = _bounds(self.times, self.points)
        self.law = steady = fit_areas(self.sweep, self.given, drifting=False)
        finding = self._of(steady)
        if steady.fit.noise.freedom > 1 and finding != "short":
            drifting = fit_areas(self.sweep, self.given, drifting=True, near=steady)
            if self.given is None and drifting.fit.improves_on(steady.fit):  # was that the best steady fit?
                again = fit_areas(self.sweep, None, drifting=False, near=drifting)
                self.law = steady = min(steady, again, key=lambda law: law.fit.squares)
                finding = self._of(steady)
            if drifting.fit.improves_on(steady.fit) and abs(drifting.decay.value) > DRIFT_TOLERANCE:
                found = self._of(drifting)
                if found == "holds":
                    self.law, finding = drifting, "drifts" if drifting.decay.value > 0 else "grows"
            if finding in ("holds", "drifts") and self.given is None and (slowed := self._slowed(drifting)):
                self.law, finding = slowed, "drifts"
        self.scatter = self._scatter(self.law, 0)
        if finding not in ("parallel", "short"):
            self.centre, self.constant = self.law.centre, self.law.constant
        if finding == "varies" and self.given is None and lengths(_place(self.law.centre)) > 3:
            self.centre = Estimate(0.0, 0.0), Estimate(0.0, 0.0)  # no point serves: show it about the middle
            self.constant = Estimate(2 * self.sweep.areas(np.array([0, 0, 1.0])).sum(), 0.0)
        self.shape = None if self.straight else fit_ellipse(self.points)
        self.motions = [] if self.straight or finding in ("parallel", "scattered") else self._motions()
        # Where the points are too far apart for polynomials, a conic that fits gives the slivers.
        if self.motions and self._outdoes(best := self.motions[0], finding):
            self.centre, self.constant, self.path, self.exact = best.centre, best.constant, best.path, True
            rates = np.array([each.rate.value for each in self.sectors()])
            self.scatter = float(rates.std() / rates.mean())
            return "holds"
        return finding

    def _slowed(self, drifting: AreaLaw) -> AreaLaw | None:
        """The law with its drift, if the whole motion shows a friction that the areas measure poorly."""
        decay, width = drifting.decay
        if min(width, (decay + width) / 2) < DRIFT_TOLERANCE or not 10 <= len(self.bounds) <= 32:
            return None
        found = fit_dragged(self.times, self.points, _place(self.law.centre), self.noise.deviation)
        if not found or found.fit.noise.exceeds(self.noise) or found.fit.noise.exceeds(drifting.fit.noise):
            return None
        decay, width = found.decay
        deviation = Noise(width / student(found.fit.noise.freedom), found.fit.noise.freedom)
        if decay < 2 * DRIFT_TOLERANCE or not Noise(decay, 1).exceeds(deviation):
            return None
        law = fit_areas(self.sweep, _place(found.centre), drifting=True)
        return law._replace(centre=found.centre, constant=found.constant, decay=found.decay)

    def _of(self, law: AreaLaw) -> Finding:
        if (law.patterned or law.fit.noise.exceeds(self.noise)) and self._scatter(law, 2) > AREA_TOLERANCE:
            return "varies"
        nearness, width = abs(law.nearness.value), law.nearness.uncertainty
        if self.given is None and (nearness < 2 * width or nearness < 0.004):
            return "parallel" if nearness + width < 0.1 else "short"
        return "scattered" if self._scatter(law, 2) > 0.25 else "holds"

    def _scatter(self, law: AreaLaw, doubts: float) -> float:
        misfit, doubt = (np.add.reduceat(each, self.bounds[:-1]) for each in (law.misfit, law.doubt))
        shares = np.maximum(np.abs(misfit) - doubts * doubt, 0) / np.diff(self.times[self.bounds])
        return float(np.sqrt(np.mean(np.minimum(shares, 1e6) ** 2)))

    def _outdoes(self, motion: ConicMotion, finding: Finding) -> bool:
        least = min(self.law.fit.noise, self.noise)
        close = motion.fit.noise.deviation < 0.5 * least.deviation and least.exceeds(motion.fit.noise)
        coarse = self.sweep.doubt.max() > 1.5 * self.noise.deviation and not motion.fit.noise.exceeds(least)
        return (close or (coarse and finding == "holds")) and motion.constant.uncertainty < 0.2 * abs(
            motion.constant.value
        )

    def _follows(self, misfit: Noise) -> bool:
        """Whether a curve that misses the points by so much is their path."""
        chance = not (misfit.exceeds(self.noise) or misfit.exceeds(self.law.fit.noise))
        return misfit.deviation < SHAPE_TOLERANCE or (chance and misfit.deviation < 0.06)

    def _motions(self) -> list[ConicMotion]:
        """Those that the points follow, the closest first."""
        fixed, guesses = self.given is not None, [_place(self.centre)] if self.centre else []
        found = []
        for fit, places in ((fit_kepler, "foci"), (fit_hooke, "middle")):
            others = np.reshape(getattr(self.shape[1], places), (-1, 2)) if self.shape and not fixed else ()
            plausible = self.shape and self.shape[0].noise.deviation < 0.02
            # The ellipse's own points are tried where the areas may have misplaced the centre.
            coarse = self.noise.deviation > 3 * self.shape[0].noise.deviation if self.shape else False
            for guess in (*guesses, *(others if plausible and coarse else ())):
                motion = fit(self.times, self.points, guess, fixed=fixed)
                if motion and self._follows(motion.fit.noise):
                    found.append(motion)
        return sorted(found, key=lambda each: each.fit.squares)

    def conic(self) -> FittedConic | None:
        if self.motions:
            best = self.motions[0]
            close = best.fit.squares + 9 * best.fit.noise.deviation**2
            rivals = {m.conic.centre_at: m.conic for m in reversed(self.motions) if m.fit.squares <= close}
            e = rivals["focus"].eccentricity if "focus" in rivals else None
            if e and len(rivals) > 1:  # only on a circle are the two laws one motion
                return replace(rivals["focus"], centre_at="both") if e.value + e.uncertainty < 0.06 else None
            e = best.conic.eccentricity
            return best.conic if e.uncertainty < 0.15 * max(1, e.value) else None
        if not self.shape or (misfit := self.shape[0].noise).freedom < 5:
            return None
        # A slight friction shrinks the ellipse, which then stands for the mean of the turns.
        shrinking = min(self.law.decay.value, 0.12) / 6 if self.finding == "drifts" else 0
        if not self._follows(misfit._replace(deviation=max(misfit.deviation - shrinking, 0))):
            return None
        ellipse = self.shape[1]
        assert ellipse.semi_major_axis
        a, width = ellipse.semi_major_axis
        offsets = self.points - ellipse.middle
        if width > 0.05 * a or np.ptp(np.unwrap(np.arctan2(offsets[:, 1], offsets[:, 0]))) < 1.5 * math.pi:
            return None  # an arc of almost any curve lies on some ellipse
        if self.centre is None or (self.given is None and VERDICTS[self.finding] == "fails"):
            return ellipse
        reach = 0.03 * a + math.hypot(*(each.uncertainty for each in self.centre))
        focus, middle = (
            lengths(each - _place(self.centre)).min() < reach for each in (ellipse.foci, ellipse.middle)
        )
        place: Place = "both" if focus and middle else "focus" if focus else "middle" if middle else "neither"
        return replace(ellipse, centre_at=place)

    def sectors(self) -> list[Sector]:
        assert self.centre
        centre = np.append(_place(self.centre), 1.0)
        areas = self.sweep.areas(centre)
        factor, found = student(self.noise.freedom), []
        if self.exact:  # each triangle as measured, and the sliver of the conic
            noise = self.motions[0].fit.noise
            sweep, factor = Sweep(self.times, self.points, noise.deviation), student(noise.freedom)
            sweep.doubt[:] = 0
            chords = [_triangles(each - centre[:2]) for each in (self.points, self.path(self.times))]
            areas = chords[0] - chords[1] + self.constant.value / 2 * np.diff(self.times)
        else:
            sweep = self.sweep
        spreads = sweep.spreads(centre, self.bounds)
        for (first, last), spread in zip(pairwise(self.bounds), spreads, strict=True):
            rate = Estimate(float(areas[first:last].sum()), factor * spread)
            duration = self.times[last] - self.times[first]
            found.append(Sector(first, last, rate.times(math.copysign(1 / duration, self.constant.value))))
        return found


def _place(centre: tuple[Estimate, Estimate]) -> Array:
    return np.array([each.value for each in centre])


def _triangles(points: Array) -> Array:
    return (points[:-1, 0] * points[1:, 1] - points[:-1, 1] * points[1:, 0]) / 2


def _bounds(times: Array, points: Array) -> list[int]:
    """The points that cut the record into sectors of one duration, about twelve to a turn."""
    turns = np.abs(np.diff(np.unwrap(np.arctan2(points[:, 1], points[:, 0]))).sum()) / math.tau
    step = float(np.median(np.diff(times)))
    duration = step * max(1, round(1 / step / (12 * max(1.0, float(turns)))))
    bounds = [0]
    for index, time in enumerate(times):
        if time - times[bounds[-1]] > duration - step / 2:
            bounds.append(index)
    return bounds


def _plane(space: Array) -> Array:
    """The plane nearest to the points, seen from positive z with x to the right, as far as can be."""
    if space.shape[1] == 2:
        return np.array([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]])
    normal = np.linalg.svd(space - space.mean(axis=0), full_matrices=False)[2][2]
    normal *= math.copysign(1, normal[2])
    right = np.eye(3)[int(abs(normal[0]) > 0.9)]
    right = right - (right @ normal) * normal
    right /= np.linalg.norm(right)
    return np.array([(space.mean(axis=0) @ normal) * normal, right, np.cross(normal, right)])


def _check(times: Array, space: Array, centre: Array | None) -> None:
    if times.ndim != 1 or space.shape not in ((len(times), 2), (len(times), 3)):
        raise PhysicsError("Each time needs a position of two or three coordinates.")
    if len(times) < FEWEST:
        raise PhysicsError(
            "A track needs {least} positions, and this has {count}.", least=FEWEST, count=len(times)
        )
    if not (np.abs(np.column_stack([times, space])) < 1e100).all() or (np.diff(times) <= 0).any():
        raise PhysicsError("Times and positions must be finite, and the times must increase.")
    if np.ptp(space, axis=0).max() < 1e-100:
        raise PhysicsError("All the positions are the same: the body does not move.")
    if centre is not None and (centre.shape != space.shape[1:] or not (np.abs(centre) < 1e100).all()):
        raise PhysicsError(
            "The centre needs {count} coordinates, as the positions have.", count=space.shape[1]
        )
