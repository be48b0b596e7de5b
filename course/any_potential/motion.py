"""The motion in a teacher's own potential, and how much of it a picture should show."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Self

import numpy as np
from pydantic import Field, field_validator, model_validator

from course.any_potential.potential import FormulaPotential
from course.any_potential.written import as_markup, definitions
from course.errors import InputError
from course.geometry import Array, polar
from course.messages import told, tr
from course.parameters import Bounded, ParameterError, parameter
from course.settings.constants import read_constants
from course.settings.formula import parse
from course.typesetting.markup import number
from physics import CentralOrbit, PhysicsError
from physics.effective import CircularOrbit, circular_orbit

__all__ = ["Launch", "Motion"]

_ROLES = {"circular": "circle", "bound": "orbit", "scattering": "free", "falls": "capture"}
_MOST_TURNS = 12  # round the centre, in a rosette of several periods
_MOST_POINTS = 6000
_LEAST_ADVANCE = 1e-9  # rad a turn: a smaller one may be rounding error


class Launch(Bounded):
    """A body that starts on the x axis. Any consistent units serve; a quantity with a unit becomes SI."""

    potential: str = Field("-1/r + 0.02/r^2", description="Potential energy, as a formula in r")
    radius: float = parameter(1.0, 1e-16, 1e22, "Distance from the centre at the start", "m")
    speed: float | None = Field(
        None,
        ge=0,
        le=1e9,
        description="Speed at the start; by default that of the circular orbit",
        json_schema_extra={"unit": "m/s"},
    )
    angle: float = parameter(0.0, -90, 90, "Tilt of the velocity: 0 across the radius, 90 outwards", "°")
    mass: float = parameter(1.0, 1e-31, 1e42, "Mass of the body", "kg")
    periods: int = parameter(6, 1, 40, "Most radial periods to follow in a bound motion")
    let: dict[str, float] = Field({}, description="Constants that the formula names, such as GM=3.986e14")

    @field_validator("let", mode="before")
    @classmethod
    def _constants(cls, given: object) -> dict[str, float]:
        try:
            return read_constants(given)
        except InputError as error:
            raise ParameterError("let", str(error)) from None

    @model_validator(mode="after")
    def _can_be_followed(self) -> Self:
        try:
            parse(self.potential, self.let)
        except InputError as error:
            raise ParameterError("potential", str(error)) from None
        try:
            with np.errstate(all="ignore"):
                motion = Motion(self)
                if not np.isfinite([*motion.energies, *motion.path.ravel()]).all():
                    raise PhysicsError("The motion goes beyond the numbers that can be computed.")
                motion.summary()
        except (PhysicsError, ArithmeticError) as error:
            raise ParameterError(
                "", tr("{cause} Change the potential, the radius or the speed.", cause=told(error))
            ) from None
        return self


class Motion:
    """The orbit of a launch, with the spans of time, distance and energy that show it best."""

    def __init__(self, launch: Launch) -> None:
        self.launch, tree = launch, parse(launch.potential, launch.let)
        self.formula, potential = as_markup(tree), FormulaPotential(tree)
        self.constants = definitions(tree)
        if not math.isfinite(potential.energy(launch.radius)):
            raise PhysicsError(
                "The potential has no value at the start, r = {radius:g}.", radius=launch.radius
            )
        speed = launch.speed
        if speed is None:
            speed = circular_orbit(potential, launch.radius, launch.mass).speed
        across = 0.0 if abs(launch.angle) == 90 else math.cos(math.radians(launch.angle))
        self.speed, self.heading = speed, np.array([math.sin(math.radians(launch.angle)), across])
        self.start = np.array([launch.radius, 0.0])
        self.orbit = CentralOrbit(potential, self.start, speed * self.heading, launch.mass)
        self.kind, self.energy = self.orbit.kind, self.orbit.energy
        self.role = _ROLES[self.kind]
        self.inner, self.outer = self.orbit.turning_points
        if self.kind == "circular" and not self.orbit.areal_constant:
            raise PhysicsError("The body stays at rest: it has no speed, and no force acts on it there.")

    @property
    def defined(self) -> str:
        """The formula and then its constants, for use between dollar signs."""
        return r" \; quad ".join([self.formula, *self.constants])

    @cached_property
    def apsidal_angle(self) -> float | None:
        """In radians. None if the body does not swing between two distances."""
        try:
            return self.orbit.apsidal_angle
        except PhysicsError:
            if self.kind == "bound":
                raise
            return None

    @property
    def unstable(self) -> bool:
        """Whether this is a circle that the least push would end."""
        curve, r = self.orbit.effective, self.launch.radius
        if self.kind == "circular" and not curve.room(r):  # a kink holds it if both sides lead back
            return not curve.force(r * (1 - 1e-6)) > 0 > curve.force(r * (1 + 1e-6))
        return self.kind == "circular" and self.apsidal_angle is None

    @property
    def advance(self) -> float | None:
        """How far the periapsis moves on from one passage to the next, in radians."""
        if self.apsidal_angle is None or not self.orbit.areal_constant:
            return None
        advance = 2 * self.apsidal_angle - math.tau
        least = _LEAST_ADVANCE * np.clip(self.outer / self.inner / 100, 1, 1e4)  # a close pass costs digits
        return advance if abs(advance) >= least else 0.0

    @property
    def deflection(self) -> float | None:
        return self.orbit.deflection if self.kind == "scattering" and self.inner else None

    @property
    def turning_points(self) -> dict[str, float]:
        """Those that exist, under their spelling in formulas."""
        if self.kind == "circular":
            return {"r_0": self.inner}
        return {name: r for name, r in (("r_min", self.inner), ("r_max", self.outer)) if 0 < r < math.inf}

    def summary(self) -> dict[str, object]:
        """The results as JSON data. What this motion lacks is None, and so is an infinite distance."""
        apsidal = self.apsidal_angle
        return {
            "kind": self.kind,
            "energy": self.energy,
            "angular_momentum": float(self.orbit.angular_momentum[2]),
            "speed": self.speed,
            "turning_points": [self.inner, self.outer if self.outer < math.inf else None],
            "apsidal_angle": apsidal,
            "apsidal_advance": self.advance,
            "radial_period": None if apsidal is None else self.orbit.radial_period,
            "deflection": self.deflection,
            "collision_time": self.orbit.collision_time if self.kind == "falls" else None,
        }

    def results(self) -> Iterator[str]:
        """The results that a picture prints, as formulas."""
        digits = 3 if self.kind != "bound" or self.outer > 1.05 * self.inner else 6
        for name, r in self.turning_points.items():
            yield f"${name} = {number(r, digits)}$"
        if self.kind == "bound" and self.advance and abs(self.advance) < math.radians(1):
            yield f"$Delta theta = pi {'+' if self.advance > 0 else '-'} {number(abs(self.advance) / 2)}$"
        elif self.kind == "bound" and self.orbit.areal_constant:
            yield f"$Delta theta = {math.degrees(self.orbit.apsidal_angle):.1f}°$"
        if self.deflection is not None:
            yield f"$D_turn = {math.degrees(self.deflection):.1f}°$"
        if self.kind == "falls":
            yield f"$Delta t = {number(self.orbit.collision_time)}$"

    @property
    def givens(self) -> list[str]:
        """The two conserved quantities, as formulas. An energy that is only rounding error is zero."""
        energy = 0.0 if abs(self.energy) < 1e-12 * self.launch.mass * self.speed**2 else self.energy
        return [f"$E_m = {number(energy)}$", f"$L = {number(float(self.orbit.angular_momentum[2]))}$"]

    @cached_property
    def reach(self) -> float:
        """The farthest distance to which the body is followed."""
        if self.outer < math.inf:
            return self.outer
        radius = self.launch.radius
        if self.kind == "falls":
            return radius
        return max(4.5 * self.inner, 1.15 * radius) if self.inner else 3 * radius

    @cached_property
    def span(self) -> tuple[float, float]:
        """The first and last times shown. A rosette stops early if it closes."""
        orbit = self.orbit
        if self.kind == "circular":
            return 0.0, math.pi * self.inner**2 / orbit.swept_area(0.0, 1.0)
        if self.kind == "falls":
            return 0.0, orbit.collision_time
        if self.kind == "scattering":
            start = orbit.time_at_radius(self.reach, inbound=True) if self.inner else 0.0
            return start, orbit.time_at_radius(self.reach)
        turns = orbit.apsidal_angle / math.pi  # in one radial period
        counts = range(1, self.launch.periods + 1)
        ends = (
            n for n in counts if abs(n * turns - round(n * turns)) < 1e-4 or (n + 1) * turns > _MOST_TURNS
        )
        return 0.0, next(ends, counts[-1]) * orbit.radial_period

    @property
    def turns(self) -> float:
        """How many times the body goes round the centre in the span."""
        return float(np.ptp(self.orbit.polar(self.span)[2])) / math.tau

    @property
    def closes(self) -> bool:
        """Whether the motion repeats itself at the end of the span."""
        return self.kind in ("bound", "circular") and abs(self.turns - round(self.turns)) < 1e-4

    @cached_property
    def times(self) -> Array:
        """Instants of the span, close enough together that the path through them is smooth."""
        t = np.linspace(*self.span, 721)
        while len(t) < _MOST_POINTS:
            r, _, angle = self.orbit.polar(t)
            step = np.hypot(*np.diff(polar(r, angle), axis=0).T) / self.reach
            visible = np.maximum(r[1:], r[:-1]) > 2e-3 * self.reach
            coarse = (step > 0.02) | ((np.abs(np.diff(angle)) > 0.04) & visible)
            coarse &= np.diff(t) > 1e-12 * (t[-1] - t[0])
            if not coarse.any():
                break
            t = np.insert(t, np.flatnonzero(coarse) + 1, (t[:-1] + t[1:])[coarse] / 2)
        return t

    @cached_property
    def path(self) -> Array:
        return self.orbit.position(self.times)

    @cached_property
    def apsides(self) -> tuple[float, float] | None:
        """The directions of the first apsis from the start and of the next, if an arc can show them."""
        if self.kind != "bound" or not self.orbit.areal_constant or self.outer < 1.001 * self.inner:
            return None
        if self.orbit.apsidal_angle > 1.9 * math.pi:
            return None
        climbing, period = self.launch.angle, self.orbit.radial_period
        time = (
            self.orbit.time_at_radius(self.outer if climbing > 0 else self.inner) % period if climbing else 0
        )
        first = float(self.orbit.polar(time)[2])
        return first, first + self.orbit.apsidal_angle

    @cached_property
    def _barrier(self) -> CircularOrbit | None:
        """The top that a body with no periapsis is held in by, or passes over."""
        within = (0.05 * self.launch.radius, 3 * self.reach)
        tops = (
            []
            if self.inner
            else [top for top in self.orbit.effective.circular_orbits(within) if not top.stable]
        )
        return max(tops, key=lambda top: top.energy, default=None)

    @cached_property
    def distances(self) -> tuple[float, float]:
        """The graph's range of r: the region of the motion, and its barrier."""
        right = self.reach if self.kind == "scattering" else max(1.35 * self.reach, 2.2 * self.inner)
        return 0.0, max(right, 2.5 * self._barrier.radius) if self._barrier else right

    @cached_property
    def energies(self) -> tuple[float, float]:
        """The graph's range of energy: the level, the ground beneath it and some of the walls."""
        curve, level, right = self.orbit.effective_potential, self.energy, self.distances[1]
        if self._barrier:  # its flanks set the scale, not the bottomless pit behind it
            marks = (level, self._barrier.energy, curve(right))
            scale = max(marks) - min(marks)
            low, high = min(marks) - 0.8 * scale, max(marks) + 0.5 * scale
        else:
            near = self.inner or 0.45 * self.launch.radius
            floor = min(level, float(np.nanmin(curve(np.geomspace(near, self.reach, 400)))))
            # A shallow swing is framed by the gentler of its walls, so that the well still shows.
            walls = np.abs(curve(np.array([0.7 * near, right])) - level)
            walls = walls[np.isfinite(walls) & (walls > 0)]
            scale = max(
                level - floor, walls.min() if self.kind in ("bound", "circular") and len(walls) else 0
            )
            scale = scale if scale > 1e-9 * abs(level) else abs(level) or 1.0
            floor -= scale if self.unstable else 0
            low, high = floor - 0.35 * scale, level + (1.25 if level - floor < scale else 0.65) * scale
        return float(low), float(0.25 * scale if -0.6 * scale < high < 0.25 * scale else high)

    @cached_property
    def curve(self) -> Array:
        """The effective potential across the graph. Its infinities are brought just out of view."""
        (_, right), (low, high) = self.distances, self.energies
        r = np.concatenate([np.geomspace(1e-5 * right, right, 500), np.linspace(0, right, 500)[1:]])
        kinks = [kink for kink in self.orbit.potential.kinks if r[0] < kink < right]
        r = np.unique([*r, *kinks, *self.turning_points.values()])
        with np.errstate(all="ignore"):
            energy = self.orbit.effective_potential(r)
        return np.column_stack([r, energy.clip(low - 9 * (high - low), high + 9 * (high - low))])

    @property
    def forbidden(self) -> Array:
        """The outline of the part of the graph that lies under the curve."""
        low, high = self.energies
        edge = np.nan_to_num(self.curve, nan=low).clip((0, low), (math.inf, high))
        return np.vstack([(0, low), (0, edge[0, 1]), edge, (self.distances[1], low)])

    @property
    def level(self) -> Array:
        """The ends of the stretch of the energy level along which the body moves."""
        return np.array([(self.inner, self.energy), (min(self.outer, self.distances[1]), self.energy)])
