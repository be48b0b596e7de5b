import math
from itertools import pairwise

import numpy as np
import pytest
from drawing import arrow, frames
from scipy.integrate import solve_ivp

from scenes.props.angular_momentum.knotted_path import Trefoil, exponent

KNOT = Trefoil(math.radians(18))


def beat(name):
    return [frame for frame in frames("angular-momentum") if frame.beat == name]


def seen(frame, place):
    view, origin, scale = KNOT.camera(frame.readings["turn"], frame.readings["zoom"])
    return origin + scale * view(place)


def thickness(points):
    return np.linalg.svd(points - points.mean(axis=0), compute_uv=False)[1] / math.sqrt(len(points))


def test_the_knot_closes_and_is_a_line_when_seen_edge_on():
    edge_on, face_on = beat("question")[-1].one("path"), beat("plane")[-1].one("path")
    assert face_on[0] == pytest.approx(face_on[-1], abs=1e-4)
    assert thickness(edge_on) < 1e-6
    assert thickness(face_on) > 0.5


def test_only_a_force_off_the_radius_moves_the_arrow():
    rest, tried = arrow(beat("vector")[-1].one("momentum"))[1], {True: [], False: []}
    for frame in beat("nudged"):
        if frame.readings["nudge"] > 0.6:
            moved = np.linalg.norm(arrow(frame.one("momentum"))[1] - rest)
            tried[frame.readings["swing"] == 0].append(moved)
    assert max(tried[True]) < 1e-9
    assert min(tried[False]) > 0.5


def test_body_follows_newtons_law_while_the_arrow_holds_still():
    def slope(_, y):
        return [*y[3:], *(-y[:3] / np.linalg.norm(y[:3]) ** (exponent() + 2))]

    start = [*KNOT.axes[0], *(0.6 * KNOT.axes[1])]
    motion = solve_ivp(slope, (0, 22), start, "DOP853", dense_output=True, rtol=1e-9, atol=1e-11).sol
    running = beat("constant")
    rates = [(b.readings["t"] - a.readings["t"]) / (b.time - a.time) for a, b in pairwise(running[:-1])]
    assert rates == pytest.approx([KNOT.period / 10.8] * len(rates))
    for frame in running:
        r, v = motion(frame.readings["t"]).reshape(2, 3)
        assert frame.centre("body") == pytest.approx(seen(frame, r), abs=1e-4)
        assert frame.one("momentum")[0] == pytest.approx(seen(frame, 1.22 * np.cross(r, v)), abs=1e-4)
        assert frame.one("momentum") == pytest.approx(running[0].one("momentum"), abs=1e-6)


def test_tip_follows_the_moment_of_the_push_and_rests_when_it_ends():
    pushed = beat("pushed")
    during = [frame for frame in pushed if "moment" in frame.shapes and "tilted plane" in frame.shapes]
    steps = [
        (b.one("momentum")[0] - a.one("momentum")[0], arrow(a.one("moment"))[1])
        for a, b in pairwise(during)
        if b.readings["t"] > a.readings["t"]
    ]
    assert len(steps) >= 3
    for step, moment in steps:
        assert step @ moment > 0.98 * np.linalg.norm(step) * np.linalg.norm(moment)
    after = [frame.one("momentum")[0] for frame in pushed if frame.time > during[-1].time]
    assert np.ptp(after, axis=0).max() < 1e-6
    assert np.linalg.norm(after[-1] - pushed[0].one("momentum")[0]) > 1


def test_moment_shrinks_to_nothing_as_the_force_lines_up_with_the_radius():
    shown = [frame for frame in beat("torque") if "moment" in frame.shapes and frame.readings["swing"]]
    sizes = np.array([np.linalg.norm(arrow(frame.one("moment"))[1]) for frame in shown])
    sines = np.sin(np.radians([95 * frame.readings["swing"] for frame in shown]))
    assert sines.min() < 0.3 < 0.9 < sines.max()
    assert sizes / sizes.max() == pytest.approx(sines / sines.max(), abs=0.03)
    assert "moment" not in beat("torque")[-1].shapes


def test_graph_of_the_tilt_rises_only_while_the_push_acts():
    last = beat("pushed")[-1]
    (x, y), band = last.one("tilt").T, last.one("push time")[:, 0]
    before, after = y[x <= band.min() + 1e-9], y[x >= band.max() - 1e-9]
    assert np.ptp(before) < 1e-6
    assert np.ptp(after) < 1e-6
    assert after[0] - before[0] > 1


def test_the_theorem_is_stated_in_an_inertial_frame():
    assert any("galiléen" in text for text in beat("torque")[-1].texts)


@pytest.mark.parametrize("degrees", [0, 5, 45, 90])
def test_the_camera_can_lie_in_the_plane_at_any_inclination(degrees):
    knot = Trefoil(math.radians(degrees))
    view = knot.camera(1, 0)[0]
    assert thickness(view(knot.orbit.position(np.linspace(0, knot.period, 30)))) < 1e-6
