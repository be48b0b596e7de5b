import numpy as np
import pytest
from drawing import centre, frames, shows


def beat(name, *needed):
    seen = [frame for frame in frames("repulsive-scattering", step=2.0) if frame.beat == name]
    return [frame for frame in seen if all(part in frame.shapes for part in needed)]


def test_stream_loops_and_stays_out_of_the_shadow():
    before, after = beat("beam")[-1], beat("stream")[-1]
    assert after.one("particles") == pytest.approx(before.one("particles"), abs=1e-6)
    nucleus = after.centre("nucleus")
    d = nucleus[0] - after.one("shadow")[:, 0].min()
    for frame in beat("stream"):
        x, y = (np.array([centre(dot) for dot in frame.one("particles")[:-1].reshape(-1, 8, 2)]) - nucleus).T
        assert (x <= y * y / (4 * d) - d + 0.01).all()


def test_head_on_shot_stops_at_45_femtometres_and_keeps_its_energy():
    end = beat("head-on")[-1]
    assert any("46" in text for text in end.texts)  # 2 · 79 · 1.44 MeV fm / 5 MeV = 45.5 fm
    assert shows(end, "Z=79") and shows(end, "K=−2Ze")
    d = np.ptp(end.one("dimension")[:, 0])
    moving = [frame for frame in beat("head-on", "kinetic") if frame.readings["head on"]]
    assert len(moving) > 3
    for frame in moving:
        r = frame.centre("nucleus")[0] - frame.centre("body")[0]
        h = np.arccosh(2 * r / d - 1)
        assert abs(frame.readings["head on"]) == pytest.approx((np.sinh(h) + h) / 2)
    shares = [
        np.ptp(f.one("kinetic")[:, 1]) / (1 - d / (f.centre("nucleus") - f.centre("body"))[0]) for f in moving
    ]
    assert shares == pytest.approx([shares[0]] * len(shares))


def test_the_two_paths_are_the_branches_of_one_hyperbola():
    end = beat("branches")[-1]
    focus = end.centre("nucleus")
    far, near = (end.one(name)[1:-1] - focus for name in ("repelled", "attracted"))
    height = np.ptp(end.one("dimension")[:, 1])
    a = height / 0.9 / 2
    for path, sign in ((far, 1), (near, -1)):
        gaps = np.hypot(*path.T) - np.hypot(*(path - 2 * np.array([-a, height])).T)
        assert gaps == pytest.approx(sign * 2 * a)


def test_drawn_angle_follows_rutherfords_law():
    seen = beat("angle", "angle")
    assert len({frame.readings["b"] for frame in seen}) > 3
    for frame in seen:
        x, y = frame.one("angle")[-2] - frame.one("angle")[0]
        assert np.tan(np.arctan2(y, x) / 2) == pytest.approx(0.5 / frame.readings["b"])
