import math
from functools import partial

import numpy as np
from proofs.evaluation import World
from proofs.worlds.motion import CENTRAL, GM, MASS, G, along, fixed, kepler, motion

from course.exercises import DATA
from physics import KeplerOrbit

SPEED, MISS = 1.3, 1.9
FLYBY = KeplerOrbit.from_flyby(SPEED, MISS, GM)
GIVEN = {"M_Sun": CENTRAL, "v_0": SPEED, "b_impact": MISS, "x": -4e3, "r_0": FLYBY.well[0]}
NEAREST = motion(FLYBY, 0.0)["r"]
# The other root of E_eff = E_m, found from the curve's two terms
ROOT = min(np.roots([FLYBY.energy, -FLYBY.potential(1.0), -FLYBY.centrifugal(1.0)]))
ON_FLYBY = along(kepler, FLYBY, lambda _: GIVEN | {"r_min": NEAREST, "r_1": ROOT})


def radially(r):
    found = kepler(FLYBY, 0.0)
    return found | GIVEN | {"r": r, "E_eff": type(found["E_eff"])(found["E_eff"].of, r)}


def deflected(gm, t):
    orbit = KeplerOrbit.from_flyby(SPEED, MISS, gm)
    found, (far, leaving), arriving = motion(orbit, t), orbit.state(1e9), orbit.state(-1e9)[1]
    axis = motion(orbit, 0.0)["theta"]
    return found | {
        "G": G,
        "M_Sun": CENTRAL,
        "K_any": MASS * gm,
        "E_m": MASS * orbit.energy,
        "E_eff": MASS * orbit.effective_potential(found["r"]),
        "theta": found["theta"] - axis,
        "theta_oo": math.atan2(far[1], far[0]) - axis,
        "D_turn": math.acos(arriving @ leaving / np.linalg.norm(arriving) / np.linalg.norm(leaving)),
        "u_inverse": 1 / found["r"],
        "p": orbit.semi_latus_rectum,
        "e": orbit.eccentricity,
        "v_0": SPEED,
        "b_impact": MISS,
    }


def real():
    constant, mass, radius, speed, miss = (each.default for name, each in DATA.items() if "meteorite" in name)
    return fixed(r_min=KeplerOrbit.from_flyby(speed, miss, constant * mass).periapsis, R_Sun=radius)


WORLDS = {
    "proof-meteorite-invariants": ON_FLYBY,
    "proof-meteorite-potential": ON_FLYBY,
    "proof-meteorite-potential/limits": World(radially, [1.7], parameter="r"),
    "proof-meteorite-approach": ON_FLYBY,
    "proof-meteorite-approach/misses": real(),
    "proof-meteorite-approach/grazing": along(
        kepler, FLYBY, lambda _: GIVEN | {"r_min": NEAREST, "R_Sun": NEAREST}
    ),
    "proof-deflection": World(partial(deflected, GM), (0.31, -0.6), tolerance=1e-6),
    "proof-repulsion": World(partial(deflected, -GM), (0.31, -0.6), prime="theta", tolerance=1e-6),
}
