import numpy as np
import pytest
from drawing import arrow, frames

from course.examples.cavity import CavityParameters
from course.parameters import ParameterError


def during(*beats):
    return [frame for frame in frames("gauss-cavity") if frame.beat in beats]


def test_net_count_of_field_lines_is_all_or_nothing():
    seen = set()
    for frame in during("flux"):
        counts = [int(text.split()[-1]) for text in frame.texts if text.startswith("lignes")]
        if len(counts) == 2:
            inside = np.hypot(*(frame.centre("mass") - frame.centre("sphere"))) < frame.readings["sphere"]
            assert counts[0] - counts[1] == 12 * inside
            seen.add(counts[0] - counts[1])
    assert 0 in seen


def test_field_on_the_sphere_is_linear_inside_and_inverse_square_outside():
    strengths, lengths = {}, []
    for frame in during("inside", "outside"):
        if "field" in frame.shapes and "reading" in frame.shapes:
            r, (tail, step) = frame.readings["r"], arrow(frame.one("field"))
            outwards = tail - frame.centre("sphere")
            assert step / np.hypot(*step) == pytest.approx(-outwards / np.hypot(*outwards))
            origin, law = arrow(frame.shapes["axis"][0])[0], min(r, r**-2)
            strengths[r] = (frame.centre("reading") - origin)[1] / law
            if r > 1:
                lengths.append(np.hypot(*step) / law)
    assert lengths == pytest.approx([lengths[0]] * len(lengths))
    assert min(strengths) < 0.5 < 1.5 < max(strengths)
    assert list(strengths.values()) == pytest.approx([strengths[min(strengths)]] * len(strengths))


def test_the_two_fields_close_on_the_line_of_centres_wherever_the_point_is():
    moving = [frame for frame in during("add-up") if "total" in frame.shapes]
    assert np.ptp([frame.centre("point") for frame in moving], axis=0).min() > 1
    for frame in moving:
        first, second, total = (arrow(frame.one(name))[1] for name in ("first", "second", "total"))
        assert first + second == pytest.approx(total, abs=1e-9)
        assert total == pytest.approx(frame.centre("centre") - frame.centre("cavity"), abs=1e-9)


def test_sea_stays_square_to_the_line_of_centres():
    filled = [frame for frame in during("sea") if "level" in frame.shapes]
    assert np.ptp([frame.readings["angle"] for frame in filled]) > 1
    for frame in filled:
        down, level = frame.centre("centre") - frame.centre("cavity"), frame.one("level")
        assert (level[-1] - level[0]) @ down == pytest.approx(0, abs=1e-9)
        assert arrow(frame.one("uniform"))[1] == pytest.approx(0.24 * 0.43 / 0.51 * down, abs=1e-9)


def test_the_graph_of_a_shrunken_ball_is_one_curve_that_leaves_by_the_top():
    shrunk = [frame for frame in during("outside") if frame.readings["size"] < 0.8]
    assert shrunk
    for frame in shrunk:
        assert "inner" not in frame.shapes
        assert arrow(frame.one("beyond"))[0] == pytest.approx(frame.one("curve")[0])
        assert sum("∝" in text for text in frame.texts) == 1


def test_a_cavity_must_lie_inside_the_ball():
    assert CavityParameters.read({"cavity_radius": 0.05, "offset": 0.95}).offset == 0.95
    with pytest.raises(ParameterError, match="surface"):
        CavityParameters.read({"cavity_radius": 0.6})


def test_the_points_of_the_formulas_stay_in_the_cavity_once_it_is_dug():
    last = during("subtract")[-1]
    centre, radius = last.centre("cavity"), np.ptp(last.one("cavity")[:, 0]) / 2
    assert last.centre("negative centre") == pytest.approx(centre)
    assert np.hypot(*(last.centre("point") - centre)) < radius
