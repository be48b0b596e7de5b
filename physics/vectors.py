"""Array types, and the plane in which a motion under a central force takes place."""

import math
from typing import Any, NamedTuple, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from physics.errors import PhysicsError

Array: TypeAlias = NDArray[np.float64]
# A float gives a float and an array gives an array.
Real = TypeVar("Real", float, Array)

ROUNDING = 4 * math.ulp(1.0)


def like(_: Real, result: Any) -> Real:
    """Tell the type checker that a numpy result is a float or an array just as the first argument is."""
    return cast(Real, result)


class Launch(NamedTuple):
    """An initial state in its own plane. The rows of `basis` are u_r and the direction of turning."""

    radius: float
    radial_speed: float
    transverse_speed: float
    basis: Array


def launch(position: ArrayLike, velocity: ArrayLike) -> Launch:
    """Check a state of 2- or 3-vectors and split it along u_r and across it."""
    try:
        r, v = np.asarray(position, dtype=float), np.asarray(velocity, dtype=float)
    except (TypeError, ValueError) as error:
        raise PhysicsError("The position and the velocity must be vectors of real numbers.") from error
    if r.shape != v.shape or r.shape not in ((2,), (3,)):
        raise PhysicsError(
            "Position and velocity need 2 components each, or 3 each: got shapes {shape} and {other_shape}.",
            shape=r.shape,
            other_shape=v.shape,
        )
    (x, y, z), (vx, vy, vz) = (*r.tolist(), 0.0)[:3], (*v.tolist(), 0.0)[:3]
    radius, speed = math.hypot(x, y, z), math.hypot(vx, vy, vz)
    if not math.isfinite(radius + speed):
        raise PhysicsError("The position and the velocity must be finite: got {r} and {v}.", r=r, v=v)
    if radius == 0:
        raise PhysicsError("The body cannot start at the centre (r = 0), where the force has no direction.")
    x, y, z = x / radius, y / radius, z / radius
    nx, ny, nz = y * vz - z * vy, z * vx - x * vz, x * vy - y * vx
    transverse = math.hypot(nx, ny, nz)
    if transverse <= ROUNDING * speed:
        transverse, (nx, ny, nz) = (
            0.0,
            ((-x * z, -y * z, 1 - z * z) if abs(z) < 0.9 else (1 - x * x, -x * y, -x * z)),
        )
    ax, ay, az = ny * z - nz * y, nz * x - nx * z, nx * y - ny * x
    size = math.hypot(ax, ay, az)
    basis = np.array([[x, y, z], [ax / size, ay / size, az / size]])[:, : len(r)]
    return Launch(radius, x * vx + y * vy + z * vz, transverse, basis)


def plane_normal(basis: Array) -> Array:
    """The unit 3-vector normal to the two rows of `basis`, by the right-hand rule."""
    (ax, ay, az), (bx, by, bz) = ((*row, 0.0)[:3] for row in basis.tolist())
    return np.array([ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx])


def norm(vectors: Array) -> Array:
    """Lengths along the last axis, which is kept so that the result divides `vectors`."""
    return np.asarray(np.sqrt(np.sum(vectors * vectors, axis=-1, keepdims=True)))


def rotate(points: ArrayLike, angle: ArrayLike) -> Array:
    """Turn 2- or 3-vectors anticlockwise about the z axis, by one angle or by one angle each."""
    p, cos, sin = np.asarray(points, dtype=float), np.cos(angle), np.sin(angle)
    x, y = cos * p[..., 0] - sin * p[..., 1], sin * p[..., 0] + cos * p[..., 1]
    return np.stack([x, y] if p.shape[-1] == 2 else [x, y, np.broadcast_to(p[..., 2], np.shape(x))], axis=-1)


def finite_times(t: ArrayLike) -> Array:
    """Times as an array, refusing NaN and infinity."""
    times = np.asarray(t, dtype=float)
    if not np.isfinite(times).all():
        raise PhysicsError("A time must be a finite number.")
    return times


def spread(parameter: Array, heading: Array, n: int) -> Array:
    """`n` values over the range of `parameter`: half go evenly, half where the angle `heading` turns."""
    if n < 2:
        raise PhysicsError("A curve needs at least 2 points, not {n}.", n=n)
    turns = np.abs((np.diff(heading) + math.pi) % math.tau - math.pi)
    weight = np.concatenate([[0.0], np.cumsum(1 / len(turns) + turns / max(turns.sum(), 1.0))])
    return np.asarray(np.interp(np.linspace(0, weight[-1], n), weight, parameter))
