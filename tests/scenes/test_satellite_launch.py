import math

import numpy as np
import pytest
from drawing import area, arrow, frames, shows

from course.context import Choices, Context
from course.outline import CLIPS
from scenes.kit.inspection import rehearse

LATITUDES = {"kourou": 5.23, "canaveral": 28.5, "baikonur": 46.0}


def during(beat):
    return [frame for frame in frames("satellite-launch", 2.4) if frame.beat == beat]


def test_seen_from_the_pole_each_pad_turns_east_at_a_speed_in_cos_latitude():
    speeds = []
    for name, latitude in LATITUDES.items():
        phases, cosine = [], math.cos(math.radians(latitude))
        for frame in during("circles"):
            tail, velocity = arrow(frame.one(f"{name} velocity"))
            place = complex(*(tail - frame.centre("earth"))) / (np.ptp(frame.one("earth")[:, 0]) / 2)
            phases.append(place * np.exp(-7.29e-5j * frame.readings["t"]))
            speeds.append(complex(*velocity) / (1j * place))
        assert abs(phases[0]) == pytest.approx(cosine)
        assert phases == pytest.approx([phases[0]] * len(phases))
    assert speeds == pytest.approx([abs(speeds[0])] * len(speeds))


def test_the_budget_is_that_of_the_exercise():
    paid, gift = during("speed")[-1], during("gift")[-1]
    climb, push = (np.ptp(paid.one(name)[:, 1]) for name in ("climb", "push"))
    assert climb / (climb + push) == pytest.approx(5.074e10 / 2.120e11, rel=1e-3)
    assert any("2,12" in text for text in paid.texts)
    assert area(gift.one("tile")) / area(gift.one("total")) == pytest.approx(6.44e8 / 2.120e11, rel=2e-3)
    assert gift.one("tile")[:, 0].max() < gift.one("total")[:, 0].min()  # the gift is no part of the cost


def test_a_launch_due_east_reaches_an_orbit_tilted_by_the_latitude():
    spans = [np.ptp(line, axis=0) for line in during("plane")[-1].shapes["reached orbit"]]
    assert sorted(math.degrees(math.atan2(y, x)) for x, y in spans) == pytest.approx([*LATITUDES.values()])


def test_the_orbit_and_its_cost_follow_the_altitude():
    item, seen = CLIPS["satellite-launch"], {}

    def visit(clip, last):
        if last and clip.beat == "speed":
            seen.update({part.name: np.ptp(part.points[:, 0]) for part in clip.mobjects if part.has_points()})
            seen["texts"] = " ".join(getattr(part, "text", "") for part in clip.mobjects)

    rehearse(item, Context(item, Choices(theme="dark", data={"satellite.altitude": 2.02e7})), visit, 60)
    assert seen["orbit"] / seen["planet"] == pytest.approx(26.58 / 6.38, rel=1e-3)
    assert "3.29" in seen["texts"]


def test_the_numbers_on_the_screen_add_up():
    paid, gift = during("speed")[-1], during("gift")[-1]
    for words in ("(1,62−0,01)", "1,61×", "0,51×", "2,12×", "−1,62×"):
        assert shows(paid, words)
    for words in ("643,6 MJ", "313,2 MJ", "330,4 MJ", "0,30 %"):
        assert shows(gift, words)


def test_the_pad_may_be_kourou_itself():
    end = [frame for frame in frames("satellite-launch", 1000, latitude=5.23) if frame.beat == "latitude"][-1]
    assert shows(end, "v=463") and shows(end, "λ=5,2°")
