"""The string, the triangle and the planet of the ellipse-foci clip, measured on the screen."""

import numpy as np
import pytest
from drawing import area, arrow, centre, frames
from scipy.optimize import brentq

E = 0.7


def during(*beats):
    return [frame for frame in frames("ellipse-foci") if frame.beat in beats]


def foci(frame):
    return np.array([centre(pin) for pin in frame.shapes["focus"]])


def length(line):
    return np.hypot(*np.diff(line, axis=0).T).sum()


def width(frame):
    return np.ptp(frame.one("ellipse")[:, 0])


def test_the_distances_from_the_pencil_to_the_foci_add_up_to_the_major_axis():
    seen = during("constant", "major-axis", "triangle")
    distances = np.array([np.hypot(*(foci(frame) - frame.centre("pencil")).T) for frame in seen])
    assert np.ptp(distances[:, 0]) > 0.6 * width(seen[0])
    assert np.ptp(distances.sum(axis=1)) < 1e-9
    assert distances[0].sum() == pytest.approx(width(seen[0]), rel=1e-3)


def test_every_point_of_the_curve_has_that_sum_as_the_foci_move_and_merge():
    seen = during("circle")
    for frame in seen:
        sums = np.linalg.norm(frame.one("ellipse")[:, None] - foci(frame), axis=2).sum(axis=1)
        assert sums == pytest.approx(width(frame), rel=1e-3)
        assert length(foci(frame)) / width(frame) == pytest.approx(frame.readings["e"], abs=1e-3)
    assert length(foci(seen[-1])) < 1e-9


def test_the_string_keeps_its_length_slack_taut_and_laid_flat():
    whole = width(during("constant")[0])
    for name in ("strand", "flat strand"):
        pairs = [frame.shapes[name] for frame in during("string") if len(frame.shapes.get(name, ())) == 2]
        assert len(pairs) > 5
        assert [length(one) + length(other) for one, other in pairs] == pytest.approx(
            [whole] * len(pairs), rel=1e-3
        )


def test_the_numbers_shown_are_the_lengths_drawn():
    for frame in during("constant"):
        shown = [float(text.split()[0].replace(",", ".")) for text in frame.texts if text.endswith("cm")]
        drawn = [10 * length(strand) / width(frame) for strand in frame.shapes["strand"]]
        assert shown == pytest.approx([*drawn, 10], abs=0.06)


def test_the_legs_of_the_triangle_give_the_semi_major_axis():
    frame = during("triangle")[-1]
    assert np.hypot(length(frame.one("b")), length(frame.one("c"))) == pytest.approx(width(frame) / 2, 1e-3)


def test_the_planet_obeys_keplers_equation_with_the_sun_at_a_focus():
    frame = during("triangle")[-1]
    middle, a = foci(frame).mean(axis=0), length(frame.shapes["strand"][0])
    assert during("speeds")[-1].centre("star") == pytest.approx(foci(frame)[1])
    for frame in during("speeds"):
        mean = frame.readings["t"] % (2 * np.pi)
        u = brentq(lambda u, mean=mean: u - E * np.sin(u) - mean, -1, 8)
        expected = middle + a * np.array([np.cos(u), np.sqrt(1 - E**2) * np.sin(u)])
        assert frame.centre("body") == pytest.approx(expected, abs=1e-6)


def test_distance_times_speed_is_the_same_at_both_apsides():
    last = during("speeds")[-1]
    r_a, r_p = length(last.one("r_A")), length(last.one("r_P"))
    v_a, v_p = (np.hypot(*arrow(last.one(name))[1]) for name in ("v_A", "v_P"))
    assert r_a + r_p == pytest.approx(width(last), rel=1e-3)
    assert r_a * v_a == pytest.approx(r_p * v_p)
    swept = [area(frame.one("swept")) for frame in during("speeds") if "swept" in frame.shapes]
    assert swept == pytest.approx([r_p * v_p / 2] * max(len(swept), 5))


@pytest.mark.parametrize(
    ("beat", "word"),
    [("string", "foyers"), ("circle", "excentricité"), ("apsides", "aphélie"), ("apsides", "périhélie")],
)
def test_each_new_word_is_written(beat, word):
    assert any(word in text for text in during(beat)[-1].texts)
