"""The clip on Euler's and Verlet's methods, measured on its mobjects."""

import math

import numpy as np
import pytest
from drawing import arrow, frames, shows


def beat(name):
    return [frame for frame in frames("numerical-integration", 2.0) if frame.beat == name]


def euler(state, step, count):
    """The recurrence V + ΔX f(V) of the syllabus."""
    rows = [np.array(state, dtype=float)]
    for _ in range(count):
        y, dy, _ = rows[-1]
        rows.append(rows[-1] + step * np.array([dy, 1 / y**3 - 1 / y**2, 1 / y**2]))
    return np.transpose(rows)


def test_body_and_reading_follow_eulers_recurrence_in_y_and_theta():
    y, dy, angle = euler((1, 0.3, 0), 0.03, 1299)
    errors = (dy**2 / 2 + 1 / (2 * y**2) - 1 / y + 0.455) / 0.455
    moving = [frame for frame in beat("spiral") if frame.readings.get("euler run")]
    assert len(moving) > 3
    for frame in moving:
        sun, steps = frame.centre("star"), frame.readings["euler run"] / 0.03
        unit = frame.shapes["euler"][0][0, 0] - sun[0]
        exact = np.interp(steps, range(1300), y * np.exp(1j * angle))
        assert complex(*frame.centre("body") - sun) / unit == pytest.approx(exact, abs=1e-6)
        assert shows(frame, f"{100 * np.interp(steps, range(1300), errors):.1f}%".replace(".", ","))


@pytest.mark.parametrize("method", ["euler", "verlet"])
def test_eulers_kick_is_the_acceleration_of_the_step_before(method):
    last = beat(method)[-1]
    distances = np.hypot(*(last.one("path") - last.centre("star")).T)
    y = distances / distances[0] / 1.3  # the periapsis is at 1 / (1 + e)
    gain = np.ptp(last.one("polygon")[:, 1]) / np.ptp(y)
    kicks = np.array([arrow(outline)[1][1] for outline in last.shapes["kick"]]) / gain
    expected = 0.5**2 * (1 / y**3 - 1 / y**2)[: len(kicks)]
    expected[0] /= 2 if method == "verlet" else 1
    assert len(kicks) == {"euler": 5, "verlet": 6}[method]
    assert kicks == pytest.approx(expected, abs=1e-6)


def test_half_the_step_halves_eulers_error_and_quarters_verlets():
    cells = [
        float("".join(t[:-1].split()).replace(",", ".")) for t in beat("race")[-1].texts if t[-1:] == "%"
    ]
    assert np.divide(cells[::2], cells[1::2]) == pytest.approx([2, 4], rel=0.05)


def test_verlet_stays_on_the_ellipse_and_its_error_does_not_grow():
    last = [frame for frame in beat("race") if "verlet error" in frame.shapes][-1]
    path = np.vstack(last.shapes["verlet"]) - last.centre("star")
    x, y = (path / path[0, 0]).T
    assert np.hypot(x, y) - 0.3 * y == pytest.approx(1, abs=0.01)  # r = 1 / (1 - 0.3 sin θ)
    height = last.one("verlet error")[:, 1]
    peaks = [lap.max() - height[0] for lap in np.array_split(height, 5)]
    assert peaks[0] > 0.8 and peaks == pytest.approx([peaks[0]] * 5, rel=0.02)


def test_only_verlet_comes_home():
    last = beat("rewind")[-1]
    miss = {m: math.dist(last.centre(f"{m} body"), last.centre(f"{m} start")) for m in ("euler", "verlet")}
    assert miss["verlet"] < 1e-6 and miss["euler"] > 0.5


def test_both_methods_are_set_against_one_exact_curve_at_one_scale():
    assert beat("euler")[-1].one("exact") == pytest.approx(beat("verlet")[-1].one("exact"))
