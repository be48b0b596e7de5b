import math

import numpy as np
import pytest
from drawing import frames

GM, RADIUS, OMEGA = 6.7e-11 * 6.0e24, 6.4e6, 7.3e-5


def during(*beats):
    return [frame for frame in frames("geostationary", 2.4) if frame.beat in beats]


def satellite(frame, view):
    """Its place as a complex number, in Earth radii, with the direction of the dish at t = 0 as 1."""
    x, y = frame.centre(f"{view} satellite") - frame.centre(f"{view} earth")
    return complex(y, -x) / (np.ptp(frame.one(f"{view} earth")[:, 0]) / 2)


@pytest.mark.parametrize(("beat", "sense"), [("medium", 1), ("high", -1), ("still", 0)])
def test_the_satellite_keeps_keplers_pace_and_drifts_by_the_difference(beat, sense):
    for frame in during(beat)[-3:]:
        t, released = frame.readings["t"], frame.readings["released"]
        r = abs(satellite(frame, "sky"))
        drift = math.sqrt(GM / (r * RADIUS) ** 3) - OMEGA
        assert np.sign(round(drift / OMEGA, 6)) == sense
        assert satellite(frame, "ground") == pytest.approx(r * np.exp(1j * drift * (t - released)), abs=1e-5)
        assert satellite(frame, "sky") == pytest.approx(satellite(frame, "ground") * np.exp(1j * OMEGA * t))


def test_it_hangs_still_at_36_000_km():
    assert (abs(satellite(during("still")[0], "ground")) - 1) * RADIUS == pytest.approx(3.6e7, rel=0.01)


def test_a_tilted_orbit_reaches_the_latitude_of_its_tilt_and_an_equatorial_one_stays_put():
    tilted, level = during("tilt")[-1], during("equator")[-1]
    globe = max(np.ptp(outline[:, 0]) for outline in tilted.shapes["earth"])
    assert np.ptp(tilted.one("ground track")[:, 1]) / globe == pytest.approx(
        math.sin(math.radians(33)), abs=1e-3
    )
    assert np.ptp(level.one("ground track"), axis=0) == pytest.approx([0, 0], abs=1e-6)


def test_the_satellite_is_always_in_view_and_no_star_is_inside_its_orbit():
    for frame in during("question", "medium", "high", "match")[1:]:
        assert "sky satellite" in frame.shapes
        stars = frame.shapes["stars"][0] - frame.centre("sky earth")
        assert np.hypot(*stars.T).min() > np.ptp(frame.one("sky orbit")[:, 0]) / 2


def test_the_dish_aims_at_the_satellite_while_it_is_said_to():
    spoken = [frame for frame in during("question")[1:] if "vise toujours" in frame.said]
    assert spoken
    for frame in spoken:
        assert np.angle(satellite(frame, "sky") / np.exp(1j * OMEGA * frame.readings["t"])) == pytest.approx(
            0, abs=1e-5
        )
