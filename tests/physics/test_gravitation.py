"""Fields, tides and the two-body problem."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose
from pytest import approx
from scipy.integrate import solve_ivp

from physics import KeplerOrbit, PhysicsError, tides
from physics.bodies import EARTH, MOON, SUN
from physics.fields import Ball, equipotential_radii, field_line, point_mass
from physics.two_body import TwoBody


@pytest.mark.parametrize(("r", "enclosed"), [(1.0, 5 / 8), (3.0, 5)])
def test_the_flux_counts_only_the_mass_inside(r, enclosed):
    ball = Ball(5, 2)
    cos, weights = np.polynomial.legendre.leggauss(40)
    normals = np.c_[cos, np.sqrt(1 - cos**2)]
    outward = ((ball + point_mass(7, [6, 0])).field(r * normals) * normals).sum(1)
    assert math.tau * r * r * weights @ outward == approx(-4 * math.pi * enclosed)
    assert (ball.flux(r), ball.radial_field(r)) == approx((-4 * math.pi * enclosed, -enclosed / r**2))


def test_the_field_is_minus_the_gradient_of_the_potential():
    source = Ball(5, 2, [0.1, 0, 0]).hollowed(0.7, [0, 1, 0]) + point_mass(-1, [4, 4, 0])
    points = np.random.default_rng(1).uniform(-2, 2, (200, 3))
    slopes = [(source.potential(points + h) - source.potential(points - h)) / 2e-6 for h in 1e-6 * np.eye(3)]
    assert_allclose(source.field(points), -np.transpose(slopes), atol=1e-7)


def test_the_field_in_a_cavity_is_uniform():
    hollow = Ball(8, 2).hollowed(0.5, [0.3, 1.2])
    assert_allclose(hollow.field([[0.3, 1.2], [0.7, 1.3], [0.1, 0.9]]), [[-0.3, -1.2]] * 3)
    with pytest.raises(PhysicsError, match="inside"):
        Ball(8, 2).hollowed(1, [0, 1.2])


def test_a_field_line_keeps_its_flux_and_ends_on_a_mass():
    line = field_line((point_mass(1, [-1, 0]) + point_mass(2, [1, 0])).field, [0.5, 3], 10, 500)
    x, y = line[:-3].T
    assert np.ptp((x + 1) / np.hypot(x + 1, y) + 2 * (x - 1) / np.hypot(x - 1, y)) < 1e-4
    assert line[-1] == approx([1, 0], abs=0.03)
    assert equipotential_radii(1, 4, 4) == approx([1, 4 / 3, 2, 4])


def test_the_tide_stretches_along_the_axis_and_squeezes_across():
    points = [[1, 0], [-1, 0], [0, 1]]
    assert_allclose(tides.linear_tidal_field(points, 1000, [10, 0]), [[2, 0], [-2, 0], [0, -1]])
    assert tides.tidal_field(points, 1000, [10, 0])[:2, 0] == approx([1000 / 81 - 10, 1000 / 121 - 10])
    far = [3e4, 4e4]
    assert_allclose(
        tides.tidal_field(points, 1e14, far), tides.linear_tidal_field(points, 1e14, far), atol=1e-4
    )


def test_equilibrium_tides_of_54_and_25_cm():
    for source, distance, height in ((MOON, 3.844e8, 0.54), (SUN, 1.496e11, 0.25)):
        high, low = tides.equilibrium_tide(
            np.array([0, math.pi / 2]), source.gm, distance, EARTH.gm, EARTH.radius
        )
        assert high - low == approx(height, abs=0.01)


def test_at_the_roche_limit_the_tide_equals_the_surface_gravity():
    limit = tides.roche_rigid(EARTH.mass, MOON.mass, MOON.radius)
    assert tides.tidal_term(EARTH.gm, limit, MOON.radius) == approx(1.624, abs=1e-3)


def test_each_pebble_of_a_swarm_is_on_its_kepler_orbit():
    rng = np.random.default_rng(2)
    r, v = rng.normal([3, 0], 0.3, (30, 2)), rng.normal([0, 0.4], 0.1, (30, 2))
    for t in (0, -11, 400):
        expected = [KeplerOrbit.from_state(*state, 1).position(t) for state in zip(r, v, strict=True)]
        assert_allclose(tides.Swarm(r, v, 1).positions(t), expected, atol=1e-9)
    with pytest.raises(PhysicsError, match="bound"):
        tides.Swarm(r, [0, 2], 1)


def test_the_reduction_agrees_with_both_bodies_integrated_together():
    r1, r2, v1, v2 = [0.2, 0.1], [1.5, 0.4], [0.3, -0.2], [0.1, 1.1]
    pair = TwoBody.from_states(3, r1, v1, 1, r2, v2, g=0.5)

    def newton(_, y):
        pull = 0.5 * (y[2:4] - y[:2]) / np.linalg.norm(y[2:4] - y[:2]) ** 3
        return [*y[4:], *pull, *(-3 * pull)]

    exact = solve_ivp(newton, (0, 9), r1 + r2 + v1 + v2, method="DOP853", rtol=1e-11, atol=1e-12)
    assert_allclose(np.hstack([*pair.positions(exact.t), *pair.velocities(exact.t)]), exact.y.T, atol=1e-8)
    first, second = pair.velocities(0, barycentric=True)
    assert pair.energy == approx((3 * first @ first + second @ second) / 2 - 1.5 / math.dist(r1, r2))
    assert_allclose(TwoBody.from_elements(3, 1, 2, 0.5, drift=[1, 0]).positions(0), [[-0.25, 0], [0.75, 0]])
