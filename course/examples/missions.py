"""What the figures and clips about satellites share: their exercises' data, and two outlines."""

import math
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from course.context import Context
from course.geometry import Array, points
from course.values import datum, worked
from physics import satellites
from physics.vectors import rotate

__all__ = ["Launch", "Site", "Stationary", "craft", "dish", "energy_unit", "kilometres"]

_LONGITUDES = {"kourou": -52.8, "canaveral": -80.6, "baikonur": 63.3}  # degrees east
_WING = [(0.2, 0.26), (0.2, 0.04), (0.32, 0.04), (0.32, 0.19), (1.0, 0.19)]
_HALF = np.array([*_WING, *((x, -y) for x, y in reversed(_WING))])
_CRAFT = np.vstack([_HALF, -_HALF, _HALF[:1]])
_BOWL = np.array([(0, 0.32), (0.45, 0), (0.6, 0.45), (1, 0.77), (0.77, 0)])
_DISH = np.vstack([_BOWL, _BOWL[::-1] * (1, -1)])


class Site(NamedTuple):
    name: str
    latitude: float
    longitude: float


class Launch(NamedTuple):
    """The launch exercise, in SI units."""

    gm: float
    radius: float
    rotation: float
    altitude: float
    mass: float
    sites: tuple[Site, ...]

    @classmethod
    def read(cls, context: Context) -> Self:
        def given(name: str) -> float:
            return datum(context, f"satellite.{name}").value

        sites = tuple(Site(name, given(name), math.radians(east)) for name, east in _LONGITUDES.items())
        gm, radius = given("G") * given("earth_mass"), given("earth_radius")
        return cls(gm, radius, given("rotation"), given("altitude"), given("mass"), sites)

    def energies(self, altitude: float) -> satellites.Energies:
        """On the circular orbit at that altitude."""
        return satellites.circular_energies(self.gm, self.radius + altitude, self.mass)

    def gift(self, latitude: float) -> float:
        """The kinetic energy that the satellite has on its pad."""
        return satellites.rotation_energy(self.radius, self.rotation, latitude, self.mass)


class Stationary(NamedTuple):
    """The geostationary exercise. Lengths are in Earth radii, of `metres` each; times are in seconds."""

    gm: float
    rotation: float
    orbit_radius: float
    metres: float

    @classmethod
    def read(cls, context: Context) -> Self:
        g, mass, rotation, radius = (
            datum(context, f"geostationary.{name}").value for name in ("G", "mass", "rotation", "radius")
        )
        altitude = worked(context, "geostationary-altitude").value
        return cls(g * mass / radius**3, rotation, 1 + altitude / radius, radius)

    @property
    def day(self) -> float:
        return math.tau / self.rotation


def craft(at: ArrayLike, span: float, angle: float = 0.0) -> Array:
    """The closed outline of a satellite whose solar panels reach `span` each way along `angle`."""
    return points(at) + span * rotate(_CRAFT, angle)


def dish(foot: ArrayLike, height: float, angle: float) -> Array:
    """The outline of an aerial that aims along `angle`."""
    return points(foot) + height * rotate(_DISH, angle)


def kilometres(metres: float, figures: int) -> str:
    """A rounded length written out in full, for use inside a formula."""
    return f'{float(f"{metres / 1e3:.{figures}g}"):.10g} "km"'


def energy_unit(joules: float) -> tuple[float, str]:
    """The size and the name of the multiple of the joule in which that energy has up to three digits."""
    power = int(np.clip(math.log10(joules) // 3, -2, 5))
    return 1e3**power, ("µJ", "mJ", "J", "kJ", "MJ", "GJ", "TJ", "PJ")[power + 2]
