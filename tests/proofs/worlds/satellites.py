"""In SI units, with the data of the exercises."""

import math

import numpy as np
from proofs.evaluation import Function, World
from proofs.worlds.motion import fixed, motion
from scipy.optimize import brentq

from course.exercises import DATA
from physics import KeplerOrbit
from physics.satellites import inclined_orbit, surface_point


def given(exercise):
    return {
        name.partition(".")[2]: datum.default for name, datum in DATA.items() if name.startswith(exercise)
    }


def circle(gm, radius):
    return KeplerOrbit.from_elements(radius, 0.0, gm)


def speed(orbit):
    return float(np.linalg.norm(orbit.state(0.0)[1]))


def escape(gm, radius):
    return speed(KeplerOrbit.from_periapsis(radius, 1.0, gm))


def cosmic():
    gravity, radius = given("cosmic").values()
    gm, known = gravity * radius**2, {"G": 6.67e-11, "m": 800.0, "g_0": gravity, "R_Earth": radius, "h": 1e5}
    speeds = {
        "v": speed(circle(gm, radius + 1e5)),
        "v_c": speed(circle(gm, radius)),
        "v_esc": escape(gm, radius),
    }
    return fixed(M_Earth=gm / 6.67e-11, **known, **speeds)


def black_hole():
    constant, mass = given("schwarzschild").values()
    radius = brentq(lambda r: escape(constant * mass, r) - 299792458, 1e2, 1e5)
    symbols = {"m'": mass, "r": 7e8, "v_esc": escape(constant * mass, 7e8)}
    return fixed(G=constant, M_Sun=mass, c_light=299792458, r_0=radius, **symbols)


def stationary(inclination):
    constant, mass, rotation, ground = given("geostationary").values()
    radius = brentq(lambda r: circle(constant * mass, r).period - math.tau / rotation, 1e7, 1e8, xtol=1e-6)
    orbit = inclined_orbit(constant * mass, radius, inclination)
    known = {"G": constant, "M_Earth": mass, "omega": rotation, "R_Earth": ground, "r_0": radius}
    return World(
        lambda t: motion(orbit, t, 800.0) | known | {"z": orbit.position(t)[2], "h": radius - ground},
        (3e3, 9e3),
        step=10.0,
    )


def launch():
    data = given("satellite")
    gm, mass, ground = data["G"] * data["earth_mass"], data["mass"], data["earth_radius"]
    orbit = circle(gm, ground + data["altitude"])

    def pad(latitude):
        """Its speed, from two nearby places of the turning ground."""
        before, after = (surface_point(ground, latitude, data["rotation"] * t) for t in (-0.5, 0.5))
        return float(np.linalg.norm(after - before))

    def kinetic(latitude):
        return mass * pad(latitude) ** 2 / 2

    def resting(latitude):
        return kinetic(latitude) + mass * orbit.potential(ground)

    site = data["kourou"]
    known = {
        "G": data["G"],
        "M_Earth": data["earth_mass"],
        "R_Earth": ground,
        "m": mass,
        "z": data["altitude"],
    }
    flying = motion(orbit, 0.0, mass) | {"E_m": mass * orbit.energy}
    flying["E_p"] = mass * orbit.potential(flying["r"])

    def grounded(latitude):
        return fixed(
            **known,
            **{"lambda": latitude, "Delta E_m": Function(lambda at: flying["E_m"] - resting(at), latitude)},
            E_c0=Function(kinetic, latitude),
            E_m0=resting(latitude),
            Omega=data["rotation"],
            v=pad(latitude),
            d=math.hypot(*surface_point(ground, latitude, 0.4)[:2]),
            lambda_K=site,
            lambda_B=data["baikonur"],
        )

    return fixed(**known | flying), grounded(0.7), grounded(site)


IN_ORBIT, ANYWHERE, KOUROU = launch()

WORLDS = {
    "proof-cosmic-speeds": cosmic(),
    "proof-schwarzschild-radius": black_hole(),
    "proof-geostationary": stationary(0.0),
    "proof-geostationary/axis": stationary(0.5),
    "proof-launch-orbit": IN_ORBIT,
    "proof-launch-ground": ANYWHERE,
    "proof-launch-ground/spin": fixed(T=86160.0, Omega=math.tau / 86160),
    "proof-launch-energy": ANYWHERE,
    "proof-launch-energy/share": KOUROU,
}
