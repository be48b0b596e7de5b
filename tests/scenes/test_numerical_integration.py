"""The clip on Euler's and Verlet's methods, measured on its mobjects."""

import math

import numpy as np
import pytest
from drawing import arrow, frames


def beat(name):
    return [frame for frame in frames("numerical-integration", 2.0) if frame.beat == name]


def test_body_and_reading_follow_eulers_recurrence():
    x, v, places, errors = np.array([1.0, 0.0]), np.array([0.3, 1.0]), [], []
    for _ in range(1300):
        places.append(x)
        errors.append((v @ v / 2 - 1 / math.hypot(*x) + 0.455) / 0.455)
        x, v = x + 0.03 * v, v - 0.03 * x / math.hypot(*x) ** 3
    moving = [frame for frame in beat("spiral") if frame.readings.get("euler run")]
    assert len(moving) > 3
    for frame in moving:
        sun, steps = frame.centre("star"), frame.readings["euler run"] / 0.03
        unit = frame.shapes["euler"][0][0, 0] - sun[0]
        exact = [np.interp(steps, range(1300), column) for column in np.transpose(places)]
        assert (frame.centre("body") - sun) / unit == pytest.approx(exact, abs=1e-6)
        error = f"{100 * np.interp(steps, range(1300), errors):.1f}".replace(".", ",")
        assert any(error in text for text in frame.texts)


@pytest.mark.parametrize(("method", "late"), [("euler", 1), ("verlet", 0)])
def test_eulers_kick_is_the_force_of_the_step_before(method, late):
    last = beat(method)[-1]
    corners = last.one("polygon") - last.centre("star")
    for k, outline in enumerate(last.shapes["kick"], start=late):
        kick, source = arrow(outline)[1], corners[k - late]
        assert kick / math.hypot(*kick) == pytest.approx(-source / math.hypot(*source), abs=1e-6)


def test_verlet_stays_on_the_ellipse_and_its_error_does_not_grow():
    last = beat("race")[-1]
    path = np.vstack(last.shapes["verlet"]) - last.centre("star")
    x, y = (path / path[0, 0]).T
    assert np.hypot(x, y) - 0.3 * y == pytest.approx(1, abs=0.01)  # r = 1 / (1 - 0.3 sin θ)
    height = last.one("verlet error")[:, 1]
    peaks = [lap.max() - height[0] for lap in np.array_split(height, 5)]
    assert peaks[0] > 1 and peaks == pytest.approx([peaks[0]] * 5, rel=0.02)


def test_only_verlet_comes_home():
    last = beat("rewind")[-1]
    miss = {m: math.dist(last.centre(f"{m} body"), last.centre(f"{m} start")) for m in ("euler", "verlet")}
    assert miss["verlet"] < 1e-6 and miss["euler"] > 1
