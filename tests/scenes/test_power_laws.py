"""The clip on power laws, measured on its mobjects."""

import math

import numpy as np
import pytest
from drawing import frames
from scipy.integrate import solve_ivp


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
