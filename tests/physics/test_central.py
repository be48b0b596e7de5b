import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from pytest import approx
from scipy.integrate import solve_ivp

from physics import CentralOrbit, KeplerOrbit, PhysicsError, PowerLaw, Spring, Yukawa, radial
from physics.effective import EffectivePotential, circular_orbit
from physics.potentials import Function

# Each potential with its energy and its force written out again.
LAWS = {
    "rosette": (PowerLaw(1, 1.2), lambda r: -(r**-1.2), lambda r: -1.2 * r**-2.2),
    "confining": (PowerLaw(-1, -1.5), lambda r: r**1.5, lambda r: -1.5 * r**0.5),
    "spring": (Spring(3, 1.2), lambda r: 1.5 * (r - 1.2) ** 2, lambda r: 3 * (1.2 - r)),
    "yukawa": (
        Yukawa(2, 3),
        lambda r: -2 * np.exp(-r / 3) / r,
        lambda r: -2 * np.exp(-r / 3) * (r + 3) / (3 * r * r),
    ),
    "sum": (PowerLaw(1, 1) + Spring(1), lambda r: r * r / 2 - 1 / r, lambda r: -r - r**-2),
    "function": (math.log, np.log, lambda r: -1 / r),
    "slope": (Function(math.log, lambda r: 1 / r), np.log, lambda r: -1 / r),
}


@pytest.mark.parametrize("law", LAWS)
def test_the_motion_obeys_newtons_law_and_keeps_e_and_l_for_a_hundred_periods(law):
    potential, energy, force = LAWS[law]
    r, v, mass = [0.6, 0.0, 0.8], [0.2, 0.6, 0.1], 1.7
    orbit = CentralOrbit(potential, r, v, mass)

    def newton(_, y):
        radius = np.linalg.norm(y[:3])
        return [*y[3:], *(force(radius) / mass * y[:3] / radius)]

    for end in (-7, 7):
        exact = solve_ivp(newton, (0, end), r + v, method="DOP853", rtol=1e-12, atol=1e-13)
        assert_allclose(np.hstack(orbit.state(exact.t)), exact.y.T, atol=1e-8)
    assert orbit.acceleration(0) == approx(newton(0, np.array(r + v))[3:])
    position, velocity = orbit.state(np.linspace(0, 100 * orbit.radial_period, 1999))
    radii = np.linalg.norm(position, axis=1)
    assert_allclose(mass * (velocity**2).sum(1) / 2 + energy(radii), mass * 0.41 / 2 + energy(1), rtol=1e-9)
    assert_allclose(mass * np.cross(position, velocity) - mass * np.cross(r, v), 0, atol=1e-12)
    assert orbit.angular_momentum == approx(mass * np.cross(r, v))
    assert (radii.min(), radii.max()) == approx(orbit.turning_points, rel=1e-3)


@settings(max_examples=20, derandomize=True, deadline=None, database=None)
@given(st.floats(-1.5, 1.5), st.floats(0.3, 1.8), st.sampled_from([1, -1]), st.sampled_from([1.0, -1.0]))
def test_n_1_is_keplers_problem(radial_speed, across, sense, gm):
    state = [1.0, 0.0], [radial_speed, sense * across]
    orbit, kepler = CentralOrbit(PowerLaw(gm, 1), *state), KeplerOrbit.from_state(*state, gm)
    t = np.linspace(-8, 8, 33)
    assert_allclose(orbit.position(t), kepler.position(t), atol=1e-9)
    assert orbit.turning_points == approx(kepler.turning_points, rel=1e-9)
    assert orbit.areal_constant == approx(kepler.areal_constant)
    if kepler.bound:
        assert (orbit.apsidal_angle, orbit.radial_period) == approx((math.pi, kepler.period), rel=1e-8)
    else:
        assert orbit.deflection == approx(kepler.deflection, abs=1e-8)


@pytest.mark.parametrize("speed", [1, 1 + 1e-11, 1 + 4e-7, 1 + 1e-6, 1 - 1e-4, 1e-2, 1e-7])
def test_nearly_circular_and_nearly_radial_orbits(speed):
    state = [1.0, 0.0], [0.0, speed]
    orbit, kepler = CentralOrbit(PowerLaw(1, 1), *state), KeplerOrbit.from_state(*state, 1)
    assert orbit.kind == ("circular" if speed == 1 else "bound")
    assert_allclose(orbit.position([-5, 0.5, 9]), kepler.position([-5, 0.5, 9]), atol=1e-8)
    assert orbit.apsidal_angle == approx(math.pi, rel=1e-7)


def test_si_units_and_a_parabola():
    gm, r = 1.327e20, 1.5e11
    orbit = CentralOrbit(PowerLaw(gm * 6e24, 1), [r, 0], [0, math.sqrt(2 * gm / r)], 6e24)
    assert orbit.kind == "scattering"
    assert orbit.deflection == approx(math.pi, abs=1e-6)
    assert orbit.position(-1e10) == approx(KeplerOrbit.from_periapsis(r, 1, gm).position(-1e10), rel=1e-9)


def test_the_harmonic_well_gives_a_centred_ellipse():
    orbit = CentralOrbit(PowerLaw(-0.5, -2), [2, 0], [0, 0.5])
    t = np.linspace(-40, 40, 81)
    assert_allclose(orbit.position(t), np.c_[2 * np.cos(t), 0.5 * np.sin(t)], atol=1e-10)
    assert orbit.apsidal_angle == approx(math.pi / 2, rel=1e-11)


def test_newtons_revolving_orbits():
    """Adding -k/r² to E_p divides the apsidal angle by √(1 - 2k/L²), and bends a free path likewise."""
    assert CentralOrbit(PowerLaw(1, 1) + PowerLaw(0.18, 2), [1, 0], [0.4, 1]).apsidal_angle == approx(
        math.pi / 0.8
    )
    assert CentralOrbit(PowerLaw(0.48, 2), [1, 0], [-1, 1]).deflection == approx(math.pi / 0.2 - math.pi)


@pytest.mark.parametrize("n", [-3, -1, 0.5, 1.5, 2, 3])
def test_circular_orbits_are_stable_below_n_2(n):
    potential = PowerLaw(math.copysign(1, n), n)
    circle = circular_orbit(potential, 1.0)
    assert (circle.speed, circle.stable) == (approx(math.sqrt(abs(n))), n < 2)
    orbit = CentralOrbit(potential, [1, 0], [0, circle.speed])
    assert orbit.kind == "circular"
    assert np.linalg.norm(orbit.position(1e4)) == approx(1)
    if n < 2:
        assert orbit.apsidal_angle == approx(math.pi / math.sqrt(2 - n))
    assert EffectivePotential(potential, circle.speed).circular_orbits() == (
        [approx(circle)] if n != 2 else []
    )


def test_the_states_about_a_barrier():
    """For -1/r³ + 3/2r² the top is at r = 1, at a height of 1/2. The level 1/4 meets it at 2 and √3 - 1."""
    potential, momentum = PowerLaw(1, 3), math.sqrt(3)
    assert EffectivePotential(potential, momentum).crossings(0.25) == approx([math.sqrt(3) - 1, 2])

    def launched(energy, radius, inbound=True):
        return CentralOrbit.from_energy(potential, energy, momentum, radius=radius, inbound=inbound)

    assert (launched(0.25, 5).kind, launched(0.25, None).turning_points) == (
        "scattering",
        approx((2, math.inf)),
    )
    inside = launched(0.25, 0.5, inbound=False)
    assert (inside.kind, inside.turning_points) == ("falls", approx((0, math.sqrt(3) - 1)))
    assert (launched(0.6, 5).kind, launched(0.6, 5, inbound=False).kind) == ("falls", "scattering")
    assert (launched(0.5 - 1e-9, 5).kind, launched(0.5 + 1e-9, 5).kind) == ("scattering", "falls")
    for orbit, ends in ((inside, [0, 0]), (launched(0.6, 5), [4, 0]), (launched(0.6, 5, False), [0, 4])):
        assert np.linalg.norm(orbit.path(4)[[0, -1]], axis=1) == approx(ends, abs=1e-3)


def test_a_fall_is_reported_with_its_time():
    """In -1/r² with L = 1 and from rest in r, r² = 1 - t²."""
    orbit = CentralOrbit(PowerLaw(1, 2), [1, 0], [0, 1])
    assert (orbit.kind, orbit.collision_time) == ("falls", approx(1, rel=1e-9))
    assert orbit.polar(-0.6) == approx((0.8, 0.75, -math.atanh(0.6)))
    with pytest.raises(PhysicsError, match="reaches the centre at t = 1:"):
        orbit.state([0.5, 1.1])
    assert CentralOrbit(PowerLaw(1, 1), [1, 0], [0, 0]).collision_time == approx(math.pi / math.sqrt(8))


def test_a_long_rise_and_fall_is_drawn_from_the_centre_to_the_centre():
    for speed in np.linspace(1.9, 1.92, 4):
        orbit = CentralOrbit(PowerLaw(1, 2) + PowerLaw(1, 1), [1, 0], [-speed, 0.55])
        radii = np.linalg.norm(orbit.path(n=200), axis=1)
        assert radii[[0, -1]] == approx(0, abs=1e-3)
        assert radii.max() == approx(orbit.turning_points[1], rel=1e-3)


def test_a_runaway_reaches_infinity_in_a_finite_time():
    """In -r⁴/2 with E = 0, r = 1/(1 - t)."""
    orbit = CentralOrbit(PowerLaw(0.5, -4), [1, 0], [1, 0])
    assert orbit.position(0.9) == approx([10, 0])
    with pytest.raises(PhysicsError, match="reaches infinity at t = 1:"):
        orbit.state(2)


def test_the_order_of_the_questions_does_not_change_the_answers():
    first, second = (CentralOrbit(PowerLaw(-1, 1), [3, 1], [-1, 0]) for _ in range(2))
    first.state([-1e6, 1e6])
    assert np.array_equal(first.state(2.5), second.state(2.5))


def test_a_rosette_is_drawn_without_a_corner():
    orbit = CentralOrbit.from_energy(PowerLaw(1, 1.2), -0.1, 0.8)
    chords = np.diff(orbit.path(n=1000, periods=5) @ [1, 1j])
    assert np.degrees(np.abs(np.angle(chords[1:] / chords[:-1]))).max() < 6


def test_a_rough_potential_is_given_up(monkeypatch):
    monkeypatch.setattr(radial, "_MAX_EVALUATIONS", 2000)
    with pytest.raises(PhysicsError, match="rough"):
        CentralOrbit(lambda r: r * r + 1e-6 * math.sin(1e7 * r), [1, 0], [0.5, 1]).state(3)


@pytest.mark.parametrize(
    ("ask", "why"),
    [
        (lambda: CentralOrbit(PowerLaw(1, 1), [0, 0], [0, 1]), "r = 0"),
        (lambda: CentralOrbit(PowerLaw(1, 1), [1, 0], [0, 1], 0), "mass"),
        (lambda: CentralOrbit(3, [1, 0], [0, 1]), "A potential is"),
        (lambda: CentralOrbit(lambda r: math.sqrt(r - 2), [1, 0], [0, 1]), "no finite value"),
        (lambda: CentralOrbit(lambda r: math.sqrt(2 - r), [1, 0], [1, 1]), "no value at r = 2"),
        (lambda: CentralOrbit(PowerLaw(1, 1), [1, 0], [0, 2]).apsidal_angle, "bound"),
        (lambda: CentralOrbit(PowerLaw(1, 1), [1, 0], [0, 1.1]).deflection, "infinity"),
        (lambda: CentralOrbit(PowerLaw(1, 1), [1, 0], [0, 1.1]).state(math.nan), "finite"),
        (lambda: CentralOrbit.from_energy(PowerLaw(1, 1), -0.6, 1), "below the effective"),
        (lambda: circular_orbit(PowerLaw(-1, 1), 1), "does not attract"),
        (lambda: PowerLaw(math.nan, 1), "finite"),
        (lambda: Spring(1, -1), "rest_length"),
    ],
)
def test_impossible_input_says_why(ask, why):
    with pytest.raises(PhysicsError, match=why):
        ask()


@pytest.mark.parametrize("speed", [0.5, -0.5])
def test_a_turn_in_the_harmonic_well_sweeps_its_ellipse(speed):
    """At ω = 1 the semi-axes are 2 and 0.5, and a turn lasts 2π."""
    orbit = CentralOrbit(PowerLaw(-0.5, -2), [2, 0], [0, speed])
    assert orbit.swept_area(1.0, 1.0 + math.tau) == approx(math.pi * 2 * 0.5)
