import numpy as np
import pytest
from drawing import arrow, frames
from scipy.integrate import solve_ivp

from course.context import Context
from course.outline import CLIPS
from scenes.kit.inspection import rehearse

SYNODIC_MONTH = 29.5306 * 86400


def during(beat):
    return [frame for frame in frames("tides", 2.0) if frame.beat == beat]


def arrows(frame, name):
    """Each arrow has seven sides."""
    return np.array([arrow(outline) for outline in frame.one(name)[:-1].reshape(-1, 7, 2)])


def test_pebbles_fall_freely_and_the_ring_stretches_both_ways():
    pull, end = during("pull")[-1], during("fall")[-1]
    earth, moon = pull.centre("earth"), pull.centre("moon")
    radius = np.ptp(pull.one("earth")[:, 0]) / 2
    gm = arrow(pull.one("central"))[1][0] * (moon - earth)[0] ** 2
    start = earth[0] + np.array([-radius, 0, radius])

    def motion(_, state):
        return [*state[3:], *(gm / (moon[0] - state[:3]) ** 2)]

    far, middle, near = solve_ivp(motion, (0, end.readings["fall"]), [*start, 0, 0, 0], rtol=1e-9).y[:3, -1]
    xs = end.one("pebbles")[:, 0]
    assert (xs.min() + 0.075, xs.max() - 0.075) == pytest.approx((far, near), abs=1e-3)
    assert end.centre("falling centre")[0] == pytest.approx(middle, abs=1e-3)
    assert min(near - middle, middle - far) > 1.1 * radius


def test_tidal_arrows_are_the_pull_less_the_pull_at_the_centre():
    pull = during("pull")[-1]
    *_, frame = (each for each in during("subtract") if "tide" in each.shapes and not each.readings["away"])
    expected = arrows(pull, "field")[:, 1] - arrow(pull.one("central"))[1]
    assert arrows(frame, "tide")[:, 1] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(("key", "place"), [("near", (1, 0)), ("flank", (0, 1)), ("far", (-1, 0))])
def test_each_subtraction_closes_its_triangle(key, place):
    *_, frame = (each for each in during("subtract") if f"{key} sum" in each.shapes)
    pull, back, rest = (arrow(frame.one(f"{key} {step}"))[1] for step in ("pull", "back", "sum"))
    towards = np.subtract((4.5, 0), place)
    assert pull == pytest.approx(-back[0] * 4.5**2 * towards / np.hypot(*towards) ** 3, abs=1e-6)
    assert rest == pytest.approx(pull + back, abs=1e-6)
    assert rest @ place * (1 if place[0] else -1) > 0


def test_the_sun_pulls_harder_than_the_moon_and_raises_a_smaller_tide():
    end = during("sun")[-1]
    level = end.one("lunar level")[0, 1]
    pull, tide = (end.centre(f"{role} ratio")[1] - level for role in ("field", "tide"))
    assert tide / pull == pytest.approx(np.log(0.46) / np.log(179), rel=0.01)


def test_the_port_turns_with_the_earth_and_has_two_high_tides_a_day():
    turning = [frame for frame in during("bulges") if frame.readings["t"] > 0]
    assert len(turning) >= 4
    for frame in turning:
        angle = 2 * np.pi * frame.readings["t"] / 86164.1
        expected = 1.5 * np.array([np.sin(angle), -np.cos(angle)])
        assert frame.centre("port") - frame.centre("earth") == pytest.approx(expected, abs=1e-3)
    heights = turning[-1].one("level")[:, 1]
    assert np.sum((heights[1:-1] > heights[:-2]) & (heights[1:-1] > heights[2:])) == 2
    assert any("12" in text and "25" in text for text in turning[-1].texts)


def test_spring_tides_are_the_sum_and_neap_tides_the_difference():
    ranges = {}
    for frame in during("spring"):
        if frame.readings["solar"] == 1:
            phase = 2 * np.pi * frame.readings["month"] / SYNODIC_MONTH
            moon = frame.centre("moon") - frame.centre("earth")
            assert moon / np.hypot(*moon) == pytest.approx([np.cos(phase), np.sin(phase)], abs=1e-3)
            ranges[phase] = np.ptp(np.hypot(*(frame.one("ocean") - frame.centre("earth")).T))
    phases = np.array(list(ranges))
    assert np.abs(phases - np.pi / 2).min() < 0.3
    expected = ranges[0] * np.abs(np.exp(2j * phases) + 0.46) / 1.46
    assert list(ranges.values()) == pytest.approx(expected, rel=0.01)


def test_the_expansion_states_its_condition():
    assert any("≪" in text for text in during("subtract")[-1].texts)


def test_the_moon_is_at_the_quarter_while_the_neap_tide_is_told():
    context, months = Context(CLIPS["tides"]), {}

    def visit(clip, _last):
        months[clip.timeline.now] = clip.month()

    (line,) = (
        each for each in rehearse(CLIPS["tides"], context, visit, 2).beats[-1].lines if "morte" in each.markup
    )
    told = [month for time, month in months.items() if line.start <= time <= line.end]
    assert told == pytest.approx([SYNODIC_MONTH / 4] * max(1, len(told)), rel=1e-3)
