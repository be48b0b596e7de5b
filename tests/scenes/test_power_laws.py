"""The clip on power laws, measured on its mobjects."""

import math

import numpy as np
import pytest
from drawing import frames, shows
from scipy.integrate import solve_ivp

from course.errors import InputError
from scenes.power_laws import Parameters
from scenes.props.power_laws.rosettes import Rosettes


def beat(name):
    return [frame for frame in frames("power-laws", 2.0) if frame.beat == name]


def motion(n, position, velocity, end):
    def slope(_, s):
        return [*s[2:], *(-s[:2] * math.hypot(*s[:2]) ** (-n - 2))]

    return solve_ivp(slope, (0, end), [*position, *velocity], rtol=1e-9, atol=1e-10, dense_output=True).sol


def launch_speed(n, inner=1 / 3.4):
    """At r = 1, from the conservation of energy and of angular momentum between the apsides."""
    return math.sqrt(2 * (inner**-n - 1) / n / (inner**-2 - 1))


def on_stage(frame, places):
    """Screen points in units of the outer circle."""
    outer = max(frame.shapes["circle"], key=np.ptp)
    middle = frame.centre("star")
    return (places - middle) / np.hypot(*(outer - middle).T).max()


def test_planet_is_where_the_law_puts_it():
    exact = motion(1.2, (1, 0), (0, launch_speed(1.2)), 30)
    moving = [frame for frame in beat("rosette") if frame.readings["rosette"] > 0]
    assert len(moving) > 4
    for frame in moving:
        assert on_stage(frame, frame.centre("body")) == pytest.approx(
            exact(frame.readings["rosette"])[:2], abs=2e-3
        )


def test_gliding_path_is_the_orbit_of_the_exponent_on_the_slider():
    shown = {round(frame.readings["n"], 9): frame for frame in beat("sweep") if "path" in frame.shapes}
    assert {1.0, -2.0} < set(shown) and len(shown) > 4
    for n, frame in shown.items():
        x, y = motion(n, (1, 0), (0, launch_speed(n)), 25)(np.linspace(0, 25, 8000))[:2]
        path = on_stage(frame, frame.one("path"))
        angle = np.unwrap(np.arctan2(path[:, 1], path[:, 0]))
        exact = np.interp(angle, np.unwrap(np.arctan2(y, x)), np.hypot(x, y))
        assert np.hypot(*path.T) == pytest.approx(exact, abs=0.01)
        assert (math.dist(path[0], path[-1]) < 1e-3) == (n in (1.0, -2.0))


def test_one_body_is_turned_back_outside_the_barrier_and_the_other_falls():
    last = beat("barrier")[-1]
    middle = last.centre("star")
    free, caught = (
        np.hypot(*(np.vstack(last.shapes[f"{role} path"]) - middle).T) for role in ("free", "capture")
    )
    unit = free[0] / 2.9
    periapsis = max(np.roots([0.96 / 6, 0, -1 / 2, 1 / 3]).real)  # E = 1/2r² - 1/3r³
    assert free.min() / unit == pytest.approx(periapsis, rel=1e-3)
    assert free[-1] == pytest.approx(free[0], rel=1e-3)
    assert caught[-1] / unit < 0.04
    summit = last.one("potential")[:, 1].max()
    assert last.one("free level")[0, 1] < summit < last.one("capture level")[0, 1]


def swing(frame):
    (text,) = (text for text in frame.texts if "Δθ" in text and "=" in text)
    return int("".join(filter(str.isdigit, text)))


def test_two_turns_are_drawn_before_they_are_spoken_of_and_ten_at_the_end():
    spoken = [frame for frame in beat("bowl") if "plus de deux tours" in frame.said]
    assert spoken and all(swing(frame) == pytest.approx(360 / 0.2**0.5, rel=0.02) for frame in spoken)
    end = beat("bowl")[-1]
    assert (end.readings["n"], swing(end)) == pytest.approx((1.99, 3600), rel=0.02)


def test_the_constant_has_the_sign_of_the_exponent():
    assert all(shows(frame, "K>0" if frame.readings["n"] > 0 else "K<0") for frame in beat("sweep"))


@pytest.mark.parametrize("ratio", [1.02, 99])
def test_the_two_closed_orbits_are_ellipses_at_any_ratio(ratio):
    family, e = Rosettes(ratio, 1.2), (ratio - 1) / (ratio + 1)
    angle, r = family.wave(1.0).T
    assert r == pytest.approx((1 - e) / (1 - e * np.cos(angle)), abs=2e-3)
    angle, r = family.wave(-2.0).T
    assert r == pytest.approx(1 / np.hypot(np.cos(angle), ratio * np.sin(angle)), abs=2e-3)


@pytest.mark.parametrize("exponent", [0, 1])
def test_an_exponent_that_draws_no_rosette_is_refused(exponent):
    with pytest.raises(InputError, match="choose another exponent"):
        Parameters.read({"exponent": exponent})
