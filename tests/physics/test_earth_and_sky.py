"""Real bodies, satellites, scattering and the elementary mechanics."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from scipy import constants as codata

from physics import KeplerOrbit, PhysicsError, bodies, constants, mechanics, satellites, scattering
from physics.bodies import EARTH
from physics.constants import AU, DAY, EARTH_ROTATION, ELEMENTARY_CHARGE, SIDEREAL_DAY, YEAR


@pytest.mark.parametrize(("family", "mass"), [(bodies.PLANETS, 1.989e30), (bodies.GALILEAN_MOONS, 1.898e27)])
def test_observed_periods_obey_the_third_law(family, mass):
    fit = satellites.third_law_fit([b.semi_major_axis for b in family], [b.period for b in family])
    assert fit == approx((1.5, mass), rel=1e-3)
    assert [b.orbit().period for b in family] == approx([b.period for b in family], rel=1e-3)


def test_cosmic_speeds_of_the_earth():
    """The textbook values, 7.91 and 11.19 km/s."""
    speeds = [law(3.986e14, 6.371e6) for law in (satellites.circular_speed, satellites.escape_speed)]
    assert speeds == approx([7910, 11186], abs=1)


def test_the_constants_are_those_of_codata():
    ours = constants.G, constants.SPEED_OF_LIGHT, constants.COULOMB, ELEMENTARY_CHARGE, AU, YEAR
    theirs = codata.G, codata.c, 1 / (4 * math.pi * codata.epsilon_0), codata.e, codata.au, codata.Julian_year
    assert_allclose(ours, theirs, rtol=1e-8)


def test_the_earth_on_1_january_2000():
    """The almanac puts the Sun at longitude 280.37° and 0.9833 au, and the perihelion on 3 January."""
    orbit = EARTH.orbit(AU, DAY)
    r, theta, _, _ = mechanics.polar_components(*orbit.state(0))
    assert (r, math.degrees(theta) + 180) == (approx(0.9833, abs=1e-4), approx(280.37, abs=0.02))
    assert 1 < orbit.periapsis_time < 4
    assert EARTH.density == approx(5514, abs=2)


def test_halley_runs_backwards_and_oumuamua_came_from_lyra():
    flat, tilted = bodies.HALLEY.orbit(AU, YEAR), bodies.HALLEY.orbit(AU, YEAR, flat=False)
    assert flat.areal_constant < 0
    assert flat.apoapsis == approx(35.282, abs=1e-3)
    assert tilted.axes[0] @ [*flat.axes[0], 0] > math.cos(math.radians(18))
    x, y, z = -bodies.OUMUAMUA.orbit(flat=False).asymptotes.incoming
    tilt = math.radians(23.439)
    y, z = y * math.cos(tilt) - z * math.sin(tilt), y * math.sin(tilt) + z * math.cos(tilt)
    assert np.degrees([math.atan2(y, x) % math.tau, math.asin(z)]) == approx([279.6, 33.9], abs=0.5)


def test_only_an_equatorial_synchronous_satellite_hangs_still():
    r = satellites.synchronous_radius(EARTH.gm, EARTH_ROTATION)
    assert (r, SIDEREAL_DAY) == (approx(42_164e3, abs=500), approx(86_164.1, abs=0.01))
    t = np.linspace(0, SIDEREAL_DAY, 97)
    still = satellites.seen_from_ground(satellites.inclined_orbit(EARTH.gm, r, phase=1), t, EARTH_ROTATION)
    assert_allclose(still - satellites.surface_point(r, 0, 1), 0, atol=1e-3)
    longitude, latitude = satellites.ground_track(
        satellites.inclined_orbit(EARTH.gm, r, 0.5), t, EARTH_ROTATION
    )
    assert latitude[[0, 24, 72]] == approx([0, 0.5, -0.5])
    assert longitude.max() == approx(math.asin(math.tan(0.25) ** 2), rel=1e-2)


def test_newtons_cannon():
    gm, radius = satellites.gm_from_gravity(9.81, 6.4e6), 6.4e6
    for speed in (0, 30):
        orbit, landing = satellites.cannon(gm, radius, 100, speed)
        assert landing == approx(math.sqrt(200 / 9.81), rel=1e-4)
        assert orbit.position(landing)[0] == approx(speed * landing, rel=1e-4, abs=1e-6)
    assert [satellites.cannon(gm, radius, 1e5, v)[1] < math.inf for v in (7e3, 8e3, 12e3)] == [
        True,
        False,
        False,
    ]
    assert satellites.cannon(gm, radius, 0, 5e3)[1] == approx(0, abs=1e-3)
    assert satellites.cannon(gm, radius, 0, satellites.circular_speed(gm, radius))[1] == math.inf


@pytest.mark.parametrize("gm", [2.0, -2.0])
def test_scattering_formulas_describe_the_flight(gm):
    b = np.array([0.1, 1.0, 7.0])
    flights = [KeplerOrbit.from_flyby(1.5, one, gm) for one in b]
    assert scattering.deflection(1.5, b, gm) == approx([math.acos(o.state(1e9)[1][0] / 1.5) for o in flights])
    assert scattering.closest_approach(1.5, b, gm) == approx([np.hypot(*o.position(0)) for o in flights])
    assert KeplerOrbit.from_flyby(
        1.5, scattering.critical_impact_parameter(1.5, 3, gm), gm
    ).periapsis == approx(3)


def test_a_repelled_beam_touches_the_edge_of_its_shadow():
    for b in (0.5, 1, 3):
        x, y = KeplerOrbit.from_flyby(1.5, b, -2).path(60, 3000).T
        assert (x - scattering.shadow_edge(1.5, y, -2)).max() == approx(0, abs=1e-4)


def test_polar_components_and_areas():
    r, v = [0.0, 2.0], [-3.0, 4.0]
    assert_allclose(mechanics.polar_basis(r), [[0, 1], [-1, 0]], atol=1e-15)
    assert mechanics.polar_components(r, v) == approx((2, math.pi / 2, 4, 3))
    assert mechanics.moment(r, v) == approx([0, 0, 6])
    assert mechanics.triangle_area(r, v) == approx(3)
    assert mechanics.kinetic_split(r, v, 2) == approx((16, 9))
    assert_allclose(mechanics.runge_lenz_terms(r, v, 6), [[4, 3], [0, -1]])


def test_two_protons_repel():
    k = mechanics.coulomb_constant(ELEMENTARY_CHARGE, ELEMENTARY_CHARGE)
    assert mechanics.inverse_square([1e-15, 0], k) == approx([230.7, 0], rel=1e-3)


def test_the_pendulum_and_the_plumb_line():
    assert mechanics.pendulum_tension(np.array([0, math.pi / 2]), math.pi / 2, 2, 10) == approx([60, 0])
    leans = [mechanics.plumb_line(math.radians(at), 9.81, 6.371e6, 7.292e-5).deviation for at in (0, 45, 90)]
    assert np.degrees(leans) == approx([0, 0.099, 0], abs=1e-3)


@pytest.mark.parametrize(
    ("ask", "why"),
    [
        (lambda: satellites.escape_speed(1, np.array([1.0, 0.0])), "above zero"),
        (lambda: satellites.synchronous_altitude(1, 1, 2), "below the ground"),
        (lambda: scattering.critical_impact_parameter(1, 1, -1), "turns the body back"),
        (lambda: mechanics.polar_basis([0, 0]), "centre"),
        (lambda: mechanics.pendulum_tension(1.0, 0.5), "amplitude"),
    ],
)
def test_impossible_input_says_why(ask, why):
    with pytest.raises(PhysicsError, match=why):
        ask()
