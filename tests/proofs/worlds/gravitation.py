"""Fluxes, volume integrals and local derivatives are taken numerically from the fields of `physics`."""

import math

import numpy as np
from proofs.evaluation import Function, World
from proofs.worlds.motion import CENTRAL, GM, MASS, G, fixed, in_space

from physics.fields import Ball, point_mass
from physics.mechanics import coulomb_constant, inverse_square, plumb_line
from physics.tides import tidal_field
from physics.two_body import TwoBody

SPOT, RADIUS = np.array([1.3, -0.9, 2.1]), 1.4
DENSITY = CENTRAL / (4 / 3 * math.pi * RADIUS**3)
BALL = Ball(GM, RADIUS)
FLUX = "integral.surf vec(G_field) dot dif vec(S)"
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(40)
_COS, _TURN = np.meshgrid(_NODES, np.arange(80) * math.tau / 80)
WAYS = np.stack([np.sqrt(1 - _COS**2) * np.cos(_TURN), np.sqrt(1 - _COS**2) * np.sin(_TURN), _COS], axis=-1)
SOLID = _WEIGHTS * math.tau / 80  # the solid angle of each way


def flux(source, radius, centre=0.0):
    return np.sum(np.sum(source.field(centre + radius * WAYS) * WAYS, axis=-1) * SOLID) * radius**2


def gradient(function, at, h=1e-3):
    return np.array([(function(at + step) - function(at - step)) / (2 * h) for step in h * np.eye(3)])


def fields():
    places, masses = [np.zeros(3), np.array([2.0, 0.5, -1.0])], [CENTRAL, 1.3]
    first, second = (point_mass(G * m, place).field(SPOT) for m, place in zip(masses, places, strict=True))
    r = np.linalg.norm(SPOT)
    terms = [m * (SPOT - at) / np.linalg.norm(SPOT - at) ** 3 for m, at in zip(masses, places, strict=True)]
    symbols = {
        "vec(F)": inverse_square(SPOT, GM * MASS),
        "vec(u_r)": SPOT / r,
        "vec(G_field)_1": first,
        "vec(G_field)_2": second,
        "vec(G_field)": first + second,
        "vec(E_field)": inverse_square(SPOT, coulomb_constant(3e-9, 1.0)),
        "sum_i m_i vec(P_i M)/(P_i M^3)": sum(terms),
    }
    return fixed(G=G, m=MASS, m_1=CENTRAL, r=r, q_1=3e-9, epsilon_0=8.8541878188e-12, **symbols)


def body():
    total = np.zeros(3)
    for node, weight in zip(RADIUS * (_NODES + 1) / 2, RADIUS * _WEIGHTS / 2, strict=True):
        apart = SPOT - node * WAYS
        cubes = np.linalg.norm(apart, axis=-1, keepdims=True) ** 3
        total += DENSITY * weight * node**2 * np.sum(apart / cubes * SOLID[:, None], axis=(0, 1))
    return fixed(
        G=G, **{"vec(G_field)": BALL.field(SPOT), "integral.triple rho vec(P M)/(P M^3) dif tau": total}
    )


def cone():
    """A small tilted patch, and the solid angle of its shadow on the unit sphere."""
    sides = 1e-6 * np.array([[1.0, 0.2, 0.1], [0.3, 1.0, -0.5]])
    r = np.linalg.norm(SPOT)
    corners = [each / np.linalg.norm(each) for each in (SPOT, *(SPOT + sides))]
    solid = np.linalg.norm(np.cross(corners[1] - corners[0], corners[2] - corners[0]))
    symbols = {
        "vec(G_field)": point_mass(GM).field(SPOT),
        "dif vec(S)": 1e12 * np.cross(*sides),
        "m'": CENTRAL,
    }
    return World(
        lambda _: symbols | {"G": G, "dif Omega": 1e12 * solid, "r": r, "vec(u_r)": SPOT / r},
        [0.0],
        tolerance=1e-5,
    )


def local():
    at = SPOT / 4
    slopes, potential = gradient(BALL.field, at), BALL.potential
    symbols = {
        "vec(G_field)": BALL.field(at),
        FLUX: flux(BALL, 0.4, at),
        "dif tau": 4 / 3 * math.pi * 0.4**3,
        'op("div") vec(G_field)': np.trace(slopes),
        'vec(op("rot")) vec(G_field)': (slopes - slopes.T)[[1, 2, 0], [2, 0, 1]],
        'vec(op("grad")) Phi': gradient(potential, at),
        'op("div") vec(op("grad")) Phi': np.trace(gradient(lambda near: gradient(potential, near), at)),
        "Delta Phi": sum(
            potential(at + way) - potential(at) for way in 1e-2 * np.vstack([np.eye(3), -np.eye(3)])
        )
        / 1e-4,
    }
    return fixed(G=G, rho=DENSITY, **symbols)


def round_ball(samples):
    def values(r):
        way = SPOT / np.linalg.norm(SPOT)
        symbols = {
            "vec(u_r)": way,
            "vec(G_field)": BALL.field(r * way),
            "G_field": Function(BALL.radial_field, r),
        }
        return symbols | {
            "G": G,
            "m'": CENTRAL,
            "R": RADIUS,
            "rho": DENSITY,
            'M_"int"': BALL.enclosed(r) / G,
            FLUX: flux(BALL, r),
        }

    return World(values, samples, parameter="r")


def cavity():
    centre, point = np.array([0.5, 0.3, -0.2]), np.array([0.7, 0.1, -0.1])
    hollow, r = BALL.hollowed(0.6, centre), np.linalg.norm(point)
    symbols = {
        "vec(G_field)": hollow.field(point),
        "vec(G_field)_1": hollow.first.field(point),
        "vec(G_field)_2": hollow.second.field(point),
        'M_"int"': BALL.enclosed(r) / G,
        "vec(u_r)": point / r,
        "vec(O P_point)": point,
        "vec(O' P_point)": point - centre,
        "vec(O O')": centre,
    }
    return fixed(G=G, rho=DENSITY, r=r, **symbols)


def pair(t):
    both = TwoBody.from_elements(CENTRAL, MASS, 1.9, 0.43, G, drift=(0.3, 0.7))
    (first, second), centre = map(in_space, both.positions(t)), in_space(both.barycentre(t))
    r = np.linalg.norm(second - first)
    return {
        **{"G": G, "m_1": CENTRAL, "m_2": MASS, "mu": both.reduced_mass, "r": r, "T": both.relative.period},
        **dict(zip(("vec(v_1)", "vec(v_2)"), map(in_space, both.velocities(t)), strict=True)),
        "a": sum(both.relative.turning_points) / 2,
        "vec(v_G)": in_space(both.barycentre(t + 0.5) - both.barycentre(t - 0.5)),
        "vec(F)": inverse_square(second - first, G * CENTRAL * MASS),
        "vec(r)": second - first,
        "vec(u_r)": (second - first) / r,
        "vec(G_centre M_1)": first - centre,
        "vec(G_centre M_2)": second - centre,
    }


def tides():
    """The Earth is at the origin. The acceleration there is that of the point less that of the centre."""
    distance, radius, other = 150.0, 1.4, np.array([0.4, 0.9, -0.3])
    source, point = np.array([distance, 0.0, 0.0]), np.array([radius, 0.0, 0.0])
    moon, earth = point_mass(G * 7e4, source), point_mass(GM)
    centre = moon.field(np.zeros(3))
    symbols = {
        "vec(F)": other,
        "vec(a_accel)": other / MASS + earth.field(point) + tidal_field(point, moon.gm, source),
        "vec(a_accel) (T_centre)": -inverse_square(source, moon.gm),
        'vec(F)_"ie"': MASS * inverse_square(source, moon.gm),
        "vec(G_field)_(T_centre)": earth.field(point),
        "vec(G_field)_i (P_point)": moon.field(point),
        "vec(G_field)_i (T_centre)": centre,
        "Delta G_field": tidal_field(point, moon.gm, source)[0],
    }
    return fixed(G=G, m=MASS, M_Earth=CENTRAL, M_i=7e4, D_i=distance, R_Earth=radius, **symbols)


def balance(first, second):
    """The torque about the fibre, which hangs along the sum of all four forces. The beam points east."""
    latitude, arm, known = 0.8, 0.2, {"G_field": 9.8, "R_Earth": 6.4e6, "Omega": 7.3e-5}
    bodies = [plumb_line(latitude, *known.values(), MASS, inertial) for inertial in (first, second)]
    south, east = np.array([math.sin(latitude), -math.cos(latitude)]), np.array([0.0, 0.0, 1.0])
    forces = [in_space(each.weight + each.inertial) for each in bodies]
    fibre = sum(forces) / np.linalg.norm(sum(forces))
    torque = np.cross(arm * east, forces[0] - forces[1]) @ fibre
    sideways = [(each.weight + each.inertial) @ south for each in bodies]
    return fixed(
        **known,
        **{"lambda": latitude, "ell": arm, "Gamma": abs(torque)},
        **{"m_g": MASS, "m_g1": MASS, "m_g2": MASS, "m_i": first, "m_i1": first, "m_i2": second},
        **{"F_g": np.linalg.norm(bodies[0].weight), "F_i": np.linalg.norm(bodies[0].inertial)},
        **{"F_s": sideways[0], "F_s1": sideways[0], "F_s2": sideways[1]},
    )


def enclosing(place):
    """A sphere that is not centred on the mass."""
    source = point_mass(GM, place)
    apart = RADIUS * WAYS - place
    solid = np.sum(np.sum(apart * WAYS, axis=-1) / np.linalg.norm(apart, axis=-1) ** 3 * SOLID) * RADIUS**2
    return fixed(G=G, **{"m'": CENTRAL, FLUX: flux(source, RADIUS), "integral.surf dif Omega": solid})


TWO_MASSES = point_mass(GM, (0.3, 0.2, -0.4)) + point_mass(4.0, (3.0, 2.0, 1.0))  # the second is outside

WORLDS = {
    "proof-field": fields(),
    "proof-field/body": body(),
    "proof-local-laws": local(),
    "proof-gauss/solid": cone(),
    "proof-gauss/inside": enclosing((0.3, 0.2, -0.4)),
    "proof-gauss/outside": enclosing((3.0, 2.0, 1.0)),
    "proof-gauss/sphere": round_ball([1.9]),
    "proof-gauss/cone": cone(),
    "proof-gauss/theorem": fixed(G=G, **{FLUX: flux(TWO_MASSES, RADIUS), 'M_"int"': CENTRAL}),
    "proof-ball": round_ball((0.8, 1.9)),
    "proof-ball/outside": round_ball([1.9]),
    "proof-ball/enclosed": round_ball([0.8]),
    "proof-ball/inside": round_ball([0.8]),
    "proof-cavity": cavity(),
    "proof-barycentre": World(pair, (0.31, 0.74)),
    "proof-two-body-period": World(pair, (0.31, 0.74)),
    "proof-tidal-term": tides(),
    "proof-eotvos": balance(2.3, 1.2),
    "proof-eotvos/equal": balance(2.3, 2.3),
}
