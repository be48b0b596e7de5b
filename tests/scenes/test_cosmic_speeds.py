import math

import numpy as np
import pytest
from drawing import frames


def during(*beats):
    return [frame for frame in frames("cosmic-speeds", 2.0) if frame.beat in beats]


def ball(frame):
    """Its place from the Earth's centre, with the summit at 1."""
    return (frame.centre("ball") - frame.centre("earth")) / frame.readings["zoom"]


def test_at_the_circular_speed_the_ball_keeps_its_height_and_a_steady_pace():
    for frame in during("orbit"):
        t = frame.readings["t"]
        assert ball(frame) == pytest.approx([math.sin(t), math.cos(t)], abs=1e-6)
    assert any("7,92" in text for text in during("orbit")[-1].texts)


def test_the_escaping_ball_obeys_barkers_equation():
    flying = [frame for frame in during("escape") if frame.readings["t"] > 0]
    assert len(flying) > 3
    for frame in flying:
        x, y = ball(frame)
        assert y == pytest.approx(1 - x**2 / 4, abs=1e-6)
        assert frame.readings["t"] == pytest.approx(math.sqrt(2) * (x / 2 + x**3 / 24), abs=1e-6)
    assert any("11,2" in text for text in flying[-1].texts)


def test_the_kinetic_bar_follows_the_vis_viva_equation():
    shown = [frame for frame in during("ellipse", "escape") if "kinetic" in frame.shapes]
    ratios = [
        np.ptp(frame.one("kinetic")[:, 1])
        / (frame.readings["speed"] ** 2 / 2 - 1 + 1 / np.hypot(*ball(frame)))
        for frame in shown
    ]
    assert len(ratios) > 10
    assert ratios == pytest.approx([ratios[0]] * len(ratios))


def test_the_squeeze_ends_at_the_speed_of_light_on_an_earth_of_9_mm():
    last = during("squeeze")[-1]
    assert last.centre("escape speed")[1] == pytest.approx(last.one("light")[0, 1])
    assert any(text.split() == ["1", "cm"] for text in last.texts)
    assert np.ptp(last.one("earth")[:, 0]) / 2 / np.ptp(last.one("scale")[:, 0]) == pytest.approx(
        0.887, abs=0.002
    )


def test_the_ball_is_at_the_apogee_with_energy_to_spare_while_that_is_said():
    spoken = [frame for frame in during("ellipse") if "orthoradiale" in frame.said]
    assert spoken
    for frame in spoken:
        assert ball(frame) == pytest.approx([0, -(1.27**2) / (2 - 1.27**2)], abs=1e-6)
        assert np.ptp(frame.one("kinetic")[:, 1]) > 0.1
    assert spoken[-1].one("apogee")[0, 0] == pytest.approx(spoken[-1].centre("bead")[0])
    assert during("ellipse")[-1].one("left over") == pytest.approx(spoken[-1].one("kinetic"))
