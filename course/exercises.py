"""The data of the worked exercises, which a teacher can change in course.toml.

`"satellite.altitude"` is `altitude` under `[data.satellite]`. This table imports nothing heavy, so that
settings can be checked against it at once.
"""

import math
from typing import NamedTuple

__all__ = ["DATA"]


class Datum(NamedTuple):
    """One number that an exercise gives. `default` and the inclusive `bounds` are in `unit`, which is SI."""

    default: float
    unit: str
    dimension: str
    bounds: tuple[float, float]
    figures: int
    symbol: str


def _g(value: float, figures: int) -> Datum:
    return Datum(value, "m3/kg/s2", "gravitational constant", (6e-11, 7e-11), figures, "G")


def _mass(value: float, figures: int, symbol: str, bounds: tuple[float, float] = (1e15, 1e42)) -> Datum:
    return Datum(value, "kg", "mass", bounds, figures, symbol)


def _length(value: float, figures: int, symbol: str, bounds: tuple[float, float] = (1e4, 1e13)) -> Datum:
    return Datum(value, "m", "length", bounds, figures, symbol)


def _spin(value: float, figures: int, symbol: str) -> Datum:
    return Datum(value, "rad/s", "angular speed", (1e-8, 1e-3), figures, symbol)


def _latitude(degrees: float, symbol: str) -> Datum:
    return Datum(math.radians(degrees), "rad", "angle", (-math.pi / 2, math.pi / 2), 3, symbol)


def _period(value: float, figures: int) -> Datum:
    return Datum(value, "s", "time", (1e3, 1e11), figures, "T")


DATA: dict[str, Datum] = {
    "cosmic.gravity": Datum(9.81, "m/s2", "acceleration", (1e-3, 1e3), 3, "g_0"),
    "cosmic.radius": _length(6.40e6, 3, "R_Earth"),
    "schwarzschild.G": _g(6.67e-11, 3),
    "schwarzschild.mass": _mass(2.0e30, 2, "M_Sun"),
    "geostationary.G": _g(6.7e-11, 2),
    "geostationary.mass": _mass(6.0e24, 2, "M_Earth"),
    "geostationary.rotation": _spin(7.3e-5, 2, "omega"),
    "geostationary.radius": _length(6.4e6, 2, "R_Earth"),
    "satellite.G": _g(6.67e-11, 3),
    "satellite.earth_mass": _mass(5.97e24, 3, "M_Earth"),
    "satellite.earth_radius": _length(6.38e6, 3, "R_Earth"),
    "satellite.altitude": _length(1.00e6, 3, "z", (0.0, 1e9)),
    "satellite.mass": _mass(6.00e3, 3, "m", (1e-3, 1e7)),
    "satellite.rotation": _spin(7.29e-5, 3, "Omega"),
    "satellite.kourou": _latitude(5.23, "lambda_K"),
    "satellite.canaveral": _latitude(28.5, "lambda_C"),
    "satellite.baikonur": _latitude(46.0, "lambda_B"),
    "meteorite.G": _g(6.67e-11, 3),
    "meteorite.sun_mass": _mass(1.99e30, 3, "M_Sun"),
    "meteorite.sun_radius": _length(6.96e8, 3, "R_Sun"),
    "meteorite.speed": Datum(3.50e4, "m/s", "speed", (1e2, 1e7), 3, "v_0"),
    "meteorite.impact_parameter": _length(1.50e11, 3, "b_impact", (1e6, 1e15)),
    "gravity.G": _g(6.67408e-11, 6),
    "gravity.earth_mass": _mass(5.9736e24, 5, "M_Earth"),
    "gravity.earth_radius": _length(6.371e6, 4, "R_Earth"),
    "gravity.sun_mass": _mass(1.9891e30, 5, "M_Sun"),
    "gravity.sun_radius": _length(6.96342e8, 6, "R_Sun"),
    "gravity.person_mass": _mass(1.0e2, 2, "m", (1.0, 1e3)),
    "weighing.G": _g(6.674e-11, 4),
    "weighing.earth_distance": _length(1.496e11, 4, "a"),
    "weighing.earth_period": _period(3.156e7, 4),
    "weighing.moon_distance": _length(1.070e9, 4, "a"),
    "weighing.moon_period": _period(6.182e5, 4),
}
