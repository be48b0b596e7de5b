"""Real bodies, in SI units and radians. docs/physics.md says where each number was read."""

import math
from dataclasses import dataclass

import numpy as np

from physics.constants import AU, DAY, G
from physics.errors import PhysicsError, positive
from physics.kepler import KeplerOrbit
from physics.vectors import rotate


@dataclass(frozen=True)
class Body:
    """A ball of mean radius `radius`. A comet has neither `gm` nor `radius` here."""

    name: str
    gm: float
    radius: float

    @property
    def mass(self) -> float:
        return self.gm / G

    @property
    def density(self) -> float:
        if not self.radius:
            raise PhysicsError("The size of {name} is not in the table.", name=self.name)
        return self.mass / (4 / 3 * math.pi * self.radius**3)


@dataclass(frozen=True)
class Orbiter(Body):
    """A body that moves about `parent`. Angles refer to the ecliptic and equinox of J2000.

    `period` is the observed sidereal period, not one computed from the third law; Halley's is the exception.
    """

    parent: Body
    semi_major_axis: float
    eccentricity: float
    period: float
    inclination: float = 0.0
    node: float = 0.0
    argument: float = 0.0
    mean_anomaly: float = 0.0

    def orbit(self, length: float = 1.0, time: float = 1.0, *, flat: bool = True) -> KeplerOrbit:
        """The orbit in units of `length` metres and `time` seconds.

        `flat` lays it in the ecliptic, with its true shape and sense; otherwise it has three dimensions.
        t = 0 is 1 January 2000 for a planet, and a periapsis passage for the other bodies.
        """
        positive(length=length, time=time)
        gm = (self.parent.gm + self.gm) * time**2 / length**3
        orbit = KeplerOrbit.from_elements(
            self.semi_major_axis / length, self.eccentricity, gm, angle=self.argument
        )
        cos, sin = math.cos(self.inclination), math.sin(self.inclination)
        tilt = [[1, 0], [0, math.copysign(1, cos)]] if flat else [[1, 0, 0], [0, cos, sin]]
        orbit.axes = rotate(orbit.axes @ np.array(tilt), self.node)
        if orbit.bound:
            orbit.periapsis_time = -math.remainder(self.mean_anomaly, math.tau) / math.tau * orbit.period
        return orbit


def _planet(name: str, gm: float, radius_km: float, days: float, elements: tuple[float, ...]) -> Orbiter:
    a, e, *degrees = elements
    inclination, longitude, perihelion, node = map(math.radians, degrees)
    angles = inclination, node, perihelion - node, longitude - perihelion
    return Orbiter(name, gm, radius_km * 1e3, SUN, a * AU, e, days * DAY, *angles)


def _comet(name: str, q: float, e: float, days: float, degrees: tuple[float, float, float]) -> Orbiter:
    return Orbiter(name, 0.0, 0.0, SUN, q * AU / abs(1 - e), e, days * DAY, *map(math.radians, degrees))


# GM: IAU 2009 (Jupiter and Neptune with their moons). Radii: IAU working group on cartographic coordinates.
# Sidereal periods: NASA's planetary fact sheets.
# Elements: JPL's approximate positions for 1800 to 2050: a (au), e, i, L, ϖ, Ω (degrees).
SUN = Body("sun", 1.32712442099e20, 6.957e8)
# fmt: off
MERCURY = _planet("mercury", 2.203209e13, 2439.4, 87.969,
                  (0.38709927, 0.20563593, 7.00497902, 252.25032350, 77.45779628, 48.33076593))
VENUS = _planet("venus", 3.24858592e14, 6051.8, 224.701,
                (0.72333566, 0.00677672, 3.39467605, 181.97909950, 131.60246718, 76.67984255))
EARTH = _planet("earth", 3.986004418e14, 6371.0084, 365.256,
                (1.00000261, 0.01671123, -0.00001531, 100.46457166, 102.93768193, 0.0))
MARS = _planet("mars", 4.28283744e13, 3389.5, 686.980,
               (1.52371034, 0.09339410, 1.84969142, -4.55343205, -23.94362959, 49.55953891))
JUPITER = _planet("jupiter", 1.2671276253e17, 69911.0, 4332.589,
                  (5.20288700, 0.04838624, 1.30439695, 34.39644051, 14.72847983, 100.47390909))
SATURN = _planet("saturn", 3.79312077e16, 58232.0, 10759.22,
                 (9.53667594, 0.05386179, 2.48599187, 49.95424423, 92.59887831, 113.66242448))
URANUS = _planet("uranus", 5.7939393e15, 25362.0, 30685.4,
                 (19.18916464, 0.04725744, 0.77263783, 313.23810451, 170.95427630, 74.01692503))
NEPTUNE = _planet("neptune", 6.8365271e15, 24622.0, 60189.0,
                  (30.06992276, 0.00859048, 1.77004347, -55.12002969, 44.96476227, 131.78422574))
# fmt: on
PLANETS = (MERCURY, VENUS, EARTH, MARS, JUPITER, SATURN, URANUS, NEPTUNE)

# JPL's small-body database: q (au), e, period, then i, Ω, ω. Halley's elements and period are those of 1968.
HALLEY = _comet("halley", 0.5748638314, 0.9679359957, 27728.046, (162.19053, 59.09895, 112.24143))
OUMUAMUA = _comet("oumuamua", 0.2559115813, 1.2011337961, math.inf, (122.74171, 24.59691, 241.81054))
OUMUAMUA_PERIHELION = 6461.0 * DAY  # After J2000: 9 September 2017, at noon

# Mean orbits, with JPL's physical parameters. The planes and the apsides drift, and are left out.
MOON = Orbiter("moon", 4.90279981e12, 1.7374e6, EARTH, 3.844e8, 0.0549, 27.321661 * DAY)
IO = Orbiter("io", 5.959916e12, 1.8216e6, JUPITER, 4.218e8, 0.0041, 1.769138 * DAY)
EUROPA = Orbiter("europa", 3.202739e12, 1.5608e6, JUPITER, 6.711e8, 0.0094, 3.551181 * DAY)
GANYMEDE = Orbiter("ganymede", 9.887834e12, 2.6312e6, JUPITER, 1.0704e9, 0.0013, 7.154553 * DAY)
CALLISTO = Orbiter("callisto", 7.179289e12, 2.4103e6, JUPITER, 1.8827e9, 0.0074, 16.689017 * DAY)
GALILEAN_MOONS = (IO, EUROPA, GANYMEDE, CALLISTO)

# The inner and outer radii of the C, B and A rings. C and B: the PDS Ring-Moon Systems Node's table of
# Saturn's rings, rounded to 100 km. A: textbook values.
SATURN_RINGS = ((7.45e7, 9.20e7), (9.20e7, 1.176e8), (1.222e8, 1.368e8))
MIMAS_DISTANCE = 1.855e8  # The nearest round moon. IMCCE gives a = 185 540 km.


def distance_from_earth(body: Body) -> float:
    """The mean distance of the Sun or the Moon; for a planet, the gap between the two mean orbits."""
    if body in (SUN, MOON):
        return (EARTH if body == SUN else MOON).semi_major_axis
    if body == EARTH or not isinstance(body, Orbiter) or body not in PLANETS:
        raise PhysicsError("Give the Sun, the Moon or another planet, not {name}.", name=body.name)
    return abs(body.semi_major_axis - EARTH.semi_major_axis)
