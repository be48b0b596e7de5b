"""The symbols of a point that moves on an orbit of `physics`."""

import math

import numpy as np
from proofs.evaluation import Function, World

G, MASS, CENTRAL = 0.83, 1.7, 2.9  # none is 1
GM = G * CENTRAL
U_Z = np.array([0.0, 0.0, 1.0])


def in_space(vector):
    return np.append(vector, 0.0)[:3]


def motion(orbit, t, mass=MASS):
    """All that follows by definition from the position, the velocity and the acceleration."""
    position, velocity, acceleration = map(in_space, (*orbit.state(t), orbit.acceleration(t)))
    r, speed, turning = np.linalg.norm(position), np.linalg.norm(velocity), np.cross(position, velocity)
    return {
        "t": t,
        "m": mass,
        "r": r,
        "theta": math.atan2(position[1], position[0]),  # so keep the samples away from π
        "v": speed,
        "vec(O M)": position,
        "vec(r)": position,
        "vec(v)": velocity,
        "vec(a_accel)": acceleration,
        "vec(F)": mass * acceleration,
        "F": mass * acceleration @ position / r,
        "vec(u_r)": position / r,
        "vec(u_theta)": np.cross(U_Z, position / r),
        "vec(u_x)": np.array([1.0, 0.0, 0.0]),
        "vec(u_y)": np.array([0.0, 1.0, 0.0]),
        "vec(u_z)": U_Z,
        "vec(L)": mass * turning,
        "L": mass * turning[2],
        "C_area": turning[2],
        "E_c": mass * speed**2 / 2,
    }


def kepler(orbit, t):
    """The same on a `KeplerOrbit` of parameter GM, with its energies and its elements."""
    found = motion(orbit, t)
    return found | {
        "G": G,
        "m'": CENTRAL,
        "K": MASS * orbit.gm,
        "E_p": Function(lambda r: MASS * orbit.potential(r), found["r"]),
        "E_eff": Function(lambda r: MASS * orbit.effective_potential(r), found["r"]),
        "E_m": MASS * orbit.energy,
        "T": orbit.period,
        "a": orbit.semi_major_axis,
        "e": orbit.eccentricity,
        "p": orbit.semi_latus_rectum,
    }


def along(symbols, orbit, more=lambda t: {}, **options):
    """A world that follows an orbit in time, with `symbols` such as `kepler`, and `more` of its own."""
    return World(
        lambda t: symbols(orbit, t) | more(t), options.pop("samples", (0.31, 0.74, -0.52)), **options
    )


def central(orbit, t):
    """The symbols of `motion` on a `CentralOrbit`, with its energies."""
    found = motion(orbit, t, orbit.mass)
    return found | {
        "E_p": Function(orbit.potential.energy, found["r"]),
        "E_eff": Function(orbit.effective_potential, found["r"]),
        "E_m": orbit.energy,
    }


def fixed(**symbols):
    """A world where nothing moves."""
    return World(lambda _: symbols, [0.0])
