import numpy as np
import pytest
from drawing import arrow, frames, shows
from scipy.integrate import solve_ivp

from course.errors import InputError
from scenes.roche_limit import Parameters


def during(*beats):
    return [frame for frame in frames("roche-limit", 1.4) if frame.beat in beats]


def radius(frame, name):
    return np.ptp(frame.one(name)[:, 0]) / 2


def pebbles(frame, name):
    """Each disc has eight corners. From the planet's centre, in Roche limits."""
    centres = frame.one(name)[:-1].reshape(-1, 8, 2).mean(axis=1)
    return (centres - frame.centre("planet")) / (radius(frame, "planet") * 6 ** (1 / 3))


def test_the_two_pulls_meet_at_the_textbook_limit():
    end = during("limit")[-1]
    limit = radius(end, "limit")
    assert limit == pytest.approx(1.26 * radius(end, "planet") * 3 ** (1 / 3), rel=1e-3)
    for frame in during("approach", "limit"):
        distance = np.hypot(*(frame.centre("moon") - frame.centre("planet")))
        hold, lift = arrow(frame.one("hold"))[1], arrow(frame.one("lift"))[1]
        assert lift == pytest.approx(-hold * (limit / distance) ** 3, rel=1e-3)
    assert distance == pytest.approx(limit, rel=1e-3)


@pytest.mark.parametrize("name", ["inner", "outer"])
def test_pebbles_follow_newtons_law(name):
    start = next(frame for frame in during("breakup") if name in frame.shapes)
    later = during("ring")[3]
    assert start.readings["t"] == 0
    assert later.readings["t"] > 3

    def motion(_, state):
        return [*state[2:], *(-state[:2] / np.hypot(*state[:2]) ** 3)]

    state = [*pebbles(start, name)[-1], 0, start.readings["distance"] ** -0.5]
    expected = solve_ivp(motion, (0, later.readings["t"]), state, rtol=1e-9, atol=1e-9).y[:2, -1]
    assert pebbles(later, name)[-1] == pytest.approx(expected, abs=1e-4)


def test_the_rubble_closes_into_a_ring_that_clears_the_planet():
    end = during("ring")[-1]
    x, y = np.vstack([pebbles(end, "inner"), pebbles(end, "outer")]).T
    assert np.histogram(np.arctan2(y, x), 12, (-np.pi, np.pi))[0].min() > len(x) / 24
    assert np.hypot(x, y).min() > radius(end, "planet") / radius(end, "limit")


@pytest.mark.parametrize(
    ("moon", "factor", "words"), [("sphere", 1.26, "67 000"), ("fluid", 2.44, "130 000")]
)
def test_each_limit_for_ice_is_drawn_where_the_formula_beside_it_says(moon, factor, words):
    end = during("answer")[-1]
    kilometres = np.ptp(end.shapes[f"{moon} limit"][0][:, 0]) / 2 / radius(end, "saturn") * 58232
    assert kilometres == pytest.approx(factor * 58232 * (687 / 900) ** (1 / 3), rel=2e-3)
    assert shows(end, f"d={factor}".replace(".", ",")) and shows(end, words)


def test_pebbles_that_meet_a_light_planet_stay_there():
    end = [f for f in frames("roche-limit", 1000, density_ratio=0.76, pebbles=60) if f.beat == "ring"][-1]
    left = np.vstack([end.one(name)[:-1].reshape(-1, 8, 2).mean(axis=1) for name in ("inner", "outer")])
    assert 30 < len(left) < 60
    assert np.hypot(*(left - end.centre("planet")).T).min() > radius(end, "planet")


def test_a_moon_that_would_touch_the_planet_first_is_refused():
    with pytest.raises(InputError, match="touch the planet"):
        Parameters.read({"density_ratio": 0.7, "size": 0.2})
