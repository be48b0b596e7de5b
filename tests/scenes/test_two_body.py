import numpy as np
import pytest
from drawing import arrow, frames
from scipy.optimize import brentq

RATIO, E = 3.0, 0.5


def during(*beats):
    return [frame for frame in frames("two-body", mass_ratio=RATIO, eccentricity=E) if frame.beat in beats]


def test_barycentre_moves_uniformly_in_screen_time():
    moving = [f for f in during("question") if 0 < f.readings["t"] < 4 * np.pi]
    places = np.array([(RATIO * f.centre("body 1") + f.centre("body 2")) / (RATIO + 1) for f in moving])
    velocities = np.diff(places, axis=0) / np.diff([f.time for f in moving])[:, None]
    assert len(moving) > 7
    assert np.hypot(*velocities[0]) > 0.3
    assert velocities == pytest.approx(np.tile(velocities[0], (len(velocities), 1)))


def test_three_points_follow_keplers_equation_at_every_mass_ratio():
    shown = during("ratio")
    assert np.ptp([frame.readings["log ratio"] for frame in shown]) > 3
    for frame in shown:
        ratio, mean = np.exp(frame.readings["log ratio"]), frame.readings["t"] % (2 * np.pi)
        anomaly = brentq(lambda x, mean=mean: x - E * np.sin(x) - mean, -1, 7)
        a, g = np.ptp(frame.one("orbit")[:, 0]) / 2, frame.centre("barycentre")
        r = a * np.array([np.cos(anomaly) - E, np.sqrt(1 - E * E) * np.sin(anomaly)])
        for name, share in (("particle", 1), ("body 1", -1 / (ratio + 1)), ("body 2", ratio / (ratio + 1))):
            assert frame.centre(name) - g == pytest.approx(share * r, abs=1e-3)
        assert frame.one("path 1") - g == pytest.approx(-(frame.one("orbit") - g) / (ratio + 1), abs=1e-6)


def test_accelerations_are_inverse_to_the_masses_and_add_up_to_the_particles():
    frame = during("reduced-mass")[-1]
    first, second, whole = (arrow(frame.one(name))[1] for name in ("a1", "a2", "a"))
    assert second == pytest.approx(RATIO * first)
    assert first + second == pytest.approx(whole)
    assert whole @ (frame.centre("barycentre") - frame.centre("particle")) > 0


def test_the_momentum_is_written_beside_the_barycentre():
    assert any("se conserve" in text for text in during("barycentre")[-1].texts)
