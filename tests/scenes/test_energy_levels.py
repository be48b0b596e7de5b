"""The level, the conic and the body of the energy-levels clip, measured on the screen."""

from functools import cache

import numpy as np
import pytest
from drawing import arrow, centre, frames
from scipy.integrate import solve_ivp

STORY = ("kick", "ellipse", "parabola", "hyperbola")


def during(*beats):
    return [frame for frame in frames("energy-levels") if frame.beat in beats]


@cache
def rulers():
    """From the circle, for which r = 1 and E = -1/2: the graph's origin and units, and the sky's."""
    frame = during("circle")[-1]
    across, upright = (arrow(axis)[0] for axis in frame.shapes["axis"])
    origin, sun = np.array([upright[0], across[1]]), frame.centre("star")
    return origin, (frame.centre("bead") - origin) / (1, -0.5), sun, np.hypot(*(frame.centre("body") - sun))


def on_graph(points):
    return (points - rulers()[0]) / rulers()[1]


def in_sky(points):
    return (points - rulers()[2]) / rulers()[3]


def energy(frame):
    return on_graph(frame.one("level"))[0, 1]


def turning_points(frame):
    corners = frame.one("turning point")[:-1]
    return on_graph(np.array([centre(disc) for disc in corners.reshape(-1, 8, 2)]))


def test_the_turning_points_lie_on_the_curve_and_on_the_level():
    seen = during(*STORY)
    assert len({round(energy(frame), 3) for frame in seen}) > 12
    for frame in seen:
        r, height = turning_points(frame).T
        assert height == pytest.approx(energy(frame))
        assert height == pytest.approx(1 / (2 * r**2) - 1 / r, abs=1e-7)
        assert height == pytest.approx(np.interp(r, *on_graph(frame.one("potential")).T), abs=3e-3)


def test_the_conic_follows_the_level_at_one_angular_momentum():
    for frame in during(*STORY):
        x, y = in_sky(frame.one("conic")).T
        e = np.sqrt(max(0, 1 + 2 * energy(frame)))
        assert np.hypot(x, y) - e * x == pytest.approx(1, abs=2e-3)
        assert np.hypot(x, y).min() == pytest.approx(turning_points(frame)[0, 0], abs=1e-3)


def test_the_body_is_where_newtons_law_takes_it_and_the_bead_at_its_distance():
    def slope(_, s):
        return [*s[2:], *(-s[:2] / np.hypot(*s[:2]) ** 3)]

    moved = set()
    for frame in during("circle", *STORY):
        if "body" in frame.shapes and "bead" in frame.shapes:
            start = [0, 1, -1, -np.sqrt(max(0, 1 + 2 * energy(frame)))]
            t = frame.readings["t"]
            expected = solve_ivp(slope, (0, t), start, "DOP853", rtol=1e-9, atol=1e-9).y[:2, -1]
            assert in_sky(frame.centre("body")) == pytest.approx(expected, abs=1e-4)
            assert on_graph(frame.centre("bead")) == pytest.approx(
                [np.hypot(*expected), energy(frame)], abs=1e-4
            )
            moved |= {frame.beat} if t else set()
    assert moved >= {"circle", "ellipse", "parabola", "hyperbola"}


def test_the_level_moves_only_while_time_stands_still():
    rising = [frame for frame in frames("energy-levels") if frame.readings["e"] not in (0, 0.68, 1, 1.35)]
    assert len(rising) > 10
    assert all(frame.readings["t"] == 0 for frame in rising)


def test_a_kick_is_radial_and_gives_the_energy_of_the_level():
    kicks = [frame for frame in during(*STORY) if "velocity" in frame.shapes]
    velocities = np.array([arrow(frame.one("velocity"))[1] for frame in kicks])
    velocities /= np.hypot(*velocities[0])
    assert velocities[:, 0] == pytest.approx(-1)
    assert (velocities**2).sum(axis=1) / 2 - 1 == pytest.approx([energy(frame) for frame in kicks], abs=1e-7)


@pytest.mark.parametrize(
    ("beat", "sign", "word"),
    [("ellipse", -1, "ellipse"), ("parabola", 0, "parabole"), ("hyperbola", 1, "hyperbole")],
)
def test_each_conic_is_named_for_the_sign_of_its_energy(beat, sign, word):
    frame = during(beat)[-1]
    assert np.sign(round(energy(frame), 9)) == sign
    assert any(text.endswith(word) for text in frame.texts)


def test_both_views_draw_back_together_for_a_long_ellipse():
    """At e = 0.9 the apoapsis is 19 times as far as the periapsis, and the energy is 0.19 of the well's."""
    frame = next(
        each for each in frames("energy-levels", 100, bound=0.9, free=3) if each.beat == "kick" and each.last
    )
    origin, bottom = rulers()[0], frame.one("potential")[:, 1].min()
    (near, height), (far, _) = frame.one("level") - origin
    distances = np.hypot(*(frame.one("conic") - frame.centre("star")).T)
    assert [far / near, distances.max() / distances.min()] == pytest.approx([19, 19], rel=1e-3)
    assert height / (bottom - origin[1]) == pytest.approx(0.19, rel=5e-3)
