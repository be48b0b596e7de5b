import math

import numpy as np
from proofs.evaluation import Function, World
from proofs.worlds.motion import GM, MASS, along, central, kepler, motion

from physics import CentralOrbit, KeplerOrbit, PowerLaw, Spring
from physics.effective import EffectivePotential
from physics.integrators import characteristic_scales

AREAL = 1.6


def well(potential, **symbols):
    """Along the radius."""
    curve = EffectivePotential(potential, MASS * AREAL, MASS)
    known = {"m": MASS, "C_area": AREAL, "r_0": curve.circular_orbits()[0].radius, **symbols}
    return World(
        lambda r: (
            known | {"F": potential.force(r), "E_p": potential.energy(r), "E_eff": Function(curve.energy, r)}
        ),
        (0.8, 1.9),
        parameter="r",
    )


def power(k, n):
    curve = EffectivePotential(PowerLaw(k, n), MASS * AREAL, MASS)
    return well(PowerLaw(k, n), K_any=k, n=n, k=curve.stiffness(curve.circular_orbits()[0].radius))


def nearly_circular():
    law = PowerLaw(2.3, 0.6)
    radius = EffectivePotential(law, MASS * AREAL, MASS).circular_orbits()[0].radius
    orbit = CentralOrbit(law, (1.001 * radius, 0.0), (0.0, AREAL / 1.001 / radius), MASS)
    measured = {"omega_r": math.tau / orbit.radial_period, "Delta theta": orbit.polar(orbit.radial_period)[2]}
    return along(
        central,
        orbit,
        lambda _: measured | {"n": 0.6, "k": orbit.effective.stiffness(radius)},
        step=1e-2,
        tolerance=1e-5,
    )


def harmonic():
    orbit = CentralOrbit(Spring(2.9), (1.9, 0.0), (0.0, 0.95), MASS)
    known = {"k": 2.9, "omega": math.pi / orbit.radial_period, "a": 1.9, "b": orbit.turning_points[0]}
    return along(
        motion,
        orbit,
        lambda t: known | dict(zip("xy", orbit.position(t), strict=True)),
        step=1e-2,
        tolerance=1e-5,
    )


def scaled():
    orbit = KeplerOrbit.from_elements(1.9, 0.43, GM)
    length, time = characteristic_scales(GM, orbit.areal_constant)

    def more(t):
        found, (position, velocity) = kepler(orbit, t), orbit.state(t)
        state = [found["r"] / length, position @ velocity / found["r"] * time / length, found["theta"]]
        return {"r_0": length, "tau": time, "X": t / time, "Y": state[0], "V": np.array(state)}

    return along(kepler, orbit, more, prime="X", tolerance=1e-6)


WORLDS = {
    "proof-power-laws": power(2.3, 1.3),
    "proof-power-laws/confined": power(-2.3, -1.5),
    "proof-power-laws/falls": power(2.3, 3.2),
    "proof-stability": power(2.3, 0.6),
    "proof-stability/pulsation": nearly_circular(),
    "proof-stability/angle": nearly_circular(),
    "proof-harmonic-orbit": harmonic(),
    "proof-spring": well(Spring(2.3, 1.4), k=2.3, ell_0=1.4),
    "proof-dimensionless": scaled(),
    "proof-first-order": scaled(),
}
