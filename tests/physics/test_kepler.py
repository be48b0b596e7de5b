import math

import mpmath as mp
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from pytest import approx
from scipy.integrate import solve_ivp

from physics import KeplerOrbit, PhysicsError

AU_KM, SUN_KM = 149_597_870.7, 1.32712442099e11
ECCENTRICITIES = [0, 1e-9, 0.3, 0.9, 0.99, 1 - 1e-6, 1 - 1e-12, 1, 1 + 1e-12, 1 + 1e-6, 1.5, 30, 1000]


def bisect(function, target, low, high):
    for _ in range(130):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < target else (low, middle)
    return low


@mp.workdps(50)
def classical_position(e, t, sign=1):
    """The textbook equations of each conic (periapsis 1, |gm| 1), by bisection in 50 digits."""
    e, t = mp.mpf(e), mp.mpf(t)
    if e == 1:
        d = bisect(lambda d: d + d**3 / 3, t / mp.sqrt(2), mp.mpf(-1e3), 1e3)
        return float(1 - d * d), float(2 * d)
    a = 1 / abs(e - sign)
    mean, b = t / a**1.5, a * mp.sqrt(abs(1 - e * e))
    if e < 1:
        u = bisect(lambda u: u - e * mp.sin(u), mean, mean - 1, mean + 1)
        return float(a * (mp.cos(u) - e)), float(b * mp.sin(u))
    u = bisect(lambda u: e * mp.sinh(u) - sign * u, mean, mp.mpf(-50), 50)
    return float(a * (e - sign * mp.cosh(u))), float(b * mp.sinh(u))


def error(found, expected):
    return np.max(np.linalg.norm(np.subtract(found, expected), axis=-1) / np.linalg.norm(expected, axis=-1))


@pytest.mark.parametrize(("e", "sign"), [(e, 1) for e in ECCENTRICITIES] + [(1.001, -1), (3, -1), (1000, -1)])
def test_every_conic_agrees_with_its_classical_equation(e, sign):
    times = [-300.0, -2.0, 1e-3, 0.7, 2e4]
    expected = [classical_position(e, t, sign) for t in times]
    orbit = KeplerOrbit.from_periapsis(1.0, e, sign)
    assert error(orbit.position(times), expected) < 1e-10
    assert error([orbit.position(t) for t in times], expected) < 1e-10
    rebuilt = KeplerOrbit.from_state(*orbit.state(-2.0), sign)
    assert error(rebuilt.position(np.add(times, 2)), expected) < 1e-9


def test_vallado_example_2_4():
    orbit = KeplerOrbit.from_state([1131.340, -2282.343, 6672.423], [-5.64305, 4.30333, 2.42879], 398600.4418)
    position, velocity = orbit.state(40 * 60)
    assert position == approx([-4219.7527, 4363.0292, -3958.7666], abs=1e-4)
    assert velocity == approx([3.689866, -1.916735, -6.112511], abs=1e-6)


@pytest.mark.parametrize(("e", "mean", "true"), [(0.35, 65, 105.71), (0.75, 125, 167.57)])
def test_anomalies_of_schlesinger_and_udick(e, mean, true):
    orbit = KeplerOrbit.from_elements(1, e)
    x, y = orbit.position(math.radians(mean))
    assert math.degrees(math.atan2(y, x)) == approx(true, abs=0.01)
    assert math.degrees(orbit.time_at_anomaly(math.radians(true - 720))) == approx(mean - 720, abs=0.05)


def test_oumuamua_voyager_and_halley():
    visitor = KeplerOrbit.from_periapsis(0.2559115813 * AU_KM, 1.2011337961, SUN_KM)
    assert visitor.speed_at_infinity == approx(26.405, abs=1e-3)
    assert math.degrees(visitor.deflection) == approx(112.72, abs=0.01)
    voyager = KeplerOrbit.from_elements(-2_184_140, 1.330279, 1.2671276253e8)
    assert voyager.periapsis == approx(721_376, abs=1)
    assert math.degrees(voyager.deflection) == approx(97.48, abs=0.01)
    comet = KeplerOrbit.from_periapsis(0.5748638314 * AU_KM, 0.9679359957, SUN_KM)
    assert comet.period / 86400 == approx(27_728, abs=0.5)


vectors = st.lists(st.integers(-200, 200).map(lambda n: n / 100), min_size=3, max_size=3)


@settings(max_examples=40, derandomize=True, deadline=None, database=None)
@given(vectors, vectors, st.sampled_from([1.0, 3.0, -1.0]), st.floats(-4, 4))
def test_any_state_follows_newtons_law_and_keeps_its_invariants(r, v, gm, t):
    assume(np.linalg.norm(np.cross(r, v)) > 0.5)
    orbit = KeplerOrbit.from_state(r, v, gm)

    def newton(_, y):
        return [*y[3:], *(-gm * y[:3] / np.linalg.norm(y[:3]) ** 3)]

    expected = solve_ivp(newton, (0, t), r + v, method="DOP853", rtol=1e-13, atol=1e-13).y[:, -1]
    position, velocity = orbit.state(t)
    assert error([position, velocity], expected.reshape(2, 3)) < 1e-9
    assert orbit.acceleration(t) == approx(newton(t, expected)[3:], abs=1e-7)
    position, velocity = orbit.state(100 * t)
    radius = np.linalg.norm(position)
    assert velocity @ velocity / 2 - gm / radius == approx(orbit.energy, abs=1e-11)
    assert np.cross(position, velocity) == approx(np.cross(r, v), abs=1e-10)
    assert orbit.angular_momentum == approx(np.cross(r, v), abs=1e-12)
    assert np.cross(velocity, np.cross(r, v)) / gm - position / radius == approx(orbit.runge_lenz, abs=1e-10)
    assert np.linalg.norm(velocity - orbit.hodograph.centre) == approx(orbit.hodograph.radius)


def test_a_state_has_the_shape_of_its_times():
    orbit = KeplerOrbit.from_elements(1, 0.5)
    for t in (1, np.float32(1), np.zeros((3, 4)), [], np.array(2.0)):
        assert [part.shape for part in orbit.state(t)] == [(*np.shape(t), 2)] * 2


@pytest.mark.parametrize("gm", [1.0, 3.986e14, 1e-30])
def test_rounding_does_not_change_the_kind(gm):
    for r in np.geomspace(1e-3, 1e9, 40):
        speeds = np.sqrt(np.array([1, 1.5, 2, 3]) * gm / r)
        kinds = [KeplerOrbit.from_state([0.6 * r, 0.8 * r], [-0.8 * v, 0.6 * v], gm).kind for v in speeds]
        assert kinds == ["circle", "ellipse", "parabola", "hyperbola"]
        assert KeplerOrbit.from_energy(-gm / (2 * r), math.sqrt(gm * r), gm).kind == "circle"


def test_the_elements_of_a_3_4_5_ellipse():
    orbit = KeplerOrbit.from_energy(-0.1, -math.sqrt(16 / 5))
    assert (orbit.semi_major_axis, orbit.semi_minor_axis, orbit.focal_distance) == approx((5, 4, 3))
    assert orbit.turning_points == approx((2, 8))
    assert orbit.centre == approx([-3, 0])
    assert orbit.effective_potential(np.array([2.0, 8.0])) == approx([-0.1, -0.1])
    assert orbit.well == approx((3.2, -1 / 6.4))
    assert orbit.swept_area(0, orbit.period) == approx(20 * math.pi)
    assert orbit.speed_at_radius(2) == approx(4 * orbit.speed_at_radius(8))
    assert orbit.areal_constant < 0 and orbit.state(0)[1][1] < 0


@pytest.mark.parametrize("gm", [2.0, -2.0])
@pytest.mark.parametrize("b", [1.5, -1.5])
def test_a_flyby_joins_its_two_asymptotes(gm, b):
    orbit = KeplerOrbit.from_flyby(1.2, b, gm)
    (before, after), (incoming, outgoing) = orbit.state([-1e7, 1e7])
    assert before[1] == approx(-b, abs=1e-5)
    assert incoming == approx([1.2, 0], abs=1e-5)
    assert math.acos(outgoing[0] / 1.2) == approx(orbit.deflection, abs=1e-5)
    crossing, first, second = orbit.asymptotes
    assert crossing[1] == approx(-b)
    assert_allclose([first, second], [[1, 0], outgoing / 1.2], atol=1e-5)
    assert (after - crossing) @ [second[1], -second[0]] == approx(0, abs=1e-5)
    assert np.linalg.norm(orbit.position(orbit.time_at_radius(9, inbound=True))) == approx(9)
    x, y = orbit.axes @ orbit.position(orbit.time_at_anomaly(0.4))
    assert math.atan2(y, x) == approx(0.4)


@pytest.mark.parametrize("way", [[1, 0], [0, 0, 1], [0.6, 0, -0.8]])
def test_a_fall_from_rest_ends_in_a_collision(way):
    orbit = KeplerOrbit.from_state(way, np.zeros(len(way)), 1)
    assert orbit.kind == "radial"
    assert orbit.collision_time == approx(math.pi / math.sqrt(8))
    halfway = (1 + math.pi / 2) / math.sqrt(8)
    assert orbit.position(halfway) == approx(np.divide(way, 2))
    assert orbit.time_at_radius(0.5, inbound=True) == approx(halfway)
    assert orbit.arc(0, orbit.collision_time)[-1] == approx(0, abs=1e-9)
    for late in (1.2, [0.0, 1.2]):
        with pytest.raises(PhysicsError, match=r"collides with the centre at t = 1\.1107"):
            orbit.state(late)


def test_a_head_on_repulsion_turns_back():
    orbit = KeplerOrbit.from_flyby(2, 0, -3)
    assert orbit.position(0) == approx([-1.5, 0])
    assert orbit.position(5) == approx(orbit.position(-5))
    assert (orbit.deflection, orbit.collision_time) == (math.pi, math.inf)


@pytest.mark.parametrize("e", [0, 0.6, 0.97, 0.999, 1, 1.2, 50])
def test_paths_and_arcs_lie_on_the_conic_and_have_no_corner(e):
    orbit = KeplerOrbit.from_periapsis(1, e)
    start, end = -0.3 * min(orbit.period, 1e3), 0.6 * min(orbit.period, 1e3)
    arc, path = orbit.arc(start, end, 361), orbit.path(100)
    assert_allclose(arc[[0, -1]], orbit.position([start, end]), rtol=1e-9, atol=1e-9)
    assert np.linalg.norm(path[[0, -1]], axis=1) == approx(min(100, orbit.apoapsis))
    for points in (arc, path):
        assert_allclose(np.linalg.norm(points, axis=1) + e * points[:, 0], 1 + e, rtol=1e-9)
        chords = np.diff(points @ [1, 1j])
        assert np.degrees(np.abs(np.angle(chords[1:] / chords[:-1]))).max() < 3


@pytest.mark.parametrize(
    ("ask", "why"),
    [
        (lambda: KeplerOrbit.from_energy(-0.51, 1), "below the bottom of the well"),
        (lambda: KeplerOrbit.from_energy(-0.1, 1, -1), "repulsive"),
        (lambda: KeplerOrbit.from_state([0, 0], [1, 0], 1), "r = 0"),
        (lambda: KeplerOrbit.from_state([1, math.nan], [1, 0], 1), "finite"),
        (lambda: KeplerOrbit.from_state([1, 0], [1, 0, 0], 1), "components"),
        (lambda: KeplerOrbit.from_state([1, 0], [0, 1], 0), "no force"),
        (lambda: KeplerOrbit.from_state([1, 0], [0, 1e200], 1), "floating point"),
        (lambda: KeplerOrbit.from_elements(1, 1), "parabola"),
        (lambda: KeplerOrbit.from_elements(1, -0.1), "negative"),
        (lambda: KeplerOrbit.from_elements(-1, 0.5), "above zero"),
        (lambda: KeplerOrbit.from_elements(1, 0.5).state(math.nan), "finite"),
        (lambda: KeplerOrbit.from_elements(1, 0.5).state([math.inf]), "finite"),
        (lambda: KeplerOrbit.from_elements(1, 0.5).deflection, "bound"),
        (lambda: KeplerOrbit.from_elements(1, 0.5).time_at_radius(2), "never reaches"),
        (lambda: KeplerOrbit.from_elements(1, 2).time_at_anomaly(2.1), "turns by less"),
        (lambda: KeplerOrbit.from_flyby(0, 1, 1), "speed"),
    ],
)
def test_impossible_input_says_why(ask, why):
    with pytest.raises(PhysicsError, match=why):
        ask()
