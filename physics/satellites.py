"""Circular orbits, cosmic speeds, launches and ground tracks. The planet turns about +z."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from physics.constants import SPEED_OF_LIGHT, G
from physics.errors import PhysicsError, finite, positive
from physics.kepler import KeplerOrbit
from physics.vectors import Array, Real, like, rotate

#: Typical altitudes in metres: an imaging satellite, a GPS satellite.
IMAGING_ALTITUDE, NAVIGATION_ALTITUDE = 8.0e5, 2.02e7


class Energies(NamedTuple):
    kinetic: float
    potential: float
    mechanical: float


def _ratio(gm: float, r: Real) -> Real:
    if not (np.all(np.isfinite(gm + r)) and np.all(np.minimum(gm, r) > 0)):
        raise PhysicsError("gm and the radius must be finite numbers above zero.")
    return gm / r


def surface_gravity(gm: float, radius: Real) -> Real:
    return _ratio(gm, radius) / radius


def gm_from_gravity(gravity: float, radius: float) -> float:
    """GM = g0 R²."""
    positive(gravity=gravity, radius=radius)
    return gravity * radius * radius


def circular_speed(gm: float, r: Real) -> Real:
    """At the surface, the first cosmic speed."""
    return like(r, _ratio(gm, r) ** 0.5)


def escape_speed(gm: float, r: Real) -> Real:
    """At the surface, the second cosmic speed."""
    return math.sqrt(2) * circular_speed(gm, r)


def orbital_period(gm: float, a: Real) -> Real:
    """Kepler's third law."""
    return math.tau * a / circular_speed(gm, a)


def similar_orbit(model: KeplerOrbit, share: float) -> KeplerOrbit:
    """The orbit of the same shape whose period is `share` of the model's, by the third law."""
    positive(share=share)
    size, (position, velocity) = share ** (2 / 3), model.state(0.0)
    return KeplerOrbit.from_state(size * position, velocity / size**0.5, model.gm)


def central_mass(a: float, period: float, g: float = G) -> float:
    """The third law read backwards: the mass of the two bodies together."""
    positive(a=a, period=period, g=g)
    return math.tau**2 * a**3 / (g * period**2)


def third_law_fit(a: ArrayLike, periods: ArrayLike, g: float = G) -> tuple[float, float]:
    """The slope of log T against log a by least squares, and the central mass if that slope is 3/2."""
    axes, times = np.asarray(a, dtype=float), np.asarray(periods, dtype=float)
    masses = [central_mass(axis, time, g) for axis, time in zip(axes, times, strict=True)]
    if len(set(axes)) < 2:
        raise PhysicsError("A slope needs at least two orbits of different sizes.")
    return float(np.polyfit(np.log(axes), np.log(times), 1)[0]), float(np.exp(np.log(masses).mean()))


def circular_energies(gm: float, r: float, mass: float = 1.0) -> Energies:
    depth = mass * _ratio(gm, r)
    return Energies(depth / 2, -depth, -depth / 2)


def schwarzschild_radius(gm: float) -> float:
    """The radius at which the escape speed is that of light."""
    positive(gm=gm)
    return 2 * gm / SPEED_OF_LIGHT**2


def synchronous_radius(gm: float, rotation: float) -> float:
    """The radius of the circular orbit that keeps pace with a planet turning at `rotation` rad/s."""
    positive(gm=gm, rotation=rotation)
    return math.cbrt(gm / rotation**2)


def synchronous_altitude(gm: float, rotation: float, radius: float) -> float:
    altitude = synchronous_radius(gm, rotation) - radius
    if not altitude > 0:
        raise PhysicsError("The planet turns so fast that its stationary orbit lies below the ground.")
    return altitude


def axis_distance(radius: float, latitude: Real) -> Real:
    """d = R cos λ."""
    return like(latitude, radius * np.cos(latitude))


def ground_speed(radius: float, rotation: float, latitude: Real) -> Real:
    return rotation * axis_distance(radius, latitude)


def rotation_energy(radius: float, rotation: float, latitude: Real, mass: float = 1.0) -> Real:
    """The kinetic energy that the turning ground gives for free."""
    speed = ground_speed(radius, rotation, latitude)
    return mass * speed * speed / 2


def ground_energy(gm: float, radius: float, rotation: float, latitude: Real, mass: float = 1.0) -> Real:
    """The mechanical energy on the launch pad, in the frame of the planet's centre."""
    return rotation_energy(radius, rotation, latitude, mass) - mass * _ratio(gm, radius)


def launch_energy(
    gm: float, radius: float, rotation: float, latitude: Real, altitude: float, mass: float = 1.0
) -> Real:
    """The energy to supply between the pad and a circular orbit."""
    orbit = circular_energies(gm, radius + altitude, mass).mechanical
    return orbit - ground_energy(gm, radius, rotation, latitude, mass)


def launch_gain(radius: float, rotation: float, latitude: Real, reference: float, mass: float = 1.0) -> Real:
    """The energy saved by launching from `latitude` and not from the latitude `reference`."""
    return rotation_energy(radius, rotation, latitude, mass) - rotation_energy(
        radius, rotation, reference, mass
    )


def impact_time(orbit: KeplerOrbit, radius: float) -> float:
    """When the body next comes down to the distance `radius` after t = 0; infinite if it never does."""
    if orbit.periapsis >= radius * (1 - 1e-12):
        return math.inf
    if not orbit.bound and orbit.periapsis_time < 0:
        return math.inf
    t = orbit.time_at_radius(radius, inbound=True)
    if not orbit.bound:
        return t if t >= 0 else math.inf
    return 0.0 if abs(math.remainder(t, orbit.period)) < 1e-12 * orbit.period else t % orbit.period


def cannon(gm: float, radius: float, height: float, speed: float) -> tuple[KeplerOrbit, float]:
    """Newton's cannon, fired along +x from (0, radius + height): the orbit, and when the ball lands."""
    positive(gm=gm, radius=radius)
    if height:
        positive(height=height)
    orbit = KeplerOrbit.from_state([0.0, radius + height], [speed, 0.0], gm)
    return orbit, impact_time(orbit, radius)


def inclined_orbit(
    gm: float, r: float, inclination: float = 0.0, node: float = 0.0, phase: float = 0.0
) -> KeplerOrbit:
    """A circular orbit that rises through the equator at the angle `node`. It starts `phase` past there."""
    finite(inclination=inclination, node=node, phase=phase)
    plane = rotate([[1.0, 0.0, 0.0], [0.0, math.cos(inclination), math.sin(inclination)]], node)
    outward, along = rotate(np.eye(2), phase) @ plane
    return KeplerOrbit.from_state(r * outward, circular_speed(gm, r) * along, gm)


def surface_point(radius: float, latitude: ArrayLike, longitude: ArrayLike) -> Array:
    """A point of the globe. To follow it from the stars, add rotation × t to its longitude."""
    ring = np.cos(latitude)
    x, y, z = np.broadcast_arrays(ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude))
    return np.asarray(radius * np.stack([x, y, z], axis=-1))


def seen_from_ground(orbit: KeplerOrbit, t: ArrayLike, rotation: float) -> Array:
    """Positions in the frame that turns with the planet. The two frames agree at t = 0."""
    return rotate(orbit.position(t), -rotation * np.asarray(t, dtype=float))


def ground_track(orbit: KeplerOrbit, t: ArrayLike, rotation: float) -> tuple[Array, Array]:
    """The longitude, in [-π, π], and the latitude of the point below the satellite."""
    x, y, *z = np.moveaxis(seen_from_ground(orbit, t, rotation), -1, 0)
    return np.arctan2(y, x), np.arctan2(z[0] if z else 0.0, np.hypot(x, y))
