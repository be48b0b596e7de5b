"""The vectors of the runge-lenz clip, measured on the screen."""

import numpy as np
import pytest
from drawing import arrow, frames
from scipy.optimize import brentq

E = 0.6


def during(*beats):
    return [frame for frame in frames("runge-lenz") if frame.beat in beats]


def vector(frame, name):
    return arrow(frame.one(name))[1]


def unit_length():
    return np.hypot(*vector(during("fixed")[0], "second term"))


def radius(frame):
    """In units of the semi-major axis."""
    return (frame.centre("body") - frame.centre("star")) / (np.ptp(frame.one("orbit")[:, 0]) / 2)


def test_the_planet_obeys_keplers_equation():
    for frame in during("fixed", "why", "hodograph"):
        mean = frame.readings["t"] % (2 * np.pi)
        u = brentq(lambda u, mean=mean: u - E * np.sin(u) - mean, -1, 8)
        assert radius(frame) == pytest.approx([np.cos(u) - E, np.sqrt(1 - E**2) * np.sin(u)], abs=1e-6)


def test_the_two_terms_turn_and_their_sum_points_to_the_perihelion_with_length_e():
    seen = during("fixed")
    assert np.ptp([vector(frame, "first term") for frame in seen], axis=0).min() > unit_length()
    for frame in seen:
        first, second, r = vector(frame, "first term"), vector(frame, "second term"), radius(frame)
        assert first @ vector(frame, "velocity") == pytest.approx(0, abs=1e-9)
        assert second / unit_length() == pytest.approx(-r / np.hypot(*r))
        assert (first + second) / unit_length() == pytest.approx([E, 0])
        assert vector(frame, "lenz") == pytest.approx(first + second)


def test_equal_angles_give_equal_kicks_towards_the_sun():
    frame = during("why")[-1]
    kicks = np.array([arrow(kick)[1] for kick in frame.shapes["kick"]])
    assert np.hypot(*kicks.T) / unit_length() == pytest.approx([2 * np.sin(np.pi / 12)] * 12)
    for kick, push in zip(kicks, frame.shapes["push"], strict=True):
        inwards = frame.centre("star") - arrow(push)[0]
        assert kick / np.hypot(*kick) == pytest.approx(
            np.array([inwards[1], -inwards[0]]) / np.hypot(*inwards)
        )


def test_the_projection_on_the_radius_is_p_over_r():
    seen = [frame for frame in during("equation") if frame.readings.get("aside", 0) > 0]
    assert np.ptp([np.hypot(*radius(frame)) for frame in seen]) > 1
    for frame in seen:
        start, end = frame.one("whole shadow")
        r = radius(frame)
        assert (end - start) / unit_length() == pytest.approx((1 - E**2) * r / (r @ r))
        assert vector(frame, "axis") == pytest.approx(vector(frame, "lenz"))


def test_the_tip_of_the_velocity_stays_on_the_circle():
    seen = [frame for frame in during("hodograph") if frame.readings["back"] == 1]
    assert len(seen) > 8
    scale = np.hypot(*vector(seen[0], "hodograph")) / np.hypot(*vector(seen[0], "velocity"))
    for frame in seen:
        tail, step = arrow(frame.one("hodograph"))
        assert step == pytest.approx(scale * vector(frame, "velocity"))
        assert np.hypot(*(tail + step - frame.centre("circle"))) == pytest.approx(unit_length())


def test_the_unit_vector_takes_the_same_step_as_the_first_term():
    frame = during("why")[-1]
    before, after = (arrow(outline)[1] for outline in frame.one("unit")[:-1].reshape(-1, 7, 2))
    assert after == pytest.approx(unit_length() * radius(frame) / np.hypot(*radius(frame)))
    assert after - before == pytest.approx(arrow(frame.shapes["kick"][-1])[1])
