import numpy as np
import pytest
from drawing import area, frames
from scipy.optimize import brentq


def ends(**parameters):
    return {frame.beat: frame for frame in frames("equal-areas", **parameters) if frame.last}


@pytest.mark.parametrize(("parameters", "count"), [({}, 8), ({"eccentricity": 0.967, "sectors": 5}, 5)])
def test_sectors_have_equal_areas_and_fill_the_ellipse(parameters, count):
    end = ends(**parameters)
    share = area(end["sweep"].one("orbit")) / count
    assert [area(sector) for sector in end["sweep"].shapes["sector"]] == pytest.approx(
        [share] * count, rel=3e-3
    )
    for name, tolerance in (("sector", 3e-3), ("bar", 1e-6)):
        areas = [area(shape) for shape in end["any-force"].shapes[name]]
        assert areas == pytest.approx([areas[0]] * count, rel=tolerance)


def test_triangle_is_half_the_parallelogram():
    frame = ends()["triangle"]
    assert area(frame.one("half")) == pytest.approx(area(frame.one("parallelogram")) / 2)


def test_newtons_triangles_are_equal_while_the_kick_grows():
    kicked = [frame for frame in frames("equal-areas") if frame.beat == "why" and frame.readings.get("kick")]
    assert len(kicked[-1].shapes["wedge"]) > 5
    for frame in kicked:
        areas = [area(wedge) for wedge in frame.shapes["wedge"]]
        assert areas == pytest.approx([areas[0]] * len(areas))


def test_planet_is_where_keplers_equation_puts_it():
    """It leaves periapsis when the clock starts, and takes ten seconds to go round."""
    e, sweep = 0.6, [frame for frame in frames("equal-areas") if frame.beat == "sweep"]
    moving = [frame for frame in sweep if 0 < frame.readings["t"] < 2 * np.pi - 1e-9]
    start = moving[0].time - moving[0].readings["t"] * 10 / (2 * np.pi)
    assert len(moving) >= 9
    for frame in moving:
        mean = 2 * np.pi * (frame.time - start) / 10
        anomaly = brentq(lambda x, mean=mean: x - e * np.sin(x) - mean, 0, 7)
        a = np.ptp(frame.one("orbit")[:, 0]) / 2
        expected = a * np.array([np.cos(anomaly) - e, np.sqrt(1 - e * e) * np.sin(anomaly)])
        assert frame.centre("body") - frame.centre("star") == pytest.approx(expected, abs=1e-3)


def test_the_angles_of_the_formula_are_drawn_and_the_constant_is_tied_to_the_momentum():
    end = ends()
    sun, planet, ahead = end["triangle"].one("half")[:3]
    theta, step = end["triangle"].shapes["angle"]
    for drawn, aim in (
        (theta[0], sun + np.array([1, 0])),
        (theta[-1], planet),
        (step[0], planet),
        (step[-1], ahead),
    ):
        assert np.arctan2(*(drawn - sun)) == pytest.approx(np.arctan2(*(aim - sun)))
    assert any("".join(text.split()).endswith("=L/m") for text in end["any-force"].texts)
