import math

from proofs.evaluation import World
from proofs.worlds.motion import GM, MASS, along, in_space, kepler

from physics import KeplerOrbit
from physics.mechanics import coulomb_constant

CIRCLE = KeplerOrbit.from_elements(1.9, 0.0, GM)
ELLIPSE = KeplerOrbit.from_elements(1.9, 0.43, GM)
NEAR, FAR = (kepler(ELLIPSE, t) for t in (0.0, ELLIPSE.period / 2))
WELL = ELLIPSE.well
WIDEST = ELLIPSE.path(n=20001)[:, 1].max()


def elements(t):
    """Measured on the path and on the motion, with none of the formulas that are being proved."""
    position = ELLIPSE.position(t)

    return {
        "K_any": MASS * GM,
        "r_P": NEAR["r"],
        "r_A": FAR["r"],
        "v_P": NEAR["v"],
        "v_A": FAR["v"],
        "a": (NEAR["r"] + FAR["r"]) / 2,
        "b": WIDEST,
        "c": (FAR["r"] - NEAR["r"]) / 2,
        "x": position[0],
        "y": position[1],
        "u_inverse": 1 / math.hypot(*position),
        "S_area": ELLIPSE.swept_area(-1.0, t),
        "vec(A_lenz)": in_space(ELLIPSE.runge_lenz),
        "vec(e_vector)": in_space(ELLIPSE.hodograph.centre) / ELLIPSE.hodograph.radius,
        "r_0": WELL[0],
        "E_0": MASS * WELL[1],
    }


def field(offset):
    """Along the radius, with the potential energy that tends to `offset`."""
    known = {name: NEAR[name] for name in ("m", "K", "C_area")} | {"r_0": WELL[0], "E_0": MASS * WELL[1]}
    return World(
        lambda r: (
            known
            | {
                "K_any": known["K"],
                "E_oo": offset,
                "E_p": NEAR["E_p"].of(r) + offset,
                "E_eff": NEAR["E_eff"].of(r),
            }
        ),
        (0.8, 1.7, 2.6),
        parameter="r",
    )


def conic(eccentricity):
    return along(kepler, KeplerOrbit.from_periapsis(1.3, eccentricity, GM))


ON_ELLIPSE = along(kepler, ELLIPSE, elements, prime="theta", tolerance=1e-6)
AT_APSIDES = along(kepler, ELLIPSE, elements, samples=(0.0, ELLIPSE.period / 2))
CHARGES = {"q_1": 3e-6, "q_2": -7e-6, "epsilon_0": 8.8541878188e-12, "K_any": coulomb_constant(3e-6, -7e-6)}

WORLDS = {
    "proof-newtonian-potential": ON_ELLIPSE,
    "proof-newtonian-potential/coulomb": World(lambda _: CHARGES, [0.0]),
    "proof-newtonian-potential/primitive": field(0.6),
    "proof-newtonian-potential/energy": field(0.0),
    "proof-effective-well": field(0.0),
    "proof-ellipse-equation": ON_ELLIPSE,
    "proof-circular-orbit": along(kepler, CIRCLE),
    "proof-circular-period": along(kepler, CIRCLE),
    "proof-circular-energy": along(kepler, CIRCLE),
    "proof-runge-lenz": ON_ELLIPSE,
    "proof-conic": ON_ELLIPSE,
    "proof-hodograph": ON_ELLIPSE,
    "proof-binet": ON_ELLIPSE,
    "proof-energy-eccentricity": ON_ELLIPSE,
    "proof-energy-eccentricity/parabola": conic(1.0),
    "proof-energy-eccentricity/hyperbola": conic(1.4),
    "proof-ellipse-energy": AT_APSIDES,
    "proof-ellipse-energy/energy": ON_ELLIPSE,
    "proof-apsidal-speeds": ON_ELLIPSE,
    "proof-third-law": ON_ELLIPSE,
}
