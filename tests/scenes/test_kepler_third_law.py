"""The races and the graph of the third law's clip, measured on the screen."""

import math

import numpy as np
from drawing import area, arrow, centre, frames, shows
from pytest import approx
from scipy.integrate import solve_ivp


def during(beat):
    return [frame for frame in frames("kepler-third-law", 1.4) if frame.beat == beat]


def length(vectors):
    return np.hypot(*np.asarray(vectors).T)


def sun(frame):
    return centre(frame.one("star"))


def test_the_race_ends_when_mars_has_done_its_lap():
    end = during("race")[-1]
    assert end.readings["years"] == approx(686.98 / 365.25, rel=1e-4)
    assert end.centre("mars")[1] == approx(sun(end)[1], abs=0.01)
    assert {"T=0,24an", "T=0,62an", "T=1,00an", "T=1,88an"} <= {"".join(text.split()) for text in end.texts}


def test_four_times_the_fall_under_a_sixteenth_of_the_pull_takes_eight_times_as_long():
    end = during("fall")[-1]
    near, far = sorted(length(line[-1] - line[0]) for line in end.shapes["fall"])
    weak, strong = sorted(area(each) for each in end.shapes["strength"])
    assert (far / near, strong / weak, end.readings["far"] / end.readings["near"]) == approx((4, 16, 8))


def test_the_inner_body_turns_eight_times_as_fast():
    running = [frame for frame in during("laps") if frame.readings["zoom"] == 1]
    assert len(running) > 4
    for frame in running:
        near, far = (complex(*(frame.centre(f"runner {each}") - sun(frame))) / 1j for each in ("near", "far"))
        assert near / abs(near) == approx((far / abs(far)) ** 8, abs=1e-6)


def test_bodies_of_one_speed_obey_newton_and_come_home_together():
    start, lap = during("launch")[-1], during("together")
    home = centre(start.shapes["racer"][0]) - sun(start)
    times = [frame.readings["t"] for frame in lap]
    assert times[-1] == approx(math.tau)

    def motion(_, state):
        return [*state[2:], *(-state[:2] / length(state[:2]) ** 3)]

    for index, tilt in enumerate(math.asin(0.85) * np.linspace(-1, 1, 5)):
        launch = [1, 0, -math.sin(tilt), math.cos(tilt)]
        expected = solve_ivp(motion, (0, 7), launch, "DOP853", dense_output=True, rtol=1e-9, atol=1e-9)
        seen = np.array([centre(frame.shapes["racer"][index]) - sun(frame) for frame in lap])
        assert seen / home[0] == approx(expected.sol(times)[:2].T, abs=1e-4)
        assert seen[-1] == approx(home, abs=1e-6)


def test_the_swept_triangle_keeps_its_share_of_the_ellipse():
    shown = [frame for frame in during("shape") if "swept" in frame.shapes]
    assert np.ptp([frame.readings["e"] for frame in shown]) > 0.7
    shares = [area(frame.one("swept")) / area(frame.one("whole")) for frame in shown]
    speeds = np.array([arrow(frame.one("velocity"))[1] for frame in shown])
    assert shares == approx([shares[0]] * len(shown), rel=2e-3)
    assert speeds - speeds[0] == approx(0, abs=1e-6)


def test_the_circle_that_is_compared_goes_round_the_sun_and_through_the_planet():
    end = during("shape")[-1]
    sun, planet = end.one("swept")[:2]
    assert sun == approx(end.centre("star"))
    assert np.hypot(*(end.one("circular orbit") - sun).T) == approx(np.hypot(*(planet - sun)), rel=1e-3)


def test_planets_and_moons_fall_on_two_lines_of_slope_three_halves():
    end = during("weigh")[-1]
    earth, neptune = end.centre("point earth"), end.centre("point neptune")
    decade = (neptune - earth) / np.log10([30.07, 164.8])
    for names, mass in ((("mercury", "mars", "saturn"), 1), (("io", "europa", "callisto"), 1 / 1047.6)):
        a, period = ((np.array([end.centre(f"point {name}") for name in names]) - earth) / decade).T
        assert 10 ** (3 * a - 2 * period) == approx(mass, rel=5e-3)
    assert round(10 ** (arrow(end.one("gap"))[1][1] / decade[1])) == 32


def test_the_fall_is_along_the_field_and_is_half_g_t_squared():
    end = during("fall")[-1]
    near = min((line[-1] - line[0] for line in end.shapes["fall"]), key=length)
    radius = length(end.centre("runner near") - sun(end))
    assert arrow(end.one("pull"))[1][0] == approx(0, abs=1e-9)
    assert near / radius == approx([0, -(end.readings["near"] ** 2) / 2], rel=0.04, abs=1e-9)


def test_the_law_follows_from_the_speed_of_the_circle():
    first = {
        words: next(f.time for f in during("shape") if shows(f, words)) for words in ("v=√", "2πa", "4π")
    }
    assert first["v=√"] < first["2πa"] < first["4π"]
