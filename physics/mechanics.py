"""The polar basis, moments, areas and the elementary forces. Vectors lie along the last axis."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from physics.constants import COULOMB, G
from physics.errors import PhysicsError, positive
from physics.vectors import Array, Real, like, norm, rotate


class Polar(NamedTuple):
    """A planar state in polar coordinates: v = radial u_r + transverse u_θ, with transverse = r dθ/dt."""

    r: Array
    theta: Array
    radial: Array
    transverse: Array


def unit_radial(position: ArrayLike) -> Array:
    """u_r."""
    point = np.asarray(position, dtype=float)
    r = norm(point)
    if not np.all(r > 0):
        raise PhysicsError("There is no radial direction at the centre (r = 0), or at a point that is NaN.")
    return np.asarray(point / r)


def polar_basis(position: ArrayLike) -> tuple[Array, Array]:
    """u_r and u_θ at points of the plane z = 0."""
    outward = unit_radial(position)
    return outward, rotate(outward, np.pi / 2)


def polar_components(position: ArrayLike, velocity: ArrayLike) -> Polar:
    point, (outward, across) = np.asarray(position, dtype=float), polar_basis(position)
    theta = np.arctan2(point[..., 1], point[..., 0])
    v = np.asarray(velocity, dtype=float)
    return Polar(np.vecdot(point, outward), theta, np.vecdot(v, outward), np.vecdot(v, across))


def moment(position: ArrayLike, vector: ArrayLike) -> Array:
    """OM ∧ vector, with three components: the moment of a force, or L for the vector m v."""
    return np.cross(_in_space(position), _in_space(vector))


def _in_space(vector: ArrayLike) -> Array:
    v = np.asarray(vector, dtype=float)
    return v if v.shape[-1] == 3 else np.concatenate([v, np.zeros_like(v[..., :1])], axis=-1)


def triangle_area(first: ArrayLike, second: ArrayLike) -> Array:
    """Half the parallelogram on two vectors: dS for r and dl, or the triangle O, M1, M2."""
    return norm(moment(first, second))[..., 0] / 2


def speed_from_energy(kinetic: float, mass: float = 1.0) -> float:
    positive(kinetic=kinetic, mass=mass)
    return float(np.sqrt(2 * kinetic / mass))


def kinetic_split(position: ArrayLike, velocity: ArrayLike, mass: float = 1.0) -> tuple[Array, Array]:
    """The radial and the turning part of the kinetic energy: m ṙ²/2 and L²/2mr²."""
    outward = unit_radial(position)
    radial, across = np.vecdot(outward, np.asarray(velocity, dtype=float)), moment(outward, velocity)
    return mass * radial**2 / 2, mass * np.vecdot(across, across) / 2


def runge_lenz_terms(position: ArrayLike, velocity: ArrayLike, gm: float) -> tuple[Array, Array]:
    """v ∧ L / α and -u_r, whose sum is the Runge-Lenz vector."""
    outward = unit_radial(position)
    return moment(velocity, moment(position, velocity))[..., : outward.shape[-1]] / gm, -outward


def inverse_square(position: ArrayLike, k: float) -> Array:
    """The force -k u_r / r² from a centre at the origin. k > 0 attracts."""
    return -k * unit_radial(position) / norm(np.asarray(position, dtype=float)) ** 2


def attraction(m1: float, m2: float, distance: Real, g: float = G) -> Real:
    """The size of the gravitational force, G m1 m2 / r²."""
    return g * m1 * m2 / (distance * distance)


def coulomb_constant(q1: float, q2: float) -> float:
    """The k of `inverse_square` for two charges in coulombs: negative for like charges."""
    return -COULOMB * q1 * q2


def pendulum_tension(angle: Real, amplitude: float, mass: float = 1.0, gravity: float = 9.81) -> Real:
    """The tension in the string of a pendulum released from rest at `amplitude`."""
    if not np.all(np.abs(angle) <= abs(amplitude)) or abs(amplitude) > np.pi / 2:
        raise PhysicsError("The angle must lie within the amplitude, and the string goes slack above π/2.")
    return like(angle, mass * gravity * (3 * np.cos(angle) - 2 * np.cos(amplitude)))


class PlumbLine(NamedTuple):
    """Forces in the meridian plane (x away from the Earth's axis, y north), and the plumb line's lean."""

    weight: Array
    inertial: Array
    deviation: float


def plumb_line(
    latitude: float,
    gravity: float,
    radius: float,
    rotation: float,
    gravitational_mass: float = 1.0,
    inertial_mass: float = 1.0,
) -> PlumbLine:
    """What Eötvös's balance compares: the pull m_g g and the inertial force m_i Ω² R cos λ."""
    positive(
        gravity=gravity, radius=radius, gravitational_mass=gravitational_mass, inertial_mass=inertial_mass
    )
    cos, sin = np.cos(latitude), np.sin(latitude)
    pull, push = gravitational_mass * gravity, inertial_mass * rotation**2 * radius * cos
    lean = float(np.arctan2(push * sin, pull - push * cos))
    return PlumbLine(np.array([-pull * cos, -pull * sin]), np.array([push, 0.0]), lean)
