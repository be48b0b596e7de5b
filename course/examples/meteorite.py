"""The meteorite of the exercise, as its figures and its clip take it."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from pydantic import model_validator

from course.context import Context
from course.errors import InputError
from course.exercises import DATA
from course.messages import tr
from course.parameters import Bounded, parameter
from course.typesetting.markup import number, quantity
from course.values import datum
from physics import KeplerOrbit
from physics.constants import AU
from physics.scattering import critical_impact_parameter

__all__ = ["Approach", "Flyby", "Meteorite"]


class Approach(Bounded):
    """A value that is not given is the exercise's own, from `[data.meteorite]`."""

    speed: float = parameter(DATA["meteorite.speed"].default, 5e3, 3e5, "Speed far from the Sun", "m/s")
    impact_parameter: float = parameter(
        DATA["meteorite.impact_parameter"].default,
        0.1 * AU,
        100 * AU,
        "Distance from the Sun to the line of approach",
        "m",
    )


class Flyby(Approach):
    """For the pictures that follow it past the Sun and away: values that end in a hit are refused."""

    @model_validator(mode="after")
    def _misses(self) -> Self:
        g, mass, radius = (DATA[f"meteorite.{name}"].default for name in ("G", "sun_mass", "sun_radius"))
        if hit := _hit(self.speed, self.impact_parameter, radius, g * mass):
            raise ValueError(hit)
        return self


@dataclass(frozen=True)
class Meteorite:
    """The data are in SI units. Orbits and radii are in units of b and v0, where every flight is alike."""

    context: Context
    speed: float
    impact_parameter: float
    gm: float
    sun_radius: float

    @classmethod
    def of(cls, context: Context, p: Approach) -> "Meteorite":
        """Also fills the gaps {v0}, {b}, {r_min}, {r_0} and {turn} in the formulas of the item's texts."""

        def given(name: str) -> float:
            own = name in p.model_fields_set
            return float(getattr(p, name)) if own else datum(context, f"meteorite.{name}").value

        gm = given("G") * given("sun_mass")
        found = cls(context, given("speed"), given("impact_parameter"), gm, given("sun_radius"))
        b = found.impact_parameter / AU  # a datum: rounded to three figures, it would give other results
        context.bind(
            v0=f'{_short(found.speed / 1e3)} "km/s"',
            b=quantity(b, context.text("au"), 3 if math.isclose(b, float(f"{b:.3g}")) else 4),
            r_min=found.length(found.orbit.periapsis),
            r_0=found.length(found.orbit.well[0]),
            turn=quantity(found.degrees, "°", 3 if found.degrees >= 99.5 else 2),
        )
        return found

    def aimed(self, b: float) -> KeplerOrbit:
        """Its flight if the impact parameter were `b` times what it is."""
        return KeplerOrbit.from_flyby(1.0, b, self.gm / (self.speed**2 * self.impact_parameter))

    @cached_property
    def orbit(self) -> KeplerOrbit:
        return self.aimed(1.0)

    @property
    def degrees(self) -> float:
        """The deflection."""
        return math.degrees(self.orbit.deflection)

    @property
    def surface(self) -> float:
        """The Sun's radius."""
        return self.sun_radius / self.impact_parameter

    @property
    def grazing(self) -> float:
        """The impact parameter below which it hits the Sun."""
        return critical_impact_parameter(1.0, self.surface, self.orbit.gm)

    def length(self, size: float) -> str:
        """A length in units of b, written in astronomical units."""
        return quantity(size * self.impact_parameter / AU, self.context.text("au"))

    def require_miss(self) -> None:
        """The test of `Flyby`, with the teacher's data as well."""
        if hit := _hit(self.speed, self.impact_parameter, self.sun_radius, self.gm):
            raise InputError(tr("{hit}, here or under [data.meteorite].", hit=hit))


def _hit(speed: float, b: float, radius: float, gm: float) -> str:
    """What to tell a teacher whose meteorite hits the Sun, or nothing if it misses."""
    least = critical_impact_parameter(speed, radius, gm)
    if b > least:
        return ""
    return tr(
        "At {speed:.3g} km/s and with an impact parameter of {b:.3g} au the meteorite hits "
        "the Sun: there is no flyby to draw. Raise speed, or set impact_parameter above {least:.3g} au",
        speed=speed / 1e3,
        b=b / AU,
        least=least / AU,
    )


def _short(value: float) -> str:
    """Three figures at most, with no trailing zero."""
    return f"{value:.3g}" if 0.01 <= value < 999.5 else number(value)
