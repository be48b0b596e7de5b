import numpy as np
from proofs.evaluation import World
from proofs.worlds.motion import CENTRAL, GM, MASS, G, along, central, kepler, motion

from physics import CentralOrbit, KeplerOrbit, PowerLaw, Spring
from physics.mechanics import attraction, coulomb_constant, inverse_square, moment

ANY = CentralOrbit(PowerLaw(2.3, 1.3), (1.4, 0.0), (0.3, 0.95), MASS)  # a force that is not Newton's
ELLIPSE = KeplerOrbit.from_elements(1.9, 0.43, GM)
OTHER = np.array([0.7, -1.3, 0.4])
LOOSE = {"step": 1e-2, "tolerance": 1e-5}  # a `CentralOrbit` is integrated


def forced(force, **symbols):
    """A point at a few places, where `force(position)` acts."""

    def values(r):
        position = r * np.array([0.6, 0.8, 0.0])
        return {"vec(u_r)": position / r, "vec(F)": force(position), **symbols}

    return World(values, (0.8, 1.9), parameter="r")


def off_centre(t):
    """Seen from a point that is not the centre, so that the force has a moment."""
    found = motion(ELLIPSE, t)
    position = found["vec(O M)"] + OTHER
    return found | {
        "vec(O M)": position,
        "vec(L)": np.cross(position, MASS * found["vec(v)"]),
        "vec(M_torque)": moment(position, found["vec(F)"]),
    }


def two_origins(t):
    here, there = motion(ELLIPSE, t), off_centre(t)
    seen = {"vec(B O)": OTHER, "vec(B M)": there["vec(O M)"]}
    return here | seen | {"vec(L)_O": here["vec(L)"], "vec(L)_B": there["vec(L)"]}


def swept(t):
    return {"S_area": ANY.swept_area(0.0, t), "Delta t": 0.43, "Delta S_area": ANY.swept_area(t, t + 0.43)}


def outbound(r):
    start, here = (kepler(ELLIPSE, ELLIPSE.time_at_radius(each)) for each in (1.4, r))
    return here | {"r": r, "r_1": 1.4, "r_2": r, "theta_1": start["theta"], "theta_2": here["theta"]}


STRING = KeplerOrbit.from_elements(1.9, 0.0, GM)  # a uniform circle, whatever holds it
SPRING = Spring(2.3, 1.4)
ON_ANY = along(central, ANY, swept, samples=(0.31, 0.74), **LOOSE)

WORLDS = {
    "proof-central-forces": ON_ANY,
    "proof-central-forces/string": along(
        motion, STRING, lambda t: {"T_string": MASS * motion(STRING, t)["v"] ** 2 / 1.9}
    ),
    "proof-central-forces/gravity": forced(
        lambda at: -attraction(MASS, CENTRAL, np.linalg.norm(at), G) * at / np.linalg.norm(at),
        **{"G": G, "m": MASS, "m'": CENTRAL},
    ),
    "proof-central-forces/coulomb": forced(
        lambda at: inverse_square(at, coulomb_constant(3e-5, 7e-5)),
        q_1=3e-5,
        q_2=7e-5,
        epsilon_0=8.8541878188e-12,
    ),
    "proof-central-forces/spring": forced(
        lambda at: SPRING.force(np.linalg.norm(at)) * at / np.linalg.norm(at), k=2.3, ell_0=1.4
    ),
    "proof-angular-momentum": World(off_centre, (0.31, 0.74)),
    "proof-angular-momentum/central": ON_ANY,
    "proof-angular-momentum/plane": ON_ANY,
    "proof-change-of-origin": World(two_origins, (0.31, 0.74)),
    "proof-areal-constant": ON_ANY,
    "proof-polar-acceleration": ON_ANY,
    "proof-equal-areas": ON_ANY,
    "proof-energy-conservation": ON_ANY,
    "proof-effective-energy": ON_ANY,
    "proof-radial-motion": ON_ANY,
    "proof-radial-motion/angle": World(outbound, (1.8, 2.3), parameter="r"),
}
